// DECLARE LIBRARY. Each of its functions is sought in the .wasm, .js or .h file that it names, and then in libc.

import type { Library } from "../../ir/foreign.ts";
import { textToUnicode } from "../../source/encoding.ts";
import type { FoundFile } from "../../source/files.ts";
import { MOST_SOURCE_BYTES } from "../../source/limits.ts";
import { searchPaths } from "../../source/search.ts";
import { asWritten, type Header, type StatementOf } from "../../syntax/tree.ts";
import type { Context } from "../context.ts";
import { declareProcedure } from "../declarations/procedures.ts";
import { Scope } from "../names/scope.ts";
import { declaredType } from "../names/type-names.ts";
import { checkOperands, type Declared, type LibraryCall } from "./arguments.ts";
import { bindJavaScript, bindWasm, wasmExports } from "./wasm-and-js.ts";
import { bindLater, type HeaderBlock } from "./headers/binding.ts";
import { bindLibc } from "./libc.ts";
import { unavailable, warnOfNativeCode } from "./native.ts";

type Block = StatementOf<"library">;
type Binder = (declared: Declared) => LibraryCall | undefined;

function findLibrary(context: Context, block: Block, spelling: string): Library[] {
  const { search, allowsJavaScript } = context.source;
  const name = textToUnicode(spelling);
  const names = /\.(wasm|m?js)$/i.test(name) ? [name] : [`${name}.wasm`, `${name}.js`, `${name}.mjs`];
  const found = search.finder.find(names.flatMap((each) => searchPaths(search, block, each)));
  if (!found) return [];
  const kind = /\.wasm$/i.test(found.path) ? "wasm" : "js";
  if (kind === "js" && !allowsJavaScript) {
    const hint = "If you trust it, add --allow-js.";
    context.fail(block, "library", `${found.path} is JavaScript, which runs outside the sandbox.`, { hint });
  }
  return [{ ...found, kind }];
}

function findHeader({ source: { search } }: Context, block: Block): FoundFile | undefined {
  const spellings = block.names.filter((name) => name !== "").map(textToUnicode);
  const names = spellings.flatMap((name) => (/\.h(pp)?$/i.test(name) ? [name] : [`${name}.h`, `${name}.hpp`]));
  return search.finder.find(
    names.flatMap((name) => searchPaths(search, block, name)),
    MOST_SOURCE_BYTES,
  );
}

/** A block that names no library can call what any header before it defines. */
function headerBinder(context: Context, block: Block, origin: string): Binder {
  const header = findHeader(context, block);
  if (!header && (origin !== "" || context.headerBlocks.length === 0)) return bindLibc;
  const pending: HeaderBlock = { location: block, origin, header, functions: new Map() };
  context.headerBlocks.push(pending);
  return (declared) => (header ? undefined : bindLibc(declared)) ?? bindLater(context, pending, declared);
}

/** Chooses what serves each function of the block. */
function binderFor(context: Context, block: Block, origin: string): Binder {
  const libraries = block.names.filter((name) => name !== "").flatMap((name) => findLibrary(context, block, name));
  if (libraries.length === 0) return headerBinder(context, block, origin);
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

/** Declares one function of a library. Its parameters belong to no scope, so even a keyword may name one. */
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
  const named = block.names.filter((name) => name !== "").map((name) => `"${name}"`);
  const origin = named.length > 0 ? ` of the library ${named.join(", ")}` : "";
  const bind = context.diagnostics.attempt(() => binderFor(context, block, origin));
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
  const hint = 'DECLARE LIBRARY "x" binds to x.wasm, x.js or x.h, and to the common functions of libc.';
  warnOfNativeCode(context, block, origin, unbound, hint);
}
