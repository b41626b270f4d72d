// Raw streams: _SNDRAW and its kin. Frames gather in a batch, which goes to the speaker when it is full, when it is
// due, and when the program waits.
import { noteSoundMade, now, QUEUE_SAMPLES, RATE, tellSpeaker } from "../host/speaker";
import { allocate, free } from "../memory/heap";
import { lengthOf, startOf, Str, view } from "../strings/view";
import { createSound, handleCount, handleOf, OWN_FIELDS, Sound, soundAt, STREAM } from "./handles";

/** When the batch is to start, which is when all before it ends. */
const BATCH_START = OWN_FIELDS;
const BATCH = OWN_FIELDS + 8;
const BATCH_FRAMES = OWN_FIELDS + 12;

const FRAME_SIZE = 8;
const FULL_BATCH = 1024;
/** How long a batch may go on gathering after it is due. The speaker runs further behind than this. */
const GRACE = RATE / 200;

/** Only `openStream` sets this, so that other programs link none of this file. */
export let hasStreams: bool = false;
/** The stream that needs no handle. */
let usualHandle = 0;

export function openStream(): i32 {
  const stream = createSound(STREAM);
  store<usize>(stream, allocate(FULL_BATCH * FRAME_SIZE), BATCH);
  hasStreams = true;
  return handleOf(stream);
}

function streamToFill(handle: i32, isGiven: bool): Sound {
  if (!isGiven && !soundAt(usualHandle, STREAM)) usualHandle = openStream();
  return soundAt(isGiven ? handle : usualHandle, STREAM);
}

function sendBatch(stream: Sound): void {
  const frames = load<i32>(stream, BATCH_FRAMES);
  if (!frames) return;
  const start = load<f64>(stream, BATCH_START);
  tellSpeaker(QUEUE_SAMPLES, handleOf(stream), start, 0, 0, view(load<usize>(stream, BATCH), frames * FRAME_SIZE));
  store<f64>(stream, start + frames, BATCH_START);
  store<i32>(stream, 0, BATCH_FRAMES);
}

export function flushStreams(): void {
  for (let handle = 1; handle <= <i32>handleCount; handle++) finishStream(handle, 1);
}

export function finishStream(handle: i32, given: i32): void {
  const stream = soundAt(given ? handle : usualHandle, STREAM);
  if (stream) sendBatch(stream);
}

export function closeStream(stream: Sound): void {
  sendBatch(stream);
  free(load<usize>(stream, BATCH));
}

function addFrame(stream: Sound, left: f32, right: f32): void {
  const frames = load<i32>(stream, BATCH_FRAMES);
  if (!frames) store<f64>(stream, max(load<f64>(stream, BATCH_START), now()), BATCH_START);
  const frame = load<usize>(stream, BATCH) + frames * FRAME_SIZE;
  store<f32>(frame, left);
  store<f32>(frame, right, 4);
  store<i32>(stream, frames + 1, BATCH_FRAMES);
  if (frames + 1 == FULL_BATCH) sendBatch(stream);
  noteSoundMade();
}

export function queueFrame(left: f32, right: f32, handle: i32, given: i32): void {
  const stream = streamToFill(handle, (given & 2) != 0);
  if (stream) addFrame(stream, left, given & 1 ? right : left);
}

export function queueFrames(samples: Str, _elementSize: i32, channels: i32, handle: i32, count: u32, given: i32): void {
  const stream = streamToFill(handle, (given & 1) != 0);
  if (!stream || (channels != 1 && channels != 2)) return;
  const size = 4 * channels;
  const frames = min(<u32>(lengthOf(samples) / size), given & 2 ? count : u32.MAX_VALUE);
  for (let frame = startOf(samples); frame < startOf(samples) + frames * size; frame += size)
    addFrame(stream, load<f32>(frame), load<f32>(frame + size - 4));
}

export function secondsInStream(handle: i32, given: i32): f64 {
  const stream = soundAt(given ? handle : usualHandle, STREAM);
  if (!stream) return 0;
  const untilBatch = load<f64>(stream, BATCH_START) - now();
  const frames = untilBatch + load<i32>(stream, BATCH_FRAMES);
  if (untilBatch < -GRACE) sendBatch(stream);
  return max(0, frames) / RATE;
}

export function soundRate(): i32 {
  return RATE;
}
