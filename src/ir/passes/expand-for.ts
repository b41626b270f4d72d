// Turns each FOR into plain steps and jumps, with its test at the bottom.

import {
  assign,
  binary,
  compare,
  conditional,
  constant,
  constantValue,
  convert,
  convertForStore,
  hiddenVariable,
  isConstant,
  isZero,
  load,
} from "../build.ts";
import type { Action, Expression, ForLoop, Label, Program, Statement } from "../nodes.ts";
import { type NumberType, STORAGE_FOR } from "../types.ts";
import { rewriteProgram } from "../walk.ts";

/** Keeps a value for the whole loop. One that was only widened to f80 is kept as it was, so that it stays cheap. */
function keep(name: string, value: Expression, actions: Action[]): Expression {
  if (isConstant(value)) return value;
  const kept = value.type === "f80" && value.kind === "convert" ? value.operand : value;
  const place = hiddenVariable(name, STORAGE_FOR[kept.type]);
  actions.push(assign(place, kept));
  return convert(load(place), value.type);
}

function expand({ site, counter, from, to, step, body }: ForLoop): Statement[] {
  const start: Action[] = [];
  const [first, limit, stride] = [keep("first", from, start), keep("limit", to, start), keep("step", step, start)];
  const setCounter = (value: Expression): Action => assign(counter, convertForStore(value, counter.type as NumberType));

  function isPast(value: Expression): Expression {
    const [below, above] = [compare("<", value, limit), compare(">", value, limit)];
    const known = constantValue(stride);
    if (known) return known.numerator < 0n ? below : above;
    return conditional(compare("<", stride, constant(0, stride.type)), below, above);
  }

  const advance: Action[] = [];
  const next = binary("add", keep("previous", convert(load(counter), from.type), advance), stride);
  const top: Label = { name: "for" };
  const again: Statement = {
    kind: "if",
    site,
    condition: isZero(isPast(next)),
    then: [{ kind: "goto", label: top }],
    otherwise: [],
  };
  const loop: Statement[] = [
    { kind: "label", label: top },
    ...body,
    { kind: "step", site, actions: [...advance, setCounter(next)] },
    again,
  ];
  return [
    { kind: "step", site, actions: [...start, setCounter(first)] },
    { kind: "if", site, condition: isZero(isPast(first)), then: loop, otherwise: [] },
  ];
}

export function expandForLoops(program: Program): void {
  rewriteProgram(program, { statement: (node) => (node.kind === "for" ? expand(node) : node) });
}
