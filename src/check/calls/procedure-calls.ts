// Calls of SUBs and FUNCTIONs.

import { addressOf } from "../../ir/tree/build.ts";
import type { Expression, Variable } from "../../ir/tree/nodes.ts";
import { isArray, isNumber, isText, rankOf, sameStorage, typeName, valueTypeOf } from "../../ir/types.ts";
import type { Argument, Name } from "../../syntax/tree.ts";
import type { Context, Signature } from "../context.ts";
import { toNumber } from "../expressions/conversions.ts";
import { checkValue } from "../expressions/expressions.ts";
import { descriptorOf } from "../expressions/storage.ts";
import { describe, plural } from "../message-phrases.ts";

function checkArgument(context: Context, signature: Signature, parameter: Variable, node: Argument): Expression {
  const value = checkValue(context, node);
  const place = signature.scope.seesMain ? undefined : value.place;
  const { type } = parameter;
  if (isNumber(type) && isNumber(value.type)) {
    const isBitElement = place?.kind === "element" && type.kind === "integer" && type.family === "bit";
    return place && sameStorage(type, place.type) && !isBitElement
      ? addressOf(place, "argument")
      : toNumber(context, value, type);
  }
  if (isText(type) && isText(value.type)) return place ? addressOf(place, "argument") : value.expression;
  if (place && type.kind === "record" && place.type === type) return addressOf(place, "argument");
  if (place && isArray(type) && isArray(place.type) && sameStorage(type.element, place.type.element)) {
    context.arrayArguments.push({ argument: place.type, parameter: type, location: context.locate(node) });
    return descriptorOf(place, "argument");
  }
  const [wanted, given] = [type, value.type].map((each) => (isArray(each) ? `an ${typeName(each)}` : describe(each)));
  const notes = [{ location: signature.location, message: `${signature.procedure.name} is defined here` }];
  const hint = isArray(type) && !isArray(value.type) ? "To pass an array, write () after its name." : undefined;
  context.fail(node, "type-mismatch", `The parameter ${parameter.name} needs ${wanted}, not ${given}.`, {
    notes,
    hint,
  });
}

export function callProcedure(context: Context, signature: Signature, name: Name, args: Argument[]): Expression {
  const { procedure } = signature;
  const { parameters, result } = procedure;
  if (args.length !== parameters.length) {
    const notes = [{ location: signature.location, message: `${procedure.name} is defined here` }];
    const readsResult = signature.scope === context.scope && result && args.length === 0;
    const hint = readsResult
      ? "Reading a FUNCTION's name calls it again. Keep the result in a variable, and assign that at the end."
      : undefined;
    context.fail(
      name,
      "argument-count",
      `${procedure.name} takes ${plural(parameters.length, "argument")}, but is given ${args.length}.`,
      { notes, hint },
    );
  }
  if (signature.callLibrary) return signature.callLibrary(args);
  const checked = args.map((arg, index) => checkArgument(context, signature, parameters[index], arg));
  return { kind: "invoke", type: result ? valueTypeOf(result.type) : "i32", procedure, args: checked };
}

/** Checks that each array argument has as many dimensions as the procedure uses. Unknown ranks are inferred first. */
export function checkArrayRanks(context: Context): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const { argument, parameter } of context.arrayArguments) {
      if (argument.kind !== "dynamicArray" || argument.rank !== undefined || rankOf(parameter) === undefined) continue;
      argument.rank = rankOf(parameter);
      changed = true;
    }
  }
  for (const { argument, parameter, location } of context.arrayArguments) {
    const [given, wanted] = [rankOf(argument), rankOf(parameter)];
    if (wanted === undefined || given === wanted) continue;
    context.diagnostics.error(
      location,
      "dimension-count",
      `An array of ${plural(given!, "dimension")} is used here as one of ${wanted}.`,
    );
  }
}
