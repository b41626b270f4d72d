// Binds a declared function to an export of a .wasm or .js file.

import { binary, call, capture, convert, convertForStore, perform, sequence } from "../../ir/tree/build.ts";
import { type Library, type Passing, TAKE_TEXT } from "../../ir/foreign.ts";
import type { Action } from "../../ir/tree/nodes.ts";
import { isNumber, type Type, type ValueType, valueTypeOf } from "../../ir/types.ts";
import type { Location } from "../../source/line.ts";
import type { Context } from "../context.ts";
import { type Declared, fromC, kindOf, type LibraryCall, toC } from "./arguments.ts";

/** The names of the module's functions. */
export function wasmExports(context: Context, block: Location, { path, bytes }: Library): Set<string> {
  if (!WebAssembly.validate(bytes as BufferSource))
    context.fail(block, "library", `${path} is not a valid WebAssembly module.`);
  const module = new WebAssembly.Module(bytes as BufferSource);
  const needed = WebAssembly.Module.imports(module).find(({ kind }) => kind !== "memory");
  if (needed)
    context.fail(
      block,
      "library",
      `${path} imports ${needed.module}.${needed.name}, but a library may import only its memory.`,
    );
  return new Set(WebAssembly.Module.exports(module).flatMap(({ kind, name }) => (kind === "function" ? [name] : [])));
}

type NumberPassing = Passing & ValueType;

/** Adds the function to the program's foreign functions, and returns the name that the IR calls it by. */
function register(context: Context, library: Library, declared: Declared, pass: (type: Type) => NumberPassing): string {
  const { symbol, result, location } = declared;
  const name = `library.${context.foreign.size}`;
  const parameters = declared.parameters.map((parameter) => {
    const kind = kindOf(parameter);
    return kind === "number" ? pass(parameter.type) : kind;
  });
  const returned = result && (isNumber(result) ? pass(result) : "text");
  context.foreign.set(name, { library, symbol, parameters, result: returned, location });
  return name;
}

export function inWasm(type: Type): NumberPassing {
  const own = valueTypeOf(type);
  return own === "f80" ? "f64" : own === "str" ? "u32" : own;
}

export function bindWasm(context: Context, library: Library, declared: Declared): LibraryCall {
  const name = register(context, library, declared, inWasm);
  const { parameters, result } = declared;
  return (operands) => {
    const args = operands.map((operand, index) =>
      kindOf(parameters[index]) === "number" ? convert(operand.value, inWasm(parameters[index].type)) : toC(operand),
    );
    return fromC(call(name, result ? inWasm(result) : "i32", ...args), result);
  };
}

/** An _INTEGER64 is a BigInt, and any other number a plain one. */
function inJavaScript(type: Type): NumberPassing {
  return type.kind === "integer" && type.bits === 64 && type.family === "plain" ? inWasm(type) : "f64";
}

export function bindJavaScript(context: Context, library: Library, declared: Declared): LibraryCall {
  const name = register(context, library, declared, inJavaScript);
  const { parameters, result } = declared;
  return (operands) => {
    const args = operands.map(({ kind, value }, index) =>
      kind === "number" ? convert(value, inJavaScript(parameters[index].type)) : value,
    );
    if (!result) return call(name, "i32", ...args);
    if (isNumber(result)) return convertForStore(call(name, inJavaScript(result), ...args), result);
    const actions: Action[] = [];
    const length = capture(call(name, "i32", ...args), actions);
    const start = capture(call("allocateScratch", "u32", length), actions);
    return sequence([...actions, perform(TAKE_TEXT, start)], binary("view", start, length));
  };
}
