// The text of docs/keywords.md, made from the rows and intrinsics. `npm run docs` writes it.

import { format } from "prettier";
import { BUILTINS } from "../src/builtins/index.ts";
import type { Builtin, Parameter, PointRule } from "../src/builtins/row.ts";
import { UNAVAILABLE_KEYWORDS } from "../src/builtins/unavailable.ts";
import { builtinFunctionNames, builtinStatementNames } from "../src/check/keywords.ts";

export const KEYWORD_REFERENCE = "docs/keywords.md";

const maybe = (text: string, isOptional: unknown): string => (isOptional ? `[${text}]` : text);
const spellPoint = ({ step, depth, optional }: PointRule): string =>
  maybe(`${step ? "[STEP]" : ""}(x, y${depth ? "[, z]" : ""})`, optional);

function spell(parameter: Parameter): string {
  if (typeof parameter === "string") return parameter;
  if ("points" in parameter) return parameter.points.map(spellPoint).join("-");
  if ("from" in parameter) return `${spell(parameter.from)} TO ${spell(parameter.to)}`;
  return "words" in parameter ? maybe(parameter.words.join("|"), parameter.optional) : `[${parameter.kind}]`;
}

function spellRow({ name, parameters, result, shownAs, isAssigned }: Builtin): string {
  const list = parameters.map(spell).join(", ");
  return result
    ? `${name}${list && `(${list})`} -> ${shownAs ?? result}`
    : `${name} ${isAssigned ? "= " : ""}${list}`.trim();
}

const alphabetical = (a: string, b: string): number => a.replace(/^_/, "").localeCompare(b.replace(/^_/, ""), "en");
const inline = (names: Iterable<string>): string =>
  [...new Set(names)]
    .sort(alphabetical)
    .map((name) => `\`${name}\``)
    .join(", ");

export function keywordReference(): Promise<string> {
  const built = new Set([...builtinFunctionNames(), ...builtinStatementNames()]);
  const intrinsics = [...built].filter((name) => !BUILTINS.some((row) => row.name === name));
  const refused = [...UNAVAILABLE_KEYWORDS].map(([name, reason]) => `| \`${name}\` | ${reason} |`);
  const page = [
    "# Keywords",
    "`npm run docs` generates this page from `src/builtins/`. Declarations, control flow, operators, PRINT, LPRINT, INPUT, OPEN and RUN are in the grammar, and are not listed.",
    "## With fixed types",
    "Arguments in brackets may be left out.",
    ["```", ...new Set(BUILTINS.map(spellRow).sort(alphabetical)), "```"].join("\n"),
    "## With types that follow their arguments",
    inline(intrinsics),
    "## Not available",
    "Using one of these is a compile error that names it.",
    ["| keyword | why |", "| - | - |", ...refused].join("\n"),
  ];
  return format(page.join("\n\n"), { parser: "markdown", proseWrap: "always", printWidth: 120 });
}
