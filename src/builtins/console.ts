import { type Builtin, func } from "./row.ts";

export const consoleBuiltins: Builtin[] = [
  func("TAB", ["long"], "string", "consoleTab"),
  func("SPC", ["long"], "string", "consoleSpaces"),
];
