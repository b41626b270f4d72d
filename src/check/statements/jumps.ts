// Labels, and the statements that name them: GOTO, GOSUB, ON and RESTORE.

import {
  assign,
  binary,
  call,
  compare,
  constant,
  double,
  hiddenVariable,
  load,
  perform,
  text,
} from "../../ir/tree/build.ts";
import type { Expression, Label, Statement } from "../../ir/tree/nodes.ts";
import { LONG } from "../../ir/types.ts";
import type { Location } from "../../source/line.ts";
import { suggestName } from "../../source/spelling.ts";
import type { Name, StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { eventPoll } from "./event-traps.ts";
import { checkLong } from "../expressions/expressions.ts";
import { describeReturnedValue } from "../mistakes/invalid-statements.ts";
import { warnOfErrorGosub } from "../mistakes/suspicious-code.ts";
import type { Scope } from "../names/scope.ts";

const isLineNumber = (name: Name): boolean => /^\d/.test(name.key);

/** After TRON each line number is printed as it is reached, as in GW-BASIC. */
function trace(context: Context, name: Name): Statement[] {
  if (!isLineNumber(name) || !context.uses.has("TRON")) return [];
  const then = context.step(perform("consoleWrite", text(`[${name.key}]`)));
  return [context.when(call("isTracing", "i32"), then)];
}

export function defineLabel(context: Context, name: Name): Statement[] {
  const entry = context.scope.labelEntry(name);
  if (entry.definition) {
    const notes = [{ location: entry.definition, message: "the first is here" }];
    context.fail(
      name,
      "duplicate-name",
      `There are two ${isLineNumber(name) ? "lines numbered" : "labels named"} ${name.spelling}.`,
      {
        notes,
      },
    );
  }
  entry.definition = context.locate(name);
  context.noteDefinition({ kind: "label", entity: entry, scope: context.scope }, name);
  entry.dataOffset = context.data.length;
  const tracked = isLineNumber(name) && context.uses.has("ERL");
  return [
    { kind: "label", label: entry.label },
    ...(tracked ? context.step(perform("passLineNumber", double(Number(name.key)))) : []),
    ...trace(context, name),
    ...(context.scope.jumpTargets.has(name.key) ? eventPoll(context) : []),
  ];
}

export function useLabel(context: Context, name: Name, scope: Scope = context.scope): Label {
  const entry = scope.labelEntry(name);
  entry.firstUse ??= context.locate(name);
  context.noteUse(entry, name);
  return entry.label;
}

const allScopes = (context: Context): Scope[] => [
  context.main,
  ...[...context.subs.values(), ...context.functions.values()].map(({ scope }) => scope),
];

function reportMissing(context: Context, key: string, label: Label, use: Location, scope: Scope): void {
  const owner = allScopes(context).find((other) => other.labels.get(key)?.definition);
  const defined = [...scope.labels.values()].filter(({ definition }) => definition).map((entry) => entry.label.name);
  const place = owner?.kind === "main" ? "the main module" : `${owner?.kind} ${owner?.procedure.name}`;
  const isNumber = /^\d/.test(key);
  const advice = owner
    ? { hint: `There is one in ${place}, but a jump cannot enter or leave a SUB or FUNCTION.` }
    : suggestName(key, isNumber ? [] : defined);
  context.diagnostics.error(
    use,
    "unknown-label",
    `There is no ${isNumber ? "line numbered" : "label named"} ${label.name}.`,
    advice,
  );
}

export function checkLabelsExist(context: Context): void {
  for (const scope of allScopes(context)) {
    for (const [key, { label, definition, firstUse, followsReturn }] of scope.labels) {
      if (definition || !firstUse) continue;
      const hasLabels = [...scope.labels.values()].some((entry) => entry.definition);
      if (followsReturn && (scope.kind === "FUNCTION" || !hasLabels)) {
        const { message, hint } = describeReturnedValue(scope, label.name);
        context.diagnostics.error(firstUse, "foreign-syntax", message, { hint });
      } else reportMissing(context, key, label, firstUse, scope);
    }
  }
}

/** RESTORE's label may be in any procedure, and further on, so its offset is filled in at the end. */
export function checkRestore(context: Context, { label }: StatementOf<"restore">): Statement[] {
  const offset: Expression = { kind: "integer", type: "i32", value: 0n };
  if (label) {
    const { scope } = context;
    const use = context.locate(label);
    context.deferred.push(() => {
      const entry = [scope, ...allScopes(context)]
        .map((each) => each.labels.get(label.key))
        .find((each) => each?.definition);
      if (!entry) return reportMissing(context, label.key, { name: label.spelling }, use, scope);
      offset.value = BigInt(entry.dataOffset!);
      context.symbols?.use(entry, use.line, label);
    });
  }
  return context.step(perform("restoreData", offset));
}

export function checkReturn(context: Context, statement: StatementOf<"return">): Statement[] {
  const { scope } = context;
  const { label } = statement;
  if (label && !scope.labelEntry(label).firstUse) scope.labelEntry(label).followsReturn = true;
  if (!label && scope.kind !== "main" && scope.jumpTargets.size === 0) {
    context.diagnostics.warn(
      statement,
      "suspicious-statement",
      `RETURN goes back from a GOSUB, and this ${scope.kind} has none.`,
      {
        hint: `To leave the ${scope.kind}, write EXIT ${scope.kind}.`,
      },
    );
  }
  return [{ kind: "return", site: context.site, label: label && useLabel(context, label) }];
}

export function checkOn(context: Context, statement: StatementOf<"on">): Statement[] {
  const { selector, gosub, labels } = statement;
  warnOfErrorGosub(context, statement);
  const choice = hiddenVariable("choice", LONG);
  const done: Label = { name: "end_on" };
  const targets = labels.map((name) => (name ? useLabel(context, name) : done));
  const calls = gosub ? targets.map((target) => (target === done ? done : { name: "on_gosub" })) : targets;
  const refusal = context.step(perform("errorStatement", constant(0)));
  return [
    ...context.step(assign(choice, checkLong(context, selector))),
    { kind: "switch", selector: binary("subtract", load(choice), constant(1)), labels: calls },
    context.when(compare("<", load(choice), constant(0)), refusal),
    ...calls.flatMap((label, index): Statement[] =>
      label === targets[index]
        ? []
        : [
            { kind: "goto", label: done },
            { kind: "label", label },
            { kind: "gosub", site: context.site, label: targets[index] },
          ],
    ),
    { kind: "label", label: done },
  ];
}
