// Asks a host's device for something, and reads its reply. src/host/requests.ts is the other half.
//
//   request:  | what: i32 | number: i32 | count: i32 | bytes |
//   reply:    | value: i64 | error: i32 | size: i32 | bytes |
import { EMPTY, lengthOf, Str, view } from "../base/view";
import { MILLISECOND, pause, vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_read } from "../base/wasi_snapshot_preview1";
import { raise } from "../errors/trapping";
import { allocateScratch } from "../memory/scratch";
import { join } from "../strings/pieces";

const REQUEST_SIZE = 12;
const REPLY_SIZE = 16;
const PATIENCE: i64 = 10 * MILLISECOND;

const header = memory.data(REPLY_SIZE, 8);
/** The bytes of the last reply, as a temporary. */
export let replyBytes: Str = 0;

/** Fills `target` from the device. A browser cannot block in a read, so this polls until the reply is there. */
function receive(device: i32, target: Str): void {
  while (lengthOf(target) && !fd_read(device, vectorOf(target), 1, wasiResult) && !load<i32>(wasiResult))
    pause(PATIENCE);
}

/** Returns the reply's value, after raising its error if it has one. */
export function askDevice(device: i32, what: i32, number: i32, count: i32, bytes: Str = EMPTY): i64 {
  store<i32>(header, what);
  store<i32>(header, number, 4);
  store<i32>(header, count, 8);
  writeAll(device, join(view(header, REQUEST_SIZE), bytes));
  memory.fill(header, 0, REPLY_SIZE);
  receive(device, view(header, REPLY_SIZE));
  replyBytes = view(allocateScratch(load<i32>(header, 12)), load<i32>(header, 12));
  receive(device, replyBytes);
  if (load<i32>(header, 8)) raise(load<i32>(header, 8));
  return load<i64>(header);
}
