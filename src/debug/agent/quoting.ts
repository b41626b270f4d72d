// Shows a string as BASIC that makes it, so that every byte can be seen, and the text can be edited and set again.

import { textToUnicode } from "../../source/encoding.ts";

const PRINTABLE_ASCII = "[ !#-~]";
/** Well-formed UTF-8, but for control characters. A source file in UTF-8 puts the same bytes in a string. */
const UTF8 = [
  "\\xc2[\\xa0-\\xbf]",
  "[\\xc3-\\xdf][\\x80-\\xbf]",
  "(?:\\xe0[\\xa0-\\xbf]|[\\xe1-\\xec\\xee][\\x80-\\xbf]|\\xed[\\x80-\\x9f]|\\xef[\\x80-\\xba\\xbc-\\xbe])[\\x80-\\xbf]",
  "(?:\\xf0[\\x90-\\xbf]|[\\xf1-\\xf3][\\x80-\\xbf])[\\x80-\\xbf]{2}",
].join("|");
/** Text that can stand between quotes, or else a run of one byte. */
const PIECE = new RegExp(`((?:${PRINTABLE_ASCII}|${UTF8})+)|([^])\\2*`, "g");

/** `text` has one character for each byte. */
export function quote(text: string): string {
  const pieces = [...text.matchAll(PIECE)].map(([whole, literal]) => {
    if (literal) return `"${textToUnicode(literal)}"`;
    return whole.length === 1 ? `CHR$(${whole.charCodeAt(0)})` : `STRING$(${whole.length}, ${whole.charCodeAt(0)})`;
  });
  return pieces.join(" + ") || '""';
}
