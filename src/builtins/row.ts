// The shape of one row: one form of one keyword, and the runtime function that does its work.
// A row has one parameter for each argument between commas. These forms need no more than a row:
//
//   PSET STEP(x, y), c          statement("PSET", [point("single", STEP), optional("long")], ...)
//   _PRINTSTRING (x, y), t$     statement("_PRINTSTRING", [point("single"), "string"], ...)
//   VIEW PRINT 1 TO 5           statement("VIEW PRINT", [range("long", "long")], ...)
//   _SETALPHA a, b TO c, h      statement("_SETALPHA", ["ulong", range(optional("ulong"), optional("ulong")), ...
//   _CLEARCOLOR _NONE, h        statement("_CLEARCOLOR", [oneOf("_NONE"), optional("long")], ...)
//   PALETTE USING a(0)          statement("PALETTE USING", ["array"], ...)
//   _CLIPBOARDIMAGE = h         assignment("_CLIPBOARDIMAGE", "long", ...)
//   DEF SEG = x                 statement("DEF SEG", ["long"], ...)
//   WIDTH #1, 80                statement("WIDTH", ["file", "long"], ...), after the row that takes no #
//
// The grammar's `compoundName` lists the names of two words.

import type { GlFunction } from "../opengl/functions.ts";

type NumberKind =
  | "byte"
  | "ubyte"
  | "integer"
  | "uinteger"
  | "long"
  | "ulong"
  | "integer64"
  | "uinteger64"
  | "offset"
  | "single"
  | "double"
  | "float";

/**
 * - `string`: a view, one i64.
 * - `file`: a LONG that may be written with `#`.
 * - `mem`: the address of a _MEM record.
 * - `bytes`: a view of the storage of any variable, array or string.
 */
export type ValueKind = NumberKind | "string" | "file" | "mem" | "bytes";

export type Scalar =
  | ValueKind
  /** May be left out, and is then this value. */
  | { kind: ValueKind; default: number | string }
  /** May be left out. The function gets zero then, and a last argument with a bit set for each one given. */
  | { kind: ValueKind; optional: true }
  /** One of these words, passed as its position counted from 1; or 0 where it may be and is left out. */
  | { words: string[]; optional?: true };

/**
 * How one point may be written. The function gets x and y, then the depth if it may have one. Unless the rule is
 * empty, the point's form comes next, as a LONG.
 */
export interface PointRule {
  step?: true;
  optional?: true;
  depth?: true;
  /** An optional second point that may be written with no first one, as `-(x, y)`. */
  alone?: true;
}

/** A point's form is a sum of these, and 0 where it is left out. */
export const POINT_FORM = { given: 1, step: 2, depth: 4 };

export type Parameter =
  | Scalar
  /** `a`, `a()` or `a(i)`. The function gets a view from that element to the array's end, then an element's size. */
  | "array"
  /** Points joined by `-`. It may be left out as a whole if each of them may. */
  | { points: PointRule[]; coordinate: NumberKind }
  /** `a TO b`, passed as two values. */
  | { from: Scalar; to: Scalar };

export interface Builtin {
  /** In capitals, with its `$`. Rows that share a name are tried in order, by count and kind of arguments. */
  name: string;
  parameters: Parameter[];
  /** Absent for a statement. */
  result?: ValueKind;
  /** The type that the result is printed as, where QB64-PE says it is narrower than it is. */
  shownAs?: NumberKind;
  /** A statement that is written `NAME = value`. */
  isAssigned?: true;
  /** A function that some file of wasm-runtime/ exports. */
  runtime: string;
  /** For a `_GL` keyword, the function of OpenGL that it asks the host for. */
  openGl?: GlFunction;
}

export function func(name: string, parameters: Parameter[], result: ValueKind, runtime: string): Builtin {
  return { name, parameters, result, runtime };
}

export function statement(name: string, parameters: Parameter[], runtime: string): Builtin {
  return { name, parameters, runtime };
}

export function assignment(name: string, value: ValueKind, runtime: string): Builtin {
  return { name, parameters: [value], runtime, isAssigned: true };
}

export function withDefault(kind: ValueKind, value: number | string): Scalar {
  return { kind, default: value };
}

export function optional(kind: ValueKind): Scalar {
  return { kind, optional: true };
}

export function oneOf(...words: string[]): Scalar {
  return { words };
}

export function optionalWord(...words: string[]): Scalar {
  return { words, optional: true };
}

export const STEP: PointRule = { step: true };

export function point(coordinate: NumberKind, rule: PointRule = {}): Parameter {
  return { points: [rule], coordinate };
}

export function box(coordinate: NumberKind, first: PointRule = {}, second: PointRule = first): Parameter {
  return { points: [first, second], coordinate };
}

export function range(from: Scalar, to: Scalar): Parameter {
  return { from, to };
}

/** The kind of value that a parameter takes. Undefined if it takes one of a list of keywords. */
export const kindOf = (parameter: Scalar): ValueKind | undefined =>
  typeof parameter === "string" ? parameter : "kind" in parameter ? parameter.kind : undefined;
/** Whether the runtime function's last argument has a bit that says if this parameter was given. */
export const isFlagged = (parameter: Scalar): boolean =>
  typeof parameter === "object" && "kind" in parameter && "optional" in parameter;

export const hasForm = (rule: PointRule): boolean => Object.keys(rule).length > 0;

/** What the runtime function gets for a parameter. */
export function scalarsOf(parameter: Parameter): Scalar[] {
  if (parameter === "array") return ["bytes", "long"];
  if (typeof parameter === "string") return [parameter];
  if ("from" in parameter) return [parameter.from, parameter.to];
  if (!("points" in parameter)) return [parameter];
  return parameter.points.flatMap((rule): Scalar[] => [
    ...Array<Scalar>(rule.depth ? 3 : 2).fill(parameter.coordinate),
    ...(hasForm(rule) ? ["long" as const] : []),
  ]);
}
