// GOSUB and RETURN. Where it is cheap, a subroutine is copied to the GOSUB, and its RETURNs become jumps.
// Any other GOSUB pushes the number of the place to come back to, and RETURN switches on that.

import { assign, binary, call, constant, hiddenVariable, load, perform } from "../build.ts";
import type { Action, Expression } from "../nodes.ts";
import { LONG } from "../types.ts";
import { type BasicBlock, type Exit, newBlock, reachableFrom, retarget, sizeOfBlocks, successors } from "./blocks.ts";

/** In blocks and statements. A subroutine with one caller is moved more than copied. */
const LARGEST_COPY = 40;
const LARGEST_MOVE = 4000;

/** What can run before the RETURN that ends the current subroutine. */
function withinSubroutine(block: BasicBlock): BasicBlock[] {
  const { exit } = block;
  return exit.kind === "gosub" ? [exit.next] : exit.kind === "return" ? [] : successors(block);
}

/** A copy has no entry on the stack, so nothing outside it may try to return for it. */
function returnsAreLocal(blocks: BasicBlock[], reentries: BasicBlock[]): boolean {
  const fromHandlers = [...reachableFrom(reentries, withinSubroutine)];
  return (
    !blocks.some(({ exit }) => exit.kind === "return" && exit.target) &&
    !fromHandlers.some(({ exit }) => exit.kind === "return")
  );
}

function copySubroutine(body: Set<BasicBlock>, gosub: Exit & { kind: "gosub" }): Map<BasicBlock, BasicBlock> {
  const copies = new Map([...body].map((block) => [block, { ...block }]));
  for (const copy of copies.values()) {
    const { exit } = copy;
    if (exit.kind === "return") copy.exit = { kind: "jump", target: gosub.next };
    else if (exit.kind === "gosub") copy.exit = { ...exit, next: copies.get(exit.next)! };
    else copy.exit = retarget(exit, (block) => copies.get(block)!);
  }
  return copies;
}

export function inlineSubroutines(start: BasicBlock, reentries: BasicBlock[]): void {
  const blocks = [...reachableFrom([start])];
  if (!returnsAreLocal(blocks, reentries)) return;
  const callers = new Map<BasicBlock, number>();
  for (const { exit } of blocks)
    if (exit.kind === "gosub") callers.set(exit.target, (callers.get(exit.target) ?? 0) + 1);

  let allowance = sizeOfBlocks(blocks) + 10 * LARGEST_COPY;
  for (const block of blocks) {
    const { exit } = block;
    if (exit.kind !== "gosub") continue;
    const limit = Math.min(allowance, callers.get(exit.target) === 1 ? LARGEST_MOVE : LARGEST_COPY);
    const body = reachableFrom([exit.target], withinSubroutine, limit);
    const callsItself = [...body].some((each) => each.exit.kind === "gosub" && each.exit.target === exit.target);
    if (sizeOfBlocks(body) > limit || callsItself) continue;
    allowance -= sizeOfBlocks(body);
    const copies = copySubroutine(body, exit);
    block.exit = { kind: "jump", target: copies.get(exit.target)! };
    blocks.push(...copies.values());
  }
}

/**
 * Returns what to do when the procedure ends. A SUB or FUNCTION can return only from its own GOSUBs, and forgets
 * those that it leaves open.
 */
export function lowerSubroutines(start: BasicBlock, isMain: boolean): Action[] {
  const [point, mark] = [hiddenVariable("return_point", LONG), hiddenVariable("return_mark", LONG)];
  const floor: Expression = isMain ? constant(0) : load(mark);
  const returnPoints: BasicBlock[] = [];
  const dispatch = newBlock();
  let usesStack = false;
  for (const block of reachableFrom([start])) {
    const { exit } = block;
    if (exit.kind !== "gosub" && exit.kind !== "return") continue;
    usesStack = true;
    const action =
      exit.kind === "gosub"
        ? perform("pushReturn", constant(returnPoints.push(exit.next)))
        : assign(point, call("popReturn", "i32", floor));
    block.steps = [...block.steps, { kind: "step", site: exit.site, actions: [action] }];
    // A RETURN with no GOSUB under way is an error, after which RESUME NEXT carries on.
    block.exit =
      exit.kind === "gosub"
        ? { kind: "jump", target: exit.target }
        : { kind: "branch", condition: load(point), then: exit.target ?? dispatch, otherwise: exit.next };
  }
  const otherwise = returnPoints.pop();
  if (otherwise)
    dispatch.exit = {
      kind: "switch",
      selector: binary("subtract", load(point), constant(1)),
      targets: returnPoints,
      otherwise,
    };
  if (isMain || !usesStack) return [];
  start.steps = [{ kind: "step", site: 0, actions: [assign(mark, call("markReturns", "i32"))] }];
  return [perform("dropReturns", load(mark))];
}
