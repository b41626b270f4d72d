// ON TIMER, ON KEY and ON STRIG, and the places where a program that has any of them polls for events.

import { call, constant, convertForStore, load, perform } from "../../ir/tree/build.ts";
import type { Action, Expression, Label, Place, Procedure, Statement } from "../../ir/tree/nodes.ts";
import { INTEGER64 } from "../../ir/types.ts";
import { suggestName } from "../../source/spelling.ts";
import type { Argument, Name, StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { toDouble } from "../expressions/conversions.ts";
import { checkLong, checkNumber, checkNumberAs } from "../expressions/expressions.ts";
import { useLabel } from "./jumps.ts";
import { invoke } from "../../ir/tree/generated-code.ts";
import type { Handler } from "../../attach/event-dispatch.ts";

type Trap = StatementOf<"onEvent">;

function gosubHandler(context: Context, name: Name): Handler {
  const label = useLabel(context, name, context.main);
  const entry: Label = { name: "on_event" };
  const { site } = context;
  context.events.entryCode.push({ kind: "label", label: entry }, { kind: "gosub", site, label }, { kind: "leave" });
  const number = constant(context.entries.push(entry));
  return () => invoke(context.main.procedure, number);
}

function findSub(context: Context, name: Name): Procedure {
  const signature = context.subs.get(name.key);
  if (signature) context.noteUse(signature, name);
  if (signature && !signature.callLibrary) return signature.procedure;
  context.skipIfRefused(name);
  const subs = [...context.subs.values()].map(({ procedure }) => procedure.name);
  const advice = suggestName(name.key, subs, "To run a subroutine at a label, write GOSUB before it.");
  context.fail(name, "unknown-sub", `There is no SUB named ${name.spelling}.`, advice);
}

function subHandler(context: Context, { target, argument }: Trap): Handler {
  const procedure = findSub(context, target);
  const [parameter, another] = procedure.parameters;
  const type = parameter?.type;
  if (another || (type && type.kind !== "integer"))
    context.fail(
      target,
      "bad-declaration",
      "A SUB that handles an event may have only one parameter, of an integer type.",
    );
  if (!type !== !argument)
    context.fail(
      argument ?? target,
      "argument-count",
      `${procedure.name} takes ${type ? "one argument" : "no arguments"}.`,
    );
  return (value: Place) => (type ? invoke(procedure, convertForStore(load(value), type)) : invoke(procedure));
}

function describeSource(context: Context, { source, args }: Trap): [string, ...Expression[]] {
  const most = source.key === "KEY" ? 1 : 2;
  if (args.length < 1 || args.length > most)
    context.fail(
      source,
      "argument-count",
      `ON ${source.key} takes ${most === 1 ? "1 value" : "1 or 2 values"} in its brackets.`,
    );
  const long = (node?: Argument): Expression => (node ? checkLong(context, node) : constant(0));
  if (source.key === "KEY") return ["trapKey", long(args[0])];
  if (source.key === "STRIG") return ["trapButton", long(args[0]), long(args[1]), constant(args.length - 1)];
  return ["trapTimer", long(args.at(-2)), toDouble(checkNumber(context, args.at(-1)!))];
}

export function checkOnEvent(context: Context, trap: Trap): Statement[] {
  const [runtime, ...source] = describeSource(context, trap);
  const handler = trap.gosub ? gosubHandler(context, trap.target) : subHandler(context, trap);
  const argument = trap.argument && checkNumberAs(context, trap.argument, INTEGER64);
  const number = constant(context.events.handlers.push(handler));
  return context.step(perform(runtime, ...source, number, argument ?? constant(0, "i64")));
}

/** Whether this code polls for events. QB64-PE does so after every statement, except under $CHECKING:OFF. */
const pollsHere = (context: Context): boolean => context.uses.has("events") && context.options.checking;

/** A poll for events, for the top of a loop and wherever else time may have passed. Most polls only count down. */
export function eventPoll(context: Context): Statement[] {
  if (!pollsHere(context)) return [];
  const condition = call("isTimeToLook", "i32", constant(context.events.pollCount++));
  const then = context.step(invoke(context.events.dispatcher));
  return [context.when(condition, then)];
}

/** An event that was held back is handled as soon as its trap is switched on. */
export function pollAfterCall(context: Context, { key }: Name): Action[] {
  return ["TIMER", "KEY", "STRIG"].includes(key) && pollsHere(context) ? [invoke(context.events.dispatcher)] : [];
}
