// DIM, REDIM, STATIC, SHARED and COMMON.

import { constant, perform, placeOf } from "../../ir/tree/build.ts";
import type { Action, Place, Statement } from "../../ir/tree/nodes.ts";
import { sizeOf, type Type, typeName } from "../../ir/types.ts";
import { asWritten, type Declarator, type ReferencePart, type StatementOf } from "../../syntax/tree.ts";
import { checkBounds, knownBounds } from "./bounds.ts";
import type { Context } from "../context.ts";
import { warnIfHidesResult } from "../mistakes/names.ts";
import { findPlace, requireRank } from "../names/references.ts";
import { ownStep } from "../../ir/tree/generated-code.ts";
import type { Binding, Scope } from "../names/scope.ts";
import { computedBounds, constantBounds, descriptorOf, elementLayout, elementOf } from "../expressions/storage.ts";
import { declaredType } from "../names/type-names.ts";
import { createVariable, findIn, findShared, refuseReservedName } from "../names/variables.ts";

type Declaration = StatementOf<"variables">;

/**
 * Once the variables take this many bytes, an array is allocated when its DIM runs, which can fail with "Out of
 * memory".
 */
const ROOM_FOR_FIXED_ARRAYS = 2 ** 28;
const REDIM_MODES = ["", "_PRESERVE", "_RETAIN"];

function dimension(context: Context, { word, options }: Declaration, array: Place, name: ReferencePart): Action[] {
  const args = name.args ?? [];
  if (args.length === 0) return [];
  requireRank(context, name, array.type, args.length);
  const actions: Action[] = [];
  const known = knownBounds(context, args);
  const bounds = known ? constantBounds(known) : computedBounds(checkBounds(context, args), actions);
  const common = [descriptorOf(array, "write"), elementLayout(array), constant(args.length), bounds];
  const mode = Math.max(0, ...options.map((option) => REDIM_MODES.indexOf(option)));
  return [
    ...actions,
    word === "REDIM" ? perform("redimArray", ...common, constant(mode)) : perform("dimArray", ...common),
  ];
}

function refuseTwice(context: Context, name: ReferencePart, earlier: Binding): never {
  const written = asWritten(name);
  const notes = [
    { location: earlier.location, message: earlier.declared ? "it was declared here" : "it was first used here" },
  ];
  const message = earlier.declared
    ? `${written} has already been declared.`
    : `${written} is declared after it has been used.`;
  context.fail(name, "duplicate-name", message, { notes });
}

/** The variable of this name that a scope already has, which must be of the declared type. */
function findEarlier(context: Context, scope: Scope, { target, type }: Declarator): Binding | undefined {
  const [name] = target.parts;
  const array = name.args !== undefined;
  if (!type) return findIn(context, scope, name, array);
  const wanted = declaredType(context, name, type);
  const earlier = scope.find(name.key, array) ?? scope.find(name.key, array, wanted);
  if (earlier && typeName(elementOf(earlier.variable.type)) !== typeName(wanted)) refuseTwice(context, name, earlier);
  return earlier;
}

/** In QB64-PE every STATIC array is dynamic. One that no REDIM can reach is fixed here, which is faster. */
const mayBeResized = ({ scope, uses }: Context, name: ReferencePart): boolean =>
  scope.resizedNames.has(name.key) || uses.has("REDIM of a parameter");

/** A STATIC statement does not run, so its dynamic array is made when the procedure is first entered. */
function dimensionOnEntry(context: Context, array: Place, name: ReferencePart): void {
  const bounds = name.args?.length && knownBounds(context, name.args);
  if (!bounds) return;
  requireRank(context, name, array.type, bounds.length);
  const { procedure } = context.scope;
  const shape = [elementLayout(array), constant(bounds.length), constantBounds(bounds)];
  const step = ownStep(perform("dimIfEmpty", descriptorOf(array, "write"), ...shape));
  context.deferred.push(() => void procedure.body.unshift(step));
}

function newType(context: Context, { word }: Declaration, { target, type }: Declarator): Type {
  const [name] = target.parts;
  const element = declaredType(context, name, type);
  if (!name.args) return element;
  const isStatic =
    (word === "STATIC" && !mayBeResized(context, name)) ||
    (word === "DIM" && !context.options.dynamicArrays && (context.scope.kind === "main" || context.scope.isStatic));
  const bounds = isStatic && name.args.length > 0 && knownBounds(context, name.args);
  const fixed: Type | undefined = bounds ? { kind: "fixedArray", element, bounds } : undefined;
  return fixed && context.variableBytes + sizeOf(fixed) <= ROOM_FOR_FIXED_ARRAYS
    ? fixed
    : { kind: "dynamicArray", element };
}

/** Whether the declaration allocates its array at run time. A DIM that does so is error 10 if the array exists. */
function allocates(context: Context, declaration: Declaration, declarator: Declarator): boolean {
  const { word } = declaration;
  return word === "REDIM" || (word === "DIM" && newType(context, declaration, declarator).kind === "dynamicArray");
}

function addVariable(context: Context, scope: Scope, declaration: Declaration, declarator: Declarator): Binding {
  const [name] = declarator.target.parts;
  refuseReservedName(context, name);
  warnIfHidesResult(context, scope, name);
  if (!name.args && !name.suffix && scope.constants.has(name.key))
    context.fail(name, "duplicate-name", `${name.spelling} is already the name of a constant.`);
  const type = newType(context, declaration, declarator);
  const variable = createVariable(context, name, type, scope, scope.isStatic || declaration.word === "STATIC");
  // SHARED and COMMON leave room for a DIM that comes later.
  const declared = declaration.word !== "SHARED" && declaration.word !== "COMMON";
  const binding = { variable, location: context.locate(name), declared, awaitsDim: !declared };
  scope.add(name.key, binding, declarator.type !== undefined);
  context.noteDefinition({ kind: "variable", entity: variable, scope }, name);
  return binding;
}

/** SHARED in a procedure: brings one variable of the main module into sight. */
function share(context: Context, declaration: Declaration, declarator: Declarator): void {
  const binding =
    findEarlier(context, context.main, declarator) ?? addVariable(context, context.main, declaration, declarator);
  binding.variable.lifetime = "program";
  const [name] = declarator.target.parts;
  const withAs = declarator.type !== undefined || context.main.find(name.key, name.args !== undefined) === binding;
  context.scope.add(name.key, binding, withAs && !name.suffix);
  context.noteUse(binding.variable, name, true);
}

/** The variable that a declaration refers to again, where that is allowed. */
function redeclared(context: Context, declaration: Declaration, declarator: Declarator): Binding | undefined {
  const { word } = declaration;
  const [name] = declarator.target.parts;
  const earlier = findEarlier(context, context.scope, declarator);
  if (!earlier) {
    const shared = word === "REDIM" && name.args && findShared(context, name, true);
    const sameType =
      !declarator.type ||
      (shared && typeName(elementOf(shared.variable.type)) === typeName(declaredType(context, name, declarator.type)));
    return shared && sameType ? shared : undefined;
  }
  const resizes =
    name.args && (earlier.variable.type.kind === "dynamicArray" || allocates(context, declaration, declarator));
  if (!resizes && !earlier.awaitsDim && word !== "COMMON") {
    // After `DIM a AS LONG`, a plain `DIM a` declares `a!`, while the bare name still means the LONG.
    const isOfNewType = !context.scope.find(name.key, name.args !== undefined, declaredType(context, name));
    if (!declarator.type && isOfNewType) return undefined;
    refuseTwice(context, name, earlier);
  }
  earlier.awaitsDim = false;
  if (word === "DIM") context.implicitArrays.delete(earlier.variable);
  if (declarator.type) context.scope.add(name.key, earlier, true);
  return earlier;
}

/** The `_DYNAMIC` or fixed member array that a REDIM names, if it names one. */
function memberArray(context: Context, { target }: Declarator): Place | undefined {
  const last = target.parts[target.parts.length - 1];
  if (!last.args || (target.parts.length === 1 && !last.key.includes("."))) return undefined;
  const place = findPlace(context, { ...target, parts: [...target.parts.slice(0, -1), { ...last, args: [] }] });
  return place?.kind === "member" ? place : undefined;
}

function declare(context: Context, declaration: Declaration, declarator: Declarator): Action[] {
  const { parts } = declarator.target;
  const member = declaration.word === "REDIM" && memberArray(context, declarator);
  if (member) return dimension(context, declaration, member, parts[parts.length - 1]);
  if (parts.length > 1) context.fail(parts[1], "bad-declaration", "Only a whole variable or array can be declared.");
  // The bounds of SHARED and COMMON mean nothing, and those of STATIC count only if they are constants.
  if (declaration.word !== "DIM" && declaration.word !== "REDIM") context.noteUnread(parts[0].args);
  if (declaration.word === "SHARED") {
    share(context, declaration, declarator);
    return [];
  }
  const earlier = redeclared(context, declaration, declarator);
  const binding = earlier ?? addVariable(context, context.scope, declaration, declarator);
  const { variable } = binding;
  if (earlier) context.noteUse(variable, parts[0], declaration.word !== "REDIM");
  if (declaration.options.includes("SHARED") && context.scope.kind === "main") {
    binding.sharedWithAll = true;
    variable.lifetime = "program";
  }
  if (declaration.word === "STATIC" && variable.type.kind === "dynamicArray")
    dimensionOnEntry(context, placeOf(variable), parts[0]);
  const runs =
    (declaration.word === "DIM" && variable.type.kind === "dynamicArray") ||
    ((earlier || declaration.word === "REDIM") && allocates(context, declaration, declarator));
  return runs ? dimension(context, declaration, placeOf(variable), parts[0]) : [];
}

export function checkDeclaration(context: Context, declaration: Declaration): Statement[] {
  const { word, declarators } = declaration;
  const inMain = context.scope.kind === "main";
  if (inMain && (word === "STATIC" || word === "SHARED")) {
    context.fail(declaration, "misplaced-statement", `${word} belongs inside a SUB or FUNCTION.`, {
      hint: "In the main module, use DIM or DIM SHARED.",
    });
  }
  if (!inMain && (word === "COMMON" || (word === "DIM" && declaration.options.includes("SHARED")))) {
    context.fail(
      declaration,
      "misplaced-statement",
      `${word === "DIM" ? "DIM SHARED" : word} belongs in the main module, outside any SUB or FUNCTION.`,
    );
  }
  const actions: Action[] = [];
  for (const declarator of declarators) {
    context.declaring(declarator.target.parts[0], () => actions.push(...declare(context, declaration, declarator)));
  }
  return actions.length > 0 ? context.step(...actions) : [];
}
