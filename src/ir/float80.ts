// 80-bit floats at compile time, for literals and constants. A value is an exact fraction, rounded after each step.

export interface Fraction {
  numerator: bigint;
  /** Always positive. */
  denominator: bigint;
}

const BIAS = 16383;
const LOWEST_SCALE = 1 - BIAS - 63;

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const bitLength = (value: bigint): number => (value === 0n ? 0 : magnitude(value).toString(2).length);

export function fraction(numerator: bigint, denominator = 1n): Fraction {
  return denominator < 0n ? { numerator: -numerator, denominator: -denominator } : { numerator, denominator };
}

function scaled({ numerator, denominator }: Fraction, base: bigint, exponent: number): Fraction {
  const factor = base ** BigInt(Math.abs(exponent));
  return exponent < 0 ? fraction(numerator, denominator * factor) : fraction(numerator * factor, denominator);
}

export function floor({ numerator, denominator }: Fraction): bigint {
  const quotient = numerator / denominator;
  return numerator % denominator < 0n ? quotient - 1n : quotient;
}

/** Halves go to the even neighbour. */
export function nearestInteger(value: Fraction): bigint {
  const below = floor(value);
  const twiceRest = 2n * (value.numerator - below * value.denominator);
  return twiceRest > value.denominator || (twiceRest === value.denominator && below % 2n !== 0n) ? below + 1n : below;
}

/** The nearest `significand * 2 ** scale` with a significand of at most `bits` bits. */
function roundToBits(value: Fraction, bits: number, lowestScale: number): { significand: bigint; scale: number } {
  let scale = Math.max(bitLength(value.numerator) - bitLength(value.denominator) - bits, lowestScale);
  while (bitLength(nearestInteger(scaled(value, 2n, -scale))) > bits) scale++;
  return { significand: nearestInteger(scaled(value, 2n, -scale)), scale };
}

export function roundToFloat80(value: Fraction): Fraction {
  const { significand, scale } = roundToBits(value, 64, LOWEST_SCALE);
  return scaled(fraction(significand), 2n, scale);
}

export function toNumber(value: Fraction, bits: 32 | 64 = 64): number {
  const { significand, scale } = bits === 32 ? roundToBits(value, 24, -149) : roundToBits(value, 53, -1074);
  const result = Number(significand) * 2 ** scale;
  return bits === 32 ? Math.fround(result) : result;
}

/** The number must be finite. */
export function fromNumber(value: number): Fraction {
  let scale = 0;
  for (; !Number.isInteger(value); scale--) value *= 2;
  return scaled(fraction(BigInt(value)), 2n, scale);
}

/** Reads `12.5`, `1E3` or `.5F-7`, exactly. */
export function fromDecimal(text: string): Fraction {
  const [mantissa, exponent = "0"] = text.split(/[DEF]/);
  const [whole, decimals = ""] = mantissa.split(".");
  // Anything past this is zero or infinite in every type, and would take long to work out.
  const limit = 5000 + mantissa.length;
  const power = Math.max(-limit, Math.min(limit, (Number(exponent) || 0) - decimals.length));
  return scaled(fraction(BigInt(whole + decimals)), 10n, power);
}

/** The value to so many significant digits, and the power of ten of the first. */
export function roundToDigits(value: Fraction, digits: number): { rounded: Fraction; exponent: number } {
  if (value.numerator === 0n) return { rounded: value, exponent: 0 };
  const digitsAt = (exponent: number): bigint => nearestInteger(scaled(value, 10n, digits - 1 - exponent));
  let exponent = magnitude(value.numerator).toString().length - value.denominator.toString().length - 1;
  while (magnitude(digitsAt(exponent)) >= 10n ** BigInt(digits)) exponent++;
  return { rounded: scaled(fraction(digitsAt(exponent)), 10n, exponent + 1 - digits), exponent };
}

export const negate = (value: Fraction): Fraction => fraction(-value.numerator, value.denominator);

export function compareFractions(a: Fraction, b: Fraction): number {
  return Math.sign(Number(a.numerator * b.denominator - b.numerator * a.denominator));
}

export type Arithmetic = "add" | "subtract" | "multiply" | "divide";

/** One step of 80-bit arithmetic. The divisor must not be zero. */
export function calculate(operation: Arithmetic, a: Fraction, b: Fraction): Fraction {
  const [left, right] = [a.numerator * b.denominator, b.numerator * a.denominator];
  if (operation === "divide") return roundToFloat80(fraction(left, right));
  const numerator = { add: left + right, subtract: left - right, multiply: a.numerator * b.numerator }[operation];
  return roundToFloat80(fraction(numerator, a.denominator * b.denominator));
}

/** The sixteen bytes of the runtime's representation. */
export function encodeFloat80(value: Fraction): Uint8Array {
  const { significand, scale } = roundToBits(value, 64, LOWEST_SCALE);
  const exponent = bitLength(significand) < 64 ? 0 : Math.min(scale + 63 + BIAS, 0x7fff);
  const view = new DataView(new ArrayBuffer(16));
  view.setBigUint64(0, exponent === 0x7fff ? 1n << 63n : magnitude(significand), true);
  view.setUint16(8, exponent | (value.numerator < 0n ? 0x8000 : 0), true);
  return new Uint8Array(view.buffer);
}
