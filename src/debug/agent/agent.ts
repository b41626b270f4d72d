// The half of the debugger that runs on the program's thread. It decides where to stop, and reads and writes variables.
// It does no waiting itself: the host must not let the program go on while `isHeld`.

import { parse, stringify } from "devalue";
import { isText } from "../../ir/types.ts";
import { printedText } from "../printed-text.ts";
import type { ArmedBreakpoint, FromAgent, HitCount, RawFrame, Requests, Stop, ToAgent, Watch } from "../protocol.ts";
import { written } from "../table.ts";
import { Debuggee } from "./debuggee.ts";
import { Inspector, type Located, LONGEST_STRING } from "./inspector.ts";
import { Interpreter } from "./interpreter.ts";

const ANY_DEPTH = 2 ** 31 - 1;
/** In seconds, for the FUNCTIONs that a watch calls. */
const LONGEST_WATCH = 5;
/** The last line that a program prints as an error ends it, or that the host prints after a crash. */
const FATAL_ERROR = /: (error(?: \d+)?: (.*))\n$/;
const KEPT_STDERR = 4096;
export const CANNOT_WAIT = "A watch cannot wait, or read the keyboard.";

function isDue({ operator, count }: HitCount, hits: number): boolean {
  return operator === "%" ? hits % count === 0 : operator === "=" ? hits === count : hits >= count;
}

export class Agent {
  /** The program is stopped, or has not yet been told to start. */
  isHeld = true;
  private debuggee!: Debuggee;
  private inspector!: Inspector;
  private breakpoints = new Map<number, ArmedBreakpoint[]>();
  /** By id, so that the counts outlast a change to other breakpoints. */
  private readonly hits = new Map<number, number>();
  /** Those of conditions and log messages, which may be worked out millions of times. */
  private readonly decoded = new Map<string, Watch>();
  private stopsOnError = true;
  private stepReason: Stop["reason"] = "step";
  /** Set while a watch is being worked out. */
  private watching?: { deadline: number; stderr: string };
  private stderr = "";

  /** `beforeStop` lets the host show what it has been holding back. */
  constructor(
    private readonly send: (message: string) => void,
    private readonly beforeStop?: () => void,
  ) {}

  attach(exports: WebAssembly.Exports): void {
    this.debuggee = new Debuggee(exports);
  }

  /** Call it only while the program waits, or is calling the debugger. */
  receive(message: string): void {
    const { id, name, args }: ToAgent = parse(message);
    try {
      this.post({ kind: "answer", id, result: Reflect.apply(this.requests[name], undefined, args) });
    } catch (error) {
      this.post({ kind: "answer", id, failure: (error as Error).message });
    }
  }

  get isWatching(): boolean {
    return this.watching !== undefined;
  }

  /** The program is about to run a statement at which it may have to stop. */
  beforeStatement(): void {
    if (this.watching && performance.now() > this.watching.deadline)
      throw new Error(`This was still running after ${LONGEST_WATCH} seconds.`);
    if (this.watching || this.isHeld) return;
    const { debuggee } = this;
    const { stopPoint } = debuggee.frame(debuggee.depth);
    // The program was told to start during the call that it makes before its first statement.
    if (stopPoint < 0) return;
    const stops = this.breakpoints.get(stopPoint)?.map((breakpoint) => this.reach(breakpoint));
    const hit = stops?.find(Boolean);
    const endsStep = debuggee.depth <= debuggee.stopDepth;
    if (hit && !(endsStep && this.stepReason === "entry")) this.stop(hit);
    else if (endsStep) this.stop({ reason: this.stepReason });
  }

  /** Returns whether the text belongs to a watch, and so is not to be shown. */
  noteStderr(text: string): boolean {
    if (this.watching) this.watching.stderr += text;
    else this.stderr = (this.stderr + text).slice(-KEPT_STDERR);
    return this.isWatching;
  }

  /** An error ends the program without unwinding it, so its frames and variables are all still there to be shown. */
  afterExit(status: number): void {
    const message = FATAL_ERROR.exec(this.stderr)?.[1];
    this.isHeld = false;
    if (status !== 0 && message && this.stopsOnError && this.frames().length > 0)
      this.stop({ reason: "error", message });
  }

  private post(message: FromAgent): void {
    this.send(stringify(message));
  }

  private stop(stop: Stop): void {
    this.isHeld = true;
    this.inspector = new Inspector(this.debuggee);
    if (stop.reason !== "error") this.debuggee.flushOutput();
    this.beforeStop?.();
    this.post({ kind: "stopped", stop });
  }

  private frames(): RawFrame[] {
    const depth = this.debuggee?.depth ?? 0;
    const all = Array.from({ length: depth }, (_, index) => this.debuggee.frame(depth - index));
    return all.filter(({ stopPoint }) => stopPoint >= 0);
  }

  /** Runs work that calls into the module. A BASIC error there ends only the work, with that error's message. */
  private watch<Result>(work: () => Result): Result {
    const watching = (this.watching = { deadline: performance.now() + 1000 * LONGEST_WATCH, stderr: "" });
    try {
      return this.debuggee.withoutTrace(work);
    } catch (error) {
      // With JSPI, the engine refuses a wait before the host hears of it.
      if (error instanceof Error) throw /\bsuspend/i.test(error.message) ? new Error(CANNOT_WAIT) : error;
      throw new Error(FATAL_ERROR.exec(watching.stderr)?.[2] ?? "This would end the program.", { cause: error });
    } finally {
      this.watching = undefined;
    }
  }

  private locate(watch: Watch, frame: number, text = ""): Located {
    const address = new Interpreter(this.debuggee, frame).run(watch);
    return { name: text, expression: text, type: watch.place.type, address };
  }

  private locateHere(encoded: string): Located {
    if (!this.decoded.has(encoded)) this.decoded.set(encoded, parse(encoded));
    return this.locate(this.decoded.get(encoded)!, this.debuggee.depth);
  }

  private logged(encoded: string): string {
    const { debuggee } = this;
    const located = this.locateHere(encoded);
    const { type, address } = located;
    if (!isText(type) && type.kind !== "view") return new Inspector(debuggee).show(located).value;
    return printedText(debuggee.textOf(debuggee.load(type, address) as bigint, LONGEST_STRING.alone));
  }

  /** Says why to stop, if the breakpoint is due. One whose condition fails is always due, so that the user hears of it. */
  private reach({ id, condition, hitCount, log }: ArmedBreakpoint): Stop | undefined {
    const stop: Stop = { reason: "breakpoint", breakpoint: id };
    try {
      if (condition && !this.watch(() => this.debuggee.word(this.locateHere(condition).address))) return undefined;
      this.hits.set(id, (this.hits.get(id) ?? 0) + 1);
      if (hitCount && !isDue(hitCount, this.hits.get(id)!)) return undefined;
      if (!log) return stop;
      const parts = this.watch(() => log.map((part) => (typeof part === "string" ? part : this.logged(part.watch))));
      this.debuggee.flushOutput();
      this.post({ kind: "log", text: `${parts.join("")}\n` });
      return undefined;
    } catch (error) {
      return { ...stop, message: `The breakpoint's expression failed: ${(error as Error).message}` };
    }
  }

  private readonly requests: Requests = {
    setBreakpoints: (breakpoints) => {
      for (const stopPoint of this.breakpoints.keys()) this.debuggee.setBreakpoint(stopPoint, false);
      this.breakpoints = new Map();
      this.decoded.clear();
      for (const each of breakpoints) {
        this.breakpoints.set(each.stopPoint, [...(this.breakpoints.get(each.stopPoint) ?? []), each]);
        this.debuggee.setBreakpoint(each.stopPoint, true);
      }
    },
    setStopsOnError: (stops) => void (this.stopsOnError = stops),
    resume: (step, reason) => {
      const { depth } = this.debuggee;
      this.debuggee.stopDepth = { continue: 0, in: ANY_DEPTH, over: depth, out: depth - 1 }[step];
      [this.isHeld, this.stepReason] = [false, reason];
    },
    pause: () => {
      if (this.isHeld) return;
      if (this.frames().length > 0) this.stop({ reason: "pause" });
      else this.requests.resume("in", "pause");
    },
    stack: ({ start = 0, count }) => {
      const frames = this.frames();
      return { frames: frames.slice(start, count ? start + count : undefined), total: frames.length };
    },
    stopPointOf: (frame) => this.debuggee.frame(frame).stopPoint,
    variables: (frame, variables) =>
      this.watch(() =>
        variables.map((variable) => {
          const name = written(variable);
          const address = this.debuggee.addressOf(variable, frame);
          return this.inspector.show({ name, expression: name, type: variable.type, address });
        }),
      ),
    children: (reference, page) => this.watch(() => this.inspector.children(reference, page)),
    evaluate: (frame, watch, text) =>
      this.watch(() => this.inspector.show(this.locate(parse(watch), frame, text), LONGEST_STRING.alone)),
  };
}
