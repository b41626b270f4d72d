// The compiler, off the editor's thread.

import { compileOn } from "../src/api/compile.ts";
import type { CompileResult } from "../src/api/types.ts";
import { diagnose } from "../src/compile.ts";
import { filesInMemory } from "../src/source/files.ts";
import { filesOf, type Project } from "./project.ts";

/** `asyncify` is `run` for a browser that has no JSPI. */
export type Purpose = "check" | "run" | "asyncify" | "page";
export type Question = { id: number; purpose: Purpose; project: Project };
export type Answer = { id: number; result?: CompileResult; failure?: string };

/** The id of the first answer, which has no question. */
const READY = 0;

async function work({ purpose, project }: Question): Promise<CompileResult> {
  const files = filesInMemory(filesOf(project));
  if (purpose === "check") return { diagnostics: diagnose(project.entry, { files }) };
  const result = await compileOn({ files }, project.entry, { target: purpose === "page" ? "page" : "browser" });
  if (purpose !== "asyncify" || !result.module) return result;
  return { ...result, module: (await import("../src/codegen/asyncify.ts")).asyncify(result.module) };
}

const answer = (message: Answer): void => postMessage(message);

onmessage = ({ data }: MessageEvent<Question>) =>
  work(data).then(
    (result) => answer({ id: data.id, result }),
    (error: Error) => answer({ id: data.id, failure: error.message }),
  );
// Questions that came while Binaryen was loading would have been lost.
answer({ id: READY });
