// Writes the C++ function that stands between a declaration and the header. QB64-PE pastes each call into C++, so the
// name may be a macro, a template or one of several overloads, and only a C++ compiler can tell what it means.

import type { Variable } from "../../../ir/tree/nodes.ts";
import { isNumber, isText, sizeOf, type Type } from "../../../ir/types.ts";
import { type Declared, kindOf } from "../arguments.ts";
import { inWasm } from "../wasm-and-js.ts";

const WASM_TYPES = { i32: "int32_t", u32: "uint32_t", i64: "int64_t", u64: "uint64_t", f32: "float", f64: "double" };

const wasmType = (type: Type): string => WASM_TYPES[inWasm(type)];

function numberType(type: Type): string {
  if (type.kind !== "integer") return wasmType(type);
  return `${type.signed ? "" : "u"}int${8 * sizeOf(type)}_t`;
}

function parameterType(parameter: Variable): string {
  const { type } = parameter;
  if (isText(type)) return "char *";
  if (kindOf(parameter) === "number") return numberType(type);
  return isNumber(type) && sizeOf(type) <= 8 ? `${numberType(type)} *` : "void *";
}

/** Arguments keep their declared types if the function takes those, and are otherwise cast to what it does take. */
export function wrapper(exported: string, { symbol, parameters, result }: Declared): string {
  const list = (each: (name: string, parameter: Variable) => string): string =>
    parameters.map((parameter, index) => each(`qbwasm_${index}`, parameter)).join(", ");
  const exact = `${symbol}(${list((name) => name)})`;
  const loose = `${symbol}(${list((name) => `qbwasm::Castable{${name}}`)})`;
  const choice = `if constexpr (requires { ${exact}; }) return ${exact}; else return ${loose};`;
  const args = list((name, parameter) => `(${parameterType(parameter)})${name}`);
  const call = parameters.length === 0 ? exact : `[](${list((name) => `auto ${name}`)}) { ${choice} }(${args})`;
  const taken = list((name, each) => `${kindOf(each) === "number" ? wasmType(each.type) : "uint32_t"} ${name}`);
  const returned = !result ? "void" : isNumber(result) ? wasmType(result) : "const void *";
  const head = `extern "C" ${returned} ${exported}(${taken})`;
  return `${head} { qbwasm::Flushing qbwasm_flushing; return (${returned})${call}; }`;
}
