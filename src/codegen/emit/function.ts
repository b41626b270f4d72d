// The code for a whole function: its blocks, between the opening and the closing of its frame.

import binaryen from "binaryen";
import { countUses, type Graph } from "../../ir/graph/blocks.ts";
import { zeroOf } from "../../ir/graph/values.ts";
import type { Code } from "../link/linker.ts";
import { emitControlFlow } from "./control-flow.ts";
import { Emitter } from "./emitter.ts";
import { emitClear, emitSlot } from "./memory.ts";
import { type ModuleState, STACK_OVERFLOW } from "./module-state.ts";

function openFrame(emitter: Emitter, { resumeAt }: Graph): Code[] {
  const { module, linker, frame } = emitter;
  if (frame.size === 0) return [];
  const { i32, local } = module;
  const top = (): Code => linker.get("stackPointer");
  const code = [
    module.if(
      i32.lt_u(i32.sub(top(), linker.get("stackLimit")), linker.int(frame.size)),
      module.call(STACK_OVERFLOW, [], binaryen.none),
    ),
    linker.set("stackPointer", local.tee(frame.base, i32.sub(top(), linker.int(frame.size)), binaryen.i32)),
    emitClear(emitter, () => local.get(frame.base, binaryen.i32), frame.zeroedSize),
  ];
  return resumeAt
    ? [module.if(i32.load(0, 0, emitSlot(emitter, resumeAt)), local.set(frame.base, top()), linker.block(code))]
    : code;
}

/** Emits a return. The result is evaluated before the frame is released, since it may still use the frame. */
function closeFrame(emitter: Emitter, { result }: Graph, operand?: Code): Code[] {
  const { module, linker, frame } = emitter;
  if (frame.size === 0) return [module.return(operand)];
  const closing = linker.set(
    "stackPointer",
    module.i32.add(module.local.get(frame.base, binaryen.i32), linker.int(frame.size)),
  );
  if (operand === undefined) return [closing, module.return()];
  const { first, again } = emitter.hold(operand, result);
  return [module.drop(first), closing, module.return(again())];
}

/** The new run takes over the frame, and closes it. It restores its own locals, so its arguments do not matter. */
function callAgain(emitter: Emitter, { parameters, result }: Graph): Code[] {
  const { module } = emitter;
  const call = module.call(emitter.name, parameters.map(zeroOf).map(emitter.operand), binaryen[result]);
  return result === "none" ? [call, module.return()] : [module.return(call)];
}

export function emitFunction(state: ModuleState, graph: Graph): void {
  countUses(graph);
  const emitter = new Emitter(state, graph);
  const { module } = emitter;
  const body = emitControlFlow(emitter, graph, ({ kind }, operand) => {
    if (kind === "suspend") return [module.return(operand)];
    return kind === "return" ? closeFrame(emitter, graph, operand) : callAgain(emitter, graph);
  });
  const [parameters, result] = [
    binaryen.createType(graph.parameters.map((type) => binaryen[type])),
    binaryen[graph.result],
  ];
  const ending = graph.result === "none" ? [] : [module.unreachable()];
  const code = module.block(null, [...openFrame(emitter, graph), ...body, ...ending], result);
  const added = module.addFunction(emitter.name, parameters, result, emitter.frame.locals, code);
  state.locations?.attachTo(added);
}
