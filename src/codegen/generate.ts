// From the IR to a finished module.

import binaryen from "binaryen";
import type { PackedBlob } from "../embed/packing.ts";
import { runtimeManifest } from "../generated/runtime.ts";
import { lower, type Tuning } from "../ir/flow/index.ts";
import type { Program } from "../ir/nodes.ts";
import { appendSegments } from "./blobs.ts";
import { Inliner, isInModule } from "./inlining.ts";
import { attachScripts, importForeign } from "./foreign.ts";
import { FEATURES, Linker, type Segment } from "./linker.ts";
import { dropUnreachable, optimize } from "./optimize.ts";
import { Placement } from "./placement.ts";
import { emitProcedure } from "./procedure.ts";
import { addStartup } from "./startup.ts";
import { StaticData } from "./static-data.ts";
import { WasmLibraries } from "./wasm-libraries.ts";

export interface GenerateOptions {
  optimize: boolean;
  /** Also return the module as text. */
  text: boolean;
  blobs: PackedBlob[];
  profile?: boolean;
  tuning?: Tuning;
}

function textWithBlobs(linker: Linker, blobSegments: Segment[]): string {
  linker.defineMemory(linker.module.getMemoryInfo().initial, blobSegments);
  return linker.module.emitText();
}

export function generate(program: Program, options: GenerateOptions): { binary: Uint8Array; text?: string } {
  const graphs = lower(program, options.optimize, options.tuning);
  const libraries = new WasmLibraries(program.foreign, FEATURES, runtimeManifest.staticEnd);
  const placement = new Placement(program, graphs, libraries.end);
  const functionNames = new Map(
    program.procedures.map((each) => [each, `${each.result ? "FUNCTION" : "SUB"}.${each.name}`]),
  );
  functionNames.set(program.main, "main");
  for (const { procedure, parts } of graphs)
    parts.forEach((part, index) => functionNames.set(part.procedure, `${functionNames.get(procedure)}#${index + 1}`));
  const linker = new Linker();
  const { module } = linker;
  try {
    importForeign(linker, program.foreign);
    const inliner = options.optimize ? new Inliner(options.profile ? functionNames.values() : []) : undefined;
    const state = { inliner, program, linker, functionNames, data: new StaticData(placement.end) };
    for (const graph of graphs) emitProcedure(state, placement, graph);
    inliner?.addCopies(module);
    const segments = addStartup(state, placement, options.blobs);
    dropUnreachable(module);
    linker.dropUnusedData((name) => isInModule(module, name));
    if (!module.validate()) throw new Error("the generated module is not valid");
    if (options.optimize) optimize(module, options.profile);
    libraries.linkInto(linker);
    attachScripts(linker.module, program.foreign);
    binaryen.setDebugInfo(Boolean(options.profile));
    const binary = appendSegments(linker.module.emitBinary(), segments);
    return { binary, text: options.text ? textWithBlobs(linker, segments) : undefined };
  } finally {
    binaryen.setDebugInfo(false);
    linker.module.dispose();
  }
}
