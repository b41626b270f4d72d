// Makes a project's files of what the user has dropped or picked, and guesses which of them is the program.

import { bytesToText } from "../../src/source/encoding.ts";
import {
  checkedPath,
  foldersAbove,
  isProgram,
  isSource,
  leafOf,
  type ProjectFile,
  type ProjectFiles,
  stemOf,
} from "./project.ts";
import { unzip } from "./zip.ts";

/** By path. A folder's ends in a slash. */
export type Incoming = [path: string, bytes: Uint8Array][];

export interface Import {
  files: ProjectFiles;
  /** That of the zip, if the files came in one. */
  name?: string;
  /** Paths that a project cannot hold. */
  refused: string[];
}

const SYSTEM_FILE = /(^|\/)(\.git|__MACOSX|\.DS_Store|Thumbs\.db)(\/|$)/;
const INCLUDE = /\$INCLUDE\s*:\s*'([^'\r\n]+)'/gi;

/** A lone zip is unpacked. One among other files is taken for a program's data. */
export function importOf(incoming: Incoming): Import {
  const [[firstPath, firstBytes]] = incoming;
  const isZip = incoming.length === 1 && /\.zip$/i.test(firstPath);
  const files = new Map<string, ProjectFile>();
  const refused: string[] = [];
  for (const [path, bytes] of isZip ? unzip(firstPath, firstBytes) : incoming) {
    if (SYSTEM_FILE.test(path) || path === "./") continue;
    try {
      files.set(checkedPath(path), { bytes });
    } catch {
      refused.push(path);
    }
  }
  return { files, name: isZip ? stemOf(firstPath) : undefined, refused };
}

/** If all the files are in one folder, that folder becomes the project, and gives it its name. */
export function withoutWrapper({ files, name }: Import): Pick<Import, "files" | "name"> {
  const paths = [...files.keys()];
  const wrapper = `${paths[0]?.split("/")[0]}/`;
  if (!paths.every((path) => path.startsWith(wrapper))) return { files, name };
  const inner = [...files].filter(([path]) => path !== wrapper);
  return { files: new Map(inner.map(([path, file]) => [path.slice(wrapper.length), file])), name: leafOf(wrapper) };
}

/** The .bas files that no other file includes, with the likeliest main file first. */
export function programsAmong(files: ProjectFiles, projectName = ""): string[] {
  const included = new Set<string>();
  for (const [path, { bytes }] of files) {
    if (!isSource(path)) continue;
    for (const [, name] of bytesToText(bytes).matchAll(INCLUDE))
      included.add(leafOf(name.replaceAll("\\", "/")).toLowerCase());
  }
  const programs = [...files.keys()].filter(isProgram);
  const outermost = programs.filter((path) => !included.has(leafOf(path).toLowerCase()));
  const letters = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const isNamed = (path: string): boolean => ["main", letters(projectName)].includes(letters(stemOf(path)));
  return (outermost.length > 0 ? outermost : programs).sort(
    (a, b) =>
      foldersAbove(a).length - foldersAbove(b).length ||
      Number(isNamed(b)) - Number(isNamed(a)) ||
      files.get(b)!.bytes.length - files.get(a)!.bytes.length,
  );
}
