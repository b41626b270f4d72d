// Reads one metacommand.

import type { Node } from "ohm-js";
import { CompileError } from "./diagnostics.ts";
import { describeFailure, grammar } from "./grammar.ts";
import { capitalize, commentStart, type Location, type SourceLine } from "./line.ts";

export interface FlagTest {
  /** How it joins the tests before it. */
  joiner: string;
  negated: boolean;
  flag: string;
  comparison?: string;
  value?: string;
}

export type Directive =
  | { kind: "if" | "elseIf"; tests: FlagTest[] }
  | { kind: "else" | "endIf" }
  | { kind: "let"; flag: string; value: string }
  | { kind: "include"; from: number; to: number }
  | { kind: "other"; name: string; from: number };

const unquote = (node: Node): string => node.sourceString.replaceAll('"', "");

const semantics = grammar.createSemantics().addOperation<Directive | FlagTest | FlagTest[]>("read", {
  Directive_if: (_if, condition, _then, _comment) => ({ kind: "if", tests: condition.read() }),
  Directive_elseIf: (_else, _if, condition, _then, _comment) => ({ kind: "elseIf", tests: condition.read() }),
  Directive_else: (_else, _comment) => ({ kind: "else" }),
  Directive_endIf: (_end, _if, _comment) => ({ kind: "endIf" }),
  Directive_let: (_let, flag, _is, value, _comment) => ({
    kind: "let",
    flag: flag.sourceString,
    value: unquote(value),
  }),
  Directive_include: (_include, _colon, { source }, _rest) => ({
    kind: "include",
    from: source.startIdx + 1,
    to: source.endIdx - 1,
  }),
  Directive_other: (_dollar, name, _colon, rest) => ({
    kind: "other",
    name: `$${name.sourceString}`,
    from: rest.source.startIdx,
  }),
  Condition: (first, joiners, others) => [
    first.read(),
    ...others.children.map((test, index) => ({ ...test.read(), joiner: joiners.child(index).sourceString })),
  ],
  FlagTest: (not, flag, comparison, value) => ({
    joiner: "OR",
    negated: not.numChildren > 0,
    flag: flag.sourceString,
    comparison: comparison.children[0]?.sourceString,
    value: value.children.map(unquote)[0],
  }),
});

/** Only these count inside a comment, as in QuickBASIC. */
const IN_COMMENT = /^(?:'|REM)\s*(?=\$(?:INCLUDE\s*:|DYNAMIC\b|STATIC\b))/i;

/** Where the line's metacommand starts, if it has one. */
export function findDirective(line: SourceLine): Location | undefined {
  if (!line.text.includes("$")) return undefined;
  const first = line.text.search(/\S/);
  if (line.text[first] === "$") return { line, at: first };
  const comment = commentStart(line.text);
  const lead = IN_COMMENT.exec(line.text.slice(comment));
  return lead ? { line, at: comment + lead[0].length } : undefined;
}

/** Indexes in the result are into the line's text. */
export function readDirective({ line, at }: Location): Directive {
  const match = grammar.match(" ".repeat(at) + capitalize(line.text.slice(at)), "Directive");
  if (match.succeeded()) return semantics(match).read();
  throw new CompileError(
    { line, at: describeFailure(match).at },
    "This metacommand is not complete or has something extra.",
  );
}
