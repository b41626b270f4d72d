// `qbwasm build`: writes a program as a module, a page or a zip.

import { basename, extname, resolve } from "node:path";
import type { CommandModule } from "yargs";
import type { CompileResult } from "../src/compile.ts";
import { fontFinderFor } from "../src/node-host/fonts.ts";
import { convertPicture } from "../src/node-host/pictures.ts";
import { besideFile, type Files } from "../src/source/files.ts";
import { reportOf } from "./build-report.ts";
import {
  type CompileFlags,
  compileOptions,
  compileWithProgress,
  showDiagnostics,
  withCompileFlags,
} from "./compiling.ts";
import { diskFiles, readRequired, writeAtomically } from "./disk.ts";
import { Failure, reportFailure } from "./failure.ts";
import { tell } from "./messages.ts";
import { rebuilds } from "./watch.ts";

type BuildFlags = CompileFlags & {
  output?: string;
  watch?: boolean;
  verbose?: boolean;
  "allow-net"?: boolean;
  id?: string;
};

function outputPath({ file, output, emit }: BuildFlags): string | undefined {
  if (output === undefined) return emit ? undefined : `${basename(file, extname(file))}.wasm`;
  if (emit && emit !== "wat")
    throw new Failure(`--emit ${emit} prints the IR and builds nothing, so it takes no -o`, 2);
  if (/\.(bas|bi|bm)$/i.test(output))
    throw new Failure(`-o ${output} names a BASIC file, which would be overwritten`, 2);
  return output;
}

const isPage = (output = ""): boolean => /\.(html?|zip)$/i.test(output);

async function pageOf(
  module: Uint8Array,
  flags: BuildFlags,
  output: string,
  { icon, fontFamilies }: CompileResult,
): Promise<Uint8Array> {
  const { buildPageBytes } = await import("../src/page/build.ts");
  const page = await buildPageBytes(module, {
    name: basename(flags.file),
    allowNet: flags["allow-net"],
    id: flags.id,
    icon,
    fontFamilies,
  });
  return /\.zip$/i.test(output) ? (await import("./zip.ts")).zipOf(page) : page;
}

/** Returns whether the output was written. */
async function build(flags: BuildFlags, output: string | undefined, disk: Files): Promise<boolean> {
  const forPage = isPage(output);
  // An earlier output may lie in a folder that is shipped.
  const isOutput = (path: string): boolean => output !== undefined && resolve(path) === resolve(output);
  const result = await compileWithProgress(flags.file, {
    files: { ...disk, read: (path, most) => (isOutput(path) ? undefined : disk.read(path, most)) },
    findFont: fontFinderFor(forPage),
    convertPicture,
    forPage,
    allowNet: flags["allow-net"],
    sourceMapUrl: forPage || !output ? undefined : encodeURIComponent(`${basename(output)}.map`),
    ...compileOptions(flags),
  });
  const { module, sourceMap, diagnostics } = result;
  if (!module || !output) {
    await showDiagnostics(diagnostics);
    return false;
  }
  if (sourceMap && !forPage) writeAtomically(`${output}.map`, sourceMap);
  writeAtomically(output, forPage ? await pageOf(module, flags, output, result) : module);
  tell(await reportOf(result, besideFile(flags.file, "file").slice(0, -"file".length), Boolean(flags.verbose)));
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
        describe: "The module to write, or the page if it ends in .html or .zip",
        defaultDescription: "<name>.wasm",
      })
      .option("allow-net", { type: "boolean", describe: "Let the page fetch web addresses with _OPENCLIENT" })
      .option("id", {
        type: "string",
        requiresArg: true,
        describe: "Name the page's saved files, so that they outlive a change of address",
      })
      .option("verbose", {
        type: "boolean",
        describe: "List every file that is shipped or left out, and every warning",
      })
      .option("watch", { type: "boolean", describe: "Build again at each save" })
      .example("$0 build game.bas -o game.html", "One file that any browser opens")
      .example("$0 build game.bas -o game.zip", "The same as index.html in a zip, for itch.io")
      .example("$0 build tool.bas -o tool.wasm", "A module for wasmtime or qbwasm run"),
  async handler(flags) {
    const { file } = flags;
    const output = outputPath(flags);
    if (output && resolve(output) === resolve(file))
      throw new Failure(`${output} is the source file, which would be overwritten`, 2);
    if (flags["allow-net"] && !isPage(output))
      throw new Failure(
        "--allow-net is for a page. A module is given the network when it runs: qbwasm run --allow-net",
        2,
      );
    if (flags.id !== undefined && !isPage(output))
      throw new Failure("--id names a page's saved files, so it needs -o with .html or .zip", 2);
    if (flags.id?.trim() === "") throw new Failure("--id needs a name, as in --id ann.starfall", 2);
    if (!flags.watch) return void (await build(flags, output, diskFiles(file)));
    readRequired(file);
    for await (const isWritten of rebuilds(file, (files) => build(flags, output, files).catch(reportFailure)))
      if (isWritten) tell(`Built ${output}.\n`);
  },
};
