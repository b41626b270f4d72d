// Arguments that stand for several values: points, ranges and arrays. Each is taken apart as its row asks.

import { hasForm, type Parameter, POINT_FORM, type PointRule, type Scalar } from "../../builtins/row.ts";
import { addressOf, call, constant } from "../../ir/tree/build.ts";
import type { Expression, Place } from "../../ir/tree/nodes.ts";
import { sizeOf } from "../../ir/types.ts";
import { type Argument, isBareName, keywordOf, type Point } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { checkTarget, findPlace } from "../names/references.ts";
import { bytesOfPlace, elementOf } from "../expressions/storage.ts";

/** One value that is still to be checked. */
export type Slot = { parameter: Scalar; node?: Argument };
type Points = Extract<Parameter, { points: PointRule[] }>;

export const isGiven = (arg: Argument | undefined): arg is Argument => arg !== undefined && arg.kind !== "omitted";
export const isPoints = (parameter: Parameter): parameter is Points =>
  typeof parameter === "object" && "points" in parameter;
export const isScalar = (parameter: Parameter): parameter is Scalar =>
  typeof parameter === "string" ? parameter !== "array" : !("points" in parameter || "from" in parameter);

/** The keyword that an argument is, such as BF or ON, if it could be one. */
export function wordOf(node: Argument): string {
  if (node.kind === "words") return node.text;
  return node.kind === "reference" && isBareName(node) ? keywordOf(node.parts[0]) : "";
}

export function isRequired(parameter: Parameter): boolean {
  if (typeof parameter === "string") return true;
  if ("points" in parameter) return parameter.points.some((rule) => !rule.optional);
  if ("from" in parameter) return isRequired(parameter.from) || isRequired(parameter.to);
  return !("default" in parameter || parameter.optional);
}

function formOf(point: Point | undefined): number {
  if (!point) return 0;
  return POINT_FORM.given + (point.step ? POINT_FORM.step : 0) + (point.coordinates[2] ? POINT_FORM.depth : 0);
}

function spreadPoints(context: Context, { points: rules, coordinate }: Points, node?: Argument): (Slot | Expression)[] {
  const points = node?.kind === "points" ? node.points : [];
  const fits = points.length <= rules.length && rules.every((rule, index) => points[index] || rule.optional);
  // `-(x, y)` leaves out the first point. That is allowed only if the second is required, or its rule says `alone`.
  const startsLate = points.length > 1 && !points[0] && rules[1]?.optional && !rules[1].alone;
  if (isGiven(node) && (points.length === 0 || !fits || startsLate))
    context.fail(node, "bad-argument", `Expected ${rules.map(() => "(x, y)").join("-")} here.`);
  return rules.flatMap((rule, index) => {
    const point = points[index];
    if (point?.step && !rule.step) context.fail(point, "bad-argument", "STEP does not belong here.");
    if (point?.coordinates[2] && !rule.depth)
      context.fail(point.coordinates[2], "bad-argument", "This point takes only an x and a y.");
    const axes = rule.depth ? [0, 1, 2] : [0, 1];
    const slots = axes.map((axis): Slot => ({ parameter: coordinate, node: point?.coordinates[axis] }));
    return hasForm(rule) ? [...slots, constant(formOf(point))] : slots;
  });
}

/** A bare name means the array of that name, if there is one. */
function arrayOrVariable(context: Context, node: Argument): Place {
  const isBare = node.kind === "reference" && isBareName(node);
  return (
    (isBare && findPlace(context, { ...node, parts: [{ ...node.parts[0], args: [] }] })) || checkTarget(context, node)
  );
}

function spreadArray(context: Context, node: Argument): Expression[] {
  const place = arrayOrVariable(context, node);
  const bytesOf = (part: Place): Expression => bytesOfPlace(context, part, "write", node.at);
  const bytes =
    place.kind === "element"
      ? call("arrayBytesFrom", "str", addressOf(place, "write"), bytesOf(place.array))
      : bytesOf(place);
  return [bytes, constant(sizeOf(elementOf(place.type)))];
}

/** The values that the runtime function gets for one argument, in the order of `scalarsOf`. */
export function spreadArgument(context: Context, parameter: Parameter, node?: Argument): (Slot | Expression)[] {
  if (isScalar(parameter)) return [{ parameter, node }];
  if (parameter === "array") return spreadArray(context, node!);
  if (isPoints(parameter)) return spreadPoints(context, parameter, node);
  const [from, to] = node?.kind === "range" ? [node.from, node.to] : [node, undefined];
  if (isGiven(node) && ((!from && isRequired(parameter.from)) || (!to && isRequired(parameter.to))))
    context.fail(node, "bad-argument", "Expected two values with TO between them here.");
  return [
    { parameter: parameter.from, node: from },
    { parameter: parameter.to, node: to },
  ];
}
