// Runs a built module in an element of a page. The module runs in a worker, and this side carries out what it asks.

import type { DebuggerLink } from "../../debug/protocol.ts";
import { workerScript } from "../../generated/worker.ts";
import type { PadLayout } from "../../page/pad-layout.ts";
import type { Parts } from "../../page/parts.ts";
import { textToUnicode } from "../../source/encoding.ts";
import type { Contents, FileChanges } from "../../host/memory-files.ts";
import { element } from "./dom.ts";
import { CANNOT_SAVE, CANNOT_START, CRASHED } from "../failures.ts";
import { type FromWorker, type ToWorker, USER_FOLDER } from "../messages.ts";
import { runScript, scriptsFor } from "../part.ts";
import { SavedFiles } from "./saved-files.ts";
import { Speaker } from "./speaker.ts";
import { View } from "./view.ts";

export interface PageRunOptions {
  /** The element that shows the program. Its contents are replaced, and it needs a height. */
  container: HTMLElement;
  /** The program's name, then its arguments. */
  args: string[];
  /** The optional parts of the host that the module needs, from `partsFor`. */
  parts?: Parts;
  /** Programs with the same owner share their saved files. With none, files last only for the run. */
  owner?: string;
  /** An earlier `owner` of this program, whose saved files are copied once. */
  formerOwner?: string;
  /** Run the JavaScript libraries that the module carries. */
  allowJs?: boolean;
  /** Let the program fetch web addresses. */
  allowNet?: boolean;
  /** Whoever is looking is a player, so notices for the program's developer go to the browser's console. */
  isPublished?: boolean;
  /** Run as a browser without JSPI does. */
  avoidsJspi?: boolean;
  /** The address of a machine whose files the program uses instead. */
  machine?: string;
  /** The debugger to attach to a debug build. Without one, such a build runs like any other. */
  debugger?: DebuggerLink;
  /** Stops the program and its sound. The picture stays. */
  signal?: AbortSignal;
  onTitle?(title: string): void;
  onOutput?(stream: "stdout" | "stderr", text: string): void;
}

/** What a shell reports for a program that Ctrl-C ended. */
const STOPPED = 130;

export class PageRun {
  /** Resolves to the program's exit code. */
  readonly ended: Promise<number>;
  private readonly view: View;
  private readonly stopping = new AbortController();
  private readonly speaker = new Speaker((message) => this.warnOnce(message));
  private readonly warnings = new Set<string>();
  /** Input that arrived while the program was loading, to be sent once it starts. */
  private early?: ToWorker[] = [];
  private worker?: Worker;
  private saved?: SavedFiles;
  private lastSave?: Promise<void>;
  private end!: (status: number) => void;

  constructor(
    module: Uint8Array,
    private readonly options: PageRunOptions,
  ) {
    const { signal } = this.stopping;
    this.ended = new Promise((resolve) => (this.end = resolve));
    this.view = new View(options.container, options.onTitle, (message) => this.send(message), signal);
    for (const gesture of ["keydown", "pointerdown", "pointerup"])
      this.view.root.addEventListener(gesture, (event) => this.afterGesture(event), { signal });
    options.signal?.addEventListener("abort", () => (this.stop(STOPPED), this.speaker.close()));
    this.view.toolbar.addSwitch("Mute", false, (isMuted) => (this.speaker.muted = isMuted));
    this.start(module).catch((error: unknown) => this.fail(error));
  }

  takeKeyboard(): void {
    this.view.focus();
  }

  offerAgain(runAgain: () => void): void {
    this.view.toolbar.element.prepend(element("button", { onclick: runAgain }, "Run again"));
  }

  private afterGesture({ target }: Event): void {
    this.speaker.unlock();
    // A click on the toolbar is excluded, or its full screen button would toggle full screen off again.
    if (!this.view.toolbar.element.contains(target as Node)) this.view.display.claimMonitor();
  }

  private send(message: ToWorker): void {
    if (this.early) this.early.push(message);
    else this.worker?.postMessage(message);
  }

  private warnOnce(message: string): void {
    if (!this.warnings.has(message)) this.view.showMessage(`warning: ${message}\n`);
    this.warnings.add(message);
  }

  private warnUnsaved(error: unknown): void {
    console.warn(error);
    this.warnOnce(CANNOT_SAVE);
  }

  private fail(error: unknown): void {
    console.error(error);
    this.view.showMessage(`${this.early ? CANNOT_START : CRASHED}\n`);
    this.stop(1);
  }

  private async readSavedFiles(): Promise<Map<string, Contents>> {
    if (this.options.owner === undefined) return new Map();
    const saved = await SavedFiles.open(this.options.owner);
    // If this fails, the next run tries again.
    if (this.options.formerOwner !== undefined) await saved.adopt(this.options.formerOwner).catch(console.warn);
    const files = await saved.read();
    this.saved = saved;
    return files;
  }

  private async start(module: Uint8Array): Promise<void> {
    // Only a program that writes a file needs to hear that there is no storage.
    let storageError: unknown;
    const files = await this.readSavedFiles().catch((error: unknown) => ((storageError = error), new Map()));
    const { parts = {} } = this.options;
    this.speaker.parts = parts;
    await Promise.all(scriptsFor(parts, "page").map(runScript));
    if (this.stopping.signal.aborted) return;
    if (parts.pad) this.view.addPad(parts.pad.settings as PadLayout);
    const url = URL.createObjectURL(
      new Blob([...scriptsFor(parts, "worker"), workerScript], { type: "text/javascript" }),
    );
    this.worker = new Worker(url);
    this.stopping.signal.addEventListener("abort", () => URL.revokeObjectURL(url));
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if (data.kind === "files" && storageError) this.warnUnsaved(storageError);
      void this.receive(data);
    };
    this.worker.onerror = (event) => this.fail(event.message ?? "The worker did not start.");
    const { args, allowJs, allowNet, isPublished, avoidsJspi, machine } = this.options;
    const asyncify = avoidsJspi || !("Suspending" in WebAssembly);
    const isDebugged = this.options.debugger !== undefined;
    this.options.debugger?.connect((text) => this.send({ kind: "debugger", text }));
    this.worker.postMessage({
      kind: "start",
      job: {
        module,
        isDebugged,
        args,
        allowJs,
        allowNet,
        isPublished,
        asyncify,
        machine,
        files,
        facts: this.view.facts,
      },
    } satisfies ToWorker);
  }

  private save(changes: FileChanges): void {
    this.lastSave = this.saved?.write(changes).catch((error: unknown) => this.warnUnsaved(error));
    for (const [path, contents] of changes) {
      if (path.startsWith(`${USER_FOLDER}/`) && contents instanceof Uint8Array)
        this.view.offerDownload(textToUnicode(path.slice(path.lastIndexOf("/") + 1)), contents);
    }
  }

  private async receive(message: FromWorker): Promise<void> {
    const { view } = this;
    switch (message.kind) {
      case "started":
        for (const each of this.early ?? []) this.worker?.postMessage(each);
        this.early = undefined;
        view.loading.remove();
        return view.console.show(!message.hasScreen);
      case "frame":
        return view.display.show(new ImageData(new Uint8ClampedArray(message.pixels), message.width, message.height));
      case "picture":
        view.display.show(message.picture);
        return void requestAnimationFrame(() => this.send({ kind: "pictureShown" }));
      case "stdout":
        view.console.write(message.text);
        return this.options.onOutput?.("stdout", message.text);
      case "stderr":
        view.showMessage(message.text);
        return this.options.onOutput?.("stderr", message.text);
      case "sound":
        return this.speaker.obey(message.command);
      case "files":
        return this.save(message.changes);
      case "dialog":
        return this.send({ kind: "dialog", answer: await view.ask(message.texts) });
      case "request": {
        const text: unknown = await Reflect.apply(view.requests[message.word], undefined, message.args);
        return typeof text === "string" ? this.send({ kind: "reply", text }) : undefined;
      }
      case "debugger":
        return this.options.debugger?.receive(message.text);
      case "ended":
        await this.lastSave;
        return this.stop(message.status);
    }
  }

  /** Ends the run. Sounds that have started are left to finish. */
  private stop(status: number): void {
    if (this.stopping.signal.aborted) return;
    this.stopping.abort();
    this.worker?.terminate();
    this.options.debugger?.disconnect();
    this.view.showEnd(status);
    this.end(status);
  }
}
