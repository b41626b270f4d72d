// The first pass, for what a program may use before the line that defines it: constants, TYPEs and procedures.

import { isCode } from "../../source/line.ts";
import { asWritten, bodiesOf, type Statement, type StatementOf } from "../../syntax/tree.ts";
import { defineColorConstants } from "../constants/color-names.ts";
import { defineConstant } from "../constants/evaluate.ts";
import type { Context } from "../context.ts";
import { declareLibrary } from "../libraries/declare.ts";
import { applyOption } from "./options.ts";
import { declareProcedure, isFrameHandler } from "./procedures.ts";
import { defineRecord } from "./records.ts";
import { Scope } from "../names/scope.ts";
import { refuseReservedName } from "../names/variables.ts";

const DECLARING_WORDS = ["DIM", "REDIM", "STATIC", "SHARED", "COMMON", "CONST", "TYPE", "SUB", "FUNCTION"];

function readStatement(context: Context, statement: Statement): void {
  switch (statement.kind) {
    case "defaultType":
    case "optionBase":
      return applyOption(context, statement);
    case "metacommand":
      return statement.name === "$COLOR" ? defineColorConstants(context, statement) : undefined;
    case "const":
      for (const { name, value } of statement.constants) {
        context.declaring(name, () => {
          refuseReservedName(context, name);
          defineConstant(context, name, value);
        });
      }
      return;
    case "type":
      return defineRecord(context, statement);
    case "goto":
    case "gosub":
    case "return":
    case "resume":
    case "restore":
      return void (statement.label && context.scope.jumpTargets.add(statement.label.key));
    case "onError":
      return void context.main.jumpTargets.add(statement.label.key);
    case "onEvent":
      if (statement.gosub) context.main.jumpTargets.add(statement.target.key);
      return void context.uses.add("events");
    case "procedure":
      return void (statement.header && isFrameHandler(statement.header) && context.uses.add("events"));
    case "call": {
      if (statement.name.key === "TRON") context.uses.add("TRON");
      const [word, number] = statement.args;
      const showsKeys = statement.name.key === "KEY" && !number && word?.kind === "words" && word.text === "ON";
      return void (showsKeys && context.uses.add("KEY ON"));
    }
    case "on":
      for (const label of statement.labels) if (label) context.scope.jumpTargets.add(label.key);
      return;
    case "variables":
      if (statement.word === "REDIM")
        for (const { target } of statement.declarators) context.scope.resizedNames.add(target.parts[0].key);
      return;
    case "field":
      return void context.uses.add("FIELD");
    case "invalid":
      if (DECLARING_WORDS.includes(statement.words[0]))
        for (const word of statement.words) context.refusedNames.add(word.replace("$", ""));
      return;
  }
}

function readBody(context: Context, body: Statement[], headers: (() => void)[]): void {
  for (const statement of body) {
    context.moveTo(statement.line);
    context.diagnostics.attempt(() => readStatement(context, statement));
    if (statement.kind === "procedure") headers.push(readProcedure(context, statement, headers));
    else if (statement.kind === "library")
      headers.push(withCurrentOptions(context, statement, () => declareLibrary(context, statement)));
    else if (statement.kind !== "type") for (const inner of bodiesOf(statement)) readBody(context, inner, headers);
  }
}

/** Wraps work for later, so that it runs with this statement's line and with the options that hold now. */
export function withCurrentOptions(context: Context, { line }: Statement, work: () => void): () => void {
  const options = { ...context.options, defaultTypes: new Map(context.options.defaultTypes) };
  return () => {
    context.moveTo(line);
    context.options = options;
    work();
  };
}

/**
 * Scans a procedure's body, and returns a function that reads its header. That waits, since it may name a later TYPE.
 */
function readProcedure(context: Context, statement: StatementOf<"procedure">, headers: (() => void)[]): () => void {
  const { header } = statement;
  const scope = new Scope(
    { name: header ? asWritten(header.name) : "", parameters: [], body: [] },
    header?.isFunction ? "FUNCTION" : "SUB",
    header?.isStatic,
  );
  // A tool wants the names of the body even while the header is half typed.
  if (context.symbols) context.headerlessScopes.set(statement, scope);
  const readHeader = withCurrentOptions(context, statement, () => {
    if (!header) return;
    context.declaring(header.name, () => {
      declareProcedure(context, header, scope);
      context.scopes.set(statement, scope);
    });
  });
  const outer = context.scope;
  context.scope = scope;
  readBody(context, statement.body, headers);
  context.scope = outer;
  if (header?.parameters.some(({ target }) => scope.resizedNames.has(target.parts[0].key)))
    context.uses.add("REDIM of a parameter");
  return readHeader;
}

export function readOutline(context: Context, program: Statement[]): void {
  if (context.source.lines.some((line) => isCode(line) && /\bERL\b/i.test(line.text))) context.uses.add("ERL");
  const headers: (() => void)[] = [];
  readBody(context, program, headers);
  for (const readHeader of headers) readHeader();
}
