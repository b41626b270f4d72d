// Whole numbers as text: STR$, _TOSTR$, HEX$, OCT$ and _BIN$.
import { digitOfValue, MINUS } from "../../base/characters";
import { SPACE, Str, view } from "../../base/view";
import { allocateScratch } from "../../memory/scratch";
import { EIGHT_ZEROS, eightDigits, spellBefore, SPELLING_SIZE } from "../decimal/digits";

/** Up to seven digits and a sign fit one word, and so need one store. */
function shortText(sign: i32, magnitude: u32): Str {
  const start = inline.always(allocateScratch(8));
  const digits = inline.always(eightDigits(magnitude));
  const signs = i32(sign != 0);
  const length = 8 - <i32>(ctz((digits ^ EIGHT_ZEROS) | ((<u64>1) << 56)) >> 3) + signs;
  const text = digits >> ((8 - length) << 3);
  store<u64>(start, signs ? (text & ~255) | sign : text);
  return view(start, length);
}

/** `sign` is the character before the digits, or 0 for none. */
export function integerText(sign: i32, magnitude: u64): Str {
  if (magnitude < 10000000) return shortText(sign, <u32>magnitude);
  const end = allocateScratch(SPELLING_SIZE) + SPELLING_SIZE;
  let start = spellBefore(end, magnitude);
  if (sign) store<u8>(--start, sign);
  return view(start, <i32>(end - start));
}

export function strI64(value: i64): Str {
  return integerText(value < 0 ? MINUS : SPACE, abs(value));
}

export function strU64(value: u64): Str {
  return integerText(SPACE, value);
}

export function toStrI64(value: i64): Str {
  return integerText(value < 0 ? MINUS : 0, abs(value));
}

export function toStrU64(value: u64): Str {
  return integerText(0, value);
}

/** A negative value shows `negativeBits` bits if it fits in them, and else the first of 16, 32 and 64 that holds it. */
export function radixText(value: i64, bitsPerDigit: i32, negativeBits: i32): Str {
  let bits = 64 - <i32>clz(value | 1);
  if (value < 0) {
    const needed = 65 - <i32>clz(~value);
    bits = bitsPerDigit == 4 ? (negativeBits + 3) & ~3 : negativeBits;
    if (needed > bits) bits = needed <= 16 ? 16 : needed <= 32 ? 32 : 64;
  }
  let rest = (<u64>value) & (u64.MAX_VALUE >> (64 - bits));
  const length = (bits + bitsPerDigit - 1) / bitsPerDigit;
  const start = allocateScratch(length);
  for (let i = length - 1; i >= 0; i--, rest >>= bitsPerDigit) {
    const digit = (<i32>rest) & ((1 << bitsPerDigit) - 1);
    store<u8>(start + i, digitOfValue(digit));
  }
  return view(start, length);
}
