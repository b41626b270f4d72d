// The samples that _SNDRAW has queued and the speaker has not yet been sent. Each raw stream has one batch:
//
//   0            4                     8                 16            24
//   | next batch | the stream's handle | start time: f64 | frame count | frames: two f32s each |
import { view } from "../base/view";
import { QUEUE_SAMPLES, writeCommand } from "./speaker";

export type Batch = usize;

const NEXT = 0;
const HANDLE = 4;
/** When the batch is to start playing, which is when the stream's earlier batches end. */
export const START_TIME = 8;
export const FRAME_COUNT = 16;
export const FRAMES = 24;
export const FRAME_SIZE = 8;

/** The head of the list. NEXT is at offset 0, so this can be treated as a batch's link. */
const batches = memory.data(4, 4);
/** Only `addBatch` sets this, so that a program with no stream links none of this file. */
export let hasBatches: bool = false;

/** The place in the list that holds `batch`. For 0 that is the end of the list. */
function linkTo(batch: Batch): usize {
  let link = batches;
  while (load<Batch>(link, NEXT) != batch) link = load<Batch>(link, NEXT);
  return link;
}

/** The batch must be filled with zeros. */
export function addBatch(batch: Batch, handle: i32): void {
  store<i32>(batch, handle, HANDLE);
  store<Batch>(linkTo(0), batch, NEXT);
  hasBatches = true;
}

export function removeBatch(batch: Batch): void {
  store<Batch>(linkTo(batch), load<Batch>(batch, NEXT), NEXT);
}

/** Sends the frames that have gathered, and leaves the batch empty and ready for those that follow. */
export function sendBatch(batch: Batch): void {
  const count = load<i32>(batch, FRAME_COUNT);
  if (!count) return;
  const start = load<f64>(batch, START_TIME);
  writeCommand(QUEUE_SAMPLES, load<i32>(batch, HANDLE), start, 0, 0, view(batch + FRAMES, count * FRAME_SIZE));
  store<f64>(batch, start + count, START_TIME);
  store<i32>(batch, 0, FRAME_COUNT);
}

export function sendAllBatches(): void {
  for (let batch = load<Batch>(batches); batch; batch = load<Batch>(batch, NEXT)) sendBatch(batch);
}
