// Links the module that clang made from a program's C headers. It was built for the addresses that it has here, so
// unlike a .wasm library it needs no relocating, and pointers pass both ways:
//
//   | the runtime's data | C's data | C's stack | the names of missing functions | the program's variables

import binaryen from "binaryen";
import { C_STACK_SIZE, isRuntimeImport, plainName, STACK_OVERFLOW_IN_HEADERS, WASI_MODULE } from "../../ir/headers.ts";
import { textToBytes } from "../../source/encoding.ts";
import type { Foreign } from "./foreign.ts";
import { childrenNamed, type Node, parse, print } from "./library-text.ts";
import { FEATURES, type Linker, runtimeFunction } from "./linker.ts";
import { copyCode, segmentsIn } from "./runtime-copy.ts";
import { alignUp, PAGE } from "../layout/static-data.ts";
import { readBinary } from "./wasm-libraries.ts";

const PREFIX = "c/";
const ENOSYS = 52;
/** A function that calls no other may use this much below the stack pointer, without moving it. */
const RED_ZONE = 128;

const unquoted = (node: Node): string => (node as string).slice(1, -1);

export class HeaderLibrary {
  /** The first address past the library's memory. */
  readonly end: number;
  private readonly fields: Node[][] = [];
  private readonly segments: { offset: number; data: Uint8Array }[] = [];
  /** The names of the program's imports, by the export that each stands for. */
  private readonly callers = new Map<string, string>();
  private readonly runtimeCalls: string[] = [];

  constructor(foreign: Foreign, staticEnd: number) {
    this.end = staticEnd;
    const functions = [...foreign].filter(([, { library }]) => library.kind === "headers");
    if (functions.length === 0) return;
    for (const [name, { symbol }] of functions) this.callers.set(symbol, name);
    const module = readBinary(functions[0][1].library.bytes, binaryen.Features.All);
    try {
      this.end = module.getMemoryInfo().initial * PAGE;
      this.segments = segmentsIn(module);
      const fields = parse(module.emitText(), PREFIX);
      const reasons = { start: this.end, text: "" };
      this.fields = this.adapt(fields, reasons);
      this.segments.push({ offset: reasons.start, data: textToBytes(reasons.text) });
      this.end = alignUp(reasons.start + reasons.text.length, 16);
    } finally {
      module.dispose();
    }
  }

  /** Gives functions the names that the program and the runtime know, and fills in those that are missing. */
  private adapt(fields: Node[][], reasons: { start: number; text: string }): Node[][] {
    const names = new Map<Node, string>([[childrenNamed(fields, "memory")[0][1], "$0"]]);
    const exported = new Map(childrenNamed(fields, "export").map(([, name, [, own]]) => [unquoted(name), own]));
    const functions = new Map(childrenNamed(fields, "func").map((field) => [field[1], field]));
    const entries = [...this.callers].map(([symbol, name]) => {
      const [, own, ...rest] = functions.get(exported.get(symbol)!)!;
      const parameters = childrenNamed(rest, "param");
      const args = parameters.map((_, index) => ["local.get", String(index)]);
      return ["func", `$${name}`, ...parameters, ...childrenNamed(rest, "result"), ["call", own, ...args]];
    });

    const imports = childrenNamed(fields, "import").map((field): Node[] => {
      const [module, name, header] = [unquoted(field[1]), unquoted(field[2]), field[3] as Node[]];
      if (isRuntimeImport({ module, name })) {
        this.runtimeCalls.push(name);
        names.set(header[1], `$"${runtimeFunction(name).name}"`);
        return field;
      }
      const result = childrenNamed(header, "result")[0]?.[1];
      const returned = result ? [[`${result}.const`, String(module === WASI_MODULE ? ENOSYS : 0)]] : [];
      if (module === WASI_MODULE) return [...header, ...returned];
      const reason = ["i32.const", String(reasons.start + reasons.text.length)];
      reasons.text += `a C header calls ${plainName(name)}, which WebAssembly lacks\0`;
      return [...header, ["call", `$${PREFIX}lacks`, reason], ...returned];
    });
    this.runtimeCalls.push("libraryLacks");
    names.set(`$${PREFIX}lacks`, `$"${runtimeFunction("libraryLacks").name}"`);
    imports.unshift(["import", '"qbwasm"', '"libraryLacks"', ["func", `$${PREFIX}lacks`, ["param", "i32"]]]);
    imports.sort((a, b) => Number(b[0] === "import") - Number(a[0] === "import"));

    // The only global is the stack pointer. The stack grows down towards C's data, so each move of it is checked.
    const [, stackPointer, , [, top]] = childrenNamed(fields, "global")[0];
    const limit = ["i32.const", String(Number(top) - C_STACK_SIZE + RED_ZONE)];
    const overflow = ["then", ["call", exported.get(STACK_OVERFLOW_IN_HEADERS)!], ["unreachable"]];
    const check = ["if", ["i32.lt_s", ["global.get", stackPointer], limit], overflow];
    function rewrite(node: Node): Node {
      if (!Array.isArray(node)) return names.get(node) ?? node;
      const parts = node.map(rewrite);
      return node[0] === "global.set" && node[1] === stackPointer ? ["block", parts, check] : parts;
    }
    const kept = fields.filter(([kind]) => !["import", "export", "data"].includes(kind as string));
    return [...imports, ...kept, ...entries].map(rewrite) as Node[][];
  }

  /** Tells the linker which runtime functions the C code calls. Call it before the runtime is linked. */
  declareNeeds(linker: Linker): void {
    for (const name of this.runtimeCalls) linker.describe(name);
    linker.addData(this.segments);
  }

  /**
   * Copies the C code into the module. Call it after the runtime is linked, since a table can hold only functions that
   * exist.
   */
  copyInto(target: binaryen.Module): void {
    if (this.fields.length === 0) return;
    for (const name of this.callers.values()) target.removeFunction(name);
    const own = binaryen.parseText(print(["module", ...this.fields]));
    try {
      own.setFeatures(FEATURES);
      copyCode(own, target, { withImports: false });
      for (const [, name, size] of childrenNamed(this.fields, "table")) {
        const table = (name as string).slice(1);
        target.addTable(table, Number(size), Number(size));
        for (let index = 0; index < own.getNumElementSegments(); index++) {
          const { name, offset, data } = binaryen.getElementSegmentInfo(own.getElementSegmentByIndex(index));
          target.addActiveElementSegment(table, name, data, target.copyExpression(offset));
        }
      }
    } finally {
      own.dispose();
    }
  }
}
