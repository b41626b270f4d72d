// Whole variables as the runtime takes them: their bytes, their descriptors, and copies of them.

import { encodeBounds } from "../../ir/tree/bounds.ts";
import {
  addressOf,
  assign,
  binary,
  call,
  capture,
  constant,
  layoutOf,
  load,
  perform,
  pointer,
  sequence,
  temporary,
  text,
  unary,
} from "../../ir/tree/build.ts";
import type { Action, Expression, Place } from "../../ir/tree/nodes.ts";
import {
  type ArrayType,
  type Bound,
  elementCount,
  INTEGER64,
  isArray,
  isNumber,
  isText,
  ownsHeap,
  sizeOf,
  type Type,
  typeName,
} from "../../ir/types.ts";
import type { Context, Value } from "../context.ts";
import { toNumber, toText } from "./conversions.ts";
import { describe } from "../message-phrases.ts";

export const elementOf = (type: Type): Type => (isArray(type) ? type.element : type);

/** A place whose subscripts are worked out once, by an action added to the list. */
export function capturePlace(place: Place, actions: Action[]): Place {
  return place.kind === "variable" ? place : pointer(capture(addressOf(place, "write"), actions), place.type);
}

export const constantBounds = (bounds: Bound[]): Expression => unary("start", text(encodeBounds(bounds)));

export function descriptorOf(array: Place, access: "read" | "write" | "argument"): Expression {
  const address = addressOf(array, access);
  if (array.type.kind !== "fixedArray") return address;
  return call("describeArray", "u32", address, constant(array.type.bounds.length), constantBounds(array.type.bounds));
}

export const elementLayout = (array: Place): Expression => layoutOf((array.type as ArrayType).element);

/** A view of a place's storage, or of a string's characters. */
export function bytesOfPlace(
  context: Context,
  place: Place,
  access: "read" | "write" | "exposed",
  at: number,
): Expression {
  const { type } = place;
  const address = addressOf(place, access);
  if (type.kind === "string") return access === "read" ? load(place) : call("writableString", "str", address);
  const element = elementOf(type);
  if (ownsHeap(element) && access !== "exposed") {
    const message = `This holds variable-length strings or _DYNAMIC arrays, so it has no fixed size in bytes.`;
    context.fail({ at }, "type-mismatch", message, { hint: "Declare its strings with a length, as in STRING * 20." });
  }
  if (type.kind === "dynamicArray") return call("arrayBytes", "str", address, constant(sizeOf(element)));
  return binary("view", address, constant(sizeOf(type)));
}

/** The bytes of a variable, or of a value that is first put in one. */
export function bytesOfValue(context: Context, value: Value): Expression {
  if (isText(value.type)) return value.expression;
  if (value.place) return bytesOfPlace(context, value.place, "read", value.at);
  const copy = temporary(value.type);
  return sequence([store(context, copy, value)], bytesOfPlace(context, copy, "read", value.at));
}

function copyInto(target: Place, source: Place): Action {
  const [to, from] = [addressOf(target, "write"), addressOf(source, "read")];
  if (isArray(target.type))
    return perform("assignArray", descriptorOf(target, "write"), descriptorOf(source, "read"), elementLayout(target));
  if (ownsHeap(target.type)) return perform("copyValues", to, from, constant(1), layoutOf(target.type));
  return perform("copyBytes", to, from, constant(sizeOf(target.type)));
}

function refuseStore(context: Context, type: Type, value: Value): never {
  const hint =
    isNumber(type) && isText(value.type)
      ? "The name of a string variable ends in $, or it is declared AS STRING."
      : isText(type) && isNumber(value.type)
        ? "STR$ turns a number into a string."
        : undefined;
  context.fail(
    value,
    "type-mismatch",
    `This is ${describe(value.type)}, which cannot be stored in a variable of type ${typeName(type)}.`,
    { hint },
  );
}

/** Assigns a value to a place of any type, converting or copying it as that type needs. */
export function store(context: Context, target: Place, value: Value): Action {
  const { type } = target;
  if (isNumber(type) && isNumber(value.type)) return assign(target, toNumber(context, value, type));
  if (isText(type) && isText(value.type)) return assign(target, toText(context, value));
  if (!value.place || typeName(type) !== typeName(value.type)) refuseStore(context, type, value);
  if (isArray(type))
    context.arrayArguments.push({
      argument: type,
      parameter: value.type as ArrayType,
      location: context.locate(value),
    });
  return copyInto(target, value.place);
}

/** Resets a place to zeros and empty strings. A dynamic array loses its elements. */
export function erase(place: Place): Action {
  const { type } = place;
  if (isNumber(type)) return assign(place, constant(0, load(place).type));
  const address = addressOf(place, "write");
  if (type.kind === "dynamicArray") return perform("eraseArray", address, layoutOf(type.element));
  const [count, element] = type.kind === "fixedArray" ? [elementCount(type.bounds), type.element] : [1, type];
  return perform("clearValues", address, constant(count), layoutOf(element));
}

/** Bounds that are worked out at run time, in the runtime's format. */
export function computedBounds(bounds: Expression[], actions: Action[]): Expression {
  const record = temporary({ kind: "fixedArray", element: INTEGER64, bounds: [{ lower: 0, count: bounds.length }] });
  bounds.forEach((bound, index) => {
    actions.push(assign({ kind: "member", type: INTEGER64, record, name: `bound${index}`, offset: index * 8 }, bound));
  });
  return addressOf(record, "read");
}
