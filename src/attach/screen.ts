// Decides whether a program has a screen. Keywords such as PRINT are first compiled for the console, whose functions
// are small; in a program with a screen they are then swapped for those that follow _DEST.

import { builtInFonts } from "../builtins/vga-fonts.ts";
import { runtimeManifest } from "../generated/runtime.ts";
import { constant, perform, text } from "../ir/tree/build.ts";
import type { Action, Expression, Program } from "../ir/tree/nodes.ts";
import { noteProgress } from "../ir/lower/note-progress.ts";
import { allProcedures, renameCalls, visitBody } from "../ir/tree/walk.ts";
import { isMetacommand, type Metacommand } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import { ownStep } from "../ir/tree/generated-code.ts";

/** Console functions that work without a screen, each with the one that replaces it in a program that has a screen. */
const STREAMING = {
  consolePrint: "screenPrint",
  consoleWrite: "screenWrite",
  consolePrintNumber: "screenPrintNumber",
  consoleNewline: "screenNewline",
  consoleInput: "screenInput",
  consoleLineInput: "screenLineInput",
  consoleStayAfterInput: "screenStayAfterInput",
  promptForSeed: "screenPromptForSeed",
  keyText: "screenKeyText",
  readKeys: "screenReadKeys",
  clearKeys: "screenClearKeys",
  sleep: "screenSleep",
  lookForEvents: "screenLookForEvents",
  sleepMark: "screenSleepMark",
  keyEndsSleep: "screenKeyEndsSleep",
  keysAreReady: "screenKeysAreReady",
  restart: "screenRestart",
  delay: "screenDelay",
  limitRate: "screenLimit",
  display: "screenDisplay",
  endProgram: "screenEnd",
  exitProgram: "screenExit",
};

/** Console functions that need the screen's cursor, handles or key releases, but leave its text scrolling. */
const MEASURING = {
  consoleZone: "screenZone",
  consoleTab: "screenTab",
  consoleSpaces: "screenSpaces",
  consoleCursorColumn: "screenCursorColumn",
  consoleCursorRow: "screenCursorRow",
  consoleWidth: "imageWidth",
  consoleHeight: "imageHeight",
  consoleDestination: "destinationHandle",
  consoleSource: "sourceHandle",
  consoleChooseDestination: "chooseDestination",
  consoleChooseSource: "chooseSource",
  keyHit: "screenKeyHit",
};

const PAINTING = {
  consoleClear: "screenClear",
  consoleColor: "screenColor",
  consoleLocate: "screenLocate",
  consoleSetSize: "screenSetSize",
};

export const SCREEN_VERSIONS: Record<string, string> = { ...STREAMING, ...MEASURING, ...PAINTING };

/** The bits that tell the runtime about the program's window. wasm-runtime/screen/showing.ts has the same numbers. */
const TRAITS = { hasConsole: 1, consoleOnly: 2, startsHidden: 4, onlyScrolls: 8 };

function calledFunctions(program: Program): string[] {
  const names = new Set<string>();
  for (const { body } of allProcedures(program))
    visitBody(body, { expression: (node) => void (node.kind === "call" && names.add(node.name)) });
  return [...names];
}

function isTextMode(mode: Expression): boolean {
  // _NEWIMAGE's last argument says whether its mode was given.
  if (mode.kind === "call" && mode.name === "newImage") return isTextMode(mode.args[2]) && !isTextMode(mode.args[3]);
  return mode.kind === "integer" && mode.value === 0n;
}

function showsGraphics(program: Program): boolean {
  let shows = false;
  function expression(node: Expression): void {
    if (node.kind !== "call") return;
    shows ||= node.name === "startOpenGl" || (node.name === "setScreen" && !isTextMode(node.args[0]));
  }
  for (const { body } of allProcedures(program)) visitBody(body, { expression });
  return shows;
}

/** Turns $RESIZE into a _RESIZE statement, which runs before the program's first line. */
function declaredResizing(metacommands: Metacommand[]): Action[] {
  const setting = metacommands.findLast(({ name }) => name === "$RESIZE")?.argument.toUpperCase() ?? "OFF";
  const method = ["ON", "STRETCH", "SMOOTH"].findIndex((word) => setting.startsWith(word));
  return method < 0 ? [] : [perform("allowResizing", constant(1), constant(method))];
}

function declaredTraits(metacommands: Metacommand[]): number {
  const consoles = metacommands.filter(({ name }) => name === "$CONSOLE");
  const visibility = metacommands.findLast(({ name }) => name === "$SCREENHIDE" || name === "$SCREENSHOW");
  return (
    (consoles.length > 0 ? TRAITS.hasConsole : 0) |
    (consoles.some(({ argument }) => /^only/i.test(argument)) ? TRAITS.consoleOnly : 0) |
    (visibility?.name === "$SCREENHIDE" ? TRAITS.startsHidden : 0)
  );
}

/** With `always`, every program but a $CONSOLE:ONLY one gets a screen. */
export function attachScreen(program: Program, source: LoadedSource, always: boolean): void {
  const metacommands = source.lines.filter(isMetacommand);
  const traits = declaredTraits(metacommands);
  const called = calledFunctions(program);
  const usesImages = called.some((name) => runtimeManifest.functions[name]?.needsScreen);
  const paints = usesImages || called.some((name) => name in PAINTING);
  const consoleOnly = (traits & TRAITS.consoleOnly) !== 0;
  const wanted = always || traits !== 0 || paints || called.some((name) => name in MEASURING);
  if (consoleOnly && !usesImages) return;
  // Without a screen, END exits at once and does not ask for Enter.
  if (!wanted) return renameCalls(program, { endProgram: "exitProgram" });

  renameCalls(program, SCREEN_VERSIONS);
  const opening = perform("openScreen", text(builtInFonts()), constant(traits | (paints ? 0 : TRAITS.onlyScrolls)));
  program.main.body.unshift(ownStep(opening, ...declaredResizing(metacommands)));
  if (consoleOnly) return;
  program.exports = ["screenFrame"];
  const staysHidden = traits & TRAITS.startsHidden && !called.includes("showScreen");
  if (!staysHidden && showsGraphics(program))
    program.graphics = traits & TRAITS.hasConsole ? "with a console" : "alone";
  if (always || program.graphics) noteProgress(program, (name) => runtimeManifest.functions[name]?.needsScreen);
}
