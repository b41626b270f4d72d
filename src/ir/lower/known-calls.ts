// The runtime's functions that the passes understand. Here each becomes plain instructions, or a call with a typed
// fast path, so that no later pass has to know a function by its name.

import { decodeBounds, descriptorFields, rankField } from "../tree/bounds.ts";
import { addressOf, assign, capture, load, pointer, shapeOf, temporary } from "../tree/build.ts";
import { type FastPath, int, type Region, type Value, type ValueOf } from "../graph/values.ts";
import type { Action, Expression, ExpressionOf, Place } from "../tree/nodes.ts";
import { type ArrayType, isNumber, sizeOf, type Type } from "../types.ts";
import { lowerAction, lowerExpression } from "./expressions.ts";
import type { Lowering } from "./lowering.ts";
import { lowerAddress, lowerStore } from "./places.ts";

type Call = ExpressionOf<"call">;

/** A record with more numbers than this is copied by the runtime. */
const MOST_COPIED_MEMBERS = 8;

const FAST_PATHS: Record<string, FastPath> = {
  squareRoot: { kind: "root" },
  checkedInteger: { kind: "narrowing", bits: 16 },
  checkedLong: { kind: "narrowing", bits: 32 },
};
for (const bits of [32, 64]) {
  for (const [letter, sign] of [
    ["I", "s"],
    ["U", "u"],
  ] as const) {
    FAST_PATHS[`divide${letter}${bits}`] = { kind: "division", operation: `div_${sign}` };
    FAST_PATHS[`remainder${letter}${bits}`] = { kind: "division", operation: `rem_${sign}` };
  }
}

/** The positions of the _MEM blocks among a check's arguments. */
const MEM_BLOCKS: Record<string, number[]> = { memAddress: [0], checkMemCopy: [0, 3] };

const ENDINGS = new Set(["endProgram", "exitProgram", "screenEnd", "screenExit"]);

/** Whether it is END or SYSTEM. The way to one is then no part of a loop, and what follows it is dead. */
export const endsProgram = (node: Expression): boolean => node.kind === "call" && ENDINGS.has(node.name);

/** Tells the passes what they can do with a call that stays one. */
export function describeCall(into: Lowering, { args, detail }: ValueOf<"call">): void {
  const blocks = MEM_BLOCKS[detail.name]?.map((index): Region => ({ root: into.roots.get(args[index]), part: "data" }));
  detail.fastPath = blocks ? { kind: "memCheck", blocks } : FAST_PATHS[detail.name];
  detail.isPoll = detail.name === "isTimeToLook";
}

/** LBOUND and UBOUND. An array with no DIM has no dimensions, which is error 9 and gives 0. */
function lowerBound(into: Lowering, { name, args: [address, dimension] }: Call): Value | undefined {
  if (address.kind !== "address" || address.place.kind !== "variable" || dimension.kind !== "integer") return undefined;
  const { place } = address;
  const index = Number(dimension.value) - 1;
  if (place.type.kind !== "dynamicArray" || index < 0 || index >= (place.type.rank ?? 0)) return undefined;
  const { lowers, counts } = shapeOf(place, index + 1);
  const rank = lowerExpression(into, load(rankField(place)));
  into.add("check", "i32", [int(index), rank], undefined);
  into.mayHaveFailed ||= into.trapsErrors;
  const lower = lowerExpression(into, lowers[index]);
  if (name === "lowerBound") return lower;
  const end = into.binary("add", lower, lowerExpression(into, counts[index]));
  return into.binary("sub", end, into.trapsErrors ? into.compare("ne", rank, 0) : int(1));
}

/** The descriptor of a fixed array is filled in where it is used, so that a callee that is inlined sees constants. */
function describeArray(into: Lowering, { args: [address, , limits] }: Call): Value | undefined {
  if (address.kind !== "address" || limits.kind !== "unary" || limits.operand.kind !== "text") return undefined;
  const bounds = decodeBounds(limits.operand.value);
  const before: Action[] = [];
  const data = capture(address, before);
  lowerAction(into, before[0]);
  const root = into.roots.get(lowerExpression(into, data));
  const type: Type = { kind: "dynamicArray", element: (address.place.type as ArrayType).element, rank: bounds.length };
  const descriptor = capture(addressOf(temporary(type), "read"), before);
  lowerAction(into, before[1]);
  const value = lowerExpression(into, descriptor);
  into.roots.set(value, root);
  if (address.access === "write") into.writes.push({ root });
  for (const [field, held] of descriptorFields(pointer(descriptor, type), data, bounds, true))
    lowerStore(into, field, lowerAddress(into, field), () => lowerExpression(into, held));
  return value;
}

/** Undefined unless the record is a few numbers and nothing else. */
function numbersIn(place: Place): Place[] | undefined {
  const { type } = place;
  if (isNumber(type)) return [place];
  if (type.kind !== "record" || type.members.size > MOST_COPIED_MEMBERS) return undefined;
  const found = [...type.members.values()].flatMap(
    (member) => numbersIn({ kind: "member", record: place, ...member }) ?? [],
  );
  const isWhole = found.reduce((total, each) => total + sizeOf(each.type), 0) === type.size;
  return isWhole && found.length <= MOST_COPIED_MEMBERS && found.every((each) => sizeOf(each.type) <= 8)
    ? found
    : undefined;
}

/** A small record is assigned or swapped member by member, which lets its members stay out of memory. */
export function splitRecordCopy(action: Action): Action[] | undefined {
  const { value } = action;
  if (value.kind !== "call" || (value.name !== "copyBytes" && value.name !== "swapBytes")) return undefined;
  const [to, from, size] = value.args;
  if (to.kind !== "address" || from.kind !== "address" || size.kind !== "integer") return undefined;
  if (to.place.type !== from.place.type || Number(size.value) !== sizeOf(to.place.type) || !numbersIn(to.place))
    return undefined;
  const actions: Action[] = [];
  const fix = ({ place, access }: Expression & { kind: "address" }): Place =>
    place.kind === "variable" ? place : pointer(capture(addressOf(place, access), actions), place.type);
  const [targets, sources] = [to, from].map(fix).map((place) => numbersIn(place)!);
  const [places, origins] =
    value.name === "swapBytes" ? [targets.concat(sources), sources.concat(targets)] : [targets, sources];
  const values = origins.map((origin) => capture(load(origin), actions));
  return [...actions, ...places.map((place, index) => assign(place, values[index]))];
}

/** Whether it is MID$, LEFT$ or RIGHT$ with a count of 1. */
export function isCharacter(node: Expression): boolean {
  const count = node.kind === "call" && ["mid", "left", "right"].includes(node.name) ? node.args.at(-1) : undefined;
  return count?.kind === "integer" && count.value === 1n;
}

/** Undefined if it is to be an ordinary call. */
export function lowerKnownCall(into: Lowering, node: Call): Value | undefined {
  if (node.name === "clampSubscript") return into.pure("clamp", "i32", lowerExpression(into, node.args[0]));
  if (node.name === "mid" && isCharacter(node))
    return into.callRuntime(
      "midCharacter",
      node.args.slice(0, 2).map((arg) => lowerExpression(into, arg)),
    );
  if (node.name === "lowerBound" || node.name === "upperBound") return lowerBound(into, node);
  return node.name === "describeArray" ? describeArray(into, node) : undefined;
}
