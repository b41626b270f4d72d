// _OFFSET, and the parts of the _MEM family that take a variable or a type.

import {
  addressOf,
  assign,
  call,
  capture,
  constant,
  convert,
  load,
  perform,
  pointer,
  unary,
} from "../../ir/tree/build.ts";
import type { Action, Expression, Place } from "../../ir/tree/nodes.ts";
import { isArray, isNumber, isText, OFFSET, ownsHeap, sizeOf, type Type, UOFFSET } from "../../ir/types.ts";
import type { Argument } from "../../syntax/tree.ts";
import type { Context, Value } from "../context.ts";
import { toMem, valueOfPlace } from "../expressions/conversions.ts";
import { checkNumberAs, checkValue } from "../expressions/expressions.ts";
import { MEM } from "../declarations/mem-type.ts";
import { checkTarget } from "../names/references.ts";
import { bytesOfPlace, bytesOfValue, elementOf } from "../expressions/storage.ts";
import { checkTypeArgument, resolveType } from "../names/type-names.ts";
import type { IntrinsicFunction, IntrinsicStatement } from "./intrinsic.ts";

const checkMem = (context: Context, node: Argument): Expression => toMem(context, checkValue(context, node));
const checkOffset = (context: Context, node: Argument): Expression => checkNumberAs(context, node, OFFSET);

/** The bits of a block's TYPE member. */
function typeCode(type: Type): number {
  if (isArray(type)) return 65536 + typeCode(type.element);
  if (type.kind === "float") return 256 + sizeOf(type);
  if (type.kind === "integer")
    return 128 + sizeOf(type) + (type.signed ? 0 : 1024) + (type.family === "offset" ? 8192 : 0);
  return type === MEM ? 4096 : type.kind === "record" ? 32768 : 512;
}

/** The dynamic array that holds the place, if any. A REDIM of it makes a block over the place invalid. */
function enclosingArray(place: Place): Place | undefined {
  if (place.type.kind === "dynamicArray") return place;
  return place.kind === "element"
    ? enclosingArray(place.array)
    : place.kind === "member"
      ? enclosingArray(place.record)
      : undefined;
}

/** _MEM of an element reaches to the end of its array; _MEMELEMENT does not. */
function blockOf(toEndOfArray: boolean): IntrinsicFunction {
  return {
    counts: [1, 1],
    check(context, [node]) {
      const place = checkTarget(context, node);
      const element = elementOf(place.type);
      const parameter = place.kind === "variable" ? context.fixedParameters.get(place.variable) : undefined;
      if (parameter) parameter.isPointedAt = true;
      else if (element.kind === "string")
        context.fail(node, "type-mismatch", "_MEM cannot point at a variable-length string, whose bytes move.");
      const bytesOf = (part: Place): Expression => bytesOfPlace(context, part, "exposed", node.at);
      const reaches = toEndOfArray && place.kind === "element" && place.array.kind === "variable";
      const bytes = reaches
        ? call("arrayBytesFrom", "str", addressOf(place, "exposed"), bytesOf(place.array))
        : bytesOf(place);
      const code = typeCode(place.kind === "element" ? place.array.type : place.type);
      const array = enclosingArray(place);
      const block = call(
        "memOf",
        "u32",
        bytes,
        constant(code),
        constant(parameter?.length ?? sizeOf(element)),
        array ? addressOf(array, "write") : constant(0),
      );
      return valueOfPlace(pointer(block, MEM), node.at);
    },
  };
}

/** The address of a region of a block. */
function regionAddress(context: Context, block: Argument, offset: Argument, size: Expression): Expression {
  const [mem, start] = [checkMem(context, block), checkOffset(context, offset)];
  return context.options.checking ? call("memAddress", "u32", mem, start, convert(size, "i64")) : convert(start, "u32");
}

function regionOf(context: Context, block: Argument, offset: Argument, type: Type): Place {
  return pointer(regionAddress(context, block, offset, constant(sizeOf(type))), type);
}

/** The value of `x AS type`, or of a variable or string. */
function checkTyped(context: Context, node: Argument): Value {
  if (node.kind !== "typed") {
    const value = checkValue(context, node);
    return value.place || isText(value.type)
      ? value
      : context.fail(node, "bad-argument", "Say what type to store this as, as in `5 AS LONG`.");
  }
  const type = resolveType(context, node.type);
  if (!isNumber(type)) context.fail(node.type, "type-mismatch", "A numeric type is needed here.");
  return { type, expression: checkNumberAs(context, node.value, type), at: node.at };
}

export const memoryFunctions: Record<string, IntrinsicFunction> = {
  _MEM: blockOf(true),
  _MEMELEMENT: blockOf(false),
  _OFFSET: {
    counts: [1, 1],
    check(context, [node]) {
      const start = unary("start", bytesOfPlace(context, checkTarget(context, node), "exposed", node.at));
      return { type: UOFFSET, expression: convert(convert(start, "u32"), "u64") };
    },
  },
  _MEMGET: {
    counts: [3, 3],
    check(context, [block, offset, typeNode]) {
      const type = checkTypeArgument(context, typeNode);
      if (ownsHeap(type))
        context.fail(typeNode, "type-mismatch", "A type of fixed size is needed here, such as STRING * 4.");
      const value = valueOfPlace(regionOf(context, block, offset, type), typeNode.at);
      return type.kind === "record" ? value : { type, expression: value.expression };
    },
  },
};

/** Copies between a region of a block and some bytes. */
function transfer(context: Context, block: Argument, offset: Argument, view: Expression, toRegion: boolean): Action[] {
  const actions: Action[] = [];
  const bytes = capture(view, actions);
  const [start, size] = [unary("start", bytes), unary("length", bytes)];
  const region = regionAddress(context, block, offset, size);
  return [...actions, perform("copyBytes", ...(toRegion ? [region, start] : [start, region]), size)];
}

export const memoryStatements: Record<string, IntrinsicStatement> = {
  _MEMGET: {
    counts: [3, 3],
    check(context, [block, offset, node]) {
      const target = checkTarget(context, node);
      if (!isNumber(target.type))
        return transfer(context, block, offset, bytesOfPlace(context, target, "write", node.at), false);
      return [assign(target, load(regionOf(context, block, offset, target.type)))];
    },
  },
  _MEMPUT: {
    counts: [3, 3],
    check(context, [block, offset, node]) {
      const value = checkTyped(context, node);
      if (!isNumber(value.type)) return transfer(context, block, offset, bytesOfValue(context, value), true);
      return [assign(regionOf(context, block, offset, value.type), value.expression)];
    },
  },
  _MEMFILL: {
    counts: [4, 4],
    check(context, [block, offset, sizeNode, node]) {
      const actions: Action[] = [];
      const size = capture(checkOffset(context, sizeNode), actions);
      const pattern = bytesOfValue(context, checkTyped(context, node));
      return [
        ...actions,
        perform("memFill", regionAddress(context, block, offset, size), convert(size, "u32"), pattern),
      ];
    },
  },
  _MEMCOPY: {
    counts: [4, 4],
    check(context: Context, [sourceNode, fromNode, range, toNode]) {
      if (range.kind !== "range" || !range.from)
        context.fail(range, "bad-argument", "Write _MEMCOPY source, offset, bytes TO target, offset.");
      const actions: Action[] = [];
      const blocks = [checkMem(context, sourceNode), checkMem(context, range.to)];
      const [from, size, to] = [fromNode, range.from, toNode].map((node) =>
        capture(checkOffset(context, node), actions),
      );
      if (context.options.checking) actions.push(perform("checkMemCopy", blocks[0], from, size, blocks[1], to));
      return [...actions, perform("copyBytes", ...[to, from, size].map((value) => convert(value, "u32")))];
    },
  },
};
