// A host sees the screen only when the module calls it. So in a program with a window, loops count their turns, and
// the runtime calls the host every so often. Innermost loops that only compute are spared, as they soon end.

import { perform } from "../tree/build.ts";
import type { Label, Program, Statement } from "../tree/nodes.ts";
import { ownStep } from "../tree/generated-code.ts";
import { allProcedures, visitBody } from "../tree/walk.ts";

type DrawingTest = (runtimeFunction: string) => boolean;

/** Running totals over a procedure's statements, so that the difference of two describes what lies between them. */
interface Totals {
  assignments: number;
  /** Inner loops, calls of procedures, and drawing. */
  longJobs: number;
}

/** The labels and FORs that head loops which may run for long, or for ever. */
function findLongLoops(body: Statement[], draws: DrawingTest): Set<Label | Statement> {
  const long = new Set<Label | Statement>();
  const totals: Totals = { assignments: 0, longJobs: 0 };
  const atLabel = new Map<Label, Totals>();
  function endLoop(head: Label | Statement, start: Totals): void {
    if (totals.longJobs > start.longJobs || totals.assignments === start.assignments) long.add(head);
    totals.longJobs++;
  }
  function countWork(node: Statement): void {
    if (node.kind === "gosub") totals.longJobs++;
    visitBody([node], {
      place: (_, use) => void (use === "assign" && totals.assignments++),
      expression(part) {
        if (part.kind === "invoke" || (part.kind === "call" && draws(part.name))) totals.longJobs++;
      },
    });
  }
  function scan(node: Statement): void {
    if (node.kind === "label") atLabel.set(node.label, { ...totals });
    else if (node.kind === "goto" && atLabel.has(node.label)) endLoop(node.label, atLabel.get(node.label)!);
    else if (node.kind === "if") {
      countWork({ ...node, then: [], otherwise: [] });
      [...node.then, ...node.otherwise].forEach(scan);
    } else if (node.kind === "for") {
      const start = { ...totals };
      totals.assignments++;
      node.body.forEach(scan);
      endLoop(node, start);
    } else countWork(node);
  }
  body.forEach(scan);
  return long;
}

export function noteProgress(program: Program, draws: DrawingTest): void {
  const note = (): Statement => ownStep(perform("noteProgress"));
  for (const procedure of allProcedures(program)) {
    const long = findLongLoops(procedure.body, draws);
    function insert(node: Statement): Statement[] {
      if (node.kind === "label") return long.has(node.label) ? [node, note()] : [node];
      if (node.kind === "if")
        return [{ ...node, then: node.then.flatMap(insert), otherwise: node.otherwise.flatMap(insert) }];
      if (node.kind !== "for") return [node];
      return [{ ...node, body: [...(long.has(node) ? [note()] : []), ...node.body.flatMap(insert)] }];
    }
    procedure.body = procedure.body.flatMap(insert);
  }
}
