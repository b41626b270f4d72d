// The values of the graph form. Each is made by one instruction, and is never assigned again.
//
// Types are Wasm's, and most operations are Wasm's too. Every BASIC variable starts as a slot of memory that is
// loaded and stored; the passes decide which slots become SSA values or Wasm locals.

import type { runtimeManifest } from "../../generated/runtime.ts";
import type { Procedure, Range, Site, Variable } from "../tree/nodes.ts";
import type { Type, ValueType } from "../types.ts";
import type { Block } from "./blocks.ts";

export type MachineType = "i32" | "i64" | "f32" | "f64" | "v128" | "none";

const MACHINE_TYPES = {
  i32: "i32",
  u32: "i32",
  i64: "i64",
  u64: "i64",
  str: "i64",
  f32: "f32",
  f64: "f64",
  f80: "v128",
} as const;
export const machineTypeOf = <T extends ValueType>(type: T): (typeof MACHINE_TYPES)[T] => MACHINE_TYPES[type];
export const isFloat = (type: MachineType): boolean => type === "f32" || type === "f64";

/** The storage of one variable. */
export interface Slot {
  variable: Variable;
  size: number;
  /** A private slot is the main module's. It has a fixed address like a static one, but no other code names it. */
  storage: "static" | "private" | "frame";
  /** Whether it holds zeros when the function starts. */
  startsZero: boolean;
  /** The number of the one statement that uses it. Slots of different statements share their room in the frame. */
  statement?: number;
  /** It stays in memory, even if its address goes nowhere. */
  isPinned?: boolean;
  address: Value;
}

/** The memory that an access may touch, as far as the types and names in the source tell. */
export interface Region {
  /** The variable that it is part of. Without one, it is reached through a pointer such as a _MEM block's. */
  root?: Variable;
  /** An array's descriptor is its shape. Everything else is data. Without this, it may be either. */
  part?: "data" | "shape";
  /** For a single number or string, a key that is equal for types that can stand for each other by reference. */
  storage?: string;
  /** The TYPE and the name of the member that it is. */
  member?: string;
}

export interface Access {
  offset: number;
  size: number;
  /** Whether a value of one or two bytes is sign-extended. The value that is stored must already be so. */
  signed: boolean;
  region: Region;
  /** Whether the address is in memory even on paths that do not make the access, so that a load can move earlier. */
  isSafe: boolean;
}

export type Traits = Pick<
  (typeof runtimeManifest.functions)[string],
  "canFail" | "readsSite" | "usesScratch" | "isPure" | "writesMemory" | "releasesLocks"
>;

/** The runtime's functions that have a fast path which ../opt/expand.ts can put in line. */
export type FastPath =
  | { kind: "division"; operation: "div_s" | "div_u" | "rem_s" | "rem_u" }
  | { kind: "root" }
  | { kind: "narrowing"; bits: 16 | 32 }
  /** Its arguments are a block, a start and a size, and for a copy a second block and start. */
  | { kind: "memCheck"; blocks: Region[] };

export interface RuntimeCall {
  name: string;
  traits: Traits;
  /** What its statement has given the runtime the address of, to write to. */
  writes: Region[];
  /** What the result lies within, if that is narrower than its type. */
  range?: Range;
  fastPath?: FastPath;
  /** It says whether it is time to look for events, and "no" is always a right answer. */
  isPoll?: boolean;
}

export interface Invocation {
  /** A SUB or FUNCTION, the main module as an event handler, a part of a split procedure, or the error handler. */
  procedure: Procedure;
  /** The variable that each by-reference argument is part of. */
  roots: (Variable | undefined)[];
}

export interface Local {
  name: string;
  type: MachineType;
  /** Its position, if it is one of the function's parameters. */
  parameter?: number;
}

export const COMPARISONS = [
  "eq",
  "ne",
  "lt",
  "le",
  "gt",
  "ge",
  "lt_s",
  "le_s",
  "gt_s",
  "ge_s",
  "lt_u",
  "le_u",
  "gt_u",
  "ge_u",
] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** These compute a value from their operands and do nothing else. */
export type PureOperation =
  | Comparison
  | ("add" | "sub" | "mul" | "div" | "div_s" | "div_u" | "rem_s" | "rem_u")
  | ("and" | "or" | "xor" | "shl" | "shr_s" | "shr_u")
  | ("neg" | "abs" | "floor" | "ceil" | "trunc" | "sqrt")
  | ("wrap" | "extend_s" | "extend_u" | "extend8_s" | "extend16_s" | "promote" | "demote" | "convert_s" | "convert_u")
  /** The bits of a float, as an integer. */
  | "reinterpret"
  /** Its operands are the two choices and then the test. */
  | "select"
  /** An f64 to the nearest integer, as the tree's `convert` does it. */
  | "round"
  /** A float to an i32, towards zero and stopping at the ends of the range. */
  | "truncate"
  /** An i64 to an i32, or to -2^31 if it does not fit. */
  | "clamp"
  /** An i32 to the nearest one that a SINGLE can hold. */
  | "round_to_single"
  /** A string from an address and a length, and those two from a string. */
  | ("view" | "start" | "length");

/** What each other operation carries besides its operands. */
interface Details extends Record<PureOperation, undefined> {
  // These four are in no block, and can be used anywhere.
  const: number | bigint | Uint8Array;
  text: string;
  layout: Type;
  slot: Slot;

  param: { index: number; range?: Range };
  /** The predecessor that each operand comes from. */
  phi: Block[];
  load: Access;
  /** Its operands are the address and the value. */
  store: Access;
  /** Fills a slot with zeros. */
  clear: Slot;
  /** Gives its first operand if that is below its second, unsigned. Otherwise it raises error 9, and gives 0. */
  check: undefined;
  call: RuntimeCall;
  invoke: Invocation;
  /** The error that awaits the handler, or 0. It is negative while procedures return on the way to a RESUME label. */
  pending: undefined;
  /** The top of the scratch area, and a return to such a mark, which frees the temporaries above it. */
  mark: undefined;
  release: undefined;
  /** These two appear when the graph leaves SSA form. A `get` that is in no block reads its local where it is used. */
  get: Local;
  set: Local;
}

export type Operation = keyof Details;

interface Instruction<Op extends Operation> {
  readonly id: number;
  readonly op: Op;
  readonly type: MachineType;
  args: Value[];
  detail: Details[Op];
  block: Block | undefined;
  site: Site;
  /** Set by a pass that has found a better value. `applyReplacements` then updates the uses. */
  replacement: Value | undefined;
  /** Filled in by `countUses`. */
  uses: number;
}

export type Value = { [Op in Operation]: Instruction<Op> }[Operation];
export type ValueOf<Op extends Operation> = Extract<Value, { op: Op }>;
export type DetailOf<Op extends Operation> = Details[Op];

/** Ids only tell values apart. Nothing that is built depends on their order. */
let lastId = 0;

export function newValue<Op extends Operation>(
  op: Op,
  type: MachineType,
  args: Value[],
  detail: Details[Op],
): ValueOf<Op> {
  const value: Instruction<Op> = {
    id: ++lastId,
    op,
    type,
    args,
    detail,
    block: undefined,
    site: 0,
    replacement: undefined,
    uses: 0,
  };
  return value as unknown as ValueOf<Op>;
}

/** An i32 or a float is held as a number, and an i64 as a bigint. Integers are signed. */
export function constant(type: MachineType, value: number | bigint): Value {
  if (type === "i64") return newValue("const", type, [], BigInt.asIntN(64, BigInt(value)));
  if (type === "i32")
    return newValue("const", type, [], typeof value === "bigint" ? Number(BigInt.asIntN(32, value)) : value | 0);
  return newValue("const", type, [], type === "f32" ? Math.fround(Number(value)) : Number(value));
}

export const int = (value: number): Value => constant("i32", value);
export const zeroOf = (type: MachineType): Value =>
  type === "v128" ? newValue("const", type, [], new Uint8Array(16)) : constant(type, 0);

/** A constant's value, if a JavaScript number holds it exactly. */
export function numberOf(value: Value): number | undefined {
  if (value.op !== "const" || value.detail instanceof Uint8Array) return undefined;
  const number = Number(value.detail);
  return typeof value.detail === "number" || Number.isSafeInteger(number) ? number : undefined;
}

export function isSameValue(a: Value, b: Value): boolean {
  return a === b || (a.op === "const" && b.op === "const" && a.type === b.type && Object.is(a.detail, b.detail));
}

export function newSlot(variable: Variable, size: number, storage: Slot["storage"], startsZero = false): Slot {
  const slot = { variable, size, storage, startsZero, statement: undefined } as Slot;
  slot.address = newValue("slot", "i32", [], slot);
  return slot;
}

export const SIZES: Record<MachineType, number> = { i32: 4, i64: 8, f32: 4, f64: 8, v128: 16, none: 0 };

/** A slot of the compiler's own that holds one value, and the access that loads or stores it. */
export interface Cell {
  slot: Slot;
  access: Access;
  type: MachineType;
}

export function newCell(name: string, type: MachineType, storage: Slot["storage"] = "frame"): Cell {
  const size = SIZES[type];
  const root: Variable = { name, type: { kind: "fixedString", length: size }, lifetime: "statement" };
  const access: Access = { offset: 0, size, signed: false, region: { root, part: "data" }, isSafe: true };
  return { slot: newSlot(root, size, storage), access, type };
}

export function resolve(value: Value): Value {
  let found = value;
  while (found.replacement) found = found.replacement;
  if (found !== value) value.replacement = found;
  return found;
}

export function resolveArguments({ args }: Value): void {
  for (let index = 0; index < args.length; index++) if (args[index].replacement) args[index] = resolve(args[index]);
}

const COMPARISON_SET = new Set<string>(COMPARISONS);
export const isComparison = (op: Operation): op is Comparison => COMPARISON_SET.has(op);

const IMPURE = new Set<Operation>([
  "param",
  "phi",
  "load",
  "store",
  "clear",
  "check",
  "call",
  "invoke",
  "pending",
  "mark",
  "release",
  "get",
  "set",
]);
const WITH_EFFECTS = new Set<Operation>(["store", "clear", "check", "invoke", "release", "set"]);

/** Whether it depends on its operands alone, and does nothing but give its result. */
export const isPure = (value: Value): boolean =>
  value.op === "call" ? value.detail.traits.isPure : !IMPURE.has(value.op);

/** Whether it must run even if nothing uses its result. */
export const hasEffects = (value: Value): boolean =>
  value.op === "call" ? !value.detail.traits.isPure : WITH_EFFECTS.has(value.op);

/** Whether it is pure and cannot trap, and so may run where the program would not have run it. */
export function isSpeculable(value: Value): boolean {
  if (value.op !== "div_s" && value.op !== "div_u" && value.op !== "rem_s" && value.op !== "rem_u")
    return isPure(value);
  const divisor = numberOf(value.args[1]);
  return divisor !== undefined && divisor !== 0 && divisor !== -1;
}
