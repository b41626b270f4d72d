// A window that nobody sees, with a clock that moves only when the program waits or looks for something. A run then
// takes no longer than its computing, and repeats exactly.

import type { ScriptStep } from "./key-script.ts";
import type { Clock } from "./wasi/platform.ts";
import { type Frame, type InputEvent, type ProgramWindow, WindowClosed } from "./window.ts";

export interface HeadlessOptions {
  script: ScriptStep[];
  /** The run ends after this many frames. */
  frames?: number;
}

/** The length of a frame. All times in this file are in milliseconds. */
const FRAME_TIME = 1000 / 60;
/** How far a poll of the time or the keyboard moves the clock, so that a loop which only polls still ends. */
const COST_OF_A_LOOK = 0.1;
/** A loop that polls this many times, and neither waits nor displays, is paced by its work alone. */
const LOOKS_WITHOUT_PACE = 16;
/** How far each `stillWorking` between two polls of such a loop moves the clock, up to a frame in all. */
const COST_OF_WORK = 0.05;
const START_OF_RUN = Date.UTC(2000, 0, 1, 12);
/** For this long after a _DISPLAY, only another _DISPLAY makes a frame. */
const PATIENCE = 2000;
/** A program that works for more real time than this without moving the clock is taken to be drawing for ever. */
const LONGEST_JOB = 5000;
const FRAMES_AFTER_SCRIPT = 600;

export class HeadlessWindow implements ProgramWindow, Clock {
  capture?: () => Frame;
  private time = 0;
  private frames = 0;
  private lastFrame: number;
  private nextTimedFrame = FRAME_TIME;
  private hasSlept = false;
  private unpacedLooks = 0;
  private workSinceLook = 0;
  private nextStep = 0;
  /** When the next event may be sent. It is unknown until the program looks for one. */
  private due?: number;
  private eventJustSent = false;
  /** The virtual time at which the present job began, and the real time then. */
  private job = { time: -1, realStart: 0 };

  constructor(private readonly options: HeadlessOptions) {
    this.lastFrame = options.frames ?? FRAMES_AFTER_SCRIPT;
  }

  open(capture: () => Frame): void {
    this.capture = capture;
  }

  private countFrame(): void {
    if (++this.frames >= this.lastFrame) throw new WindowClosed();
  }

  private advance(milliseconds: number): void {
    const end = this.time + milliseconds;
    while (this.nextTimedFrame <= end) {
      this.time = this.nextTimedFrame;
      this.nextTimedFrame += FRAME_TIME;
      this.countFrame();
    }
    this.time = end;
  }

  private look(): void {
    const work = ++this.unpacedLooks > LOOKS_WITHOUT_PACE ? this.workSinceLook * COST_OF_WORK : 0;
    this.workSinceLook = 0;
    this.advance(Math.min(Math.max(work, COST_OF_A_LOOK), FRAME_TIME));
  }

  now(): number {
    this.look();
    return START_OF_RUN + this.time;
  }

  elapsed(): number {
    return this.time;
  }

  sleep(milliseconds: number): void {
    this.hasSlept = true;
    this.unpacedLooks = 0;
    // The module counts whole nanoseconds, and must see every wait end.
    this.advance(milliseconds + 1e-6);
  }

  frameDisplayed(): void {
    if (!this.hasSlept) this.time += FRAME_TIME;
    this.hasSlept = false;
    this.unpacedLooks = 0;
    this.nextTimedFrame = this.time + PATIENCE;
    this.countFrame();
  }

  stillWorking(): void {
    this.workSinceLook++;
    if (this.options.frames === undefined) return;
    if (this.job.time !== this.time) this.job = { time: this.time, realStart: performance.now() };
    else if (performance.now() - this.job.realStart > LONGEST_JOB) this.countFrame();
  }

  awaitingKey(): void {
    if (this.nextStep === this.options.script.length) throw new WindowClosed();
  }

  /**
   * The script's next event. It waits until the program has polled for a moment, so that flushing the keyboard loses no
   * keys.
   */
  nextEvent(): InputEvent | undefined {
    const { script, frames } = this.options;
    if (this.eventJustSent) return void (this.eventJustSent = false);
    this.look();
    if (this.nextStep === script.length) return undefined;
    this.due ??= this.time + FRAME_TIME / 2;
    if (this.time < this.due) return undefined;
    const step = script[this.nextStep++];
    const pause = typeof step === "number" ? step : 0;
    if (frames === undefined) this.lastFrame = this.frames + FRAMES_AFTER_SCRIPT + pause / FRAME_TIME;
    this.due = typeof step === "number" ? this.time + pause : undefined;
    this.eventJustSent = typeof step !== "number";
    return typeof step === "number" ? undefined : step;
  }
}
