// The scores of ProTracker's MOD files and FastTracker's XM files, which number their effects alike.
import { accept, byteAtOffset, bytesLeft, position, readByte, readLittle, seek, skip } from "../../../codecs/reader";
import { Clip } from "../../clips";
import { addEffect, BREAK_TO_ROW, DELAY_ROWS, endPattern, endRow, fromDecimalDigits, JUMP_TO_ORDER } from "./score";
import { LOOP, MOST_CHANNELS, MOST_PATTERNS, MOST_ROWS, SET_SPEED, SET_TEMPO, startScore } from "./score";
import { clipOfScore, JUMP_CANCELS_BREAK } from "./timing";

const MOD_ORDER_COUNT = 950;
const MOD_ORDERS = 952;
const MOD_SIGNATURE = 1080;
const MOD_ROWS = 64;
const XM_HEADER_SIZE = 60;
const XM_ORDERS = 80;

function noteEffect(effect: i32, value: i32, channel: u32): void {
  if (effect == 0xb) addEffect(JUMP_TO_ORDER, value, channel);
  else if (effect == 0xd) addEffect(BREAK_TO_ROW, fromDecimalDigits(value), channel);
  else if (effect == 0xe && value >> 4 == 0x6) addEffect(LOOP, value & 15, channel);
  else if (effect == 0xe && value >> 4 == 0xe) addEffect(DELAY_ROWS, value & 15, channel);
  else if (effect == 0xf && value) addEffect(value < 32 ? SET_SPEED : SET_TEMPO, value, channel);
}

/** The count of channels that a MOD's signature gives, or 0 if the file has no such signature. */
export function channelsOfMod(): u32 {
  seek(MOD_SIGNATURE);
  if (accept(tag("M.K.")) || accept(tag("M!K!")) || accept(tag("M&K!"))) return 4;
  if (accept(tag("N.T.")) || accept(tag("FLT4"))) return 4;
  if (accept(tag("CD81")) || accept(tag("OCTA")) || accept(tag("OKTA"))) return 8;
  if (accept(tag("CD61"))) return 6;
  const first = <u32>readByte() - 48;
  if (first > 9) return 0;
  if (accept(tag("CHN"))) return first;
  const second = <u32>readByte() - 48;
  return second <= 9 && (accept(tag("CH")) || accept(tag("CN"))) ? 10 * first + second : 0;
}

export function readMod(channels: u32): Clip {
  let lastPattern = 0;
  for (let at = MOD_ORDERS; at < MOD_SIGNATURE && byteAtOffset(at) < 128; at++)
    lastPattern = max(lastPattern, byteAtOffset(at));
  seek(MOD_SIGNATURE + 4);
  if (bytesLeft() < channels * (lastPattern + 1) * MOD_ROWS * 4) return 0;
  startScore();
  for (let pattern = 0; pattern <= lastPattern; pattern++) {
    for (let row = 0; row < MOD_ROWS; row++) {
      for (let channel: u32 = 0; channel < channels; channel++) {
        const cell = readLittle(4);
        noteEffect((cell >> 16) & 15, cell >> 24, channel);
      }
      endRow();
    }
    endPattern();
  }
  const orderCount = min(byteAtOffset(MOD_ORDER_COUNT), MOD_SIGNATURE - MOD_ORDERS);
  return clipOfScore(MOD_ORDERS, orderCount, byteAtOffset(MOD_ORDER_COUNT + 1), 6, 125, JUMP_CANCELS_BREAK);
}

/** A cell has five fields, or else starts with a mask of those that it has. The last two are the effect. */
function readXmCell(channel: u32): void {
  const fields = byteAtOffset(position) & 128 ? readByte() : 31;
  skip(popcnt(fields & 7));
  const effect = fields & 8 ? readByte() : 0;
  noteEffect(effect, fields & 16 ? readByte() : 0, channel);
}

function readXmPattern(channels: u32): void {
  const start = position;
  const headerSize = readLittle(4);
  skip(1);
  const storedRows = readLittle(2);
  const rows: u32 = storedRows ? min(storedRows, MOST_ROWS) : 256;
  const size = readLittle(2);
  seek(start);
  skip(headerSize);
  const end = position + size;
  for (let row: u32 = 0; row < rows; row++) {
    for (let channel: u32 = 0; channel < channels && position < end; channel++) readXmCell(channel);
    endRow();
  }
  endPattern();
  seek(end);
}

export function readXm(): Clip {
  seek(XM_HEADER_SIZE);
  const headerSize = readLittle(4);
  const orderCount = readLittle(2);
  const restart = readLittle(2);
  const channels = readLittle(2);
  const patternCount = readLittle(2);
  skip(4);
  const speed = readLittle(2);
  const tempo = readLittle(2);
  seek(XM_HEADER_SIZE);
  skip(headerSize);
  if (!bytesLeft() || channels > MOST_CHANNELS || patternCount > MOST_PATTERNS) return 0;
  startScore();
  for (let pattern: u32 = 0; pattern < patternCount; pattern++) readXmPattern(channels);
  // An order that names no pattern plays an empty one.
  for (let pattern = patternCount; pattern < MOST_PATTERNS; pattern++) {
    for (let row = 0; row < MOD_ROWS; row++) endRow();
    endPattern();
  }
  return clipOfScore(XM_ORDERS, orderCount, restart, speed, tempo, JUMP_CANCELS_BREAK);
}
