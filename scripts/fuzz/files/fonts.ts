// Fonts with damaged tables, which make damaged packs, and fonts with random hinting programs.

import { readFileSync } from "node:fs";
import type { Dice } from "../dice.ts";
import { scribble } from "./damage.ts";
import type { Reader } from "./reader.ts";

const TRUETYPE = "tests/fonts/LiberationSerif-Regular.ttf";
const CFF = "tests/fonts/Cantarell-Regular.otf";
const TRUETYPE_TABLES = [
  "glyf",
  "glyf",
  "loca",
  "prep",
  "fpgm",
  "cvt ",
  "cmap",
  "head",
  "hhea",
  "hmtx",
  "maxp",
  "kern",
];
const CFF_TABLES = ["CFF ", "CFF ", "CFF ", "head", "maxp"];
/** How many of a font's first glyphs are damaged. That many cover ASCII. */
const GLYPHS = 100;
const PUSH_BYTES = 0xb0;
const PUSH_WORD = 0xb8;
const LAST_PLAIN_OPCODE = 0x92;

/** The BASIC that loads and draws a font, both smooth and sharp, since the two are hinted and drawn differently. */
const READING = `
  font& = _LOADFONT(bytes$, 8 + _CRC32(bytes$) MOD 40, "memory")
  IF font& <= 0 THEN EXIT FUNCTION
  FOR code = 0 TO 255: text$ = text$ + CHR$(code): NEXT
  FOR mode = 32 TO 256 STEP 224
    image& = _NEWIMAGE(6000, 50, mode)
    _UPRINTSTRING (0, 0), text$, , , font&, image&
    summary$ = summary$ + Checksum$(_MEMIMAGE(image&)): _FREEIMAGE image&
  NEXT
  _FREEFONT font&`;

/** One of a font's tables, as a view, so that changing it changes the font. */
function tableOf(font: Buffer, tag: string): Buffer {
  const entry = font.indexOf(tag, 12);
  const start = font.readUInt32BE(entry + 8);
  return font.subarray(start, start + font.readUInt32BE(entry + 12));
}

function glyphStart(font: Buffer, glyph: number): number {
  const offsets = tableOf(font, "loca");
  return tableOf(font, "head").readUInt16BE(50) ? offsets.readUInt32BE(4 * glyph) : 2 * offsets.readUInt16BE(2 * glyph);
}

/** A glyph's hinting program. Empty for a glyph that is blank or composite. */
function instructionsOf(font: Buffer, index: number): Buffer {
  const glyph = tableOf(font, "glyf").subarray(glyphStart(font, index), glyphStart(font, index + 1));
  if (glyph.length === 0 || glyph.readInt16BE() < 0) return Buffer.alloc(0);
  const start = 12 + 2 * glyph.readInt16BE();
  return glyph.subarray(start, start + glyph.readUInt16BE(start - 2));
}

/** Each instruction comes after operands that it may accept, since an empty stack would end the program at once. */
function writeInstructions(dice: Dice, program: Buffer): void {
  for (let at = dice.chance(0.5) ? 0 : dice.below(program.length); at < program.length;) {
    const small = dice.several(1, 5, () => dice.below(dice.pick([2, 12, 12, 64])));
    const wide = dice.chance(0.15) ? [PUSH_WORD, dice.pick([0, 0x7f, 0x80, 0xff]), dice.below(256)] : [];
    const opcode = dice.chance(0.9) ? dice.below(LAST_PLAIN_OPCODE + 1) : dice.between(0xc0, 0xff);
    at += Buffer.from([PUSH_BYTES + small.length - 1, ...small, ...wide, opcode]).copy(program, at);
  }
}

function fontReader(damaged: (dice: Dice, truetype: Buffer) => Buffer): Reader {
  const truetype = readFileSync(TRUETYPE);
  return {
    casesInARound: 50,
    reading: READING,
    intact: () => truetype,
    damaged: (dice) => damaged(dice, Buffer.from(truetype)),
  };
}

export const packReader = (): Reader =>
  fontReader((dice, truetype) => {
    const [font, tags] = dice.chance(0.65) ? [truetype, TRUETYPE_TABLES] : [readFileSync(CFF), CFF_TABLES];
    const tag = dice.pick(tags);
    const table = tableOf(font, tag).subarray(0, tag === "glyf" ? glyphStart(font, GLYPHS) : undefined);
    const skipped = table.length > 1000 && dice.chance(0.7) ? dice.below(table.length / 2) : 0;
    scribble(dice, table.subarray(skipped), dice.between(1, 2 + table.length / 200));
    return font;
  });

export const hintingReader = (): Reader =>
  fontReader((dice, font) => {
    for (let glyph = 0; glyph < GLYPHS; glyph++) writeInstructions(dice, instructionsOf(font, glyph));
    if (dice.chance(0.3)) writeInstructions(dice, tableOf(font, "prep"));
    if (dice.chance(0.3)) scribble(dice, tableOf(font, "fpgm"), 5);
    return font;
  });
