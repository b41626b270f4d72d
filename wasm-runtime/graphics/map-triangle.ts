// _MAPTRIANGLE: checks its arguments, and hands the corners to a rasterizer or to the GPU.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { CLEAR_DEPTHS, queueCommand } from "../host/gpu";
import { clearDepths, DEPTH_CLEAR, DEPTH_OFF, depthModeOf } from "../images/depth";
import { hardwareCanBeSeen } from "../images/hardware-layer";
import { bytesPerPixelOf, DEPTH_MODE, hasFlag, heightOf, IS_HARDWARE, isText, widthOf } from "../images/image";
import { anyImageOf, destination, imageOf, source } from "../images/pages";
import { tanF64 } from "../numbers/math/circular";
import { HAS_DEPTH, round, truncate } from "./coordinates";
import { queueTriangle } from "./gpu-drawing";
import { corner, drawInPerspective, fieldOf, isCulled, U, V, W, X, Y } from "./perspective";
import { gpuDraws, textureOf } from "./textures";
import { hardwareTarget } from "./transfer";
import { drawTriangle, HALF, ONE } from "./triangles";

// The bits of `given`.
const HAS_SOURCE = 1;
const HAS_TARGET = 2;
/** The greatest magnitude of a coordinate in a software image. */
const LIMIT = 16383;
const EIGHTH_OF_A_TURN = 0.7853981633974483;

// @inline
function setCorner(index: i32, u: f32, v: f32, x: f32, y: f32, z: f32): void {
  store<f64>(corner(index), u, U);
  store<f64>(corner(index), v, V);
  store<f64>(corner(index), x, X);
  store<f64>(corner(index), y, Y);
  store<f64>(corner(index), -z, W);
}

// @inline
function isWithinLimits(index: i32): bool {
  const isNear = abs(nearest(fieldOf(index, X))) <= LIMIT && abs(nearest(fieldOf(index, Y))) <= LIMIT;
  return isNear && abs(fieldOf(index, U) + 0.5) < LIMIT + 0.5 && abs(fieldOf(index, V) + 0.5) < LIMIT + 0.5;
}

// @inline
function vertex(index: i32): v128 {
  return i32x4(
    round(<f32>fieldOf(index, X)) * ONE + HALF,
    truncate(fieldOf(index, U) * ONE) + HALF,
    truncate(fieldOf(index, V) * ONE) + HALF,
    round(<f32>fieldOf(index, Y)),
  );
}

/** Projects the corners onto the image. The eye looks along -z, and sees a right angle across the longer side. */
function project(onto: usize): void {
  const width = <f64>widthOf(onto);
  const height = <f64>heightOf(onto);
  const scale = height / 2 / tanF64(EIGHTH_OF_A_TURN * min(height / width, 1));
  for (let i = 0; i < 3; i++) {
    store<f64>(corner(i), (fieldOf(i, W) * width) / 2 + fieldOf(i, X) * scale, X);
    store<f64>(corner(i), (fieldOf(i, W) * height) / 2 - fieldOf(i, Y) * scale, Y);
  }
}

/** A flat triangle grows by a pixel, so that it includes its right and bottom edges. */
function growFlat(field: usize): void {
  const low = trunc(min(min(fieldOf(0, field), fieldOf(1, field)), fieldOf(2, field)));
  const span = trunc(max(max(fieldOf(0, field), fieldOf(1, field)), fieldOf(2, field))) - low;
  for (let i = 0; i < 3; i++) {
    store<f64>(corner(i) + field, low + nearest((fieldOf(i, field) - low) * (span ? (span + 1) / span : 1)));
    store<f64>(corner(i), 1, W);
  }
}

function mapHardware(from: usize, targetHandle: i32, hasDepth: bool, winding: i32, smoothing: i32): void {
  const onto = hardwareTarget(targetHandle);
  if (!onto || !hardwareCanBeSeen()) return;
  if (hasDepth) {
    project(onto);
  } else {
    growFlat(X);
    growFlat(Y);
  }
  if (isCulled(hasDepth ? winding : 0)) return;
  const depthMode = hasDepth ? depthModeOf(onto) : DEPTH_OFF;
  if (gpuDraws(from, onto)) queueTriangle(from, onto, smoothing, depthMode);
  else drawInPerspective(from, onto, smoothing, depthMode);
}

export function mapTriangle(
  winding: i32,
  seamless: i32,
  u1: f32,
  v1: f32,
  u2: f32,
  v2: f32,
  u3: f32,
  v3: f32,
  sourceHandle: i32,
  x1: f32,
  y1: f32,
  z1: f32,
  form1: i32,
  x2: f32,
  y2: f32,
  z2: f32,
  form2: i32,
  x3: f32,
  y3: f32,
  z3: f32,
  form3: i32,
  targetHandle: i32,
  smoothing: i32,
  given: i32,
): void {
  const from = given & HAS_SOURCE ? anyImageOf(sourceHandle) : source;
  if (!from) return;
  setCorner(0, u1, v1, x1, y1, z1);
  setCorner(1, u2, v2, x2, y2, z2);
  setCorner(2, u3, v3, x3, y3, z3);
  const hasDepth = ((form1 | form2 | form3) & HAS_DEPTH) != 0;
  if (hasFlag(from, IS_HARDWARE)) {
    if (seamless && !hasDepth) return raise(ILLEGAL_FUNCTION_CALL);
    return mapHardware(from, targetHandle, hasDepth, winding, smoothing);
  }
  const onto = given & HAS_TARGET ? imageOf(targetHandle) : destination;
  if (!onto) return;
  const fits = isWithinLimits(0) && isWithinLimits(1) && isWithinLimits(2);
  if (hasDepth || !fits || isText(from) || isText(onto) || bytesPerPixelOf(from) != bytesPerPixelOf(onto))
    return raise(ILLEGAL_FUNCTION_CALL);
  drawTriangle(from, onto, vertex(0), vertex(1), vertex(2), seamless != 0);
}

export function depthBufferStatement(word: i32, handle: i32): void {
  const target = hardwareTarget(handle);
  if (!target) return;
  if (word - 1 != DEPTH_CLEAR) return store<i32>(target, word - 1, DEPTH_MODE);
  clearDepths(target);
  if (gpuDraws(target, target)) queueCommand(CLEAR_DEPTHS, textureOf(target));
}
