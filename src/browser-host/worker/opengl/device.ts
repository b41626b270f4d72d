// The OPENGL device: it carries out the calls that wasm-runtime/opengl/calls.ts has queued. docs/opengl.md describes
// the bytes.

import { CALLABLE_FUNCTIONS } from "../../../opengl/functions.ts";
import type { Device } from "../../../host/devices.ts";
import { bytesToText, textToBytes } from "../../../host/wasi/guest-memory.ts";
import { bindCall } from "./calls.ts";
import { Context, type Screen } from "./context.ts";
import { BasicError } from "./errors.ts";
import { operationsOn } from "./operations/index.ts";
import type { Operation } from "./operations/operation.ts";

/** A reply is a result as an f64, then an error's number and the length of a text as i32s, and then that text. */
const REPLY_HEADER = 16;

interface Callee {
  run: Operation;
  argumentCount: number;
}

/** Spreading a list is slow, and vertices come by the hundred thousand, so the usual counts are written out. */
function invoke({ run, argumentCount }: Callee, values: Float64Array, at: number): ReturnType<Operation> {
  switch (argumentCount) {
    case 0:
      return run();
    case 1:
      return run(values[at]);
    case 2:
      return run(values[at], values[at + 1]);
    case 3:
      return run(values[at], values[at + 1], values[at + 2]);
    case 4:
      return run(values[at], values[at + 1], values[at + 2], values[at + 3]);
    default:
      return run(...values.subarray(at, at + argumentCount));
  }
}

export class OpenGlDevice implements Device {
  private readonly context: Context;
  private readonly operations: ReturnType<typeof operationsOn>;
  /** By the address of the name, which is a constant of the module. */
  private readonly callees = new Map<number, Callee>();
  /** What the last call of the last write gave. */
  private outcome: ReturnType<Operation> | BasicError = undefined;

  constructor(screen: Screen) {
    this.context = new Context(screen);
    this.operations = operationsOn(this.context);
  }

  private calleeNamed(name: string): Callee {
    const { context } = this;
    if (name === "startFrame")
      return { run: (width, height, isOnly) => context.startFrame(width, height, isOnly !== 0), argumentCount: 3 };
    if (name === "endFrame") return { run: () => context.endFrame(), argumentCount: 0 };
    const signature = CALLABLE_FUNCTIONS.get(name);
    if (!signature) throw new BasicError("unavailable", `this page's OpenGL has no ${name}`);
    return { run: bindCall(context, this.operations, signature), argumentCount: signature.parameters.length };
  }

  private calleeAt(address: number, length: number): Callee {
    let callee = this.callees.get(address);
    if (!callee) {
      callee = this.calleeNamed(bytesToText(new Uint8Array(this.context.memory.buffer, address, length)));
      this.callees.set(address, callee);
    }
    return callee;
  }

  private runCalls({ buffer, byteOffset, length }: Uint8Array): ReturnType<Operation> {
    const values = new Float64Array(buffer, byteOffset, length >> 3);
    const words = new Uint32Array(buffer, byteOffset, length >> 2);
    let result: ReturnType<Operation> = undefined;
    for (let at = 0; at < values.length;) {
      const callee = this.calleeAt(words[2 * at], words[2 * at + 1]);
      try {
        result = invoke(callee, values, at + 1);
      } catch (error) {
        result = this.context.note(error);
      }
      at += 1 + callee.argumentCount;
    }
    return result;
  }

  /** `source` lies in the module's memory, which is how the pointers among the arguments are followed. */
  write(source: Uint8Array): void {
    this.context.memory.buffer = source.buffer;
    try {
      this.outcome = this.runCalls(source);
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      this.outcome = error;
    }
  }

  read(target: Uint8Array): number {
    const { outcome } = this;
    const failure = outcome instanceof BasicError ? outcome : undefined;
    const text = (failure?.message ?? (typeof outcome === "string" ? outcome : "")).slice(
      0,
      target.length - REPLY_HEADER,
    );
    const reply = new DataView(target.buffer, target.byteOffset);
    reply.setFloat64(0, typeof outcome === "number" ? outcome : 0, true);
    reply.setInt32(8, failure?.code ?? 0, true);
    reply.setInt32(12, text.length, true);
    if (text) target.set(textToBytes(text), REPLY_HEADER);
    return target.length;
  }
}
