// Where the characters of the decoded text go in a loaded font. These loops are the hot path of _UCHARPOS and
// _UPRINTWIDTH. Each strike caches how far the pen steps for a character that follows another, kerning included, so
// that a pair that has been seen before costs one look-up:
//
//   | the step: 22 bits | the code point before: 21 bits | the code point, plus 1: 21 bits |
import { codePoints } from "../../fonts/decoding";
import { field } from "../../fonts/fields";
import { CELL_WIDTH, IS_ALWAYS_SHARP, strikeOf } from "../../fonts/font";
import { ADVANCE, BEYOND_UNICODE, glyphOf, IS_VOID, kerningBetween, LEFT, PAIR_COUNT, PAIRS } from "../../fonts/strike";
import { WIDTH } from "../../fonts/strike";
import { blends, bytesPerPixelOf, isTrueColor } from "../../images/image";

/** What comes before a text's first character. */
export const NO_CHARACTER: u32 = BEYOND_UNICODE + 1;

const KEY_BITS = 42;
const KEY_MASK: i64 = 0x3ffffffffff;
/** The first character's weight in a pair's hash. It spreads the pairs of any one alphabet over the cache. */
const ALPHABET = 90;

export function allowsSmoothText(image: usize): bool {
  return isTrueColor(image) ? blends(image) : bytesPerPixelOf(image) != 1;
}

/** Sharp glyphs are hinted differently, so even the width of a text depends on the image that it is meant for. */
export function isSmoothOn(font: usize, image: usize): bool {
  return !field(font, IS_ALWAYS_SHARP) && allowsSmoothText(image);
}

export function characterAt(address: usize): u32 {
  return min(load<u32>(address), BEYOND_UNICODE);
}

function entryOf(strike: usize, previous: u32, point: u32): usize {
  return strike + 8 * ((previous * ALPHABET + point) & (PAIR_COUNT - 1));
}

function keyOf(previous: u32, point: u32): i64 {
  return ((<i64>previous) << 21) | (point + 1);
}

function isPair(pair: i64, previous: u32, point: u32): bool {
  return (pair & KEY_MASK) == keyOf(previous, point);
}

/** How far the pen moves for a character after another, kerning included. The character's glyph must not be void. */
export function stepOf(strike: usize, previous: u32, point: u32): i32 {
  const entry = entryOf(strike, previous, point);
  if (!isPair(load<i64>(entry, PAIRS), previous, point)) {
    const glyph = glyphOf(strike, point);
    const kerning = previous == NO_CHARACTER ? 0 : kerningBetween(strike, glyphOf(strike, previous), glyph);
    store<i64>(entry, ((<i64>(field(glyph, ADVANCE) + kerning)) << KEY_BITS) | keyOf(previous, point), PAIRS);
  }
  return <i32>(load<i64>(entry, PAIRS) >> KEY_BITS);
}

/**
 * Returns where the pen ends, and if it `notes` them writes each character's position. Each caller gets its own copy,
 * so that `notes` is not tested in the loop.
 */
function movePen(strike: usize, count: i32, notes: bool, positions: usize): i32 {
  const end = codePoints + 4 * count;
  const toPosition = positions - codePoints;
  let previous = NO_CHARACTER;
  let pen = 0;
  for (let at = codePoints; at < end; at += 4) {
    // Pairs in the cache have a loop of their own: with no call in it, its values stay in registers.
    let point = characterAt(at);
    let pair = load<i64>(entryOf(strike, previous, point), PAIRS);
    while (inline.always(isPair(pair, previous, point))) {
      if (notes) store<i32>(at + toPosition, pen);
      pen += <i32>(pair >> KEY_BITS);
      at += 4;
      if (at == end) return pen;
      previous = point;
      point = characterAt(at);
      pair = load<i64>(entryOf(strike, previous, point), PAIRS);
    }
    if (field(glyphOf(strike, point), IS_VOID)) continue;
    if (notes) store<i32>(at + toPosition, pen);
    pen += stepOf(strike, previous, point);
    previous = point;
  }
  return pen;
}

/** How much wider than its advance a text's last glyph makes it. */
function overhangOf(glyph: usize): i32 {
  const left = field(glyph, LEFT);
  const reach = max(field(glyph, ADVANCE), field(glyph, WIDTH) + max(left, 0)) + max(-left, 0);
  return field(glyph, IS_VOID) ? 0 : reach - field(glyph, ADVANCE);
}

export function widthOfCharacters(font: usize, image: usize, count: i32): i32 {
  if (field(font, CELL_WIDTH) || !count) return field(font, CELL_WIDTH) * count;
  const strike = strikeOf(font, isSmoothOn(font, image));
  const last = glyphOf(strike, characterAt(codePoints + 4 * (count - 1)));
  return inline.always(movePen(strike, count, false, 0)) + overhangOf(last);
}

/**
 * Writes where each character starts, and then where the text ends, as far as there is room. As in QB64-PE, a
 * character's start does not yet include its kerning against the one before, and a void one gets no position.
 */
export function findPositions(strike: usize, count: i32, positions: usize, room: i32): void {
  const pen = inline.always(movePen(strike, min(count, room), true, positions));
  if (count < room) store<i32>(positions + 4 * count, pen);
}
