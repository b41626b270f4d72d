import type { Builtin } from "./row.ts";

export const fileBuiltins: Builtin[] = [];
