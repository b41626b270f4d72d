// Checks a list of statements, handing each kind to its own module.

import { constant, perform } from "../../ir/tree/build.ts";
import type { Statement } from "../../ir/tree/nodes.ts";
import { Diagnostics } from "../../source/diagnostics.ts";
import type { Statement as Syntax, StatementOf } from "../../syntax/tree.ts";
import type { Scope } from "../names/scope.ts";
import { checkAlign, checkAssignment } from "./assignments.ts";
import { checkCall, isLabel } from "../calls/calls.ts";
import type { Context } from "../context.ts";
import { checkContinue, checkDo, checkExit, checkFor, checkIf } from "./control.ts";
import { checkDeclaration } from "../declarations/dim.ts";
import { checkOnError, checkResume } from "./error-handlers.ts";
import { checkOnEvent, pollAfterCall, eventPoll } from "./event-traps.ts";
import { checkLong } from "../expressions/expressions.ts";
import { checkOn, checkRestore, checkReturn, defineLabel, useLabel } from "./jumps.ts";
import { reportInvalid } from "../mistakes/invalid-statements.ts";
import { warnOfAssignmentToData } from "../mistakes/suspicious-code.ts";
import { checkField, checkOpen } from "./open-and-field.ts";
import { applyOption } from "../declarations/options.ts";
import { withCurrentOptions } from "../declarations/outline.ts";
import { checkPrint, checkWrite } from "./printing.ts";
import { addData, checkInput, checkRead } from "./input-and-read.ts";
import { checkRun } from "./run.ts";
import { checkSelect } from "./select.ts";
import { stopPoint, withStopPoint } from "../stop-points.ts";

function checkInScope(context: Context, statement: StatementOf<"procedure">, scope: Scope): void {
  context.scope = scope;
  context.noteSurroundings("changesAt", statement.line);
  scope.procedure.body = checkBody(context, statement.body).concat(stopPoint(context, statement.closer));
  context.scope = context.main;
  if (statement.closer) context.noteSurroundings("changesAfter", statement.closer.line);
}

/**
 * Checks the body of a procedure whose header was refused. Its errors would follow from the header's, so they are
 * dropped.
 */
function checkForSymbolsAlone(context: Context, statement: StatementOf<"procedure">, scope: Scope): void {
  const [shown, dropped] = [context.diagnostics, new Diagnostics()];
  context.diagnostics = dropped;
  dropped.untilGivingUp(() => checkInScope(context, statement, scope));
  [context.diagnostics, context.scope] = [shown, context.main];
  for (const line of dropped.faultyLines) shown.faultyLines.add(line);
}

function checkProcedureBody(context: Context, statement: StatementOf<"procedure">): void {
  const [scope, headerless] = [context.scopes.get(statement), context.headerlessScopes.get(statement)];
  if (scope) checkInScope(context, statement, scope);
  else if (headerless) checkForSymbolsAlone(context, statement, headerless);
}

function checkStatement(context: Context, statement: Syntax): Statement[] | void {
  switch (statement.kind) {
    case "assign":
      return context.step(...checkAssignment(context, statement));
    case "call":
      if (statement.mayBeLabel && isLabel(context, statement.name)) return defineLabel(context, statement.name);
      if (statement.name.key === "RUN" && !context.subs.has("RUN")) return checkRun(context, statement.args);
      return context.step(
        ...checkCall(context, statement.name, statement.args),
        ...pollAfterCall(context, statement.name),
      );
    case "align":
      return context.step(...checkAlign(context, statement));
    case "variables":
      return checkDeclaration(context, statement);

    case "exit":
      return checkExit(context, statement);
    case "continue":
      return checkContinue(context, statement);
    case "stop": {
      const code = statement.code ? checkLong(context, statement.code) : constant(0);
      return [
        ...context.step(perform(statement.word === "END" ? "endProgram" : "exitProgram", code)),
        { kind: "leave" },
      ];
    }

    case "lineNumber":
      return defineLabel(context, statement.label);
    case "goto":
      return [{ kind: "goto", label: useLabel(context, statement.label) }];
    case "gosub":
      return [{ kind: "gosub", site: context.site, label: useLabel(context, statement.label) }];
    case "return":
      return checkReturn(context, statement);
    case "on":
      return checkOn(context, statement);
    case "onEvent":
      return checkOnEvent(context, statement);
    case "onError":
      return checkOnError(context, statement);
    case "resume":
    case "resumeNext":
      return checkResume(context, statement);

    case "print":
      return context.step(...checkPrint(context, statement));
    case "write":
      return context.step(...checkWrite(context, statement));
    case "input":
      return [...context.step(...checkInput(context, statement)), ...eventPoll(context)];
    case "read":
      return context.step(...checkRead(context, statement));
    case "data":
      warnOfAssignmentToData(context, statement);
      return addData(context, statement);
    case "restore":
      return checkRestore(context, statement);
    case "open":
      return context.step(...checkOpen(context, statement));
    case "field":
      return context.step(...checkField(context, statement));

    case "metacommand":
    case "defaultType":
    case "optionBase":
    case "optionExplicit":
      return applyOption(context, statement);
    case "procedure":
      if (!statement.header?.isDef) return checkProcedureBody(context, statement);
      if (context.scope !== context.main)
        context.fail(statement, "misplaced-statement", "DEF FN belongs in the main module.");
      // A DEF FN may name an array whose DIM comes later, so it is checked last.
      return void context.deferred.push(
        withCurrentOptions(context, statement, () => checkProcedureBody(context, statement)),
      );
    case "members":
      return context.fail(statement, "misplaced-statement", "This names a member, but is not inside a TYPE.", {
        hint: "To declare a variable, start with DIM.",
      });
    case "invalid":
      return reportInvalid(context, statement);
    case "const":
    case "type":
    case "library":
      return; // ../declarations/outline.ts has read these
    case "nothing":
      return context.noteUnread([statement]);
  }
}

function checkBlockOrStatement(context: Context, statement: Syntax): Statement[] | void {
  switch (statement.kind) {
    case "if":
      return checkIf(context, statement);
    case "for":
      return checkFor(context, statement);
    case "do":
      return checkDo(context, statement);
    case "select":
      return checkSelect(context, statement);
    default:
      return withStopPoint(context, statement, checkStatement(context, statement));
  }
}

function append(list: Statement[], more: Statement[] | void): void {
  for (const statement of more ?? []) list.push(statement);
}

/** Blocks nest deeply, so this uses no callback, which would take more of the stack at each level. */
export function checkBody(context: Context, body: Syntax[]): Statement[] {
  const checked: Statement[] = [];
  for (let index = 0; index < body.length; index++) {
    context.moveTo(body[index].line);
    try {
      append(checked, checkBlockOrStatement(context, body[index]));
    } catch (error) {
      context.diagnostics.record(error);
    }
  }
  return checked;
}
