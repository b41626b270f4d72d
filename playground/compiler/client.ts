// The page's side of ./worker.ts.

import { element } from "../../src/browser-host/page/dom.ts";
import type { Progress } from "../../src/source/progress.ts";
import { changesBetween, type Project, type ProjectFiles } from "../projects/project.ts";
import type { Answer, Question, Services } from "./worker.ts";

/** from-disk.js defines it. A page on file:// may load a script, but may not start a worker from one. */
declare const compilerWorker: () => void;

export type AnswerOf<Name extends keyof Services> = Awaited<ReturnType<Services[Name]>>;

const CANNOT_LOAD = "The compiler did not load. Check the connection, and try again.";

let scriptFromDisk: Promise<string> | undefined;

async function loadScriptFromDisk(): Promise<string> {
  await new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error("from-disk.js is missing, so this playground needs a web server."));
    document.head.append(element("script", { src: "from-disk.js", onload, onerror }));
  });
  return URL.createObjectURL(new Blob([`(${compilerWorker})()`], { type: "text/javascript" }));
}

async function startWorker(): Promise<Worker> {
  if (location.protocol === "file:") return new Worker(await (scriptFromDisk ??= loadScriptFromDisk()));
  return new Worker("browser/playground-worker.js", { type: "module" });
}

export class Compiler {
  onProgress?: Progress;
  private worker?: Promise<Worker>;
  /** The worker has these, so each question carries only what has changed. */
  private sent: ProjectFiles = new Map();
  private waiting: { resolve(result: unknown): void; reject(error: Error): void }[] = [];

  ask<Name extends keyof Services>(
    { entry, files }: Pick<Project, "entry" | "files">,
    service: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<AnswerOf<Name>> {
    const question: Question = { service, args, entry, changes: changesBetween(this.sent, files) };
    this.sent = files;
    (this.worker ??= this.start()).then((worker) => worker.postMessage(question)).catch((error) => this.close(error));
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Rejects the questions that are waiting. The next question starts a new worker. */
  close(reason = new Error("The compiler was stopped.")): void {
    this.worker?.then(
      (worker) => worker.terminate(),
      () => {},
    );
    for (const { reject } of this.waiting) reject(reason);
    this.worker = undefined;
    this.sent = new Map();
    this.waiting = [];
  }

  private async start(): Promise<Worker> {
    const { waiting } = this;
    const worker = await startWorker();
    // A worker that has been closed may still have a message on its way.
    worker.onmessage = ({ data }: MessageEvent<Answer>) => waiting === this.waiting && this.receive(data);
    worker.onerror = () => this.close(new Error(CANNOT_LOAD));
    return worker;
  }

  private receive(answer: Answer): void {
    if ("progress" in answer) this.onProgress?.(...answer.progress);
    else if ("result" in answer) this.waiting.shift()!.resolve(answer.result);
    // A worker remembers a script that failed to load, and Binaryen may not survive a failure. So start afresh.
    else this.close(new Error(`The compiler failed: ${answer.failure}`));
  }
}

/** Answers the editor's questions. It is a worker of its own, so that it never waits for a build. */
export const languageService = new Compiler();
