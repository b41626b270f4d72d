import { basename, extname, resolve } from "node:path";
import type { CommandModule } from "yargs";
import { findInstalledFont, findSubstituteFont } from "../src/host/node/fonts.ts";
import { compileAndReport, type CompileFlags, compileOptions, withCompileFlags } from "./compiling.ts";
import { diskFiles, writeAtomically } from "./disk.ts";
import { Failure } from "./failure.ts";
import { formatSize } from "./shipping.ts";

function outputPath({ file, output, emit }: CompileFlags & { output?: string }): string | undefined {
  if (output === undefined) return emit ? undefined : `${basename(file, extname(file))}.wasm`;
  if (emit === "ir") throw new Failure("--emit ir prints the IR and builds nothing, so it takes no -o", 2);
  if (/\.(bas|bi|bm)$/i.test(output))
    throw new Failure(`-o ${output} names a BASIC file, which would be overwritten`, 2);
  return output;
}

async function pageOf(module: Uint8Array, file: string): Promise<string> {
  const { buildPage } = await import("../src/page/build.ts");
  return buildPage(module, { name: basename(file) });
}

export const buildCommand: CommandModule<object, CompileFlags & { output?: string }> = {
  command: "build <file>",
  describe: "Build a web page, or a module that imports only WASI",
  builder: (yargs) =>
    withCompileFlags(yargs, "A BASIC program")
      .option("output", {
        alias: "o",
        type: "string",
        requiresArg: true,
        describe: "The module to write, or the page if it ends in .html",
        defaultDescription: "<name>.wasm",
      })
      .example("$0 build game.bas -o game.html", "One file that any browser opens")
      .example("$0 build tool.bas -o tool.wasm", "A module for wasmtime or qbwasm run"),
  async handler(flags) {
    const output = outputPath(flags);
    if (output && resolve(output) === resolve(flags.file))
      throw new Failure(`${output} is the source file, which would be overwritten`, 2);
    const forPage = /\.html?$/i.test(output ?? "");
    const { module, sizes = [] } = await compileAndReport(flags.file, {
      files: diskFiles(flags.file),
      // A page gets shared, and an installed font's licence may not allow that.
      findFont: forPage ? findSubstituteFont : findInstalledFont,
      forPage,
      ...compileOptions(flags),
    });
    if (module && output) writeAtomically(output, forPage ? await pageOf(module, flags.file) : module);
    process.stderr.write(sizes.map(formatSize).join(""));
  },
};
