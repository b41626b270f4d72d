// VAL, and the numeric fields of READ, INPUT and INPUT #.
import { AMPERSAND, isDigit, ZERO } from "../../base/characters";
import { byteAt, lengthOf, startOf, Str } from "../../base/view";
import { isAmong } from "../../strings/pieces";
import { cutScannedDigits, scannedCount, scannedDigit, scannedHead, scannedNegative } from "../decimal/scan";
import { scannedPower, scannedRadixBits, scannedTooWide, scanNumber, scanShort, skipBlanks } from "../decimal/scan";
import { isShortFraction, scannedF64, scannedF80, shortFraction } from "../decimal/to-binary";
import { f64ToF80, f80ToF32, f80ToF64, i64ToF80, u64ToF80 } from "../float80/convert";
import { absF80, F80 } from "../float80/layout";
import { LARGEST_SINGLE, overflow, roundF64, roundF80, truncateF80 } from "../rounding";
import { TOP_BIT } from "../wide";

/** QB64-PE reads a field as a DOUBLE, from this many digits, whatever the variable's type. */
const FIELD_DIGITS = 17;

/** Whether the last `wholePart` fitted in 64 bits. */
let wholePartFits = false;

function radixValue(): u64 {
  return scannedTooWide ? overflow() : scannedHead;
}

/** The magnitude of the digits before the point, or the largest u64 if that is more. */
function wholePart(): u64 {
  let value: u64 = 0;
  wholePartFits = false;
  for (let i = 0; scannedCount && i < scannedCount + scannedPower; i++) {
    const digit = scannedDigit(i);
    if (value > u64.MAX_VALUE / 10 || value * 10 + digit < value * 10) return u64.MAX_VALUE;
    value = value * 10 + digit;
  }
  wholePartFits = true;
  return value;
}

function scannedValue(): F80 {
  return scannedRadixBits ? u64ToF80(radixValue()) : scannedF80();
}

/** Tries `scanShort` first. It leaves `digitBuffer` unfilled, which only the conversions to integers need. */
function scanForFloat(text: Str): void {
  if (!scanShort(text)) scanNumber(text, true);
}

export function valF80(text: Str): F80 {
  // A fast path for one digit, since programs take numbers apart with VAL(MID$(n$, i, 1)).
  if (lengthOf(text) == 1 && isDigit(byteAt(text, 0))) return u64ToF80(byteAt(text, 0) - ZERO);
  scanForFloat(text);
  return scannedValue();
}

export function valF64(text: Str): f64 {
  scanForFloat(text);
  // With four places or fewer, no value is so near a tie that rounding it to 64 bits first could matter.
  return !scannedRadixBits && isShortFraction(4) ? shortFraction() : f80ToF64(scannedValue());
}

export function valF32(text: Str): f32 {
  scanForFloat(text);
  // With eight places or fewer, no value is so near a tie that rounding it to a DOUBLE first could matter.
  const isShort = !scannedRadixBits && isShortFraction(8) && !(scannedHead >> 52);
  return isShort ? <f32>shortFraction() : f80ToF32(scannedValue());
}

/** VAL as an _INTEGER64. It drops any fraction, and clamps to the type's range. */
export function valI64(text: Str): i64 {
  scanNumber(text, true);
  if (scannedRadixBits) return radixValue();
  return scannedNegative ? -min(truncatedMagnitude(), TOP_BIT) : min(truncatedMagnitude(), TOP_BIT - 1);
}

/** As in QB64-PE, the minus of a whole number is ignored, and any other negative number wraps around. */
export function valU64(text: Str): u64 {
  scanNumber(text, true);
  if (scannedRadixBits) return radixValue();
  return scannedNegative && scannedPower ? -min(truncatedMagnitude(), TOP_BIT) : truncatedMagnitude();
}

/** The magnitude of the scanned number, without its fraction. The number is first rounded to a _FLOAT. */
function truncatedMagnitude(): u64 {
  const whole = wholePart();
  return scannedPower >= 0 || whole == u64.MAX_VALUE ? whole : roundF80(truncateF80(absF80(scannedF80())));
}

function isTypeSuffix(byte: i32): bool {
  return isAmong(byte, ascii("!#$%&`~"));
}

/** Whether READ takes the text as a number. The other functions here read as much of any text as they can. */
export function isNumberField(text: Str): bool {
  const end = startOf(text) + lengthOf(text);
  const start = skipBlanks(startOf(text), end);
  let at = scanNumber(text, false);
  if (at == start && at < end && load<u8>(at) == AMPERSAND) return false;
  while (at < end && isTypeSuffix(load<u8>(at))) at++;
  return skipBlanks(at, end) == end;
}

function decimalField(): f64 {
  cutScannedDigits(FIELD_DIGITS);
  const value = scannedF64();
  // Adding zero drops the sign of a number too small to hold.
  return isFinite(value) ? value + 0 : overflow();
}

export function fieldToF64(text: Str): f64 {
  scanNumber(text, false);
  return scannedRadixBits ? <f64>(<i64>radixValue()) : decimalField();
}

export function fieldToF32(text: Str): f32 {
  const value = fieldToF64(text);
  return abs(value) <= LARGEST_SINGLE ? <f32>value : <f32>overflow();
}

export function fieldToF80(text: Str): F80 {
  scanNumber(text, false);
  return scannedRadixBits ? i64ToF80(radixValue()) : f64ToF80(decimalField());
}

/** 64-bit fields keep every digit, and round halves away from zero. */
function wideIntegerField(signed: bool): i64 {
  const whole = wholePart();
  const magnitude = whole + u64(scannedDigit(scannedCount + scannedPower) >= 5);
  const limit = signed ? TOP_BIT - u64(!scannedNegative) : scannedNegative ? 0 : u64.MAX_VALUE;
  if (!wholePartFits || magnitude < whole || magnitude > limit) return overflow();
  return scannedNegative ? -magnitude : magnitude;
}

export function fieldToInteger(text: Str, bits: i32, signed: bool): i64 {
  scanNumber(text, false);
  const spare = 64 - bits;
  if (scannedRadixBits) {
    // These digits are the variable's bits, so &HFFFF is an INTEGER's -1.
    const pattern = radixValue();
    if (<i32>clz(pattern) < spare) return overflow();
    return signed ? (<i64>(pattern << spare)) >> spare : pattern;
  }
  if (!spare) return wideIntegerField(signed);
  const number = decimalField();
  const value = roundF64(number);
  const kept = signed ? (value << spare) >> spare : (value << spare) >>> spare;
  return kept == value && abs(number) < <f64>TOP_BIT ? value : overflow();
}
