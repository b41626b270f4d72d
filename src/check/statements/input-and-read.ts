// INPUT, LINE INPUT, DATA and READ. Each takes a field as text, and converts it for its variable.

import { assign, call, capture, constant, convertForStore, perform, text } from "../../ir/tree/build.ts";
import type { Action, Expression, Place } from "../../ir/tree/nodes.ts";
import { isNumber, isText, type Type } from "../../ir/types.ts";
import { bytesToText } from "../../source/encoding.ts";
import type { Reference, StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { checkFile } from "../expressions/expressions.ts";
import { checkTarget } from "../names/references.ts";
import { describe } from "../message-phrases.ts";

function checkFieldTarget(context: Context, node: Reference): Place {
  const place = checkTarget(context, node);
  if (isNumber(place.type) || isText(place.type)) return place;
  context.fail(node, "type-mismatch", `This is ${describe(place.type)}, which cannot be read at once.`, {
    hint: "Read its parts one by one.",
  });
}

function storeField(place: Place, field: Expression): Action {
  const { type } = place;
  if (type.kind === "float") return assign(place, call(`fieldToF${type.bits}`, `f${type.bits}`, field));
  if (type.kind !== "integer") return assign(place, field);
  return assign(
    place,
    convertForStore(call("fieldToInteger", "i64", field, constant(type.bits), constant(Number(type.signed))), type),
  );
}

/** A code that tells the runtime what may be typed for a variable of this type. */
function fieldCode(type: Type): string {
  if (type.kind === "integer") return `${type.signed ? "i" : "u"}${type.bits}`;
  return type.kind === "float" ? `f${type.bits}` : `s${type.kind === "fixedString" ? type.length : ""}`;
}

/**
 * INPUT # of one item. After a read error a string keeps its value and a number is 0. At the end of the file both are
 * emptied.
 */
function readFromFile(place: Place, file: Expression, wholeLine: boolean): Action[] {
  if (!isText(place.type)) return [storeField(place, call("fileInputNumber", "str", file))];
  const [check, read] = wholeLine ? ["checkLineInput", "fileLineInput"] : ["checkItemInput", "fileInputString"];
  return [perform(check, file), storeField(place, call(read, "str", file))];
}

export function checkInput(
  context: Context,
  { wholeLine, file, prompt, asks, stays, targets }: StatementOf<"input">,
): Action[] {
  const places = targets.map((target) => checkFieldTarget(context, target));
  if (wholeLine && targets.length > 1)
    context.fail(targets[1], "argument-count", "LINE INPUT reads into one variable.");
  if (wholeLine && !isText(places[0].type))
    context.fail(targets[0], "type-mismatch", "LINE INPUT needs a string variable.");
  const actions: Action[] = [];
  if (file) {
    const number = capture(checkFile(context, file), actions);
    return [...actions, ...places.flatMap((place) => readFromFile(place, number, wholeLine))];
  }
  const shown = (prompt ?? "") + (asks && !wholeLine ? "? " : "");
  if (shown) actions.push(perform("consoleWrite", text(shown)));
  if (stays) actions.push(perform("consoleStayAfterInput"));
  if (wholeLine) return [...actions, storeField(places[0], call("consoleLineInput", "str"))];
  actions.push(perform("consoleInput", text(places.map(({ type }) => fieldCode(type)).join(" "))));
  return [...actions, ...places.map((place, index) => storeField(place, call("consoleField", "str", constant(index))))];
}

export function addData(context: Context, { items }: StatementOf<"data">): void {
  for (const item of items) {
    const header = Uint32Array.of(item.text.length * 2 + Number(item.quoted));
    context.data += bytesToText(new Uint8Array(header.buffer)) + item.text;
  }
}

export function checkRead(context: Context, { targets }: StatementOf<"read">): Action[] {
  context.uses.add("READ");
  return targets.flatMap((target) => {
    const place = checkFieldTarget(context, target);
    return [storeField(place, call(isText(place.type) ? "dataText" : "dataNumber", "str")), perform("skipData")];
  });
}
