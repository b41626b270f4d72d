import type { Builtin } from "./row.ts";

export const systemBuiltins: Builtin[] = [];
