// Explains a statement that the grammar refused or misread, where the program's own names show what was meant.

import { STATEMENT_ROWS } from "../../builtins/index.ts";
import { whyUnavailable } from "../../builtins/unavailable.ts";
import { grammarWords } from "../../generated/grammar.ts";
import { textToUnicode } from "../../source/encoding.ts";
import { didYouMean } from "../../source/spelling.ts";
import { codeTokens, tokenize } from "../../syntax/tokens.ts";
import type { Name, StatementOf, SyntaxFault } from "../../syntax/tree.ts";
import { isPoints } from "../calls/argument-shapes.ts";
import { checkCall } from "../calls/calls.ts";
import type { Context } from "../context.ts";
import { isBuiltinStatement, refuseKeyword } from "../keywords.ts";
import type { Scope } from "../names/scope.ts";

const LONGEST_QUOTED = 200;

/** What stands between the brackets after a name, if the statement ends with them. */
function bracketedAfter({ line }: Context, { at, spelling }: Name): { inside: string; end: number } | undefined {
  const start = at + spelling.length;
  const rest = line.text.slice(start);
  if (!rest.trimStart().startsWith("(")) return undefined;
  let depth = 0;
  for (const { key, end } of codeTokens(rest)) {
    depth += key === "(" ? 1 : key === ")" ? -1 : 0;
    if (depth > 0) continue;
    const endsStatement = /^\s*(?:$|[:']|ELSE\b|REM\b)/i.test(rest.slice(end));
    return endsStatement ? { inside: rest.slice(rest.indexOf("(") + 1, end - 1).trim(), end: start + end } : undefined;
  }
  return undefined;
}

function takesNoBrackets(key: string): boolean {
  if (["PRINT", "INPUT", "WRITE", "READ"].includes(key)) return true;
  const rows = STATEMENT_ROWS.get(key) ?? [];
  return isBuiltinStatement(key) && !rows.some(({ parameters }) => parameters.some(isPoints));
}

/**
 * Explains brackets round a statement's arguments, as in `Add(1, 2)`. Call it only for a statement that is known to be
 * wrong.
 */
export function refuseBracketedCall(context: Context, name: Name): void {
  const isSub = context.subs.has(name.key);
  const brackets = (isSub || takesNoBrackets(name.key)) && bracketedAfter(context, name);
  if (!brackets) return;
  const { inside, end } = brackets;
  const call = { at: name.at, end };
  const plain = textToUnicode(`${name.spelling} ${inside}`.trim());
  if (!isSub)
    context.fail(call, "foreign-syntax", `${name.key} takes no brackets round its arguments.`, {
      hint: `Write ${plain}`,
      replacement: plain,
    });
  const hint = `Write ${plain}, or CALL ${name.spelling}${inside && `(${textToUnicode(inside)})`}.`;
  context.fail(call, "foreign-syntax", "A SUB is called without brackets, unless CALL comes first.", {
    hint,
    replacement: plain,
  });
}

export function describeReturnedValue({ kind, procedure }: Scope, value: string): { message: string; hint: string } {
  const message = "RETURN goes back from a GOSUB, and cannot give a value.";
  if (kind === "FUNCTION")
    return { message, hint: `Write ${procedure.name} = ${value}, and then EXIT FUNCTION to leave early.` };
  return { message, hint: "Only a FUNCTION has a result, which it gives by assigning to its own name." };
}

/** Explains RETURN with an expression after it, which the grammar refuses or reads as a call. */
export function refuseReturnedValue(context: Context, word: Name): never {
  const rest = context.line.text.slice(word.at + word.key.length).slice(0, LONGEST_QUOTED);
  const last = [...tokenize(rest)].find(({ kind, key }) => kind === "comment" || key === ":" || key === "ELSE");
  const value = rest.slice(0, last?.at);
  const { message, hint } = describeReturnedValue(context.scope, textToUnicode(value).trim());
  context.fail(word, "foreign-syntax", message, { hint });
}

export function refuseSyntax(
  context: Context,
  { code, message, hint, replacement, errorAt, errorEnd }: SyntaxFault,
): never {
  context.fail({ at: errorAt, end: errorEnd }, code, message, { hint, replacement });
}

export function reportInvalid(context: Context, statement: StatementOf<"invalid">): never {
  const { words, at, meant, line } = statement;
  const [first = "", second = ""] = words;
  // The grammar does not know the forms of keywords that are not built, so those are named instead.
  const keyword = first === "ON" ? second : first;
  if (whyUnavailable(keyword)) refuseKeyword(context, statement, keyword);

  const name = { key: first, spelling: line.text.slice(at, at + first.length), suffix: "", at, end: at + first.length };
  if (first === "RETURN") refuseReturnedValue(context, name);
  const isKnown = context.subs.has(first) || context.functions.has(first) || isBuiltinStatement(first);
  if (meant && !isKnown)
    context.fail(name, "unknown-sub", `There is no SUB or statement named ${name.spelling}.`, didYouMean(meant));
  if (!statement.hint && name.spelling.toUpperCase() === first) {
    refuseBracketedCall(context, name);
    // Checking it as a call gives a better message: that the name is a FUNCTION, or that nothing has that name.
    const isCall = bracketedAfter(context, name) !== undefined && !grammarWords.includes(first);
    if (isCall && !isBuiltinStatement(first)) checkCall(context, name, []);
  }
  refuseSyntax(context, statement);
}
