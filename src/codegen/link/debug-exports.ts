// What a debug build exports so that watch expressions can be worked out. src/debug/agent/debuggee.ts calls it.
//
// JavaScript cannot pass a v128, which is how a _FLOAT is held. So each function is exported through a wrapper that takes
// one address: that of its arguments, in cells of 16 bytes. The result replaces the first.

import binaryen from "binaryen";
import { runtimeManifest } from "../../generated/runtime.ts";
import type { ModuleState } from "../emit/module-state.ts";
import type { WasmType } from "./runtime-manifest.ts";

const CELL_SIZE = 16;
/** The globals that the debugger restores after each watch, which may have been abandoned in the middle of a call. */
const GLOBALS = ["scratchTop", "stackPointer", "currentSite", "pendingError", "handling"];
const VALUE_TYPES = ["i32", "i64", "f32", "f64", "v128"] as const;

const nameOfType = (type: binaryen.Type): WasmType => VALUE_TYPES.find((name) => binaryen[name] === type) ?? "none";

function exportWrapper(
  module: binaryen.Module,
  alias: string,
  { name, parameters, result }: { name: string; parameters: WasmType[]; result: WasmType },
): void {
  const cells = (): binaryen.ExpressionRef => module.local.get(0, binaryen.i32);
  const args = parameters.map((type, index) => module[type as "i32"].load(index * CELL_SIZE, 1, cells()));
  const call = module.call(name, args, binaryen[result]);
  const body = result === "none" ? call : module[result as "i32"].store(0, 1, cells(), call);
  module.addFunction(alias, binaryen.i32, binaryen.none, [], body);
  module.addFunctionExport(alias, alias);
}

/** `callable` are functions of the runtime. The program's own FUNCTIONs must have been emitted. */
export function addDebugExports({ program, linker, nameOf }: ModuleState, callable: Iterable<string>): void {
  const { module } = linker;
  for (const name of callable) exportWrapper(module, `call ${name}`, linker.describe(name));
  for (const procedure of program.procedures) {
    const name = nameOf(procedure);
    const emitted = procedure.result && module.getFunction(name);
    if (!emitted) continue;
    const { params, results } = binaryen.getFunctionInfo(emitted);
    const parameters = binaryen.expandType(params).map(nameOfType);
    exportWrapper(module, `invoke ${procedure.name}`, { name, parameters, result: nameOfType(results) });
  }
  for (const name of GLOBALS) module.addGlobalExport(runtimeManifest.globals[name], `global ${name}`);
}
