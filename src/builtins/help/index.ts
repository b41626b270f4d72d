// What editors, the formatter and docs/keywords.md say of each keyword. Compiling needs none of it, and loads none.
//
// Each topic is a text, in which a keyword and its sentence are followed by its forms, if it has any of its own:
//
//   Mid$: Gives or overwrites the part of a string that starts at a position, counted from 1.
//     Mid$(text$, start[, count]) -> string
//     Mid$(variable$, start[, count]) = text$
//
// A keyword is spelt as the formatter writes it, and a parameter starts with a small letter. Square brackets hold what
// may be left out, `|` stands between choices, and a function's form ends with its result.

import { CONTROL_HELP } from "./control.ts";
import { DECLARATION_HELP } from "./declarations.ts";
import { FILE_HELP } from "./files.ts";
import { GRAPHICS_HELP } from "./graphics.ts";
import { MEMORY_HELP } from "./memory.ts";
import { METACOMMAND_HELP } from "./metacommands.ts";
import { NUMBER_HELP } from "./numbers.ts";
import { OPENGL_HELP } from "./opengl.ts";
import { SOUND_HELP } from "./sound.ts";
import { STRING_HELP } from "./strings.ts";
import { SYSTEM_HELP } from "./system.ts";
import { TEXT_HELP } from "./text.ts";
import { WINDOW_HELP } from "./window.ts";

export interface KeywordForm {
  /** As in `Mid$(text$, start[, count])`. */
  syntax: string;
  /** The part of `syntax` for each argument between commas, as a span of it. */
  parameters: [start: number, end: number][];
  /** Absent unless the form is a function's. */
  result?: string;
}

export interface KeywordHelp {
  /** In QB64-PE's mixed case, as in `_PutImage`. */
  spelling: string;
  summary: string;
  forms: KeywordForm[];
}

/** Drops the square brackets that belong to the list, as round `start` in `[start, ]text$`, and keeps matched ones. */
function withoutOuterBrackets(argument: string): string {
  const count = (bracket: string): number => argument.split(bracket).length;
  argument = argument.replace(/^[\] ]+|[[ ]+$/g, "");
  while (count("]") > count("[") && argument.endsWith("]")) argument = argument.slice(0, -1);
  while (count("[") > count("]") && argument.startsWith("[")) argument = argument.slice(1);
  return argument.replace(/^\[([^[\]]*)\]$/, "$1");
}

/** Where each argument lies in the list that starts at `start`. A comma inside a point's brackets ends none. */
function spansOfArguments(syntax: string, start: number): KeywordForm["parameters"] {
  const spans: KeywordForm["parameters"] = [];
  function add(end: number): void {
    const argument = withoutOuterBrackets(syntax.slice(start, end));
    const at = syntax.indexOf(argument, start);
    if (argument) spans.push([at, at + argument.length]);
    start = end + 1;
  }
  let [index, depth] = [start, 0];
  for (; index < syntax.length; index++) {
    if (syntax[index] === "(") depth++;
    else if (syntax[index] === ")" && --depth < 0) break;
    else if (syntax[index] === "," && depth === 0) add(index);
  }
  add(index);
  return spans;
}

function readForm(line: string, keyword: string): KeywordForm {
  const [syntax, result] = line.trim().split(" -> ");
  const afterKeyword = syntax.toUpperCase().indexOf(keyword.toUpperCase()) + keyword.length;
  const bracket = /^\[?\(/.exec(syntax.slice(afterKeyword))?.[0] ?? "";
  return { syntax, parameters: spansOfArguments(syntax, afterKeyword + bracket.length), result };
}

function readEntry(entry: string): KeywordHelp {
  const [heading, ...forms] = entry.split("\n");
  const [, spelling, summary] = /^(.*?): (.*)$/.exec(heading)!;
  return { spelling, summary, forms: forms.map((form) => readForm(form, spelling)) };
}

const TOPICS = {
  "Control flow, errors and events": CONTROL_HELP,
  "Declarations and data": DECLARATION_HELP,
  "Operators and numbers": NUMBER_HELP,
  Strings: STRING_HELP,
  "Text and fonts": TEXT_HELP,
  "Files and connections": FILE_HELP,
  Graphics: GRAPHICS_HELP,
  "The window and input": WINDOW_HELP,
  Sound: SOUND_HELP,
  Memory: MEMORY_HELP,
  "The system": SYSTEM_HELP,
  Metacommands: METACOMMAND_HELP,
  OpenGL: OPENGL_HELP,
};

export const HELP_BY_TOPIC = new Map(
  Object.entries(TOPICS).map(([title, text]) => [
    title,
    text
      .trim()
      .split(/\n(?! )/)
      .map(readEntry),
  ]),
);

/** By the keyword in capitals, with its `$`. A phrase such as `VIEW PRINT` has one space. */
export const KEYWORD_HELP = new Map(
  [...HELP_BY_TOPIC.values()].flat().map((help) => [help.spelling.toUpperCase(), help]),
);
