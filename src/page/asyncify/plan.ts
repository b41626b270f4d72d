// Reads one function, and finds where it can be suspended and what it then holds.

import { BLOCK, BR, BR_IF, BR_TABLE, CALL, ELSE, END, GLOBAL_GET, IF, LOCAL_GET, LOCAL_SET } from "./instructions.ts";
import { LOCAL_TEE, LOOP, Reader, RETURN, UNREACHABLE, VOID } from "./instructions.ts";
import { type Block, Liveness } from "./liveness.ts";

export interface Signature {
  parameters: number[];
  results: number[];
}

export interface ModuleFacts {
  /** The signature of each function, by its index. */
  signatures: Signature[];
  globalTypes: number[];
  /** The functions that may suspend. */
  suspending: Set<number>;
}

/** A call that may suspend, or a block, loop or `if` that holds one. Such calls are numbered in order, from 1. */
export interface Stop {
  opcode: number;
  offset: number;
  /** The types of the operands that its sequence has on the stack, and which it leaves there. */
  held: number[];
  /** The types of the operands that the stop consumes, which are a call's arguments. */
  taken: number[];
  lastCall: number;
  /** For an `if`: the last call before its `else`. */
  lastCallOfThen?: number;
}

export interface Plan {
  /** The stops directly in each sequence of instructions, by the offset at which the sequence starts. */
  sequences: Map<number, Stop[]>;
  liveLocals: number[];
}

/** An open block, loop or `if`, or the function itself. */
interface Frame extends Stop {
  result: number;
  callsBefore: number;
  sequenceStart: number;
  /** The types of the operands that its sequence has pushed. */
  stack: number[];
  /** Where a branch to it goes, and where an `if` was decided. */
  target: Block;
  test: Block;
}

class Planner {
  private readonly sequences = new Map<number, Stop[]>();
  private readonly liveness = new Liveness();
  private readonly frames: Frame[] = [];
  private block: Block = { predecessors: [] };
  private calls = 0;

  constructor(
    private readonly code: Reader,
    private readonly localTypes: number[],
    private readonly module: ModuleFacts,
  ) {}

  private get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  private continueIn(next: Block): void {
    next.predecessors.push(this.block);
    this.block = next;
  }

  private addStop(stop: Stop): void {
    const { sequenceStart } = this.frame;
    if (!this.sequences.get(sequenceStart)?.push(stop)) this.sequences.set(sequenceStart, [stop]);
  }

  private open(opcode: number, result: number): void {
    const { start: offset, at: sequenceStart } = this.code;
    const [target, test, held] = [{ predecessors: [] }, this.block, this.frame?.stack ?? []];
    const callsBefore = this.calls;
    this.frames.push({
      opcode,
      offset,
      held,
      taken: [],
      lastCall: 0,
      result,
      callsBefore,
      sequenceStart,
      stack: [],
      target,
      test,
    });
    if (opcode !== BLOCK) this.continueIn(opcode === LOOP ? target : { predecessors: [] });
  }

  private startElse(): void {
    const { frame } = this;
    frame.target.predecessors.push(this.block);
    this.block = { predecessors: [frame.test] };
    Object.assign(frame, { lastCallOfThen: this.calls, sequenceStart: this.code.at, stack: [] });
  }

  private close(): void {
    const frame = this.frames.pop()!;
    if (this.frames.length === 0) return;
    if (frame.opcode === IF && frame.lastCallOfThen === undefined) {
      frame.target.predecessors.push(frame.test);
      frame.lastCallOfThen = this.calls;
    }
    if (frame.opcode !== LOOP) this.continueIn(frame.target);
    if (this.calls > frame.callsBefore) this.addStop({ ...frame, held: [...frame.held], lastCall: this.calls });
    if (frame.result !== VOID) this.frame.stack.push(frame.result);
  }

  private call(callee: number): void {
    const { stack } = this.frame;
    const { parameters, results } = this.module.signatures[callee];
    stack.length -= parameters.length;
    if (this.module.suspending.has(callee)) {
      this.addStop({
        opcode: CALL,
        offset: this.code.start,
        held: [...stack],
        taken: parameters,
        lastCall: ++this.calls,
      });
      this.continueIn({ predecessors: [], followsCall: true });
    }
    stack.push(...results);
  }

  private branch(depth: number): void {
    this.frames[this.frames.length - 1 - depth].target.predecessors.push(this.block);
  }

  /** Moves to the `else` or `end` that closes the sequence, since what lies between never runs. */
  private skipDeadCode(): void {
    const { code } = this;
    for (let depth = 0; depth >= 0;) {
      code.next();
      if (code.opcode >= BLOCK && code.opcode <= IF) depth++;
      else if (code.opcode === END || (code.opcode === ELSE && depth === 0)) depth--;
    }
    code.at = code.start;
    this.block = { predecessors: [] };
  }

  private step(): void {
    const { pops, pushes } = this.code.next();
    const { opcode, operand } = this.code;
    const { stack } = this.frame;
    for (let count = 0; count < pops; count++) stack.pop();
    if (pushes !== VOID) return void stack.push(pushes);
    switch (opcode) {
      case LOCAL_GET:
        stack.push(this.localTypes[operand]);
        return this.liveness.noteRead(operand, this.block);
      case LOCAL_SET:
      case LOCAL_TEE:
        return this.liveness.noteWrite(operand, this.block);
      case GLOBAL_GET:
        return void stack.push(this.module.globalTypes[operand]);
      case CALL:
        return this.call(operand);
      case BLOCK:
      case LOOP:
      case IF:
        return this.open(opcode, operand);
      case ELSE:
        return this.startElse();
      case END:
        return this.close();
      case BR_IF:
        this.branch(operand);
        return this.continueIn({ predecessors: [] });
      case BR:
      case BR_TABLE:
        for (const depth of opcode === BR ? [operand] : this.code.depths) this.branch(depth);
        return this.skipDeadCode();
      case RETURN:
      case UNREACHABLE:
        return this.skipDeadCode();
    }
  }

  plan(): Plan {
    this.open(BLOCK, VOID);
    while (!this.code.isDone) this.step();
    const liveLocals = [...this.localTypes.keys()].filter((local) => this.liveness.isLiveAcrossCall(local));
    return { sequences: this.sequences, liveLocals };
  }
}

/** Finds where a function can be suspended, and what it must save there. `localTypes` starts with the parameters. */
export const planFunction = (code: Uint8Array, localTypes: number[], module: ModuleFacts): Plan =>
  new Planner(new Reader(code), localTypes, module).plan();
