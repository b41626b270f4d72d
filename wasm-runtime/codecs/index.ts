// Compression, checksums and encodings of bytes.
export * from "./base64";
export * from "./checksums";
export * from "./deflate";
export * from "./md5";
export * from "./unpacking";
export * from "./url";
