// Screens, images and their text. Rows that a console program can use too are in ./console.ts.
import { type Builtin, func, optional, statement } from "./row.ts";

const handle = optional("long");

export const screenBuiltins: Builtin[] = [
  statement("SCREEN", [optional("long"), optional("long"), optional("long"), optional("long")], "setScreen"),
  statement("PCOPY", ["long", "long"], "copyPage"),
  func("_NEWIMAGE", ["long", "long", optional("long")], "long", "newImage"),
  func("_COPYIMAGE", ["long", optional("long")], "long", "copyImage"),
  statement("_FREEIMAGE", [handle], "freeImage"),
  func("_DISPLAY", [], "long", "displayHandle"),
  func("_PIXELSIZE", [handle], "long", "pixelSize"),
  func("_MEMIMAGE", [handle], "mem", "memImage"),
];

/** A program that has a screen calls the second function of each pair in place of the first. */
export const SCREEN_VERSIONS = new Map([
  ["consoleWidth", "imageWidth"],
  ["consoleHeight", "imageHeight"],
  ["consoleDestination", "destinationHandle"],
  ["consoleSource", "sourceHandle"],
  ["consoleChooseDestination", "chooseDestination"],
  ["consoleChooseSource", "chooseSource"],
]);
