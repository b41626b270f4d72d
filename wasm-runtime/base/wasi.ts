// WASI's constants, and wrappers for its calls.
import { lengthOf, Str } from "./view";
import { clock_time_get, fd_fdstat_get, fd_write, poll_oneoff, sched_yield } from "./wasi_snapshot_preview1";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export const EACCES = 2;
export const EAGAIN = 6;
export const EDQUOT = 19;
export const EEXIST = 20;
export const EILSEQ = 25;
export const EINTR = 27;
export const EINVAL = 28;
export const EMFILE = 33;
export const ENOENT = 44;
export const ENOSPC = 51;
export const ENOTEMPTY = 55;
export const EPERM = 63;
export const EROFS = 69;
export const ENOTCAPABLE = 76;

const CHARACTER_DEVICE = 2;
export const FOLDER = 3;
export const REGULAR_FILE = 4;

export const REAL_TIME = 0;
export const MONOTONIC_TIME = 1;
export const MILLISECOND: i64 = 1_000_000;
export const SECOND: i64 = 1_000_000_000;
export const FOR_EVER: i64 = -1;

const READ_EVENT = 1;
const SUBSCRIPTION_SIZE = 48;
const EVENT_SIZE = 32;

/** Where a WASI call leaves its result. It has room for the largest, which is a file's status. */
export const wasiResult = memory.data(64, 8);
const vector = memory.data(8, 4);
/** The subscriptions for `poll_oneoff`: first a timeout, then stdin. */
const subscriptions = memory.data(2 * SUBSCRIPTION_SIZE, 8);
const events = memory.data(2 * EVENT_SIZE, 8);

/** An iovec array of one buffer. A Str has the same layout as an iovec. */
export function vectorOf(bytes: Str): usize {
  store<Str>(vector, bytes);
  return vector;
}

/** What is left of `bytes` after the last read or write, whose count is in `wasiResult`. */
export function unmoved(bytes: Str): Str {
  const moved = <u64>load<u32>(wasiResult);
  return bytes + moved - (moved << 32);
}

/**
 * Returns WASI's error number. It never sleeps, or a page would have to make every function that prints suspendable.
 */
export function writeAll(fd: i32, bytes: Str): i32 {
  while (lengthOf(bytes)) {
    const errno = fd_write(fd, vectorOf(bytes), 1, wasiResult);
    if (!errno) bytes = unmoved(bytes);
    else if (errno == EAGAIN || errno == EINTR) sched_yield();
    else return errno;
  }
  return 0;
}

export function isTerminal(fd: i32): bool {
  return !fd_fdstat_get(fd, wasiResult) && load<u8>(wasiResult) == CHARACTER_DEVICE;
}

export function nanosecondsOn(clock: i32): i64 {
  clock_time_get(clock, 1000, wasiResult);
  return load<i64>(wasiResult);
}

function setTimeout(nanoseconds: i64): void {
  store<u32>(subscriptions, MONOTONIC_TIME, 16);
  store<i64>(subscriptions, nanoseconds, 24);
}

export function pause(nanoseconds: i64): void {
  setTimeout(nanoseconds);
  poll_oneoff(subscriptions, events, 1, wasiResult);
}

/** Waits up to this long for stdin to be readable. It also makes the Node host put a terminal in raw mode. */
export function pollStdin(nanoseconds: i64): bool {
  const first = nanoseconds == FOR_EVER ? 1 : 0;
  setTimeout(nanoseconds);
  store<u8>(subscriptions + SUBSCRIPTION_SIZE, READ_EVENT, 8);
  if (poll_oneoff(subscriptions + first * SUBSCRIPTION_SIZE, events, 2 - first, wasiResult)) return false;
  for (let i = 0; i < load<i32>(wasiResult); i++) if (load<u8>(events + i * EVENT_SIZE, 10) == READ_EVENT) return true;
  return false;
}
