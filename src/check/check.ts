// From the syntax tree to the typed IR.

import { constant, perform, text } from "../ir/tree/build.ts";
import type { Program } from "../ir/tree/nodes.ts";
import { LONG } from "../ir/types.ts";
import type { Diagnostics } from "../source/diagnostics.ts";
import type { LoadedSource } from "../source/load.ts";
import type { Statement } from "../syntax/tree.ts";
import { attachEvents } from "../attach/events.ts";
import { attachNetwork } from "../attach/network.ts";
import { attachSound } from "../attach/sound.ts";
import { Context, initialOptions } from "./context.ts";
import { registerIncludingLines } from "./statements/error-handlers.ts";
import { checkLabelsExist } from "./statements/jumps.ts";
import { warnOfUnsetVariables } from "./mistakes/unset-variables.ts";
import { bindHeaders } from "./libraries/headers/binding.ts";
import { FRAME_HANDLER } from "./declarations/procedures.ts";
import { readOutline } from "./declarations/outline.ts";
import { ownStep } from "../ir/tree/generated-code.ts";
import { checkArrayRanks } from "./calls/procedure-calls.ts";
import { checkBody } from "./statements/statements.ts";
import type { DebugNotes } from "./stop-points.ts";
import { dimensionImplicitArrays } from "./names/variables.ts";

/** Finds the program's errors. It pauses after each outermost statement, so that an editor can be answered meanwhile. */
export function* checkInSteps(context: Context, tree: Statement[]): Generator<void, Program> {
  const { source, diagnostics } = context;
  const main = context.main.procedure;
  main.parameters = [{ name: "entry", type: LONG, lifetime: "call" }];
  main.result = { name: "resume", type: LONG, lifetime: "call" };

  readOutline(context, tree);
  context.options = { ...initialOptions(), explicit: source.isExplicit };
  for (const statement of tree) {
    yield;
    for (const checked of checkBody(context, [statement])) main.body.push(checked);
  }
  for (const work of context.deferred) work();
  checkLabelsExist(context);
  checkArrayRanks(context);

  const procedures = [...context.scopes.values()].map(({ procedure }) => procedure);
  const program: Program = {
    main,
    procedures,
    entries: context.entries,
    trapping: context.trapping,
    foreign: context.foreign,
    files: source.files.map(({ name }) => name),
  };
  if (!diagnostics.hasErrors) warnOfUnsetVariables(context, program);
  return program;
}

/** Adds the code that a program needs in order to run, and that no line of it spells out. */
function complete(context: Context, program: Program): void {
  const { source } = context;
  const { main } = program;
  dimensionImplicitArrays(context);
  const start = context.uses.has("READ") ? [perform("registerData", text(context.data))] : [];
  if (context.calledKeywords.has("_ERRORLINE") && source.files.length > 1) start.push(registerIncludingLines(source));
  main.body = [
    ownStep(...start),
    { kind: "label", label: context.start },
    ...main.body,
    ownStep(perform("endProgram", constant(0))),
  ];
  attachEvents(program, context.events, context.uses, context.subs.get(FRAME_HANDLER)?.procedure);
  attachNetwork(program, context.calledKeywords);
  attachSound(program, context.calledKeywords);
  bindHeaders(context, program);
}

/** The IR is of no use if there were errors. `notes` are given, to be filled, for a debug build. */
export function check(tree: Statement[], source: LoadedSource, diagnostics: Diagnostics, notes?: DebugNotes): Program {
  const context = new Context(source, diagnostics);
  context.debugNotes = notes;
  const steps = checkInSteps(context, tree);
  let step = steps.next();
  while (!step.done) step = steps.next();
  complete(context, step.value);
  if (notes) notes.scopes = [context.main, ...context.scopes.values()];
  return step.value;
}
