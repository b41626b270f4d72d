// _LOADFONT and _FREEFONT.

import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { allocateZeros } from "../memory/heap";
import { fontOf } from "../screen/image";
import { FIRST_SLOT, imageInSlot, slotCount } from "../screen/lifetime";
import { upperCase } from "../strings/building";
import { find } from "../strings/search";
import { lengthOf, Str } from "../strings/view";
import { packOfContents, packOfFile } from "./finding";
import { proportion, roundToPixel, scaleBy } from "./fixed";
import { addFont, BASELINE, CELL_WIDTH, CHARACTER_SIZE, FONT_SIZE, fontWithHandle, FULL_HEIGHT } from "./font";
import { IS_ALWAYS_SHARP, LINE_SPACING, PACK, removeFont, ROW_BASELINE, SIZE, strikeOf } from "./font";
import { ASCENT, DESCENT, field, IS_FIXED_PITCH, LINE_HEIGHT, setField, UNITS_PER_EM } from "./pack";
import { ADVANCE, glyphOf, scaleOf, WIDTH } from "./strike";

const NO_FONT = -1;
const LARGEST_SIZE = 0xffff;
const CAPITAL_W = 87;

function createFont(pack: usize, size: i32): usize {
  const font = allocateZeros(FONT_SIZE);
  const ascent = field(pack, ASCENT);
  const em = field(pack, UNITS_PER_EM);
  const scale = scaleOf(pack, size);
  const lineHeight = roundToPixel(scaleBy(field(pack, LINE_HEIGHT), scale));
  setField(font, PACK, <i32>pack);
  setField(font, SIZE, size);
  setField(font, ROW_BASELINE, proportion(scaleBy(ascent, scale), size, lineHeight));
  setField(font, BASELINE, <i32>((<i64>ascent * size) / em));
  setField(font, FULL_HEIGHT, proportion(ascent - field(pack, DESCENT), size, em));
  setField(font, LINE_SPACING, proportion(field(pack, LINE_HEIGHT), size, em));
  return font;
}

/** The style is searched for each word, and whatever else it holds means nothing. */
function applyStyle(font: usize, style: Str): void {
  setField(font, IS_ALWAYS_SHARP, find(style, ascii("DONTBLEND")));
  setField(font, CHARACTER_SIZE, find(style, ascii("UNICODE")) ? 4 : 1);
  if (find(style, ascii("MONOSPACE")) || (find(style, ascii("AUTOMONO")) && field(field(font, PACK), IS_FIXED_PITCH))) {
    const widest = glyphOf(strikeOf(font, false), CAPITAL_W);
    setField(font, CELL_WIDTH, max(field(widest, ADVANCE), field(widest, WIDTH)));
  }
}

export function loadFont(source: Str, size: i32, style: Str, face: i32): i32 {
  if (lengthOf(source) && size < 1) raise(ILLEGAL_FUNCTION_CALL);
  if (!lengthOf(source) || size < 1 || size > LARGEST_SIZE) return NO_FONT;
  style = upperCase(style);
  face = max(face, 0);
  const isInMemory = find(style, ascii("MEMORY"));
  const pack = isInMemory ? packOfContents(source, face, ascii("A font in memory")) : packOfFile(source, face);
  if (!pack) return NO_FONT;
  const font = createFont(pack, size);
  applyStyle(font, style);
  return addFont(font);
}

export function freeFont(handle: i32): void {
  if (!fontWithHandle(handle)) return raise(INVALID_HANDLE);
  for (let slot = FIRST_SLOT; slot < slotCount; slot++) {
    if (imageInSlot(slot) && fontOf(imageInSlot(slot)) == handle) return raise(ILLEGAL_FUNCTION_CALL);
  }
  removeFont(handle);
}
