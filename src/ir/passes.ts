// The one table of passes. Those on the tree run once, over the whole program. Each procedure is then lowered to a
// graph, and taken through the rest by itself. docs/architecture.md says how to add one.

import type { Aliases } from "./analysis/aliases.ts";
import { type Depths, type HeatSizes, markHeat } from "./analysis/heat.ts";
import type { Summary } from "./analysis/summary.ts";
import { type Graph, isWarm } from "./graph/blocks.ts";
import { appendInPlace } from "./lower/append-in-place.ts";
import { expandForLoops } from "./lower/expand-for.ts";
import { narrowFloat80 } from "./lower/float80-narrowing/index.ts";
import { assignLocals } from "./lower/locals.ts";
import { orderOperands } from "./lower/order-operands.ts";
import { giveLoopsOneEntry } from "./lower/single-entry.ts";
import type { SplitSizes } from "./lower/split.ts";
import { lowerSubroutines } from "./lower/subroutines.ts";
import type { Program } from "./tree/nodes.ts";
import { copySubroutines } from "./opt/copy-subroutines.ts";
import { dropErrorTests } from "./opt/error-tests.ts";
import { expandFastPaths } from "./opt/expand.ts";
import { keepArraysInFrames } from "./opt/frame-arrays.ts";
import { hoist } from "./opt/hoist.ts";
import { inline, type Templates } from "./opt/inline.ts";
import { addJumpTables } from "./opt/jump-tables.ts";
import { addOnStackReplacement, type FuelSizes, type SaveArea } from "./opt/on-stack-replacement.ts";
import { passByValue } from "./opt/pass-by-value.ts";
import { dropPolls } from "./opt/polls.ts";
import { promoteWarmSlots } from "./opt/promote.ts";
import { addSelects } from "./opt/selects.ts";
import { simplify } from "./opt/simplify.ts";
import { speculateIntegers } from "./opt/speculate-integers.ts";
import type { StackSizes, Trampolines } from "./opt/trampolines.ts";
import { unroll } from "./opt/unroll.ts";
import { useFacts } from "./opt/use-facts.ts";
import { numberValues } from "./opt/value-numbering.ts";
import { versionChecks } from "./opt/version-checks.ts";

/** Tests make these tiny, so that small programs are split and interrupted everywhere. */
export type Tuning = SplitSizes & FuelSizes & StackSizes & HeatSizes;

export interface TreeContext {
  /** It is made when it is first asked for, which must be after FOR loops are expanded. */
  summary: Summary;
}

export interface GraphContext {
  program: Program;
  aliases: Aliases;
  depths: Depths;
  /** How many loops are round the function's entry. */
  depth: number;
  templateOf: Templates;
  tuning: Tuning;
  saveArea: SaveArea;
  trampolines: Trampolines;
  /** Splits the graph if it is too large, and queues its parts. */
  split(graph: Graph): void;
}

export interface Pass<Form, Context> {
  name: string;
  /** Returns false if it changed nothing. */
  run(form: Form, context: Context): boolean | void;
  /** A required pass cannot be turned off. It runs at -O0 too, as does one that is `always` run. */
  level?: "required" | "always";
  /** The pass runs only if the function has warm code, or only if the last pass without this mark changed something. */
  when?: "warm" | "changed";
}

export const TREE_PASSES: Pass<Program, TreeContext>[] = [
  { name: "expand-for", run: expandForLoops, level: "required" },
  { name: "narrow-float80", run: narrowFloat80, level: "always" },
  { name: "append-in-place", run: appendInPlace, level: "always" },
  { name: "summarize", run: (_, context) => void context.summary, level: "required" },
  { name: "pass-by-value", run: (program, { summary }) => passByValue(program, summary) },
  { name: "frame-arrays", run: (program, { summary }) => keepArraysInFrames(program, summary) },
  { name: "order-operands", run: orderOperands, level: "required" },
];

type GraphPass = Pass<Graph, GraphContext>;

const trapsErrors = ({ program }: GraphContext): boolean => program.trapping.handlers;
const SIMPLIFY: GraphPass = { name: "simplify", run: simplify, when: "changed" };
const NUMBER: GraphPass = {
  name: "number-values",
  run: (graph, context) => numberValues(graph, context.aliases, trapsErrors(context)),
};
const HOIST: GraphPass = { name: "hoist", run: (graph, { aliases }) => hoist(graph, aliases) };
const PROMOTE: GraphPass = { name: "promote", run: promoteWarmSlots };
const POLLS: GraphPass = { name: "polls", run: dropPolls };
const ERROR_TESTS: GraphPass = {
  name: "error-tests",
  run: (graph, { program: { main, trapping } }) =>
    trapping.handlers && dropErrorTests(graph, graph.procedure === main, trapping.unwinds),
};
const ifWarm = (pass: GraphPass): GraphPass => ({ ...pass, when: "warm" });
const ifChanged = (pass: GraphPass): GraphPass => ({ ...pass, when: "changed" });

/** These run on a whole procedure. Each part that splitting makes starts with the next list. */
export const SHAPING_PASSES: GraphPass[] = [
  { name: "copy-subroutines", run: copySubroutines },
  { name: "subroutines", run: lowerSubroutines, level: "required" },
  { name: "split", run: (graph, context) => context.split(graph), level: "required" },
];

/** A procedure that is to be inlined is taken this far. */
export const EARLY_PASSES: GraphPass[] = [
  { name: "heat", run: (graph, { depth, depths, tuning }) => markHeat(graph, depth, depths, tuning) },
  ifWarm({ name: "inline", run: (graph, { templateOf }) => inline(graph, templateOf) }),
  SIMPLIFY,
  ifWarm(PROMOTE),
  { ...SIMPLIFY, when: undefined },
];

/** Every graph needs these before it is emitted, those too that the `trampolines` pass makes. */
export const CLOSING_PASSES: GraphPass[] = [
  { name: "locals", run: assignLocals, level: "required" },
  { name: "single-entry", run: giveLoopsOneEntry, level: "required" },
];

export const LATE_PASSES: GraphPass[] = [
  // Folding the addresses that promotion has uncovered can free more slots.
  ifWarm(PROMOTE),
  SIMPLIFY,
  { name: "jump-tables", run: addJumpTables },
  ifWarm({ name: "expand", run: (graph, context) => expandFastPaths(graph, trapsErrors(context)) }),
  ifWarm(ERROR_TESTS),
  ifWarm(NUMBER),
  ifWarm(HOIST),
  ifWarm(POLLS),
  ifWarm(SIMPLIFY),
  // Twice, for a loop in a loop.
  ...[1, 2].flatMap(() => [
    ifWarm({ name: "unroll", run: unroll }),
    SIMPLIFY,
    ifChanged(PROMOTE),
    ifChanged(NUMBER),
    ifChanged(HOIST),
    SIMPLIFY,
  ]),
  ifWarm({ name: "speculate-integers", run: speculateIntegers }),
  SIMPLIFY,
  ifWarm({ name: "use-facts", run: useFacts }),
  SIMPLIFY,
  ifChanged(NUMBER),
  ifChanged(HOIST),
  ifWarm(POLLS),
  SIMPLIFY,
  ifChanged(HOIST),
  ifWarm({ name: "version-checks", run: versionChecks }),
  SIMPLIFY,
  ifChanged(NUMBER),
  ifChanged(HOIST),
  ifWarm(ERROR_TESTS),
  ifWarm(SIMPLIFY),
  ifWarm({ name: "selects", run: addSelects }),
  SIMPLIFY,
  { name: "trampolines", run: (graph, { trampolines }) => trampolines.add(graph), level: "always" },
  ...CLOSING_PASSES,
  {
    name: "on-stack-replacement",
    run: (graph, { tuning, saveArea, depth }) => addOnStackReplacement(graph, depth > 0, tuning, saveArea),
  },
];

const ALL_PASSES = [
  ...TREE_PASSES,
  { name: "lower", level: "required" },
  ...SHAPING_PASSES,
  ...EARLY_PASSES,
  ...LATE_PASSES,
];
const namesOf = (passes: { name: string }[]): string[] => [...new Set(passes.map(({ name }) => name))];

/** In the order of their first runs. */
export const PASS_NAMES = namesOf(ALL_PASSES);
export const OPTIONAL_PASSES = namesOf(ALL_PASSES.filter(({ level }) => level !== "required"));

export const hasWarmCode = (graph: Graph): boolean => graph.blocks.some(isWarm);
