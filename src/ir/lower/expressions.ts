// Lowers expressions and actions. Operands are worked out from left to right; the tree has been put in that order.

import { encodeFloat80 } from "../float80.ts";
import { addIncoming, addPhi, branch, jump } from "../graph/blocks.ts";
import { constant, machineTypeOf, newValue, type Value } from "../graph/values.ts";
import type { Action, Expression, ExpressionOf } from "../tree/nodes.ts";
import { invokes, isComputed } from "../tree/walk.ts";
import { lowerBinary, lowerComparison, lowerConversion, lowerUnary } from "./arithmetic.ts";
import { describeCall, lowerKnownCall } from "./known-calls.ts";
import type { Lowering } from "./lowering.ts";
import { addressValue, lowerAddress, lowerLoad, lowerStore } from "./places.ts";
import { lowerJoin, lowerStringComparison } from "./strings.ts";

/** Whether it is a few instructions that cannot fail, and so is better worked out than jumped over. */
function isCheap(node: Expression, depth = 4): boolean {
  if (depth === 0 || node.type === "str" || node.type === "f80") return false;
  if (node.kind === "load") return node.place.kind === "variable";
  if (node.kind === "convert") return isCheap(node.operand, depth - 1);
  if (node.kind === "compare") return isCheap(node.left, depth - 1) && isCheap(node.right, depth - 1);
  if (node.kind === "conditional")
    return [node.test, node.then, node.otherwise].every((part) => isCheap(part, depth - 1));
  return node.kind === "integer" || node.kind === "float";
}

function lowerConditional(into: Lowering, node: ExpressionOf<"conditional">): Value {
  const type = machineTypeOf(node.type);
  if (isCheap(node))
    return into.pure(
      "select",
      type,
      ...[node.then, node.otherwise, node.test].map((part) => lowerExpression(into, part)),
    );
  const test = lowerExpression(into, node.test);
  const [then, otherwise, end] = [into.newBlock(), into.newBlock(node.isLikely), into.newBlock()];
  const result = addPhi(end, type);
  into.finish(branch(test, then, otherwise), then);
  for (const [arm, next] of [
    [node.then, otherwise],
    [node.otherwise, end],
  ] as const) {
    const value = lowerExpression(into, arm);
    addIncoming(result, into.block, value);
    into.finish(jump(end), next);
  }
  return result;
}

/** `beforeCall` runs once the arguments have been worked out. */
export function lowerCall(into: Lowering, node: ExpressionOf<"call">, beforeCall?: () => void): Value {
  const known = lowerKnownCall(into, node);
  if (known) return known;
  const args = node.args.map((arg) => lowerExpression(into, arg));
  beforeCall?.();
  const call = into.callRuntime(node.name, args, machineTypeOf(node.type));
  describeCall(into, call);
  return call;
}

function lowerInvoke(into: Lowering, { procedure, args: nodes, type }: ExpressionOf<"invoke">): Value {
  const args = nodes.map((node) => lowerExpression(into, node));
  const roots = args.map((arg, index) => (procedure.parameters[index].byReference ? into.roots.get(arg) : undefined));
  // The summary has not seen the temporaries that stand in for arguments which are not variables.
  const { escaped } = into.state.summary;
  roots.forEach((root, index) => root && escaped.has(procedure.parameters[index]) && escaped.add(root));
  into.usesScratch ||= type === "str";
  into.mayHaveFailed ||= into.state.program.trapping.unwinds;
  return into.add("invoke", procedure.result ? machineTypeOf(type) : "none", args, { procedure, roots });
}

export function lowerExpression(into: Lowering, node: Expression): Value {
  switch (node.kind) {
    case "integer":
    case "float":
      return constant(machineTypeOf(node.type), node.value);
    case "float80":
      return newValue("const", "v128", [], encodeFloat80(node.value));
    case "text":
      return newValue("text", "i64", [], node.value);
    case "layout":
      return newValue("layout", "i32", [], node.of);
    case "load":
      return lowerLoad(into, node.place);
    case "address":
      return addressValue(
        into,
        node.place,
        lowerAddress(into, node.place),
        node.access === "write" || node.access === "exposed",
      );
    case "unary":
      return lowerUnary(into, node.type, node.operation, lowerExpression(into, node.operand));
    case "binary":
      return lowerBinary(
        into,
        node.type,
        node.operation,
        lowerExpression(into, node.left),
        lowerExpression(into, node.right),
      );
    case "compare": {
      const { relation, left, right } = node;
      if (left.type === "str") return lowerStringComparison(into, relation, left, right);
      return lowerComparison(into, left.type, relation, lowerExpression(into, left), lowerExpression(into, right));
    }
    case "convert":
      return lowerConversion(into, node.operand.type, node.type, lowerExpression(into, node.operand));
    case "conditional":
      return lowerConditional(into, node);
    case "join":
      return lowerJoin(into, node.parts);
    case "call":
      return lowerCall(into, node);
    case "invoke":
      return lowerInvoke(into, node);
    case "sequence": {
      for (const action of node.before) lowerAction(into, action);
      const value = lowerExpression(into, node.value);
      for (const action of node.after) lowerAction(into, action);
      return value;
    }
  }
}

/** How an assignment is passed over once the test holds. */
export type Skip = (test: Value, store: () => void) => void;

/** After an error, a variable is still assigned, as in QB64-PE, but an element is not. */
export function lowerAssignment(into: Lowering, { target, value }: Action & { kind: "assign" }, skip: Skip): void {
  if (target.kind === "variable" && target.variable.isCaptured)
    return void into.named.set(target.variable, lowerExpression(into, value));
  // A FUNCTION may move the array, so it runs before the element is found.
  const early =
    (target.kind !== "variable" || into.state.program.trapping.unwinds) && invokes(value)
      ? lowerExpression(into, value)
      : undefined;
  function assign(): void {
    const address = lowerAddress(into, target);
    const store = (): void => lowerStore(into, target, address, () => early ?? lowerExpression(into, value));
    if (into.mayHaveFailed && isComputed(target)) skip(into.pending(), store);
    else store();
  }
  // A FUNCTION that was left for a RESUME label gave no value.
  if (early && into.state.program.trapping.unwinds) into.unless(into.compare("lt_s", into.pending(), 0), assign);
  else assign();
}

export function lowerAction(into: Lowering, action: Action): void {
  if (action.kind === "assign") lowerAssignment(into, action, (test, store) => into.unless(test, store));
  else lowerExpression(into, action.value);
}
