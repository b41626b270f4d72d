// The compiler, off the editor's thread. It is bundled with the library, whose code it shares.

import { compile, type CompileOptions } from "../../src/compile.ts";
import type { EncodedWatch, WatchQuery } from "../../src/debug/protocol.ts";
import { watchChecker } from "../../src/debug/watch.ts";
import { type Parts, partsFor } from "../../src/page/parts.ts";
import type { Diagnostic } from "../../src/source/diagnostics.ts";
import type { Progress } from "../../src/source/progress.ts";
import { type FileChange, leafOf } from "../projects/project.ts";
import { LANGUAGE_SERVICES } from "./language.ts";
import { disk } from "./project-disk.ts";
import { findSubstituteFont, offerBinaryen, siteFont } from "./site-files.ts";

export interface Program {
  module: Uint8Array;
  parts: Parts;
}

export interface Build {
  diagnostics: Diagnostic[];
  /** Absent if there were errors. */
  program?: Program;
}

export type BuildOptions = Pick<CompileOptions, "optimize" | "debugger">;

export type Services = typeof SERVICES;

export interface Question {
  service: keyof Services;
  args: unknown[];
  entry: string;
  /** Since the last question. */
  changes: FileChange[];
}

/** Each question gets a result or a failure, in the order of asking. */
export type Answer = { result: unknown } | { failure: string } | { progress: Parameters<Progress> };

/** For the last debug build. */
let checkWatch: ReturnType<typeof watchChecker>;

const answer = (message: Answer): void => postMessage(message);

function compileProject(options: BuildOptions): ReturnType<typeof compile> {
  const onProgress: Progress = (...progress) => answer({ progress });
  return compile(disk.entry, { ...options, files: disk, onProgress, forPage: true, findFont: findSubstituteFont });
}

const SERVICES = {
  ...LANGUAGE_SERVICES,
  font: siteFont,

  async build(options: BuildOptions): Promise<Build> {
    const { diagnostics, module } = await compileProject(options);
    if (options.debugger && module) checkWatch = watchChecker(module);
    return { diagnostics, program: module && { module, parts: await partsFor(module) } };
  },

  /** A mistake in the expression is the user's, and no failure of the compiler. */
  watch(query: WatchQuery): { watch: EncodedWatch } | { mistake: string } {
    try {
      return { watch: checkWatch(query) };
    } catch (error) {
      return { mistake: (error as Error).message };
    }
  },

  async page(): Promise<{ diagnostics: Diagnostic[]; page?: Uint8Array }> {
    const { diagnostics, module, icon, fontFamilies } = await compileProject({ optimize: true });
    const { buildPageBytes } = await import("../../src/page/build.ts");
    return {
      diagnostics,
      page: module && (await buildPageBytes(module, { name: leafOf(disk.entry), icon, fontFamilies })),
    };
  },
};

async function serve(question: Question): Promise<void> {
  try {
    disk.apply(question.changes, question.entry);
    answer({ result: await Reflect.apply(SERVICES[question.service], undefined, question.args) });
  } catch (error) {
    answer({ failure: error instanceof Error ? error.message : String(error) });
  }
}

offerBinaryen();
let queue = Promise.resolve();
onmessage = ({ data }: MessageEvent<Question>) => void (queue = queue.then(() => serve(data)));
