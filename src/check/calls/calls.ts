// A statement that starts with a name: a call of a SUB or of a keyword.

import { STATEMENT_KEYWORDS, SYNTAX_KEYWORDS } from "../../builtins/keywords.ts";
import { whyUnavailable } from "../../builtins/unavailable.ts";
import { evaluate } from "../../ir/tree/build.ts";
import type { Action } from "../../ir/tree/nodes.ts";
import { suggestName } from "../../source/spelling.ts";
import { describeSplitJump } from "../../syntax/habits.ts";
import type { Argument, Name } from "../../syntax/tree.ts";
import { callBuiltinStatement } from "./builtin-calls.ts";
import type { Context } from "../context.ts";
import { builtinStatementNames, isBuiltinFunction, isBuiltinStatement, refuseKeyword } from "../keywords.ts";
import { refuseBracketedCall, refuseReturnedValue } from "../mistakes/invalid-statements.ts";
import { callProcedure } from "./procedure-calls.ts";

const OTHER_LANGUAGES = new Map([
  ["BREAK", "To leave a loop, write EXIT FOR, EXIT DO or EXIT WHILE."],
  ["SWITCH", "Write SELECT CASE value."],
  ["VAR", "Declare a variable with DIM."],
  ["PRINTLN", "Write PRINT."],
  ["REPEAT", "Write DO, and end the loop with LOOP UNTIL condition."],
]);

/** Whether `name:` at the start of a line is a label. The name of a SUB is one only if something jumps to it. */
export function isLabel(context: Context, { key }: Name): boolean {
  if (context.scope.jumpTargets.has(key)) return true;
  const sub = context.subs.get(key);
  if (sub) return sub.procedure.parameters.length > 0;
  return !isBuiltinStatement(key) && !STATEMENT_KEYWORDS.has(key) && !context.refusedNames.has(key);
}

export function checkCall(context: Context, name: Name, args: Argument[]): Action[] {
  const [first] = args;
  // `Add(1, 2)` is parsed as a point.
  if (args.length === 1 && first.kind === "points") refuseBracketedCall(context, name);
  const signature = context.subs.get(name.key);
  if (signature) context.noteUse(signature, name);
  if (signature) return [evaluate(callProcedure(context, signature, name, args))];
  if (isBuiltinStatement(name.key)) return callBuiltinStatement(context, name, args);

  context.skipIfRefused(name);
  if (whyUnavailable(name.key)) refuseKeyword(context, name, name.key);
  if (context.functions.has(name.key) || isBuiltinFunction(name.key)) {
    const hint = `Use its result, as in result = ${name.spelling}${args.length > 0 ? "(...)" : ""}.`;
    context.fail(name, "function-as-statement", `${name.spelling} is a FUNCTION, so it cannot stand as a statement.`, {
      hint,
    });
  }
  if (STATEMENT_KEYWORDS.has(name.key)) refuseKeyword(context, name, name.key);
  if (name.key === "RETURN") refuseReturnedValue(context, name);
  if (name.key === "GO" && first?.kind === "range") {
    const { message, ...advice } = describeSplitJump("TO");
    context.fail({ at: name.at, end: first.at + "TO".length }, "foreign-syntax", message, advice);
  }
  const subs = [...context.subs.values()].map(({ procedure }) => procedure.name);
  const hint = OTHER_LANGUAGES.get(name.key);
  const advice = hint
    ? { hint }
    : suggestName(name.key, [...subs, ...SYNTAX_KEYWORDS, ...builtinStatementNames(), ...STATEMENT_KEYWORDS]);
  context.fail(name, "unknown-sub", `There is no SUB or statement named ${name.spelling}.`, advice);
}
