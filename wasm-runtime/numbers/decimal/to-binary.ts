// The float nearest to the decimal number that was last scanned.
import { divideF80 } from "../float80/arithmetic";
import { f80ToF64, fromMagnitude, u64ToF80 } from "../float80/convert";
import { BIAS, F80, infinity, roundingStep, roundToF80, SIGN, zero } from "../float80/layout";
import { highWord, lowWord, multiplyHigh, normalizedProduct, productShift, shiftRightSticky, TOP_BIT } from "../wide";
import { wide } from "../wide";
import { compareWithHalfway, firstBig, multiplyAdd, setBig } from "./big";
import { binaryExponentOfPower, isNearHalf, powerOfTen, wholePowerOfTen } from "./powers";
import { HEAD_DIGITS, scannedCount, scannedDigits, scannedHead, scannedNegative, scannedPower } from "./scan";

/** Counts of digits before the point beyond which every _FLOAT is infinite, or zero. */
const MOST_WHOLE_DIGITS = 4933;
const FEWEST_WHOLE_DIGITS = -4951;

function compareAllDigits(twos: i32, whole: u64): i32 {
  setBig(firstBig, 0);
  for (let i = 0; i < scannedCount; i += 9) {
    const count = min(scannedCount - i, 9);
    multiplyAdd(firstBig, <u32>wholePowerOfTen(count), <u32>scannedDigits(i, i + count));
  }
  return compareWithHalfway(scannedPower, twos, whole);
}

/** Rounds to `precision` bits, or fewer below 2^leastExponent. The first 38 digits nearly always decide. */
function roundScanned(precision: i32, leastExponent: i32): F80 {
  if (!scannedCount) return zero(0);
  const sign = scannedNegative ? SIGN : 0;
  if (scannedCount + scannedPower > MOST_WHOLE_DIGITS) return infinity(sign);
  if (scannedCount + scannedPower < FEWEST_WHOLE_DIGITS) return zero(sign);

  let high = scannedHead;
  let low: u64 = 0;
  let exponent = 64;
  let power = scannedPower;
  if (scannedCount > HEAD_DIGITS) {
    const count = min(scannedCount, 2 * HEAD_DIGITS);
    const factor = wholePowerOfTen(count - HEAD_DIGITS);
    const tail = scannedDigits(HEAD_DIGITS, count);
    const sum = scannedHead * factor + tail;
    const carry = multiplyHigh(scannedHead, factor) + u64(sum < tail);
    high = carry ? carry : sum;
    low = carry ? sum : 0;
    exponent = carry ? 128 : 64;
    power += scannedCount - count;
  }
  const zeros = clz(high);
  const digits = wide((high << zeros) | ((low >> 1) >> (63 - zeros)), low << zeros);
  const product = normalizedProduct(digits, inline.always(powerOfTen(power)));
  exponent += binaryExponentOfPower(power) - <i32>zeros - productShift;

  const lastBit = max(exponent, leastExponent) - precision + 1;
  const scaled = inline.always(shiftRightSticky(highWord(product), lowWord(product), lastBit - exponent + 63));
  const whole = highWord(scaled);
  const fraction = isNearHalf(lowWord(scaled)) ? TOP_BIT + compareAllDigits(-lastBit, whole) : lowWord(scaled);
  const rounded = whole + roundingStep(whole, fraction);
  if (!rounded) return whole ? roundToF80(sign, BIAS + lastBit + 64, TOP_BIT, 0) : zero(sign);
  const shift = clz(rounded);
  return inline.always(roundToF80(sign, BIAS + lastBit + 63 - <i32>shift, rounded << shift, 0));
}

export function scannedF80(): F80 {
  if (<u32>-scannedPower > <u32>HEAD_DIGITS || scannedCount > HEAD_DIGITS) return roundScanned(64, 1 - BIAS);
  const digits = inline.always(fromMagnitude(scannedNegative && scannedHead ? SIGN : 0, scannedHead, 0));
  return scannedPower ? divideF80(digits, u64ToF80(wholePowerOfTen(-scannedPower))) : digits;
}

/** Whether the number is an integer below 2^53 divided by at most 10^places, both of which are exact as DOUBLEs. */
export function isShortFraction(places: i32): bool {
  return <u32>-scannedPower <= <u32>places && !(scannedHead >> 53);
}

/** One division of two exact values, so it is correctly rounded. */
export function shortFraction(): f64 {
  const digits = <f64>(scannedNegative ? -(<i64>scannedHead) : <i64>scannedHead);
  return scannedPower ? digits / <f64>(<i64>wholePowerOfTen(-scannedPower)) : digits;
}

export function scannedF64(): f64 {
  return isShortFraction(18) ? shortFraction() : f80ToF64(roundScanned(53, -1022));
}
