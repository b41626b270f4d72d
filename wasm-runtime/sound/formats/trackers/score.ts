// The score of a tracker module, cut down to what decides its length. A module plays patterns in the sequence of its
// order list. A pattern has rows, and a row lasts for `speed` ticks of 2.5 / `tempo` seconds. Effects in the rows
// change those two, or jump. The reader of each format fills the score in, and timing.ts runs through it.
import { allocate, allocateZeros, free, reserve } from "../../../memory/heap";

export const MOST_ORDERS: u32 = 256;
export const MOST_PATTERNS: u32 = 256;
export const MOST_ROWS: u32 = 1024;
export const MOST_CHANNELS: u32 = 64;

// An effect is four bytes: | kind | value | channel | unused |.
export const SET_SPEED = 1;
export const SET_TEMPO = 2;
export const SLIDE_TEMPO = 3;
export const JUMP_TO_ORDER = 4;
export const BREAK_TO_ROW = 5;
export const LOOP = 6;
export const DELAY_ROWS = 7;
export const DELAY_TICKS = 8;
export const EFFECT_SIZE = 4;

let effects: usize = 0;
let effectsSize: usize = 0;
/** For each row of each pattern, the offset of its first effect. One more entry marks the end. */
let rows: usize = 0;
let rowCount: u32 = 0;
/** For each pattern, the index of its first row. One more entry marks the end. */
const patterns = memory.data(1028, 4);
let patternCount: u32 = 0;

export function startScore(): void {
  effects = allocate(EFFECT_SIZE);
  rows = allocateZeros(4);
  effectsSize = 0;
  rowCount = 0;
  patternCount = 0;
}

export function discardScore(): void {
  free(effects);
  free(rows);
}

export function addEffect(kind: i32, value: i32, channel: u32): void {
  if (effectsSize - load<usize>(rows + 4 * rowCount) >= MOST_CHANNELS * EFFECT_SIZE) return;
  effects = reserve(effects, effectsSize, effectsSize + EFFECT_SIZE);
  store<u32>(effects + effectsSize, kind | (value << 8) | ((channel % MOST_CHANNELS) << 16));
  effectsSize += EFFECT_SIZE;
}

export function endRow(): void {
  rowCount++;
  rows = reserve(rows, 4 * rowCount, 4 * rowCount + 4);
  store<usize>(rows + 4 * rowCount, effectsSize);
}

export function endPattern(): void {
  store<u32>(patterns + 4 * ++patternCount, rowCount);
}

/** A pattern's count of rows, or 0 if the module does not have it. */
export function rowsIn(pattern: u32): u32 {
  return pattern < patternCount ? load<u32>(patterns + 4 * pattern, 4) - load<u32>(patterns + 4 * pattern) : 0;
}

/** The address of a row's first effect. Its effects end where those of the next row start. */
export function firstEffectOf(pattern: u32, row: u32): usize {
  return effects + load<usize>(rows + 4 * (load<u32>(patterns + 4 * pattern) + row));
}

/** The row of a pattern break is written as two decimal digits. */
export function fromDecimalDigits(value: i32): i32 {
  return 10 * (value >> 4) + (value & 15);
}
