// Lets a module be suspended by an engine that has no JSPI. src/browser-host/worker/suspending.ts is the other side.
//
// This does the job of Binaryen's Asyncify, but in linear time and in a few kilobytes. So a page holds its code once,
// and only a browser that needs the rewrite pays for it.

import { CODE_SECTION, encodeName, encodeNumber, EXPORT_SECTION, joinBytes } from "../../codegen/binary/sections.ts";
import { readSections, type Section, SOURCE_MAP_SECTION, writeSections } from "../../codegen/binary/sections.ts";
import { isCustomSection } from "../../codegen/binary/sections.ts";
import { CALL, END, I32, I32_CONST, Reader } from "./instructions.ts";
import type { ModuleFacts } from "./plan.ts";
import { readBody, rewriteFunction } from "./rewrite.ts";

/** What a rewritten module also exports. */
export interface AsyncifyExports {
  /** Set to 1 inside the waiting call to unwind the stack, and before calling `_start` again to rewind it. */
  asyncifySuspended: WebAssembly.Global;
  /** The address at which an unwinding starts to save the stack. */
  asyncifyTop: WebAssembly.Global;
}

const WAITING_CALL = "poll_oneoff";
const [TYPE_SECTION, IMPORT_SECTION, FUNCTION_SECTION, GLOBAL_SECTION] = [1, 2, 3, 6];
const [FUNCTION_KIND, GLOBAL_KIND, MUTABLE] = [0, 3, 1];

function callersByFunction(bodies: Uint8Array[], importCount: number): number[][] {
  const callers = Array.from({ length: importCount + bodies.length }, (): number[] => []);
  bodies.forEach((body, index) => {
    for (const code = new Reader(readBody(body).code); !code.isDone;) {
      code.next();
      if (code.opcode === CALL) callers[code.operand].push(importCount + index);
    }
  });
  return callers;
}

function readModule(open: (section: number) => Reader): ModuleFacts & { bodies: Uint8Array[] } {
  const entries = <Entry>(section: number, read: (reader: Reader) => Entry): Entry[] => {
    const reader = open(section);
    return reader.list(() => read(reader));
  };
  const types = entries(TYPE_SECTION, (reader) => {
    reader.at++;
    return { parameters: [...reader.sized()], results: [...reader.sized()] };
  });
  const imports = entries(IMPORT_SECTION, (reader) => {
    const [, name] = [reader.sized(), reader.sized()];
    if (reader.number() !== FUNCTION_KIND) throw new Error("the module imports something that is not a function");
    return { name: new TextDecoder().decode(name), type: reader.number() };
  });
  const globalTypes = entries(GLOBAL_SECTION, (reader) => {
    const [type] = [reader.number(), reader.number()];
    do reader.next();
    while (reader.opcode !== END);
    return type;
  });
  const typeIndices = [...imports.map(({ type }) => type), ...entries(FUNCTION_SECTION, (reader) => reader.number())];
  const bodies = entries(CODE_SECTION, (reader) => reader.sized());

  // The program makes no indirect calls, and a .wasm library cannot call back into it.
  const callers = callersByFunction(bodies, imports.length);
  const suspending = new Set([...imports.keys()].filter((index) => imports[index].name === WAITING_CALL));
  for (const callee of suspending) for (const caller of callers[callee]) suspending.add(caller);
  return { signatures: typeIndices.map((index) => types[index]), globalTypes, suspending, bodies };
}

/**
 * Rewrites a module so that it can be suspended. Function names are kept, and the source map, which would be wrong, is
 * not.
 */
export function asyncify(binary: Uint8Array): Uint8Array {
  const sections = readSections(binary).filter((section) => !isCustomSection(section, SOURCE_MAP_SECTION));
  const open = (wanted: number): Reader =>
    new Reader(sections.find(({ id }) => id === wanted)?.body[0] ?? Uint8Array.of(0));
  const module = readModule(open);
  const { bodies, signatures, suspending, globalTypes } = module;
  const globals = { suspended: globalTypes.length, top: globalTypes.length + 1 };

  function withEntries(id: number, added: ArrayLike<number>[]): Section["body"] {
    const old = open(id);
    return [encodeNumber(old.number() + added.length), old.bytes.subarray(old.at), ...added];
  }
  const newGlobal = [I32, MUTABLE, I32_CONST, 0, END];
  const exportOf = (name: keyof AsyncifyExports, global: number): Uint8Array =>
    joinBytes([...encodeName(name), [GLOBAL_KIND], encodeNumber(global)]);
  const newBodies = bodies.flatMap((body, position) => {
    const index = signatures.length - bodies.length + position;
    const bytes = suspending.has(index) ? joinBytes(rewriteFunction(body, signatures[index], module, globals)) : body;
    return [encodeNumber(bytes.length), bytes];
  });
  const changed: Record<number, Section["body"]> = {
    [GLOBAL_SECTION]: withEntries(GLOBAL_SECTION, [newGlobal, newGlobal]),
    [EXPORT_SECTION]: withEntries(EXPORT_SECTION, [
      exportOf("asyncifySuspended", globals.suspended),
      exportOf("asyncifyTop", globals.top),
    ]),
    [CODE_SECTION]: [encodeNumber(bodies.length), ...newBodies],
  };
  return writeSections(sections.map(({ id, body }) => ({ id, body: changed[id] ?? body })));
}
