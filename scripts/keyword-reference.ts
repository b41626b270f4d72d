// The text of docs/keywords.md, made from the rows and their help. `npm run docs` writes it.

import { format } from "prettier";
import { HELP_BY_TOPIC, type KeywordHelp } from "../src/builtins/help/index.ts";
import { BUILTINS } from "../src/builtins/index.ts";
import type { Builtin, Parameter, PointRule } from "../src/builtins/row.ts";
import { UNAVAILABLE_KEYWORDS } from "../src/builtins/unavailable.ts";
import { tableOfKeywordsWithoutEffect } from "./keywords-without-effect.ts";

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

/** Names and operators in a sentence are set as code, since Markdown gives some of their characters a meaning. */
const withCode = (sentence: string): string => sentence.replace(/(?<!\w)[_$][A-Z][\w$]*(?: \* \d)?/g, "`$&`");

function describe({ spelling, summary, forms }: KeywordHelp): string {
  const shown = forms.map(({ syntax, result }) => `\n  - \`${syntax}\`${result ? ` → ${result}` : ""}`);
  return `- **\`${spelling}\`** ${withCode(summary)}${shown.join("")}`;
}

export function keywordReference(): Promise<string> {
  const topics = [...HELP_BY_TOPIC].flatMap(([title, entries]) => [`## ${title}`, entries.map(describe).join("\n")]);
  const refused = [...UNAVAILABLE_KEYWORDS].map(([name, reason]) => `| \`${name}\` | ${reason} |`);
  const page = [
    "# Keywords",
    "`npm run docs` generates this page from `src/builtins/`. What is in square brackets may be left out, and `|` stands between choices. A function that _tells whether_ gives -1 for yes and 0 for no. A result of _number_ has a type that follows the arguments.",
    ...topics,
    "## Types of parameters",
    "An argument is converted to its parameter's type. The keywords that are not listed here take their arguments' own types, or have a syntax of their own.",
    ["```", ...new Set(BUILTINS.map(spellRow).sort(alphabetical)), "```"].join("\n"),
    "## Keywords without effect",
    "These compile, but do nothing or give a fixed value in at least one host. A name with `()` is the function, and one without is the statement. When `qbwasm run` opens a browser, the program is in a page.",
    tableOfKeywordsWithoutEffect(),
    "## Not available",
    "Using one of these is a compile error that names it.",
    ["| keyword | why |", "| - | - |", ...refused].join("\n"),
  ];
  return format(page.join("\n\n"), { parser: "markdown", proseWrap: "always", printWidth: 120 });
}
