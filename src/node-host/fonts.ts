// Finds the fonts that are installed on this machine, where QB64-PE looks for them, and the substitutes for those of
// Windows. A program may read these without a grant, but nothing else by way of them.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { basename, join, resolve, sep } from "node:path";
import type { Fontkit } from "../fonts/face.ts";
import type { FontFinder, InstalledFont } from "../fonts/finder.ts";
import { FontService } from "../host/fonts/service.ts";
import { substituteFor, vendoredFont } from "../host/fonts/substitutes.ts";
import { unlessUnreadable } from "./disk.ts";

/** Loads fontkit and zlib only when a program needs a font, and without an `await`, since the program is waiting. */
const require = createRequire(import.meta.url);

function fontFolders(): string[] {
  const { LOCALAPPDATA = homedir(), SystemRoot = "C:/Windows" } = process.env;
  if (process.platform === "win32") return [join(LOCALAPPDATA, "Microsoft/Windows/Fonts"), join(SystemRoot, "Fonts")];
  if (process.platform === "darwin")
    return [join(homedir(), "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  const shared = ["", "/opentype", "/truetype"].map((folder) => `/usr/share/fonts${folder}`);
  return [join(homedir(), ".fonts"), join(homedir(), ".local/share/fonts"), "/usr/local/share/fonts", ...shared];
}

function readFirst(paths: string[]): Uint8Array | undefined {
  const path = paths.find((each) => unlessUnreadable(() => statSync(each).isFile()));
  return path === undefined ? undefined : unlessUnreadable(() => readFileSync(path));
}

/** The files of this name below the folder, at any depth and in any letter case. */
function filesNamed(leaf: string, folder: string): string[] {
  const names = unlessUnreadable(() => readdirSync(folder, { recursive: true, encoding: "utf8" })) ?? [];
  return names.filter((name) => basename(name).toLowerCase() === leaf.toLowerCase()).map((name) => join(folder, name));
}

function findSubstituteFont(spelling: string): InstalledFont | undefined {
  const substitute = substituteFor(basename(spelling.replaceAll("\\", "/")));
  if (!substitute) return undefined;
  const { family, path, notice } = substitute;
  const { gunzipSync }: typeof import("node:zlib") = require("node:zlib");
  return { bytes: gunzipSync(readFileSync(require.resolve(vendoredFont(path)))), family, notice };
}

export function findInstalledFont(spelling: string): InstalledFont | undefined {
  const name = spelling.replaceAll("\\", "/");
  const folders = fontFolders();
  const isInstalled = (path: string): boolean =>
    folders.some((folder) => path.toLowerCase().startsWith((folder + sep).toLowerCase()));
  const asNamed = readFirst(folders.map((folder) => resolve(folder, name)).filter(isInstalled));
  if (asNamed) return { bytes: asNamed };

  const leaf = basename(name);
  if (!substituteFor(leaf) && !/(^|windows)\/fonts\/[^/]+$/i.test(name)) return undefined;
  const elsewhere = readFirst(folders.flatMap((folder) => filesNamed(leaf, folder)));
  return elsewhere ? { bytes: elsewhere } : findSubstituteFont(name);
}

/** A page gets only substitutes, since it will be shared and an installed font's licence may not allow that. */
export const fontFinderFor = (forPage: boolean): FontFinder => (forPage ? findSubstituteFont : findInstalledFont);

export function createFontService(notify: (notice: string) => void): FontService {
  return new FontService(() => require("#vendor/fontkit.js") as Fontkit, findInstalledFont, notify);
}
