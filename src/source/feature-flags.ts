// The flags by which $IF asks what a program uses. Each describes the whole program, even before the line that sets it.

import { bareCode, capitalize, isCode, type Metacommand, type SourceLine } from "./line.ts";

export const FEATURE_FLAGS = ["_EXPLICIT_", "_EXPLICITARRAY_", "_ASSERTS_", "_CONSOLE_", "_DEBUG_", "_SOCKETS_"];

/**
 * What sets each flag: a pattern for a metacommand with its argument, or for a line's code. A later row overrides an
 * earlier one.
 */
const SIGNS: [flag: string, sign: RegExp, value?: string][] = [
  ["_EXPLICIT_", /\bOPTION\s+_?EXPLICIT\b/],
  ["_EXPLICITARRAY_", /\bOPTION\s+_?EXPLICIT(ARRAY)?\b/],
  ["_ASSERTS_", /^\$ASSERTS:/],
  ["_CONSOLE_", /^\$CONSOLE:|^\$ASSERTS:CONSOLE/],
  ["_CONSOLE_", /^\$CONSOLE:ONLY/, "2"],
  ["_DEBUG_", /^\$DEBUG:/],
  ["_SOCKETS_", /^\$DEBUG:|\b_OPEN(CLIENT|HOST)\b/],
];

/** The feature flags that a program's lines set, with their values. */
export function featuresOf(lines: (SourceLine | Metacommand)[], explicit: boolean): Map<string, string> {
  const statements = lines.map((line) =>
    isCode(line) ? bareCode(line.text) : capitalize(`${line.name}:${line.argument}`),
  );
  if (explicit) statements.push("OPTION _EXPLICIT");
  const found = SIGNS.filter(([, sign]) => statements.some((statement) => sign.test(statement)));
  return new Map(found.map(([flag, , value = "1"]) => [flag, value]));
}
