// Code for a whole procedure: what it does on entry and on exit, round its body.

import binaryen from "binaryen";
import { addressOf, call, constant, layoutOf, load, perform, placeOf } from "../ir/build.ts";
import type { FlowGraph } from "../ir/flow/blocks.ts";
import type { Action, Expression, Procedure, Variable } from "../ir/nodes.ts";
import { needsInitializing, ownsHeap, valueTypeOf } from "../ir/types.ts";
import { emitControlFlow } from "./control-flow.ts";
import { Emitter, type ProgramState } from "./emitter.ts";
import { emitAction, emitExpression } from "./expressions.ts";
import { Frame, parameterType } from "./frame.ts";
import { type Code, wasmTypeOf } from "./linker.ts";
import type { Placement } from "./placement.ts";
import { emitAddress, emitStore } from "./places.ts";
import { AGAIN, LEAVE, StepEmitter } from "./steps.ts";

export const STACK_OVERFLOW = "reportStackOverflow";
const LARGEST_UNROLLED_CLEAR = 256;

function initialize(variable: Variable): Action[] {
  const { type } = variable;
  return needsInitializing(type)
    ? [perform("initializeValues", addressOf(placeOf(variable), "write"), constant(1), layoutOf(type))]
    : [];
}

function destroy(variable: Variable): Action[] {
  const { type } = variable;
  const address = addressOf(placeOf(variable), "write");
  if (type.kind === "string") return [perform("freeString", address)];
  if (type.kind === "dynamicArray") return [perform("eraseArray", address, layoutOf(type.element))];
  return ownsHeap(type) ? [perform("destroyValues", address, constant(1), layoutOf(type))] : [];
}

/** A string result becomes a temporary of the caller. */
function resultOf(result: Variable): Expression {
  const place = placeOf(result);
  if (result.type.kind === "string") return call("surrenderString", "str", addressOf(place, "write"));
  return result.type.kind === "fixedString" ? call("pin", "str", load(place)) : load(place);
}

function openFrame(emitter: Emitter, { procedure: { parameters }, resuming }: FlowGraph): Code[] {
  const { module, linker, frame } = emitter;
  if (frame.size === 0) return [];
  const base = (): Code => module.local.get(frame.base, binaryen.i32);
  const room = module.i32.sub(linker.get("stackPointer"), linker.get("stackLimit"));
  const code = [
    module.if(module.i32.lt_u(room, linker.int(frame.size)), module.call(STACK_OVERFLOW, [], binaryen.none)),
    linker.set(
      "stackPointer",
      module.local.tee(frame.base, module.i32.sub(linker.get("stackPointer"), linker.int(frame.size)), binaryen.i32),
    ),
  ];
  if (frame.variablesSize > LARGEST_UNROLLED_CLEAR)
    code.push(module.memory.fill(base(), linker.int(0), linker.int(frame.variablesSize)));
  else
    for (let offset = 0; offset < frame.variablesSize; offset += 16)
      code.push(module.v128.store(offset, 0, base(), module.i32x4.splat(linker.int(0))));

  parameters.forEach((parameter, index) => {
    if (!frame.stored.includes(parameter)) return;
    const value = module.local.get(index, wasmTypeOf(valueTypeOf(parameter.type)));
    code.push(emitStore(emitter, parameter.type, emitAddress(emitter, placeOf(parameter)), value));
  });
  code.push(...frame.stored.flatMap(initialize).map((action) => emitAction(emitter, action)));
  if (!resuming) return code;
  const reopen = module.local.set(frame.base, linker.get("stackPointer"));
  return [module.if(emitExpression(emitter, resuming), reopen, linker.block(code))];
}

const resultTypeOf = ({ result }: Procedure): binaryen.Type =>
  result ? wasmTypeOf(valueTypeOf(result.type)) : binaryen.none;

/** The new run takes over the frame, and closes it. */
function callAgain(emitter: Emitter, steps: StepEmitter, procedure: Procedure): Code[] {
  const { module, state } = emitter;
  const args = procedure.parameters.map((parameter, index) =>
    parameter.byReference
      ? module.local.get(index, binaryen.i32)
      : emitExpression(emitter, constant(0, parameterType(parameter))),
  );
  const call = module.call(state.functionNames.get(procedure)!, args, resultTypeOf(procedure));
  const release = steps.scratchMark === undefined ? [] : [steps.releaseScratch()];
  return [...release, ...(procedure.result ? [module.return(call)] : [call, module.return()])];
}

/** Emits the procedure's parts too. */
export function emitProcedure(state: ProgramState, placement: Placement, graph: FlowGraph, outer?: Frame): void {
  const { procedure, cleanup } = graph;
  const { parameters, result } = procedure;
  const frame = new Frame(procedure, placement.used.get(graph)!, placement, outer);
  const emitter = new Emitter(state, frame);
  const { module, linker } = emitter;
  const steps = new StepEmitter(emitter);
  for (const part of graph.parts) emitProcedure(state, placement, part, frame);

  const flow = emitControlFlow(emitter, steps, graph);
  const body = module.block(
    LEAVE,
    graph.resuming ? [module.block(AGAIN, flow), ...callAgain(emitter, steps, procedure)] : flow,
  );
  const entry = openFrame(emitter, graph);
  // A call whose arguments failed does nothing, as in QB64-PE.
  const code = [emitter.trapsErrors && procedure !== state.program.main ? emitter.unlessErrorPending(body) : body];
  const destroyed = frame.stored.filter((variable) => variable !== result).flatMap(destroy);
  code.push(...[...cleanup, ...destroyed].map((action) => emitAction(emitter, action)));
  if (steps.scratchMark !== undefined) {
    entry.push(module.local.set(steps.scratchMark, linker.get("scratchTop")));
    code.push(steps.releaseScratch());
  }
  if (frame.size > 0)
    code.push(
      linker.set("stackPointer", module.i32.add(module.local.get(frame.base, binaryen.i32), linker.int(frame.size))),
    );
  if (result) code.push(emitExpression(emitter, resultOf(result)));

  const parameterTypes = binaryen.createType(parameters.map((parameter) => wasmTypeOf(parameterType(parameter))));
  const resultType = resultTypeOf(procedure);
  const name = state.functionNames.get(procedure)!;
  const added = module.addFunction(
    name,
    parameterTypes,
    resultType,
    frame.locals,
    module.block(null, [...entry, ...code], resultType),
  );
  state.locations?.attachTo(added);
  state.inliner?.endFunction(name);
}
