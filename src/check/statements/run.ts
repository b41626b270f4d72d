// RUN, which starts this program again or hands over to another.

import { constant, perform } from "../../ir/tree/build.ts";
import type { Label, Statement } from "../../ir/tree/nodes.ts";
import { isText } from "../../ir/types.ts";
import type { Argument, Name } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { checkText } from "../expressions/expressions.ts";
import { clearVariables } from "../intrinsics/variables.ts";
import { useLabel } from "./jumps.ts";
import { invoke } from "../../ir/tree/generated-code.ts";
import { findVariable } from "../names/variables.ts";

/** The label or line number that the argument is, unless it is a string. */
function labelIn(context: Context, node: Argument): Name | undefined {
  if (node.kind === "number")
    return { key: String(Number(node.text)), spelling: node.text, suffix: "", at: node.at, end: node.end };
  if (node.kind !== "reference") return undefined;
  const [name, member] = node.parts;
  const type = findVariable(context, name, false)?.variable.type;
  const isValue = (type && (isText(type) || type.kind === "record")) || context.findConstant(name.key);
  return member || name.suffix || name.args || name.key.includes(".") || isValue ? undefined : name;
}

export function checkRun(context: Context, [target, extra]: Argument[]): Statement[] {
  if (extra) context.fail(extra, "bad-argument", "RUN takes only a label, a line number or the name of a program.");
  const name = target && labelIn(context, target);
  if (target && !name) {
    const handing = [perform("runOtherProgram", checkText(context, target)), perform("exitProgram", constant(0))];
    return [...context.step(...handing), { kind: "leave" }];
  }
  const reset = context.step(...clearVariables(context), perform("restart"));
  const label: Label = name ? useLabel(context, name, context.main) : context.start;
  if (context.scope === context.main) return [...reset, { kind: "goto", label }];
  // This second run of the main module never returns.
  const entry = constant(context.entries.push(label));
  return [...reset, ...context.step(invoke(context.main.procedure, entry)), { kind: "leave" }];
}
