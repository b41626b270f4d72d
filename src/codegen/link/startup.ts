// The module's memory, its exports, and the functions that run the main module: at start, and as an error handler.

import binaryen from "binaryen";
import type { PackedBlob } from "../../embed/packing.ts";
import { RESUME_NEXT } from "../../ir/tree/nodes.ts";
import { needsInitializing } from "../../ir/types.ts";
import { unicodeToText } from "../../source/encoding.ts";
import { placeBlobs } from "../layout/blobs.ts";
import { HANDLE_ERROR_NAME, type ModuleState, STACK_OVERFLOW } from "../emit/module-state.ts";
import { type Code, type Segment } from "./linker.ts";
import { alignUp, PAGE } from "../layout/static-data.ts";

const SCRATCH_SIZE = 1 << 20;
/** The size of the stack in linear memory. It can be generous, since pages that are never touched cost nothing. */
const STACK_SIZE = 32 << 20;
/** With trampolines, this stack also holds what the engine's would. Node 20's own WASI can crash once memory passes 64 MB. */
const DEEP_STACK_SIZE = 48 << 20;
const OUT_OF_STACK_SPACE = 256;

function runMain({ program, linker, nameOf }: ModuleState, entry: Code): Code {
  return linker.module.call(nameOf(program.main), [entry], binaryen.i32);
}

/**
 * Adds the function that runs ON ERROR's handler. It does nothing while procedures are returning on the way to a
 * `RESUME label`.
 */
function addErrorHandler(state: ModuleState): void {
  const { linker } = state;
  const { module } = linker;
  module.addFunction(
    HANDLE_ERROR_NAME,
    binaryen.none,
    binaryen.i32,
    [],
    module.if(
      module.i32.lt_s(linker.get("pendingError"), linker.int(0)),
      linker.int(RESUME_NEXT),
      runMain(state, linker.call("enterHandler")),
    ),
  );
}

/** The main module returns only to be entered again at the label of a RESUME. */
function mainLoop(state: ModuleState): Code {
  const { linker } = state;
  const { module } = linker;
  return module.loop(
    "again",
    linker.block([module.drop(runMain(state, linker.call("finishUnwinding"))), module.br("again")]),
  );
}

/**
 * Adds the memory, the exports and `_start`. Returns the blobs' segments, which the caller must append to the binary.
 */
export function addStartup(state: ModuleState, blobs: PackedBlob[], hasTrampolines: boolean): Segment[] {
  const { program, linker, data, placement } = state;
  const { module } = linker;
  const fileNames = data.addressOfWords(
    BigUint64Array.from(program.files.map((name) => data.viewOf(unicodeToText(name)))),
  );
  const initializers = [...placement.addresses]
    .filter(([{ type }]) => needsInitializing(type))
    .map(([{ type }, address]) =>
      linker.call("initializeValues", linker.int(address), linker.int(1), linker.int(data.layoutOf(type))),
    );

  const { registration, segments, end } = placeBlobs(blobs, data);
  const scratchStart = alignUp(end, 16);
  const stackStart = scratchStart + SCRATCH_SIZE;
  const stackEnd = stackStart + (hasTrampolines ? DEEP_STACK_SIZE : STACK_SIZE);
  linker.defineMemory(Math.ceil(stackEnd / PAGE) + 1, [{ offset: data.start, data: data.bytes }]);

  const start = [
    linker.call("initializeMemory", ...[scratchStart, stackStart, stackEnd].map((address) => linker.int(address))),
    linker.call("registerSourceFiles", linker.int(fileNames)),
    ...(blobs.length > 0 ? [linker.call("registerBlobs", ...registration.map((value) => linker.int(value)))] : []),
    ...(linker.uses("uptime") ? [linker.call("startUptime")] : []),
    ...initializers,
    mainLoop(state),
  ];
  module.addFunction("_start", binaryen.none, binaryen.none, [], linker.block(start));
  module.addFunction(
    STACK_OVERFLOW,
    binaryen.none,
    binaryen.none,
    [],
    linker.call("abortWithError", linker.int(OUT_OF_STACK_SPACE)),
  );
  addErrorHandler(state);

  module.addFunctionExport("_start", "_start");
  // A host calls these two after the engine has stopped the program.
  module.addFunctionExport(STACK_OVERFLOW, STACK_OVERFLOW);
  module.addFunctionExport(linker.describe("flushOutput").name, "flushOutput");
  // Asyncify needs somewhere to put the stack.
  module.addFunctionExport(linker.describe("allocate").name, "allocate");
  for (const name of program.exports ?? []) module.addFunctionExport(linker.describe(name).name, name);
  return segments;
}
