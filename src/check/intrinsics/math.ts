// Maths whose result type follows its argument.

import {
  binary,
  call,
  capture,
  compare,
  constant,
  convert,
  convertForStore,
  sequence,
  unary,
} from "../../ir/tree/build.ts";
import type { Action, Expression, UnaryOperation } from "../../ir/tree/nodes.ts";
import {
  DOUBLE,
  FLOAT,
  type FloatType,
  integer,
  INTEGER,
  INTEGER64,
  isFloatValue,
  LONG,
  type NumberType,
  SINGLE,
} from "../../ir/types.ts";
import { asShown, commonType, type NumberValue, toDouble, toWhole } from "../expressions/conversions.ts";
import { checkLong, checkNumber } from "../expressions/expressions.ts";
import type { FunctionResult, IntrinsicFunction } from "./intrinsic.ts";

function ofNumber(compute: (value: NumberValue) => FunctionResult): IntrinsicFunction {
  return { counts: [1, 1], check: (context, [arg]) => compute(checkNumber(context, arg)) };
}

function floatFor(type: NumberType): FloatType {
  return type.kind === "float" ? type : type.bits <= 16 ? SINGLE : type.bits <= 32 ? DOUBLE : FLOAT;
}

const asFloat = ({ expression }: NumberValue): Expression =>
  isFloatValue(expression.type) ? expression : convert(expression, "f64");

/** Calls the form of a runtime function that suits the arguments, as C++ overloading does. */
function overloaded(name: string, ...args: Expression[]): Expression {
  const type = commonType(...args);
  return call(name + type.toUpperCase(), type, ...args.map((arg) => convert(arg, type)));
}

const typedAsArgument = (name: string): IntrinsicFunction =>
  ofNumber((x) => ({ type: floatFor(x.type), expression: overloaded(name, asFloat(x)) }));
const inDouble = (name: string): IntrinsicFunction =>
  ofNumber((x) => ({ type: floatFor(x.type), expression: call(name, "f64", toDouble(x)) }));

function typedAsFloat80(name: string, count = 1): IntrinsicFunction {
  return {
    counts: [count, count],
    check: (context, args) => ({
      type: FLOAT,
      expression: overloaded(name, ...args.map((arg) => asFloat(checkNumber(context, arg)))),
    }),
  };
}

function rounding(operation: UnaryOperation): IntrinsicFunction {
  return ofNumber(({ type, expression }) => ({
    type,
    expression: isFloatValue(expression.type) ? unary(operation, expression) : expression,
  }));
}

function checkedWhole(type: NumberType, name: string): IntrinsicFunction {
  return ofNumber((x) => {
    if (x.type.kind === "integer" && x.type.bits < type.bits + Number(x.type.signed))
      return { type, expression: convert(x.expression, "i32") };
    return {
      type,
      expression: call(name, "i32", convert(x.expression.type === "f80" ? toWhole(x) : x.expression, "f64")),
    };
  });
}

/** As in QB64-PE, the least value of an integer type stays negative. A _BIT is widened first. */
function magnitude(value: NumberValue): FunctionResult {
  const x = asShown(value);
  if (value.type.kind === "integer" && !value.type.signed) return { type: value.type, expression: x };
  const isBit = value.type.kind === "integer" && value.type.family === "bit";
  const type = isBit ? (value.type.bits <= 32 ? LONG : INTEGER64) : value.type;
  return { type, expression: convertForStore(unary("abs", x), type) };
}

function sign(value: NumberValue): Expression {
  const before: Action[] = [];
  const x = capture(asShown(value), before);
  const zero = constant(0, x.type);
  return sequence(before, binary("subtract", compare(">", x, zero), compare("<", x, zero)));
}

function rotation(left: boolean): IntrinsicFunction {
  return {
    counts: [2, 2],
    check(context, [valueNode, countNode]) {
      const value = checkNumber(context, valueNode);
      if (value.type.kind !== "integer" || value.type.family === "bit")
        context.fail(value, "type-mismatch", "Only a _BYTE or a wider integer can be rotated.");
      const type = integer(value.type.bits, false);
      const count = checkLong(context, countNode);
      const args = [
        convert(convertForStore(value.expression, type), "u64"),
        left ? count : unary("negate", count),
        constant(type.bits),
      ];
      return { type, expression: convertForStore(call("rotateLeft", "u64", ...args), type) };
    },
  };
}

export const mathFunctions: Record<string, IntrinsicFunction> = {
  SIN: typedAsArgument("sin"),
  COS: typedAsArgument("cos"),
  TAN: typedAsArgument("tan"),
  ATN: typedAsArgument("atan"),
  SQR: inDouble("squareRoot"),
  LOG: inDouble("logarithm"),
  EXP: ofNumber((x) =>
    floatFor(x.type).bits === 32
      ? { type: SINGLE, expression: call("expSingle", "f64", toDouble(x)) }
      : { type: FLOAT, expression: call("expF80", "f80", convert(x.expression, "f80")) },
  ),
  _ASIN: typedAsFloat80("asin"),
  _ACOS: typedAsFloat80("acos"),
  _SINH: typedAsFloat80("sinh"),
  _COSH: typedAsFloat80("cosh"),
  _TANH: typedAsFloat80("tanh"),
  _ASINH: typedAsFloat80("asinh"),
  _ACOSH: typedAsFloat80("acosh"),
  _ATANH: typedAsFloat80("atanh"),
  _ATAN2: typedAsFloat80("atan2", 2),
  _HYPOT: typedAsFloat80("hypot", 2),

  ABS: ofNumber(magnitude),
  SGN: ofNumber((x) => ({ type: LONG, expression: sign(x) })),
  INT: rounding("floor"),
  FIX: rounding("truncate"),
  _CEIL: ofNumber((x) => ({ type: FLOAT, expression: unary("ceil", asFloat(x)) })),
  _ROUND: ofNumber((x) => ({
    type: x.type.kind === "integer" && x.type.family === "offset" ? x.type : INTEGER64,
    expression: toWhole(x),
  })),
  _ROL: rotation(true),
  _ROR: rotation(false),

  CINT: checkedWhole(INTEGER, "checkedInteger"),
  CLNG: checkedWhole(LONG, "checkedLong"),
  // Like QB64-PE's, these two check the range and change the type, but round nothing until it is stored or shown.
  CSNG: ofNumber((x) => {
    const isWider = x.type.kind === "float" && x.type.bits > 32;
    return {
      type: SINGLE,
      expression: isWider ? call("checkedSingle", "f64", toDouble(x)) : asFloat(x),
    };
  }),
  CDBL: ofNumber((x) => {
    const isWider = x.type.bits === 80 && x.expression.type === "f80";
    return { type: DOUBLE, expression: isWider ? call("checkedDouble", "f64", x.expression) : asFloat(x) };
  }),
};
