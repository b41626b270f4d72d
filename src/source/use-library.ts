// $USELIBRARY, which finds the files of a library through its descriptor:
//
//   descriptors/author/name.ini      includes/author/name/<the files that it names>

import { decodeSource, textToUnicode } from "./encoding.ts";
import { besideFile, type FoundFile, normalizePath } from "./files.ts";
import type { Location } from "./line.ts";
import type { Search } from "./search.ts";

interface LibraryFiles {
  /** Goes before the first line of the program. */
  top?: FoundFile;
  /** Goes after the end of the main module, where only GOSUB and ON ERROR reach it. */
  afterMain?: FoundFile;
  bottom?: FoundFile;
}

function readSetting(descriptor: string, key: string): string | undefined {
  const section = /^\s*\[LIBRARY INCLUDES\]([^]*?)(?:^\s*\[|(?![^]))/im.exec(descriptor)?.[1] ?? "";
  return new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*"?([^"\\r\\n;]*)`, "im").exec(section)?.[1].trim();
}

export function findLibrary(name: string, location: Location, { entry, library, finder }: Search): LibraryFiles {
  const roots = [besideFile(entry, "libraries"), "libraries", ...(library === undefined ? [] : [library])];
  const paths = roots.map((root) => normalizePath(`${root}/descriptors/${name}.ini`));
  const { path, bytes } = finder.require(paths, location, `The descriptor of the library ${name}`);
  const root = roots[paths.findIndex((each) => each.toLowerCase() === path.toLowerCase())];
  const descriptor = textToUnicode(decodeSource(bytes));
  const [top, afterMain, bottom] = ["IncAtTop", "IncAfterMain", "IncAtBottom"].map((key) => {
    const file = readSetting(descriptor, key);
    if (!file) return undefined;
    const subject = `The file ${file}, which ${path} names as ${key},`;
    return finder.require([normalizePath(`${root}/includes/${name}/${file}`)], location, subject);
  });
  return { top, afterMain, bottom };
}
