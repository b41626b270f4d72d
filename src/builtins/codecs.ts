import { type Builtin, func, withDefault } from "./row.ts";

export const codecBuiltins: Builtin[] = [
  func("_CRC32", ["string"], "ulong", "crc32"),
  func("_ADLER32", ["string"], "ulong", "adler32"),
  func("_MD5$", ["string"], "string", "md5"),
  func("_DEFLATE$", ["string", withDefault("long", -1)], "string", "deflate"),
  func("_INFLATE$", ["string"], "string", "inflateText"),
  func("_INFLATE$", ["string", "integer64"], "string", "inflateTextOfSize"),
  func("_BASE64ENCODE$", ["string"], "string", "encodeBase64"),
  func("_BASE64DECODE$", ["string"], "string", "decodeBase64"),
  func("_ENCODEURL$", ["string"], "string", "encodeUrl"),
  func("_DECODEURL$", ["string"], "string", "decodeUrl"),
];
