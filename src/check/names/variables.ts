// Finding the variable that a name stands for, and making it if it is new.

import { PREDEFINED_CONSTANTS } from "../../builtins/constants.ts";
import { FUNCTION_KEYWORDS } from "../../builtins/keywords.ts";
import { constant, perform, placeOf } from "../../ir/tree/build.ts";
import type { Variable } from "../../ir/tree/nodes.ts";
import { type ArrayType, sizeOf, type Type } from "../../ir/types.ts";
import { suggestName } from "../../source/spelling.ts";
import { describeKeywordAsName } from "../../syntax/syntax-errors.ts";
import { asWritten, keywordOf, type Name } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { builtinFunctionNames, isBuiltinFunction, isBuiltinStatement, refuseKeyword } from "../keywords.ts";
import { typeOfSuffix } from "../expressions/literals.ts";
import { ownStep } from "../../ir/tree/generated-code.ts";
import type { Binding, Scope } from "./scope.ts";
import { constantBounds, descriptorOf, elementLayout } from "../expressions/storage.ts";
import { declaredType, defaultType } from "./type-names.ts";

/** The upper bound of an array that is used without DIM. */
const IMPLICIT_UPPER_BOUND = 10;
const ROOM_FOR_VARIABLES = 2 ** 31;

export function findIn(context: Context, scope: Scope, name: Name, array: boolean): Binding | undefined {
  if (name.suffix) return scope.find(name.key, array, typeOfSuffix(context, name));
  return scope.find(name.key, array) ?? scope.find(name.key, array, defaultType(context, name));
}

export function findShared(context: Context, name: Name, array: boolean): Binding | undefined {
  const binding = findIn(context, context.main, name, array);
  if (!binding || !(binding.sharedWithAll || context.scope.seesMain)) return undefined;
  binding.variable.lifetime = "program";
  return binding;
}

export function findVariable(context: Context, name: Name, array: boolean): Binding | undefined {
  return findIn(context, context.scope, name, array) ?? findShared(context, name, array);
}

export function createVariable(
  context: Context,
  name: Name,
  type: Type,
  scope: Scope,
  isStatic = scope.isStatic,
): Variable {
  if (context.variableBytes + sizeOf(type) > ROOM_FOR_VARIABLES)
    context.fail(name, "limit", "With this one, the program's variables are larger than the limit, 2 GB.");
  context.variableBytes += sizeOf(type);
  const variable: Variable = { name: asWritten(name), type, lifetime: isStatic ? "program" : "call" };
  if (isStatic && scope !== context.main) context.statics.push(variable);
  return variable;
}

function visibleNames(context: Context): string[] {
  const bindings = [...context.scope.all, ...context.main.all.filter((binding) => binding.sharedWithAll)];
  const functions = [...context.functions.values()].map(({ procedure }) => procedure.name);
  const constants = [...context.scope.constants.keys(), ...context.main.constants.keys()];
  return [...bindings.map(({ variable }) => variable.name), ...functions, ...constants, ...builtinFunctionNames()];
}

export function refuseReservedName(context: Context, name: Name): void {
  const written = keywordOf(name);
  if (FUNCTION_KEYWORDS.has(written) || isBuiltinFunction(written)) {
    const { message, hint } = describeKeywordAsName(written, asWritten(name));
    context.fail(name, "reserved-name", message, { hint });
  }
  if (/^_[^_]/.test(name.key))
    context.fail(name, "reserved-name", "Names that start with one underscore are kept for keywords.");
}

function refuseImplicit(context: Context, name: Name, array: boolean): void {
  const written = asWritten(name);
  context.skipIfRefused(name);
  const isUnderscored = /^_[^_]/.test(name.key);
  const keyword = keywordOf(name);
  if (FUNCTION_KEYWORDS.has(keyword) || (isUnderscored && isBuiltinStatement(keyword)))
    refuseKeyword(context, name, keyword);
  if (isUnderscored) {
    const advice = suggestName(written, [
      ...FUNCTION_KEYWORDS,
      ...builtinFunctionNames(),
      ...PREDEFINED_CONSTANTS.keys(),
    ]);
    context.fail(name, "unknown-keyword", `There is no keyword named ${written}.`, advice);
  }
  if (context.options.explicit || (array && context.options.explicitArrays)) {
    context.refusedNames.add(name.key);
    const advice = suggestName(
      written,
      visibleNames(context),
      "Under OPTION _EXPLICIT, declare it with DIM before using it.",
    );
    context.fail(
      name,
      "undeclared-name",
      `The ${array ? "array or FUNCTION" : "variable"} ${written} has not been declared.`,
      advice,
    );
  }
}

/** Makes a variable at its first use. `rank` is the number of its subscripts, if it is an array. */
export function implicitVariable(context: Context, name: Name, rank?: number): Variable {
  refuseImplicit(context, name, rank !== undefined);
  const element = declaredType(context, name);
  const bound = { lower: context.options.base, count: IMPLICIT_UPPER_BOUND + 1 - context.options.base };
  const bounds = Array.from({ length: rank ?? 0 }, () => bound);
  const type: Type =
    rank === undefined
      ? element
      : rank === 0
        ? { kind: "dynamicArray", element }
        : { kind: "fixedArray", element, bounds };
  const { seesMain, isStatic } = context.scope;
  const scope = seesMain ? context.main : context.scope;
  const variable = createVariable(context, name, type, scope, seesMain || isStatic);
  scope.add(name.key, { variable, location: context.locate(name), declared: false }, false);
  context.noteDefinition({ kind: "variable", entity: variable, scope }, name, false);
  if (rank === 0) context.implicitArrays.set(variable, { scope, bound });
  return variable;
}

/** An array that is first named as a whole gets its elements as its procedure starts, once its rank is known. */
export function dimensionImplicitArrays(context: Context): void {
  for (const [variable, { scope, bound }] of context.implicitArrays) {
    const array = placeOf(variable);
    const rank = ((variable.type as ArrayType & { kind: "dynamicArray" }).rank ??= 1);
    const bounds = constantBounds(Array.from({ length: rank }, () => bound));
    const action = perform("dimIfEmpty", descriptorOf(array, "write"), elementLayout(array), constant(rank), bounds);
    scope.procedure.body.unshift(ownStep(action));
  }
}
