// Triangles of hardware images, drawn as a graphics card draws them: a pixel is covered if its middle is, and the
// source is sampled with perspective.
//
// A corner is at pixel (X / W, Y / W), where W is its distance. Each corner's weight at a pixel is then a linear
// function of that pixel, even when a corner is behind the eye, so nothing has to be cut before it is drawn.
import { OPAQUE } from "../images/default-palettes";
import { DEPTH_OFF, DEPTH_ON, depthsOf } from "../images/depth";
import { blends, heightOf, isHardwareLayer, pixelAddress, widthOf } from "../images/image";
import { blendPixel, blendPixelAddingAlpha } from "./blending";
import { mixCorners } from "./smoothing";
import { wrap } from "./texturing";

// A corner is a record of f64s. Its weight at (x, y) is x * ACROSS + y * DOWN + BASE.
export const X: usize = 0;
export const Y: usize = 8;
export const W: usize = 16;
/** Its place in the source, where a pixel's middle is a whole number. */
export const U: usize = 24;
export const V: usize = 32;
const ACROSS: usize = 40;
const DOWN: usize = 48;
const BASE: usize = 56;
const CORNER_SIZE = 64;

// The windings and the kinds of smoothing, by the position of their word.
const CLOCKWISE = 1;
const ANTICLOCKWISE = 2;
const SMOOTH = 1;
const SMOOTH_SHRUNK = 2;
const SMOOTH_STRETCHED = 3;

const NEAREST: f64 = 0.1;
const FARTHEST: f64 = 10000;

const corners = memory.data(3 * CORNER_SIZE);
let isSmooth = false;

// @inline
export function corner(index: i32): usize {
  return corners + (index % 3) * CORNER_SIZE;
}

// @inline
export function fieldOf(index: i32, field: usize): f64 {
  return load<f64>(corner(index) + field);
}

/** One part of the cross product of the two other corners. */
function cross(index: i32, first: usize, second: usize): f64 {
  return (
    fieldOf(index + 1, first) * fieldOf(index + 2, second) - fieldOf(index + 1, second) * fieldOf(index + 2, first)
  );
}

function weigh(field: usize, weight: usize): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < 3; i++) sum += fieldOf(i, field) * fieldOf(i, weight);
  return sum;
}

function total(weight: usize): f64 {
  return fieldOf(0, weight) + fieldOf(1, weight) + fieldOf(2, weight);
}

/** Twice the signed area of the triangle in the source. */
function sourceArea(): f64 {
  return cross(0, U, V) + cross(1, U, V) + cross(2, U, V);
}

function texel(from: usize, u: f64, v: f64): u32 {
  const width = widthOf(from);
  const height = heightOf(from);
  if (!isSmooth)
    return load<u32>(pixelAddress(from, wrap(<i32>floor(u + 0.5), width), wrap(<i32>floor(v + 0.5), height)));
  const left = <i32>floor(u);
  const top = <i32>floor(v);
  return mixCorners(from, wrap(left, width), wrap(top, height), wrap(left + 1, width), wrap(top + 1, height), u, v);
}

/** Two triangles that share an edge work out the same crossing, so each pixel on it goes to just one. */
function drawRow(from: usize, onto: usize, row: i32, volume: f64, depthMode: i32): void {
  const y = <f64>row + 0.5;
  let first: f64 = 0;
  let end = <f64>widthOf(onto);
  for (let i = 0; i < 3; i++) {
    const across = fieldOf(i, ACROSS);
    const atZero = y * fieldOf(i, DOWN) + fieldOf(i, BASE);
    if (across > 0) first = max(first, ceil(-atZero / across - 0.5));
    else if (across < 0) end = min(end, ceil(-atZero / across - 0.5));
    else if (atZero < 0 || (atZero == 0 && fieldOf(i, DOWN) < 0)) return;
  }
  if (!(first < end)) return;

  const sumStep = total(ACROSS);
  const placeStep = f64x2(weigh(U, ACROSS), weigh(V, ACROSS));
  const x = first + 0.5;
  let sum = x * sumStep + y * total(DOWN) + total(BASE);
  let place = f64x2(y * weigh(U, DOWN) + weigh(U, BASE), y * weigh(V, DOWN) + weigh(V, BASE));
  place = f64x2.add(place, f64x2.mul(placeStep, f64x2.splat(x)));
  const depths = depthMode == DEPTH_OFF ? 0 : depthsOf(onto) + ((row * widthOf(onto)) << 2);
  const pixels = pixelAddress(onto, 0, row);
  const mixes = blends(from) && blends(onto);
  const isLayer = isHardwareLayer(onto);
  const forced: u32 = !mixes && isLayer ? OPAQUE : 0;
  const perVolume = 1 / volume;
  for (let offset = (<i32>first) << 2; offset < (<i32>end) << 2; offset += 4) {
    const nearness = sum * perVolume;
    const isInRange = nearness <= 1 / NEAREST && nearness >= 1 / FARTHEST;
    if (isInRange && (!depths || <f32>nearness > load<f32>(depths + offset))) {
      const uv = f64x2.div(place, f64x2.splat(sum));
      const color = inline.always(texel(from, f64x2.extract_lane(uv, 0), f64x2.extract_lane(uv, 1)));
      // While depths are being written, a clear pixel is not drawn at all, so that it hides nothing.
      if (depthMode != DEPTH_ON || color & OPAQUE) {
        const pixel = pixels + offset;
        if (!mixes || color >= OPAQUE) store<u32>(pixel, color | forced);
        else if (isLayer) store<u32>(pixel, blendPixel(color, load<u32>(pixel)));
        else store<u32>(pixel, blendPixelAddingAlpha(color, load<u32>(pixel)));
        if (depthMode == DEPTH_ON) store<f32>(depths + offset, <f32>nearness);
      }
    }
    sum += sumStep;
    place = f64x2.add(place, placeStep);
  }
}

/** Positive if the corners go clockwise as the eye sees them, and 0 if the triangle is seen edge on. */
function signedVolume(): f64 {
  return fieldOf(0, X) * cross(0, Y, W) + fieldOf(0, Y) * cross(0, W, X) + fieldOf(0, W) * cross(0, X, Y);
}

/** Whether the triangle has no area, or shows the side that `winding` leaves out. */
export function isCulled(winding: i32): bool {
  const volume = signedVolume();
  return !(volume > 0 ? winding != ANTICLOCKWISE : volume < 0 && winding != CLOCKWISE);
}

/** Draws between the three corners, whose X, Y, W, U and V are set. The triangle must not be culled. */
export function drawInPerspective(from: usize, onto: usize, smoothing: i32, depthMode: i32): void {
  const volume = signedVolume();
  const sign: f64 = volume > 0 ? 1 : -1;
  let top = Infinity;
  let bottom = -Infinity;
  for (let i = 0; i < 3; i++) {
    store<f64>(corner(i), sign * cross(i, Y, W), ACROSS);
    store<f64>(corner(i), sign * cross(i, W, X), DOWN);
    store<f64>(corner(i), sign * cross(i, X, Y), BASE);
    const isAhead = fieldOf(i, W) > 0;
    top = min(top, isAhead ? fieldOf(i, Y) / fieldOf(i, W) : 0);
    bottom = max(bottom, isAhead ? fieldOf(i, Y) / fieldOf(i, W) : Infinity);
  }
  if (max(max(fieldOf(0, W), fieldOf(1, W)), fieldOf(2, W)) < NEAREST) return;
  const isShrunk = abs(volume / (fieldOf(0, W) * fieldOf(1, W) * fieldOf(2, W))) < abs(sourceArea());
  isSmooth = smoothing == SMOOTH || smoothing == (isShrunk ? SMOOTH_SHRUNK : SMOOTH_STRETCHED);
  const end = min(<i32>ceil(bottom), heightOf(onto));
  for (let row = max(<i32>top, 0); row < end; row++) drawRow(from, onto, row, abs(volume), depthMode);
}
