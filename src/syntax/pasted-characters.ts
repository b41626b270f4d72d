// Characters that web pages and word processors put in place of BASIC's own.

import { unicodeToText } from "../source/encoding.ts";
import { replaceTokens } from "./tokens.ts";
import type { Piece } from "./tree.ts";

interface Substitute {
  plain: string;
  name: string;
  hint: string;
}

const quote = (plain: string): Substitute => ({
  plain,
  name: "a curly quote",
  hint: `Type a straight ${plain} instead`,
});
const DASH = { plain: "-", name: "a dash, not a minus sign", hint: "Type - instead" };
const SPACE = { plain: " ", name: "a no-break space", hint: "Type an ordinary space instead" };

/** Each kind of character: in Unicode, as bytes of Windows-1252, and what should stand in its place. */
const KINDS: [unicode: string, bytes: string, Substitute][] = [
  ["\u201c\u201d\u201e\u2033", "\x93\x94\x84", quote('"')],
  ["\u2018\u2019\u2032", "\x91\x92", quote("'")],
  ["\u2010\u2011\u2013\u2014\u2212", "\x96\x97", DASH],
  ["\u00a0\u2007\u202f", "\xa0", SPACE],
  ["\u2002\u2003\u2009\u3000", "", { ...SPACE, name: "a typographic space" }],
  ["\u200b\u200c\u200d\u2060\ufeff\u00ad", "", { plain: " ", name: "an invisible character", hint: "Retype the line" }],
  ["\u00d7", "", { plain: "*", name: "a multiplication sign", hint: "Type * instead" }],
];

const SUBSTITUTES = new Map(
  KINDS.flatMap(([unicode, bytes, substitute]) =>
    [...[...unicode].map(unicodeToText), ...bytes].map((text): [string, Substitute] => [text, substitute]),
  ),
);
/** A whole character of UTF-8, or a byte. */
const CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g;

/** The error for the line's first such character, and the line as it was meant, at the same length. */
export function findPastedCharacters(line: string): { error: Piece; repaired: string } | undefined {
  let error: Piece | undefined;
  function repair(character: string, errorAt: number): string {
    const substitute = SUBSTITUTES.get(character);
    if (!substitute) return character;
    const hint = `${substitute.hint}. Text that is pasted from a web page or a document often has these.`;
    const [message, end] = [`This is ${substitute.name}.`, errorAt + character.length];
    const fault = { message, hint, replacement: substitute.plain, errorAt, errorEnd: end };
    error ??= { kind: "invalid", words: [], code: "pasted-character", ...fault, at: errorAt, end };
    return substitute.plain.padStart(character.length);
  }
  const repaired = replaceTokens(line, ({ kind, text, at }) =>
    kind === "symbol" ? text.replace(CHARACTER, (character, index: number) => repair(character, at + index)) : text,
  );
  return error && { error, repaired };
}
