// Puts the fast path of a checked operation in line, in warm code. Its test is then an ordinary branch, which facts
// can decide, and the runtime's function is left for the cold case.

import { LOCKS } from "../analysis/aliases.ts";
import {
  addIncoming,
  addPhi,
  applyReplacements,
  blockThatJumps,
  branch,
  type Graph,
  Heat,
  isWarm,
  reorder,
  splitBlock,
  terminator,
} from "../graph/blocks.ts";
import { Builder } from "../graph/builder.ts";
import {
  constant,
  type FastPath,
  type MachineType,
  numberOf,
  type Region,
  type Value,
  type ValueOf,
} from "../graph/values.ts";

/** Where a _MEM block and its lock keep things; see wasm-runtime/language/mem-blocks.ts and locks.ts. */
const BLOCK = { offset: 0, size: 8, number: 16, lock: 24 };
const LOCK = { number: 0, parent: 8, parentNumber: 12 };

interface Expansion {
  test: Value;
  fast?: (builder: Builder) => Value;
  /** Whether the function can give a result, and not only an error, when the test fails. */
  hasSlowResult?: boolean;
}

/** All but the first subtraction and the comparison depend on the block alone, and so can leave a loop. */
function isInBlock(builder: Builder, region: Region, block: Value, start: Value, size: Value): Value {
  const read = (type: MachineType, base: Value, offset: number, from: Region): Value =>
    builder.load(type, base, { offset, size: type === "i64" ? 8 : 4, signed: false, region: from, isSafe: true });
  const lock = read("i32", block, BLOCK.lock, region);
  const isOwnHeld = builder.compare(
    "eq",
    read("i32", lock, LOCK.number, LOCKS),
    read("i32", block, BLOCK.number, region),
  );
  const parentNumber = read("i32", read("i32", lock, LOCK.parent, LOCKS), LOCK.number, LOCKS);
  const isParentHeld = builder.compare("eq", parentNumber, read("i32", lock, LOCK.parentNumber, LOCKS));
  const starts = builder.binary("add", read("i64", block, BLOCK.size, region), 1 - numberOf(size)!);
  const isUsable = [isOwnHeld, isParentHeld, builder.compare("gt_s", starts, 0)].reduce(
    (all, test) => builder.binary("and", all, test),
    builder.compare("ne", lock, 0),
  );
  const limit = builder.pure("select", "i64", starts, constant("i64", 0), isUsable);
  const position = builder.binary("sub", start, read("i64", block, BLOCK.offset, region));
  return builder.compare("lt_u", position, limit);
}

function expandMemCheck(builder: Builder, [first, second]: Region[], args: Value[]): Expansion {
  const [block, start, size, target, targetStart] = args;
  const test = isInBlock(builder, first, block, start, size);
  return second
    ? { test: builder.binary("and", test, isInBlock(builder, second, target, targetStart, size)) }
    : { test, fast: (fast) => fast.pure("wrap", "i32", start) };
}

function expansionOf(builder: Builder, path: FastPath, args: Value[]): Expansion {
  const [a, b] = args;
  switch (path.kind) {
    case "division": {
      // Wasm traps on the least integer divided by -1.
      const test =
        path.operation === "div_s"
          ? builder.compare("gt_u", builder.binary("add", b, 1), 1)
          : builder.compare("ne", b, 0);
      return { test, fast: (fast) => fast.binary(path.operation, a, b), hasSlowResult: path.operation === "div_s" };
    }
    case "root":
      return {
        test: builder.compare("eq", builder.compare("lt", a, 0), 0),
        fast: (fast) => fast.pure("sqrt", "f64", a),
      };
    case "narrowing": {
      const limit = 2 ** (path.bits - 1);
      const test = builder.binary("and", builder.compare("ge", a, -limit - 0.5), builder.compare("lt", a, limit - 0.5));
      return { test, fast: (fast) => fast.pure("round", "i32", a) };
    }
    case "memCheck":
      return expandMemCheck(builder, path.blocks, args);
  }
}

function expand(call: ValueOf<"call">, trapsErrors: boolean): void {
  const block = call.block!;
  const rest = splitBlock(block, block.body.indexOf(call) + 1);
  block.body.pop();
  const { test, fast, hasSlowResult } = expansionOf(new Builder(block), call.detail.fastPath!, call.args);
  const [quick, slow] = [block.heat, Heat.cold].map((heat) =>
    Object.assign(new Builder(blockThatJumps(rest, heat)), { site: call.site }),
  );
  block.terminator = branch(test, quick.block, slow.block, call.site);
  const slowResult = slow.add("call", call.type, [...call.args], { ...call.detail, fastPath: undefined });
  const slowReturns = hasSlowResult || (trapsErrors && call.detail.traits.canFail);
  if (!slowReturns) slow.block.terminator = terminator("unreachable");
  if (!fast) return;
  const result = (call.replacement = addPhi(rest, call.type));
  addIncoming(result, quick.block, fast(quick));
  if (slowReturns) addIncoming(result, slow.block, slowResult);
}

export function expandFastPaths(graph: Graph, trapsErrors: boolean): boolean {
  const hasFastPath = (value: Value): value is ValueOf<"call"> =>
    value.op === "call" &&
    value.detail.fastPath !== undefined &&
    (value.detail.fastPath.kind !== "memCheck" || numberOf(value.args[2])! > 0);
  const calls = graph.blocks.filter(isWarm).flatMap(({ body }) => body.filter(hasFastPath));
  for (const call of calls.toReversed()) expand(call, trapsErrors);
  if (calls.length === 0) return false;
  reorder(graph);
  applyReplacements(graph);
  return true;
}
