// Makes the table's scopes and stop points from the checker's notes.

import type { Scope } from "../../check/names/scope.ts";
import type { DebugNotes } from "../../check/stop-points.ts";
import type { Variable } from "../../ir/tree/nodes.ts";
import { textToUnicode } from "../../source/encoding.ts";
import { lastNumberOf, physicalPosition } from "../../source/line.ts";
import type { DebugScope, DebugTable, DebugVariable, StopPoint } from "../table.ts";

/** The variables whose addresses the program must list as it runs, in the order of their slots. */
export interface AddressLists {
  statics: Variable[];
  frames: Map<Scope, Variable[]>;
}

const variablesIn = (scope: Scope): Variable[] => scope.all.map(({ variable }) => variable);

export function describeScopes(
  scopes: Scope[],
): Pick<DebugTable, "scopes" | "sharedWithAll"> & { lists: AddressLists } {
  const [main] = scopes;
  const ofMain = new Set(variablesIn(main));
  // Handlers are further runs of the main module, and each must see the same variables.
  for (const variable of ofMain) variable.lifetime = "program";
  const lists: AddressLists = { statics: [], frames: new Map(scopes.map((scope) => [scope, []])) };
  const described = new Map<Variable, DebugVariable>();

  function describeScope(scope: Scope): DebugScope {
    function describe(variable: Variable): DebugVariable {
      if (!described.has(variable)) {
        const list = variable.lifetime === "program" ? lists.statics : lists.frames.get(scope)!;
        described.set(variable, { ...variable, slot: list.push(variable) - 1 });
      }
      return described.get(variable)!;
    }
    const { kind, constants, seesMain, procedure } = scope;
    const { name, parameters, result } = procedure;
    const named = variablesIn(scope).filter((variable) => !parameters.includes(variable));
    if (scope === main)
      return { kind, name, constants, seesMain, parameters: [], own: named.map(describe), shared: [] };
    return {
      ...{ kind, name, constants, seesMain },
      parameters: parameters.map(describe),
      result: result && describe(result),
      own: named.filter((variable) => !ofMain.has(variable)).map(describe),
      shared: (seesMain ? [...ofMain] : named.filter((variable) => ofMain.has(variable))).map(describe),
    };
  }

  return {
    scopes: scopes.map(describeScope),
    sharedWithAll: main.all.filter((each) => each.sharedWithAll).map(({ variable }) => described.get(variable)!),
    lists,
  };
}

export function describeStopPoints({ scopes, stopPoints }: DebugNotes): StopPoint[] {
  const numbers = new Map(scopes.map((scope, number) => [scope, number]));
  return stopPoints.map((point) => {
    const { number, text, index } = physicalPosition(point);
    return {
      file: point.line.file.index,
      scope: numbers.get(point.scope)!,
      line: number,
      column: textToUnicode(text.slice(0, index)).length + 1,
      lastLine: lastNumberOf(point.line),
    };
  });
}
