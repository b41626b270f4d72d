// Gives each small innermost FOR loop a quick copy, which counts in a LONG whatever the counter's type. Subscripts
// and arguments made of the counter need no rounding there, and those that move steadily need no bounds check.
// Tests on the way in show that the copy does just what the loop would. If one fails, the loop itself runs.

import { assign, binary, compare, constantValue, convert, load, shapeOfFixed, unary } from "../build.ts";
import type { Counting, Expression, Place, Range, Variable } from "../nodes.ts";
import { between, capacityOf, EXACT, isWithin, rangeOf } from "../ranges.ts";
import { isFloatValue, valueTypeOf } from "../types.ts";
import { contains, type Rewriter, rootOf } from "../walk.ts";
import {
  type BasicBlock,
  type FlowGraph,
  reachableFrom,
  relist,
  retarget,
  rewriteBlock,
  sizeOfBlocks,
  successors,
  visitBlocks,
} from "./blocks.ts";
import { findLoops, isLoop, loopsIn } from "./loops.ts";
import { Preamble } from "./preamble.ts";

/** In blocks and statements. */
const LARGEST_LOOP = 100;
/** A SINGLE holds the sum of four of these exactly. */
const SMALL_FLOATS = between(-(2 ** 22), 2 ** 22);
const SMALL_INTEGERS = between(-(2 ** 30), 2 ** 30);

/** What a quick copy counts with. */
interface Count {
  place: Place;
  /** Its value in the loop, with its range. */
  value: Expression;
  /** It stays between these two. */
  first: Expression;
  last: Expression;
  stride: Expression;
  isDown: boolean;
}

/** A DOUBLE counter's limit and stride have been widened to 80 bits. */
function unwidened(value: Expression): Expression {
  if (value.kind === "convert" && value.type === "f80") return value.operand;
  const narrow = value.kind === "float80" && convert(value, "f64");
  return narrow && isWithin(rangeOf(value), EXACT.f64) ? narrow : value;
}

function planCount({ counter, ...given }: Counting, preamble: Preamble): Count | undefined {
  const [limit, step] = [unwidened(given.limit), unwidened(given.stride)];
  if (!preamble.isFixed(limit) || !preamble.isFixed(step)) return undefined;
  const capacity = capacityOf(counter.type);
  const small = counter.type.kind === "float" ? SMALL_FLOATS : SMALL_INTEGERS;
  const range: Range = between(Math.max(capacity.least, small.least), Math.min(capacity.most, small.most));
  // A stride that is not a constant is taken to be positive.
  const isDown = (constantValue(step)?.numerator ?? 1n) < 0n;
  const stride = preamble.whole(step, isDown ? between(1 - range.most, -1) : between(1, range.most - 1));
  const first = preamble.whole(load(counter), range);
  const last = preamble.whole(isFloatValue(limit.type) ? unary(isDown ? "ceil" : "floor", limit) : limit, range);
  if (!stride || !first || !last) return undefined;
  preamble.require(compare(isDown ? ">=" : "<=", first, last));
  preamble.requireWithin(binary("add", last, stride), range);
  preamble.countFrom(first);
  const place = preamble.count;
  return { place, value: { kind: "load", type: "i32", place, range }, first, last, stride, isDown };
}

class QuickCopy {
  /** How many roundings and checks it does without. */
  savings = 0;

  constructor(
    private readonly counter: Place & { kind: "variable" },
    private readonly count: Count,
    private readonly preamble: Preamble,
  ) {}

  private isCounter = (node: Expression): boolean =>
    node.kind === "load" && node.place.kind === "variable" && node.place.variable === this.counter.variable;

  /** A float as a LONG, if that is exact. `leaf` does this for a part that the loop does not change. */
  private asLong(node: Expression, leaf: (node: Expression) => Expression | undefined): Expression | undefined {
    let found: Expression | undefined;
    if (this.isCounter(node)) found = this.count.value;
    else if (this.preamble.isFixed(node)) found = leaf(node);
    else if (node.kind === "convert")
      found = node.operand.type === "i32" ? node.operand : this.asLong(node.operand, leaf);
    else if (
      node.kind === "binary" &&
      isFloatValue(node.type) &&
      ["add", "subtract", "multiply"].includes(node.operation)
    ) {
      const [left, right] = [this.asLong(node.left, leaf), this.asLong(node.right, leaf)];
      found = left && right && binary(node.operation, left, right);
    }
    const range = found && rangeOf(found);
    return range && isWithin(range, EXACT.f32) && isWithin(range, EXACT[node.type]) ? found : undefined;
  }

  private withoutRounding(node: Expression): Expression | undefined {
    if (node.kind !== "convert" || isFloatValue(node.type) || !isFloatValue(node.operand.type)) return undefined;
    const { preamble } = this;
    if (preamble.isFixed(node)) return preamble.hoist(node);
    // A part is required to be whole only once it is known that this will be of use.
    const anySmall = { ...this.count.value, range: SMALL_FLOATS };
    if (!this.asLong(node.operand, (part) => (constantValue(part) ? preamble.whole(part, SMALL_FLOATS) : anySmall)))
      return undefined;
    return convert(
      this.asLong(node.operand, (part) => preamble.whole(part, SMALL_FLOATS))!,
      node.type,
    );
  }

  /** The true value of a subscript when the count is at one end, if it is a linear function of the count. */
  private valueAt(end: Expression, node: Expression): Expression | undefined {
    const isCount = (part: Expression): boolean =>
      part.kind === "load" && rootOf(part.place) === rootOf(this.count.place);
    if (isCount(node)) return convert(end, "i64");
    if (this.preamble.isFixed(node)) return convert(node, "i64");
    if (node.kind !== "binary") return undefined;
    const { operation, left, right } = node;
    const scales = [left, right].some(isCount) && [left, right].some((part) => this.preamble.isFixed(part));
    if (operation !== "add" && operation !== "subtract" && !(operation === "multiply" && scales)) return undefined;
    const [a, b] = [this.valueAt(end, left), this.valueAt(end, right)];
    return a && b && binary(operation, a, b);
  }

  /** A test on the way in is added only for a block that runs in every round, since an IF may guard any other. */
  private withoutChecks(place: Place, runsAlways: boolean): Place {
    if (place.kind !== "element" || !place.checked) return place;
    const { type } = place.array;
    const shape = type.kind === "fixedArray" ? shapeOfFixed(type) : place.shape;
    const { preamble, count } = this;
    const proven = place.subscripts.map((subscript, index) => {
      const ends = [count.first, count.last].map((end) => this.valueAt(end, subscript));
      if (!shape || !ends.every((end) => end !== undefined)) return false;
      const [lower, extent] = [shape.lowers[index], shape.counts[index]];
      if (!preamble.isFixed(lower) || !preamble.isFixed(extent)) return false;
      const tests = ends.map((end) =>
        compare("<", convert(binary("subtract", end, convert(lower, "i64")), "u64"), convert(extent, "u64")),
      );
      if (runsAlways) for (const test of tests) preamble.require(test);
      return tests.every((test) => preamble.requires(test));
    });
    this.savings += proven.filter(Boolean).length;
    return { ...place, proven };
  }

  rewriter(runsAlways: boolean): Rewriter {
    return {
      place: (place) => this.withoutChecks(place, runsAlways),
      expression: (node) => {
        if (this.isCounter(node) && !isFloatValue(node.type)) return convert(this.count.value, node.type);
        const [wide] = node.kind === "call" && node.name === "clampSubscript" ? node.args : [];
        if (wide?.kind === "convert" && wide.operand.type === "i32") return wide.operand;
        const simpler = this.withoutRounding(node);
        if (simpler) this.savings++;
        return simpler ?? node;
      },
    };
  }

  /** Replaces the step and the test of NEXT. A float counter goes on being added to, so a zero keeps its sign. */
  rewriteLatch(latch: BasicBlock): void {
    const { counter, count } = this;
    const type = valueTypeOf(counter.type);
    const next = isFloatValue(type)
      ? binary("add", load(counter), convert(count.stride, type))
      : convert(load(count.place), type);
    const actions = [assign(count.place, binary("add", load(count.place), count.stride)), assign(counter, next)];
    latch.steps = latch.steps.with(-1, { kind: "step", site: latch.steps.at(-1)!.site, actions });
    if (latch.exit.kind === "branch")
      latch.exit.condition = compare(count.isDown ? ">=" : "<=", load(count.place), count.last);
  }
}

/** Those that no jump inside the loop passes over. */
function blocksOfEveryRound(blocks: BasicBlock[]): Set<BasicBlock> {
  const positions = new Map(blocks.map((block, position) => [block, position]));
  let furthest = 0;
  return new Set(
    blocks.filter((block, position) => {
      const isPassed = furthest > position;
      furthest = Math.max(furthest, ...successors(block).map((target) => positions.get(target) ?? 0));
      return !isPassed;
    }),
  );
}

/** The blocks are in order, with the top first. Returns the block that chooses between the copy and the loop. */
function addQuickCopy(blocks: BasicBlock[], isLocal: (variable: Variable) => boolean): BasicBlock | undefined {
  const [top] = blocks;
  const latch = blocks.find(({ steps, exit }) => steps.at(-1)?.counting && exit.kind === "branch" && exit.then === top);
  const counting = latch?.steps.at(-1)?.counting;
  const counter = counting?.counter;
  if (!latch || !counting || counter?.kind !== "variable" || !isLocal(counter.variable)) return undefined;
  const assigned: Variable[] = [];
  visitBlocks(blocks, {
    place: (place, use) => use === "assign" && place.kind === "variable" && assigned.push(place.variable),
  });
  const staysAfterNext = blocks.filter((block) => successors(latch).includes(block)).length > 1;
  if (staysAfterNext || assigned.filter((each) => each === counter.variable).length > 1) return undefined;

  const preamble = new Preamble((variable) => isLocal(variable) && !assigned.includes(variable));
  const count = valueTypeOf(counter.type) === "f80" ? undefined : planCount(counting, preamble);
  if (!count) return undefined;
  const quick = new QuickCopy(counter, count, preamble);
  const copies = new Map(blocks.map((block) => [block, { ...block }]));
  const always = blocksOfEveryRound(blocks);
  for (const [block, copy] of copies) {
    rewriteBlock(copy, quick.rewriter(always.has(block)));
    copy.exit = retarget(copy.exit, (target) => copies.get(target) ?? target);
  }
  quick.rewriteLatch(copies.get(latch)!);
  const hasSlowTest = contains(counting.limit, ({ type }) => type === "f80");
  return quick.savings > 0 || hasSlowTest ? { ...preamble.choose(copies.get(top)!, top), isHot: top.isHot } : undefined;
}

/** Each loop must have one entry. */
export function addQuickCopies(graph: FlowGraph, isLocal: (variable: Variable) => boolean): void {
  const waysIn = new Map<BasicBlock, { choice: BasicBlock; inside: Set<BasicBlock> }>();
  for (const { items } of loopsIn(findLoops(graph.blocks))) {
    const blocks = items as BasicBlock[];
    const choice = !items.some(isLoop) && sizeOfBlocks(blocks) <= LARGEST_LOOP && addQuickCopy(blocks, isLocal);
    if (choice) waysIn.set(blocks[0], { choice, inside: new Set([...blocks, choice]) });
  }
  if (waysIn.size === 0) return;
  for (const block of reachableFrom([graph.blocks[0], ...[...waysIn.values()].map(({ choice }) => choice)])) {
    block.exit = retarget(block.exit, (target) => {
      const way = waysIn.get(target);
      return way && !way.inside.has(block) ? way.choice : target;
    });
  }
  relist(graph);
}
