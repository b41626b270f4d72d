// Names that are a function's but for its `$` or its underscore, or that other languages give to it.
//
// Each is a valid name for a variable or an array, so it is blamed only when its statement fails, or when the program
// reads it and never sets it.

import type { Advice } from "../../source/diagnostics.ts";
import { asWritten, keywordOf, type ReferencePart } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { builtinFunctionNames, isBuiltinFunction } from "../keywords.ts";
import { findVariable } from "../names/variables.ts";

const OTHER_NAMES: Record<string, string> = {
  UCASE$: "UPPER TOUPPER UPPERCASE",
  LCASE$: "LOWER TOLOWER LOWERCASE",
  MID$: "SUBSTR SUBSTRING",
  STR$: "CSTR TOSTRING",
  LEN: "LENGTH STRLEN",
  SQR: "SQRT",
  INT: "FLOOR",
  ATN: "ATAN",
  LOG: "LN",
  RND: "RAND RANDOM",
};

/**
 * The lookalikes that are suspect even with no brackets. Most others, like `height` and `title$`, are ordinary
 * variables.
 */
const WITHOUT_ARGUMENTS = /^(?:INKEY|DATE|TIME|COMMAND|PI|KEYHIT|MOUSE(?:X|Y|INPUT|WHEEL)|(?:CWD|CLIPBOARD)\$)$/;

const stemOf = (name: string): string => name.replace(/^_|\$$/g, "");

let byStem: Map<string, string> | undefined;

/** Each function by its stem, and by its names in other languages. */
function stems(): Map<string, string> {
  // A name with no underscore comes last, so that it wins over its twin.
  return (byStem ??= new Map([
    ...Object.entries(OTHER_NAMES).flatMap(([meant, names]) => names.split(" ").map((each) => [each, meant] as const)),
    ...builtinFunctionNames()
      .sort((a, b) => Number(b.startsWith("_")) - Number(a.startsWith("_")))
      .map((each) => [stemOf(each), each] as const),
  ]));
}

function functionLike(name: string): string | undefined {
  return isBuiltinFunction(name) ? undefined : isBuiltinFunction(`${name}$`) ? `${name}$` : stems().get(stemOf(name));
}

export function describeLookalike(written: string, hasBrackets: boolean): (Advice & { message: string }) | undefined {
  const name = written.toUpperCase();
  const meant = hasBrackets || WITHOUT_ARGUMENTS.test(name) ? functionLike(name) : undefined;
  if (!meant) return undefined;
  const advice = { hint: `Write ${meant}${hasBrackets ? "(...)" : ""}.`, replacement: meant };
  if (meant === `${name}$`) return { message: `${written} needs a $, since it gives a string.`, ...advice };
  if (name === `${meant}$`) return { message: `${meant} has no $, since it gives a number.`, ...advice };
  return { message: `There is no function named ${written}. In QB64 it is ${meant}.`, ...advice };
}

/** Remembers a name that is nearly a function's, to be blamed if its statement fails. */
export function suspectLookalike(context: Context, name: ReferencePart): void {
  if (context.suspect || !stems().has(name.key[0] === "_" ? name.key.slice(1) : name.key)) return;
  const described = describeLookalike(asWritten(name), name.args !== undefined);
  if (!described || context.lookalikesSet.has(keywordOf(name)) || context.functions.has(name.key)) return;
  if (context.findConstant(name.key) || findVariable(context, name, name.args !== undefined)?.declared) return;
  context.suspect = { ...described, name };
}

/** Drops the suspicion of a name that the program assigns to, which shows that it is meant as a variable. */
export function clearLookalike(context: Context, name: ReferencePart): void {
  if (context.suspect?.name !== name) return;
  context.lookalikesSet.add(keywordOf(name));
  context.suspect = undefined;
}
