// Builds the open project and runs it in the output pane, under the debugger if it has breakpoints.

import { Debugger } from "../src/debug/debugger.ts";
import type { Step, Stop } from "../src/debug/protocol.ts";
import { element } from "../src/browser-host/page/dom.ts";
import { PageRun } from "../src/browser-host/page/run.ts";
import { Builder } from "./compiler/builder.ts";
import type { Program } from "./compiler/worker.ts";
import { editor } from "./editor/editor.ts";
import { makeRoomForPad } from "./panels/layout.ts";
import { showBuildProblems, showRunTimeError } from "./panels/problems.ts";
import type { Problem } from "./projects/problems.ts";
import type { Project } from "./projects/project.ts";
import { ownerOf } from "./projects/saves.ts";
import { byId } from "./widgets/dom.ts";
import { complain, messageOf, toast } from "./widgets/toast.ts";
import { workspace } from "./workspace.ts";

type State = "idle" | "building" | "running" | "paused" | "failed";

/** As wasm-runtime/errors/report.ts writes it. */
const RUN_TIME_ERROR = /^(.+):(\d+): error (\d+): (.*)\n$/m;
const MOST_STDERR_KEPT = 4000;
/** In milliseconds. A step that takes longer may be waiting for a key, so the program is then given the keyboard. */
const TIME_FOR_A_STEP = 300;

const screen = byId("screen");

function runTimeErrorIn(stderr: string): Problem | undefined {
  const [, file, line, code, text] = RUN_TIME_ERROR.exec(stderr) ?? [];
  if (!file) return undefined;
  const message = `${text} (run-time error ${code})`;
  return { severity: "error", message, file, line: Number(line), column: 1, notes: [] };
}

const pathsWithBreakpoints = ({ files }: Project): string[] =>
  [...files].flatMap(([path, file]) => (editor.breakpointsIn(file).length > 0 ? path : []));

class Runner {
  state: State = "idle";
  /** Set while a program runs under the debugger. */
  session?: Debugger;
  /** Only a bar shows how far a build is, since a screen reader would read out each change of the status. */
  readonly builder = new Builder((_stage, share = 0) =>
    byId("output").style.setProperty("--progress", `${100 * share}%`),
  );
  private readonly listeners: (() => void)[] = [];
  private current = new AbortController();
  private page?: PageRun;
  private stepTimer?: number;

  mount(): void {
    const optimize = byId("optimize").querySelector("input")!;
    optimize.onchange = () => workspace.arrange({ ...workspace.project, optimize: optimize.checked });
    workspace.watch((project, before) => {
      optimize.checked = project.optimize;
      if (!before) return this.clear("idle", "Ready");
      if (project.files !== before.files) this.takeEdit(project);
    });
  }

  /** The listener is called at each change of state. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
  }

  get isBusy(): boolean {
    return this.state !== "idle" && this.state !== "failed";
  }

  takeKeyboard(): void {
    this.page?.takeKeyboard();
  }

  stop(): void {
    this.current.abort();
    this.builder.cancel();
    if (this.isBusy) this.setState("idle", "Stopped");
  }

  /** With `debugs` and no breakpoints, the program stops at its first statement. */
  async run({ takesKeyboard = true, debugs = false } = {}): Promise<void> {
    this.current.abort();
    const { signal } = (this.current = new AbortController());
    const { project } = workspace;
    const hasBreakpoints = pathsWithBreakpoints(project).length > 0;
    debugs ||= hasBreakpoints;
    this.setState("building", this.builder.isLoaded ? "Compiling…" : "Loading the compiler…");
    const build = await this.builder.build(project, debugs).catch(messageOf);
    if (signal.aborted) return;
    if (typeof build === "string") return this.clear("failed", build);
    showBuildProblems(project, build.diagnostics);
    if (!build.program) return this.clear("failed", "The program has errors");
    if (debugs) this.attachDebugger(build.program, !hasBreakpoints);
    await this.start(project, build.program, signal, takesKeyboard);
  }

  resume(step: Step): void {
    if (this.state !== "paused") return;
    this.session!.resume(step);
    this.setState("running", "Running under the debugger");
    this.stepTimer = window.setTimeout(() => this.takeKeyboard(), step === "continue" ? 0 : TIME_FOR_A_STEP);
  }

  /** Tells the debugger of a file's breakpoints, and the user of one that can never be reached. */
  async sendBreakpoints(path: string): Promise<void> {
    const lines = editor.breakpointsIn(workspace.project.files.get(path)!);
    const placed = await this.session?.setBreakpoints(
      path,
      lines.map((line) => ({ line })),
    );
    const index = placed?.findIndex(({ verified }) => !verified) ?? -1;
    if (index >= 0) toast(`The breakpoint at ${path}:${lines[index]} has no effect. ${placed![index].message}`);
  }

  private takeEdit(project: Project): void {
    if (this.session) {
      this.stop();
      toast("The debugger has stopped, since the program's lines have changed.");
    }
    if (this.state !== "building") this.builder.buildAhead(project, pathsWithBreakpoints(project).length > 0);
  }

  private setState(state: State, words: string): void {
    clearTimeout(this.stepTimer);
    this.state = byId("output").dataset.state = state;
    if (state !== "running" && state !== "paused") this.session = undefined;
    if (!this.isBusy) makeRoomForPad(false);
    Object.assign(byId("status"), { textContent: words, title: words });
    const placeholder = screen.querySelector(".placeholder");
    if (placeholder) placeholder.textContent = state === "idle" ? "Press Run, and the program appears here." : words;
    for (const listener of this.listeners) listener();
  }

  /** The last run's picture goes, or it would be taken for the present program's. */
  private clear(state: State, words: string): void {
    this.stop();
    this.page = undefined;
    screen.replaceChildren(element("p", { className: "placeholder" }));
    this.setState(state, words);
  }

  private attachDebugger({ module }: Program, stopOnEntry: boolean): void {
    const onStop = ({ message }: Stop): void => {
      if (this.session === session) this.setState("paused", message ? `Paused: ${message}` : "Paused");
    };
    const session = new Debugger(module, {
      checkWatch: (query) => this.builder.checkWatch(query),
      stopOnEntry,
      onStop,
    });
    this.session = session;
    for (const path of pathsWithBreakpoints(workspace.project)) this.sendBreakpoints(path).catch(complain);
  }

  private async start(
    project: Project,
    { module, parts }: Program,
    signal: AbortSignal,
    takesKeyboard: boolean,
  ): Promise<void> {
    let stderr = "";
    makeRoomForPad(parts.pad !== undefined && !this.session);
    // On a phone the output is hidden while the editor has the focus.
    if (takesKeyboard) editor.view.contentDOM.blur();
    // A program here never gets JavaScript or the network, since it shares this site's storage with the projects.
    this.page = new PageRun(module, {
      ...{ container: screen, args: [project.entry], parts, signal, debugger: this.session },
      owner: ownerOf(project, workspace.origin),
      formerOwner: project.formerOwner,
      onOutput(stream, text) {
        if (stream === "stderr") stderr = (stderr + text).slice(-MOST_STDERR_KEPT);
      },
    });
    if (takesKeyboard) this.takeKeyboard();
    this.setState("running", this.session ? "Running under the debugger" : "Running");
    const exitCode = await this.page.ended;
    if (signal.aborted) return;
    const error = exitCode === 0 ? undefined : runTimeErrorIn(stderr);
    if (!error) return this.setState("idle", exitCode === 0 ? "Finished" : `Finished with code ${exitCode}`);
    this.setState("failed", `Error at line ${error.line}`);
    showRunTimeError(error);
  }
}

export const runner = new Runner();
