// ON ERROR and RESUME.

import { assign, call, constant, hiddenVariable, load, perform, placeOf, text, unary } from "../../ir/tree/build.ts";
import { type Action, type Expression, RESUME_NEXT, RESUME_RETRY, type Statement } from "../../ir/tree/nodes.ts";
import { LONG } from "../../ir/types.ts";
import { bytesToText } from "../../source/encoding.ts";
import { lastNumberOf, type SourceFile } from "../../source/line.ts";
import type { LoadedSource } from "../../source/load.ts";
import type { Name, StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { useLabel } from "./jumps.ts";

function lineInMainFile({ includedFrom }: SourceFile): number {
  return includedFrom ? lineInMainFile(includedFrom.file) || lastNumberOf(includedFrom) : 0;
}

/** For an error in an included file, _ERRORLINE gives the line of the main file that first includes it. */
export function registerIncludingLines({ files }: LoadedSource): Action {
  const table = new Uint8Array(Int32Array.from(files, lineInMainFile).buffer);
  return perform("registerIncludingLines", unary("start", text(bytesToText(table))));
}

/** The number by which the main module is entered at a label. */
function entryAt(context: Context, name: Name): Expression {
  const label = useLabel(context, name, context.main);
  if (!context.entries.includes(label)) context.entries.push(label);
  return constant(context.entries.indexOf(label) + 1);
}

export function checkOnError(context: Context, { label, push }: StatementOf<"onError">): Statement[] {
  if (label.key === "_LASTHANDLER") return context.step(perform("popHandler"));
  if (label.key === "0") return context.step(perform("armHandler", constant(0)));
  context.trapping.handlers = true;
  return context.step(perform(push ? "pushHandler" : "armHandler", entryAt(context, label)));
}

/** A handler is a second run of the main module, which returns to say how the first should go on. */
export function checkResume(context: Context, statement: StatementOf<"resume" | "resumeNext">): Statement[] {
  const label = statement.kind === "resume" && statement.label?.key !== "0" ? statement.label : undefined;
  const resumed = hiddenVariable("resumed", LONG);
  const ifHandling = (then: Statement[]): Statement[] => [
    ...context.step(assign(resumed, call("leaveHandler", "i32"))),
    context.when(load(resumed), then),
  ];
  // In a procedure that a handler has called, RESUME ends the handling and stays in that call, as in QB64-PE.
  if (context.scope !== context.main)
    return ifHandling([label ? { kind: "goto", label: useLabel(context, label) } : { kind: "leave" }]);
  const retries = statement.kind === "resume" && !label;
  context.trapping.retries ||= retries;
  context.trapping.unwinds ||= label !== undefined;
  const result = placeOf(context.main.procedure.result!);
  const action = label
    ? perform("unwindTo", entryAt(context, label))
    : assign(result, constant(retries ? RESUME_RETRY : RESUME_NEXT));
  return ifHandling([...context.step(action), { kind: "leave" }]);
}
