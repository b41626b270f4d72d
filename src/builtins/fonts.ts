// Loaded fonts and Unicode text. _UCHARPOS takes an array, and is in src/check/intrinsics/fonts.ts.
import { type Builtin, func, optional, point, range, statement, withDefault } from "./row.ts";

const handle = optional("long");
const encoding = withDefault("long", 0);

export const fontBuiltins: Builtin[] = [
  func("_LOADFONT", ["string", "long", withDefault("string", ""), withDefault("long", 0)], "long", "loadFont"),
  statement("_FREEFONT", ["long"], "freeFont"),
  func("_UFONTHEIGHT", [handle], "long", "fullFontHeight"),
  func("_ULINESPACING", [handle], "long", "lineSpacing"),
  func("_UPRINTWIDTH", ["string", encoding, handle], "long", "unicodeWidth"),
  statement("_UPRINTSTRING", [point("long"), "string", optional("long"), encoding, handle, handle], "printUnicode"),
  statement("_MAPUNICODE", [range("long", "long")], "mapUnicode"),
  func("_MAPUNICODE", ["long"], "long", "mappedUnicode"),
];
