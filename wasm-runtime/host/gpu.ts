// The link to a host that draws hardware images on a GPU. Commands and vertices gather here, and go to the host once
// a frame. docs/graphics.md describes the messages, and src/browser-host/worker/gpu/protocol.ts has the same numbers.
import { EMPTY, lengthOf, Str, view } from "../base/view";
import { vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_read } from "../base/wasi_snapshot_preview1";
import { reserve } from "../memory/heap";
import { findDevice } from "./settings";

// The kinds of message.
const UPLOAD = 1;
const BATCH = 2;
const READ_BACK = 3;
const IDLE = 4;
const CLOSE = 5;

// The commands of a batch.
export const START_FRAME = 1;
const DRAW = 2;
export const CLEAR_DEPTHS = 3;
export const FREE_TEXTURE = 4;
export const SHOW = 5;

// Textures 1 and 2 are the hardware layers.
export const SOFTWARE_TEXTURE = 3;
const FIRST_IMAGE_TEXTURE = 4;

/** A message's header starts with its kind and the size of its data. */
const HEADER_SIZE = 8;
/** A command is five i32s: its number, then its operands. */
const COMMAND_SIZE = 20;
/** A vertex is five f32s: x, y, w, u and v. */
const VERTEX_SIZE = 20;
/** A frame that has more bytes of commands, vertices and uploads than this goes in several batches. */
const BATCH_LIMIT: usize = 32 << 20;

const request = memory.data(HEADER_SIZE + 16, 4);
const status = memory.data(8, 4);

let descriptor = -1;
/** The host's number for its context. It changes when the context is lost, and is 0 while there is none. */
let context = 0;
let texturesMade = 0;
/** How many of `texturesMade` belong to earlier contexts, and so no longer exist. */
let texturesLost = 0;

/** The queued commands, which start HEADER_SIZE bytes in, so that they can be sent without a copy. */
let commands: usize = 0;
let commandBytes: usize = 0;
let vertices: usize = 0;
let vertexBytes: usize = 0;
let uploadedBytes: usize = 0;

export function usesGpu(): bool {
  return context != 0;
}

function dropBatch(): void {
  commandBytes = vertexBytes = uploadedBytes = 0;
}

function changeContext(latest: i32): void {
  context = latest;
  texturesLost = texturesMade;
  dropBatch();
}

/** Asks the host for its context. Returns true if that has changed, in which case every texture is gone. */
export function checkGpu(): bool {
  if (descriptor < 0) descriptor = findDevice(ascii("GPU"));
  if (!descriptor) return false;
  fd_read(descriptor, vectorOf(view(status, 8)), 1, wasiResult);
  if (load<i32>(status) == context) return false;
  changeContext(load<i32>(status));
  return true;
}

export function fitsGpu(width: i32, height: i32): bool {
  return max(width, height) <= load<i32>(status, 4);
}

export function newTexture(): i32 {
  return FIRST_IMAGE_TEXTURE + texturesMade++;
}

export function isLiveTexture(texture: i32): bool {
  return texture >= FIRST_IMAGE_TEXTURE + texturesLost;
}

function send(header: usize, headerSize: usize, kind: i32, data: Str): void {
  store<i32>(header, kind);
  store<i32>(header, lengthOf(data), 4);
  writeAll(descriptor, view(header, <i32>headerSize));
  writeAll(descriptor, data);
}

export function hasQueuedCommands(): bool {
  return commandBytes != 0;
}

export function sendBatch(): void {
  if (commandBytes) send(commands, HEADER_SIZE + commandBytes, BATCH, view(vertices, <i32>vertexBytes));
  dropBatch();
}

function sendBatchIfFull(): void {
  if (commandBytes + vertexBytes + uploadedBytes > BATCH_LIMIT) sendBatch();
}

export function queueCommand(command: i32, first: i32 = 0, second: i32 = 0, third: i32 = 0): void {
  sendBatchIfFull();
  const used = HEADER_SIZE + commandBytes;
  commands = reserve(commands, commandBytes ? used : 0, used + COMMAND_SIZE);
  v128.store(commands + used, i32x4(command, first, second, third));
  store<i32>(commands + used, 0, 16);
  commandBytes += COMMAND_SIZE;
}

function lastCommand(): usize {
  return commands + HEADER_SIZE + commandBytes - COMMAND_SIZE;
}

/**
 * Queues a DRAW, which `count` calls of `addVertex` must follow. It is merged with the previous DRAW if that has the
 * same target, source and style, unless the triangles read the texture that they change.
 */
export function queueTriangles(target: i32, source: i32, style: i32, count: i32): void {
  sendBatchIfFull();
  const joins =
    commandBytes != 0 &&
    target != source &&
    i32x4.all_true(i32x4.eq(v128.load(lastCommand()), i32x4(DRAW, target, source, style)));
  if (!joins) queueCommand(DRAW, target, source, style);
  store<i32>(lastCommand(), load<i32>(lastCommand(), 16) + count, 16);
  vertices = reserve(vertices, vertexBytes, vertexBytes + count * VERTEX_SIZE);
}

/**
 * The vertex lies at pixel (x / w, y / w) of the target. `u` and `v` count pixels from the source's top left corner.
 */
export function addVertex(x: f64, y: f64, w: f64, u: f64, v: f64): void {
  v128.store(vertices + vertexBytes, f32x4(<f32>x, <f32>y, <f32>w, <f32>u));
  store<f32>(vertices + vertexBytes, <f32>v, 16);
  vertexBytes += VERTEX_SIZE;
}

/** Sets whole rows of a texture, from the row `top` down. It takes effect at once, ahead of the queued commands. */
export function uploadRows(texture: i32, width: i32, height: i32, top: i32, rows: Str): void {
  v128.store(request, i32x4(texture, width, height, top), HEADER_SIZE);
  send(request, HEADER_SIZE + 16, UPLOAD, rows);
  // Uploads count towards BATCH_LIMIT, since a freed texture holds GPU memory until its batch is sent.
  if (texture != SOFTWARE_TEXTURE) uploadedBytes += lengthOf(rows);
}

/** Reads a texture back into `pixels`, waiting for the GPU. If the context has been lost, they are left as they are. */
export function readTexture(texture: i32, pixels: Str): void {
  sendBatch();
  store<i32>(request, texture, HEADER_SIZE);
  send(request, HEADER_SIZE + 4, READ_BACK, EMPTY);
  fd_read(descriptor, vectorOf(pixels), 1, wasiResult);
}

/** Tells the host that no new frame is coming, so that it can show one that it has put off. */
export function noteNoNewFrame(): void {
  send(request, HEADER_SIZE, IDLE, EMPTY);
}

/** Gives up the GPU. The rest of the run is drawn in software. */
export function closeGpu(): void {
  send(request, HEADER_SIZE, CLOSE, EMPTY);
  changeContext(0);
  descriptor = 0;
}
