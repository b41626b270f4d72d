// Guesses which blocks run most, so that the passes spend their effort there. A block's depth is the number of loops
// that hold it, counting those round the calls that lead to it.

import { type Block, type Graph, Heat, sizeOf } from "../graph/blocks.ts";
import type { Procedure } from "../tree/nodes.ts";
import { visitBody } from "../tree/walk.ts";
import { findLoops, type Loop } from "./loops.ts";
import type { Summary } from "./summary.ts";

/** Recursion would make depths grow without end. */
const DEEPEST = 8;
/** In statements: this much of the program is hot, starting where it is deepest. */
const MOST_HOT = 1200;
/** In instructions. A loop up to this size is warm at any depth, while its function has had no more than MOST_WARM. */
const SMALL_LOOP = 600;
const MOST_WARM = 3000;
/** In instructions. A procedure up to this size is warm if it is called from a loop. */
const SMALL_PROCEDURE = 120;

export interface HeatSizes {
  /** In statements. A longer program leaves plain the loops that can take no time worth saving. */
  short: number;
}

/** A nest of loops that runs once, with no more iterations than this in all, ends before an engine optimizes it. */
const FEW_ITERATIONS = 4096;

export class Depths {
  /** In statements, of the whole program. */
  readonly length: number;
  /** Code at this depth or more is hot. */
  readonly hot: number;
  private readonly depths = new Map<Procedure, number>();

  constructor({ flows }: Summary) {
    const lineDepths = new Map([...flows].map(([procedure, flow]) => [procedure, flow.loopDepths()]));
    const callees = new Map<Procedure, Map<Procedure, number>>();
    for (const [caller, { lines }] of flows) {
      const deepest = new Map<Procedure, number>();
      lines.forEach(({ statement }, position) =>
        visitBody([statement], {
          expression(node) {
            if (node.kind !== "invoke" || node.procedure.isSeldomRun) return;
            const depth = lineDepths.get(caller)![position] + Number(node.procedure === caller);
            deepest.set(node.procedure, Math.max(depth, deepest.get(node.procedure) ?? 0));
          },
        }),
      );
      callees.set(caller, deepest);
    }
    const pending = new Set(flows.keys());
    for (const caller of pending) {
      pending.delete(caller);
      for (const [callee, loops] of callees.get(caller)!) {
        const depth = Math.min(DEEPEST, this.of(caller) + loops);
        if (depth <= this.of(callee)) continue;
        this.depths.set(callee, depth);
        pending.add(callee);
      }
    }

    const counts = Array<number>(DEEPEST + 1).fill(0);
    for (const [procedure, depths] of lineDepths)
      for (const depth of depths) counts[Math.min(DEEPEST, this.of(procedure) + depth)]++;
    this.length = counts.reduce((sum, count) => sum + count);
    let [hot, total] = [DEEPEST + 1, 0];
    while (hot > 1 && (total += counts[hot - 1]) <= MOST_HOT) hot--;
    this.hot = hot;
  }

  of(procedure: Procedure): number {
    return this.depths.get(procedure) ?? 0;
  }
}

export function raiseHeat(blocks: Block[], heat: Heat): void {
  for (const block of blocks) if (block.heat !== Heat.cold && block.heat < heat) block.heat = heat;
}

function loopDepthOf({ loop }: Block): number {
  let depth = 0;
  for (let around = loop; around; around = around.parent) depth += Number(!around.isRare);
  return depth;
}

function iterationsOf({ entries: [header], children, isRare }: Loop): number {
  return (isRare ? 1 : header.tripLimit) * children.reduce((sum, inner) => sum + iterationsOf(inner), 1);
}

const isTrivial = (loop: Loop): boolean => iterationsOf(loop) <= FEW_ITERATIONS;

/** `depth` is that of the function's entry. */
export function markHeat(graph: Graph, depth: number, depths: Depths, { short }: HeatSizes): void {
  const outermost = findLoops(graph).filter(({ parent }) => !parent);
  const skipped = depth === 0 && depths.length > short ? outermost.filter(isTrivial) : [];
  const plain = new Set(skipped.flatMap(({ blocks }) => blocks));
  if (depth > 0 && sizeOf(graph.blocks) <= SMALL_PROCEDURE) raiseHeat(graph.blocks, Heat.warm);
  let allowance = MOST_WARM;
  function warmSmall(loop: Loop): void {
    const size = sizeOf(loop.blocks);
    if (loop.isRare || size > Math.min(SMALL_LOOP, allowance)) return loop.children.forEach(warmSmall);
    allowance -= size;
    raiseHeat(loop.blocks, Heat.warm);
  }
  outermost.filter(({ entries: [header] }) => !plain.has(header)).forEach(warmSmall);
  const deepEnough = graph.blocks.filter(
    (block) => !plain.has(block) && Math.min(DEEPEST, depth + loopDepthOf(block)) >= depths.hot,
  );
  raiseHeat(deepEnough, Heat.hot);
}
