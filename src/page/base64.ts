// Base 64, in a way that is quick on every host for hundreds of megabytes.

const DIGITS = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
const PADDING = "=".charCodeAt(0);

/** Encodes bytes as base 64, and returns the text's ASCII bytes. */
export function base64Bytes(bytes: Uint8Array): Uint8Array {
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; to < text.length; from += 3, to += 4) {
    const second = from + 1 < bytes.length ? bytes[from + 1] : 0;
    const third = from + 2 < bytes.length ? bytes[from + 2] : 0;
    const bits = (bytes[from] << 16) | (second << 8) | third;
    text[to] = DIGITS[bits >> 18];
    text[to + 1] = DIGITS[(bits >> 12) & 63];
    text[to + 2] = DIGITS[(bits >> 6) & 63];
    text[to + 3] = DIGITS[bits & 63];
  }
  return text.fill(PADDING, text.length - ((3 - (bytes.length % 3)) % 3));
}

export const toBase64 = (bytes: Uint8Array): string => new TextDecoder().decode(base64Bytes(bytes));
