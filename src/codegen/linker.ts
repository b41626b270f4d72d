// The module being built. It starts as the runtime, and the program's functions are added to it.

import binaryen from "binaryen";
import { runtimeBase64, runtimeManifest } from "../generated/runtime.ts";
import type { ValueType } from "../ir/types.ts";
import { textToBytes } from "../source/encoding.ts";
import type { RuntimeFunction, WasmType } from "./runtime-manifest.ts";

export type Code = binaryen.ExpressionRef;

const { Features } = binaryen;
/** No exception handling: Node 20 has only its old encoding, and wasmtime only the new. */
export const FEATURES =
  Features.SIMD128 |
  Features.BulkMemory |
  Features.BulkMemoryOpt |
  Features.SignExt |
  Features.NontrappingFPToInt |
  Features.MutableGlobals;

const WASM_TYPES = {
  i32: "i32",
  u32: "i32",
  i64: "i64",
  u64: "i64",
  str: "i64",
  f32: "f32",
  f64: "f64",
  f80: "v128",
} as const;
export const wasmNameOf = <Type extends ValueType>(type: Type): (typeof WASM_TYPES)[Type] => WASM_TYPES[type];
export const wasmTypeOf = (type: ValueType): binaryen.Type => binaryen[WASM_TYPES[type]];

export type RuntimeGlobal = "currentSite" | "pendingError" | "scratchTop" | "stackLimit" | "stackPointer";

export function runtimeFunction(name: string): RuntimeFunction {
  const found = runtimeManifest.functions[name];
  if (!found) throw new Error(`the runtime has no function ${name}`);
  return found;
}

export interface Segment {
  offset: number;
  data: Uint8Array;
}

/** Missing from Binaryen's type declarations. */
interface SegmentReader {
  getNumDataSegments(): number;
  getDataSegmentInfo(segment: binaryen.DataSegmentRef): Segment;
}

export class Linker {
  /** Linking a .wasm library, which is done last, replaces it. */
  module = binaryen.readBinary(textToBytes(atob(runtimeBase64)));
  private readonly imports = new Map<string, RuntimeFunction>();

  constructor() {
    this.module.setFeatures(FEATURES);
    for (const name of [...Object.keys(runtimeManifest.functions), ...Object.keys(runtimeManifest.globals)])
      this.module.removeExport(name);
  }

  /** Makes it callable by name, as the runtime's functions are. */
  addImport(from: string, name: string, parameters: WasmType[], result: WasmType): void {
    const types = binaryen.createType(parameters.map((type) => binaryen[type]));
    this.module.addFunctionImport(name, from, name, types, binaryen[result]);
    const traits = {
      canFail: false,
      readsSite: false,
      usesScratch: false,
      needsScreen: false,
      opensFiles: false,
      segments: [],
    };
    this.imports.set(name, { name, parameters, result, ...traits });
  }

  describe(name: string): RuntimeFunction {
    return this.imports.get(name) ?? runtimeFunction(name);
  }

  call(name: string, ...args: Code[]): Code {
    const target = this.describe(name);
    return this.module.call(target.name, args, binaryen[target.result]);
  }

  /** Exports the memory, holding the data that it has and these segments too. */
  defineMemory(pages: number, added: Segment[]): void {
    this.setSegments(pages, [...this.segments(), ...added]);
  }

  /** Drops the runtime's data that only dropped functions used. Binaryen cannot, since the memory is exported. */
  dropUnusedData(isLinked: (functionName: string) => boolean): void {
    const linked = Object.values(runtimeManifest.functions).filter(({ name }) => isLinked(name));
    const used = new Set(linked.flatMap(({ segments }) => segments));
    const kept = this.segments().filter(({ offset }) => used.has(offset) || offset >= runtimeManifest.staticEnd);
    this.setSegments(this.module.getMemoryInfo().initial, kept);
  }

  private segments(): Segment[] {
    const reader = this.module as unknown as SegmentReader;
    return Array.from({ length: reader.getNumDataSegments() }, (_, index) =>
      reader.getDataSegmentInfo(this.module.getDataSegmentByIndex(index)),
    );
  }

  private setSegments(pages: number, segments: Segment[]): void {
    const active = segments.map(({ offset, data }) => ({
      offset: this.int(offset),
      data: new Uint8Array(data),
      passive: false,
    }));
    this.module.removeExport("memory");
    this.module.setMemory(pages, -1, "memory", active);
  }

  get(global: RuntimeGlobal): Code {
    return this.module.global.get(runtimeManifest.globals[global], binaryen.i32);
  }

  set(global: RuntimeGlobal, value: Code): Code {
    return this.module.global.set(runtimeManifest.globals[global], value);
  }

  /** Addresses and sites above 2^31 are fine. */
  int(value: number): Code {
    return this.module.i32.const(value | 0);
  }

  long(value: bigint): Code {
    return (this.module.i64.const as unknown as (value: bigint) => Code)(BigInt.asIntN(64, value));
  }

  /** Its value, if it has one, is that of the last part. */
  block(parts: Code[], label: string | null = null): Code {
    return parts.length === 1 && !label ? parts[0] : this.module.block(label, parts, binaryen.auto);
  }
}
