// The table that a debug build carries in a custom section: where its statements are, and what its variables are.

import { parse, stringify } from "devalue";
import type { Constant } from "../check/constants/values.ts";
import { findCustomSection, withCustomSection } from "../codegen/binary/sections.ts";
import type { Variable } from "../ir/tree/nodes.ts";
import { isArray, type Type } from "../ir/types.ts";

export const DEBUG_SECTION = "qbwasm.debug";

export interface DebugVariable extends Variable {
  /** Its position in a list of addresses: that of the statics if its lifetime is "program", or else its frame's. */
  slot: number;
}

export interface DebugScope {
  kind: "main" | "SUB" | "FUNCTION";
  name: string;
  parameters: DebugVariable[];
  result?: DebugVariable;
  /** Those that it declares or makes by use, STATIC ones too. */
  own: DebugVariable[];
  /** Those of the main module that its SHARED statements name. A DEF FN has them all. */
  shared: DebugVariable[];
  constants: Map<string, Constant>;
  /** A DEF FN. */
  seesMain: boolean;
}

/** Lines and columns count from 1. */
export interface StopPoint {
  /** Indexes of `files` and `scopes`. */
  file: number;
  scope: number;
  line: number;
  column: number;
  /** The last line that `_` continues it to. */
  lastLine: number;
}

export interface DebugTable {
  files: string[];
  /** The main module's comes first. */
  scopes: DebugScope[];
  /** Those of DIM SHARED and COMMON SHARED. */
  sharedWithAll: DebugVariable[];
  /** By the number that the runtime is told before each statement. */
  stopPoints: StopPoint[];
  /** The stop points of STOP statements, which are breakpoints too. */
  stopStatements: number[];
  /** The names of frames that start at a label. The runtime numbers them from 1. */
  labels: string[];
  /** The runtime's functions that a watch expression can call. */
  callable: Set<string>;
}

export const withTable = (module: Uint8Array, table: DebugTable): Uint8Array =>
  withCustomSection(module, DEBUG_SECTION, [new TextEncoder().encode(stringify(table))]);

export function readTable(module: Uint8Array): DebugTable {
  const section = findCustomSection(module, DEBUG_SECTION);
  if (!section) throw new Error("This module was not built for the debugger.");
  return parse(new TextDecoder().decode(section));
}

/** A name as it is looked up: in capitals, without its suffix. */
export const keyOf = ({ name }: { name: string }): string => /^[\w.]*/.exec(name)![0].toUpperCase();

/** A name as BASIC writes it: that of an array ends in brackets. */
export const written = ({ name, type }: { name: string; type: Type }): string => (isArray(type) ? `${name}()` : name);

/** The main module's variables that a procedure sees. */
export const sharedIn = (table: DebugTable, scope: DebugScope): DebugVariable[] =>
  scope.kind === "main" ? [] : [...new Set([...scope.shared, ...table.sharedWithAll])];

export const localsOf = ({ result, parameters, own }: DebugScope): DebugVariable[] => [
  ...(result ? [result] : []),
  ...parameters,
  ...own,
];
