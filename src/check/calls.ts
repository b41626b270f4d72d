// A statement that starts with a name: a call of a SUB or of a keyword.

import { STATEMENT_KEYWORDS, SYNTAX_KEYWORDS } from "../builtins/keywords.ts";
import { whyUnavailable } from "../builtins/unavailable.ts";
import { evaluate } from "../ir/build.ts";
import type { Action } from "../ir/nodes.ts";
import { suggestName } from "../source/spelling.ts";
import type { Argument, Name } from "../syntax/tree.ts";
import { callBuiltinStatement } from "./builtin-calls.ts";
import type { Context } from "./context.ts";
import { builtinStatementNames, isBuiltinFunction, isBuiltinStatement, refuseKeyword } from "./keywords.ts";
import { callProcedure } from "./procedure-calls.ts";

/** Whether `name:` at the start of a line is a label. The name of a SUB is one only if something jumps to it. */
export function isLabel(context: Context, { key }: Name): boolean {
  if (context.scope.jumpTargets.has(key)) return true;
  const sub = context.subs.get(key);
  if (sub) return sub.procedure.parameters.length > 0;
  return !isBuiltinStatement(key) && !STATEMENT_KEYWORDS.has(key) && !context.refusedNames.has(key);
}

export function checkCall(context: Context, name: Name, args: Argument[]): Action[] {
  const signature = context.subs.get(name.key);
  if (signature) return [evaluate(callProcedure(context, signature, name, args))];
  if (isBuiltinStatement(name.key)) return callBuiltinStatement(context, name, args);

  context.skipIfRefused(name);
  if (whyUnavailable(name.key)) refuseKeyword(context, name, name.key);
  if (context.functions.has(name.key) || isBuiltinFunction(name.key)) {
    const hint = `Use its result, as in result = ${name.spelling}${args.length > 0 ? "(...)" : ""}.`;
    context.fail(name, `${name.spelling} is a FUNCTION, so it cannot stand as a statement.`, { hint });
  }
  if (STATEMENT_KEYWORDS.has(name.key)) refuseKeyword(context, name, name.key);
  const subs = [...context.subs.values()].map(({ procedure }) => procedure.name);
  const hint = suggestName(name.key, [...subs, ...SYNTAX_KEYWORDS, ...builtinStatementNames(), ...STATEMENT_KEYWORDS]);
  context.fail(name, `There is no SUB or statement named ${name.spelling}.`, { hint });
}
