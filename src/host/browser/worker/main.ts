// The worker that runs a program, so that the page itself never waits.

import { exitCodeAfter, instantiate, type ProgramExports, reportFailure } from "../../execute.ts";
import { JavaScriptLibraries } from "../../javascript.ts";
import { MemoryFileSystem } from "../../memory-files.ts";
import type { Platform } from "../../wasi/platform.ts";
import type { Job, Post, ToWorker } from "../messages.ts";
import { WorkerConsole } from "./console.ts";
import { Desktop } from "./desktop.ts";
import { type Suspender, suspenderFor } from "./suspending.ts";
import { WorkerClock } from "./waiting.ts";
import { WorkerWindow } from "./window.ts";

/** The program's own folder. Saved files are stored under their whole paths, so this must not change. */
const PROGRAM_FOLDER = "/program";
/** In milliseconds, since a file is saved whole. */
const TIME_BETWEEN_SAVES = 250;

const post: Post = (message, transfer) => postMessage(message, { transfer });

class Run {
  private readonly clock = new WorkerClock((milliseconds) => this.beforeWaiting(milliseconds));
  private readonly console = new WorkerConsole(post, this.clock);
  private readonly window = new WorkerWindow(post, this.clock, () => this.whileWorking());
  private readonly desktop: Desktop;
  private readonly files: MemoryFileSystem;
  private savedAt = -Infinity;
  private hasScreen = false;

  constructor(private readonly job: Job) {
    this.desktop = new Desktop(post, job.facts);
    this.files = new MemoryFileSystem([[PROGRAM_FOLDER, "folder"], ...job.files], () => this.save(TIME_BETWEEN_SAVES));
  }

  private save(gap: number): void {
    if (!this.files.hasChanges || performance.now() - this.savedAt < gap) return;
    post({ kind: "files", changes: this.files.takeChanges() });
    this.savedAt = performance.now();
  }

  private whileWorking(): void {
    this.console.flushIfAllowed();
    this.save(TIME_BETWEEN_SAVES);
  }

  private beforeWaiting(milliseconds: number): void {
    this.window.beforeWaiting(milliseconds);
    this.console.flush();
    this.save(TIME_BETWEEN_SAVES - milliseconds);
  }

  receive(message: ToWorker): void {
    if (message.kind === "facts") Object.assign(this.desktop.facts, message.facts);
    if (message.kind === "reply") this.desktop.answer(message.text);
    if (message.kind !== "input") return;
    const { event } = message;
    if (this.hasScreen && !this.console.wantsLine) this.window.receive(event);
    else if (event.kind === "key" && event.down) this.console.press(event.key);
  }

  private platform(): Platform {
    const settings = {
      WORKING_FOLDER: PROGRAM_FOLDER,
      PROGRAM_FOLDER,
      MINUTES_EAST: -new Date().getTimezoneOffset(),
    };
    return {
      args: this.job.args,
      environment: Object.entries(settings).map(([name, value]) => `QBWASM_HOST_${name}=${value}`),
      grants: [{ name: "/", realPath: "/" }],
      files: this.files,
      streams: this.console,
      clock: this.clock,
      window: this.window,
      devices: { DESKTOP: this.desktop, SOUND: { write: (bytes) => post({ kind: "sound", command: bytes.slice() }) } },
    };
  }

  private async load(platform: Platform): Promise<{ program: ProgramExports; suspender: Suspender }> {
    const module = await WebAssembly.compile(this.job.module as BufferSource);
    const suspender = suspenderFor(module);
    platform.javascript = await JavaScriptLibraries.load(module);
    const program = instantiate(module, platform, (calls) => ({
      ...calls,
      poll_oneoff: suspender.adapt(this.clock.waitingIn(calls.poll_oneoff)),
    }));
    return { program, suspender };
  }

  private async execute(): Promise<number> {
    const platform = this.platform();
    try {
      const { program, suspender } = await this.load(platform);
      this.hasScreen = program.screenFrame !== undefined;
      post({ kind: "started", hasScreen: this.hasScreen });
      return await suspender.start(program).then(
        () => 0,
        (error: unknown) => exitCodeAfter(program, platform, error),
      );
    } catch (error) {
      return reportFailure(platform, "the program cannot start", error);
    }
  }

  async finish(): Promise<void> {
    const status = await this.execute();
    this.console.flush();
    this.save(0);
    try {
      this.window.send(0);
    } finally {
      // A program that crashed may have no picture left to take.
      post({ kind: "ended", status });
    }
  }
}

let run: Run | undefined;
onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === "start") void (run = new Run(data.job)).finish();
  else run?.receive(data);
};
