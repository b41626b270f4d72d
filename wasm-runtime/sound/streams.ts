// Raw streams: _SNDRAW and its kin. Frames gather in a batch, which goes to the speaker when it is full, when it is
// due, and when the program waits.
import { lengthOf, startOf, Str } from "../base/view";
import { allocateZeros, free } from "../memory/heap";
import { addBatch, Batch, FRAME_COUNT, FRAME_SIZE, FRAMES, removeBatch, sendBatch } from "../output/sample-batches";
import { START_TIME } from "../output/sample-batches";
import { noteSoundMade, now, RATE } from "../output/speaker";
import { createSound, handleOf, OWN_FIELDS, Sound, soundAt, STREAM } from "./handles";
import { findSpeaker } from "./speaker";

/** A stream's only field of its own: the address of its batch. */
const BATCH = OWN_FIELDS;

/** How many frames a batch holds. */
const FULL_BATCH = 1024;
/** How many frames late a batch may be before it is sent. The speaker's own latency is more than this. */
const GRACE = RATE / 200;

/** The handle of the default stream, which _SNDRAW uses when it is given none. */
let usualHandle = 0;

function batchOf(stream: Sound): Batch {
  return load<Batch>(stream, BATCH);
}

export function openStream(): i32 {
  const stream = createSound(STREAM);
  const batch = allocateZeros(FRAMES + FULL_BATCH * FRAME_SIZE);
  store<Batch>(stream, batch, BATCH);
  addBatch(batch, handleOf(stream));
  findSpeaker();
  return handleOf(stream);
}

function streamToFill(handle: i32, isGiven: bool): Sound {
  if (!isGiven && !soundAt(usualHandle, STREAM)) usualHandle = openStream();
  return soundAt(isGiven ? handle : usualHandle, STREAM);
}

export function finishStream(handle: i32, given: i32): void {
  const stream = soundAt(given ? handle : usualHandle, STREAM);
  if (stream) sendBatch(batchOf(stream));
}

export function closeStream(stream: Sound): void {
  const batch = batchOf(stream);
  sendBatch(batch);
  removeBatch(batch);
  free(batch);
}

function addFrame(batch: Batch, left: f32, right: f32): void {
  const frames = load<i32>(batch, FRAME_COUNT);
  if (!frames) store<f64>(batch, max(load<f64>(batch, START_TIME), now()), START_TIME);
  const frame = batch + FRAMES + frames * FRAME_SIZE;
  store<f32>(frame, left);
  store<f32>(frame, right, 4);
  store<i32>(batch, frames + 1, FRAME_COUNT);
  if (frames + 1 == FULL_BATCH) sendBatch(batch);
  noteSoundMade();
}

export function queueFrame(left: f32, right: f32, handle: i32, given: i32): void {
  const stream = streamToFill(handle, (given & 2) != 0);
  if (stream) addFrame(batchOf(stream), left, given & 1 ? right : left);
}

export function queueFrames(samples: Str, _elementSize: i32, channels: i32, handle: i32, count: u32, given: i32): void {
  const stream = streamToFill(handle, (given & 1) != 0);
  if (!stream || (channels != 1 && channels != 2)) return;
  const size = 4 * channels;
  const frames = min(<u32>(lengthOf(samples) / size), given & 2 ? count : u32.MAX_VALUE);
  for (let frame = startOf(samples); frame < startOf(samples) + frames * size; frame += size)
    addFrame(batchOf(stream), load<f32>(frame), load<f32>(frame + size - 4));
}

export function secondsInStream(handle: i32, given: i32): f64 {
  const stream = soundAt(given ? handle : usualHandle, STREAM);
  if (!stream) return 0;
  const batch = batchOf(stream);
  const untilBatch = load<f64>(batch, START_TIME) - now();
  const frames = untilBatch + load<i32>(batch, FRAME_COUNT);
  if (untilBatch < -GRACE) sendBatch(batch);
  return max(0, frames) / RATE;
}

export function soundRate(): i32 {
  return RATE;
}
