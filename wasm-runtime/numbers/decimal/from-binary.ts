// The exactly rounded decimal digits of a float. Every function here takes a finite value other than zero,
// and ignores its sign.
import { ZERO } from "../../base/characters";
import { Str, view } from "../../base/view";
import { binaryExponent, F80, leadingBits, roundingStep } from "../float80/layout";
import { highWord, lowWord, multiplyHigh, normalizedProduct, productShift, shiftRightSticky } from "../wide";
import { TOP_BIT, wide } from "../wide";
import { compareWithHalfway, divideBig, firstBig, limbCount, multiplyByPowerOfFive, multiplyByPowerOfTwo } from "./big";
import { setBig } from "./big";
import { DIGIT_CAPACITY, digitBuffer, eightDigits } from "./digits";
import { binaryExponentOfPower, decimalExponentOfPower, isNearHalf, LARGEST_SHORT_POWER, powerOfTen } from "./powers";

/** The most digits that `roundScaled` can give. */
export const MOST_SHORT_DIGITS = 19;

/** floor(log10 value) */
export function decimalExponent(value: F80): i32 {
  const exponent = binaryExponent(value);
  const above = decimalExponentOfPower(exponent) + 1;
  if (binaryExponentOfPower(above) > exponent) return above - 1;
  const power = inline.always(powerOfTen(above));
  return leadingBits(value) >= highWord(power) + u64(lowWord(power) != 0) ? above : above - 1;
}

/** value * 10^power, which must be below 10^19, to the nearest whole number. Ties go up, or else to even. */
export function roundScaled(value: F80, power: i32, tiesUp: bool): u64 {
  const bits = leadingBits(value);
  const exponent = binaryExponent(value);
  // The product's top 63 bits are less than two units too small, so they settle the rounding unless it is near a tie.
  const estimate = inline.always(multiplyHigh(bits, highWord(inline.always(powerOfTen(power))))) >> 1;
  const places = 61 - exponent - binaryExponentOfPower(power);
  if (<u32>(places - 1) < 63) {
    const rounded = estimate + ((<u64>1) << (places - 1));
    if (((rounded + 2) & (((<u64>1) << places) - 1)) > 2) return rounded >> places;
  }
  return roundScaledExactly(bits, exponent, power, tiesUp);
}

// @noinline
function roundScaledExactly(bits: u64, exponent: i32, power: i32, tiesUp: bool): u64 {
  const product = normalizedProduct(wide(bits, 0), powerOfTen(power));
  const shift = 62 + productShift - exponent - binaryExponentOfPower(power);
  const scaled = shiftRightSticky(highWord(product), lowWord(product), shift);
  const whole = highWord(scaled);
  let fraction = lowWord(scaled);
  if (isNearHalf(fraction) && <u32>power > <u32>LARGEST_SHORT_POWER) {
    setBig(firstBig, bits);
    fraction = TOP_BIT + compareWithHalfway(power, exponent - 63, whole);
  }
  return whole + roundingStep(whole | u64(tiesUp), fraction);
}

/** Every digit of the value, as a view of `digitBuffer` that starts with its first digit and has room before it. */
export function allDigits(value: F80): Str {
  const zeros = ctz(leadingBits(value));
  const twos = binaryExponent(value) - 63 + <i32>zeros;
  setBig(firstBig, leadingBits(value) >> zeros);
  if (twos > 0) multiplyByPowerOfTwo(firstBig, twos);
  else multiplyByPowerOfFive(firstBig, -twos);
  const end = digitBuffer + DIGIT_CAPACITY;
  let start = end;
  while (limbCount(firstBig)) {
    start -= 8;
    store<u64>(start, eightDigits(divideBig(firstBig, 100000000)));
  }
  while (load<u8>(start) == ZERO) start++;
  return view(start, <i32>(end - start));
}
