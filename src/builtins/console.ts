import { type Builtin, func, oneOf, optional, type Parameter, statement, withDefault } from "./row.ts";

const onOrOff = oneOf("ON", "OFF");
const optionalLongs = (count: number): Parameter[] => Array.from({ length: count }, () => optional("long"));

export const consoleBuiltins: Builtin[] = [
  func("TAB", ["long"], "string", "consoleTab"),
  func("SPC", ["long"], "string", "consoleSpaces"),
  statement("_ECHO", ["string"], "consolePrintLine"),

  func("INKEY$", [], "string", "keyText"),
  func("INPUT$", ["long"], "string", "readKeys"),
  func("_KEYHIT", [], "long", "keyHit"),
  statement("_KEYCLEAR", [optional("long")], "clearKeys"),
  statement("RANDOMIZE", [], "promptForSeed"),
  statement("SLEEP", [withDefault("long", 0)], "sleep"),

  statement("CLS", [optional("long"), optional("ulong"), optional("long")], "consoleClear"),
  statement("COLOR", [optional("ulong"), optional("ulong"), ...optionalLongs(2)], "consoleColor"),
  statement("LOCATE", optionalLongs(5), "consoleLocate"),
  func("POS", ["long"], "long", "consoleCursorColumn"),
  func("CSRLIN", [], "long", "consoleCursorRow"),
  statement("WIDTH", optionalLongs(4), "consoleSetSize"),
  func("_WIDTH", [optional("long")], "long", "consoleWidth"),
  func("_HEIGHT", [optional("long")], "long", "consoleHeight"),

  func("_CONSOLE", [], "long", "consoleHandle"),
  statement("_CONSOLE", [onOrOff], "showConsole"),
  func("_DEST", [], "long", "consoleDestination"),
  statement("_DEST", ["long"], "consoleChooseDestination"),
  func("_SOURCE", [], "long", "consoleSource"),
  statement("_SOURCE", ["long"], "consoleChooseSource"),
  statement("_CONSOLETITLE", ["string"], "setConsoleTitle"),
  statement("_TITLE", ["string"], "setTitle"),
  func("_TITLE$", [], "string", "currentTitle"),
  statement("_CONTROLCHR", [onOrOff], "setControlCharacters"),
  func("_CONTROLCHR", [], "long", "controlCharactersAreOff"),
  statement("_DISPLAY", [], "display"),
  statement("_AUTODISPLAY", [], "displayAutomatically"),
  func("_AUTODISPLAY", [], "long", "displayIsAutomatic"),
];
