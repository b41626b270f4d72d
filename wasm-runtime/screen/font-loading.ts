// _LOADFONT and _FREEFONT.
import { LETTER_W } from "../base/characters";
import { lengthOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE } from "../errors/codes";
import { raise } from "../errors/trapping";
import { field, setField } from "../fonts/fields";
import { packOfContents, packOfFile } from "../fonts/finding";
import { proportion, roundToPixel, scaleBy } from "../fonts/fixed";
import { addFont, BASELINE, CELL_WIDTH, CHARACTER_SIZE, FONT_SIZE, fontWithHandle, FULL_HEIGHT } from "../fonts/font";
import { IS_ALWAYS_SHARP, LINE_SPACING, PACK, removeFont, ROW_BASELINE, SIZE, strikeOf } from "../fonts/font";
import { ASCENT, DESCENT, IS_FIXED_PITCH, LINE_HEIGHT, UNITS_PER_EM } from "../fonts/pack";
import { ADVANCE, glyphOf, scaleOf, WIDTH } from "../fonts/strike";
import { FIRST_SLOT, imageInSlot, slotCount } from "../images/handles";
import { fontOf } from "../images/image";
import { allocateZeros } from "../memory/heap";
import { mentions } from "../strings/pieces";

const NO_FONT = -1;
const LARGEST_SIZE = 0xffff;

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

/** Looks in _LOADFONT's style for each word that it knows, and ignores the rest. */
function applyStyle(font: usize, style: Str): void {
  setField(font, IS_ALWAYS_SHARP, <i32>mentions(style, ascii("dontblend")));
  setField(font, CHARACTER_SIZE, mentions(style, ascii("unicode")) ? 4 : 1);
  const followsFace = mentions(style, ascii("automono")) && field(field(font, PACK), IS_FIXED_PITCH) != 0;
  if (followsFace || mentions(style, ascii("monospace"))) {
    const widest = glyphOf(strikeOf(font, false), LETTER_W);
    setField(font, CELL_WIDTH, max(field(widest, ADVANCE), field(widest, WIDTH)));
  }
}

export function loadFont(source: Str, size: i32, style: Str, face: i32): i32 {
  if (lengthOf(source) && size < 1) raise(ILLEGAL_FUNCTION_CALL);
  if (!lengthOf(source) || size < 1 || size > LARGEST_SIZE) return NO_FONT;
  face = max(face, 0);
  const isInMemory = mentions(style, ascii("memory"));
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
