// The instructions that move points. Each takes its arguments from the stack, and its variant from the low bits of
// its opcode.
import { field } from "../fields";
import { PIXEL, proportion, scaleBy } from "../fixed";
import { copyPosition, CURRENT, endOfContour, hasFlag, ON_CURVE, ORIGINAL, POINT_SIZE, setFlag } from "../outline";
import { setPosition, TOUCHED_X, TOUCHED_Y, UNSCALED, X, Y } from "../outline";
import { coordinate, currentDistance, designedDistance, distance, freedomPart, isSettled, move } from "./geometry";
import { round, shift, travelPart } from "./geometry";
import { AUTO_FLIP, CONTROL_TABLE, CUT_IN, DELTA_BASE, DELTA_SHIFT, depth, DUAL_PROJECTION, FREEDOM } from "./state";
import { get, GLYPH_ZONE, IS_COMPOSITE, IS_VERTICAL_ONLY, isTwilight, itemOf, MINIMUM_DISTANCE } from "./state";
import { PHANTOM_COUNT, PIXELS_PER_EM, POINT_SCALE, pointIn, pop, PROJECTION, RP0, RP1, RP2, set } from "./state";
import { SINGLE_WIDTH, SINGLE_WIDTH_CUT_IN, spend, takeLoop, zoneOf, ZP0, ZP1, ZP2 } from "./state";

const ROUNDS = 4;
const KEEPS_MINIMUM = 8;
const SETS_RP0 = 16;

function usesTwilight(): bool {
  return isTwilight(ZP0) || isTwilight(ZP1) || isTwilight(ZP2);
}

/** Twilight points have no outline to come from: the instruction that first moves one creates it. */
function createPoint(point: usize, x: i32, y: i32): void {
  setPosition(point + ORIGINAL, x, y);
  setPosition(point + CURRENT, x, y);
}

function noteAbsoluteMove(index: i32): void {
  set(RP0, index);
  set(RP1, index);
}

function noteRelativeMove(index: i32, setsRp0: bool): void {
  set(RP1, get(RP0));
  set(RP2, index);
  if (setsRp0) set(RP0, index);
}

/** MDAP */
export function moveDirectAbsolute(rounds: bool): void {
  const index = pop();
  const point = pointIn(ZP0, index);
  if (!point) return;
  const position = coordinate(PROJECTION, point);
  move(point, rounds ? round(position) - position : 0);
  noteAbsoluteMove(index);
}

/** MIAP */
export function moveIndirectAbsolute(rounds: bool): void {
  const entry = itemOf(CONTROL_TABLE, pop(), 4);
  const index = pop();
  const point = pointIn(ZP0, index);
  noteAbsoluteMove(index);
  if (!point || !entry) return;
  let target = load<i32>(entry);
  if (isTwilight(ZP0)) createPoint(point, freedomPart(target, X), freedomPart(target, Y));
  const position = coordinate(PROJECTION, point);
  if (rounds) target = round(abs(target - position) > get(CUT_IN) ? position : target);
  move(point, target - position);
}

function withSingleWidth(length: i32): i32 {
  const width = get(SINGLE_WIDTH);
  if (abs(length - width) >= get(SINGLE_WIDTH_CUT_IN)) return length;
  return length < 0 ? -width : width;
}

function placeAtDistance(point: usize, reference: usize, length: i32, designed: i32, opcode: i32): void {
  if (opcode & ROUNDS) length = round(length);
  const least = get(MINIMUM_DISTANCE);
  if (opcode & KEEPS_MINIMUM) length = designed < 0 ? min(length, -least) : max(length, least);
  move(point, length - currentDistance(point, reference));
}

/** MDRP */
export function moveDirectRelative(opcode: i32): void {
  const index = pop();
  const point = pointIn(ZP1, index);
  const reference = pointIn(ZP0, get(RP0));
  noteRelativeMove(index, (opcode & SETS_RP0) != 0);
  if (!point || !reference) return;
  const designed = withSingleWidth(designedDistance(point, reference));
  placeAtDistance(point, reference, designed, designed, opcode);
}

/** MIRP */
export function moveIndirectRelative(opcode: i32): void {
  const entryIndex = pop();
  const entry = itemOf(CONTROL_TABLE, entryIndex, 4);
  const index = pop();
  const point = pointIn(ZP1, index);
  const reference = pointIn(ZP0, get(RP0));
  noteRelativeMove(index, (opcode & SETS_RP0) != 0);
  if (!point || !reference || (!entry && entryIndex != -1)) return;
  let length = withSingleWidth(entry ? load<i32>(entry) : 0);
  const from = reference + ORIGINAL;
  if (isTwilight(ZP1)) {
    createPoint(point, field(from, X) + freedomPart(length, X), field(from, Y) + freedomPart(length, Y));
  }
  const designed = distance(DUAL_PROJECTION, point + ORIGINAL, from);
  if (get(AUTO_FLIP) && (designed ^ length) < 0) length = -length;
  if (opcode & ROUNDS && get(ZP0) == get(ZP1) && abs(length - designed) > get(CUT_IN)) length = designed;
  placeAtDistance(point, reference, length, designed, opcode);
}

/** MSIRP */
export function moveStackRelative(setsRp0: bool): void {
  const length = pop();
  const index = pop();
  const point = pointIn(ZP1, index);
  const reference = pointIn(ZP0, get(RP0));
  if (!point || !reference) return;
  const from = reference + ORIGINAL;
  if (isTwilight(ZP1)) {
    createPoint(point, field(from, X) + travelPart(length, X), field(from, Y) + travelPart(length, Y));
  }
  move(point, length - currentDistance(point, reference));
  noteRelativeMove(index, setsRp0);
}

/** SCFS */
export function setCoordinate(): void {
  const target = pop();
  const point = pointIn(ZP2, pop());
  if (!point) return;
  move(point, target - coordinate(PROJECTION, point));
  if (isTwilight(ZP2)) copyPosition(point + ORIGINAL, point + CURRENT);
}

/** ALIGNRP */
export function alignToReference(): void {
  const reference = pointIn(ZP0, get(RP0));
  for (let count = takeLoop(); count > 0; count--) {
    const point = pointIn(ZP1, pop());
    if (point && reference) move(point, -currentDistance(point, reference));
  }
}

/** ALIGNPTS */
export function alignPoints(): void {
  const second = pointIn(ZP0, pop());
  const first = pointIn(ZP1, pop());
  if (!first || !second) return;
  const half = currentDistance(second, first) / 2;
  move(first, half);
  move(second, -half);
}

/** IP */
export function interpolatePoints(): void {
  const before = usesTwilight() ? ORIGINAL : UNSCALED;
  const base = pointIn(ZP0, get(RP1));
  const other = pointIn(ZP1, get(RP2));
  const oldRange = base && other ? distance(DUAL_PROJECTION, other + before, base + before) : 0;
  const newRange = base && other ? currentDistance(other, base) : 0;
  for (let count = takeLoop(); count > 0; count--) {
    const point = pointIn(ZP2, pop());
    if (!point || !base) continue;
    let length = distance(DUAL_PROJECTION, point + before, base + before);
    if (oldRange) length = proportion(length, newRange, oldRange);
    else if (before == UNSCALED) length = scaleBy(length, get(POINT_SCALE));
    move(point, length - currentDistance(point, base));
  }
}

function cross(ax: i32, ay: i32, bx: i32, by: i32): i32 {
  return proportion(ax, by, PIXEL) - proportion(ay, bx, PIXEL);
}

/** ISECT. Lines within about three degrees of parallel are taken to meet at the middle of their ends. */
export function moveToIntersection(): void {
  const b1 = pointIn(ZP0, pop());
  const b0 = pointIn(ZP0, pop());
  const a1 = pointIn(ZP1, pop());
  const a0 = pointIn(ZP1, pop());
  const point = pointIn(ZP2, pop());
  if (!point || !a0 || !a1 || !b0 || !b1) return;
  const ax = field(a1, X) - field(a0, X);
  const ay = field(a1, Y) - field(a0, Y);
  const bx = field(b1, X) - field(b0, X);
  const by = field(b1, Y) - field(b0, Y);
  const sine = cross(ax, ay, bx, by);
  if (19 * abs(<i64>sine) > abs(<i64>cross(ax, ay, -by, bx))) {
    const reach = cross(field(b0, X) - field(a0, X), field(b0, Y) - field(a0, Y), bx, by);
    setPosition(point, field(a0, X) + proportion(reach, ax, sine), field(a0, Y) + proportion(reach, ay, sine));
  } else {
    const x = field(a0, X) + field(a1, X) + field(b0, X) + field(b1, X);
    setPosition(point, x / 4, (field(a0, Y) + field(a1, Y) + field(b0, Y) + field(b1, Y)) / 4);
  }
  setFlag(point, TOUCHED_X | TOUCHED_Y);
}

function shiftReference(usesRp1: bool): usize {
  return usesRp1 ? pointIn(ZP0, get(RP1)) : pointIn(ZP1, get(RP2));
}

function displacementOf(point: usize): i32 {
  return distance(PROJECTION, point + CURRENT, point + ORIGINAL);
}

/** SHP */
export function shiftPoints(usesRp1: bool): void {
  const reference = shiftReference(usesRp1);
  const length = reference ? displacementOf(reference) : 0;
  for (let count = takeLoop(); count > 0; count--) {
    const point = pointIn(ZP2, pop());
    if (point && reference) move(point, length);
  }
}

function shiftRange(first: usize, last: usize, reference: usize, touches: bool): void {
  const length = displacementOf(reference);
  for (let point = first; point <= last && spend(1); point += POINT_SIZE) {
    if (point != reference) shift(point, travelPart(length, X), travelPart(length, Y), touches);
  }
}

/** The last point of ZP2 that is not a phantom, or 0. */
function lastRealPoint(): usize {
  return itemOf(zoneOf(ZP2), get(zoneOf(ZP2) + 4) - 1 - (isTwilight(ZP2) ? 0 : PHANTOM_COUNT), POINT_SIZE);
}

/** SHC */
export function shiftContour(usesRp1: bool): void {
  const reference = shiftReference(usesRp1);
  const last = lastRealPoint();
  let contour = pop();
  let first = pointIn(ZP2, 0);
  if (!reference || !last || !spend(get(GLYPH_ZONE + 4))) return;
  if (isTwilight(ZP2)) return shiftRange(first, last, reference, true);
  for (; contour && first <= last; contour--) first = endOfContour(first) + POINT_SIZE;
  if (first <= last) shiftRange(first, endOfContour(first), reference, true);
}

/** SHZ */
export function shiftZone(usesRp1: bool): void {
  const reference = shiftReference(usesRp1);
  if (<u32>pop() < 2 && reference && lastRealPoint()) shiftRange(pointIn(ZP2, 0), lastRealPoint(), reference, false);
}

/** In a smooth glyph, a nudge by pixels counts only if it adjusts a height that is already hinted. */
function mayNudge(point: usize): bool {
  if (!get(IS_VERTICAL_ONLY)) return true;
  return !isSettled() && ((get(IS_COMPOSITE) != 0 && get(FREEDOM + Y) != 0) || hasFlag(point, TOUCHED_Y));
}

/** SHPIX */
export function shiftByPixels(): void {
  const length = pop();
  for (let count = takeLoop(); count > 0; count--) {
    const point = pointIn(ZP2, pop());
    if (!point || !(usesTwilight() || mayNudge(point))) continue;
    shift(point, freedomPart(length, X), freedomPart(length, Y), true);
  }
}

/** DELTAP and DELTAC. Each of their three forms covers sixteen sizes. */
export function applyDeltas(form: i32, toPoints: bool): void {
  for (let count = min<u32>(pop(), depth >> 1); count > 0; count--) {
    const index = pop();
    const exception = pop();
    const target = toPoints ? pointIn(ZP0, index) : itemOf(CONTROL_TABLE, index, 4);
    if (!target || get(DELTA_BASE) + 16 * form + ((exception >> 4) & 15) != get(PIXELS_PER_EM)) continue;
    const steps = (exception & 15) - (exception & 8 ? 7 : 8);
    const amount = steps * (PIXEL >> get(DELTA_SHIFT));
    if (!toPoints) store<i32>(target, load<i32>(target) + amount);
    else if (mayNudge(target)) move(target, amount);
  }
}

/** UTP */
export function untouchPoint(): void {
  const point = pointIn(ZP0, pop());
  if (point) setFlag(point, (get(FREEDOM + X) ? TOUCHED_X : 0) | (get(FREEDOM + Y) ? TOUCHED_Y : 0), false);
}

/** FLIPPT */
export function flipPoints(): void {
  for (let count = takeLoop(); count > 0; count--) {
    const point = itemOf(GLYPH_ZONE, pop(), POINT_SIZE);
    if (point && !isSettled()) setFlag(point, ON_CURVE, !hasFlag(point, ON_CURVE));
  }
}

/** FLIPRGON and FLIPRGOFF */
export function flipRange(on: bool): void {
  const last = itemOf(GLYPH_ZONE, pop(), POINT_SIZE);
  const first = itemOf(GLYPH_ZONE, pop(), POINT_SIZE);
  if (!first || isSettled()) return;
  for (let point = first; point <= last && spend(1); point += POINT_SIZE) setFlag(point, ON_CURVE, on);
}
