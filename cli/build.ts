import { basename, extname, resolve } from "node:path";
import type { CommandModule } from "yargs";
import { fontFinderFor } from "../src/host/node/fonts.ts";
import { convertPicture } from "../src/host/node/pictures.ts";
import type { Files } from "../src/source/files.ts";
import { compileAndReport, type CompileFlags, compileOptions, withCompileFlags } from "./compiling.ts";
import { diskFiles, readRequired, writeAtomically } from "./disk.ts";
import { Failure, reportFailure } from "./failure.ts";
import { tell } from "./messages.ts";
import { formatSize } from "./shipping.ts";
import { rebuilds } from "./watch.ts";

type BuildFlags = CompileFlags & { output?: string; watch?: boolean };

function outputPath({ file, output, emit }: BuildFlags): string | undefined {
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

/** Returns whether the output was written. */
async function build(flags: BuildFlags, output: string | undefined, disk: Files): Promise<boolean> {
  const forPage = /\.html?$/i.test(output ?? "");
  // An earlier output may lie in a folder that is shipped.
  const isOutput = (path: string): boolean => output !== undefined && resolve(path) === resolve(output);
  const { module, sourceMap, sizes } = await compileAndReport(flags.file, {
    files: { ...disk, read: (path, most) => (isOutput(path) ? undefined : disk.read(path, most)) },
    findFont: fontFinderFor(forPage),
    convertPicture,
    forPage,
    sourceMapUrl: forPage || !output ? undefined : encodeURIComponent(`${basename(output)}.map`),
    ...compileOptions(flags),
  });
  if (!module || !output) return false;
  if (sourceMap && !forPage) writeAtomically(`${output}.map`, sourceMap);
  writeAtomically(output, forPage ? await pageOf(module, flags.file) : module);
  tell((sizes ?? []).map(formatSize).join(""));
  return true;
}

export const buildCommand: CommandModule<object, BuildFlags> = {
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
      .option("watch", { type: "boolean", describe: "Build again at each save" })
      .example("$0 build game.bas -o game.html", "One file that any browser opens")
      .example("$0 build tool.bas -o tool.wasm", "A module for wasmtime or qbwasm run"),
  async handler(flags) {
    const { file } = flags;
    const output = outputPath(flags);
    if (output && resolve(output) === resolve(file))
      throw new Failure(`${output} is the source file, which would be overwritten`, 2);
    if (!flags.watch) return void (await build(flags, output, diskFiles(file)));
    readRequired(file);
    for await (const isWritten of rebuilds(file, (files) => build(flags, output, files).catch(reportFailure)))
      if (isWritten) tell(`Built ${output}.\n`);
  },
};
