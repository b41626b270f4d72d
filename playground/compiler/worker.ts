// The compiler, off the editor's thread. It is bundled with the library, whose code it shares.

import { compile, diagnose } from "../../src/compile.ts";
import { type Parts, partsFor } from "../../src/page/parts.ts";
import type { Diagnostic } from "../../src/source/diagnostics.ts";
import type { Progress } from "../../src/source/progress.ts";
import { type FileChange, leafOf } from "../projects/project.ts";
import { ProjectDisk } from "./project-disk.ts";
import { findSubstituteFont, offerBinaryen, siteFont } from "./site-files.ts";

export interface Build {
  diagnostics: Diagnostic[];
  /** Absent if there were errors. */
  program?: { module: Uint8Array; parts: Parts };
}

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

const files = new ProjectDisk();
let entry = "";

const answer = (message: Answer): void => postMessage(message);

function compileProject(optimize: boolean): ReturnType<typeof compile> {
  const onProgress: Progress = (...progress) => answer({ progress });
  return compile(entry, { files, optimize, onProgress, forPage: true, findFont: findSubstituteFont });
}

const SERVICES = {
  font: siteFont,

  diagnose: (): Diagnostic[] => diagnose(entry, { files }),

  async build(optimize: boolean): Promise<Build> {
    const { diagnostics, module } = await compileProject(optimize);
    return { diagnostics, program: module && { module, parts: await partsFor(module) } };
  },

  async page(): Promise<{ diagnostics: Diagnostic[]; page?: Uint8Array }> {
    const { diagnostics, module, icon } = await compileProject(true);
    const { buildPageBytes } = await import("../../src/page/build.ts");
    return { diagnostics, page: module && (await buildPageBytes(module, { name: leafOf(entry), icon })) };
  },
};

async function serve(question: Question): Promise<void> {
  try {
    files.apply(question.changes);
    entry = question.entry;
    answer({ result: await Reflect.apply(SERVICES[question.service], undefined, question.args) });
  } catch (error) {
    answer({ failure: error instanceof Error ? error.message : String(error) });
  }
}

offerBinaryen();
let queue = Promise.resolve();
onmessage = ({ data }: MessageEvent<Question>) => void (queue = queue.then(() => serve(data)));
