// OPEN and FIELD.

import { addressOf, capture, constant, perform } from "../../ir/tree/build.ts";
import type { Action } from "../../ir/tree/nodes.ts";
import type { StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { checkFile, checkLong, checkText } from "../expressions/expressions.ts";
import { checkTarget } from "../names/references.ts";

/** The runtime numbers each clause by its position here. */
const MODES = [undefined, "FOR RANDOM", "FOR BINARY", "FOR INPUT", "FOR OUTPUT", "FOR APPEND"];
const ACCESSES = [undefined, "ACCESS READ WRITE", "ACCESS READ", "ACCESS WRITE"];
const LOCKS = [undefined, "SHARED", "LOCK READ WRITE", "LOCK READ", "LOCK WRITE"];

export function checkOpen(context: Context, { path, mode, access, lock, file, length }: StatementOf<"open">): Action[] {
  const clauses = [MODES.indexOf(mode), ACCESSES.indexOf(access), LOCKS.indexOf(lock)].map((code) => constant(code));
  const recordLength = length ? checkLong(context, length) : constant(-1);
  return [perform("openFile", checkText(context, path), ...clauses, checkFile(context, file), recordLength)];
}

export function checkField(context: Context, { file, fields }: StatementOf<"field">): Action[] {
  const actions: Action[] = [];
  const number = capture(checkFile(context, file), actions);
  actions.push(perform("beginFields", number));
  for (const { width, target } of fields) {
    const place = checkTarget(context, target);
    if (place.type.kind !== "string")
      context.fail(target, "type-mismatch", "FIELD needs variable-length string variables.");
    actions.push(perform("addField", number, checkLong(context, width), addressOf(place, "exposed")));
  }
  return actions;
}
