// Runs through a tracker module's score to find its length. As in QB64-PE, a song ends when it comes back to a row
// that it has played, unless a pattern loop brought it there.
import { byteAtOffset } from "../../../codecs/reader";
import { allocateZeros, free } from "../../../memory/heap";
import { RATE } from "../../../output/speaker";
import { Clip, createClip, PLAYER, TRACKER_PLAYER } from "../../clips";
import { BREAK_TO_ROW, DELAY_ROWS, DELAY_TICKS, discardScore, EFFECT_SIZE, firstEffectOf } from "./score";
import { JUMP_TO_ORDER, LOOP, MOST_CHANNELS, MOST_ORDERS, MOST_ROWS, rowsIn, SET_SPEED, SET_TEMPO } from "./score";
import { SLIDE_TEMPO } from "./score";

// The ways in which the formats differ, as flags.
/** In the order list, 255 ends the song. */
export const HAS_END_MARK = 1;
/** When a pattern loop ends, the next loop starts at the following row, unless another row is marked. */
export const LOOP_MOVES_ON = 2;
/** If a row has several delays, the first counts, and not the last. */
export const FIRST_DELAY_COUNTS = 4;
/** A jump cancels the row that a break in an earlier channel asked for. */
export const JUMP_CANCELS_BREAK = 8;

const END_MARK = 255;
const NONE = -1;
const SLOWEST_TEMPO = 32;
const FASTEST_TEMPO = 255;
/** A limit of more than a day of music, since loops in several channels multiply, and some never end. */
const MOST_ROWS_PLAYED = 1 << 20;

/** For each channel: | the row that its loop starts at: i32 | the turns left: i32 |. */
const loops = memory.data(512, 4);

let speed = 0;
let tempo = 0;
let milliseconds: f64 = 0;
let openLoops = 0;
let lastSlide = 0;
// Where the row that was just played leads, or NONE.
let nextOrder = 0;
let nextRow = 0;
let loopRow = 0;

function playLoop(channel: i32, turns: i32, row: i32, habits: i32): void {
  const loop = loops + 8 * channel;
  if (!turns) return store<i32>(loop, row);
  const before = load<i32>(loop, 4);
  const left = before ? before - 1 : turns;
  store<i32>(loop, left, 4);
  openLoops += <i32>(left > 0) - <i32>(before > 0);
  if (left) loopRow = load<i32>(loop);
  else if (habits & LOOP_MOVES_ON) store<i32>(loop, row + 1);
}

function playRow(pattern: u32, row: i32, habits: i32): void {
  nextOrder = nextRow = loopRow = NONE;
  let extraRows = NONE;
  let extraTicks = 0;
  let slide = 0;
  const end = firstEffectOf(pattern, row + 1);
  for (let effect = firstEffectOf(pattern, row); effect < end; effect += EFFECT_SIZE) {
    const kind = <i32>load<u8>(effect);
    const value = <i32>load<u8>(effect, 1);
    if (kind == SET_SPEED) speed = value;
    else if (kind == SET_TEMPO) tempo = value;
    else if (kind == BREAK_TO_ROW) nextRow = value;
    else if (kind == DELAY_TICKS) extraTicks += value;
    else if (kind == LOOP) playLoop(load<u8>(effect, 2), value, row, habits);
    else if (kind == DELAY_ROWS && (extraRows == NONE || !(habits & FIRST_DELAY_COUNTS))) extraRows = value;
    else if (kind == SLIDE_TEMPO) {
      if (value) lastSlide = value & 16 ? value & 15 : -value;
      slide += lastSlide;
    } else if (kind == JUMP_TO_ORDER) {
      nextOrder = value;
      if (habits & JUMP_CANCELS_BREAK) nextRow = NONE;
    }
  }
  const ticks = (speed + extraTicks) * (max(extraRows, 0) + 1);
  const slidingTicks = slide ? speed - 1 : 0;
  for (let tick = 0; tick < slidingTicks; tick++) {
    milliseconds += 2500.0 / tempo;
    tempo = max(SLOWEST_TEMPO, min(tempo + slide, FASTEST_TEMPO));
  }
  milliseconds += (2500.0 * (ticks - slidingTicks)) / tempo;
}

function playSong(orders: u32, orderCount: u32, restart: u32, habits: i32, played: usize): void {
  let order: u32 = 0;
  let row: u32 = 0;
  for (let count = 0; count < MOST_ROWS_PLAYED; count++) {
    const pattern = byteAtOffset(orders + order);
    if (order >= orderCount || (habits & HAS_END_MARK && pattern == END_MARK)) {
      if (order == restart) return;
      order = restart;
      continue;
    }
    if (!rowsIn(pattern)) {
      order++;
      continue;
    }
    if (row >= rowsIn(pattern)) row = 0;
    const mark = played + order * MOST_ROWS + row;
    if (load<bool>(mark) && !openLoops) return;
    store<bool>(mark, true);
    playRow(pattern, row++, habits);
    if (loopRow != NONE && nextOrder == NONE && nextRow == NONE) {
      row = loopRow;
    } else if (nextOrder != NONE || nextRow != NONE || row == rowsIn(pattern)) {
      order = nextOrder == NONE ? order + 1 : nextOrder;
      row = max(nextRow, 0);
      memory.fill(loops, 0, 8 * MOST_CHANNELS);
      openLoops = 0;
    }
  }
}

/**
 * Times the score, frees it, and returns a clip of that length. `orders` is the offset of the order list in the file,
 * and `restart` is the order that follows the last.
 */
export function clipOfScore(
  orders: u32,
  orderCount: u32,
  restart: u32,
  firstSpeed: i32,
  firstTempo: i32,
  habits: i32,
): Clip {
  speed = firstSpeed && firstSpeed < 256 ? firstSpeed : 6;
  tempo = firstTempo >= SLOWEST_TEMPO ? firstTempo : 125;
  milliseconds = 0;
  openLoops = lastSlide = 0;
  memory.fill(loops, 0, 8 * MOST_CHANNELS);
  orderCount = min(orderCount, MOST_ORDERS);
  const played = allocateZeros(orderCount * MOST_ROWS);
  playSong(orders, orderCount, restart < orderCount ? restart : 0, habits, played);
  free(played);
  discardScore();
  // QB64-PE counts whole milliseconds. The addition undoes the rounding errors of the sum.
  const clip = createClip(floor(milliseconds + 1e-4) * (RATE / 1000), RATE);
  if (clip) store<u8>(clip, TRACKER_PLAYER, PLAYER);
  return clip;
}
