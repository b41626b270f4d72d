// Builds the open project and runs it in the output pane.

import { element } from "../src/host/browser/dom.ts";
import { PageRun } from "../src/host/browser/run.ts";
import { Builder } from "./compiler/builder.ts";
import type { Build } from "./compiler/worker.ts";
import { type Problem, showBuildProblems, showRunTimeError } from "./panels/problems.ts";
import type { Project } from "./projects/project.ts";
import { ownerOf } from "./projects/saves.ts";
import { byId } from "./widgets/dom.ts";
import { messageOf } from "./widgets/toast.ts";
import { workspace } from "./workspace.ts";

type State = "idle" | "building" | "running" | "failed";

/** As wasm-runtime/errors/report.ts writes it. */
const RUN_TIME_ERROR = /^(.+):(\d+): error (\d+): (.*)\n$/m;
const MOST_STDERR_KEPT = 4000;

const screen = byId("screen");

function runTimeErrorIn(stderr: string): Problem | undefined {
  const [, file, line, code, text] = RUN_TIME_ERROR.exec(stderr) ?? [];
  if (!file) return undefined;
  const message = `${text} (run-time error ${code})`;
  return { severity: "error", message, file, line: Number(line), column: 1, notes: [] };
}

function setState(state: State, words: string): void {
  byId("output").dataset.state = state;
  byId("status").textContent = words;
  document.querySelector('[data-command="stop"]')!.ariaDisabled = String(state === "idle" || state === "failed");
  const placeholder = screen.querySelector(".placeholder");
  if (placeholder) placeholder.textContent = state === "idle" ? "Press Run, and the program appears here." : words;
}

class Runner {
  readonly builder = new Builder((stage, share) => {
    const percentage = share === undefined ? "" : ` ${Math.round(100 * share)}%`;
    // Only a tooltip and a bar show it, since a screen reader would read out each change of the status.
    byId("output").style.setProperty("--progress", percentage || "0%");
    byId("status").title = stage + percentage;
  });
  private current = new AbortController();
  private page?: PageRun;

  mount(): void {
    const optimize = byId("optimize").querySelector("input")!;
    optimize.onchange = () => workspace.arrange({ ...workspace.project, optimize: optimize.checked });
    workspace.watch((project, before) => {
      optimize.checked = project.optimize;
      if (!before) this.clear();
    });
  }

  takeKeyboard(): void {
    this.page?.takeKeyboard();
  }

  stop(): void {
    this.current.abort();
    this.builder.cancel();
    if (["building", "running"].includes(byId("output").dataset.state!)) setState("idle", "Stopped");
  }

  async run({ takesKeyboard = true } = {}): Promise<void> {
    this.current.abort();
    const { signal } = (this.current = new AbortController());
    const { project, origin } = workspace;
    setState("building", this.builder.isLoaded ? "Compiling…" : "Loading the compiler…");
    let build: Build;
    try {
      build = await this.builder.build(project);
    } catch (error) {
      return signal.aborted ? undefined : this.fail(messageOf(error));
    }
    if (signal.aborted) return;
    showBuildProblems(project, build.diagnostics);
    if (!build.program) return this.fail("The program has errors");
    await this.start(project, build.program, { owner: ownerOf(project, origin), signal, takesKeyboard });
  }

  private clear(): void {
    this.stop();
    this.page = undefined;
    screen.replaceChildren(element("p", { className: "placeholder" }));
    setState("idle", "Ready");
  }

  /** The last run's picture goes, or it would be taken for this one's. */
  private fail(words: string): void {
    this.clear();
    setState("failed", words);
  }

  private async start(
    { entry, formerOwner }: Project,
    { module, parts }: NonNullable<Build["program"]>,
    { owner, signal, takesKeyboard }: { owner?: string; signal: AbortSignal; takesKeyboard: boolean },
  ): Promise<void> {
    let stderr = "";
    const onOutput = (stream: string, text: string): void => {
      if (stream === "stderr") stderr = (stderr + text).slice(-MOST_STDERR_KEPT);
    };
    // A program here never gets JavaScript or the network, since it shares this site's storage with the projects.
    const page = new PageRun(module, { container: screen, args: [entry], owner, formerOwner, parts, signal, onOutput });
    this.page = page;
    if (takesKeyboard) page.takeKeyboard();
    setState("running", "Running");
    const exitCode = await page.ended;
    if (signal.aborted) return;
    const error = exitCode === 0 ? undefined : runTimeErrorIn(stderr);
    if (error) showRunTimeError(error);
    if (error) setState("failed", `Error at line ${error.line}`);
    else setState("idle", exitCode === 0 ? "Finished" : `Finished with code ${exitCode}`);
  }
}

export const runner = new Runner();
