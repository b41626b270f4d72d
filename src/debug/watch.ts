// Checks a watch expression with the compiler's own parser and checker, in a scope that is rebuilt from the table. So a
// watch has the types, the rounding and the error messages that the same text has in the program.

import { stringify } from "devalue";
import { SCREEN_VERSIONS } from "../attach/screen.ts";
import { Context } from "../check/context.ts";
import { MEM } from "../check/declarations/mem-type.ts";
import { asShown, requireNumber } from "../check/expressions/conversions.ts";
import { checkCondition, checkValue } from "../check/expressions/expressions.ts";
import { capturePlace, store } from "../check/expressions/storage.ts";
import { checkTarget } from "../check/names/references.ts";
import { Scope } from "../check/names/scope.ts";
import { findVariable } from "../check/names/variables.ts";
import { runtimeManifest } from "../generated/runtime.ts";
import { orderOperands } from "../ir/lower/order-operands.ts";
import { assign, temporary } from "../ir/tree/build.ts";
import type { Action, Expression, Program, Step } from "../ir/tree/nodes.ts";
import { rewriteProgram, visitActions } from "../ir/tree/walk.ts";
import { isArray, isText, LONG, STORAGE_FOR, type Type } from "../ir/types.ts";
import { Diagnostics } from "../source/diagnostics.ts";
import { unicodeToText } from "../source/encoding.ts";
import { type Location, startOfFile } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import { suggestName } from "../source/spelling.ts";
import { matchLine, piecesOf } from "../syntax/parse-line.ts";
import { type Expression as Syntax, isBareName, type Piece } from "../syntax/tree.ts";
import type { EncodedWatch, Watch, WatchQuery } from "./protocol.ts";
import { type DebugScope, type DebugTable, type DebugVariable, keyOf, localsOf, readTable, sharedIn } from "./table.ts";

const NOWHERE: Location = startOfFile({ name: "watch", index: 0 });
/** Of all functions only _EMBEDDED$ looks at the source, and in a watch it finds no files. */
const NO_SOURCE = { files: [], lines: [], embeds: [] } as unknown as LoadedSource;

/** The checker knows _MEM by identity, and may settle the rank of an array, which must not outlast this watch. */
function typeForChecker(type: Type): Type {
  if (type.kind === "record") return type.name === MEM.name ? MEM : type;
  return isArray(type) ? { ...type, element: typeForChecker(type.element) } : type;
}

const forChecker = (variable: DebugVariable): DebugVariable => ({ ...variable, type: typeForChecker(variable.type) });
const hasSuffix = (variable: DebugVariable): boolean => keyOf(variable).length < variable.name.length;

/** The table has no DEFINTs. A bare name means the variable that was written bare, or else any of that name. */
function addVariables(context: Context, variables: DebugVariable[]): void {
  const { scope } = context;
  const bind = (variable: DebugVariable, answersToBareName: boolean): void =>
    scope.add(keyOf(variable), { variable, location: NOWHERE, declared: true }, answersToBareName);
  for (const variable of [...variables.filter((each) => !hasSuffix(each)), ...variables.filter(hasSuffix)]) {
    const key = keyOf(variable);
    const isTaken = scope.find(key, isArray(variable.type)) || (hasSuffix(variable) && context.findConstant(key));
    bind(variable, !isTaken);
  }
  // A procedure's own variables come first in the list, and hide shared ones of the same name and type.
  for (const variable of variables.toReversed()) bind(variable, false);
}

function contextFor(table: DebugTable, scope: DebugScope): Context {
  const context = new Context(NO_SOURCE, new Diagnostics());
  context.moveTo(NOWHERE.line);
  for (const [key, constant] of [...table.scopes[0].constants, ...scope.constants])
    context.scope.constants.set(key, constant);
  addVariables(context, [...localsOf(scope), ...sharedIn(table, scope)].map(forChecker));
  for (const { name, parameters, result, seesMain } of table.scopes) {
    if (!result) continue;
    const procedure = { name, parameters: parameters.map(forChecker), result, body: [] };
    const own = Object.assign(new Scope(procedure, "FUNCTION"), { seesMain });
    context.functions.set(keyOf(procedure), { procedure, scope: own, location: NOWHERE });
  }
  return context;
}

function parseStatement(text: string): Piece | undefined {
  const pieces = piecesOf(matchLine(unicodeToText(text.replace(/[\r\n]+/g, " "))));
  return pieces.length === 1 ? pieces[0] : undefined;
}

function parseExpression(text: string): Syntax {
  const piece = parseStatement(`x = ${text}`);
  if (piece?.kind === "assign") return piece.value;
  throw new Error(piece?.kind === "invalid" ? piece.message : "One expression is needed here.");
}

function watchOf(type: Type, value: Expression): Watch {
  const place = temporary(type);
  return { actions: [assign(place, value)], place };
}

/** An array may be named without its brackets, unless a variable has the same name. */
function withBrackets(context: Context, node: Syntax): Syntax {
  if (node.kind !== "reference" || !isBareName(node)) return node;
  const [name] = node.parts;
  const isWholeArray = !findVariable(context, name, false) && findVariable(context, name, true);
  return isWholeArray ? { ...node, parts: [{ ...name, args: [] }] } : node;
}

function checkWatchedValue(context: Context, node: Syntax): Watch {
  const value = checkValue(context, withBrackets(context, node));
  const actions: Action[] = [];
  if (value.place) return { place: capturePlace(value.place, actions), actions };
  if (isText(value.type)) return watchOf(STORAGE_FOR.str, value.expression);
  return watchOf(value.type, asShown(requireNumber(context, value)));
}

function checkStatement(context: Context, text: string): Watch {
  const piece = parseStatement(text);
  if (piece?.kind !== "assign")
    return checkWatchedValue(context, parseExpression(text.replace(/^\s*(\?|PRINT(?![\w.$%&!#~]))/i, "")));
  const actions: Action[] = [];
  const place = capturePlace(checkTarget(context, piece.target), actions);
  return { place, actions: [...actions, store(context, place, checkValue(context, piece.value))] };
}

/** The pointer passes over names by chance, so that must not run RND, INKEY$ or a FUNCTION. */
function checkHover(context: Context, node: Syntax): Watch {
  const watch = checkWatchedValue(context, node);
  function expression(part: Expression): void {
    if (part.kind === "invoke" || (part.kind === "call" && !runtimeManifest.functions[part.name]?.isPure))
      throw new Error("This may change the program, so it is worked out only as a watch.");
  }
  visitActions(watch.actions, { expression });
  return watch;
}

function checkQuery(context: Context, { text, kind }: WatchQuery): Watch {
  if (kind === "statement") return checkStatement(context, text);
  const node = parseExpression(text);
  if (kind === "hover") return checkHover(context, node);
  return kind === "condition" ? watchOf(LONG, checkCondition(context, node)) : checkWatchedValue(context, node);
}

/** The checker makes a variable at its first use, which in a watch is a mistake. */
function refuseNewVariables({ scope }: Context): void {
  const made = scope.all.find(({ declared }) => !declared)?.variable;
  if (!made) return;
  const known = scope.all.filter(({ declared }) => declared).map(({ variable }) => variable.name);
  const message = `There is no ${isArray(made.type) ? "array or FUNCTION" : "variable"} named ${made.name} here.`;
  const { hint } = suggestName(made.name, known);
  throw new Error(hint ? `${message} ${hint}` : message);
}

/** Puts operands in the order that the program would use, and picks the functions that the build has. */
function prepare({ actions, place }: Watch, { callable }: DebugTable): Watch {
  const main = { name: "watch", parameters: [], body: [{ kind: "step", site: 0, actions }] };
  const program = { main, procedures: [] } as unknown as Program;
  orderOperands(program);
  function expression(node: Expression): Expression {
    if (node.kind !== "call" || callable.has(node.name)) return node;
    if (callable.has(SCREEN_VERSIONS[node.name])) return { ...node, name: SCREEN_VERSIONS[node.name] };
    throw new Error("A watch can use this function only if the program uses it too.");
  }
  rewriteProgram(program, { expression });
  return { place, actions: (program.main.body[0] as Step).actions };
}

/** For a debug build. The function throws an error whose message is for the user. */
export function watchChecker(module: Uint8Array): (query: WatchQuery) => EncodedWatch {
  let table: DebugTable | undefined;
  return (query) => {
    table ??= readTable(module);
    const context = contextFor(table, table.scopes[query.scope]);
    let watch: Watch;
    try {
      watch = checkQuery(context, query);
    } finally {
      // A misspelt name is the cause of any other error.
      refuseNewVariables(context);
    }
    return stringify(prepare(watch, table));
  };
}
