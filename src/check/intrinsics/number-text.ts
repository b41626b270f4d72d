// Between numbers and strings: as digits (STR$, VAL, HEX$) and as raw bytes (MKI$, CVI).

import { call, constant, convert, convertForStore, load, pointer } from "../../ir/tree/build.ts";
import type { Expression } from "../../ir/tree/nodes.ts";
import {
  DOUBLE,
  FLOAT,
  INTEGER,
  INTEGER64,
  LONG,
  type NumberType,
  SINGLE,
  sizeOf,
  STRING,
  UINTEGER64,
} from "../../ir/types.ts";
import type { Argument } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { asShown, type NumberValue } from "../expressions/conversions.ts";
import { checkLong, checkNumber, checkNumberAs, checkText } from "../expressions/expressions.ts";
import { checkNumberType } from "../names/type-names.ts";
import type { FunctionResult, IntrinsicFunction } from "./intrinsic.ts";

/** More digits than any type has. */
const ALL_DIGITS = 99;

/** The value as the formatting functions take it: a float of its own type, or a 64-bit integer. */
export function formattable(value: NumberValue): Expression {
  const shown = asShown(value);
  return value.type.kind === "float" || shown.type === "u64" ? shown : convert(shown, "i64");
}

/** STR$. A _FLOAT is shown as a DOUBLE. */
export function numberToText(value: NumberValue): Expression {
  const number = formattable(value.type.bits === 80 ? { ...value, type: DOUBLE } : value);
  return call(`str${number.type.toUpperCase()}`, "str", number);
}

function radix(bitsPerDigit: number): IntrinsicFunction {
  return {
    counts: [1, 1],
    check(context, [arg]) {
      const { type, expression, place } = checkNumber(context, arg);
      const whole =
        type.kind === "float"
          ? call("checkedInteger64", "i64", convert(expression, "f80"))
          : convert(expression, "i64");
      // A negative number is shown as wide as its type. An expression is as wide as it needs.
      const negativeBits = type.kind === "float" ? 32 : type.bits === 64 && !place ? 0 : type.bits;
      return {
        type: STRING,
        expression: call("radixText", "str", whole, constant(bitsPerDigit), constant(negativeBits)),
      };
    },
  };
}

function pack(context: Context, type: NumberType, node: Argument): FunctionResult {
  const value = checkNumberAs(context, node, type);
  if (type.kind === "float") return { type: STRING, expression: call(`packF${type.bits}`, "str", value) };
  return { type: STRING, expression: call("packBytes", "str", convert(value, "i64"), constant(sizeOf(type))) };
}

function unpack(context: Context, type: NumberType, node: Argument): FunctionResult {
  const value = load(pointer(call("unpackAddress", "u32", checkText(context, node), constant(sizeOf(type))), type));
  return { type, expression: type.kind === "integer" && type.family === "bit" ? convertForStore(value, type) : value };
}

function withType(convertWith: typeof pack, type?: NumberType): IntrinsicFunction {
  if (type) return { counts: [1, 1], check: (context, [arg]) => convertWith(context, type, arg) };
  return {
    counts: [2, 2],
    check: (context, [typeNode, arg]) => convertWith(context, checkNumberType(context, typeNode), arg),
  };
}

export const numberTextFunctions: Record<string, IntrinsicFunction> = {
  STR$: {
    counts: [1, 1],
    check: (context, [arg]) => ({ type: STRING, expression: numberToText(checkNumber(context, arg)) }),
  },
  _TOSTR$: {
    counts: [1, 2],
    check(context, [arg, digitsNode]) {
      const value = checkNumber(context, arg);
      const number = formattable(value);
      const digits = digitsNode ? checkLong(context, digitsNode) : constant(ALL_DIGITS);
      const args = value.type.kind === "float" ? [number, digits] : [number];
      return { type: STRING, expression: call(`toStr${number.type.toUpperCase()}`, "str", ...args) };
    },
  },
  VAL: {
    counts: [1, 2],
    check(context, [arg, typeNode]) {
      const digits = checkText(context, arg);
      const type = typeNode ? checkNumberType(context, typeNode) : FLOAT;
      if (type.kind === "float") return { type: FLOAT, expression: call("valF80", "f80", digits) };
      return type.signed
        ? { type: INTEGER64, expression: call("valI64", "i64", digits) }
        : { type: UINTEGER64, expression: call("valU64", "u64", digits) };
    },
  },
  HEX$: radix(4),
  OCT$: radix(3),
  _BIN$: radix(1),
  MKI$: withType(pack, INTEGER),
  MKL$: withType(pack, LONG),
  MKS$: withType(pack, SINGLE),
  MKD$: withType(pack, DOUBLE),
  _MK$: withType(pack),
  CVI: withType(unpack, INTEGER),
  CVL: withType(unpack, LONG),
  CVS: withType(unpack, SINGLE),
  CVD: withType(unpack, DOUBLE),
  _CV: withType(unpack),
};
