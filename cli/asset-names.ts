// Works out the names by which a program may open a file that --asset ships.

import { statSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve } from "node:path";
import type { Asset } from "../src/embed/assets.ts";
import { fileFailure } from "./failure.ts";

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/**
 * The program may call an asset by its path from the program's folder, or as it was typed. One from elsewhere
 * also seems to lie beside the program.
 */
export function describeAsset(path: string, program: string): Asset {
  try {
    statSync(path);
  } catch (error) {
    throw fileFailure("ship", path, error);
  }
  const fromProgram = withSlashes(relative(dirname(program), path));
  const isOutside = /^\.\.(\/|$)/.test(fromProgram) || isAbsolute(fromProgram);
  const names = isOutside ? [path, basename(resolve(path))] : [fromProgram];
  if (!isAbsolute(path)) names.push(fromProgram, path);
  return { path: withSlashes(path), names: [...new Set(names.map(withSlashes))] };
}
