// Turns a _PUTIMAGE or _MAPTRIANGLE of a hardware image into triangles for the GPU. The places are worked out as they
// are for drawing in software, so the two give the same picture.
import { addVertex, queueTriangles } from "../host/gpu";
import { DEPTH_OFF } from "../images/depth";
import { blends } from "../images/image";
import { COUNT, FIRST, HORIZONTAL, PLACE, REVERSED, STRIDE, VERTICAL } from "./axes";
import { fieldOf, U, V, W, X, Y } from "./perspective";
import { textureToChange, textureToRead } from "./textures";

// A style is | smoothing: 2 bits | repeats | blends | depth mode: 2 bits |, from the lowest bit.
const REPEATS = 4;
const BLENDS = 8;
const DEPTH_MODE_SHIFT = 4;

function startDrawing(from: usize, onto: usize, sampling: i32, depthMode: i32, vertexCount: i32): void {
  const style = sampling | (blends(from) && blends(onto) ? BLENDS : 0) | (depthMode << DEPTH_MODE_SHIFT);
  const source = textureToRead(from);
  queueTriangles(textureToChange(onto), source, style, vertexCount);
}

/** One edge of the planned box in the target: the left or top one for a `side` of 0, and the other for 1. */
function targetEdge(axis: usize, side: i32): f64 {
  return load<i32>(axis, FIRST) + side * load<i32>(axis, COUNT);
}

function sourceEdge(axis: usize, side: i32): f64 {
  const strides = <f64>((side ^ load<i32>(axis, REVERSED)) * load<i32>(axis, COUNT)) - 0.5;
  return load<f64>(axis, PLACE) + 0.5 + strides * load<f64>(axis, STRIDE);
}

function addBoxCorner(across: i32, down: i32): void {
  const u = sourceEdge(HORIZONTAL, across);
  addVertex(targetEdge(HORIZONTAL, across), targetEdge(VERTICAL, down), 1, u, sourceEdge(VERTICAL, down));
}

/** Queues the box that the two axes have planned, as two triangles. */
export function queueBox(from: usize, onto: usize, smooth: bool): void {
  startDrawing(from, onto, <i32>smooth, DEPTH_OFF, 6);
  // Bit 0 of a corner's number is its side across, and bit 1 its side down.
  for (let triangle = 0; triangle < 2; triangle++)
    for (let corner = triangle; corner < triangle + 3; corner++) addBoxCorner(corner & 1, corner >> 1);
}

/** Queues the triangle between the three corners that ./perspective.ts holds. */
export function queueTriangle(from: usize, onto: usize, smoothing: i32, depthMode: i32): void {
  startDrawing(from, onto, smoothing | REPEATS, depthMode, 3);
  for (let i = 0; i < 3; i++)
    addVertex(fieldOf(i, X), fieldOf(i, Y), fieldOf(i, W), fieldOf(i, U) + 0.5, fieldOf(i, V) + 0.5);
}
