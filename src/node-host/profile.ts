// `run --profile`: samples the program's thread with V8's profiler, and adds up the time by SUB and FUNCTION.

import type { Profiler } from "node:inspector";

const SAMPLE_MICROSECONDS = 500;
const MAIN_MODULE = "(main module)";
const WAITING = "(waiting)";
/** The WASI call that _LIMIT, _DELAY, SLEEP and the keyboard wait in. */
const WAITING_CALL = "poll_oneoff";

/**
 * A procedure's time in milliseconds. `own` includes the keywords that it uses, and `total` also the procedures that it
 * calls.
 */
interface Cost {
  own: number;
  total: number;
}

/** Reads the names that src/codegen/generate.ts gives. Undefined for a function of the runtime or the host. */
function rowFor(functionName: string): string | undefined {
  if (functionName.endsWith(WAITING_CALL)) return WAITING;
  const [, main, kind, name] = /^\$?(?:(main)|(SUB|FUNCTION)\.(.+?))(?:#\d+)?$/.exec(functionName) ?? [];
  return main ? MAIN_MODULE : kind && `${kind} ${name}`;
}

export function costsIn({ nodes, samples = [], timeDeltas = [] }: Profiler.Profile): Map<string, Cost> {
  // For each node of the call tree, the rows on the stack, with the innermost last.
  const stacks = new Map<number, string[]>();
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const pending = [{ node: nodes[0], outer: [] as string[] }]; pending.length > 0;) {
    const { node, outer } = pending.pop()!;
    const row = rowFor(node.callFrame.functionName);
    const stack = row ? [...outer.filter((each) => each !== row), row] : outer;
    stacks.set(node.id, stack);
    for (const id of node.children ?? []) pending.push({ node: byId.get(id)!, outer: stack });
  }
  const costs = new Map<string, Cost>();
  samples.forEach((id, index) => {
    const [stack, milliseconds] = [stacks.get(id)!, timeDeltas[index] / 1000];
    // V8 records only the top of a very deep stack.
    for (const row of stack.length > 0 ? new Set([MAIN_MODULE, ...stack]) : []) {
      const cost = costs.get(row) ?? costs.set(row, { own: 0, total: 0 }).get(row)!;
      cost.total += milliseconds;
      if (row === stack.at(-1)) cost.own += milliseconds;
    }
  });
  return costs;
}

export function formatCosts(costs: Map<string, Cost>): string {
  const whole = costs.get(MAIN_MODULE)?.total;
  if (!whole) return "\nThe program ended too soon to be profiled.\n";
  const line = (...cells: string[]): string =>
    `${cells
      .slice(0, 3)
      .map((cell) => cell.padStart(9))
      .join(" ")}  ${cells[3]}\n`;
  const rows = [...costs]
    .sort(([, a], [, b]) => b.own - a.own)
    .map(([name, { own, total }]) =>
      line(`${((100 * own) / whole).toFixed(1)}%`, own.toFixed(1), total.toFixed(1), name),
    );
  return `\n${line("share", "own, ms", "total, ms", "procedure")}${rows.join("")}`;
}

/** Starts sampling this thread. Returns a function that stops the sampling and gives the table. */
export function startProfile(): () => string {
  const session = new (process.getBuiltinModule("node:inspector").Session)();
  session.connect();
  session.post("Profiler.enable");
  session.post("Profiler.setSamplingInterval", { interval: SAMPLE_MICROSECONDS });
  session.post("Profiler.start");
  return () => {
    let table = "";
    // A session on its own thread answers at once.
    session.post(
      "Profiler.stop",
      (error, result) => (table = error ? `${error.message}\n` : formatCosts(costsIn(result.profile))),
    );
    session.disconnect();
    return table;
  };
}
