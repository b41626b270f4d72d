// VARPTR$, which names a variable inside a DRAW string.

import { addressOf, call, constant } from "../../ir/tree/build.ts";
import { STRING, type Type } from "../../ir/types.ts";
import { checkTarget } from "../names/references.ts";
import type { IntrinsicFunction } from "./intrinsic.ts";

const INTEGER_CODES: Record<number, number> = { 8: 1, 16: 2, 32: 20, 64: 5 };
const FLOAT_CODES: Record<number, number> = { 32: 4, 64: 8, 80: 6 };
const STRING_CODE = 3;
const UNSIGNED_CODE = 128;

function codeOf(type: Type): number | undefined {
  if (type.kind === "float") return FLOAT_CODES[type.bits];
  if (type.kind !== "integer") return type.kind === "string" ? STRING_CODE : undefined;
  return type.family === "bit" ? undefined : INTEGER_CODES[type.bits] + (type.signed ? 0 : UNSIGNED_CODE);
}

export const variablePointerFunction: IntrinsicFunction = {
  counts: [1, 1],
  check(context, [node]) {
    const place = checkTarget(context, node);
    const code =
      codeOf(place.type) ??
      context.fail(node, "type-mismatch", "VARPTR$ needs a variable-length string, or a number that is not a _BIT.");
    return { type: STRING, expression: call("variablePointer", "str", addressOf(place, "exposed"), constant(code)) };
  },
};
