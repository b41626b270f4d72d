// Lets a module be suspended by an engine that has no JSPI. src/host/browser/worker/suspending.ts is the other side.

import binaryen from "binaryen";
import { FEATURES } from "./linker.ts";
import {
  DATA_SECTION,
  decodeNumber,
  encodeNumber,
  findCustomSection,
  NAME_SECTION,
  readSections,
  type Section,
  SOURCE_MAP_SECTION,
  withoutCustomSection,
  writeSections,
} from "./sections.ts";

const WAITING_CALL = "wasi_snapshot_preview1.poll_oneoff";
const EMPTY_PASSIVE_SEGMENT = [1, 0];

/** Binaryen takes seconds to copy large data about, and only the number of segments matters to it. */
function emptied({ id, body }: Section): Section {
  const count = decodeNumber(body[0], 0).value;
  return { id, body: [encodeNumber(count), ...Array<number[]>(count).fill(EMPTY_PASSIVE_SEGMENT)] };
}

/** The data section stays as it is. Names are kept, but a source map would no longer fit. */
export function asyncify(binary: Uint8Array): Uint8Array {
  const sections = readSections(withoutCustomSection(binary, SOURCE_MAP_SECTION));
  const data = sections.find(({ id }) => id === DATA_SECTION)!;
  const module = binaryen.readBinary(writeSections(sections.map((each) => (each === data ? emptied(data) : each))));
  try {
    module.setFeatures(module.getFeatures() | FEATURES);
    binaryen.setDebugInfo(findCustomSection(binary, NAME_SECTION) !== undefined);
    binaryen.setOptimizeLevel(2);
    binaryen.setPassArgument("asyncify-imports", WAITING_CALL);
    module.runPasses(["asyncify", "remove-unused-names", "merge-blocks", "vacuum"]);
    return writeSections(readSections(module.emitBinary()).map((each) => (each.id === DATA_SECTION ? data : each)));
  } finally {
    binaryen.setDebugInfo(false);
    binaryen.clearPassArguments();
    module.dispose();
  }
}
