// $EMBED: finds the file, and checks the handle and the way to store it.

import { CompileError } from "./diagnostics.ts";
import type { Directive } from "./directives.ts";
import { textToUnicode } from "./encoding.ts";
import { besideFile, type FoundFile } from "./files.ts";
import type { Location } from "./line.ts";
import { type Search, searchPaths } from "./search.ts";

const STORAGES = ["stored", "deflate", "auto"] as const;
export type Storage = (typeof STORAGES)[number];

export interface Embed extends FoundFile {
  handle: string;
  /** How to store the file. Absent if the line leaves that to the build. */
  storage?: Storage;
  location: Location;
}

export function readEmbed(
  { file, handle, storage: storageWord }: Directive & { kind: "embed" },
  location: Location,
  embeds: Embed[],
  search: Search,
): Embed {
  const storage = STORAGES.find((each) => each === storageWord?.toLowerCase());
  if (storageWord !== undefined && !storage) {
    const hint = "Write 'stored', 'deflate' or 'auto'.";
    throw new CompileError(
      location,
      "bad-metacommand",
      `'${textToUnicode(storageWord)}' is not a way to store a file.`,
      { hint },
    );
  }
  if (handle === "") throw new CompileError(location, "bad-metacommand", "The handle of an $EMBED cannot be empty.");
  const earlier = embeds.find((each) => each.handle === handle);
  if (earlier) {
    const notes = [{ location: earlier.location, message: "it is first used here" }];
    throw new CompileError(location, "duplicate-name", `The handle '${textToUnicode(handle)}' is already in use.`, {
      notes,
    });
  }
  // In QB64-PE, `./` means the main file's folder even in an included file.
  const name = textToUnicode(file);
  const paths = [
    ...(/^\.[\\/]/.test(name) ? [besideFile(search.entry, name)] : []),
    ...searchPaths(search, location, name),
  ];
  return { ...search.finder.require(paths, location, `The file ${name}`, false), handle, storage, location };
}
