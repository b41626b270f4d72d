// From the IR to a finished module.

import binaryen from "binaryen";
import type { PackedBlob } from "../embed/packing.ts";
import { runtimeManifest } from "../generated/runtime.ts";
import type { Pipeline } from "../ir/pipeline.ts";
import type { Program } from "../ir/tree/nodes.ts";
import { textToBytes } from "../source/encoding.ts";
import type { Progress } from "../source/progress.ts";
import { appendSegments } from "./layout/blobs.ts";
import { Inliner } from "./link/inlining.ts";
import { addDebugExports } from "./link/debug-exports.ts";
import { attachScripts, importForeign } from "./link/foreign.ts";
import { HeaderLibrary } from "./link/header-library.ts";
import { FEATURES, Linker, type Segment } from "./link/linker.ts";
import { dropUnreachable, optimize } from "./link/optimize.ts";
import { Placement } from "./layout/placement.ts";
import { emitFunction } from "./emit/function.ts";
import { ModuleState } from "./emit/module-state.ts";
import { ANY_THREAD_SECTION, GRAPHICS_SECTION, SMALL_STACK_SECTION } from "./binary/sections.ts";
import { type DebugOptions, emitWithSourceMap, SourceLocations } from "./binary/source-map.ts";
import { needsLargeStack } from "./stack-depth.ts";
import { addStartup } from "./link/startup.ts";
import { WasmLibraries } from "./link/wasm-libraries.ts";

export interface GenerateOptions {
  optimize: boolean;
  /** Also return the module as text. */
  text: boolean;
  blobs: PackedBlob[];
  /** Keep each procedure a function of its own, with its name. */
  keepsNames?: boolean;
  debug?: DebugOptions;
  /** For a debug build: the runtime's functions that the debugger may call. */
  debuggerCalls?: Set<string>;
  onProgress?: Progress;
}

export interface Generated {
  binary: Uint8Array;
  text?: string;
  sourceMap?: string;
}

function textWithBlobs(linker: Linker, blobSegments: Segment[]): string {
  linker.addSegments(blobSegments);
  return linker.module.emitText();
}

/** Throws the engine's reason if it refuses the module. Binaryen's validator is slower, and knows no engine's limits. */
export function requireValid(binary: Uint8Array): void {
  if (WebAssembly.validate(binary as BufferSource)) return;
  let reason = "it gave no reason";
  try {
    new WebAssembly.Module(binary as BufferSource);
  } catch (error) {
    reason = (error as Error).message;
  }
  throw new Error(`this engine refuses the generated module: ${reason}`);
}

/**
 * Emits the program's functions, links the runtime and the libraries, and writes the binary. Static memory is laid out
 * in the order of the first lines here: the runtime's data, C's, the .wasm libraries' and then the program's.
 */
export function generate(program: Program, pipeline: Pipeline, options: GenerateOptions): Generated {
  const headers = new HeaderLibrary(program.foreign, runtimeManifest.staticEnd);
  const libraries = new WasmLibraries(program.foreign, FEATURES, headers.end);
  const linker = new Linker();
  const { module } = linker;
  try {
    importForeign(linker, program.foreign);
    const state = new ModuleState(program, linker, new Placement(program, pipeline.summary, libraries.end));
    const inliner = (state.inliner = options.optimize ? new Inliner() : undefined);
    const locations = (state.locations = options.debug && new SourceLocations(module, program.files));
    let done = 0;
    for (const graph of pipeline.graphs()) {
      if (!graph.procedure.partOf) options.onProgress?.("generating code", done++ / (program.procedures.length + 1));
      pipeline.time("(emit)", () => emitFunction(state, graph));
    }
    const segments = addStartup(state, options.blobs, pipeline.hasTrampolines);
    if (options.debuggerCalls) addDebugExports(state, options.debuggerCalls);
    locations?.spread();
    headers.declareNeeds(linker);
    pipeline.time("(link)", () => linker.linkRuntime(options.optimize));
    if (inliner)
      pipeline.time("(binaryen)", () => optimize(module, inliner, Boolean(options.keepsNames), options.onProgress));
    headers.copyInto(module);
    dropUnreachable(module);
    if (options.optimize) module.runPasses(["memory-packing"]);
    locations?.spread();
    libraries.linkInto(linker);
    attachScripts(linker.module, program.foreign);
    if (program.graphics) linker.module.addCustomSection(GRAPHICS_SECTION, textToBytes(program.graphics));
    if (!needsLargeStack(program, pipeline))
      linker.module.addCustomSection(
        linker.needsEventLoop ? SMALL_STACK_SECTION : ANY_THREAD_SECTION,
        new Uint8Array(),
      );
    binaryen.setDebugInfo(Boolean(options.keepsNames));
    function finish(binary: Uint8Array): Uint8Array {
      const whole = appendSegments(binary, segments);
      requireValid(whole);
      return whole;
    }
    const emitted = options.debug
      ? emitWithSourceMap(linker.module, options.debug, finish)
      : { binary: finish(linker.module.emitBinary()) };
    return { ...emitted, text: options.text ? textWithBlobs(linker, segments) : undefined };
  } finally {
    binaryen.setDebugInfo(false);
    linker.module.dispose();
  }
}
