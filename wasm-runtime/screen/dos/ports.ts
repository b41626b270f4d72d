// OUT, INP and WAIT: the VGA's palette and retrace, and the keyboard. Other ports read 0 and ignore what is written.
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn, pause, SECOND } from "../../base/wasi";
import { widenLevel } from "../../images/default-palettes";
import { paletteOf } from "../../images/image";
import { destination } from "../../images/pages";
import { setBlinking } from "../frame";
import { pollQueue } from "../input/keyboard";
import { lastScanCode, scanCodes } from "../input/keys";
import { showChanges } from "../showing";
import { checkWord } from "./memory";

const KEYBOARD = 0x60;
const ATTRIBUTE_MODE = 0x3c0;
const PALETTE_READ_INDEX = 0x3c7;
const PALETTE_WRITE_INDEX = 0x3c8;
const PALETTE_DATA = 0x3c9;
const VIDEO_STATUS = 0x3da;
const BLINK_BIT = 8;
const RETRACE_BIT = 8;
const FRAME_TIME: i64 = SECOND / 60;
const LEVEL_COUNT = 3 * 256;

/** The next level of the palette to read, and to write. Each colour has three: red, green and blue. */
let nextRead = 0;
let nextWritten = 0;
let lastRetrace: i64 = 0;

function levelAddress(level: i32): usize {
  return paletteOf(destination) + ((level / 3) << 2) + 2 - (level % 3);
}

export function writePort(port: i32, value: i32): void {
  port &= 0xffff;
  value &= 255;
  if (port == ATTRIBUTE_MODE) setBlinking((value & BLINK_BIT) != 0);
  if (port == PALETTE_READ_INDEX) nextRead = 3 * value;
  if (port == PALETTE_WRITE_INDEX) nextWritten = 3 * value;
  if (port != PALETTE_DATA) return;
  if (paletteOf(destination)) store<u8>(levelAddress(nextWritten), widenLevel(value & 63));
  nextWritten = (nextWritten + 1) % LEVEL_COUNT;
}

/** Reports each vertical retrace once, to the first read after it. */
function readVideoStatus(): i32 {
  const retrace = nanosecondsOn(MONOTONIC_TIME) / FRAME_TIME;
  if (retrace == lastRetrace) {
    // A program may spin on this port, and a virtual clock moves only when it waits.
    pause(MILLISECOND / 10);
    return 0;
  }
  lastRetrace = retrace;
  showChanges();
  return RETRACE_BIT;
}

export function readPort(port: i32): i32 {
  if (!checkWord(port)) return 0;
  port &= 0xffff;
  if (port == VIDEO_STATUS) return readVideoStatus();
  if (port == KEYBOARD) {
    const code = pollQueue(scanCodes);
    return code ? code : lastScanCode;
  }
  if (port != PALETTE_DATA || !paletteOf(destination)) return 0;
  const byte = <i32>load<u8>(levelAddress(nextRead));
  nextRead = (nextRead + 1) % LEVEL_COUNT;
  return max(byte * 64 - 1, 0) / 255;
}

/** WAIT. It returns at once for a port that can never change. */
export function waitForPort(port: i32, mask: i32, flipped: i32): void {
  if (!checkWord(port)) return;
  port &= 0xffff;
  const canChange = port == KEYBOARD || (port == VIDEO_STATUS && (mask & RETRACE_BIT) != 0);
  while (!((readPort(port) ^ flipped) & mask & 255) && canChange) pause(MILLISECOND);
}
