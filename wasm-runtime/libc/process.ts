// Random numbers, clocks, the environment and the console.
import { lengthOf } from "../base/view";
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn, REAL_TIME, SECOND } from "../base/wasi";
import { hostNumber } from "../host/settings";
import { consolePrint, consolePrintLine } from "../io/console/printing";
import { environmentValue } from "../io/system/environment";
import { exitProgram } from "../output/exit";
import { character } from "../strings/building";
import { copyAsCString, viewOfCString } from "./c-strings";

export { exitProgram as libc_exit };

// The sequence is glibc's: each word is the sum of those 3 and 31 before it.
const LONG_LAG: u32 = 31;
const SHORT_LAG: u32 = 3;
const WARM_UP = 310;
const words = memory.data(4 * LONG_LAG);
let position: u32 = 0;
let isSeeded = false;

export function libc_srand(seed: u32): void {
  let word: i64 = seed ? <i32>seed : 1;
  for (let i: u32 = 0; i < LONG_LAG; i++) {
    store<u32>(words + 4 * i, <u32>word);
    word = (((word * 16807) % i32.MAX_VALUE) + i32.MAX_VALUE) % i32.MAX_VALUE;
  }
  position = 0;
  isSeeded = true;
  for (let i = 0; i < WARM_UP; i++) libc_rand();
}

export function libc_rand(): i32 {
  if (!isSeeded) libc_srand(1);
  const oldest = words + 4 * ((position + SHORT_LAG) % LONG_LAG);
  const word = load<u32>(oldest) + load<u32>(words + 4 * position);
  store<u32>(oldest, word);
  position = (position + 1) % LONG_LAG;
  return word >> 1;
}

export function libc_time(target: usize): i64 {
  const seconds = nanosecondsOn(REAL_TIME) / SECOND;
  if (target) store<i64>(target, seconds);
  return seconds;
}

let firstReading: i64 = -1;

function nanosecondsSinceFirstCall(): i64 {
  const now = nanosecondsOn(MONOTONIC_TIME);
  if (firstReading < 0) firstReading = now;
  return now - firstReading;
}

/** Elapsed microseconds, since WASI does not report processor time. */
export function libc_clock(): i64 {
  return nanosecondsSinceFirstCall() / 1000;
}

/** QB64-PE's own function, which programs declare to count milliseconds. */
export function libc_GetTicks(): i64 {
  return nanosecondsSinceFirstCall() / MILLISECOND;
}

/** The result lasts until the statement ends. */
export function libc_getenv(name: usize): u64 {
  const value = environmentValue(viewOfCString(name));
  return lengthOf(value) ? copyAsCString(value) : 0;
}

/** WASI has no processes, so this is 1 unless the host says more. */
export function libc_getpid(): i32 {
  return max(hostNumber(ascii("PROCESS")), 1);
}

export function libc_putchar(code: i32): i32 {
  consolePrint(character(code & 255));
  return code & 255;
}

export function libc_puts(text: usize): i32 {
  consolePrintLine(viewOfCString(text));
  return lengthOf(viewOfCString(text)) + 1;
}
