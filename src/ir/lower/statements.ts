// Lowers statements, with the bookkeeping that each turns out to need: freeing temporaries, and calling the handler.
//
// With ON ERROR, a runtime function that fails notes the error and returns. The rest of the statement's actions are
// then passed over, on a cold edge to a block that calls the handler and goes on as its RESUME says.

import { Block, branch, Heat, jump, terminator } from "../graph/blocks.ts";
import { Builder } from "../graph/builder.ts";
import { int, newCell, newValue, type Value } from "../graph/values.ts";
import { type Action, HANDLE_ERROR, type Label, RESUME_RETRY, type Site, type Statement } from "../tree/nodes.ts";
import { appendsToVariable } from "./append-in-place.ts";
import { lowerAction, lowerAssignment, lowerCall, lowerExpression } from "./expressions.ts";
import { endsProgram, splitRecordCopy } from "./known-calls.ts";
import type { Lowering } from "./lowering.ts";

/** In instructions. Blocks are kept short so that ./split.ts can cut a long run of statements. */
const LONGEST_BLOCK = 200;

/** Whether the statements only call the procedure that handles events, as the arm of a poll does. */
function isSeldomRun([first, second]: Statement[]): boolean {
  const value = first?.kind === "step" && !second && first.actions.length === 1 ? first.actions[0].value : undefined;
  return value?.kind === "invoke" && value.procedure.isSeldomRun === true;
}

export class StatementLowering {
  /** The top of the scratch area as the procedure found it. It is put in the entry block if a statement needs it. */
  readonly scratchMark: Value = newValue("mark", "i32", [], undefined);
  usesScratch = false;
  /** The stack of GOSUBs as the procedure found it, once a statement needs that. */
  returnMark?: Value;
  /** It loads the return point that a RETURN has popped. ./subroutines.ts makes it switch on that. */
  readonly dispatch = new Block();
  private readonly returnPoint = newCell("return_point", "i32");
  private readonly labels = new Map<Label, Block>();
  /** The block that calls the handler for the current statement, once an edge leads to it. */
  private handling?: Block;

  constructor(
    private readonly into: Lowering,
    private readonly exit: Block,
  ) {
    const { slot, access } = this.returnPoint;
    new Builder(this.dispatch).load("i32", slot.address, access);
  }

  blockAt(label: Label): Block {
    if (!this.labels.has(label)) this.labels.set(label, Object.assign(new Block(), label.trips));
    return this.labels.get(label)!;
  }

  body(statements: Statement[]): void {
    for (const statement of statements) this.statement(statement);
  }

  /** Lowers one statement's work. After an error RESUME NEXT goes to `resumed`, or else on from the work's end. */
  step<Result>(site: Site, work: () => Result, resumed?: Block): Result {
    const { into } = this;
    if (into.state.program.trapping.retries || into.block.body.length > LONGEST_BLOCK) this.continueIn(new Block());
    into.startStatement(site);
    this.handling = undefined;
    const [start, position] = [into.block, into.block.body.length];
    const result = work();
    this.skipIfFailed();
    if (into.usesScratch) {
      const release: Value[] = [];
      Object.assign(new Builder(start, release), { site }).add("release", "none", [this.scratchMark], undefined);
      start.body.splice(position, 0, ...release);
      this.usesScratch = true;
    }
    if (this.handling) this.callHandler(this.handling, start, resumed ?? this.continueIn(new Block()));
    return result;
  }

  private continueIn(block: Block): Block {
    this.into.finish(jump(block), block);
    return block;
  }

  private skipIf(test: Value): void {
    this.into.leaveIf(test, (this.handling ??= new Block(Heat.cold)));
    this.into.mayHaveFailed = false;
  }

  private skipIfFailed = (): void => {
    if (this.into.mayHaveFailed) this.skipIf(this.into.pending());
  };

  /** After an error a variable is still assigned, unless a FUNCTION was left for a RESUME label and gave no value. */
  private skipIfUnwinding = (): void => {
    const { into } = this;
    if (!into.mayHaveFailed || !into.state.program.trapping.unwinds) return;
    this.skipIf(into.compare("lt_s", into.pending(), 0));
    into.mayHaveFailed = true;
  };

  private callHandler(handling: Block, start: Block, next: Block): void {
    const { into } = this;
    const { retries, unwinds } = into.state.program.trapping;
    const current = into.block;
    into.block = handling;
    const resume = into.add("invoke", "i32", [], { procedure: HANDLE_ERROR, roots: [] });
    if (retries) into.leaveIf(into.compare("eq", resume, RESUME_RETRY), start);
    into.finish(unwinds ? branch(into.pending(), this.exit, next) : jump(next), current);
  }

  /** A call that is made for its effect is passed over if working out its arguments failed. */
  private action(action: Action): void {
    const { into } = this;
    const { value } = action;
    this.skipIfFailed();
    const parts = splitRecordCopy(action);
    if (parts) return parts.forEach((part) => this.action(part));
    if (action.kind === "assign")
      return lowerAssignment(into, action, (test, store) => {
        this.skipIf(test);
        store();
      });
    const skip = appendsToVariable(value) ? this.skipIfUnwinding : this.skipIfFailed;
    if (value.kind === "call") lowerCall(into, value, skip);
    if (endsProgram(value)) into.finish(terminator("unreachable"), new Block());
    if (value.kind === "call") return;
    if (value.kind !== "sequence" || value.after.length > 0) return lowerAction(into, action);
    for (const each of value.before) lowerAction(into, each);
    if (value.value.kind === "call") lowerCall(into, value.value, skip);
    else lowerExpression(into, value.value);
  }

  private ifStatement(node: Statement & { kind: "if" }): void {
    const { into } = this;
    const [then, otherwise, end] = [
      new Block(isSeldomRun(node.then) ? Heat.cold : Heat.plain),
      new Block(),
      new Block(),
    ];
    const test = this.step(node.site, () => lowerExpression(into, node.condition), then);
    into.finish(branch(test, then, node.otherwise.length > 0 ? otherwise : end), then);
    this.body(node.then);
    into.finish(jump(end), otherwise);
    this.body(node.otherwise);
    this.continueIn(end);
  }

  /** A SUB or FUNCTION can return only from its own GOSUBs. */
  private returnFloor(): Value {
    if (this.into.procedure === this.into.state.program.main) return int(0);
    return (this.returnMark ??= new Builder(this.exit, []).call("markReturns", []));
  }

  /** A RETURN with no GOSUB under way is an error, after which RESUME NEXT goes to the next statement. */
  private returnStatement({ site, label }: Statement & { kind: "return" }): void {
    const { into } = this;
    const [popping, next] = [new Block(), new Block()];
    into.site = site;
    into.finish(terminator(label ? "gosub_return_to" : "gosub_return", [popping]), popping);
    const point = this.step(site, () => into.callRuntime("popReturn", [this.returnFloor()]), next);
    into.store(this.returnPoint.slot.address, point, this.returnPoint.access);
    into.finish(jump(label ? this.blockAt(label) : this.dispatch), next);
  }

  private statement(node: Statement): void {
    const { into } = this;
    switch (node.kind) {
      case "step":
        return this.step(node.site, () => node.actions.forEach((action) => this.action(action)));
      case "if":
        return this.ifStatement(node);
      case "label":
        return void this.continueIn(this.blockAt(node.label));
      case "goto":
        return into.finish(jump(this.blockAt(node.label)), new Block());
      case "leave":
        return into.finish(jump(this.exit), new Block());
      case "switch": {
        const next = new Block();
        const targets = [...node.labels.map((label) => this.blockAt(label)), next];
        return into.finish(terminator("switch", targets, lowerExpression(into, node.selector)), next);
      }
      case "gosub": {
        const next = new Block();
        into.site = node.site;
        this.returnFloor();
        return into.finish(terminator("gosub", [this.blockAt(node.label), next]), next);
      }
      case "return":
        return this.returnStatement(node);
      case "for":
        throw new Error("FOR loops must be expanded before lowering");
    }
  }
}
