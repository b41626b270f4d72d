// Rewrites one function so that it can unwind at each call that may suspend, and later rewind to that call.
//
//   if (suspended) pop `resume` and the live locals from the saved stack
//   block $unwind
//     block $second, block $first          one label for each stop in a sequence
//       if (resume) branch to the label of the stop that holds call number `resume`
//       ...
//     end $first                           operands wait in locals while a label ends
//       resume = 0; call; if (suspended) leave $unwind with the call's number
//       ...
//     end $second
//       loop ... end                       whose own sequence is rewritten in the same way
//     return
//   end
//   push the call's number and the live locals
//
// Each stop adds a fixed amount of code, besides moving its operands, so the result is linear in the function's size.

import { encodeNumber } from "../../codegen/binary/sections.ts";
import { BLOCK, BR, BR_IF, BR_TABLE, CALL, DROP, ELSE, END, F32, F64, GLOBAL_GET, GLOBAL_SET } from "./instructions.ts";
import { I32, I32_ADD, I32_CONST, I32_LE_U, I32_SUB, I64, IF, LOCAL_GET, LOCAL_SET, LOOP } from "./instructions.ts";
import { Reader, RETURN, V128, VOID } from "./instructions.ts";
import { type ModuleFacts, type Plan, planFunction, type Signature, type Stop } from "./plan.ts";

/** The opcodes that move a value of each type, and the code for a zero. */
const ACCESS: Record<number, { size: number; load: number[]; store: number[]; zero: number[] }> = {
  [I32]: { size: 4, load: [0x28], store: [0x36], zero: [0x41, 0] },
  [I64]: { size: 8, load: [0x29], store: [0x37], zero: [0x42, 0] },
  [F32]: { size: 4, load: [0x2a], store: [0x38], zero: [0x43, ...Array(4).fill(0)] },
  [F64]: { size: 8, load: [0x2b], store: [0x39], zero: [0x44, ...Array(8).fill(0)] },
  [V128]: { size: 16, load: [0xfd, 0x00], store: [0xfd, 0x0b], zero: [0xfd, 0x0c, ...Array(16).fill(0)] },
};
const UNALIGNED = 0;
/** Labels are known by their level. The function's own is 0. */
const UNWIND_LEVEL = 1;

/** The indices of the two globals that the rewrite adds. */
export interface Globals {
  /** Not 0 while the stack unwinds or rewinds. */
  suspended: number;
  /** The first free address of the saved stack. */
  top: number;
}

/** An open block, loop or `if` of the original code, or the function itself. */
interface Frame {
  level: number;
  /** How many operands the frames around it hold in locals. */
  heldOutside: number;
  /** The stops of its sequence that are still to come, with the next one last. */
  stops: Stop[];
}

const instruction = (opcode: number, operand: number): number[] => [opcode, ...encodeNumber(operand)];

class Rewriter {
  private readonly out: number[] = [];
  private readonly frames: Frame[] = [];
  /** The level that the next label will have. */
  private level = UNWIND_LEVEL + 1;
  /** The stops that the next dispatch must branch to, with the first one last. */
  private undispatched: { stop: Stop; level: number }[] = [];
  /** Locals for operands, by their height on the stack and their type. */
  private readonly operandLocals = new Map<number, number>();
  private readonly saved: Set<number>;
  private readonly resume: number;
  private readonly condition: number;

  constructor(
    private readonly code: Reader,
    private readonly localTypes: number[],
    private readonly plan: Plan,
    private readonly globals: Globals,
  ) {
    this.resume = localTypes.push(I32) - 1;
    this.condition = localTypes.push(I32) - 1;
    this.saved = new Set([this.resume, ...plan.liveLocals]);
  }

  private emit(opcode: number, operand: number): void {
    this.out.push(opcode, ...encodeNumber(operand));
  }

  private branch(opcode: number, level: number): void {
    this.emit(opcode, this.level - 1 - level);
  }

  private emitIsUpTo(call: number): void {
    this.emit(LOCAL_GET, this.resume);
    this.emit(I32_CONST, call);
    this.out.push(I32_LE_U);
  }

  private dispatch(): void {
    this.emit(LOCAL_GET, this.resume);
    this.out.push(IF, VOID);
    this.level++;
    for (let next; (next = this.undispatched.pop());) {
      const { stop, level } = next;
      if (stop.opcode === IF) {
        this.emitIsUpTo(stop.lastCallOfThen!);
        this.emit(LOCAL_SET, this.condition);
      }
      const isLast = this.undispatched.length === 0;
      if (!isLast) this.emitIsUpTo(stop.lastCall);
      this.branch(isLast ? BR : BR_IF, level);
    }
    this.out.push(END);
    this.level--;
  }

  private startSequence(frame: Frame): void {
    const start = this.code.at;
    frame.stops = (this.plan.sequences.get(start) ?? []).reverse();
    const first = frame.stops.at(-1);
    if (!first) return;
    // A jump table lies inside one block for each of its cases. If each of those blocks tested `resume`, a jump would
    // take linear time, so a sequence that starts with a block leaves its dispatch to that block.
    const isDeferred = first.offset === start && first.opcode === BLOCK;
    if (isDeferred) frame.stops.pop();
    for (const stop of frame.stops) {
      this.out.push(BLOCK, VOID);
      this.undispatched.push({ stop, level: this.level++ });
    }
    if (!isDeferred) this.dispatch();
  }

  private operandLocal(height: number, type: number): number {
    const key = 256 * height + type;
    if (!this.operandLocals.has(key)) this.operandLocals.set(key, this.localTypes.push(type) - 1);
    return this.operandLocals.get(key)!;
  }

  /** A branch cannot bring operands to the stop's label, so they pass it in locals. */
  private endLabelOf({ opcode, held, taken }: Stop, { heldOutside }: Frame): void {
    const locals = [...held, ...taken].map((type, index) => this.operandLocal(heldOutside + index, type));
    // A call's arguments are not saved, since a callee that is rewound has saved what it needs of them.
    for (const local of locals.slice(0, held.length)) this.saved.add(local);
    if (opcode === IF) locals.push(this.condition);
    for (let index = locals.length - 1; index >= 0; index--) this.emit(LOCAL_SET, locals[index]);
    this.out.push(END);
    this.level--;
    for (const local of locals) this.emit(LOCAL_GET, local);
  }

  private emitSuspendingCall(callee: number, { lastCall }: Stop): void {
    this.emit(I32_CONST, 0);
    this.emit(LOCAL_SET, this.resume);
    this.emit(CALL, callee);
    this.emit(I32_CONST, lastCall);
    this.emit(GLOBAL_GET, this.globals.suspended);
    this.branch(BR_IF, UNWIND_LEVEL);
    this.out.push(DROP);
  }

  private levelOf(depth: number): number {
    return this.frames[this.frames.length - 1 - depth].level;
  }

  private open(level: number, heldOutside: number): void {
    const frame = { level, heldOutside, stops: [] };
    this.frames.push(frame);
    this.startSequence(frame);
  }

  /** Copies the next instruction. A branch's depth is worked out anew, since the rewrite adds labels between. */
  private step(): void {
    const { code, out } = this;
    code.next();
    const { opcode, operand, start } = code;
    const frame = this.frames[this.frames.length - 1];
    const stop = frame.stops.at(-1)?.offset === start ? frame.stops.pop() : undefined;
    if (stop) this.endLabelOf(stop, frame);
    if (stop && opcode === CALL) return this.emitSuspendingCall(operand, stop);
    if (opcode === BR || opcode === BR_IF) return this.branch(opcode, this.levelOf(operand));
    if (opcode === BR_TABLE) {
      this.emit(BR_TABLE, code.depths.length - 1);
      for (const depth of code.depths) out.push(...encodeNumber(this.level - 1 - this.levelOf(depth)));
      return;
    }
    if (code.isDone) return void out.push(RETURN);
    for (let at = start; at < code.at; at++) out.push(code.bytes[at]);
    if (opcode === BLOCK || opcode === LOOP || opcode === IF)
      this.open(this.level++, frame.heldOutside + (stop?.held.length ?? 0));
    else if (opcode === ELSE) this.startSequence(frame);
    else if (opcode === END) this.level = this.frames.pop()!.level;
  }

  /** The code that pops the function's frame from the saved stack, and the code that pushes it. */
  private frameMoves(): { pop: number[]; push: number[] } {
    const top = instruction(GLOBAL_GET, this.globals.top);
    const [loads, stores]: number[][] = [[], []];
    let size = 0;
    for (const local of this.saved) {
      const access = ACCESS[this.localTypes[local]];
      const place = instruction(UNALIGNED, size);
      loads.push(...top, ...access.load, ...place, ...instruction(LOCAL_SET, local));
      stores.push(...top, ...instruction(LOCAL_GET, local), ...access.store, ...place);
      size += access.size;
    }
    const moveTop = (opcode: number): number[] =>
      top.concat(instruction(I32_CONST, size), opcode, instruction(GLOBAL_SET, this.globals.top));
    return { pop: moveTop(I32_SUB).concat(loads), push: stores.concat(moveTop(I32_ADD)) };
  }

  rewrite({ parameters, results }: Signature): number[][] {
    this.open(0, 0);
    while (!this.code.isDone) this.step();
    const { pop, push } = this.frameMoves();
    const locals = this.localTypes.slice(parameters.length);
    return [
      encodeNumber(locals.length),
      locals.flatMap((type) => [1, type]),
      [...instruction(GLOBAL_GET, this.globals.suspended), IF, VOID],
      pop,
      [END, BLOCK, I32],
      this.out,
      [END, ...instruction(LOCAL_SET, this.resume)],
      push,
      [...results.flatMap((type) => ACCESS[type].zero), END],
    ];
  }
}

/** Splits a body from the code section into the types of its locals and its instructions. */
export function readBody(body: Uint8Array): { locals: number[]; code: Uint8Array } {
  const reader = new Reader(body);
  const locals = reader.list(() => Array<number>(reader.number()).fill(reader.number())).flat();
  return { locals, code: body.subarray(reader.at) };
}

/** Returns the new body, in pieces. */
export function rewriteFunction(body: Uint8Array, own: Signature, module: ModuleFacts, globals: Globals): number[][] {
  const { locals, code } = readBody(body);
  const localTypes = own.parameters.concat(locals);
  return new Rewriter(new Reader(code), localTypes, planFunction(code, localTypes, module), globals).rewrite(own);
}
