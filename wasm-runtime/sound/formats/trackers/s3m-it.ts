// The scores of Scream Tracker's S3M files and Impulse Tracker's IT files, which letter their effects alike.
import { byteAtOffset, bytesLeft, position, readByte, readLittle, seek, skip } from "../../../codecs/reader";
import { Clip } from "../../clips";
import { addEffect, BREAK_TO_ROW, DELAY_ROWS, DELAY_TICKS, endPattern, endRow, fromDecimalDigits } from "./score";
import { JUMP_TO_ORDER, LOOP, MOST_CHANNELS, MOST_ROWS, SET_SPEED, SET_TEMPO, SLIDE_TEMPO, startScore } from "./score";
import { clipOfScore, FIRST_DELAY_COUNTS, HAS_END_MARK, LOOP_MOVES_ON } from "./timing";

// Effects are stored as their letters' places in the alphabet.
const A = 1;
const B = 2;
const C = 3;
const S = 19;
const T = 20;

const HABITS = HAS_END_MARK | LOOP_MOVES_ON | FIRST_DELAY_COUNTS;
/** In the order list, the numbers from this up are marks. */
const MOST_PATTERNS: u32 = 254;
const USUAL_ROWS: u32 = 64;
const ORDER_COUNT = 32;
const S3M_SPEED = 49;
const S3M_CHANNELS = 64;
const S3M_ORDERS = 96;
const IT_SPEED = 50;
const IT_ORDERS = 192;

/** For each channel of an IT pattern: | its last mask | its last effect | that effect's value | the last value of S |. */
const channels = memory.data(256, 4);

function noteEffect(effect: i32, value: i32, channel: u32): void {
  if (effect == A && value) addEffect(SET_SPEED, value, channel);
  else if (effect == B) addEffect(JUMP_TO_ORDER, value, channel);
  else if (effect == C) addEffect(BREAK_TO_ROW, value, channel);
  else if (effect == T) addEffect(value < 32 ? SLIDE_TEMPO : SET_TEMPO, value, channel);
  else if (effect == S && value >> 4 == 0x6) addEffect(DELAY_TICKS, value & 15, channel);
  else if (effect == S && value >> 4 == 0xb) addEffect(LOOP, value & 15, channel);
  else if (effect == S && value >> 4 == 0xe) addEffect(DELAY_ROWS, value & 15, channel);
}

/** Each cell starts with its channel and a mask of its fields, and a zero ends the row. */
function readS3mRow(end: u32): void {
  for (let mask: i32; position < end && (mask = readByte()) != 0;) {
    skip((mask & 32 ? 2 : 0) + (mask & 64 ? 1 : 0));
    if (!(mask & 128)) continue;
    const effect = readByte();
    const value = readByte();
    const isChannelOff = byteAtOffset(S3M_CHANNELS + (mask & 31)) == 255;
    // There are no tempo slides, and SE0 does nothing. All channels share one loop.
    const isIgnored = (effect == T && value < 32) || (effect == S && value == 0xe0);
    if (!isChannelOff && !isIgnored) noteEffect(effect, effect == C ? fromDecimalDigits(value) : value, 0);
  }
}

/** A cell may leave out its mask or its effect, to repeat the channel's last. */
function readItRow(end: u32): void {
  for (let first: i32; position < end && (first = readByte()) != 0;) {
    const channel = <u32>(first - 1) % MOST_CHANNELS;
    const state = channels + 4 * channel;
    if (first & 128) store<u8>(state, readByte());
    const mask = <i32>load<u8>(state);
    skip(popcnt(mask & 7));
    if (mask & 8) store<u16>(state, readLittle(2), 1);
    if (!(mask & (8 | 128))) continue;
    const effect = load<u8>(state, 1);
    const value = load<u8>(state, 2);
    if (effect == S && value) store<u8>(state, value, 3);
    noteEffect(effect, effect == S ? load<u8>(state, 3) : value, channel);
  }
}

/** A pattern at offset 0 is empty. */
function readPattern(offset: u32, isIt: bool): void {
  seek(offset);
  const size = readLittle(2);
  const rows = isIt && offset ? min(readLittle(2), MOST_ROWS) : USUAL_ROWS;
  if (isIt) skip(4);
  const end = offset ? position + size : 0;
  memory.fill(channels, 0, 4 * MOST_CHANNELS);
  for (let row: u32 = 0; row < rows; row++) {
    if (isIt) readItRow(end);
    else readS3mRow(end);
    endRow();
  }
  endPattern();
}

/**
 * Reads an S3M or IT file. After its order list come the offsets of the instruments, an IT's samples and the patterns.
 */
export function readS3mOrIt(isIt: bool): Clip {
  seek(ORDER_COUNT);
  const orderCount = readLittle(2);
  const instrumentCount = readLittle(2) + (isIt ? readLittle(2) : 0);
  const patternCount = min(readLittle(2), MOST_PATTERNS);
  const orders = isIt ? IT_ORDERS : S3M_ORDERS;
  const placeSize: u32 = isIt ? 4 : 2;
  const places = orders + orderCount + placeSize * instrumentCount;
  seek(places);
  if (bytesLeft() < placeSize * patternCount) return 0;
  startScore();
  for (let pattern: u32 = 0; pattern < patternCount; pattern++) {
    seek(places + placeSize * pattern);
    readPattern(isIt ? readLittle(4) : 16 * readLittle(2), isIt);
  }
  const speed = isIt ? IT_SPEED : S3M_SPEED;
  return clipOfScore(orders, orderCount, 0, byteAtOffset(speed), byteAtOffset(speed + 1), HABITS);
}
