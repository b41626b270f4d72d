// Runs the Type 2 charstring of a CFF glyph, as Adobe's Technical Note 5177 describes it, to make the outline.
// Its steps are bounded, and a glyph that goes wrong comes out blank.
import { lengthOf, startOf, Str } from "../../base/view";
import { field } from "../fields";
import { ONE, scaleBy } from "../fixed";
import { setOutlineAdvance, setPointCount } from "../outline";
import { advanceOf, dictionaryOf, FIRST_SUBROUTINE, GLOBAL_SUBROUTINE_COUNT, GLYPH_COUNT } from "../pack";
import { glyphOfCodePoint, outlineBytes, SUBROUTINE_COUNT, wordAt } from "../pack";
import { closeContour, curveBy, lineBy, moveBy, startPen, useStems } from "./pen";
import { declareStem, startStems } from "./stems";

const CALLSUBR = 10;
const RETURN = 11;
const ESCAPE = 12;
const ENDCHAR = 14;
const HINTMASK = 19;
const CNTRMASK = 20;
const SHORT_NUMBER = 28;
const CALLGSUBR = 29;
const FIRST_NUMBER = 32;

const FIRST_ACCENT = 193;
const DOTLESS_I = 245;
/** The code points of the accents in Adobe's standard encoding, from FIRST_ACCENT on. */
const accents = memory.data<u16>([
  0x60, 0xb4, 0x2c6, 0x2dc, 0xaf, 0x2d8, 0x2d9, 0xa8, 0, 0x2da, 0xb8, 0, 0x2dd, 0x2db, 0x2c7, 0x2014,
]);

const MOST_OPERANDS = 513;
const MOST_NESTING = 10;
const MOST_STEPS = 100_000;
/** Fitting the stems anew costs about this many steps. */
const MASK_STEPS = 100;

const operands = memory.data(4 * MOST_OPERANDS, 4);
let count = 0;
/** How many operands have been used. Operators take them from the bottom of the stack up. */
let taken = 0;
let stemCount = 0;
let stemOrigin = 0;
let stepsLeft = 0;
let hasEnded = false;
let pack: usize = 0;
let dictionary: usize = 0;

function fail(): void {
  stepsLeft = 0;
}

function push(value: i32): void {
  if (count == MOST_OPERANDS) fail();
  else store<i32>(operands + 4 * count++, value);
}

function pop(): i32 {
  return count ? load<i32>(operands + 4 * --count) : 0;
}

function left(): i32 {
  return count - taken;
}

function next(): i32 {
  return taken < count ? load<i32>(operands + 4 * taken++) : 0;
}

/** An odd operand before the first stems is the glyph's width, which the pack has from elsewhere. */
function declareStems(areLevel: bool): void {
  taken = count & 1;
  for (let edge = stemOrigin; left(); stemCount++) {
    const from = edge + next();
    const width = next();
    if (areLevel) declareStem(from, width);
    edge = from + width;
  }
}

function move(hasX: bool, hasY: bool): void {
  const dy = hasY ? pop() : 0;
  moveBy(hasX ? pop() : 0, dy);
}

/** Lines, and then curves, take what is on the stack but for `kept` operands. */
function lines(kept: i32): void {
  while (left() >= kept + 2) lineBy(next(), next());
}

function curves(kept: i32): void {
  while (left() >= kept + 6) curveBy(next(), next(), next(), next(), next(), next());
}

function alternatingLines(isLevel: bool): void {
  for (; left(); isLevel = !isLevel) lineBy(isLevel ? next() : 0, isLevel ? 0 : next());
}

function parallelCurves(isLevel: bool): void {
  for (let aside = count & 1 ? next() : 0; left() >= 4; aside = 0) {
    if (isLevel) curveBy(next(), aside, next(), next(), next(), 0);
    else curveBy(aside, next(), next(), next(), 0, next());
  }
}

function alternatingCurves(isLevel: bool): void {
  for (; left() >= 4; isLevel = !isLevel) {
    const first = next();
    const dx = next();
    const dy = next();
    const last = next();
    const aside = left() == 1 ? next() : 0;
    if (isLevel) curveBy(first, 0, dx, dy, aside, last);
    else curveBy(0, first, dx, dy, last, aside);
  }
}

function operand(index: i32): i32 {
  return index < count ? load<i32>(operands + 4 * index) : 0;
}

/** Two shallow curves, with the operands that would bring the pen back to its level left out. */
function flex(operator: i32): void {
  if (operator == 34) {
    curveBy(next(), 0, next(), next(), next(), 0);
    curveBy(next(), 0, next(), -operand(2), next(), 0);
  } else if (operator == 35) {
    curves(0);
  } else if (operator == 36) {
    curveBy(next(), next(), next(), next(), next(), 0);
    curveBy(next(), 0, next(), next(), next(), -operand(1) - operand(3) - operand(7));
  } else if (operator == 37) {
    const dx = operand(0) + operand(2) + operand(4) + operand(6) + operand(8);
    const dy = operand(1) + operand(3) + operand(5) + operand(7) + operand(9);
    const isLevel = abs(dx) > abs(dy);
    curves(5);
    curveBy(next(), next(), next(), next(), isLevel ? next() : -dx, isLevel ? -dy : next());
  } else if (operator) {
    fail();
  }
}

// prettier-ignore
function operate(operator: i32): void {
  switch (operator) {
    case 1: case 18: return declareStems(true); // hstem, hstemhm
    case 3: case 23: case HINTMASK: case CNTRMASK: return declareStems(false); // vstem, vstemhm
    case 4: return move(false, true); // vmoveto
    case 5: return lines(0); // rlineto
    case 6: case 7: return alternatingLines(operator == 6); // hlineto, vlineto
    case 8: return curves(0); // rrcurveto
    case 21: return move(true, true); // rmoveto
    case 22: return move(true, false); // hmoveto
    case 24: curves(2); return lines(0); // rcurveline
    case 25: lines(6); return curves(0); // rlinecurve
    case 26: case 27: return parallelCurves(operator == 27); // vvcurveto, hhcurveto
    case 30: case 31: return alternatingCurves(operator == 31); // vhcurveto, hvcurveto
  }
}

/** Pushes the number that is encoded at an address, and returns the address after it. */
function pushNumber(at: usize): usize {
  const first = <i32>load<u8>(at);
  if (first == 255) {
    push(bswap(load<i32>(at, 1)));
    return at + 5;
  }
  if (first == SHORT_NUMBER) {
    push(wordAt(at + 1) * ONE);
    return at + 3;
  }
  if (first < 247) {
    push((first - 139) * ONE);
    return at + 1;
  }
  push((((first - 247) & 3) * 256 + load<u8>(at, 1) + 108) * (first < 251 ? ONE : -ONE));
  return at + 2;
}

function call(first: i32, total: i32, nesting: i32): void {
  const index = (pop() >> 16) + (total < 1240 ? 107 : total < 33900 ? 1131 : 32768);
  if (<u32>index >= <u32>total || nesting == MOST_NESTING) fail();
  else run(outlineBytes(pack, first + index), nesting + 1);
}

function run(code: Str, nesting: i32): void {
  const end = startOf(code) + lengthOf(code);
  for (let at = startOf(code); at < end && !hasEnded && --stepsLeft > 0;) {
    const operator = <i32>load<u8>(at);
    if (operator >= FIRST_NUMBER || operator == SHORT_NUMBER) {
      at = pushNumber(at);
      continue;
    }
    at++;
    hasEnded = operator == ENDCHAR;
    if (operator == RETURN || hasEnded) return;
    if (operator == CALLSUBR) {
      call(field(dictionary, FIRST_SUBROUTINE), field(dictionary, SUBROUTINE_COUNT), nesting);
    } else if (operator == CALLGSUBR) {
      call(field(pack, GLYPH_COUNT), field(pack, GLOBAL_SUBROUTINE_COUNT), nesting);
    } else {
      if (operator == ESCAPE) flex(load<u8>(at++));
      else operate(operator);
      count = taken = 0;
    }
    if (operator == HINTMASK || operator == CNTRMASK) {
      useStems(at);
      at += (stemCount + 7) >> 3;
      stepsLeft -= MASK_STEPS;
    }
  }
}

function draw(glyph: i32, pixelsPerUnit: i32, x: i32, y: i32): void {
  dictionary = dictionaryOf(pack, glyph);
  count = taken = stemCount = 0;
  stemOrigin = y;
  hasEnded = false;
  startStems(dictionary, pixelsPerUnit);
  startPen(pixelsPerUnit, x, y);
  run(outlineBytes(pack, glyph), 0);
  closeContour();
}

/** The glyph of a letter or an accent in Adobe's standard encoding. */
function standardGlyph(code: i32): i32 {
  if (<u32>(code - FIRST_ACCENT) < 16) return glyphOfCodePoint(pack, load<u16>(accents + 2 * (code - FIRST_ACCENT)));
  return glyphOfCodePoint(pack, code == DOTLESS_I ? 0x131 : code);
}

/** Older fonts end an accented letter with four operands: an offset, the plain letter, and the accent. */
function drawAccented(pixelsPerUnit: i32): void {
  const accent = standardGlyph(pop() >> 16);
  const letter = standardGlyph(pop() >> 16);
  const y = pop();
  const x = pop();
  if (accent) draw(accent, pixelsPerUnit, x, y);
  draw(letter, pixelsPerUnit, 0, 0);
}

export function readCompactGlyph(fontPack: usize, glyph: i32, scale: i32): void {
  const pixelsPerUnit = (scale + 32) >> 6;
  pack = fontPack;
  stepsLeft = MOST_STEPS;
  draw(glyph, pixelsPerUnit, 0, 0);
  if (hasEnded && count >= 4) drawAccented(pixelsPerUnit);
  if (stepsLeft <= 0) setPointCount(0);
  setOutlineAdvance(scaleBy(advanceOf(pack, glyph), scale));
}
