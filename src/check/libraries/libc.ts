// Binds a declared function to the one of wasm-runtime/libc/ that has its name.

import { runtimeManifest } from "../../generated/runtime.ts";
import { call, convert } from "../../ir/build.ts";
import { isFloatValue, type ValueType, valueTypeOf } from "../../ir/types.ts";
import { CompileError } from "../../source/diagnostics.ts";
import { plural } from "../procedure-calls.ts";
import { type Binding, convertAsC, type Declared, fromC, toC } from "./arguments.ts";

const SYNONYMS = new Map(
  Object.entries({
    memcpy: "memmove",
    llabs: "labs",
    nearbyint: "rint",
    llrint: "lrint",
    llround: "lround",
    scalbn: "ldexp",
    atoll: "atol",
    strtoll: "strtol",
    stricmp: "strcasecmp",
    _stricmp: "strcasecmp",
    strnicmp: "strncasecmp",
    _strnicmp: "strncasecmp",
    min: "fmin",
    max: "fmax",
  }),
);

function exportFor(name: string): string | undefined {
  const exported = `libc_${SYNONYMS.get(name) ?? name}`;
  return Object.hasOwn(runtimeManifest.functions, exported) ? exported : undefined;
}

/** `sinf` is `sin` rounded to a SINGLE. */
function singleFormFor(name: string): string | undefined {
  const double = name.endsWith("f") && name !== "modff" ? exportFor(name.slice(0, -1)) : undefined;
  return double && runtimeManifest.functions[double].parameters[0] === "f64" ? double : undefined;
}

export function bindLibc({ symbol, parameters, result, location }: Declared): Binding | undefined {
  let name = symbol.replace(/^(std)?::/, "");
  // C++ overloads this one.
  if (name === "abs") name = parameters.some(({ type }) => isFloatValue(valueTypeOf(type))) ? "fabs" : "labs";
  const exported = exportFor(name) ?? singleFormFor(name);
  if (!exported) return undefined;
  const actual = runtimeManifest.functions[exported];
  if (actual.parameters.length !== parameters.length) {
    const wanted = plural(actual.parameters.length, "argument");
    throw new CompileError(location, `C's ${symbol} takes ${wanted}, but is declared with ${parameters.length}.`);
  }
  if (result && actual.result === "none")
    throw new CompileError(location, `C's ${symbol} has no result, so it is a SUB.`);
  const isSingle = !exportFor(name) && actual.result === "f64";
  return (operands) => {
    const args = operands.map((operand, index) => convertAsC(toC(operand), actual.parameters[index] as ValueType));
    const value = call(exported, actual.result === "none" ? "i32" : (actual.result as ValueType), ...args);
    return fromC(isSingle ? convert(value, "f32") : value, result);
  };
}
