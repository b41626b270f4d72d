// The functions of .js and .wasm libraries. Both start as imports, and ./wasm-libraries.ts replaces the second kind.

import type binaryen from "binaryen";
import {
  type ForeignFunction,
  JAVASCRIPT_MODULE,
  JAVASCRIPT_SECTION,
  type JavaScriptSection,
  type Passing,
  TAKE_TEXT,
} from "../../ir/foreign.ts";
import { machineTypeOf } from "../../ir/graph/values.ts";
import type { Linker } from "./linker.ts";
import type { WasmType } from "./runtime-manifest.ts";

export type Foreign = Map<string, ForeignFunction>;

export function signatureOf({ library, parameters, result }: ForeignFunction): [WasmType[], WasmType] {
  const typeOf = (passing: Passing, ofView: WasmType): WasmType =>
    passing === "text" || passing === "bytes" ? ofView : machineTypeOf(passing);
  const types = parameters.map((each) => typeOf(each, library.kind === "js" ? "i64" : "i32"));
  return [types, result ? typeOf(result, "i32") : "none"];
}

export function importForeign(linker: Linker, foreign: Foreign): void {
  for (const [name, each] of foreign) linker.addImport(JAVASCRIPT_MODULE, name, ...signatureOf(each));
  if (foreign.size > 0) linker.addImport(JAVASCRIPT_MODULE, TAKE_TEXT, ["i32"], "none");
}

/** Puts the source of the program's JavaScript libraries in a custom section of the module. */
export function attachScripts(module: binaryen.Module, foreign: Foreign): void {
  const section: JavaScriptSection = { sources: {}, functions: {} };
  for (const [name, { library, symbol, parameters, result }] of foreign) {
    if (library.kind !== "js" || !module.getFunction(name)) continue;
    section.sources[library.path] = new TextDecoder().decode(library.bytes);
    section.functions[name] = { path: library.path, symbol, parameters, result };
  }
  if (Object.keys(section.functions).length > 0)
    module.addCustomSection(JAVASCRIPT_SECTION, new TextEncoder().encode(JSON.stringify(section)));
}
