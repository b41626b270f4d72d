// Unsigned 128-bit integers, held in a vector so that a function can return one.

export type Wide = v128;

export const TOP_BIT: u64 = 0x8000000000000000;

/** 1 if the last `normalizedProduct` was shifted left to bring its top bit up, else 0. */
export let productShift: i32 = 0;

export function wide(high: u64, low: u64): Wide {
  return i64x2.replace_lane(i64x2.splat(low), 1, high);
}

export function highWord(value: Wide): u64 {
  return i64x2.extract_lane(value, 1);
}

export function lowWord(value: Wide): u64 {
  return i64x2.extract_lane(value, 0);
}

/** The upper half of the 128-bit product. */
export function multiplyHigh(a: u64, b: u64): u64 {
  const first = (a >> 32) * <u32>b + ((<u64>(<u32>a) * <u32>b) >> 32);
  const second = (b >> 32) * <u32>a + <u32>first;
  return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
}

/**
 * Shifts right, and sets the lowest (sticky) bit if any bit is shifted out, which is all that rounding needs to know.
 */
export function shiftRightSticky(high: u64, low: u64, count: i32): Wide {
  if (!count) return wide(high, low);
  if (count < 64) return wide(high >> count, (high << (64 - count)) | (low >> count) | u64(low << (64 - count) != 0));
  if (count == 64) return wide(0, high | u64(low != 0));
  if (count < 128) return wide(0, (high >> (count - 64)) | u64((low | (high << (128 - count))) != 0));
  return wide(0, u64((high | low) != 0));
}

/** The 128 leading bits, truncated, of the product of two numbers whose top bits are set. */
export function normalizedProduct(a: Wide, b: Wide): Wide {
  const aHigh = highWord(a);
  const aLow = lowWord(a);
  const bHigh = highWord(b);
  const bLow = lowWord(b);
  let high = inline.always(multiplyHigh(aHigh, bHigh));
  let low = aHigh * bHigh;
  let rest: u64 = 0;
  if (bLow) {
    const part = inline.always(multiplyHigh(aHigh, bLow));
    rest = aHigh * bLow;
    low += part;
    high += u64(low < part);
  }
  if (aLow) {
    const partRest = aLow * bHigh;
    rest += partRest;
    const part = multiplyHigh(aLow, bHigh) + u64(rest < partRest);
    low += part;
    high += u64(low < part);
  }
  const shift = ~high >> 63;
  productShift = <i32>shift;
  return wide((high << shift) | ((low >> 63) & shift), (low << shift) | ((rest >> 63) & shift));
}
