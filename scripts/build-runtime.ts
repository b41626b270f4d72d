// Compiles wasm-runtime/ with AssemblyScript.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import type { RuntimeManifest } from "../src/codegen/link/runtime-manifest.ts";
import { describeRuntime } from "./describe-runtime.ts";
import { expandMacros, functionsKeptApart } from "./runtime-macros.ts";

const ENTRY = "wasm-runtime/index.ts";
const OPTIONS = [
  ["-O3", "--noAssert", "--debug"],
  ["--runtime", "wasm-runtime/no-collector"],
  ["--enable", "simd"],
  ["--use", "abort="],
  ["--memoryBase", "1024"],
  ["--disableWarning", "201"], // usize is 32 bits here
  ["--disableWarning", "112"], // only compiled code calls the functions that take a v128
  ["--disableWarning", "217"], // reporting an error can itself fail, and that call is not inlined
].flat();

/** Compiles the runtime, with the lines of `moreExports` added to its entry file. */
export async function buildRuntime(moreExports: string): Promise<{ binary: Uint8Array; manifest: RuntimeManifest }> {
  const outputs = new Map<string, Uint8Array | string>();
  let unoptimized = "";
  const keptApart: string[] = [];
  // This pass would merge the copies of a loop that `@inline` makes for different constants.
  binaryen.addPassToSkip("code-folding");
  function afterCompile(module: binaryen.Module): void {
    unoptimized = module.emitText();
    for (const name of keptApart) {
      binaryen.setPassArgument("no-inline", name);
      module.runPasses(["no-inline"]);
    }
  }
  const { error, stderr } = await asc.main([ENTRY, "-o", "binary", "-t", "text", ...OPTIONS], {
    transforms: [{ afterCompile } as never],
    readFile(name: string, folder: string) {
      const path = resolve(folder, name);
      if (!existsSync(path)) return null;
      const source = readFileSync(path, "utf8");
      keptApart.push(...functionsKeptApart(source).map((each) => `${name.replace(/\.ts$/, "")}/${each}`));
      return expandMacros(source) + (path === resolve(ENTRY) ? moreExports : "");
    },
    writeFile: (name: string, contents: Uint8Array | string) => void outputs.set(name, contents),
  });
  process.stderr.write(stderr.toString());
  if (error) process.exit(1);
  return {
    binary: outputs.get("binary") as Uint8Array,
    manifest: describeRuntime(outputs.get("text") as string, unoptimized),
  };
}
