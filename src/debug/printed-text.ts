import { fromCodePage437 } from "../source/code-page.ts";
import { textToUnicode } from "../source/encoding.ts";

/** What a program prints, for a debug console: UTF-8 where the bytes are that, else code page 437, as on its screen. */
export function printedText(text: string): string {
  const unicode = textToUnicode(text);
  return unicode === text ? fromCodePage437(text) : unicode;
}
