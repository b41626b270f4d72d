import { arrayFunctions, variableStatements } from "./variables.ts";
import { assertStatement } from "./assert.ts";
import { choiceFunctions } from "./choices.ts";
import { compilerFunctions } from "./compiler.ts";
import { embeddedFunctions } from "./embedded.ts";
import { dosFunctions, dosStatements } from "./dos.ts";
import { keyStatement } from "./key-row.ts";
import { fileStatements } from "./files.ts";
import { fontFunctions } from "./fonts.ts";
import type { IntrinsicFunction, IntrinsicStatement } from "./intrinsic.ts";
import { mathFunctions } from "./math.ts";
import { memoryFunctions, memoryStatements } from "./memory.ts";
import { numberTextFunctions } from "./number-text.ts";
import { variablePointerFunction } from "./variable-pointer.ts";
import { windowsOnlyStatements } from "./windows-only.ts";

export const INTRINSIC_FUNCTIONS = new Map<string, IntrinsicFunction>(
  Object.entries({
    ...arrayFunctions,
    ...choiceFunctions,
    ...dosFunctions,
    ...compilerFunctions,
    ...embeddedFunctions,
    ...fontFunctions,
    ...mathFunctions,
    ...memoryFunctions,
    ...numberTextFunctions,
    VARPTR$: variablePointerFunction,
  }),
);

export const INTRINSIC_STATEMENTS = new Map<string, IntrinsicStatement>(
  Object.entries({
    ...dosStatements,
    ...fileStatements,
    ...memoryStatements,
    ...variableStatements,
    ...windowsOnlyStatements,
    _ASSERT: assertStatement,
    KEY: keyStatement,
  }),
);
