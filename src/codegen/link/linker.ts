// The module being built. The program's functions come first, and then the part of the runtime that they reach.

import binaryen from "binaryen";
import { runtimeManifest } from "../../generated/runtime.ts";
import type { RuntimeFunction, WasmType } from "./runtime-manifest.ts";
import { copyRuntime } from "./runtime-copy.ts";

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

export class Linker {
  /** The module so far. Linking a .wasm library, which is done last, replaces it with a new one. */
  module = new binaryen.Module();
  private readonly imports = new Map<string, RuntimeFunction>();
  private readonly used = new Set<RuntimeFunction>();
  private readonly usedGlobals = new Set<string>();
  private pages = 1;
  private segments: Segment[] = [];

  constructor() {
    this.module.setFeatures(FEATURES);
    this.module.setMemory(this.pages, -1);
  }

  /** Imports a function, and makes it callable by name as the runtime's functions are. */
  addImport(from: string, name: string, parameters: WasmType[], result: WasmType): void {
    const types = binaryen.createType(parameters.map((type) => binaryen[type]));
    this.module.addFunctionImport(name, from, name, types, binaryen[result]);
    const traits = {
      canFail: false,
      readsSite: false,
      usesScratch: false,
      isPure: false,
      writesMemory: true,
      releasesLocks: false,
      needsScreen: false,
      opensFiles: false,
      needsEventLoop: false,
      segments: [],
    };
    this.imports.set(name, { name, parameters, result, ...traits });
  }

  isImport(name: string): boolean {
    return this.imports.has(name);
  }

  /** Looks up a runtime function in the manifest, and notes that it must be linked. */
  describe(name: string): RuntimeFunction {
    const found = this.imports.get(name) ?? runtimeFunction(name);
    this.used.add(found);
    return found;
  }

  uses(name: string): boolean {
    return this.used.has(runtimeFunction(name));
  }

  get needsEventLoop(): boolean {
    return [...this.used].some(({ needsEventLoop }) => needsEventLoop);
  }

  call(name: string, ...args: Code[]): Code {
    const target = this.describe(name);
    return this.module.call(target.name, args, binaryen[target.result]);
  }

  /** Says how large the memory starts, and what the program's own data in it is. */
  defineMemory(pages: number, segments: Segment[]): void {
    [this.pages, this.segments] = [pages, segments];
  }

  /** Adds more data segments. Call it after `defineMemory`. */
  addData(segments: Segment[]): void {
    this.segments = [...this.segments, ...segments];
  }

  /** Adds the runtime's functions that have been described, with all that they need. */
  linkRuntime(optimize: boolean): void {
    const used = [...this.used].filter(({ name }) => !this.imports.has(name));
    const segments = copyRuntime(this.module, used, [...this.usedGlobals], optimize);
    this.addSegments([...segments, ...this.segments]);
  }

  addSegments(segments: Segment[]): void {
    const active = segments.map(({ offset, data }) => ({ offset: this.int(offset), data, passive: false }));
    this.module.removeExport("memory");
    this.module.setMemory(this.pages, -1, "memory", active);
  }

  get(global: RuntimeGlobal): Code {
    this.usedGlobals.add(runtimeManifest.globals[global]);
    return this.module.global.get(runtimeManifest.globals[global], binaryen.i32);
  }

  set(global: RuntimeGlobal, value: Code): Code {
    this.usedGlobals.add(runtimeManifest.globals[global]);
    return this.module.global.set(runtimeManifest.globals[global], value);
  }

  /** An i32 constant. The value may be unsigned, as an address or a site above 2^31 is. */
  int(value: number): Code {
    return this.module.i32.const(value | 0);
  }

  long(value: bigint): Code {
    return (this.module.i64.const as unknown as (value: bigint) => Code)(BigInt.asIntN(64, value));
  }

  /** A Wasm block. Its value, if it has one, is that of the last part. */
  block(parts: Code[], label: string | null = null): Code {
    return parts.length === 1 && !label ? parts[0] : this.module.block(label, parts, binaryen.auto);
  }
}
