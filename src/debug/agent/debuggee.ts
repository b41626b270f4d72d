// A running debug build, as the agent sees it: its memory, its call stack, and the functions that it exports.
// wasm-runtime/debug/ draws the records that are read here.

import { sizeOf, STORAGE_FOR, type Type, type ValueType, valueTypeOf } from "../../ir/types.ts";
import { bytesToText, textToBytes } from "../../source/encoding.ts";
import type { RawFrame } from "../protocol.ts";
import type { DebugVariable } from "../table.ts";

/** A bigint for an integer or a string's view, a number for a float, and sixteen bytes for a _FLOAT. */
export type Scalar = bigint | number | Uint8Array;
export type Argument = [type: ValueType, value: Scalar];

interface Exports {
  memory: WebAssembly.Memory;
  debugState(): number;
  allocateScratch(size: number): number;
  markReturns(): number;
  dropReturns(mark: number): void;
  flushOutput(): void;
}

const STATE = { frames: 0, depth: 4, stopDepth: 8, breakpoints: 12, statics: 16 };
const FRAME = { statement: 0, variables: 4, label: 8, size: 16 };
const CELL_SIZE = 16;

export const viewOf = (start: number, length: number): bigint => BigInt(start) | (BigInt(length) << 32n);
export const startOf = (view: bigint): number => Number(view & 0xffffffffn);
export const lengthOf = (view: bigint): number => Number(view >> 32n);

export class Debuggee {
  private readonly own: Exports;
  private readonly state: number;
  private readonly globals: WebAssembly.Global[];
  private whole = new Uint8Array();
  private wholeView = new DataView(this.whole.buffer);

  constructor(private readonly exports: WebAssembly.Exports) {
    this.own = exports as unknown as Exports;
    this.state = this.own.debugState();
    this.globals = Object.values(exports).filter((each) => each instanceof WebAssembly.Global);
  }

  get view(): DataView {
    // Growing the memory empties the old views.
    if (this.whole.length === 0) {
      this.whole = new Uint8Array(this.own.memory.buffer);
      this.wholeView = new DataView(this.whole.buffer);
    }
    return this.wholeView;
  }

  bytes(start: number, length: number): Uint8Array {
    if (start + length > this.view.byteLength) throw new Error("This is outside the program's memory.");
    return this.whole.subarray(start, start + length);
  }

  word(address: number): number {
    return this.view.getUint32(address, true);
  }

  textOf(view: bigint, most = Infinity): string {
    return bytesToText(this.bytes(startOf(view), Math.min(lengthOf(view), most)));
  }

  /** Room that lasts until `withoutTrace` returns. */
  allocate(size: number): number {
    return this.own.allocateScratch(size) >>> 0;
  }

  temporaryText(text: string): bigint {
    const start = this.allocate(text.length);
    this.bytes(start, text.length).set(textToBytes(text));
    return viewOf(start, text.length);
  }

  load(type: Type, address: number): Scalar {
    if (type.kind === "fixedString") return viewOf(address, type.length);
    const { view } = this;
    const valueType = valueTypeOf(type);
    if (valueType === "f80") return this.bytes(address, CELL_SIZE).slice();
    if (valueType === "f32") return view.getFloat32(address, true);
    if (valueType === "f64") return view.getFloat64(address, true);
    const wrap = type.kind === "integer" && type.signed ? BigInt.asIntN : BigInt.asUintN;
    // The memory ends with room to spare, so eight bytes can always be read.
    return wrap(8 * sizeOf(type), view.getBigUint64(address, true));
  }

  /** Not for a variable that owns a string. */
  store(type: Type, address: number, value: Scalar): void {
    if (value instanceof Uint8Array) return this.bytes(address, CELL_SIZE).set(value);
    if (typeof value === "number")
      return this.view[sizeOf(type) === 4 ? "setFloat32" : "setFloat64"](address, value, true);
    this.bytes(address, sizeOf(type)).set(new Uint8Array(BigInt64Array.of(value).buffer, 0, sizeOf(type)));
  }

  /** Calls a function of the runtime, or a FUNCTION. src/codegen/link/debug-exports.ts says how. */
  call(kind: "call" | "invoke", name: string, result: ValueType, ...args: Argument[]): Scalar {
    const wrapper = this.exports[`${kind} ${name}`] as ((cells: number) => void) | undefined;
    if (!wrapper) throw new Error(`The program never calls ${name}, so it is not in the build.`);
    const cells = this.allocate(CELL_SIZE * (args.length + 1));
    args.forEach(([type, value], index) => this.store(STORAGE_FOR[type], cells + CELL_SIZE * index, value));
    wrapper(cells);
    return this.load(STORAGE_FOR[result], cells);
  }

  /** Runs work that calls into the module, and then puts back the stacks and temporaries, however it ends. */
  withoutTrace<Result>(work: () => Result): Result {
    const { globals, depth, stopDepth } = this;
    const [values, returns] = [globals.map(({ value }) => value), this.own.markReturns()];
    // As inside a handler, an error is then not trapped. It ends the work, and the program's ON ERROR never hears of it.
    (this.exports["global handling"] as WebAssembly.Global).value = 1;
    (this.exports["global pendingError"] as WebAssembly.Global).value = 0;
    this.stopDepth = 0;
    try {
      return work();
    } finally {
      globals.forEach((global, index) => (global.value = values[index]));
      this.own.dropReturns(returns);
      this.view.setInt32(this.state + STATE.depth, depth, true);
      this.stopDepth = stopDepth;
    }
  }

  flushOutput(): void {
    this.own.flushOutput();
  }

  /** Also the id of the innermost frame. */
  get depth(): number {
    return this.word(this.state + STATE.depth);
  }

  get stopDepth(): number {
    return this.word(this.state + STATE.stopDepth);
  }

  set stopDepth(depth: number) {
    this.view.setInt32(this.state + STATE.stopDepth, depth, true);
  }

  setBreakpoint(stopPoint: number, isSet: boolean): void {
    this.view.setUint8(this.word(this.state + STATE.breakpoints) + stopPoint, Number(isSet));
  }

  /** Its stop point is negative until it has reached a statement. */
  frame(id: number): RawFrame {
    const address = this.addressOfFrame(id);
    const stopPoint = this.view.getInt32(address + FRAME.statement, true);
    return { id, stopPoint, label: this.word(address + FRAME.label) };
  }

  addressOf({ lifetime, slot }: DebugVariable, frame: number): number {
    const list = lifetime === "program" ? this.state + STATE.statics : this.addressOfFrame(frame) + FRAME.variables;
    return this.word(this.word(list) + 4 * slot);
  }

  private addressOfFrame(id: number): number {
    if (!(id >= 1 && id <= this.depth)) throw new Error("That call has ended.");
    return this.word(this.state + STATE.frames) + FRAME.size * (id - 1);
  }
}
