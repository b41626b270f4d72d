// Turns a chain of tests of one variable against constants, as SELECT CASE and ELSEIF make, into one jump table.

import { assign, binary, compare, conditional, constant, constantValue, convert, load, temporary } from "../build.ts";
import type { Expression, ExpressionOf, Relation } from "../nodes.ts";
import { EXACT, isWithin, rangeOf } from "../ranges.ts";
import { isFloatValue, LONG } from "../types.ts";
import { visitExpression } from "../walk.ts";
import { type BasicBlock, type Exit, type FlowGraph, relist } from "./blocks.ts";

const FEWEST_TESTS = 5;
const LONGEST_CHAIN = 1000;
/** How much larger than the chain its table may be. */
const MOST_ENTRIES_FOR_A_TEST = 32;

type Branch = Exit & { kind: "branch" };
type Subject = ExpressionOf<"load"> & { place: { kind: "variable" } };

const HOLDS: Record<Relation, (a: number, b: number) => boolean> = {
  "=": (a, b) => a === b,
  "<>": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

/** The variable, if a comparison is of one with a small whole number, in a type that holds both exactly. */
function subjectOf({ left, right }: ExpressionOf<"compare">): Subject | undefined {
  const inner = left.kind === "convert" && (left.type === "i64" || left.type === "f64") ? left.operand : left;
  const isExact =
    ["i32", "u32", "f32", "f64"].includes(inner.type) && isFloatValue(inner.type) === isFloatValue(left.type);
  const isSmall = constantValue(right) && isWithin(rangeOf(right), EXACT.f32);
  return isExact && isSmall && inner.kind === "load" && inner.place.kind === "variable"
    ? (inner as Subject)
    : undefined;
}

/** The value of a condition when the subject is that number. Undefined if it depends on anything else. */
function outcome(node: Expression, subject: Subject, value: number): number | undefined {
  const of = (part: Expression): number | undefined => outcome(part, subject, value);
  if (node.kind === "integer") return Number(node.value);
  if (node.kind === "compare")
    return subjectOf(node)?.place.variable === subject.place.variable
      ? Number(HOLDS[node.relation](value, rangeOf(node.right).most))
      : undefined;
  if (node.kind === "conditional") {
    const [test, then, otherwise] = [node.test, node.then, node.otherwise].map(of);
    return [test, then, otherwise].includes(undefined) ? undefined : test ? then : otherwise;
  }
  if (node.kind !== "binary" || (node.operation !== "or" && node.operation !== "and")) return undefined;
  const [left, right] = [of(node.left), of(node.right)];
  return left === undefined || right === undefined ? undefined : node.operation === "or" ? left | right : left & right;
}

function comparisonsIn({ condition }: Branch): ExpressionOf<"compare">[] {
  const found: ExpressionOf<"compare">[] = [];
  visitExpression(condition, { expression: (node) => void (node.kind === "compare" && found.push(node)) });
  return found;
}

/** The blocks whose exits test the subject, one after another. */
function chainFrom(first: BasicBlock, subject: Subject): BasicBlock[] {
  const chain = new Set<BasicBlock>();
  for (let block = first; chain.size < LONGEST_CHAIN && !chain.has(block);) {
    const { steps, exit } = block;
    if (
      exit.kind !== "branch" ||
      (block !== first && steps.length > 0) ||
      outcome(exit.condition, subject, 0) === undefined
    )
      break;
    chain.add(block);
    block = exit.otherwise;
  }
  return [...chain];
}

function addTable(chain: BasicBlock[], subject: Subject): void {
  const branches = chain.map(({ exit }) => exit as Branch);
  const constants = branches.flatMap(comparisonsIn).map(({ right }) => rangeOf(right).most);
  const [least, most] = [constants.reduce((a, b) => Math.min(a, b)), constants.reduce((a, b) => Math.max(a, b))];
  if (most - least > MOST_ENTRIES_FOR_A_TEST * branches.length) return;
  const { otherwise: none } = branches[branches.length - 1];
  const targets = Array.from(
    { length: most - least + 1 },
    (_, index) => branches.find(({ condition }) => outcome(condition, subject, least + index))?.then ?? none,
  );
  // Any other value, such as a fraction, goes through the tests as before.
  const [first] = chain;
  const otherwise: BasicBlock = { steps: [], exit: first.exit };
  let whole = convert(subject, "i32");
  if (isFloatValue(subject.type) || subject.type === "u32") {
    const rounded = temporary(LONG);
    first.steps = [...first.steps, { kind: "step", site: 0, actions: [assign(rounded, whole)] }];
    whole = conditional(
      compare("=", convert(load(rounded), "f64"), convert(subject, "f64")),
      load(rounded),
      constant(least - 1),
    );
  }
  first.exit = { kind: "switch", selector: binary("subtract", whole, constant(least)), targets, otherwise };
}

export function addJumpTables(graph: FlowGraph): void {
  const passed = new Set<BasicBlock>();
  for (const block of graph.blocks) {
    const [comparison] = block.exit.kind === "branch" && !passed.has(block) ? comparisonsIn(block.exit) : [];
    const subject = comparison && subjectOf(comparison);
    // A temporary lasts no longer than its statement.
    if (!subject || subject.place.variable.lifetime === "statement") continue;
    const chain = chainFrom(block, subject);
    for (const each of chain) passed.add(each);
    if (chain.length >= FEWEST_TESTS) addTable(chain, subject);
  }
  relist(graph);
}
