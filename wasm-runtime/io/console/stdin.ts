// Buffered standard input. What a terminal sends is turned from UTF-8 into code page 437.
import { CARRIAGE_RETURN, LINE_FEED } from "../../base/characters";
import { byteOfCodePoint } from "../../base/code-page";
import { view } from "../../base/view";
import { EAGAIN, EINTR, FOR_EVER, isTerminal, pollStdin, STDIN, vectorOf, wasiResult } from "../../base/wasi";
import { fd_read } from "../../base/wasi_snapshot_preview1";
import { flushOutput } from "../../output/exit";

export const END_OF_INPUT = -1;
const CAPACITY = 16384;

const buffer = memory.data(CAPACITY);
let next = 0;
let filled = 0;
let afterCarriageReturn = false;
/** Whether stdin has been polled, after which the host may have put the terminal in raw mode. */
let hasPolled = false;
/** 1 if stdin is a terminal and 0 if not; negative until the host has been asked. */
let terminal = -1;

export function stdinIsTerminal(): bool {
  if (terminal < 0) terminal = <i32>isTerminal(STDIN);
  return terminal != 0;
}

function refill(): void {
  flushOutput();
  let errno: i32;
  do {
    errno = fd_read(STDIN, vectorOf(view(buffer, CAPACITY)), 1, wasiResult);
    if (errno == EAGAIN) pollStdin(FOR_EVER);
  } while (errno == EAGAIN || errno == EINTR);
  next = 0;
  filled = errno ? 0 : load<i32>(wasiResult);
}

export function peekStdin(): i32 {
  if (next == filled) refill();
  return next < filled ? <i32>load<u8>(buffer + next) : END_OF_INPUT;
}

/** Peeks at a byte that is already buffered, as all the bytes of one key are. Returns END_OF_INPUT if there is none. */
export function peekSameRead(ahead: i32 = 0): i32 {
  return next + ahead < filled ? <i32>load<u8>(buffer + next + ahead) : END_OF_INPUT;
}

export function takeStdinByte(): i32 {
  const byte = peekStdin();
  if (byte != END_OF_INPUT) next++;
  return byte;
}

/** Waits up to this long for a byte, or for the end of the input. */
export function waitForStdin(nanoseconds: i64): bool {
  if (next < filled) return true;
  flushOutput();
  hasPolled = true;
  return pollStdin(nanoseconds);
}

function finishUtf8(first: i32): i32 {
  let missing = clz(~(first << 24)) - 1;
  let point = first & (63 >> missing);
  for (; missing > 0 && next < filled && (peekStdin() & 0xc0) == 0x80; missing--) {
    point = (point << 6) | (takeStdinByte() & 63);
  }
  return byteOfCodePoint(point);
}

/** Reads one character. Every kind of line end comes as one CARRIAGE_RETURN, which is BASIC's Enter key. */
export function takeCharacter(): i32 {
  let byte = takeStdinByte();
  if (byte == LINE_FEED && afterCarriageReturn) byte = takeStdinByte();
  // A Unix terminal sends Enter as CR in raw mode and as LF in line mode, so there a later LF is another Enter.
  afterCarriageReturn = byte == CARRIAGE_RETURN && !(hasPolled && stdinIsTerminal());
  if (byte == CARRIAGE_RETURN && peekSameRead() == LINE_FEED) {
    next++;
    afterCarriageReturn = false;
  }
  if (byte == LINE_FEED) return CARRIAGE_RETURN;
  return byte >= 0xc0 && stdinIsTerminal() ? finishUtf8(byte) : byte;
}
