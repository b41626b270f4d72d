// $EXEICON, as the icon of a page.

import type { Diagnostics } from "../source/diagnostics.ts";
import { textToUnicode } from "../source/encoding.ts";
import { besideFile } from "../source/files.ts";
import { isMetacommand } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import { searchPaths } from "../source/search.ts";

export interface Icon {
  mediaType: string;
  bytes: Uint8Array;
}

/**
 * The formats of icons, with their signatures. Only a picture is accepted, so a mistaken name cannot publish some other
 * file.
 */
const FORMATS = { "image/x-icon": [0, 0, 1, 0], "image/png": [0x89, 0x50, 0x4e, 0x47] };

/** A program whose icon is missing still builds, with a warning. */
export function findIcon({ lines, search }: LoadedSource, diagnostics: Diagnostics): Icon | undefined {
  const metacommand = lines.filter(isMetacommand).findLast(({ name }) => name === "$EXEICON");
  if (!metacommand) return undefined;
  const name = textToUnicode(/'([^']*)'/.exec(metacommand.argument)?.[1] ?? metacommand.argument.trim());
  const { bytes } =
    search.finder.find([besideFile(search.entry, name), ...searchPaths(search, metacommand, name)]) ?? {};
  const [mediaType] = Object.entries(FORMATS).find(([, start]) => start.every((byte, i) => bytes?.[i] === byte)) ?? [];
  if (bytes && mediaType) return { mediaType, bytes };
  diagnostics.warn(
    metacommand,
    "missing-file",
    `${name} ${bytes ? "is not an icon" : "was not found"}, so the page has no icon.`,
  );
  return undefined;
}
