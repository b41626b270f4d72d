// Values that are known at compile time. CONST has arithmetic of its own in QB64-PE: 64-bit integers and _FLOAT.

import { text, wrapInteger } from "../../ir/tree/build.ts";
import { fraction, type Fraction, nearestInteger, roundToDigits, roundToFloat80 } from "../../ir/float80.ts";
import { DOUBLE, FLOAT, INTEGER64, isText, type NumberType, STRING, UINTEGER64 } from "../../ir/types.ts";
import type { Name } from "../../syntax/tree.ts";
import type { Context, Value } from "../context.ts";
import { literalValue, type NumberLiteral, typeOfSuffix } from "../expressions/literals.ts";

export type Constant = NumberLiteral | { text: string };

export const isString = (constant: Constant): constant is { text: string } => "text" in constant;

export function wholeConstant(value: bigint, unsigned = false): NumberLiteral {
  return { type: unsigned ? UINTEGER64 : INTEGER64, value: fraction(wrapInteger(value, 64, !unsigned)) };
}

export const floatingConstant = (value: Fraction): NumberLiteral => ({ type: FLOAT, value: roundToFloat80(value) });

/** QB64-PE writes a result out to 19 digits and reads it back, so `4 / 2` is an integer and `1 / 2` a DOUBLE. */
export function asReadBack(constant: Constant): Constant {
  if (isString(constant)) return constant;
  const { type, value } = constant;
  if (type.kind === "integer") return wholeConstant(nearestInteger(value), !type.signed);
  const { rounded, exponent } = roundToDigits(value, 19);
  if (exponent < -4 || exponent > 18) return floatingConstant(rounded);
  const isWhole = rounded.numerator % rounded.denominator === 0n;
  return isWhole ? wholeConstant(nearestInteger(rounded)) : { type: DOUBLE, value: roundToFloat80(rounded) };
}

/** A suffix on a constant's name, where it is defined or used, converts it. */
export function applySuffix(context: Context, constant: Constant, name: Name): Constant {
  if (!name.suffix) return constant;
  const type = typeOfSuffix(context, name);
  if (isText(type) !== isString(constant)) {
    context.fail(
      name,
      "type-mismatch",
      `The constant ${name.spelling} is a ${isString(constant) ? "string" : "number"}, so it cannot end in ${name.suffix}.`,
    );
  }
  if (isString(constant)) return constant;
  const numberType = type as NumberType;
  return {
    type: numberType,
    value: type.kind === "integer" ? fraction(nearestInteger(constant.value)) : constant.value,
  };
}

export function constantToValue(constant: Constant, at: number): Value {
  return isString(constant) ? { type: STRING, expression: text(constant.text), at } : literalValue(constant, at);
}
