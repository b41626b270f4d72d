// Reads the files and folders of --asset, and turns assets into blobs.

import { textToBytes, unicodeToText } from "../source/encoding.ts";
import { type Files, type FoundFile, normalizePath } from "../source/files.ts";
import type { ShippedBlob } from "./blob.ts";

export interface Asset {
  /** The path on disk of a file or a folder. */
  path: string;
  /** The names by which the program may open it. */
  names: string[];
}

export type AssetFile = Asset & FoundFile;

export interface Assets {
  files: AssetFile[];
  /** The names of the folders, each with a final slash. A folder that holds a shipped file need not be listed. */
  folders: string[];
}

/** Adds a file, or all that is in and below a folder but for hidden files. False if the path leads to nothing. */
export function addAsset(assets: Assets, asset: Asset, files: Files): boolean {
  const bytes = files.read(asset.path);
  if (bytes) assets.files.push({ ...asset, bytes });
  const leaves = bytes ? undefined : files.list?.(asset.path);
  if (leaves) assets.folders.push(...asset.names.map((name) => `${name || "."}/`));
  for (const leaf of leaves?.filter((name) => !name.startsWith(".")) ?? []) {
    const inner = (folder: string): string => normalizePath(`${folder || "."}/${leaf}`);
    addAsset(assets, { path: inner(asset.path), names: asset.names.map(inner) }, files);
  }
  return Boolean(bytes ?? leaves);
}

/** One blob for each name of each file, and the list of names from which wasm-runtime/io/files/assets.ts makes a tree. */
export function assetBlobs({ files, folders }: Assets): ShippedBlob[] {
  const blobs = files.flatMap(({ path, names, bytes }) =>
    names.map((name): ShippedBlob => ({ key: `asset:${unicodeToText(name)}`, bytes, storage: "stored", label: path })),
  );
  const names = [...new Set([...files.flatMap((file) => file.names), ...folders])];
  if (names.length === 0) return [];
  // The runtime wants the names in the reverse of the order in which Windows lists them.
  const sorted = names.map((name) => [name.toUpperCase(), name]).sort(([a], [b]) => Number(a < b) - Number(a > b));
  const list = textToBytes(sorted.map(([, name]) => `${unicodeToText(name)}\0`).join(""));
  return [...blobs, { key: "assets", bytes: list, storage: "stored" }];
}
