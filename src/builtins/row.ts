// The shape of one row: one form of one keyword, and the runtime function that does its work.

export type NumberKind =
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

export type Parameter =
  | ValueKind
  /** May be left out, and is then this value. */
  | { kind: ValueKind; default: number | string }
  /** May be left out. The function gets zero then, and a last argument with a bit set for each one given. */
  | { kind: ValueKind; optional: true }
  /** One of these words, passed as its position counted from 1; or 0 where it may be and is left out. */
  | { words: string[]; optional?: true };

export interface Builtin {
  /** In capitals, with its `$`. Rows that share a name are tried in order, by count and kind of arguments. */
  name: string;
  parameters: Parameter[];
  /** Absent for a statement. */
  result?: ValueKind;
  /** The type that the result is printed as, where QB64-PE says it is narrower than it is. */
  shownAs?: NumberKind;
  /** The name that wasm-runtime/index.ts exports. */
  runtime: string;
}

export function func(name: string, parameters: Parameter[], result: ValueKind, runtime: string): Builtin {
  return { name, parameters, result, runtime };
}

export function statement(name: string, parameters: Parameter[], runtime: string): Builtin {
  return { name, parameters, runtime };
}

export function withDefault(kind: ValueKind, value: number | string): Parameter {
  return { kind, default: value };
}

export function optional(kind: ValueKind): Parameter {
  return { kind, optional: true };
}
