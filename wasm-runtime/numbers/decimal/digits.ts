// Spelling whole numbers in decimal, eight digits at a time.
import { MINUS, PLUS } from "../../base/characters";

export const EIGHT_ZEROS: u64 = 0x3030303030303030;
/** How many bytes before `end` `spellBefore` may write. */
export const SPELLING_SIZE = 24;

/** No _FLOAT, and no point half way between two, has this many significant digits. */
export const DIGIT_CAPACITY = 11600;
/** Holds the digits of the one number that is being read or written. It can be read 32 bytes past its end. */
export const digitBuffer = memory.data(DIGIT_CAPACITY + 32, 8);

/** The characters of a number below 10^8. Each step splits every group in two, all in one register. */
export function eightDigits(value: u32): u64 {
  const upper = (<u64>value * 109951163) >> 40;
  const fours = upper | ((value - upper * 10000) << 32);
  const hundreds = ((fours * 5243) >> 19) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - hundreds * 100) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - tens * 10) << 8) | EIGHT_ZEROS;
}

/** Writes the digits so that they stop at `end`, and returns where they start. Zero has one digit. */
export function spellBefore(end: usize, value: u64): usize {
  const isZero = !value;
  while (value >= 100000000) {
    const rest = value / 100000000;
    end -= 8;
    store<u64>(end, inline.always(eightDigits(<u32>(value - rest * 100000000))));
    value = rest;
  }
  const first = inline.always(eightDigits(<u32>value));
  store<u64>(end - 8, first);
  return isZero ? end - 1 : end - 8 + <usize>(ctz(first ^ EIGHT_ZEROS) >> 3);
}

/** Writes a byte, and returns where the next goes. */
export function put(target: usize, byte: i32): usize {
  store<u8>(target, byte);
  return target + 1;
}

/** Writes the likes of E+05, with at least `width` digits, and returns its end. */
export function putExponent(target: usize, letter: i32, exponent: i32, width: i32): usize {
  const digits = inline.always(eightDigits(abs(exponent)));
  const count = max(8 - <i32>(ctz(digits ^ EIGHT_ZEROS) >> 3), width);
  target = put(put(target, letter), exponent < 0 ? MINUS : PLUS);
  store<u64>(target, digits >> (64 - (count << 3)));
  return target + count;
}
