// Unsigned big integers, for the rare conversions that 128 bits cannot settle.
//
//   | count of limbs | 32-bit limbs, the lowest first and the last not zero |

export type Big = usize;

/** Room for the 11,600 decimal digits that can matter to a _FLOAT. */
export const BIG_SIZE = 5120;

export const firstBig: Big = memory.data(BIG_SIZE, 4);
const secondBig: Big = memory.data(BIG_SIZE, 4);

export function limbCount(big: Big): i32 {
  return load<i32>(big);
}

export function limbAt(big: Big, index: i32): u64 {
  return <u32>index < <u32>limbCount(big) ? load<u32>(big + (index << 2), 4) : 0;
}

/** Sets a limb. An index one past the last makes the number a limb longer. */
export function setLimb(big: Big, index: i32, limb: u64): void {
  store<u32>(big + (index << 2), <u32>limb, 4);
  if (index == limbCount(big)) store<i32>(big, index + 1);
}

export function setBig(big: Big, value: u64): void {
  store<i32>(big, value >> 32 ? 2 : i32(value != 0));
  store<u64>(big, value, 4);
}

export function multiplyAdd(big: Big, factor: u32, addend: u32): void {
  const count = limbCount(big);
  let carry: u64 = addend;
  for (let at = big + 4, end = at + (count << 2); at < end; at += 4) {
    carry += <u64>load<u32>(at) * factor;
    store<u32>(at, <u32>carry);
    carry >>= 32;
  }
  if (carry) setLimb(big, count, carry);
}

/** Divides in place, and returns the remainder. */
export function divideBig(big: Big, divisor: u32): u32 {
  const count = limbCount(big);
  let remainder: u64 = 0;
  for (let at = big + (count << 2); at > big; at -= 4) {
    const dividend = (remainder << 32) | load<u32>(at);
    const quotient = dividend / divisor;
    store<u32>(at, <u32>quotient);
    remainder = dividend - quotient * divisor;
  }
  if (count && !limbAt(big, count - 1)) store<i32>(big, count - 1);
  return <u32>remainder;
}

export function multiplyByPowerOfFive(big: Big, power: i32): void {
  while (power > 0) {
    let factor: u32 = 1;
    for (let i = 0; i < 13 && power > 0; i++, power--) factor *= 5;
    multiplyAdd(big, factor, 0);
  }
}

export function multiplyByPowerOfTwo(big: Big, power: i32): void {
  multiplyAdd(big, 1 << (power & 31), 0);
  const limbs = power >> 5;
  if (!limbs || !limbCount(big)) return;
  memory.copy(big + 4 + (limbs << 2), big + 4, limbCount(big) << 2);
  memory.fill(big + 4, 0, limbs << 2);
  store<i32>(big, limbCount(big) + limbs);
}

/** The sign of firstBig * 10^tens * 2^twos - (whole + 1/2). Changes firstBig. */
export function compareWithHalfway(tens: i32, twos: i32, whole: u64): i32 {
  setBig(secondBig, whole);
  multiplyAdd(secondBig, 2, 1);
  twos += tens + 1;
  multiplyByPowerOfFive(tens > 0 ? firstBig : secondBig, abs(tens));
  multiplyByPowerOfTwo(twos > 0 ? firstBig : secondBig, abs(twos));
  for (let i = max(limbCount(firstBig), limbCount(secondBig)) - 1; i >= 0; i--) {
    const difference = <i64>(limbAt(firstBig, i) - limbAt(secondBig, i));
    if (difference) return difference > 0 ? 1 : -1;
  }
  return 0;
}
