// Functions that describe the build. The date and time are local, and written as C's __DATE__ and __TIME__ are.

import { text } from "../../ir/tree/build.ts";
import { STRING } from "../../ir/types.ts";
import { QB64PE_VERSION } from "../../source/flags.ts";
import type { IntrinsicFunction } from "./intrinsic.ts";

function fact(describe: (moment: Date) => string): IntrinsicFunction {
  return { counts: [0, 0], check: ({ startedAt }) => ({ type: STRING, expression: text(describe(startedAt)) }) };
}

export const compilerFunctions: Record<string, IntrinsicFunction> = {
  // Programs compare this version number, so it is QB64-PE's, with qbwasm's name after it.
  _COMPILERVERSION$: fact(() => `QB64-PE v${QB64PE_VERSION}-qbwasm`),
  _COMPILEDATE$: fact((moment) => moment.toDateString().slice(4).replace(" 0", "  ")),
  _COMPILETIME$: fact((moment) => moment.toTimeString().slice(0, 8)),
};
