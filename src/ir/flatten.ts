// Turns a procedure into basic blocks. GOSUB becomes a jump that notes where to come back, and RETURN a switch.

import { assign, binary, call, constant, hiddenVariable, load, perform, placeOf, temporary } from "./build.ts";
import type { Action, Expression, Label, Procedure, Program, Site, Statement, Step } from "./nodes.ts";
import { LONG } from "./types.ts";
import { contains } from "./walk.ts";

export type Exit =
  | { kind: "jump"; target: BasicBlock }
  | { kind: "branch"; condition: Expression; then: BasicBlock; otherwise: BasicBlock }
  | { kind: "switch"; selector: Expression; targets: BasicBlock[]; otherwise: BasicBlock }
  | { kind: "leave" };

export interface BasicBlock {
  steps: Step[];
  /** Its expression cannot fail. */
  exit: Exit;
}

export interface FlowGraph {
  procedure: Procedure;
  /** Those that can be reached, the first of them the start. */
  blocks: BasicBlock[];
  /** Where the main module is entered again while it is already running. */
  reentries: BasicBlock[];
  /** To be done however the procedure ends. */
  cleanup: Action[];
}

export function successors({ exit }: BasicBlock): BasicBlock[] {
  if (exit.kind === "jump") return [exit.target];
  if (exit.kind === "branch") return [exit.then, exit.otherwise];
  return exit.kind === "switch" ? [...exit.targets, exit.otherwise] : [];
}

export function reachableFrom(starts: BasicBlock[]): Set<BasicBlock> {
  const reached = new Set(starts);
  for (const block of reached) for (const next of successors(block)) reached.add(next);
  return reached;
}

const newBlock = (): BasicBlock => ({ steps: [], exit: { kind: "leave" } });

/** Arithmetic on plain variables, which needs none of a statement's bookkeeping. */
const isPlain = (node: Expression): boolean =>
  !contains(
    node,
    (part) =>
      ["call", "invoke", "join"].includes(part.kind) || (part.kind === "load" && part.place.kind !== "variable"),
  );

class Flattener {
  readonly start = newBlock();
  readonly cleanup: Action[] = [];
  private current = newBlock();
  private readonly blocks = new Map<Label, BasicBlock>();
  private readonly returnPoints: BasicBlock[] = [];
  private readonly returnDispatch = newBlock();
  private readonly returnPoint = hiddenVariable("return_point", LONG);
  private returnMark?: Expression;

  constructor(
    private readonly program: Program,
    private readonly procedure: Procedure,
  ) {
    this.start.exit = { kind: "jump", target: this.current };
    this.addBody(procedure.body);
    const otherwise = this.returnPoints.pop();
    const selector = binary("subtract", load(this.returnPoint), constant(1));
    if (otherwise) this.returnDispatch.exit = { kind: "switch", selector, targets: this.returnPoints, otherwise };
  }

  blockAt(label: Label): BasicBlock {
    const block = this.blocks.get(label) ?? newBlock();
    this.blocks.set(label, block);
    return block;
  }

  /** Ends the current block, and carries on in `next`. */
  private finish(exit: Exit, next = newBlock()): void {
    this.current.exit = exit;
    this.current = next;
  }

  private jump(target: BasicBlock, next?: BasicBlock): void {
    this.finish({ kind: "jump", target }, next);
  }

  private addStep(site: Site, ...actions: Action[]): void {
    this.current.steps.push({ kind: "step", site, actions });
  }

  private addBody(body: Statement[]): void {
    for (const statement of body) this.add(statement);
  }

  private add(node: Statement): void {
    const next = newBlock();
    switch (node.kind) {
      case "step":
        return this.addStep(node.site, ...node.actions);
      case "label":
        return this.jump(this.blockAt(node.label), this.blockAt(node.label));
      case "goto":
        return this.jump(this.blockAt(node.label));
      case "leave":
        return this.finish({ kind: "leave" });
      case "if":
        return this.addIf(node);
      case "switch":
        return this.finish(
          {
            kind: "switch",
            selector: node.selector,
            targets: node.labels.map((label) => this.blockAt(label)),
            otherwise: next,
          },
          next,
        );
      case "gosub":
        this.markOfReturns();
        this.addStep(node.site, perform("pushReturn", constant(this.returnPoints.push(next))));
        return this.jump(this.blockAt(node.label), next);
      case "return": {
        this.addStep(node.site, assign(this.returnPoint, call("popReturn", "i32", this.markOfReturns())));
        const then = node.label ? this.blockAt(node.label) : this.returnDispatch;
        // With no GOSUB under way it is an error, and only RESUME NEXT can get past that.
        if (!this.program.trapping.handlers) return this.jump(then);
        return this.finish({ kind: "branch", condition: load(this.returnPoint), then, otherwise: next }, next);
      }
      case "for":
        throw new Error("FOR loops must be expanded before flattening");
    }
  }

  private addIf(node: Statement & { kind: "if" }): void {
    let { condition } = node;
    if (!isPlain(condition)) {
      const outcome = temporary(LONG);
      const value = this.program.trapping.handlers ? binary("or", condition, call("isErrorPending", "i32")) : condition;
      this.addStep(node.site, assign(outcome, value));
      condition = load(outcome);
    }
    const [then, otherwise, end] = [newBlock(), newBlock(), newBlock()];
    this.finish({ kind: "branch", condition, then, otherwise }, then);
    this.addBody(node.then);
    this.jump(end, otherwise);
    this.addBody(node.otherwise);
    this.jump(end, end);
  }

  /** A procedure can return only from its own GOSUBs, and forgets those that it leaves open. */
  private markOfReturns(): Expression {
    if (this.procedure === this.program.main) return constant(0);
    if (!this.returnMark) {
      const mark = hiddenVariable("return_mark", LONG);
      this.start.steps.push({ kind: "step", site: 0, actions: [assign(mark, call("markReturns", "i32"))] });
      this.cleanup.push(perform("dropReturns", load(mark)));
      this.returnMark = load(mark);
    }
    return this.returnMark;
  }
}

/** Points each exit past the blocks that only jump. */
function skipEmptyBlocks(blocks: Iterable<BasicBlock>): void {
  const destinations = new Map<BasicBlock, BasicBlock>();
  function destination(start: BasicBlock): BasicBlock {
    const passed = new Set<BasicBlock>();
    let block = start;
    while (block.steps.length === 0 && block.exit.kind === "jump" && !passed.has(block)) {
      passed.add(block);
      block = destinations.get(block) ?? block.exit.target;
    }
    for (const each of passed) destinations.set(each, block);
    return block;
  }
  for (const { exit } of blocks) {
    if (exit.kind === "jump") exit.target = destination(exit.target);
    if (exit.kind === "branch") exit.then = destination(exit.then);
    if (exit.kind === "switch") exit.targets = exit.targets.map(destination);
    if (exit.kind === "branch" || exit.kind === "switch") exit.otherwise = destination(exit.otherwise);
  }
}

export function flatten(program: Program, procedure: Procedure): FlowGraph {
  const flattener = new Flattener(program, procedure);
  let { start } = flattener;
  const reentries = procedure === program.main ? program.entries.map((label) => flattener.blockAt(label)) : [];
  if (reentries.length > 0) {
    const [entry] = procedure.parameters;
    start = {
      steps: [],
      exit: {
        kind: "switch",
        selector: binary("subtract", load(placeOf(entry)), constant(1)),
        targets: reentries,
        otherwise: start,
      },
    };
  }
  skipEmptyBlocks(reachableFrom([start]));
  return { procedure, blocks: [...reachableFrom([start])], reentries, cleanup: flattener.cleanup };
}
