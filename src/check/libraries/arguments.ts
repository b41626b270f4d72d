// The arguments and results of library functions, as C sees them.

import {
  addressOf,
  assign,
  binary,
  call,
  constant,
  convert,
  convertForStore,
  sequence,
  temporary,
  text,
  unary,
} from "../../ir/tree/build.ts";
import type { Expression, Place, Variable } from "../../ir/tree/nodes.ts";
import {
  isArray,
  isFloatValue,
  isNumber,
  isText,
  sameStorage,
  sizeOf,
  type Type,
  typeName,
  type ValueType,
} from "../../ir/types.ts";
import { CompileError } from "../../source/diagnostics.ts";
import type { Location } from "../../source/line.ts";
import type { Argument } from "../../syntax/tree.ts";
import type { Context, Signature } from "../context.ts";
import { toNumber, toText } from "../expressions/conversions.ts";
import { checkValue } from "../expressions/expressions.ts";
import { bytesOfPlace, elementOf } from "../expressions/storage.ts";
import { describe, plural } from "../message-phrases.ts";

/** One line of a DECLARE LIBRARY block. */
export interface Declared {
  symbol: string;
  parameters: Variable[];
  result?: Type;
  location: Location;
}

/** A checked argument. For `text` and `bytes` the value is a view, and a string variable also gives its place. */
export type Operand =
  { kind: "number" | "bytes"; value: Expression } | { kind: "text"; value: Expression; place?: Place };

/** Makes a call whose value has the declared type. */
export type LibraryCall = (operands: Operand[]) => Expression;

export function kindOf({ type, byReference }: Variable): Operand["kind"] {
  return isText(type) ? "text" : isNumber(type) && !byReference ? "number" : "bytes";
}

function checkOperand(context: Context, parameter: Variable, node: Argument): Operand {
  const value = checkValue(context, node);
  const { type } = parameter;
  const { place } = value;
  if (isText(type)) return { kind: "text", value: toText(context, value), place };
  if (isNumber(type) && !parameter.byReference) return { kind: "number", value: toNumber(context, value, type) };
  // A variable is passed by its own address and not as a copy, since the library may keep the pointer.
  if (place && isArray(type) === isArray(place.type) && sameStorage(elementOf(type), elementOf(place.type)))
    return { kind: "bytes", value: bytesOfPlace(context, place, "exposed", node.at) };
  if (!isNumber(type))
    context.fail(
      node,
      "type-mismatch",
      `The parameter ${parameter.name} is of type ${typeName(type)}, not ${describe(value.type)}.`,
    );
  const copy = temporary(type);
  const bytes = binary("view", addressOf(copy, "write"), constant(sizeOf(type)));
  return { kind: "bytes", value: sequence([assign(copy, toNumber(context, value, type))], bytes) };
}

export function checkOperands(context: Context, { procedure }: Signature, args: Argument[]): Operand[] {
  return args.map((arg, index) => checkOperand(context, procedure.parameters[index], arg));
}

function pointerTo(operand: Operand): Expression {
  if (operand.kind !== "text") return unary("start", operand.value);
  const { value, place } = operand;
  if (place?.type.kind === "string") return call("terminateString", "u32", addressOf(place, "exposed"));
  if (place) return addressOf(place, "exposed");
  return value.kind === "text" ? unary("start", text(`${value.value}\0`)) : call("copyAsCString", "u32", value);
}

/** An argument as C takes it: a number as it is, and anything else as a pointer. */
export const toC = (operand: Operand): Expression =>
  operand.kind === "number" ? operand.value : convert(pointerTo(operand), "u32");

/** C drops the fraction where BASIC would round. */
export function convertAsC(value: Expression, type: ValueType): Expression {
  const dropsFraction = isFloatValue(value.type) && !isFloatValue(type);
  return convert(dropsFraction ? convert(unary("truncate", value), "i64") : value, type);
}

export function fromC(value: Expression, result: Type | undefined): Expression {
  if (!result) return value;
  if (!isNumber(result)) return call("textOfCString", "str", convertAsC(value, "u32"));
  return convertForStore(result.kind === "integer" ? convertAsC(value, "i64") : value, result);
}

/** Refuses a declaration that does not fit the C function, which takes `count` arguments, or more if it is variadic. */
export function checkDeclaration(declared: Declared, count: number, hasResult: boolean, isVariadic = false): void {
  const { symbol, parameters, result, location } = declared;
  if (isVariadic ? parameters.length < count : parameters.length !== count) {
    const wanted = (isVariadic ? "at least " : "") + plural(count, "argument");
    const message = `C's ${symbol} takes ${wanted}, but is declared with ${parameters.length}.`;
    throw new CompileError(location, "library", message);
  }
  if (result && !hasResult) throw new CompileError(location, "library", `C's ${symbol} has no result, so it is a SUB.`);
}
