// The `_GL` keywords and constants. The rows are made from OpenGL's signatures, and all share one runtime function.

import { GL } from "../opengl/constants.ts";
import { BUILT_FUNCTIONS, type GlFunction, type NumberType, UNBUILT_FUNCTIONS } from "../opengl/functions.ts";
import type { Builtin, ValueKind } from "./row.ts";

const KINDS: Record<NumberType | "string", ValueKind> = {
  b: "byte",
  ub: "ubyte",
  s: "integer",
  us: "uinteger",
  i: "long",
  ui: "ulong",
  f: "single",
  d: "double",
  string: "string",
};

function openGlRow(openGl: GlFunction): Builtin {
  const { name, parameters, result } = openGl;
  return {
    name: `_${name.toUpperCase()}`,
    parameters: parameters.map(({ type, pointer }) => (pointer ? "offset" : KINDS[type])),
    result: result && KINDS[result],
    runtime: "queueGlCall",
    openGl,
  };
}

export const OPENGL_ROWS = [...BUILT_FUNCTIONS, ...UNBUILT_FUNCTIONS].map(openGlRow);

/** Each is an _INTEGER64, as in QB64-PE. */
export const OPENGL_CONSTANTS = Object.entries(GL).map(([name, value]): [string, string] => [
  `_GL_${name}`,
  `${value}&&`,
]);
