export { decodeBase64, encodeBase64 } from "./base64";
export { adler32, crc32 } from "./checksums";
export { deflate } from "./deflate";
export { md5 } from "./md5";
export { inflateText, inflateTextOfSize } from "./unpacking";
export { decodeUrl, encodeUrl } from "./url";
