// Binaryen comes as one script that holds its 12 MB of Wasm as a string, and Node takes longer to parse and decode
// that than to build a small program. This esbuild plugin bundles the script without it, and writes it as a file.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "esbuild";

const WASM_FILE = "binaryen.wasm";

/**
 * Emscripten's hook for supplying the Wasm. Each C++ call that may throw comes out to JavaScript, which looks up its
 * target in the table. That is slow, and the table never changes, so its entries are remembered.
 */
const OPTIONS = `{
  async instantiateWasm(imports, receive) {
    const bytes = process.getBuiltinModule("node:fs").readFileSync(new URL("${WASM_FILE}", import.meta.url));
    const { instance } = await WebAssembly.instantiate(bytes, imports);
    const table = Object.values(instance.exports).find((each) => each instanceof WebAssembly.Table);
    const entries = Array(table.length);
    table.get = (index) => (entries[index] ??= WebAssembly.Table.prototype.get.call(table, index));
    receive(instance);
  },
}`;

function unpack(script: string): { script: string; wasm: Uint8Array } {
  const start = script.indexOf("`\\0asm");
  const closing = /(?<!\\)(?:\\\\)*`/g;
  closing.lastIndex = start + 1;
  const launch = /await (\w+)\(\)(?=[^()]*$)/;
  if (start < 0 || !closing.test(script) || !launch.test(script.slice(-200)))
    throw new Error("this version of Binaryen is packed in another way: bring scripts/unpack-binaryen.ts up to date");
  const text: string = new Function(`return ${script.slice(start, closing.lastIndex)}`)();
  const wasm = Buffer.from(text, "latin1");
  if (!WebAssembly.validate(wasm)) throw new Error("Binaryen's Wasm did not survive being unpacked");
  const rest = script.slice(closing.lastIndex).replace(launch, (_all, factory) => `await ${factory}(${OPTIONS})`);
  return { script: `${script.slice(0, start)}""${rest}`, wasm };
}

export const unpackBinaryen: Plugin = {
  name: "unpack-binaryen",
  setup(build) {
    build.onLoad({ filter: /[/\\]binaryen[/\\]index\.js$/ }, ({ path }) => {
      const { script, wasm } = unpack(readFileSync(path, "utf8"));
      const { outdir = "." } = build.initialOptions;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, WASM_FILE), wasm);
      return { contents: script };
    });
  },
};
