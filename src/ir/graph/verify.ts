// Checks the rules that every pass must keep. The tests and the fuzzer run this after each pass.

import { dominates, findDominators } from "../analysis/dominators.ts";
import { runtimeManifest } from "../../generated/runtime.ts";
import { type Block, forEachUse, type Graph, reachableFrom, successors } from "./blocks.ts";
import { isComparison, isFloat, type MachineType, SIZES, type Value } from "./values.ts";

const TARGET_COUNTS: Record<string, number> = {
  jump: 1,
  branch: 2,
  gosub: 2,
  return: 0,
  unreachable: 0,
  call_again: 0,
  suspend: 0,
};

/** For each operation that changes a type: its operands' types, and then its result's. */
const SIGNATURES: Record<string, RegExp> = {
  wrap: /^i64 i32$/,
  clamp: /^i64 i32$/,
  start: /^i64 i32$/,
  length: /^i64 i32$/,
  view: /^i32 i32 i64$/,
  extend_s: /^i32 i64$/,
  extend_u: /^i32 i64$/,
  promote: /^f32 f64$/,
  demote: /^f64 f32$/,
  convert_s: /^i.. f..$/,
  convert_u: /^i.. f..$/,
  reinterpret: /^f(..) i\1$/,
  round: /^f64 i..$/,
  truncate: /^f.. i32$/,
  select: /^(\w+) \1 i32 \1$/,
  check: /^(i..) \1 \1$/,
  load: /^i32 \w+$/,
  store: /^i32 \w+ none$/,
  clear: /^i32 none$/,
  release: /^i32 none$/,
};
const FLOAT_ONLY = /^(div|floor|ceil|trunc|sqrt|lt|le|gt|ge)$/;
const INTEGER_ONLY = /_[su]$|^(and|or|xor|shl|round_to_single)$/;

function isWellTyped(value: Value): boolean {
  const { op, type, args } = value;
  const types = args.map((arg) => arg.type);
  if (types.includes("none")) return false;
  if (value.op === "load" || value.op === "store") {
    const held: MachineType = types[1] ?? type;
    if (value.detail.size !== SIZES[held] && !(held === "i32" && value.detail.size < 4)) return false;
  }
  if (op in SIGNATURES) return SIGNATURES[op].test([...types, type].join(" "));
  if (value.op === "call") {
    const parameters = runtimeManifest.functions[value.detail.name]?.parameters;
    return !parameters || parameters.join() === types.join();
  }
  // A recursive procedure may have been given one more.
  if (value.op === "invoke") return [0, 1].includes(types.length - value.detail.procedure.parameters.length);
  if (value.op === "set") return types[0] === value.detail.type;
  if (args.length === 0) return true;
  if ((FLOAT_ONLY.test(op) && !isFloat(types[0])) || (INTEGER_ONLY.test(op) && isFloat(types[0]))) return false;
  return types.every((each) => each === types[0]) && type === (isComparison(op) ? "i32" : types[0]);
}

function* faultsOfBlock(graph: Graph, block: Block, predecessors: Set<Block>): Generator<string> {
  const { kind, operand, targets } = block.terminator;
  const isSameSet = (list: Block[]): boolean =>
    list.length === predecessors.size &&
    new Set(list).size === list.length &&
    list.every((each) => predecessors.has(each));
  if (!isSameSet(block.predecessors)) yield "its list of predecessors is out of date";
  if (block.phis.some((phi) => !isSameSet(phi.detail) || phi.args.length !== phi.detail.length))
    yield "a phi does not have one operand for each predecessor";
  if (targets.length !== (TARGET_COUNTS[kind] ?? Math.max(targets.length, 1)))
    yield `its ${kind} has ${targets.length} targets`;
  const wanted = kind === "return" ? graph.result : ["branch", "switch", "suspend"].includes(kind) ? "i32" : "none";
  if ((operand?.type ?? "none") !== wanted) yield `its ${kind} needs an operand of type ${wanted}`;
  for (const value of [...block.phis, ...block.body]) {
    if (value.block !== block) yield `a ${value.op} names another block as its own`;
    if (value.replacement) yield `a ${value.op} has been replaced, but is still there`;
    if (!isWellTyped(value))
      yield `a ${value.op} of ${value.args.map(({ type }) => type).join(", ")} gives ${value.type}`;
  }
}

/** Returns what is wrong with the graph. */
export function verify(graph: Graph): string[] {
  const { blocks } = graph;
  const reached = reachableFrom([blocks[0]]);
  if (reached.size !== blocks.length || blocks.some((block, index) => !reached.has(block) || block.index !== index))
    return ["the list of blocks is out of date"];
  const predecessors = blocks.map(() => new Set<Block>());
  for (const block of blocks) for (const target of successors(block)) predecessors[target.index].add(block);
  if (predecessors[0].size > 0) return ["a block jumps to the entry"];
  const faults = blocks.flatMap((block) =>
    [...faultsOfBlock(graph, block, predecessors[block.index])].map((fault) => `b${block.index}: ${fault}`),
  );
  if (faults.length > 0) return faults;

  findDominators(graph);
  const positions = new Map<Value, number>();
  for (const { phis, body } of blocks) [...phis, ...body].forEach((value, position) => positions.set(value, position));
  forEachUse(blocks, (used, where, user) => {
    if (!used.block && used.args.length === 0) return;
    const isBefore = used.block !== where || !user || user.op === "phi" || positions.get(used)! < positions.get(user)!;
    if (!positions.has(used) || !dominates(used.block!, where) || !isBefore)
      faults.push(`b${where.index}: a ${user?.op ?? "terminator"} uses a ${used.op} that does not dominate it`);
  });
  return faults;
}
