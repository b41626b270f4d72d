// Builds the modules that Run runs, and keeps the last one.

import type { EncodedWatch, WatchQuery } from "../../src/debug/protocol.ts";
import type { Progress } from "../../src/source/progress.ts";
import { prebuiltExample } from "../examples/examples.ts";
import { isSource, type Project } from "../projects/project.ts";
import { Compiler } from "./client.ts";
import type { Build, BuildOptions } from "./worker.ts";

/** In milliseconds. A younger build will probably end sooner than a new worker could start. */
const AGE_WORTH_CANCELLING = 1500;
/** In milliseconds, after the last edit. */
const PAUSE_BEFORE_BUILDING_AHEAD = 400;
/** In bytes. A larger project builds too slowly to be built on the chance that it will be run. */
const MOST_BUILT_AHEAD = { source: 20_000, all: 500_000 };
const WARM_UP_SOURCE = 'SCREEN 13: FOR i = 1 TO 9: CIRCLE (i, i), SIN(i): PRINT "a"; i: NEXT';

const buildAlike = (a: Project, b: Project): boolean =>
  a.files === b.files && a.entry === b.entry && a.optimize === b.optimize;

function isSmall({ files }: Project): boolean {
  const sizeOf = (paths: string[]): number => paths.reduce((sum, path) => sum + files.get(path)!.bytes.length, 0);
  const paths = [...files.keys()];
  return sizeOf(paths) <= MOST_BUILT_AHEAD.all && sizeOf(paths.filter(isSource)) <= MOST_BUILT_AHEAD.source;
}

export class Builder {
  isLoaded = false;
  private readonly compiler = new Compiler();
  private last?: { project: Project; debugs: boolean; build: Promise<Build> };
  private warmingUp?: Promise<unknown>;
  /** When the build in hand began, not counting the wait for the compiler to load. */
  private busySince?: number;
  private aheadTimer?: number;

  constructor(onProgress: Progress) {
    this.compiler.onProgress = (...progress) => this.busySince !== undefined && onProgress(...progress);
  }

  /** Loads the compiler and runs it once, so that the user's first build is as quick as later ones. */
  warmUp(): Promise<unknown> {
    const files = new Map([["warm-up.bas", { bytes: new TextEncoder().encode(WARM_UP_SOURCE) }]]);
    // If this fails, so will the build that follows it, and that is reported.
    return (this.warmingUp ??= this.ask({ entry: "warm-up.bas", files }, { optimize: false }).catch(() => {}));
  }

  build(project: Project, debugs: boolean): Promise<Build> {
    clearTimeout(this.aheadTimer);
    if (this.last?.debugs === debugs && buildAlike(this.last.project, project)) return this.last.build;
    this.cancel();
    const program = !debugs && prebuiltExample(project);
    const build = program ? Promise.resolve({ diagnostics: [], program }) : this.compile(project, debugs);
    this.last = { project, debugs, build };
    return build;
  }

  /** Builds a small project when the typing pauses, so that Run finds it ready. Any failure is left for Run to meet. */
  buildAhead(project: Project, debugs: boolean): void {
    clearTimeout(this.aheadTimer);
    const build = (): void => void this.build(project, debugs).catch(() => {});
    if (isSmall(project)) this.aheadTimer = window.setTimeout(build, PAUSE_BEFORE_BUILDING_AHEAD);
  }

  /** For the last build, which was a debug build. Rejects with a message for the user. */
  async checkWatch(query: WatchQuery): Promise<EncodedWatch> {
    const answer = await this.compiler.ask(this.last!.project, "watch", query);
    if ("mistake" in answer) throw new Error(answer.mistake);
    return answer.watch;
  }

  /** Ends a long build, which would otherwise hold up the next. */
  cancel(): void {
    if (this.busySince === undefined || performance.now() - this.busySince < AGE_WORTH_CANCELLING) return;
    this.compiler.close();
    this.busySince = this.warmingUp = this.last = undefined;
  }

  private async ask(project: Pick<Project, "entry" | "files">, options: BuildOptions): Promise<Build> {
    const build = await this.compiler.ask(project, "build", options);
    this.isLoaded = true;
    return build;
  }

  private async compile(project: Project, debugs: boolean): Promise<Build> {
    const isLatest = (): boolean => this.last?.project === project && this.last.debugs === debugs;
    await this.warmUp();
    this.busySince = performance.now();
    try {
      return await this.ask(project, { optimize: project.optimize, debugger: debugs });
    } catch (error) {
      if (isLatest()) this.busySince = this.last = undefined;
      throw error;
    } finally {
      if (isLatest()) this.busySince = undefined;
    }
  }
}
