// The worker that runs a program, so that the page itself never waits.

import { asyncify } from "../../page/asyncify/index.ts";
import { type Devices, hostVariables, localTimeZone } from "../../host/devices.ts";
import { exitCodeAfter, instantiate, type ProgramExports, reportFailure } from "../../host/execute.ts";
import { JavaScriptLibraries } from "../../host/javascript.ts";
import { MemoryFileSystem } from "../../host/memory-files.ts";
import type { Platform, Streams } from "../../host/wasi/platform.ts";
import { CANNOT_START, CRASHED } from "../failures.ts";
import type { Job, Post, ToWorker } from "../messages.ts";
import { part } from "../part.ts";
import { WorkerConsole } from "./console.ts";
import { Desktop } from "./desktop.ts";
import { Dialogs } from "./dialogs.ts";
import { homeVariables } from "./home.ts";
import { notesDevice } from "./notes.ts";
import { remoteMachine } from "./remote.ts";
import { type Suspender, suspenderFor } from "./suspending.ts";
import { takeDrop, withUserFolder } from "./user-files.ts";
import { WorkerClock } from "./waiting.ts";
import { WorkerWindow } from "./window.ts";

/** The program's own folder. Saved files are stored under their whole paths, so this must not change. */
const PROGRAM_FOLDER = "/program";
/** Milliseconds between saves. A file is saved whole, so saving at every write would be slow. */
const TIME_BETWEEN_SAVES = 250;

const post: Post = (message, transfer) => postMessage(message, { transfer });

type DebuggerPart = typeof import("../parts/debugger.ts");

class Run {
  private readonly clock = new WorkerClock((milliseconds) => this.beforeWaiting(milliseconds));
  private readonly console = new WorkerConsole(post, this.clock);
  private readonly window = new WorkerWindow(post, this.clock, () => this.whileWorking());
  private readonly openGl = part<typeof import("../parts/opengl.ts")>("opengl");
  private readonly gpu = part<typeof import("../parts/gpu.ts")>("gpu")?.gpuDevice(post, this.clock, !!this.openGl);
  private readonly desktop: Desktop;
  private readonly files: MemoryFileSystem;
  private readonly dialogs: Dialogs;
  private readonly debugging?: InstanceType<DebuggerPart["WorkerDebugging"]>;
  private savedAt = -Infinity;
  private hasScreen = false;

  constructor(private readonly job: Job) {
    this.desktop = new Desktop(post, job.facts);
    this.files = new MemoryFileSystem([[PROGRAM_FOLDER, "folder"], ...job.files], () => this.save(TIME_BETWEEN_SAVES));
    this.dialogs = new Dialogs(post, job.machine ? undefined : this.files);
    const debuggerPart = job.isDebugged && part<DebuggerPart>("debugger");
    if (debuggerPart) this.debugging = new debuggerPart.WorkerDebugging(post, () => this.beforeWaiting(Infinity));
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
    if (message.kind === "dialog") this.dialogs.answer?.(message.answer);
    if (message.kind === "drop") takeDrop(message.files, this.files, this.desktop.facts);
    if (message.kind === "pictureShown") this.gpu?.pictureShown();
    if (message.kind === "debugger") this.debugging?.receive(message.text);
    if (message.kind !== "input") return;
    const { event } = message;
    if (this.hasScreen && !this.console.wantsLine) this.window.receive(event);
    else if (event.kind === "key" && event.down) this.console.press(event.key);
  }

  private ownMachine(): Pick<Platform, "environment" | "grants" | "files" | "devices"> {
    const environment = hostVariables({ WORKING_FOLDER: PROGRAM_FOLDER, PROGRAM_FOLDER, ...localTimeZone() });
    const savedPaths = [...this.job.files].map(([path]) => path);
    if (this.job.isPublished) environment.push(...homeVariables(savedPaths, PROGRAM_FOLDER));
    const network = this.job.allowNet && part<typeof import("../parts/network.ts")>("network");
    const shell = part<typeof import("../parts/shell.ts")>("shell");
    const devices = {
      ...(shell && { FILE_COMMANDS: shell.shellDevice() }),
      ...(network && { NETWORK: network.networkDevice() }),
      ...(this.job.isPublished && { NOTES: notesDevice(PROGRAM_FOLDER) }),
    };
    return { environment, grants: [{ name: "/", realPath: "/" }], files: this.files, devices };
  }

  private platform(): Platform {
    const { args, machine: url } = this.job;
    const machine = url ? withUserFolder(remoteMachine(url), this.files) : this.ownMachine();
    const devices: Devices = {
      ...machine.devices,
      ...(this.gpu && { GPU: this.gpu }),
      ...(this.gpu && this.openGl && { OPENGL: this.openGl.openGlDevice(this.gpu) }),
      DESKTOP: this.desktop,
      DIALOGS: this.dialogs.device,
      SOUND: { write: (bytes) => post({ kind: "sound", command: bytes.slice() }) },
    };
    const platform = { ...machine, args, devices, streams: this.console, clock: this.clock, window: this.window };
    return this.debugging?.adapt(platform, this.clock) ?? platform;
  }

  private async load(platform: Platform): Promise<{ program: ProgramExports; suspender: Suspender }> {
    const binary = this.job.asyncify ? asyncify(this.job.module) : this.job.module;
    const module = await WebAssembly.compile(binary as BufferSource);
    const suspender = suspenderFor(module);
    if (this.job.allowJs) platform.javascript = await JavaScriptLibraries.load(module);
    const program = instantiate(module, platform, (calls) => ({
      ...calls,
      poll_oneoff: suspender.adapt(this.clock.waitingIn(calls.poll_oneoff)),
    }));
    return { program, suspender };
  }

  /** Where the host's report of a failure goes. A player is told `summary` instead. */
  private failureStreams(summary: string, usual: Streams = this.console): Streams {
    if (!this.job.isPublished) return usual;
    const write = (descriptor: number, report: Uint8Array): void => {
      console.error(new TextDecoder().decode(report));
      this.console.write(descriptor, new TextEncoder().encode(`${summary}\n`));
    };
    return Object.assign(Object.create(this.console), { write });
  }

  private async execute(): Promise<number> {
    try {
      const platform = this.platform();
      const { program, suspender } = await this.load(platform);
      this.hasScreen = program.screenFrame !== undefined;
      post({ kind: "started", hasScreen: this.hasScreen });
      return await suspender.start(program).then(
        () => 0,
        (error: unknown) =>
          exitCodeAfter(program, { ...platform, streams: this.failureStreams(CRASHED, platform.streams) }, error),
      );
    } catch (error) {
      const streams = this.failureStreams(CANNOT_START);
      return reportFailure({ args: this.job.args, streams }, "the program cannot start", error);
    }
  }

  async finish(): Promise<void> {
    const status = await this.execute();
    await this.debugging?.afterExit(status);
    this.console.flush();
    this.save(0);
    try {
      this.window.send(0);
      this.gpu?.finish();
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
