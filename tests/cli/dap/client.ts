// Drives the built `qbwasm dap` through its protocol, as an editor does.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import { CLI } from "../../support/programs.ts";
import { inProject } from "../../support/projects.ts";

const PATIENCE_MS = 120_000;

class Editor extends DebugClient {
  /** By category. */
  output = { stdout: "", stderr: "", console: "" };

  constructor(adapter, folder, files) {
    super(process.execPath, CLI, "qbwasm");
    Object.assign(this, { folder, files, defaultTimeout: PATIENCE_MS });
    this.connect(adapter.stdout, adapter.stdin);
    this.on("output", ({ body }) => (this.output[body.category] += body.output));
  }

  /** The body of the response. It rejects with the adapter's message. */
  async ask(command, args = {}) {
    return (await this.send(command, args)).body;
  }

  /** Unlike `waitForEvent`, this has a time limit for an adapter that was started by other means. */
  async next(event) {
    return (await once(this, event, { signal: AbortSignal.timeout(PATIENCE_MS) }))[0].body;
  }

  async printed(text, category = "stdout") {
    while (!this.output[category].includes(text)) await this.next("output");
  }

  /** The first file is the program. It waits for `configurationDone`. */
  launchProgram(settings = {}) {
    return this.ask("launch", { program: join(this.folder, Object.keys(this.files)[0]), ...settings });
  }

  /** Each is a line, or a breakpoint of the protocol. */
  async breakAt(file, ...each) {
    const breakpoints = each.map((line) => (typeof line === "number" ? { line } : line));
    return (await this.ask("setBreakpoints", { source: { path: join(this.folder, file) }, breakpoints })).breakpoints;
  }

  /** Sends a request that lets the program run, and gives the next stop, with its innermost frame. */
  async stopAfter(command, args = { threadId: 1 }) {
    const [stop] = await Promise.all([this.next("stopped"), this.ask(command, args)]);
    const { stackFrames } = await this.ask("stackTrace", { threadId: 1, levels: 1 });
    return { ...stop, ...stackFrames[0] };
  }

  async exitCodeAfter(command, args = { threadId: 1 }) {
    const [{ exitCode }] = await Promise.all([this.next("exited"), this.next("terminated"), this.ask(command, args)]);
    return exitCode;
  }

  async frames() {
    return (await this.ask("stackTrace", { threadId: 1 })).stackFrames;
  }

  async stack() {
    return (await this.frames()).map(({ name, source, line }) => `${name} ${source.name}:${line}`);
  }

  async value(expression, frameId = undefined, context = "watch") {
    return this.ask("evaluate", { expression, frameId, context }).then(
      ({ result }) => result,
      ({ message }) => `refused: ${message}`,
    );
  }

  async children({ variablesReference }, page = {}) {
    return (await this.ask("variables", { variablesReference, ...page })).variables;
  }

  /** Each child's value, by its name. */
  async values(parent, page) {
    return Object.fromEntries((await this.children(parent, page)).map(({ name, value }) => [name, value]));
  }

  /** By name. */
  async scopes(frameId) {
    return Object.fromEntries((await this.ask("scopes", { frameId })).scopes.map((scope) => [scope.name, scope]));
  }
}

/** Gives `work` an editor whose adapter has been initialized, in a folder that holds the files. */
export function withEditor(files, work, capabilities = {}) {
  return inProject(files, async (folder) => {
    const adapter = spawn(process.execPath, [CLI, "dap"], { stdio: ["pipe", "pipe", "inherit"] });
    const closed = once(adapter, "close");
    const editor = new Editor(adapter, folder, files);
    try {
      await Promise.all([
        editor.next("initialized"),
        editor.ask("initialize", { adapterID: "qbwasm", ...capabilities }),
      ]);
      await work(editor);
      await editor.ask("disconnect");
    } catch (error) {
      adapter.kill();
      throw error;
    } finally {
      await closed;
    }
  });
}
