// Which keywords are built, and the refusal of those that are unavailable or out of place.

import { FUNCTION_ROWS, STATEMENT_ROWS } from "../builtins/index.ts";
import { whyUnavailable } from "../builtins/unavailable.ts";
import type { Context, Node } from "./context.ts";
import { INTRINSIC_FUNCTIONS, INTRINSIC_STATEMENTS } from "./intrinsics/index.ts";

export const builtinFunctionNames = (): string[] => [...FUNCTION_ROWS.keys(), ...INTRINSIC_FUNCTIONS.keys()];
export const builtinStatementNames = (): string[] => [...STATEMENT_ROWS.keys(), ...INTRINSIC_STATEMENTS.keys()];

export const isBuiltinFunction = (name: string): boolean => FUNCTION_ROWS.has(name) || INTRINSIC_FUNCTIONS.has(name);
export const isBuiltinStatement = (name: string): boolean => STATEMENT_ROWS.has(name) || INTRINSIC_STATEMENTS.has(name);

/** Whether `NAME = value` is a statement. A name that ends in `$` can start no other kind. */
export function isAssignedKeyword(name: string): boolean {
  return name.endsWith("$") ? isBuiltinStatement(name) : Boolean(STATEMENT_ROWS.get(name)?.[0].isAssigned);
}

export function refuseKeyword(context: Context, node: Node, keyword: string): never {
  const reason = whyUnavailable(keyword);
  if (reason) context.fail(node, "unavailable-keyword", `${keyword} is not available: ${reason}.`);
  context.fail(node, "misused-keyword", `${keyword} cannot be used in this way.`);
}
