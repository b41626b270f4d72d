// The functions that a CONST may call.

import {
  floor,
  type Fraction,
  fraction,
  fromDecimal,
  fromNumber,
  nearestInteger,
  negate,
  toNumber,
  calculate,
} from "../../ir/float80.ts";
import { colorInMode, packColor, trueColorOf } from "./color-functions.ts";
import { type Constant, floatingConstant, isString, wholeConstant } from "./values.ts";

/** Works out a function of constants. It returns undefined for arguments that the function cannot take. */
type ConstantFunction = (args: Constant[]) => Constant | undefined;

const PI = floatingConstant(fromDecimal("3.14159265358979323846264338")).value;

function numeric(counts: number[], compute: (...values: Fraction[]) => Constant | undefined): ConstantFunction {
  return (args) => {
    const values = args.flatMap((arg) => (isString(arg) ? [] : [arg.value]));
    return values.length === args.length && counts.includes(args.length) ? compute(...values) : undefined;
  };
}

export function finiteConstant(value: number): Constant | undefined {
  return Number.isFinite(value) ? floatingConstant(fromNumber(value)) : undefined;
}

const real = (compute: (x: number) => number): ConstantFunction =>
  numeric([1], (x) => finiteConstant(compute(toNumber(x))));
const whole = (compute: (x: Fraction) => bigint): ConstantFunction => numeric([1], (x) => wholeConstant(compute(x)));
const ceiling = (x: Fraction): bigint => -floor(negate(x));
const channel = (shift: bigint): ConstantFunction => whole((color) => (nearestInteger(color) >> shift) & 255n);

const ofWholes = (counts: number[], compute: (values: number[]) => number | undefined): ConstantFunction =>
  numeric(counts, (...given) => {
    const result = compute(given.map((value) => Number(nearestInteger(value))));
    return result === undefined ? undefined : wholeConstant(BigInt(result));
  });
const channelInMode = (shift: number): ConstantFunction =>
  ofWholes([2], ([color, mode]) => {
    const shown = trueColorOf(color, mode);
    return shown && (shown >>> shift) & 255;
  });

export const CONSTANT_FUNCTIONS: Record<string, ConstantFunction> = {
  _PI: numeric([0, 1], (times = fraction(1n)) => floatingConstant(calculate("multiply", PI, times))),
  SIN: real(Math.sin),
  COS: real(Math.cos),
  TAN: real(Math.tan),
  ATN: real(Math.atan),
  EXP: real(Math.exp),
  LOG: real(Math.log),
  SQR: real(Math.sqrt),
  _ASIN: real(Math.asin),
  _ACOS: real(Math.acos),
  _SEC: real((x) => 1 / Math.cos(x)),
  _CSC: real((x) => 1 / Math.sin(x)),
  _COT: real((x) => 1 / Math.tan(x)),
  _SECH: real((x) => 1 / Math.cosh(x)),
  _CSCH: real((x) => 1 / Math.sinh(x)),
  _COTH: real((x) => 1 / Math.tanh(x)),
  _ARCSEC: real((x) => Math.acos(1 / x)),
  _ARCCSC: real((x) => Math.asin(1 / x)),
  _ARCCOT: real((x) => Math.PI / 2 - Math.atan(x)),
  _D2R: real((x) => (x * Math.PI) / 180),
  _R2D: real((x) => (x * 180) / Math.PI),
  _D2G: real((x) => x / 0.9),
  _G2D: real((x) => x * 0.9),
  _R2G: real((x) => (x * 200) / Math.PI),
  _G2R: real((x) => (x * Math.PI) / 200),
  ABS: numeric([1], (x) => floatingConstant(x.numerator < 0n ? negate(x) : x)),
  SGN: whole((x) => BigInt(Math.sign(Number(x.numerator)))),
  INT: whole(floor),
  FIX: whole((x) => x.numerator / x.denominator),
  _CEIL: whole(ceiling),
  _ROUND: whole(nearestInteger),
  _RGB32: ofWholes([1, 2, 3, 4], packColor),
  _RGBA32: ofWholes([4], packColor),
  _RGB: ofWholes([4], (values) => colorInMode(values.slice(0, 3), values[3])),
  _RGBA: ofWholes([5], (values) => colorInMode(values.slice(0, 4), values[4])),
  _ALPHA: channelInMode(24),
  _RED: channelInMode(16),
  _GREEN: channelInMode(8),
  _BLUE: channelInMode(0),
  _ALPHA32: channel(24n),
  _RED32: channel(16n),
  _GREEN32: channel(8n),
  _BLUE32: channel(0n),
  CHR$: numeric([1], (x) => {
    const code = Number(nearestInteger(x));
    return code >= 0 && code <= 255 ? { text: String.fromCharCode(code) } : undefined;
  }),
  ASC([text, position = wholeConstant(1n), ...others]) {
    if (!text || !isString(text) || isString(position) || others.length > 0) return undefined;
    const code = text.text.charCodeAt(Number(nearestInteger(position.value)) - 1);
    return Number.isNaN(code) ? undefined : wholeConstant(BigInt(code));
  },
};
