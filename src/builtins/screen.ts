// Screens, images, palettes and text. Rows that a console program can use too are in ./console.ts.
import {
  type Builtin,
  func,
  oneOf,
  optional,
  optionalWord,
  type Parameter,
  point,
  range,
  statement,
  STEP,
  withDefault,
} from "./row.ts";

const handle = optional("long");
const channels: Parameter[] = ["long", "long", "long"];
const layer = optionalWord("_SOFTWARE", "_HARDWARE", "_HARDWARE1", "_GLRENDER");
const printModes = oneOf("_KEEPBACKGROUND", "_ONLYBACKGROUND", "_FILLBACKGROUND");

export const screenBuiltins: Builtin[] = [
  statement("SCREEN", [optional("long"), optional("long"), optional("long"), optional("long")], "setScreen"),
  statement("PCOPY", ["long", "long"], "copyPage"),
  func("_NEWIMAGE", ["long", "long", optional("long")], "long", "newImage"),
  func("_COPYIMAGE", ["long", optional("long")], "long", "copyImage"),
  statement("_FREEIMAGE", [handle], "freeImage"),
  func("_DISPLAY", [], "long", "displayHandle"),
  statement("_DISPLAYORDER", [layer, layer, layer, layer], "setDisplayOrder"),
  statement("_GLRENDER", [oneOf("_BEHIND", "_ONTOP", "_ONLY")], "placeGlLayer"),
  func("_PIXELSIZE", [handle], "long", "pixelSize"),
  func("_MEMIMAGE", [handle], "mem", "memImage"),

  statement("PALETTE", [], "resetPalette"),
  statement("PALETTE", ["ulong", "ulong"], "setPalette"),
  statement("PALETTE USING", ["array"], "setPaletteUsing"),
  statement("_PALETTECOLOR", ["long", "ulong", handle], "setPaletteColor"),
  func("_PALETTECOLOR", ["long", handle], "long", "paletteColor"),
  statement("_COPYPALETTE", [handle, handle], "copyPalette"),
  func("_RGB", [...channels, handle], "ulong", "imageRgb"),
  func("_RGBA", [...channels, "long", handle], "ulong", "imageRgba"),
  func("_RED", ["ulong", handle], "long", "imageRed"),
  func("_GREEN", ["ulong", handle], "long", "imageGreen"),
  func("_BLUE", ["ulong", handle], "long", "imageBlue"),
  func("_ALPHA", ["ulong", handle], "long", "imageAlpha"),
  func("_DEFAULTCOLOR", [handle], "ulong", "defaultColor"),
  func("_BACKGROUNDCOLOR", [handle], "ulong", "backgroundColor"),
  statement("_BLINK", [oneOf("ON", "OFF")], "chooseBlinking"),
  func("_BLINK", [], "long", "isBlinking"),

  statement("VIEW PRINT", [], "viewPrintAll"),
  statement("VIEW PRINT", [range("long", "long")], "viewPrint"),
  func("SCREEN", ["long", "long", withDefault("long", 0)], "ulong", "characterAt"),
  statement("_PRINTSTRING", [point("single", STEP), "string", handle], "printString"),
  func("_PRINTWIDTH", ["string", handle], "long", "printWidth"),
  statement("_PRINTMODE", [printModes, handle], "setPrintMode"),
  func("_PRINTMODE", [handle], "long", "printMode"),
  statement("_FONT", ["long", handle], "setFont"),
  func("_FONT", [handle], "long", "imageFont"),
  func("_FONTWIDTH", [optional("long")], "long", "fontWidth"),
  func("_FONTHEIGHT", [optional("long")], "long", "fontHeight"),

  statement("DEF SEG", [withDefault("long", 80)], "setSegment"),
  func("PEEK", ["long"], "long", "peek"),
  statement("POKE", ["long", "long"], "poke"),
  statement("BSAVE", ["string", "long", "long"], "saveMemory"),
  statement("BLOAD", ["string", optional("long")], "loadMemory"),
  func("INP", ["long"], "long", "readPort"),
  statement("OUT", ["long", "long"], "writePort"),
  statement("WAIT", ["long", "long", withDefault("long", 0)], "waitForPort"),
];
