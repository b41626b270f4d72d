// The table, in docs/keywords.md, of the keywords that do nothing or give a fixed value in some host.

import { BUILTINS } from "../src/builtins/index.ts";
import type { Builtin } from "../src/builtins/row.ts";
// The checker's files import each other, so they load only when entered at the top.
import "../src/check/check.ts";
import { statementsWithoutEffect } from "../src/check/intrinsics/without-effect.ts";

/** What a keyword does in a page, and then under Node and wasmtime if that differs. */
type Behaviour = [inPage: string, elsewhere?: string];

const NOTHING = "nothing";
const WORKS = "works";

/** Each entry lists runtime functions. Its keywords are those of the rows that name them. */
export const BEHAVIOUR_OF_FUNCTIONS: [functions: string[], ...Behaviour][] = [
  [["ignoreWindowMove", "ignoreWindowSetting", "ignoreWindowAction"], NOTHING],
  [["alwaysZero", "windowHandle", "noConsoleEvent"], "0"],
  [["windowExists"], "1"],
  [["desktopImage"], "a blank image of 1920 by 1080"],
  [["consoleCursorColumn", "consoleCursorRow"], "1 on the console; works on a screen"],
  [["allowFullScreen", "allowResizing", "setIcon", "setMouseCursor", "finishDrop"], WORKS, NOTHING],
  [["setFullScreen", "acceptDrops", "hideMouse", "showMouse"], WORKS, "only sets what its function reads back"],
  [["limitWindowSize"], WORKS, "no window changes size"],
  [["setFrameRate"], "sets the rate of `SUB _GL` only", NOTHING],
  [["exitRequest", "capsLock", "numLock", "scrollLock"], WORKS, "0"],
  [["wasResized"], WORKS, "0, except after a `_WINDOWSIZELIMIT` that the screen breaks"],
  [["droppedFileCount", "stickPosition", "triggerState"], WORKS, "0"],
  [["droppedFile"], WORKS, "an empty string"],
  [["windowHasFocus"], WORKS, "-1"],
  [["desktopWidth"], "the page's width", "1920"],
  [["desktopHeight"], "the page's height", "1080"],
  [["desktopRefreshRate"], WORKS, "60"],
];

/** The keywords that the checker handles itself, and so have no rows. */
const BEHAVIOUR_OF_SYNTAX: [keywords: string[], ...Behaviour][] = [
  [
    Object.keys(statementsWithoutEffect),
    "nothing, as in QB64-PE on Linux; the first use says so on stderr, or in a built page in the browser's console",
  ],
  [["LOCK", "UNLOCK"], "checks its arguments and locks nothing, as in QB64-PE on Linux"],
  [["$VERSIONINFO", "$DEBUG"], "nothing, since they are for an executable or QB64-PE's IDE"],
  [["$EXEICON"], "sets the page's icon", NOTHING],
  [["$RESIZE"], WORKS, NOTHING],
];

/** Tells a row from the other forms of its keyword: a function has brackets, and `_FPS _AUTO` keeps its word. */
function labelOf({ name, result, parameters: [first], runtime }: Builtin): string {
  if (result) return `${name}()`;
  const hasOtherStatement = BUILTINS.some((row) => row.name === name && !row.result && row.runtime !== runtime);
  return hasOtherStatement && typeof first === "object" && "words" in first ? `${name} ${first.words[0]}` : name;
}

function keywordsOf(runtime: string): string[] {
  const rows = BUILTINS.filter((row) => row.runtime === runtime);
  if (rows.length === 0) throw new Error(`BEHAVIOUR_OF_FUNCTIONS lists ${runtime}, which no row names.`);
  return rows.map(labelOf);
}

const tableLine = (keywords: string[], [inPage, elsewhere = "the same"]: Behaviour): string =>
  `| ${keywords.map((keyword) => `\`${keyword}\``).join(", ")} | ${inPage} | ${elsewhere} |`;

export function tableOfKeywordsWithoutEffect(): string {
  return [
    "| keyword | in a page | under Node and wasmtime |",
    "| - | - | - |",
    ...BEHAVIOUR_OF_FUNCTIONS.map(([functions, ...behaviour]) => tableLine(functions.flatMap(keywordsOf), behaviour)),
    ...BEHAVIOUR_OF_SYNTAX.map(([keywords, ...behaviour]) => tableLine(keywords, behaviour)),
  ].join("\n");
}
