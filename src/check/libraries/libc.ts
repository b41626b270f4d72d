// Binds a declared function to the one of wasm-runtime/libc/ that has its name, or else to OpenGL's.

import { runtimeManifest } from "../../generated/runtime.ts";
import { addressOf, assign, binary, call, constant, convert, sequence, temporary, text } from "../../ir/tree/build.ts";
import type { Expression } from "../../ir/tree/nodes.ts";
import { FLOAT, isFloatValue, sizeOf, type ValueType, valueTypeOf } from "../../ir/types.ts";
import { checkDeclaration, convertAsC, type Declared, fromC, type LibraryCall, toC } from "./arguments.ts";
import { bindOpenGl } from "./opengl.ts";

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
    _getpid: "getpid",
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

/** A view of an array of _FLOAT that holds the values. */
function packed(values: Expression[]): Expression {
  if (values.length === 0) return text("");
  const record = temporary({ kind: "fixedArray", element: FLOAT, bounds: [{ lower: 0, count: values.length }] });
  const stores = values.map((value, index) =>
    assign(
      { kind: "member", type: FLOAT, record, name: `value${index}`, offset: index * sizeOf(FLOAT) },
      convert(value, "f80"),
    ),
  );
  return sequence(stores, binary("view", addressOf(record, "read"), constant(sizeOf(record.type))));
}

export function bindLibc(declared: Declared): LibraryCall | undefined {
  const { symbol, parameters, result } = declared;
  let name = symbol.replace(/^((std)?::|__builtin_)/, "");
  // C++ overloads `abs`, so the declared types choose between its forms.
  if (name === "abs") name = parameters.some(({ type }) => isFloatValue(valueTypeOf(type))) ? "fabs" : "labs";
  const exported = exportFor(name) ?? singleFormFor(name);
  if (!exported) return bindOpenGl(declared);
  const actual = runtimeManifest.functions[exported];
  const isVariadic = name.endsWith("printf");
  const fixed = actual.parameters.length - Number(isVariadic);
  checkDeclaration(declared, fixed, actual.result !== "none", isVariadic);
  const isSingle = !exportFor(name) && actual.result === "f64";
  return (operands) => {
    const values = operands.map(toC);
    const args = values.slice(0, fixed).map((value, index) => convertAsC(value, actual.parameters[index] as ValueType));
    if (isVariadic) args.push(packed(values.slice(fixed)));
    const value = call(exported, actual.result === "none" ? "i32" : (actual.result as ValueType), ...args);
    return fromC(isSingle ? convert(value, "f32") : value, result);
  };
}
