// Finds the files of the playground's site. Most are in the package for other reasons, so site.json only points to them.

import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { gunzipSync } from "node:zlib";

/** What scripts/bundle-playground.ts writes in site.json. */
export interface SiteList {
  /** It changes whenever a file does. */
  version: string;
  /** By its path in the site, each file as `require` would name it from that folder. */
  files: Record<string, string>;
}

export interface Site {
  version: string;
  /** By its path in the site, each file's path on the disk. */
  files: Map<string, string>;
}

export function locateFiles(folder: string, files: SiteList["files"]): Site["files"] {
  const require = createRequire(resolve(folder, "site.json"));
  return new Map(Object.entries(files).map(([path, name]) => [path, require.resolve(name)]));
}

/** The contents of one of a site's `files`. The package keeps its fonts gzipped, and the site has them plain. */
export async function readSiteFile(pathOnDisk: string): Promise<Buffer> {
  const bytes = await readFile(pathOnDisk);
  return pathOnDisk.endsWith(".gz") ? gunzipSync(bytes) : bytes;
}

export function readSite(folder: string): Site {
  const { version, files }: SiteList = JSON.parse(readFileSync(resolve(folder, "site.json"), "utf8"));
  return { version, files: locateFiles(folder, files) };
}
