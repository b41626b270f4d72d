// Calls of keywords: matches the arguments to a row of src/builtins/, or hands them to an intrinsic.

import { FUNCTION_ROWS, STATEMENT_ROWS } from "../../builtins/index.ts";
import { type Builtin, isFlagged, kindOf, type Scalar, type ValueKind } from "../../builtins/row.ts";
import { call, constant, evaluate, pointer, text } from "../../ir/tree/build.ts";
import type { Action, Expression } from "../../ir/tree/nodes.ts";
import {
  DOUBLE,
  FLOAT,
  integer,
  INTEGER,
  INTEGER64,
  isNumber,
  isText,
  LONG,
  OFFSET,
  SINGLE,
  STRING,
  type Type,
  UINTEGER64,
  ULONG,
  valueTypeOf,
} from "../../ir/types.ts";
import { type Argument, keywordOf, type Name } from "../../syntax/tree.ts";
import { isGiven, isPoints, isRequired, isScalar, type Slot, spreadArgument, wordOf } from "./argument-shapes.ts";
import type { Context, Value } from "../context.ts";
import { requireNumber, toDouble, toMem, toNumber, toText, valueOfPlace } from "../expressions/conversions.ts";
import { checkValue } from "../expressions/expressions.ts";
import { INTRINSIC_FUNCTIONS, INTRINSIC_STATEMENTS } from "../intrinsics/index.ts";
import type { Intrinsic } from "../intrinsics/intrinsic.ts";
import { MEM } from "../declarations/mem-type.ts";
import { bytesOfValue } from "../expressions/storage.ts";
import { callOpenGlKeyword } from "../libraries/opengl.ts";
import { plural } from "../message-phrases.ts";

const TYPES: Record<ValueKind, Type> = {
  byte: integer(8, true),
  ubyte: integer(8, false),
  integer: INTEGER,
  uinteger: integer(16, false),
  long: LONG,
  ulong: ULONG,
  file: LONG,
  integer64: INTEGER64,
  uinteger64: UINTEGER64,
  offset: OFFSET,
  single: SINGLE,
  double: DOUBLE,
  float: FLOAT,
  string: STRING,
  bytes: STRING,
  mem: MEM,
};

/** Checks each argument once, however many rows look at it. */
class Arguments {
  private readonly values = new Map<Argument, Value>();

  constructor(
    private readonly context: Context,
    readonly nodes: Argument[],
  ) {}

  value(node: Argument, kind: ValueKind): Value {
    const value =
      this.values.get(node) ?? checkValue(this.context, kind === "file" && node.kind === "file" ? node.value : node);
    this.values.set(node, value);
    return value;
  }

  fitCount({ parameters }: Builtin): boolean {
    return (
      this.nodes.length <= parameters.length &&
      parameters.every((parameter, index) => isGiven(this.nodes[index]) || !isRequired(parameter))
    );
  }

  fitKinds({ parameters }: Builtin): boolean {
    return this.nodes.every((node, index) => {
      const parameter = parameters[index];
      if (!isGiven(node)) return true;
      if (!isScalar(parameter)) return (node.kind === "points") === isPoints(parameter);
      const kind = kindOf(parameter);
      if (!kind) return wordNumber(parameter, node) > 0;
      if (node.kind === "file") return kind === "file";
      if (node.kind === "points" || node.kind === "range" || node.kind === "words") return false;
      return kind === "bytes" || isText(this.value(node, kind).type) === (kind === "string");
    });
  }
}

function wordNumber(parameter: Scalar, node: Argument): number {
  const words = typeof parameter === "object" && "words" in parameter ? parameter.words : [];
  return words.indexOf(wordOf(node)) + 1;
}

function leftOut(parameter: Scalar): Expression {
  const type = valueTypeOf(TYPES[kindOf(parameter) ?? "long"]);
  const value = typeof parameter === "object" && "default" in parameter ? parameter.default : undefined;
  return type === "str" ? text(String(value ?? "")) : constant(Number(value ?? 0), type);
}

function checkArgument(context: Context, args: Arguments, { parameter, node }: Slot): Expression {
  const kind = kindOf(parameter);
  const type = TYPES[kind ?? "long"];
  if (!isGiven(node)) return leftOut(parameter);
  if (!kind)
    return constant(
      wordNumber(parameter, node) ||
        context.fail(node, "bad-argument", `Expected ${(parameter as { words: string[] }).words.join(" or ")} here.`),
    );
  const value = args.value(node, kind);
  if (kind === "bytes") return bytesOfValue(context, value);
  if (kind === "double") return toDouble(requireNumber(context, value));
  return isNumber(type)
    ? toNumber(context, value, type)
    : kind === "mem"
      ? toMem(context, value)
      : toText(context, value);
}

function refuseCount(context: Context, name: Name, counts: number[], args: Argument[]): never {
  const [least, most] = [Math.min(...counts), Math.max(...counts)];
  const gap = args.find((arg) => arg.kind === "omitted");
  if (gap && args.length <= most) context.fail(gap, "argument-count", "A value is missing here.");
  const wanted =
    least === most ? plural(most, "argument") : `${least} ${most - least === 1 ? "or" : "to"} ${most} arguments`;
  context.fail(name, "argument-count", `${keywordOf(name)} takes ${wanted}, but is given ${args.length}.`);
}

function callRow(
  context: Context,
  name: Name,
  rows: Builtin[],
  nodes: Argument[],
  otherCounts: number[],
): { row: Builtin; expression: Expression } {
  const args = new Arguments(context, nodes);
  const candidates = rows.filter((row) => args.fitCount(row));
  if (candidates.length === 0) {
    const counts = rows.flatMap(({ parameters }) => [parameters.filter(isRequired).length, parameters.length]);
    refuseCount(context, name, [...counts, ...otherCounts], nodes);
  }
  const row = (candidates.length > 1 && candidates.find((each) => args.fitKinds(each))) || candidates[0];
  const slots = row.parameters.flatMap((parameter, index) => spreadArgument(context, parameter, nodes[index]));
  const checked = slots.map((slot) => ("parameter" in slot ? checkArgument(context, args, slot) : slot));
  if (row.openGl)
    return { row, expression: callOpenGlKeyword(context, name, row.openGl, checked, row.result && TYPES[row.result]) };
  const flagged = slots.filter((slot) => "parameter" in slot).filter(({ parameter }) => isFlagged(parameter));
  if (flagged.length > 0)
    checked.push(constant(flagged.reduce((mask, { node }, bit) => mask | (Number(isGiven(node)) << bit), 0)));
  return { row, expression: call(row.runtime, valueTypeOf(TYPES[row.result ?? "long"]), ...checked) };
}

const takes = ({ counts: [least, most] }: Intrinsic<unknown>, args: Argument[]): boolean =>
  args.length >= least && args.length <= most;

export function callBuiltinFunction(context: Context, name: Name, args: Argument[]): Value {
  const keyword = keywordOf(name);
  context.calledKeywords.add(keyword);
  const intrinsic = INTRINSIC_FUNCTIONS.get(keyword);
  if (intrinsic && takes(intrinsic, args)) return Object.assign(intrinsic.check(context, args, name), { at: name.at });
  const { row, expression } = callRow(context, name, FUNCTION_ROWS.get(keyword) ?? [], args, intrinsic?.counts ?? []);
  if (row.result === "mem") return valueOfPlace(pointer(expression, MEM), name.at);
  return { type: TYPES[row.shownAs ?? row.result!], expression, at: name.at };
}

export function callBuiltinStatement(context: Context, name: Name, args: Argument[]): Action[] {
  const keyword = keywordOf(name);
  const intrinsic = INTRINSIC_STATEMENTS.get(keyword);
  const rows = STATEMENT_ROWS.get(keyword) ?? [];
  // GET and PUT are intrinsics for files, and rows for graphics.
  const isFigure = rows.length > 0 && args[0]?.kind === "points";
  if (intrinsic && takes(intrinsic, args) && !isFigure) return intrinsic.check(context, args, name);
  return [evaluate(callRow(context, name, rows, args, isFigure ? [] : (intrinsic?.counts ?? [])).expression)];
}
