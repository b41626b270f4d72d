// Passes a number by value wherever no program could tell: the procedure does not assign to it, and nothing else
// changes the caller's variable during the call. The variable can then stay in a Wasm local.

import type { ExpressionOf, Place, Program, Variable } from "../nodes.ts";
import { isNumber, sameStorage } from "../types.ts";
import { rootOf, visitExpression } from "../walk.ts";
import { ProgramEffects } from "./effects.ts";
import { writtenByHandlers } from "./handlers.ts";

type Invoke = ExpressionOf<"invoke">;

/** Whether another argument of the call may be, or may hold, the same variable. */
function isAliased({ args }: Invoke, index: number, place: Place): boolean {
  const root = rootOf(place);
  let found = false;
  args.forEach((arg, other) => {
    if (other === index) return;
    visitExpression(arg, {
      expression(node) {
        const otherRoot = node.kind === "address" && node.access === "argument" && rootOf(node.place);
        found ||= otherRoot === root || (root?.lifetime === "program" && Boolean(otherRoot && otherRoot.byReference));
      },
    });
  });
  return found;
}

function mayChangeDuring(
  effects: ProgramEffects,
  /** Undefined if there is no error handler. */
  byHandlers: Set<Variable> | undefined,
  call: Invoke,
  index: number,
): boolean {
  const arg = call.args[index];
  if (arg.kind !== "address") return false;
  const { place } = arg;
  const root = rootOf(place);
  if (!root || effects.exposed.has(root) || effects.written.has(call.procedure.parameters[index])) return true;

  const isOwn = root.lifetime !== "program" && !root.byReference;
  if (byHandlers && (root.byReference || byHandlers.has(root))) return true;
  const { variables } = effects.of.get(call.procedure)!;
  if (variables.has(root)) return true;
  const writesItsType = effects.writesType(call.procedure, place.type);
  if (isOwn || (place.kind === "variable" && !root.byReference)) return writesItsType && isAliased(call, index, place);
  return (
    writesItsType || (place.kind === "variable" && [...variables].some(({ type }) => sameStorage(type, place.type)))
  );
}

export function passByValue(program: Program): void {
  const effects = new ProgramEffects(program);
  const byHandlers = program.trapping.handlers ? writtenByHandlers(program) : undefined;
  for (const { parameters } of program.procedures) {
    for (const parameter of parameters) if (isNumber(parameter.type)) parameter.byReference = false;
  }
  // A parameter that goes back to being a reference may in turn be passed on.
  for (let changed = true; changed;) {
    changed = false;
    for (const { calls } of effects.of.values()) {
      for (const call of calls) {
        call.procedure.parameters.forEach((parameter, index) => {
          if (parameter.byReference || !mayChangeDuring(effects, byHandlers, call, index)) return;
          parameter.byReference = changed = true;
        });
      }
    }
  }
}
