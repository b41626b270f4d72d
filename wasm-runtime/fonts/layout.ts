// Where the characters of the decoded text go in a loaded font. These loops are the hot path of _UCHARPOS and
// _UPRINTWIDTH: for a character that has been seen before they make two table look-ups, and no call.

import { codePoints } from "./decoding";
import { CELL_WIDTH, isSmoothOn, strikeOf } from "./font";
import { field } from "./pack";
import { ADVANCE, glyphOf, IS_VOID, kerningBetween, LEFT, noGlyph, WIDTH } from "./strike";

/** How much wider than its advance a text's last glyph makes it. */
function overhangOf(glyph: usize): i32 {
  const left = field(glyph, LEFT);
  const reach = max(field(glyph, ADVANCE), field(glyph, WIDTH) + max(left, 0)) + max(-left, 0);
  return field(glyph, IS_VOID) ? 0 : reach - field(glyph, ADVANCE);
}

export function widthOfCharacters(font: usize, image: usize, count: i32): i32 {
  if (field(font, CELL_WIDTH) || !count) return field(font, CELL_WIDTH) * count;
  const strike = strikeOf(font, isSmoothOn(font, image));
  const end = codePoints + 4 * count;
  let previous = noGlyph();
  let glyph = previous;
  let pen = 0;
  for (let at = codePoints; at < end; at += 4) {
    glyph = inline.always(glyphOf(strike, load<u32>(at)));
    if (load<i32>(glyph, IS_VOID)) continue;
    pen += inline.always(kerningBetween(strike, previous, glyph)) + load<i32>(glyph, ADVANCE);
    previous = glyph;
  }
  return pen + overhangOf(glyph);
}

/**
 * Writes where each character starts, and then where the text ends, as far as there is room. As in QB64-PE, a
 * character's start does not yet include its kerning against the one before, and a void one gets no position.
 */
export function findPositions(strike: usize, count: i32, positions: usize, room: i32): void {
  const end = codePoints + 4 * min(count, room);
  let previous = noGlyph();
  let pen = 0;
  for (let at = codePoints; at < end; at += 4, positions += 4) {
    const glyph = inline.always(glyphOf(strike, load<u32>(at)));
    if (load<i32>(glyph, IS_VOID)) continue;
    store<i32>(positions, pen);
    pen += inline.always(kerningBetween(strike, previous, glyph)) + load<i32>(glyph, ADVANCE);
    previous = glyph;
  }
  if (count < room) store<i32>(positions, pen);
}
