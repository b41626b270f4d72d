// Puts the bodies of small procedures in place of their calls in warm code. A by-reference argument then is a plain
// address, so its variable can be promoted after all.

import {
  addIncoming,
  addPhi,
  applyReplacements,
  type Block,
  type Graph,
  Heat,
  isWarm,
  jump,
  reorder,
  sizeOf,
  splitBlock,
} from "../graph/blocks.ts";
import { Builder } from "../graph/builder.ts";
import { Copy, freshSlots } from "../graph/clone.ts";
import type { Region, Value, ValueOf } from "../graph/values.ts";
import type { Procedure, Variable } from "../tree/nodes.ts";

/** In instructions: the largest body for a call in warm code and for one in hot code, and how far a function may grow. */
const LARGEST_IN_WARM = 40;
const LARGEST_IN_HOT = 220;
const MOST_GROWTH = 1500;

/** Gives a procedure's graph to copy from, or undefined if it is too large or cannot be inlined. */
export type Templates = (procedure: Procedure) => Graph | undefined;

/** In the copy, what was reached through a parameter is part of the caller's variable. */
function rebindRegions(blocks: Iterable<Block>, { detail: { procedure, roots } }: ValueOf<"invoke">): void {
  const rootOf = (root: Variable | undefined): Variable | undefined => {
    const index = root?.byReference ? procedure.parameters.indexOf(root) : -1;
    return index < 0 ? root : roots[index];
  };
  const rebound = (region: Region): Region =>
    region.root?.byReference ? { ...region, root: rootOf(region.root) } : region;
  for (const { body } of blocks) {
    for (const value of body) {
      if (value.op === "load" || value.op === "store")
        value.detail = { ...value.detail, region: rebound(value.detail.region) };
      if (value.op === "invoke") value.detail = { ...value.detail, roots: value.detail.roots.map(rootOf) };
      if (value.op !== "call") continue;
      const { writes, fastPath } = value.detail;
      const path = fastPath?.kind === "memCheck" ? { ...fastPath, blocks: fastPath.blocks.map(rebound) } : fastPath;
      value.detail = { ...value.detail, writes: writes.map(rebound), fastPath: path };
    }
  }
}

function inlineCall(call: ValueOf<"invoke">, template: Graph): void {
  const block = call.block!;
  const rest = splitBlock(block, block.body.indexOf(call) + 1);
  block.body.pop();
  const values = freshSlots(template.blocks);
  // The variables start as zeros at each call, and not only as the caller starts.
  for (const { detail: slot } of values.values() as Iterable<ValueOf<"slot">>) {
    if (slot.startsZero) new Builder(block).add("clear", "none", [slot.address], slot);
    slot.startsZero = false;
  }
  for (const value of template.blocks[0].body)
    if (value.op === "param") values.set(value, call.args[value.detail.index]);
  const copy = new Copy(template.blocks, values);
  rebindRegions(copy.blocks.values(), call);
  block.terminator = jump(copy.block(template.blocks[0]));
  const result = call.type === "none" ? undefined : addPhi(rest, call.type);
  for (const made of copy.blocks.values()) {
    if (made.heat !== Heat.cold) made.heat = block.heat;
    if (made.terminator.kind !== "return") continue;
    if (result) addIncoming(result, made, made.terminator.operand!);
    made.terminator = jump(rest);
  }
  call.replacement = result;
}

/** Nested loops count double: the call is a small share of their time, and later passes will copy them again. */
function costOf({ blocks }: Graph): number {
  // One that ends the program runs once.
  if (!blocks.some(({ terminator }) => terminator.kind === "return")) return Infinity;
  const size = sizeOf(blocks.filter(({ heat }) => heat !== Heat.cold));
  return blocks.some(({ loop }) => loop?.parent && !loop.isRare) ? 2 * size : size;
}

export function inline(graph: Graph, templateOf: Templates): boolean {
  const isCandidate = (value: Value): value is ValueOf<"invoke"> =>
    value.op === "invoke" && !value.detail.procedure.isSeldomRun;
  const calls = graph.blocks.filter(isWarm).flatMap(({ body }) => body.filter(isCandidate));
  const depthOf = ({ block }: Value): number => block!.heat * 100 + (block!.loop?.depth ?? 0);
  let allowance = MOST_GROWTH;
  for (const call of calls.sort((a, b) => depthOf(b) - depthOf(a))) {
    const template = templateOf(call.detail.procedure);
    const size = template ? costOf(template) : Infinity;
    if (size > Math.min(allowance, call.block!.heat === Heat.hot ? LARGEST_IN_HOT : LARGEST_IN_WARM)) continue;
    allowance -= size;
    inlineCall(call, template!);
  }
  if (allowance === MOST_GROWTH) return false;
  reorder(graph);
  applyReplacements(graph);
  return true;
}
