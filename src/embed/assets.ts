// Reads the files and folders of --asset.

import { type Files, type FoundFile, normalizePath } from "../source/files.ts";

export interface Asset {
  /** A file or a folder. */
  path: string;
  /** What the program may call it. */
  names: string[];
}

export type AssetFile = Asset & FoundFile;

/** A folder gives all that is in it and below it, but for hidden files. Undefined if the path leads to nothing. */
export function readAsset(asset: Asset, files: Files): AssetFile[] | undefined {
  const bytes = files.read(asset.path);
  if (bytes) return [{ ...asset, bytes }];
  const visible = files.list?.(asset.path)?.filter((name) => !name.startsWith("."));
  return visible?.flatMap((name) => {
    const inner = (folder: string): string => normalizePath(`${folder || "."}/${name}`);
    return readAsset({ path: inner(asset.path), names: asset.names.map(inner) }, files) ?? [];
  });
}
