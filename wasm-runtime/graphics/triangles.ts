// _MAPTRIANGLE between software images. It ignores VIEW and WINDOW, and the source repeats in every direction.
//
// A vertex is four i32 lanes: | x | u | v | y |. The first three are fixed-point with 16 bits of fraction, where a
// pixel's middle is at one half; u and v are the place in the source. Two edges are walked down, a row at a time.
import { blends, byteSizeOf, bytesPerPixelOf, CLEAR_COLOR, heightOf, isTrueColor, pixelAddress } from "../images/image";
import { pixelsOf, widthOf } from "../images/image";
import { noteBox } from "./dirty-tiles";
import { fillRun } from "./filling";
import { prepareInk, replacingWay } from "./ink";
import { layTexel, layTexture, wrap } from "./texturing";

export const ONE = 0x10000;
export const HALF = 0x8000;

let from: usize = 0;
let onto: usize = 0;
/** Leaves out the right and bottom edges, which the next triangle draws. */
let isSeamless = false;

/**
 * Programs fill a triangle by mapping onto it one pixel, or a tiny image of one colour. This is then the way of
 * ./ink.ts to fill it in, and otherwise TEXTURED.
 */
let fillWay = 0;
let fillColor: u32 = 0;
const TEXTURED = -1;
/** A source of up to this many bytes is checked for being all one colour. */
const LARGEST_SWATCH: usize = 1024;

function xOf(vertex: v128): i32 {
  return i32x4.extract_lane(vertex, 0);
}

function uOf(vertex: v128): i32 {
  return i32x4.extract_lane(vertex, 1);
}

function vOf(vertex: v128): i32 {
  return i32x4.extract_lane(vertex, 2);
}

function yOf(vertex: v128): i32 {
  return i32x4.extract_lane(vertex, 3);
}

// @inline
function drawEnd(x: i32, y: i32, edge: v128): void {
  if (<u32>x < <u32>widthOf(onto)) layTexel(onto, pixelAddress(onto, x, y), from, uOf(edge), vOf(edge));
}

/** `change * distance / whole`, or 0 if `whole` is. */
// @inline
function share(change: i32, distance: i64, whole: i32): i32 {
  return whole ? <i32>((change * distance) / whole) : 0;
}

/** `share` of ONE, without a division. */
// @inline
function shareOfOne(change: i32, distance: i32): i32 {
  const product = <i64>change * distance;
  return <i32>((product + ((product >> 63) & (ONE - 1))) >> 16);
}

// @inline
function endsBeforeMiddle(right: v128): bool {
  return (xOf(right) & (ONE - 1)) < HALF;
}

/** Fills, in one colour, the pixels that `mapRow` would cover. */
// @inline
function fillRow(y: i32, left: v128, right: v128): void {
  let first = xOf(left) >> 16;
  let last = (xOf(right) >> 16) - <i32>isSeamless;
  if (first >= widthOf(onto)) return;
  if (first > last && !isSeamless && endsBeforeMiddle(right)) first = last;
  first = max(first, 0);
  last = min(last, widthOf(onto) - 1);
  if (first <= last) fillRun(fillWay, pixelAddress(onto, first, y), last - first + 1, fillColor);
}

/**
 * Textures a row between two edges. An end pixel whose middle is outside the triangle shows the edge's own place in the
 * source.
 */
// @noinline
function mapRow(y: i32, left: v128, right: v128): void {
  let first = xOf(left) >> 16;
  let last = xOf(right) >> 16;
  if (first >= widthOf(onto) || last < 0) return;
  const change = i32x4.sub(right, left);
  const width = first == last ? 0 : xOf(change);
  const endsEarly = endsBeforeMiddle(right);
  if (endsEarly && !isSeamless) drawEnd(last, y, right);
  if (endsEarly || isSeamless) last--;
  if (first > last || last < 0) return;
  if ((xOf(left) & (ONE - 1)) > HALF) drawEnd(first++, y, left);

  const uStep = share(uOf(change), ONE, width);
  const vStep = share(vOf(change), ONE, width);
  const toMiddle = first * ONE + HALF - xOf(left);
  const hidden = <i64>max(-first, 0) * ONE;
  const u = uOf(left) + shareOfOne(uStep, toMiddle) + (hidden ? share(uOf(change), hidden, width) : 0);
  const v = vOf(left) + shareOfOne(vStep, toMiddle) + (hidden ? share(vOf(change), hidden, width) : 0);
  first = max(first, 0);
  const count = min(last, widthOf(onto) - 1) - first + 1;
  if (count > 0) layTexture(onto, pixelAddress(onto, first, y), from, count, u, v, uStep, vStep);
}

// @inline
function drawRow(y: i32, left: v128, right: v128): void {
  if (fillWay == TEXTURED) mapRow(y, left, right);
  else fillRow(y, left, right);
}

/** How far some rows take a walker along an edge, which is given as its end less its start. */
function along(edge: v128, rows: i32): v128 {
  const height = yOf(edge);
  return i32x4(share(xOf(edge), rows, height), share(uOf(edge), rows, height), share(vOf(edge), rows, height), rows);
}

/** `along` for one row. A quotient of 32-bit integers is exact in f64s, and those divide two at a time. */
function stepAlong(edge: v128): v128 {
  const heights = f64x2.splat(<f64>yOf(edge));
  const xAndU = i32x4.trunc_sat_f64x2_s_zero(f64x2.div(f64x2.convert_low_i32x4_s(edge), heights));
  const rest = f64x2.convert_low_i32x4_s(v128.shuffle<i64>(edge, edge, 1, 1));
  const vAndY = i32x4.trunc_sat_f64x2_s_zero(f64x2.div(rest, heights));
  return yOf(edge) ? v128.shuffle<i64>(xAndU, vAndY, 0, 2) : i32x4(0, 0, 0, 1);
}

// Where the two walkers are.
const walkers = memory.data(32, 16);

/** Draws from the walkers' row to `bottom`, and leaves them there. Rows above the image are crossed in one leap. */
function walk(leftEdge: v128, rightEdge: v128, bottom: i32): void {
  let left = v128.load(walkers);
  let right = v128.load(walkers, 16);
  const leap = min(bottom, 0) - yOf(left);
  if (leap > 0) {
    left = i32x4.add(left, along(leftEdge, leap));
    right = i32x4.add(right, along(rightEdge, leap));
  }
  const leftStep = stepAlong(leftEdge);
  const rightStep = stepAlong(rightEdge);
  const last = min(bottom, heightOf(onto) - 1);
  for (let y = yOf(left) < 0 ? last + 1 : yOf(left); y <= last; y++) {
    drawRow(y, left, right);
    if (y == bottom) break;
    left = i32x4.add(left, leftStep);
    right = i32x4.add(right, rightStep);
  }
  v128.store(walkers, left);
  v128.store(walkers, right, 16);
}

function placeWalkers(left: v128, right: v128): void {
  v128.store(walkers, left);
  v128.store(walkers, right, 16);
}

/** Draws a triangle whose vertices are all on one row. Of two at one place, the later counts. */
function drawFlat(a: v128, b: v128, c: v128): void {
  const left = xOf(c) <= min(xOf(a), xOf(b)) ? c : xOf(b) <= xOf(a) ? b : a;
  const right = xOf(c) >= max(xOf(a), xOf(b)) ? c : xOf(b) >= xOf(a) ? b : a;
  if (!isSeamless && <u32>yOf(a) < <u32>heightOf(onto)) drawRow(yOf(a), left, right);
}

function upper(a: v128, b: v128): v128 {
  return yOf(a) > yOf(b) ? b : a;
}

function lower(a: v128, b: v128): v128 {
  return yOf(a) > yOf(b) ? a : b;
}

function xHalfway(top: v128, bottom: v128, rows: i32): i32 {
  return xOf(top) + (xOf(stepAlong(i32x4.sub(bottom, top))) * rows) / 2;
}

/** Draws between two sides that start on the top row. If one ends early, the third edge takes over from it. */
function drawBetween(leftTop: v128, leftEnd: v128, rightTop: v128, rightEnd: v128): void {
  const middle = min(yOf(leftEnd), yOf(rightEnd));
  const bottom = max(yOf(leftEnd), yOf(rightEnd)) - <i32>isSeamless;
  const rows = middle - yOf(leftTop);
  if (xHalfway(leftTop, leftEnd, rows) > xHalfway(rightTop, rightEnd, rows))
    return drawBetween(rightTop, rightEnd, leftTop, leftEnd);
  let leftEdge = i32x4.sub(leftEnd, leftTop);
  let rightEdge = i32x4.sub(rightEnd, rightTop);
  placeWalkers(leftTop, rightTop);
  if (yOf(leftEnd) == yOf(rightEnd)) return walk(leftEdge, rightEdge, bottom);
  walk(leftEdge, rightEdge, middle);
  if (middle >= heightOf(onto)) return;

  const leftTurns = yOf(leftEnd) == middle;
  if (leftTurns) leftEdge = i32x4.sub(rightEnd, leftEnd);
  else rightEdge = i32x4.sub(leftEnd, rightEnd);
  placeWalkers(
    i32x4.add(leftTurns ? leftEnd : v128.load(walkers), stepAlong(leftEdge)),
    i32x4.add(leftTurns ? v128.load(walkers, 16) : rightEnd, stepAlong(rightEdge)),
  );
  walk(leftEdge, rightEdge, bottom);
}

/** Draws the triangle with the two edges that meet at `shared` as its left and right sides. */
function drawAround(shared: v128, first: v128, second: v128): void {
  drawBetween(upper(shared, first), lower(shared, first), upper(shared, second), lower(shared, second));
}

/** Whether the edge from a to b is no side: it is level, or else it is the one that misses the top vertex. */
function isThirdEdge(a: v128, b: v128, opposite: v128): bool {
  return yOf(a) == yOf(b) || yOf(opposite) < min(yOf(a), yOf(b));
}

// @inline
function pixelAt(address: usize): u32 {
  return isTrueColor(from) ? load<u32>(address) : load<u8>(address);
}

function isSwatch(): bool {
  if (byteSizeOf(from) > LARGEST_SWATCH) return false;
  const end = pixelsOf(from) + byteSizeOf(from);
  for (let at = pixelsOf(from); at < end; at += bytesPerPixelOf(from))
    if (pixelAt(at) != pixelAt(pixelsOf(from))) return false;
  return true;
}

function sharePlaceInSource(a: v128, b: v128): bool {
  return uOf(a) == uOf(b) && vOf(a) == vOf(b);
}

/** Sets `fillWay` and `fillColor`. Returns false if the triangle is all clear, and so changes nothing. */
function chooseFill(a: v128, b: v128, c: v128): bool {
  fillWay = TEXTURED;
  if (from == onto || !((sharePlaceInSource(a, b) && sharePlaceInSource(a, c)) || isSwatch())) return true;
  fillColor = pixelAt(pixelAddress(from, wrap(uOf(a) >> 16, widthOf(from)), wrap(vOf(a) >> 16, heightOf(from))));
  fillWay = blends(from) ? prepareInk(onto, fillColor) : replacingWay(onto);
  return isTrueColor(from) || fillColor != load<u32>(from, CLEAR_COLOR);
}

export function drawTriangle(source: usize, target: usize, a: v128, b: v128, c: v128, seamless: bool): void {
  from = source;
  onto = target;
  isSeamless = seamless;
  if (!chooseFill(a, b, c)) return;
  const low = i32x4.min_s(i32x4.min_s(a, b), c);
  const high = i32x4.max_s(i32x4.max_s(a, b), c);
  noteBox(onto, xOf(low) >> 16, yOf(low), xOf(high) >> 16, yOf(high));
  if (yOf(a) == yOf(b) && yOf(b) == yOf(c)) drawFlat(a, b, c);
  else if (isThirdEdge(a, b, c)) drawAround(c, a, b);
  else if (isThirdEdge(b, c, a)) drawAround(a, b, c);
  else drawAround(b, a, c);
}
