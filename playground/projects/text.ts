// Between a file's bytes and the text that the editor shows. QB64-PE saves and shows text in code page 437, so a file is
// taken for that unless it is UTF-8.

import { fromCodePage437, UPPER_HALF } from "../../src/source/code-page.ts";
import { bytesToText, decodeSource, textToBytes, textToUnicode } from "../../src/source/encoding.ts";
import { kindOfFile } from "../../src/source/file-kind.ts";
import { isFolder, isSource, type ProjectFile } from "./project.ts";

const BEYOND_ASCII = /[^\0-\x7f]/g;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";
/** Larger data files are not opened in the editor. Source always is. */
const LARGEST_TEXT = 8 << 20;

export interface Text {
  /** Its lines end in \n. */
  text: string;
  /** Whether it stands for UTF-8, even where code page 437 could spell it. */
  isUtf8: boolean;
  usesCrLf?: boolean;
  hasByteOrderMark?: boolean;
}

export function isText(path: string, { bytes }: ProjectFile): boolean {
  if (isSource(path)) return true;
  const hasTextKind = [undefined, "svg", "html"].includes(kindOfFile(bytes));
  return !isFolder(path) && hasTextKind && bytes.length <= LARGEST_TEXT && !bytes.includes(0);
}

export function decodeText(file: ProjectFile): Text {
  const isUtf16 = file.isUtf8 === undefined && /^(\xff\xfe|\xfe\xff|[^\0]\0)/.test(bytesToText(file.bytes.slice(0, 2)));
  const whole = isUtf16 ? decodeSource(file.bytes) : bytesToText(file.bytes);
  // DOS ended a file with Ctrl-Z. The compiler would ignore whatever was typed after it.
  const raw = whole.endsWith("\x1a") ? whole.slice(0, -1) : whole;
  const unicode = textToUnicode(raw);
  const isUtf8 = file.isUtf8 ?? unicode !== raw;
  const hasByteOrderMark = isUtf8 && raw.startsWith(BYTE_ORDER_MARK);
  const text = isUtf8 ? unicode : fromCodePage437(raw);
  return { text: text.replace(/\r\n?/g, "\n"), isUtf8, usesCrLf: raw.includes("\r\n"), hasByteOrderMark };
}

/** Text with a character that code page 437 lacks becomes UTF-8. */
export function encodeText({ text, isUtf8, usesCrLf, hasByteOrderMark }: Text): ProjectFile {
  const lines = usesCrLf ? text.replaceAll("\n", "\r\n") : text;
  if (isUtf8 || lines.match(BEYOND_ASCII)?.some((character) => !UPPER_HALF.includes(character)))
    return { bytes: new TextEncoder().encode(hasByteOrderMark ? `\ufeff${lines}` : lines), isUtf8: true };
  const toByte = (character: string): string => String.fromCharCode(128 + UPPER_HALF.indexOf(character));
  return { bytes: textToBytes(lines.replace(BEYOND_ASCII, toByte)), isUtf8: false };
}

export const fromBase64 = (text: string): Uint8Array => textToBytes(atob(text));
