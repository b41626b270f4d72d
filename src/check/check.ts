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
import { ownStep } from "../ir/tree/own-code.ts";
import { checkArrayRanks } from "./calls/procedure-calls.ts";
import { checkBody } from "./statements/statements.ts";
import { dimensionImplicitArrays } from "./names/variables.ts";

/** The IR is of no use if there were errors. */
export function check(tree: Statement[], source: LoadedSource, diagnostics: Diagnostics): Program {
  const context = new Context(source, diagnostics);
  const main = context.main.procedure;
  main.parameters = [{ name: "entry", type: LONG, lifetime: "call" }];
  main.result = { name: "resume", type: LONG, lifetime: "call" };

  readOutline(context, tree);
  context.options = { ...initialOptions(), explicit: source.isExplicit };
  main.body = checkBody(context, tree);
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
  return program;
}
