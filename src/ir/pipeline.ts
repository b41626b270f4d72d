// Runs the table of passes, and lets a user or a test look at each, time each, or turn one off.

import { Aliases } from "./analysis/aliases.ts";
import { Depths, raiseHeat } from "./analysis/heat.ts";
import { Recursion } from "./analysis/recursion.ts";
import { Summary } from "./analysis/summary.ts";
import { type Graph, Heat, sizeOf } from "./graph/blocks.ts";
import { printGraph } from "./graph/print.ts";
import { verify } from "./graph/verify.ts";
import type { ProgramState } from "./lower/lowering.ts";
import { lowerProcedure } from "./lower/procedure.ts";
import { split } from "./lower/split.ts";
import type { Procedure, Program } from "./tree/nodes.ts";
import { SaveArea } from "./opt/on-stack-replacement.ts";
import { Trampolines } from "./opt/trampolines.ts";
import {
  CLOSING_PASSES,
  EARLY_PASSES,
  type GraphContext,
  hasWarmCode,
  LATE_PASSES,
  type Pass,
  SHAPING_PASSES,
  TREE_PASSES,
  type Tuning,
} from "./passes.ts";
import { printProgram } from "./tree/print.ts";

export interface PassOptions {
  optimize: boolean;
  /** The names of passes to leave out. */
  disabledPasses?: string[];
  /** The pass after whose last run the IR is wanted as text. */
  printAfter?: string;
  /** Check the graph after each pass. */
  verify?: boolean;
  tuning?: Partial<Tuning>;
}

const TUNING: Tuning = { part: 2500, whole: 14_000, first: 2 ** 16, brief: 2 ** 25, room: 2 ** 18, short: 500 };
/** In statements. A longer procedure is not lowered just to learn that it is too large to inline. */
const LONGEST_TEMPLATE = 60;
/** How deeply inlined procedures may inline others. */
const DEEPEST_INLINING = 5;

export class Pipeline {
  /** Milliseconds, by the name of the pass. */
  readonly times = new Map<string, number>();
  /** What `printAfter` asked for: the tree, or each function's graph. */
  private readonly printed = new Map<Graph | Program, string>();
  /** `graphs` finds these two: the most calls that can be open at once, apart from those that a trampoline limits. */
  deepestCalls = Infinity;
  hasTrampolines = false;
  private madeSummary?: Summary;
  private readonly templates = new Map<Procedure, Graph | undefined>();
  private inliningDepth = 0;
  /** The time of the passes that have run inside the one that is now running. */
  private nested = 0;

  constructor(
    private readonly program: Program,
    private readonly options: PassOptions,
  ) {}

  get summary(): Summary {
    return (this.madeSummary ??= new Summary(this.program));
  }

  time<Result>(name: string, work: () => Result): Result {
    const [start, outer] = [performance.now(), this.nested];
    this.nested = 0;
    const result = work();
    const elapsed = performance.now() - start;
    this.times.set(name, (this.times.get(name) ?? 0) + elapsed - this.nested);
    this.nested = outer + elapsed;
    return result;
  }

  runTreePasses(): void {
    for (const pass of TREE_PASSES) {
      if (this.isOn(pass)) this.time(pass.name, () => pass.run(this.program, this));
      if (pass.name === this.options.printAfter) this.printed.set(this.program, printProgram(this.program));
    }
  }

  /** Gives the main module's finished graph, and then that of each procedure or part that is still called. */
  *graphs(): Generator<Graph> {
    const { program, summary, options } = this;
    const state: ProgramState = { program, summary, statics: new Map() };
    const tuning = { ...TUNING, ...options.tuning };
    const recursion = this.time("summarize", () => new Recursion(program.main, program.procedures));
    const trampolines = new Trampolines(recursion, summary, tuning);
    const parts: { graph: Graph; depth: number }[] = [];
    const context: GraphContext = {
      ...this.time("summarize", () => ({ aliases: new Aliases(summary), depths: new Depths(summary) })),
      ...{ program, tuning, trampolines, depth: 0, saveArea: new SaveArea() },
      templateOf: (procedure) => this.templateOf(procedure, state, context),
      split(graph) {
        if (sizeOf(graph.blocks) <= (graph.procedure === program.main ? 2 * tuning.part : tuning.whole)) return;
        const depth = context.depths.of(graph.procedure);
        for (const part of split(graph, tuning))
          parts.push({ graph: part.graph, depth: depth + Number(part.isInLoop) });
      },
    };
    const called = new Set([program.main]);
    for (const procedure of called) {
      const whole = this.lower(procedure, state, context, true);
      const isSplit = parts.length > 0;
      for (const { graph, depth } of [{ graph: whole, depth: context.depths.of(procedure) }, ...parts.splice(0)]) {
        // What is left of a procedure that was split only calls its parts.
        const passes = [...EARLY_PASSES, ...LATE_PASSES].filter(({ level }) => level || !(isSplit && graph === whole));
        if (graph !== whole) {
          this.check("split", graph);
          this.show("split", graph);
        }
        this.run(passes, graph, { ...context, depth }, true);
        for (const { body } of graph.blocks)
          for (const value of body)
            if (value.op === "invoke" && summary.flows.has(value.detail.procedure)) called.add(value.detail.procedure);
        yield graph;
      }
      yield* this.close(trampolines.copies.splice(0), context);
    }
    const bouncing = trampolines.graphs();
    yield* this.close(bouncing, context);
    this.hasTrampolines = bouncing.length > 0;
    if (trampolines.isComplete && (this.hasTrampolines || recursion.cycles.length === 0))
      this.deepestCalls = recursion.longestChain;
  }

  /** Finishes graphs that the `trampolines` pass has made. */
  private close(graphs: Graph[], context: GraphContext): Graph[] {
    for (const graph of graphs) {
      this.check("trampolines", graph);
      this.show("trampolines", graph);
      this.run(CLOSING_PASSES, graph, context, true);
    }
    return graphs;
  }

  /** The text that `printAfter` asked for. */
  print(): string {
    if (this.printed.size === 0) Array.from(this.graphs());
    return [...this.printed.values()].join("\n");
  }

  private isOn({ name, level }: Pass<never, never>): boolean {
    const { optimize, disabledPasses } = this.options;
    return level === "required" || ((optimize || level === "always") && !disabledPasses?.includes(name));
  }

  private lower(procedure: Procedure, state: ProgramState, context: GraphContext, isShown: boolean): Graph {
    const graph = this.time("lower", () => lowerProcedure(state, procedure));
    this.check("lower", graph);
    if (isShown) this.show("lower", graph);
    this.run(isShown ? SHAPING_PASSES : SHAPING_PASSES.slice(0, -1), graph, context, isShown);
    return graph;
  }

  private templateOf(procedure: Procedure, state: ProgramState, context: GraphContext): Graph | undefined {
    if (this.templates.has(procedure) || this.inliningDepth === DEEPEST_INLINING) return this.templates.get(procedure);
    // While this stands, the procedure is not inlined into its own template.
    this.templates.set(procedure, undefined);
    const length = this.summary.flows.get(procedure)?.lines.length ?? Infinity;
    if (procedure === this.program.main || length > LONGEST_TEMPLATE) return undefined;
    const graph = this.lower(procedure, state, context, false);
    raiseHeat(graph.blocks, Heat.hot);
    this.inliningDepth++;
    this.run(EARLY_PASSES, graph, { ...context, depth: 1 }, false);
    this.inliningDepth--;
    return this.templates.set(procedure, graph).get(procedure);
  }

  private run(passes: Pass<Graph, GraphContext>[], graph: Graph, context: GraphContext, isShown: boolean): void {
    let [changed, shown] = [false, ""];
    for (const [index, pass] of passes.entries()) {
      const isDue: boolean =
        this.isOn(pass) && (pass.when === "warm" ? hasWarmCode(graph) : pass.when !== "changed" || changed);
      const result: boolean = isDue && this.time(pass.name, () => pass.run(graph, context)) !== false;
      if (pass.when !== "changed") changed = result;
      if (isDue) this.check(pass.name, graph);
      // A pass is shown once the passes that tidy up after it have run.
      if (pass.name === this.options.printAfter) shown = pass.name;
      if (!shown || passes[index + 1]?.when === "changed") continue;
      if (isShown) this.show(shown, graph);
      shown = "";
    }
  }

  private show(name: string, graph: Graph): void {
    if (name === this.options.printAfter) this.printed.set(graph, printGraph(graph));
  }

  private check(name: string, graph: Graph): void {
    const faults = this.options.verify ? verify(graph) : [];
    if (faults.length > 0)
      throw new Error(`after the pass ${name}, ${faults.slice(0, 5).join("; ")}\n${printGraph(graph)}`);
  }
}
