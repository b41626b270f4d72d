// The library's `compile`, which is the same on every host but for where files and fonts come from.

import { compile as compileProgram } from "../compile.ts";
import type { ShippingOptions } from "../embed/ship.ts";
import type { FontFinder } from "../fonts/finder.ts";
import { besideFile, type Files, filesInMemory, normalizePath } from "../source/files.ts";
import type { SourceOptions } from "../source/load.ts";
import type { CompileOptions, CompileResult } from "./types.ts";

export interface CompilingHost extends Pick<ShippingOptions, "convertPicture">, Pick<SourceOptions, "findClang"> {
  /** The files to read when the caller gives none. */
  files: Files;
  /** Make debug builds. */
  debugger?: boolean;
  findFont?(forPage: boolean): FontFinder;
}

const isReader = (files: NonNullable<CompileOptions["files"]>): files is Files => typeof files.read === "function";

export async function compileOn(host: CompilingHost, entry: string, options: CompileOptions): Promise<CompileResult> {
  const {
    files = host.files,
    target = "wasi",
    assets = [],
    optimize,
    debug,
    embed,
    library,
    explicit,
    allowJs,
    allowNet,
    id,
  } = options;
  if (!["wasi", "browser", "page"].includes(target)) throw new TypeError(`There is no target "${target}".`);
  if (id !== undefined && (target !== "page" || typeof id !== "string" || id.trim() === ""))
    throw new TypeError('An id is a name for the saved files of the target "page".');
  const forPage = target !== "wasi";
  const { diagnostics, module, icon, fontFamilies } = await compileProgram(entry, {
    ...{ optimize, debug, embed, library, explicit, allowJs, allowNet, forPage },
    files: isReader(files) ? files : filesInMemory(files),
    debugger: host.debugger,
    convertPicture: host.convertPicture,
    findClang: host.findClang,
    findFont: host.findFont?.(forPage),
    assets: assets.map((name) => ({ path: besideFile(entry, name), names: [normalizePath(name)] })),
  });
  if (!module) return { diagnostics };
  if (target !== "page") return { diagnostics, module };
  const { buildPage } = await import("../page/build.ts");
  const name = entry.replace(/^.*[\\/]/, "");
  return { diagnostics, module, page: await buildPage(module, { name, allowNet, id, icon, fontFamilies }) };
}
