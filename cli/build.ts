import { basename, extname, resolve } from "node:path";
import type { CommandModule } from "yargs";
import { findInstalledFont } from "../src/host/node/fonts.ts";
import { compileAndReport, type CompileFlags, compileOptions, withCompileFlags } from "./compiling.ts";
import { diskFiles, writeAtomically } from "./disk.ts";
import { Failure } from "./failure.ts";
import { formatSize } from "./shipping.ts";

function outputPath({ file, output, emit }: CompileFlags & { output?: string }): string | undefined {
  if (output === undefined) return emit ? undefined : `${basename(file, extname(file))}.wasm`;
  if (emit === "ir") throw new Failure("--emit ir prints the IR and builds nothing, so it takes no -o", 2);
  if (/\.html?$/i.test(output)) throw new Failure("building a page is not supported yet; name a .wasm file", 2);
  if (/\.(bas|bi|bm)$/i.test(output))
    throw new Failure(`-o ${output} names a BASIC file, which would be overwritten`, 2);
  return output;
}

export const buildCommand: CommandModule<object, CompileFlags & { output?: string }> = {
  command: "build <file>",
  describe: "Build one module that imports only WASI",
  builder: (yargs) =>
    withCompileFlags(yargs, "A BASIC program")
      .option("output", {
        alias: "o",
        type: "string",
        requiresArg: true,
        describe: "The module to write",
        defaultDescription: "<name>.wasm",
      })
      .example("$0 build game.bas -o game.wasm", ""),
  async handler(flags) {
    const output = outputPath(flags);
    if (output && resolve(output) === resolve(flags.file))
      throw new Failure(`${output} is the source file, which would be overwritten`, 2);
    const { module, sizes = [] } = await compileAndReport(flags.file, {
      files: diskFiles(flags.file),
      findFont: findInstalledFont,
      ...compileOptions(flags),
    });
    if (module && output) writeAtomically(output, module);
    process.stderr.write(sizes.map(formatSize).join(""));
  },
};
