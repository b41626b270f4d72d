// All the rows, by keyword.

import { codecBuiltins } from "./codecs.ts";
import { colorBuiltins } from "./colors.ts";
import { consoleBuiltins } from "./console.ts";
import { conversionBuiltins } from "./conversions.ts";
import { drawingBuiltins } from "./drawing.ts";
import { errorBuiltins } from "./errors.ts";
import { eventBuiltins } from "./events.ts";
import { fileBuiltins } from "./files.ts";
import { fontBuiltins } from "./fonts.ts";
import { imageBuiltins } from "./images.ts";
import { mathBuiltins } from "./math.ts";
import { memoryBuiltins } from "./memory.ts";
import { OPENGL_ROWS } from "./opengl.ts";
import type { Builtin } from "./row.ts";
import { screenBuiltins } from "./screen.ts";
import { serviceBuiltins } from "./services.ts";
import { soundBuiltins } from "./sound.ts";
import { stringBuiltins } from "./strings.ts";
import { systemBuiltins } from "./system.ts";
import { windowBuiltins } from "./window.ts";

/** The rows that have a runtime function of their own, which is all but OpenGL's. */
export const BUILTINS: Builtin[] = [
  ...codecBuiltins,
  ...colorBuiltins,
  ...consoleBuiltins,
  ...conversionBuiltins,
  ...drawingBuiltins,
  ...errorBuiltins,
  ...eventBuiltins,
  ...fileBuiltins,
  ...fontBuiltins,
  ...imageBuiltins,
  ...mathBuiltins,
  ...memoryBuiltins,
  ...screenBuiltins,
  ...soundBuiltins,
  ...serviceBuiltins,
  ...stringBuiltins,
  ...systemBuiltins,
  ...windowBuiltins,
];

function byName(rows: Builtin[]): Map<string, Builtin[]> {
  const table = new Map<string, Builtin[]>();
  for (const row of rows) table.set(row.name, [...(table.get(row.name) ?? []), row]);
  return table;
}

const ALL_ROWS = [...BUILTINS, ...OPENGL_ROWS];

export const FUNCTION_ROWS = byName(ALL_ROWS.filter((row) => row.result));
export const STATEMENT_ROWS = byName(ALL_ROWS.filter((row) => !row.result));
