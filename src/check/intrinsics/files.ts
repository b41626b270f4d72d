// GET, PUT and CLOSE.

import { addressOf, constant, layoutOf, perform } from "../../ir/tree/build.ts";
import type { Expression, Place } from "../../ir/tree/nodes.ts";
import { holdsStrings, INTEGER64, ownsHeap } from "../../ir/types.ts";
import type { Argument } from "../../syntax/tree.ts";
import { isGiven } from "../calls/argument-shapes.ts";
import type { Context } from "../context.ts";
import { checkFile, checkNumberAs, checkValue } from "../expressions/expressions.ts";
import { checkTarget } from "../names/references.ts";
import { bytesOfPlace, bytesOfValue, elementOf } from "../expressions/storage.ts";
import type { IntrinsicStatement } from "./intrinsic.ts";

function fileAndPosition(context: Context, file: Argument, position?: Argument): Expression[] {
  const where = isGiven(position) ? checkNumberAs(context, position, INTEGER64) : constant(0, "i64");
  return [checkFile(context, file), where, constant(Number(isGiven(position)))];
}

/** The bytes and layout of records that have _DYNAMIC members, if that is what the place holds. */
function dynamicRecords(context: Context, place: Place | undefined, at: number): Expression[] | undefined {
  const element = place && elementOf(place.type);
  if (!element || !ownsHeap(element) || holdsStrings(element)) return undefined;
  return [bytesOfPlace(context, place, "exposed", at), layoutOf(element)];
}

export const fileStatements: Record<string, IntrinsicStatement> = {
  GET: {
    counts: [1, 3],
    check(context, [file, position, variable]) {
      const args = fileAndPosition(context, file, position);
      if (!variable) return [perform("fileGetFields", ...args)];
      const place = checkTarget(context, variable);
      if (place.type.kind === "string") return [perform("fileGetString", ...args, addressOf(place, "write"))];
      const records = dynamicRecords(context, place, variable.at);
      if (records) return [perform("fileGetRecords", ...args, ...records)];
      return [perform("fileGet", ...args, bytesOfPlace(context, place, "write", variable.at))];
    },
  },
  PUT: {
    counts: [1, 3],
    check(context, [file, position, variable]) {
      const args = fileAndPosition(context, file, position);
      if (!variable) return [perform("filePutFields", ...args)];
      const value = checkValue(context, variable);
      const records = dynamicRecords(context, value.place, variable.at);
      if (records) return [perform("filePutRecords", ...args, ...records)];
      return [
        perform(value.type.kind === "string" ? "filePutString" : "filePut", ...args, bytesOfValue(context, value)),
      ];
    },
  },
  CLOSE: {
    counts: [0, Infinity],
    check: (context, files) =>
      files.length > 0
        ? files
            .slice(0, isGiven(files.at(-1)) ? undefined : -1)
            .map((file) => perform("closeFile", checkFile(context, file)))
        : [perform("closeAllFiles")],
  },
};
