// Type suffixes, and the value and type of a number as it is written.

import { constant, floatConstant, wrapInteger } from "../../ir/tree/build.ts";
import { bitLength, type Fraction, fraction, fromDecimal, nearestInteger, negate } from "../../ir/float80.ts";
import {
  DOUBLE,
  FLOAT,
  type FloatType,
  integer,
  type IntegerType,
  type NumberType,
  SINGLE,
  STRING,
  type Type,
  UINTEGER64,
  valueTypeOf,
} from "../../ir/types.ts";
import type { Context, Value } from "../context.ts";

export interface NumberLiteral {
  type: NumberType;
  value: Fraction;
}

type Written = { text: string; suffix: string; at: number };

const FLOAT_MARKS: Record<string, FloatType> = {
  "!": SINGLE,
  E: SINGLE,
  "#": DOUBLE,
  D: DOUBLE,
  "##": FLOAT,
  F: FLOAT,
};
const INTEGER_BITS: Record<string, number> = { "%%": 8, "%": 16, "&": 32, "&&": 64, "%&": 64 };
/** The suffixes that hold no size. */
const SUFFIX_TYPES = new Map<string, Type>([
  ...Object.entries({ ...FLOAT_MARKS, $: STRING }),
  ...Object.entries(INTEGER_BITS).flatMap(([mark, bits]) =>
    ["", "~"].map((sign): [string, Type] => [sign + mark, integer(bits, !sign, mark === "%&" ? "offset" : "plain")]),
  ),
]);

export function typeOfSuffix(context: Context, { suffix, at }: { suffix: string; at: number }): Type {
  const type = SUFFIX_TYPES.get(suffix);
  if (type) return type;
  const signed = !suffix.startsWith("~");
  const mark = suffix.slice(signed ? 0 : 1);
  const size = Number(mark.slice(1) || 1);
  if (size < 1 || size > (mark[0] === "$" ? 2 ** 30 : 64))
    context.fail({ at }, "bad-number", `The size in the suffix ${suffix} is out of range.`);
  return mark[0] === "$" ? { kind: "fixedString", length: size } : integer(size, signed, "bit");
}

const fits = (value: bigint, { bits, signed }: IntegerType): boolean => wrapInteger(value, bits, signed) === value;
const SIGNED_TYPES = [16, 32, 64].map((bits) => integer(bits, true));

/**
 * Reads a hexadecimal, octal or binary number into the smallest type that has its bits, so `&HFFFF` is the INTEGER -1.
 */
function readRadix(context: Context, written: Written): NumberLiteral {
  const prefix = { H: "0x", O: "0o", B: "0b" }[written.text[1]];
  const bits = BigInt(`${prefix}0${written.text.slice(2)}`);
  const type = written.suffix
    ? (typeOfSuffix(context, written) as NumberType)
    : SIGNED_TYPES.find((each) => bitLength(bits) <= each.bits);
  if (!type || (type.kind === "integer" && bitLength(bits) > type.bits))
    context.fail(written, "bad-number", "This number is too large for its type.");
  return { type, value: fraction(type.kind === "integer" ? wrapInteger(bits, type.bits, type.signed) : bits) };
}

/** A number with a point is of the smallest type that keeps its digits. */
function impliedFloatType(text: string): FloatType {
  const digits = text.replace(/0+$/, "").replace(".", "").replace(/^0+/, "").length;
  if (digits <= 7 && !/\.0{38}/.test(text)) return SINGLE;
  return digits <= 16 ? DOUBLE : FLOAT;
}

export function readNumber(context: Context, written: Written, negative = false): NumberLiteral {
  const { text, suffix } = written;
  // Most numbers are small and whole, and exact arithmetic is slow.
  if (!suffix && /^\d{1,4}$/.test(text))
    return { type: SIGNED_TYPES[0], value: fraction(BigInt(negative ? -Number(text) : Number(text))) };
  if (suffix.endsWith("%&"))
    context.fail(written, "bad-number", "A number cannot have the suffix of an _OFFSET.", { hint: "Use && instead." });
  const sign = (value: Fraction): Fraction => (negative ? negate(value) : value);
  if (text.startsWith("&")) {
    const { type, value } = readRadix(context, written);
    return { type, value: sign(value) };
  }
  const value = sign(fromDecimal(text));
  const floatType = FLOAT_MARKS[suffix] ?? FLOAT_MARKS[/[DEF]/.exec(text)?.[0] ?? ""];
  if (floatType) return { type: floatType, value };
  if (!suffix && text.includes(".")) return { type: impliedFloatType(text), value };

  const whole = nearestInteger(value);
  if (!suffix) return { type: [...SIGNED_TYPES, UINTEGER64].find((type) => fits(whole, type)) ?? FLOAT, value };
  return { type: typeOfSuffix(context, written) as IntegerType, value: fraction(whole) };
}

/** QB64-PE hands literals to C++ as they are written, so a SINGLE is computed as a double, and 5~& as an int. */
export function literalValue({ type, value }: NumberLiteral, at: number): Value {
  if (type.kind === "float") return { type, expression: floatConstant(value, type.bits === 80 ? "f80" : "f64"), at };
  const whole = value.denominator === 1n ? value.numerator : nearestInteger(value);
  const computedAs = type.bits > 32 ? valueTypeOf(type) : fits(whole, SIGNED_TYPES[1]) ? "i32" : "i64";
  return { type, expression: constant(whole, computedAs), at };
}
