// Powers of ten to 128 bits, each computed when it is first needed. 10^n is the truncated product of 10^(n/2) and the
// rest. So an entry is never too large, falls short by less than one part in 2^113, and is exact from 10^0 to 10^55.
import { highWord, normalizedProduct, TOP_BIT, Wide, wide } from "../wide";

/** Large enough to read 38 digits at the size of the least _FLOAT denormal, and to print 19 digits of it. */
const LARGEST_POWER = 5000;
const table = memory.data((2 * LARGEST_POWER + 1) * 16, 16);

/** The powers up to this fit in the high word, so a 64-bit number times one is exact in 128 bits. */
export const LARGEST_SHORT_POWER = 27;

/** Whether a product's fraction is so near one half that the error in a tabled power could put it on the wrong side. */
export function isNearHalf(fraction: u64): bool {
  return TOP_BIT - fraction <= 1 << 20;
}

// @noinline
function computePower(power: i32): Wide {
  if (power == 0) return wide(TOP_BIT, 0);
  if (power == 1) return wide(0xa000000000000000, 0);
  if (power == -1) return wide(0xcccccccccccccccc, 0xcccccccccccccccc);
  return normalizedProduct(powerOfTen(power >> 1), powerOfTen(power - (power >> 1)));
}

/** The leading bits of 10^power. */
export function powerOfTen(power: i32): Wide {
  const entry = table + ((power + LARGEST_POWER) << 4);
  if (!load<u64>(entry, 8)) v128.store(entry, computePower(power));
  return v128.load(entry);
}

/** floor(log2 10^power) */
export function binaryExponentOfPower(power: i32): i32 {
  return <i32>((<i64>power * 14267572527) >> 32);
}

/** floor(log10 2^power) */
export function decimalExponentOfPower(power: i32): i32 {
  return <i32>((<i64>power * 1292913986) >> 32);
}

/** 10^power, up to 10^19. */
export function wholePowerOfTen(power: i32): u64 {
  return highWord(inline.always(powerOfTen(power))) >> (63 - binaryExponentOfPower(power));
}
