// The programs that the menu offers.

import { fromBase64, type Project, projectOf } from "./project.ts";

export interface PackedExample {
  entry: string;
  /** In base 64, by path. */
  files: Record<string, string>;
}

/** By title. scripts/build-playground.ts puts them in. */
declare const EXAMPLES: Record<string, PackedExample>;

export const exampleTitles = Object.keys(EXAMPLES);

export function exampleProject(title: string): Project {
  const { entry, files } = EXAMPLES[title];
  return projectOf(entry, Object.fromEntries(Object.entries(files).map(([path, text]) => [path, fromBase64(text)])));
}

/** The files of the example that has this main file, if there is one. */
export function exampleFiles(entry: string): Project["files"] {
  const title = exampleTitles.find((each) => EXAMPLES[each].entry === entry);
  return title ? exampleProject(title).files : {};
}
