// Calls of OpenGL, whether written as `_GL` keywords or declared in DECLARE LIBRARY. Each goes into the runtime's queue.

import { call, constant, convert, double, evaluate, perform, sequence, text } from "../../ir/tree/build.ts";
import type { Action, Expression } from "../../ir/tree/nodes.ts";
import { isNumber, type Type, type ValueType } from "../../ir/types.ts";
import { CALLABLE_FUNCTIONS, type GlFunction, type GlParameter, isSynchronous } from "../../opengl/functions.ts";
import type { Context, Node } from "../context.ts";
import { checkDeclaration, convertAsC, type Declared, fromC, type LibraryCall, toC } from "./arguments.ts";
import { failingCall } from "./native.ts";

/** The runtime's `queueGlCall` takes this many values, which is the most that any built function has. */
const MOST_ARGUMENTS = 9;

function queued(
  signature: GlFunction,
  args: Expression[],
  result: Type | undefined,
  before: Action[] = [],
): Expression {
  const values = Array.from({ length: MOST_ARGUMENTS }, (_, index) => convert(args[index] ?? double(0), "f64"));
  const queueing = call("queueGlCall", "i32", text(signature.name), constant(args.length), ...values);
  if (!isSynchronous(signature)) return sequence(before, queueing);
  const actions = [...before, evaluate(queueing)];
  if (result && !isNumber(result)) return sequence(actions, call("sendGlCallsForText", "str"));
  return sequence(actions, fromC(call("sendGlCalls", "f64"), result));
}

/** `args` already have the types of the parameters. */
export function callOpenGlKeyword(
  context: Context,
  node: Node,
  signature: GlFunction,
  args: Expression[],
  result: Type | undefined,
): Expression {
  const { name, parameters } = signature;
  if (!CALLABLE_FUNCTIONS.has(name)) {
    const message = `_${name} is a part of OpenGL that is not built, so calling it will be error 73.`;
    context.diagnostics.warn(context.locate(node), "unavailable-keyword", message);
    return failingCall(`_${name} is not built`, args, result);
  }
  // QB64-PE lets the others pass outside SUB _GL, where they have no effect.
  const isChecked = parameters.length > 0 && !name.startsWith("glu");
  return queued(signature, args, result, isChecked ? [perform("requireFrameHandler")] : []);
}

function valueTypeInC({ type, pointer }: GlParameter): ValueType {
  if (pointer || type === "ui") return "u32";
  return type === "f" ? "f32" : type === "d" ? "f64" : "i32";
}

export function bindOpenGl(declared: Declared): LibraryCall | undefined {
  const signature = CALLABLE_FUNCTIONS.get(declared.symbol);
  if (!signature) return undefined;
  const { parameters, result } = signature;
  checkDeclaration(declared, parameters.length, result !== undefined);
  return (operands) => {
    const args = operands.map((operand, index) => convertAsC(toC(operand), valueTypeInC(parameters[index])));
    return queued(signature, args, declared.result);
  };
}
