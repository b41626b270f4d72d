// Arithmetic on 32-bit colours, which needs no screen.
import { type Builtin, func, withDefault } from "./row.ts";

export const colorBuiltins: Builtin[] = [
  func("_RGB32", ["long", withDefault("long", 255)], "ulong", "colorFromGray"),
  func("_RGB32", ["long", "long", "long", withDefault("long", 255)], "ulong", "colorFromChannels"),
  func("_RGBA32", ["long", "long", "long", "long"], "ulong", "colorFromChannels"),
  func("_RED32", ["ulong"], "long", "redChannel"),
  func("_GREEN32", ["ulong"], "long", "greenChannel"),
  func("_BLUE32", ["ulong"], "long", "blueChannel"),
  func("_ALPHA32", ["ulong"], "long", "alphaChannel"),
];
