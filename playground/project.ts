// The program being edited, and the files that go with it.

import { decodeSource, textToBytes } from "../src/source/encoding.ts";

export interface Project {
  /** The path of the main file. */
  entry: string;
  /** Its text, as the editor shows it. */
  source: string;
  /** Whether that text stands for UTF-8, even where code page 437 could spell it. */
  isUtf8: boolean;
  /** The other files, by path. */
  files: Record<string, Uint8Array>;
}

/** The upper half of code page 437, in which QB64-PE saves and shows text. */
const UPPER_HALF =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
const BEYOND_ASCII = /[^\0-\x7f]/g;

export function projectOf(entry: string, files: Record<string, Uint8Array>): Project {
  const { [entry]: main, ...others } = files;
  const text = decodeSource(main).replace(/\r\n?/g, "\n");
  try {
    const source = new TextDecoder("utf-8", { fatal: true }).decode(textToBytes(text));
    return { entry, source, isUtf8: source !== text, files: others };
  } catch {
    const source = text.replace(BEYOND_ASCII, (byte) => UPPER_HALF[byte.charCodeAt(0) - 128]);
    return { entry, source, isUtf8: false, files: others };
  }
}

/** With the main one. */
export function filesOf({ entry, source, isUtf8, files }: Project): Record<string, string | Uint8Array> {
  const fits = !isUtf8 && (source.match(BEYOND_ASCII) ?? []).every((character) => UPPER_HALF.includes(character));
  const toByte = (character: string): string => String.fromCharCode(128 + UPPER_HALF.indexOf(character));
  return { ...files, [entry]: fits ? textToBytes(source.replace(BEYOND_ASCII, toByte)) : source };
}

export const fromBase64 = (text: string): Uint8Array => textToBytes(atob(text));
