// Binaryen comes as one script that holds its 12 MB of Wasm as a string, and Node takes longer to parse and decode
// that than to build a small program. These esbuild plugins bundle the script without it. For Node they write the Wasm
// as a file, and for browsers they put it in a chunk of its own, gzipped and in base 64.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "esbuild";

const WASM_FILE = "binaryen.wasm";
/** Starts the name of the chunk in which the browser's bundle holds the Wasm. */
export const BINARYEN_BYTES = "binaryen-bytes";
const BINARYEN_SCRIPT = /[/\\]binaryen[/\\]index\.js$/;

/**
 * Emscripten's hook for supplying the Wasm. Each C++ call that may throw comes out to JavaScript, which looks up its
 * target in the table. That is slow, and the table never changes, so its entries are remembered.
 */
const optionsWith = (compiling: string): string => `await (${compiling}).then((module) => ({
  async instantiateWasm(imports, receive) {
    const instance = await WebAssembly.instantiate(module, imports);
    const table = Object.values(instance.exports).find((each) => each instanceof WebAssembly.Table);
    const entries = Array(table.length);
    table.get = (index) => (entries[index] ??= WebAssembly.Table.prototype.get.call(table, index));
    receive(instance);
  },
}))`;

const FROM_FILE = `WebAssembly.compile(
  process.getBuiltinModule("node:fs").readFileSync(new URL("${WASM_FILE}", import.meta.url)))`;

/** The playground defines the global, to fetch the file. The library fetches nothing, so it imports the chunk. */
const FROM_GLOBAL_OR_CHUNK = `globalThis.compileBinaryenForQbwasm?.() ?? import("${BINARYEN_BYTES}").then(async ({ base64 }) => {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const inflated = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(inflated).arrayBuffer());
})`;

/** Takes the Wasm out of Binaryen's script. The script then gets it from `compiling`, the source of a promise of it. */
function unpack(script: string, compiling: string): { script: string; wasm: Buffer } {
  const start = script.indexOf("`\\0asm");
  const closing = /(?<!\\)(?:\\\\)*`/g;
  closing.lastIndex = start + 1;
  const launch = /await (\w+)\(\)(?=[^()]*$)/;
  if (start < 0 || !closing.test(script) || !launch.test(script.slice(-200)))
    throw new Error("this version of Binaryen is packed in another way: bring scripts/unpack-binaryen.ts up to date");
  const end = closing.lastIndex;
  const rest = script.slice(end).replace(launch, (_all, factory) => `await ${factory}(${optionsWith(compiling)})`);
  const wasm = Buffer.from(new Function(`return ${script.slice(start, end)}`)(), "latin1");
  if (!WebAssembly.validate(wasm)) throw new Error("Binaryen's Wasm did not survive being unpacked");
  return { script: `${script.slice(0, start)}""${rest}`, wasm };
}

export const unpackBinaryen: Plugin = {
  name: "unpack-binaryen",
  setup(build) {
    build.onLoad({ filter: BINARYEN_SCRIPT }, ({ path }) => {
      const { script, wasm } = unpack(readFileSync(path, "utf8"), FROM_FILE);
      const { outdir = "." } = build.initialOptions;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, WASM_FILE), wasm);
      return { contents: script };
    });
  },
};

export const unpackBinaryenForBrowsers: Plugin = {
  name: "unpack-binaryen-for-browsers",
  setup(build) {
    let chunk: string;
    build.onLoad({ filter: BINARYEN_SCRIPT }, ({ path }) => {
      const { script, wasm } = unpack(readFileSync(path, "utf8"), FROM_GLOBAL_OR_CHUNK);
      chunk = `export const base64 = "${gzipSync(wasm).toString("base64")}";`;
      return { contents: script };
    });
    build.onResolve({ filter: new RegExp(`^${BINARYEN_BYTES}$`) }, ({ path }) => ({ path, namespace: BINARYEN_BYTES }));
    build.onLoad({ filter: /./, namespace: BINARYEN_BYTES }, () => ({ contents: chunk }));
  },
};
