// Floats as exact fractions of BigInts: what the number tests hold the runtime to.
// A fraction is [numerator, positive denominator], and a _FLOAT is its 80 bits.
import fc from "fast-check";

export const SIGN = 1n << 79n;
export const INFINITY = 0x7fff8000000000000000n;
export const INVALID = 0xffffc000000000000000n;
export const ONE = 0x3fff8000000000000000n;

export const absolute = (n) => (n < 0n ? -n : n);
const bitLength = (n) => n.toString(2).length;

export function times([top, bottom], base, power) {
  return power >= 0 ? [top * base ** BigInt(power), bottom] : [top, bottom * base ** BigInt(-power)];
}

export function fractionOf(bits) {
  const significand = BigInt.asUintN(64, bits);
  const exponent = Math.max(Number((bits >> 64n) & 0x7fffn), 1);
  return times([bits & SIGN ? -significand : significand, 1n], 2n, exponent - 16383 - 63);
}

/** The nearest whole number to the magnitude. */
export function rounded([top, bottom], tiesUp = false) {
  const whole = absolute(top) / bottom;
  const excess = 2n * (absolute(top) % bottom) - bottom;
  return excess > 0n || (excess === 0n && (tiesUp || whole & 1n)) ? whole + 1n : whole;
}

function isBelowOne([top, bottom]) {
  return absolute(top) < bottom;
}

function binaryExponent(fraction) {
  const estimate = bitLength(absolute(fraction[0])) - bitLength(fraction[1]);
  return isBelowOne(times(fraction, 2n, -estimate)) ? estimate - 1 : estimate;
}

export function decimalExponent(fraction) {
  const estimate = Math.floor(binaryExponent(fraction) * Math.log10(2)) + 1;
  return isBelowOne(times(fraction, 10n, -estimate)) ? estimate - 1 : estimate;
}

/** The nearest value with that precision and largest exponent, as a _FLOAT. */
export function nearestFloat(fraction, precision = 64, largestExponent = 16383) {
  const sign = fraction[0] < 0n ? SIGN : 0n;
  if (!fraction[0]) return 0n;
  const lastBit = Math.max(binaryExponent(fraction), 1 - largestExponent) - precision + 1;
  const whole = rounded(times(fraction, 2n, -lastBit));
  if (!whole) return sign;
  const exponent = lastBit + bitLength(whole) - 1;
  if (exponent > largestExponent) return sign | INFINITY;
  if (exponent < -16382) return sign | whole;
  return sign | (BigInt(exponent + 16383) << 64n) | ((whole << 64n) >> BigInt(bitLength(whole)));
}

export const nearestDouble = (fraction) => nearestFloat(fraction, 53, 1023);
export const nearestSingle = (fraction) => nearestFloat(fraction, 24, 127);

/** A JavaScript number as a _FLOAT. */
export function floatOf(number) {
  const sign = number < 0 || Object.is(number, -0) ? SIGN : 0n;
  if (!Number.isFinite(number)) return sign | INFINITY;
  let places = 0;
  for (; !Number.isInteger(number); places++) number *= 2;
  return sign | nearestFloat(times([BigInt(number), 1n], 2n, -places));
}

const bytes = fc.uint8Array({ minLength: 8, maxLength: 8 }).map((array) => Buffer.from(array).readBigUInt64LE());
/** Runs of zeros and ones at the end make ties and carries common. */
const significands = fc
  .tuple(bytes, fc.oneof(fc.constant(0), fc.nat(63)), fc.boolean())
  .map(([bits, run, ones]) => (ones ? bits | ((1n << BigInt(run)) - 1n) : (bits >> BigInt(run)) << BigInt(run)));

/** _FLOATs other than zero, with biased exponents in that range. */
export function floatsBetween(min, max) {
  return fc.tuple(fc.boolean(), fc.integer({ min, max }), significands).map(([negative, exponent, bits]) => {
    const significand = exponent > 0 ? bits | (1n << 63n) : bits >> BigInt(1 - exponent) || 1n;
    return (negative ? SIGN : 0n) | (BigInt(Math.max(exponent, 0)) << 64n) | significand;
  });
}

export const everydayFloats = floatsBetween(16383 - 40, 16383 + 70);
export const floats = fc.oneof(
  everydayFloats,
  floatsBetween(1, 32766),
  floatsBetween(-62, 64),
  floatsBetween(32700, 32766),
);

export const doubles = fc
  .oneof(
    bytes.map((bits) => new Float64Array(new BigUint64Array([bits]).buffer)[0]),
    fc.tuple(fc.integer(), fc.integer({ min: -22, max: 12 })).map(([digits, power]) => Number(`${digits}e${power}`)),
    fc.tuple(fc.integer(), fc.nat(20)).map(([whole, places]) => whole / 2 ** places),
    fc.double(),
  )
  .filter((number) => Number.isFinite(number) && number !== 0);

export const singles = doubles.map(Math.fround).filter((number) => Number.isFinite(number) && number !== 0);
