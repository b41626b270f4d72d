// Between bytes and the one-character-per-byte text that the compiler works on.

export function bytesToText(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192));
  }
  return text;
}

export function textToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function unicodeToText(unicode: string): string {
  return bytesToText(new TextEncoder().encode(unicode));
}

/** For file names and messages: UTF-8 where the bytes are that, else Latin-1. */
export function textToUnicode(text: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(textToBytes(text));
  } catch {
    return text;
  }
}

export function utf16Order([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

/** QuickBASIC and GW-BASIC mark their tokenized files with one of these first bytes. */
export function isTokenizedBasic(bytes: Uint8Array): boolean {
  const [first, second] = bytes;
  const hasByteOrderMark = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  return first >= 0xfc && !hasByteOrderMark;
}

/** Text has no run of zero bytes near its start, unless they pad it to the end. */
export const isBinary = (text: string): boolean => /\0\0[^\0]/.test(text.slice(0, 4096));

/**
 * Turns UTF-16 into UTF-8. Drops byte-order marks, which joined files have at the start of any line, and a Ctrl-Z
 * after the last line with whatever filled the rest of its disk sector. Other bytes stay as they are.
 */
export function decodeSource(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const text = order ? unicodeToText(new TextDecoder(order).decode(bytes)) : bytesToText(bytes);
  let end = text.indexOf("\n\x1a") + 1 || text.length;
  while (end > 0 && "\x1a\r\n\0".includes(text[end - 1])) end--;
  return text.slice(0, end).replace(/^\xef\xbb\xbf/gm, "");
}
