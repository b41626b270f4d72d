// Copies part of the compiled runtime into a module. Binaryen takes longer to read the whole runtime than to do all
// else for a small program, so it is given one in which each function that is not needed has an empty body.

import binaryen from "binaryen";
import { runtimeBase64 } from "../../generated/runtime-binary.ts";
import { runtimeManifest } from "../../generated/runtime.ts";
import { textToBytes } from "../../source/encoding.ts";
import type { Segment } from "./linker.ts";
import { dropUnreachable, foldUnsetFlags } from "./optimize.ts";
import type { RuntimeFunction } from "./runtime-manifest.ts";
import { CODE_SECTION, decodeNumber, EXPORT_SECTION, readSections, writeSections } from "../binary/sections.ts";

/** An empty function body: its size, no locals, `unreachable` and `end`. */
const EMPTY_BODY = [3, 0, 0x00, 0x0b];

/** Missing from Binaryen's type declarations. */
interface SegmentReader {
  getNumDataSegments(): number;
  getDataSegmentInfo(segment: binaryen.DataSegmentRef): Segment;
}

function positionsReached(roots: RuntimeFunction[]): Set<number> {
  const { bodies } = runtimeManifest;
  const names = new Set(roots.map(({ name }) => name));
  const reached = new Set(bodies.flatMap(([name], position) => (names.has(name) ? [position] : [])));
  for (const position of reached) for (const called of bodies[position][1]) reached.add(called);
  return reached;
}

function keepBodies(code: Uint8Array, kept: Set<number>): ArrayLike<number>[] {
  const count = decodeNumber(code, 0);
  const pieces: ArrayLike<number>[] = [code.subarray(0, count.end)];
  for (let [position, at] = [0, count.end]; position < count.value; position++) {
    const size = decodeNumber(code, at);
    pieces.push(kept.has(position) ? code.subarray(at, size.end + size.value) : EMPTY_BODY);
    at = size.end + size.value;
  }
  return pieces;
}

function readRuntime(roots: RuntimeFunction[], features: number): binaryen.Module {
  const sections = readSections(textToBytes(atob(runtimeBase64)))
    .filter(({ id }) => id !== EXPORT_SECTION)
    .map(({ id, body }) => ({ id, body: id === CODE_SECTION ? keepBodies(body[0], positionsReached(roots)) : body }));
  const runtime = binaryen.readBinary(writeSections(sections));
  runtime.setFeatures(features);
  return runtime;
}

export function segmentsIn(module: binaryen.Module, isWanted: (offset: number) => boolean = () => true): Segment[] {
  const reader = module as unknown as SegmentReader;
  return Array.from({ length: reader.getNumDataSegments() }, (_, index) =>
    reader.getDataSegmentInfo(module.getDataSegmentByIndex(index)),
  ).flatMap(({ offset, data }) => (isWanted(offset) ? [{ offset, data: new Uint8Array(data) }] : []));
}

/** The data segments that these functions may read. Binaryen cannot tell, since the memory is exported. */
function segmentsOf(runtime: binaryen.Module, roots: RuntimeFunction[]): Segment[] {
  const used = new Set(roots.flatMap(({ segments }) => segments));
  return segmentsIn(runtime, (offset) => used.has(offset));
}

/** Copies the globals and the functions. */
export function copyCode(
  source: binaryen.Module,
  target: binaryen.Module,
  { withImports }: { withImports: boolean },
): void {
  for (let index = 0; index < source.getNumGlobals(); index++) {
    const { name, type, mutable, init } = binaryen.getGlobalInfo(source.getGlobalByIndex(index));
    target.addGlobal(name, type, mutable, target.copyExpression(init));
  }
  for (let index = 0; index < source.getNumFunctions(); index++) {
    const { name, module, base, params, results, vars, body } = binaryen.getFunctionInfo(
      source.getFunctionByIndex(index),
    );
    if (!module) target.addFunction(name, params, results, vars, target.copyExpression(body));
    else if (withImports) target.addFunctionImport(name, module, base!, params, results);
  }
}

/**
 * `usedGlobals` are those that the program reads or sets. They are exported first, or Binaryen would drop the writes to
 * one that only the program reads. Returns the data, which is left for the caller to add.
 */
export function copyRuntime(
  target: binaryen.Module,
  roots: RuntimeFunction[],
  usedGlobals: string[],
  optimize: boolean,
): Segment[] {
  const runtime = readRuntime(roots, target.getFeatures());
  try {
    const segments = segmentsOf(runtime, roots);
    for (const name of new Set(roots.map(({ name }) => name))) runtime.addFunctionExport(name, name);
    for (const name of usedGlobals) runtime.addGlobalExport(name, name);
    if (optimize) foldUnsetFlags(runtime, positionsReached(roots));
    for (const name of Object.values(runtimeManifest.globals)) runtime.addGlobalExport(name, `read ${name}`);
    dropUnreachable(runtime);
    copyCode(runtime, target, { withImports: true });
    return segments;
  } finally {
    runtime.dispose();
  }
}
