// A project's files as a zip, and back.

import { unzipSync, type Zippable, zipSync } from "fflate";
import { kindOfFile } from "../../src/source/file-kind.ts";
import type { ProjectFiles } from "./project.ts";

/** A page can hold 300 MB, so no project that can run comes near this. */
const MOST_MEGABYTES = 1000;
/** These are compressed already. */
const STORED_KINDS = new Set<string | undefined>(["png", "jpeg", "gif", "webp", "ogg", "flac", "mp3", "archive"]);

export function zipOf(files: ProjectFiles): Uint8Array {
  const entries = [...files].map(([path, { bytes }]): [string, Zippable[string]] => [
    path,
    [bytes, { level: STORED_KINDS.has(kindOfFile(bytes)) ? 0 : 6 }],
  ]);
  return zipSync(Object.fromEntries(entries));
}

/** Paths are as the zip spells them. */
export function unzip(name: string, bytes: Uint8Array): [string, Uint8Array][] {
  try {
    let size = 0;
    // The first pass unpacks nothing. It only adds up the sizes.
    unzipSync(bytes, { filter: ({ originalSize }) => ((size += originalSize), false) });
    if (size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it holds more than ${MOST_MEGABYTES} MB`);
    return Object.entries(unzipSync(bytes));
  } catch (error) {
    throw new Error(`${name} cannot be unpacked: ${(error as Error).message}.`, { cause: error });
  }
}
