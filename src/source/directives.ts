// Reads one metacommand, or one line of the Append family.

import type { Node } from "ohm-js";
import { CompileError } from "./diagnostics.ts";
import { describeFailure, grammar } from "./grammar.ts";
import { LIMITS } from "./limits.ts";
import { capitalize, commentStart, type Location, type SourceLine, wholeLine } from "./line.ts";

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
  | { kind: "include"; file: string }
  | { kind: "embed"; file: string; handle: string; storage?: string }
  | { kind: "useLibrary"; name: string }
  | { kind: "other"; name: string; argument: string };

export type AppendLine =
  | { kind: "append"; place: string; target: string; at: number }
  | { kind: "system"; name: string }
  | { kind: "sub"; name: string };

const unquote = (node: Node): string => node.sourceString.replaceAll('"', "");

/** The line is matched in capitals, and `written` is as it stands in the file. */
const spelling = (rule: Node, { source }: Node): string => rule.args.written.slice(source.startIdx, source.endIdx);
const quoted = (rule: Node, path: Node): string => spelling(rule, path).slice(1, -1).trim();

const semantics = grammar
  .createSemantics()
  .addOperation<Directive | AppendLine | FlagTest | FlagTest[]>("read(written)", {
    Directive_if: (_if, condition, _then, _comment) => ({ kind: "if", tests: condition.read("") }),
    Directive_elseIf: (_else, _if, condition, _then, _comment) => ({ kind: "elseIf", tests: condition.read("") }),
    Directive_else: (_else, _comment) => ({ kind: "else" }),
    Directive_endIf: (_end, _if, _comment) => ({ kind: "endIf" }),
    Directive_let: (_let, flag, _is, value, _comment) => ({
      kind: "let",
      flag: flag.sourceString,
      value: unquote(value),
    }),
    Directive_include(_include, _colon, file, _rest) {
      return { kind: "include", file: quoted(this, file) };
    },
    Directive_embed(_embed, _colon, file, _comma, handle, _secondComma, storage, _comment) {
      const [word] = storage.children.map((each) => quoted(this, each));
      return { kind: "embed", file: quoted(this, file), handle: quoted(this, handle), storage: word };
    },
    Directive_useLibrary(_useLibrary, _colon, name, _comment) {
      return { kind: "useLibrary", name: quoted(this, name) };
    },
    AppendLine_append(_append, place, _colon, target, _comment) {
      const name = spelling(this, target).replaceAll('"', "").trim();
      return { kind: "append", place: place.sourceString, target: name, at: target.source.startIdx };
    },
    AppendLine_system: (name, _comment) => ({ kind: "system", name: name.sourceString }),
    AppendLine_sub: (_sub, name, _rest) => ({ kind: "sub", name: name.sourceString }),
    Directive_other(_dollar, name, _colon, rest) {
      return { kind: "other", name: `$${name.sourceString}`, argument: spelling(this, rest).trim() };
    },
    Condition: (first, joiners, others) => [
      first.read(""),
      ...others.children.map((test, index) => ({ ...test.read(""), joiner: joiners.child(index).sourceString })),
    ],
    FlagTest: (not, flag, comparison, value) => ({
      joiner: "OR",
      negated: not.numChildren > 0,
      flag: flag.sourceString,
      comparison: comparison.children[0]?.sourceString,
      value: value.children.map(unquote)[0],
    }),
  });

/** The metacommands that count inside a comment, as in QuickBASIC. Of each kind, only the last one on the line does. */
const IN_COMMENT = [/\$(?:DYNAMIC|STATIC)/gi, /\$INCLUDE\s*:/gi];

/** Finds a line's metacommands. The line may be one, or have a comment that starts with `$`. */
export function findDirectives(line: SourceLine): Required<Location>[] {
  const { text } = line;
  if (!text.includes("$")) return [];
  const first = text.search(/\S/);
  if (text[first] === "$") return [wholeLine(line)];
  const start = commentStart(text);
  const comment = text.slice(start);
  if (!/^(?:'|REM)\s*\$/i.test(comment)) return [];
  const matches = IN_COMMENT.flatMap((pattern) => [...comment.matchAll(pattern)].slice(-1));
  return matches.map(({ index }) => wholeLine(line, start + index));
}

export function readDirective({ line, at }: Location): Directive {
  // $DYNAMIC and $STATIC need no space or colon after them.
  const storage = /^\$(?:DYNAMIC|STATIC)/i.exec(line.text.slice(at));
  if (storage) return { kind: "other", name: capitalize(storage[0]), argument: "" };
  if (line.text.length > LIMITS.statementLength)
    throw new CompileError(
      { line, at },
      "limit",
      `This metacommand is longer than the limit, ${LIMITS.statementLength} characters.`,
    );
  const match = grammar.match(" ".repeat(at) + capitalize(line.text.slice(at)), "Directive");
  if (match.succeeded()) return semantics(match).read(line.text);
  throw new CompileError(
    { line, at: describeFailure(match).at },
    "bad-metacommand",
    "This metacommand is not complete or has something extra.",
  );
}

export function readAppendLine({ text }: SourceLine): AppendLine | undefined {
  if (text.length > LIMITS.statementLength) return undefined;
  const match = grammar.match(capitalize(text), "AppendLine");
  return match.succeeded() ? semantics(match).read(text) : undefined;
}
