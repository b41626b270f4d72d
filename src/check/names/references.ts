// Resolves a name, with its subscripts and members, to a variable, a constant or a call.

import { binary, call, convert, placeOf } from "../../ir/tree/build.ts";
import type { Expression, Place, Variable } from "../../ir/tree/nodes.ts";
import { EXACT, isWithin, rangeOf } from "../../ir/tree/ranges.ts";
import { isArray, isFloatValue, isText, rankOf, type Type, typeName } from "../../ir/types.ts";
import { suggestName } from "../../source/spelling.ts";
import { describeKeywordAsName } from "../../syntax/syntax-errors.ts";
import {
  type Argument,
  asWritten,
  keywordOf,
  type Name,
  type Reference,
  type ReferencePart,
} from "../../syntax/tree.ts";
import { callBuiltinFunction } from "../calls/builtin-calls.ts";
import { findConstant } from "../constants/evaluate.ts";
import { applySuffix, type Constant, constantToValue, isString } from "../constants/values.ts";
import type { Context, Signature, Value } from "../context.ts";
import { valueOfPlace } from "../expressions/conversions.ts";
import { checkNumber } from "../expressions/expressions.ts";
import { isBuiltinFunction } from "../keywords.ts";
import { clearLookalike, suspectLookalike } from "../mistakes/lookalikes.ts";
import { warnOfMissingSubscript } from "../mistakes/names.ts";
import { callProcedure } from "../calls/procedure-calls.ts";
import { findIn, findVariable, implicitVariable } from "./variables.ts";
import { describe, plural } from "../message-phrases.ts";

/** Splits `a.b.c` into its pieces. The grammar reads it as one name, which it is unless `a` is a record. */
export function splitAtDots(part: ReferencePart): ReferencePart[] {
  if (!part.key.includes(".")) return [part];
  let { at } = part;
  return part.spelling.split(".").map((spelling, index, all) => {
    const { suffix, end, args } =
      index === all.length - 1 ? part : { suffix: "", end: at + spelling.length, args: undefined };
    const piece = { key: spelling.toUpperCase(), spelling, suffix, at, end, args };
    at += spelling.length + 1;
    return piece;
  });
}

/** Gives a subscript as an i32. A value too large for that becomes one that is outside every array. */
function checkSubscript(context: Context, node: Argument, array: Type, dimension: number): Expression {
  const { expression } = checkNumber(context, node);
  const { type } = expression;
  // A large _UNSIGNED LONG wraps to a negative i32. That needs no clamping if the array has no negative subscripts.
  const refusesNegatives = array.kind === "fixedArray" && array.bounds[dimension].lower >= 0;
  if (isFloatValue(type) || (type === "u32" && refusesNegatives) || isWithin(rangeOf(expression), EXACT.i32))
    return convert(expression, "i32");
  // CONST integers are 64 bits wide, which should not slow `a(i + N)`. If the sum wraps, it is far outside the array.
  if (expression.kind === "binary" && ["add", "subtract"].includes(expression.operation)) {
    const { left, right, operation } = expression;
    const isSmall = right.kind === "integer" && BigInt.asIntN(24, right.value) === right.value;
    if (isSmall && left.kind === "convert" && left.operand.type === "i32" && type !== "u32")
      return binary(operation, left.operand, convert(right, "i32"));
  }
  return call("clampSubscript", "i32", convert(expression, "i64"));
}

/** Records that an array has this many dimensions, or complains that it has another number. */
export function requireRank(context: Context, name: Name, type: Type, rank: number): void {
  if (type.kind === "dynamicArray") type.rank ??= rank;
  const known = isArray(type) ? rankOf(type) : rank;
  if (known === rank) return;
  context.fail(
    name,
    "dimension-count",
    `The array ${asWritten(name)} has ${plural(known!, "dimension")}, not ${rank}.`,
  );
}

function applySubscripts(context: Context, array: Place, part: ReferencePart): Place {
  if (!part.args) return array;
  if (!isArray(array.type))
    context.fail(part, "not-an-array", `${part.spelling} is not an array, so it takes no subscripts.`);
  if (part.args.length === 0) return array;
  requireRank(context, part, array.type, part.args.length);
  const subscripts = part.args.map((arg, dimension) => checkSubscript(context, arg, array.type, dimension));
  return { kind: "element", type: array.type.element, array, subscripts, checked: context.options.checking };
}

function applyMember(context: Context, record: Place, part: ReferencePart): Place {
  const { type } = record;
  if (type.kind !== "record")
    context.fail(
      part,
      "unknown-member",
      `What stands before .${part.spelling} is ${describe(type)}, which has no members.`,
    );
  const member = type.members.get(part.key);
  if (!member) {
    context.skipIfRefused(part);
    const names = [...type.members.values()].map(({ name }) => name);
    const advice = suggestName(part.key, names, `Its members are ${names.join(", ")}.`);
    context.fail(part, "unknown-member", `TYPE ${typeName(type)} has no member named ${part.spelling}.`, advice);
  }
  context.noteUse(member, part);
  return applySubscripts(
    context,
    { kind: "member", record, name: member.name, offset: member.offset, type: member.type },
    part,
  );
}

function applyMembers(context: Context, start: Place, parts: ReferencePart[]): Place {
  let place = start;
  for (const part of parts) for (const piece of splitAtDots(part)) place = applyMember(context, place, piece);
  return place;
}

/** The record that a name with dots starts with, and the members that the rest of it names. */
export function findRecord(
  context: Context,
  first: ReferencePart,
): { variable: Variable; name: Name; members: ReferencePart[] } | undefined {
  const pieces = splitAtDots(first);
  for (let count = 1; count < pieces.length; count++) {
    const [{ at }, { end }] = [first, pieces[count - 1]];
    const name = {
      key: first.key.slice(0, end - at),
      spelling: first.spelling.slice(0, end - at),
      suffix: "",
      at,
      end,
    };
    const variable = findVariable(context, name, false)?.variable;
    if (variable?.type.kind === "record") return { variable, name, members: pieces.slice(count) };
  }
  return undefined;
}

/** The place that a reference names, if it starts with a variable that exists. */
export function findPlace(context: Context, { parts }: Reference): Place | undefined {
  const [first, members] = [parts[0], parts.slice(1)];
  const record = findRecord(context, first);
  if (record) {
    context.noteUse(record.variable, record.name);
    return applyMembers(context, placeOf(record.variable), [...record.members, ...members]);
  }
  const binding = findVariable(context, first, first.args !== undefined);
  if (binding) context.noteUse(binding.variable, first);
  return binding && applyMembers(context, applySubscripts(context, placeOf(binding.variable), first), members);
}

function newPlace(context: Context, { parts: [first, ...members] }: Reference): Place {
  warnOfMissingSubscript(context, first);
  const variable = implicitVariable(context, first, first.args?.length);
  return applyMembers(context, applySubscripts(context, placeOf(variable), first), members);
}

/** Whether a name's suffix allows it to be a string, or a number. `name` and `name$` can be different things. */
const agreesWithSuffix = ({ suffix }: Name, isString: boolean): boolean =>
  !suffix || suffix.startsWith("$") === isString;

/** The constant that a name stands for, unless a variable of the present scope hides it. */
export function constantNamed(context: Context, name: ReferencePart): Constant | undefined {
  const constant = name.args ? undefined : findConstant(context, name);
  if (!constant || !agreesWithSuffix(name, isString(constant))) return undefined;
  if (findIn(context, context.scope, name, false)) return undefined;
  context.noteUse(constant, name);
  return constant;
}

export function functionNamed(context: Context, name: Name): Signature | undefined {
  const signature = context.functions.get(name.key);
  if (!signature || !agreesWithSuffix(name, isText(signature.procedure.result!.type))) return undefined;
  context.noteUse(signature, name);
  return signature;
}

export function checkReference(context: Context, reference: Reference): Value {
  const [name, member] = reference.parts;
  suspectLookalike(context, name);
  const constant = constantNamed(context, name);
  if (constant && !member) return constantToValue(applySuffix(context, constant, name), name.at);
  const place = findPlace(context, reference);
  if (place) return valueOfPlace(place, name.at);

  const signature = functionNamed(context, name);
  if (!signature && !isBuiltinFunction(keywordOf(name))) return valueOfPlace(newPlace(context, reference), name.at);
  if (member) context.fail(member, "unknown-member", "The result of a function has no members.");
  if (!signature) return callBuiltinFunction(context, name, name.args ?? []);
  return {
    type: signature.procedure.result!.type,
    expression: callProcedure(context, signature, name, name.args ?? []),
    at: name.at,
  };
}

/** A place that is to be assigned to. Inside a FUNCTION, its name is its result. */
export function checkTarget(context: Context, node: Argument): Place {
  if (node.kind !== "reference") context.fail(node, "not-assignable", "A variable is needed here.");
  suspectLookalike(context, node.parts[0]);
  const place = findTarget(context, node);
  clearLookalike(context, node.parts[0]);
  return place;
}

function findTarget(context: Context, node: Reference): Place {
  const [name] = node.parts;
  const written = asWritten(name);
  if (constantNamed(context, name))
    context.fail(name, "not-assignable", `${written} is a constant, so it cannot be changed.`);
  const place = findPlace(context, node);
  if (place) return place;

  const signature = functionNamed(context, name);
  if (signature?.scope === context.scope && !name.args) return placeOf(signature.procedure.result!);
  if (signature)
    context.fail(name, "not-assignable", `${written} is a FUNCTION, so it can be given a value only inside itself.`);
  if (isBuiltinFunction(keywordOf(name))) {
    const hint = name.args ? undefined : describeKeywordAsName(written, written).hint;
    context.fail(name, "not-assignable", `${written} is a keyword, so it cannot be given a value.`, { hint });
  }
  return newPlace(context, node);
}

/** Rewrites `a` as `a()`, for the keywords that take an array by its bare name. */
function asWholeArray(context: Context, node: Argument): Reference {
  if (node.kind !== "reference") context.fail(node, "bad-argument", "The name of an array is needed here.");
  const last = node.parts[node.parts.length - 1];
  if (last.args?.length) context.fail(last, "bad-argument", "The name of an array is needed here, without subscripts.");
  return { ...node, parts: [...node.parts.slice(0, -1), { ...last, args: [] }] };
}

/** An array that is named as a whole, with or without `()`, and is made here if it is new. */
export const checkArrayOrNew = (context: Context, node: Argument): Place =>
  checkTarget(context, asWholeArray(context, node));

/** An array that is named as a whole, with or without `()`, and must exist. */
export function checkArray(context: Context, node: Argument): Place {
  const reference = asWholeArray(context, node);
  const place = findPlace(context, reference);
  if (place) return place;
  const [name] = reference.parts;
  context.skipIfRefused(name);
  const arrays = [...context.scope.all, ...context.main.all].filter(({ variable }) => isArray(variable.type));
  const advice = suggestName(
    asWritten(name),
    arrays.map(({ variable }) => variable.name),
  );
  context.fail(name, "undeclared-name", `There is no array named ${asWritten(name)} here.`, advice);
}
