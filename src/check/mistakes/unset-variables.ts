// Warns of a variable that is never declared or set, where a name like it shows what was meant.
// Old programs often read such a variable for its zero, so that alone is not enough.

import type { Program, Variable } from "../../ir/tree/nodes.ts";
import { isArray } from "../../ir/types.ts";
import { allProcedures, rootOf, visitBody } from "../../ir/tree/walk.ts";
import type { Advice } from "../../source/diagnostics.ts";
import { didYouMean, editsBetween } from "../../source/spelling.ts";
import type { Context } from "../context.ts";
import { builtinFunctionNames } from "../keywords.ts";
import type { Binding, Scope } from "../names/scope.ts";
import { describeLookalike } from "./lookalikes.ts";

/** Shorter names are not compared, since most of them are one letter from some other name. */
const SHORTEST_NAME = 5;
/** A slip changes a name's length by at most one letter and a suffix such as `~&&`. */
const MOST_LENGTH_APART = 4;
/** No more unset variables are examined. Each is compared with every name in sight, which would take quadratic time. */
const MOST_EXAMINED = 200;

/** The variables that the program reads, and those that it sets or passes to something that may set them. */
function variablesUsed(program: Program): Record<"read" | "set", Set<Variable | undefined>> {
  const read = new Set<Variable | undefined>();
  const set = new Set<Variable | undefined>();
  for (const { body, parameters } of allProcedures(program)) {
    for (const parameter of parameters) set.add(parameter);
    visitBody(body, {
      place(place, use) {
        const isRead = use === "load" || (use !== "assign" && use.kind === "address" && use.access === "read");
        (isRead ? read : set).add(rootOf(place));
      },
    });
  }
  return { read, set };
}

const stemOf = (name: string): string => name.replace(/[^\w.].*/, "").toUpperCase();

/**
 * Whether a name looks like a typing slip for another. Pairs such as `score1` and `score2`, or `speedX` and `speedY`,
 * do not.
 */
function isSlipFor(name: string, other: string): boolean {
  if (Math.abs(name.length - other.length) > MOST_LENGTH_APART) return false;
  const [a, b] = [stemOf(name), stemOf(other)];
  if (Math.max(a.length, b.length) < SHORTEST_NAME || name.endsWith("$") !== other.endsWith("$")) return false;
  if (a === b) return true;
  const family = (stem: string): string => stem.replace(/\d|^[XYZ]|[XYZ]$/g, "");
  const endsDiffer = a.length === b.length && (a.slice(1) === b.slice(1) || a.slice(0, -1) === b.slice(0, -1));
  return editsBetween(a, b) === 1 && family(a) !== family(b) && !endsDiffer;
}

function namesInSight(context: Context, scope: Scope, asArray: boolean, set: Set<Variable | undefined>): string[] {
  const shared = context.main.all.filter(({ sharedWithAll }) => sharedWithAll);
  const variables = [...scope.all, ...shared].map(({ variable }) => variable);
  const functions = [...context.functions.values()].map(({ procedure }) => procedure);
  return [
    ...variables.filter((each) => set.has(each) && isArray(each.type) === asArray).map(({ name }) => name),
    ...functions.filter(({ parameters }) => parameters.length > 0 === asArray).map(({ name }) => name),
    ...(asArray ? builtinFunctionNames() : [...scope.constants.keys(), ...context.main.constants.keys()]),
  ];
}

/** A hint at the name that was meant, if the program has one that is likely. */
function adviceFor(
  context: Context,
  scope: Scope,
  { name, type }: Variable,
  set: Set<Variable | undefined>,
): Advice | undefined {
  const isTwin = ({ variable }: Binding): boolean =>
    variable.name.length === name.length && variable.name.toUpperCase() === name.toUpperCase() && set.has(variable);
  if (scope !== context.main && stemOf(name).length >= SHORTEST_NAME && context.main.all.some(isTwin))
    return { hint: `The main module's ${name} is another variable. To use that one, declare it with DIM SHARED.` };
  const meant = namesInSight(context, scope, isArray(type), set).find((other) => isSlipFor(name, other));
  return meant ? didYouMean(meant) : undefined;
}

export function warnOfUnsetVariables(context: Context, program: Program): void {
  const { read, set } = variablesUsed(program);
  const isUnset = ({ variable, declared }: Binding): boolean => !declared && read.has(variable) && !set.has(variable);
  const scopes = [context.main, ...context.scopes.values()];
  const unset = scopes.flatMap((scope) => scope.all.filter(isUnset).map((binding) => ({ binding, scope })));
  for (const {
    binding: { variable, location },
    scope,
  } of unset.slice(0, MOST_EXAMINED)) {
    const lookalike = describeLookalike(variable.name, isArray(variable.type));
    const advice = adviceFor(context, scope, variable, set);
    if (lookalike && !(advice && !isArray(variable.type)))
      context.diagnostics.warn(location, "lookalike", lookalike.message, {
        hint: `${lookalike.hint} As it stands, this is a variable that is never set.`,
        replacement: lookalike.replacement,
      });
    else if (advice)
      context.diagnostics.warn(location, "unset-variable", `${variable.name} is read, but never set.`, advice);
  }
}
