// DECLARE LIBRARY. Each of its functions is sought in the .wasm and .js files that it names, and then in libc.

import { constant, evaluate, perform, sequence, text } from "../../ir/build.ts";
import type { Library } from "../../ir/foreign.ts";
import { isText, valueTypeOf } from "../../ir/types.ts";
import { textToUnicode } from "../../source/encoding.ts";
import { searchPaths } from "../../source/search.ts";
import { asWritten, type Header, type StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { declareProcedure } from "../procedures.ts";
import { Scope } from "../scope.ts";
import { declaredType } from "../type-names.ts";
import { checkOperands, type Declared, type LibraryCall, type Operand } from "./arguments.ts";
import { bindJavaScript, bindWasm, wasmExports } from "./files.ts";
import { bindLibc } from "./libc.ts";

type Block = StatementOf<"library">;

function findLibrary(context: Context, block: Block, spelling: string): Library[] {
  const { search, allowsJavaScript } = context.source;
  const name = textToUnicode(spelling);
  const names = /\.(wasm|m?js)$/i.test(name) ? [name] : [`${name}.wasm`, `${name}.js`, `${name}.mjs`];
  const found = search.finder.find(names.flatMap((each) => searchPaths(search, block, each)));
  if (!found) return [];
  const kind = /\.wasm$/i.test(found.path) ? "wasm" : "js";
  if (kind === "js" && !allowsJavaScript) {
    const hint = "If you trust it, add --allow-js.";
    context.fail(block, `${found.path} is JavaScript, which runs outside the sandbox.`, { hint });
  }
  return [{ ...found, kind }];
}

/** Chooses what serves each function of the block. */
function binderFor(context: Context, block: Block): (declared: Declared) => LibraryCall | undefined {
  const libraries = block.names.filter((name) => name !== "").flatMap((name) => findLibrary(context, block, name));
  const modules = libraries.flatMap((library) =>
    library.kind === "wasm" ? [{ library, symbols: wasmExports(context, block, library) }] : [],
  );
  // What a script exports is known only once it runs.
  const script = libraries.find(({ kind }) => kind === "js");
  return (declared) => {
    const module = modules.find(({ symbols }) => symbols.has(declared.symbol));
    if (module) return bindWasm(context, module.library, declared);
    return script ? bindJavaScript(context, script, declared) : bindLibc(declared);
  };
}

function unavailable({ symbol, result }: Declared, origin: string): LibraryCall {
  const failure = perform("unavailableFunction", text(`${symbol} is native code${origin}`));
  const nothing = result && isText(result) ? text("") : constant(0, result ? valueTypeOf(result) : "i32");
  return (operands: Operand[]) => sequence([...operands.map(({ value }) => evaluate(value)), failure], nothing);
}

/** Parameters have no scope to clash in, so any word may name one. */
function declare(context: Context, header: Header, bind: (declared: Declared) => LibraryCall): void {
  const { name, isFunction } = header;
  const parameters = header.parameters.map(({ target: { parts }, type, byValue }) => {
    const element = declaredType(context, parts[0], type);
    const passed = parts[0].args ? { kind: "dynamicArray" as const, element } : element;
    return {
      name: asWritten(parts[0]),
      type: passed,
      lifetime: "call" as const,
      byReference: !byValue,
    };
  });
  const scope = new Scope({ name: asWritten(name), parameters, body: [] }, isFunction ? "FUNCTION" : "SUB");
  const signature = declareProcedure(context, { ...header, parameters: [] }, scope);
  const symbol = header.alias?.trim() || name.spelling;
  const call = bind({ symbol, parameters, result: scope.procedure.result?.type, location: signature.location });
  signature.callLibrary = (args) => call(checkOperands(context, signature, args));
}

export function declareLibrary(context: Context, block: Block): void {
  const bind = context.diagnostics.attempt(() => binderFor(context, block));
  const named = block.names.filter((name) => name !== "").map((name) => `"${name}"`);
  const origin = named.length > 0 ? ` of the library ${named.join(", ")}` : "";
  const unbound: string[] = [];
  for (const header of block.headers) {
    context.line = header.line;
    context.declaring(header.name, () =>
      declare(context, header, (declared) => {
        const binding = bind?.(declared);
        if (!binding) unbound.push(declared.symbol);
        return binding ?? unavailable(declared, origin);
      }),
    );
  }
  if (!bind || unbound.length === 0) return;
  const message = `Native code${origin} cannot run in WebAssembly, so calling ${unbound.join(" or ")} will be error 73.`;
  const hint = 'DECLARE LIBRARY "x" binds to what x.wasm or x.js exports, and to the common functions of libc.';
  context.diagnostics.warn(block, textToUnicode(message), { hint });
}
