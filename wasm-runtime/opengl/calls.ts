// Queues the calls that SUB _GL makes, for the page to carry out. Each is a view of the function's name, and then an
// f64 for each argument. docs/opengl.md describes the device.
import { Str, view } from "../base/view";
import { vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_read } from "../base/wasi_snapshot_preview1";
import { GL_OUTSIDE_SUB } from "../errors/codes";
import { abortWithError } from "../errors/report";
import { raiseWithDetail } from "../errors/trapping";
import { findDevice } from "../host/settings";
import { isInFrameHandler } from "../language/event-traps";
import { allocate } from "../memory/heap";
import { pin } from "../strings/pieces";

/** The queue is sent when it holds more bytes than this. */
const QUEUE_LIMIT: usize = 1 << 16;
const LARGEST_CALL: usize = 80;

// The fields of a reply, after its result, which is an f64.
const ERROR_CODE: usize = 8;
const TEXT_LENGTH: usize = 12;
const TEXT: usize = 16;
const REPLY_SIZE = 128;

const reply = memory.data(REPLY_SIZE, 8);
let descriptor = 0;
let queue: usize = 0;
let queued: usize = 0;

/** Returns whether the host has OpenGL. */
export function findOpenGl(): bool {
  descriptor = findDevice(ascii("OPENGL"));
  if (descriptor) queue = allocate(QUEUE_LIMIT + LARGEST_CALL);
  return descriptor != 0;
}

export function requireFrameHandler(): void {
  if (!isInFrameHandler) abortWithError(GL_OUTSIDE_SUB);
}

/** Outside SUB _GL there is no context to draw in, so the call is dropped. Only the first `count` values are sent. */
export function queueGlCall(
  name: Str,
  count: i32,
  a: f64,
  b: f64,
  c: f64,
  d: f64,
  e: f64,
  f: f64,
  g: f64,
  h: f64,
  i: f64,
): void {
  if (!isInFrameHandler) return;
  const call = queue + queued;
  store<Str>(call, name);
  v128.store(call, f64x2(a, b), 8);
  v128.store(call, f64x2(c, d), 24);
  v128.store(call, f64x2(e, f), 40);
  v128.store(call, f64x2(g, h), 56);
  store<f64>(call, i, 72);
  queued += (1 + count) << 3;
  if (queued > QUEUE_LIMIT) sendGlCalls();
}

function replyText(): Str {
  return view(reply + TEXT, load<i32>(reply, TEXT_LENGTH));
}

/** Has the host carry out the queued calls, and returns the result of the last. */
export function sendGlCalls(): f64 {
  if (!isInFrameHandler) return 0;
  // The queue is empty if the last call filled it. The reply is then already that call's.
  if (!queued) return load<f64>(reply);
  writeAll(descriptor, view(queue, <i32>queued));
  queued = 0;
  fd_read(descriptor, vectorOf(view(reply, REPLY_SIZE)), 1, wasiResult);
  if (load<i32>(reply, ERROR_CODE)) raiseWithDetail(load<i32>(reply, ERROR_CODE), replyText());
  return load<f64>(reply);
}

/** Like `sendGlCalls`, for a call whose result is a string. */
export function sendGlCallsForText(): Str {
  sendGlCalls();
  return pin(replyText());
}
