// Finds and starts the Chromium that is installed, for `qbwasm bench` and the tests.

import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { posix, win32 } from "node:path";
import type { Browser } from "playwright-core";
import { valueOf, type Variables } from "./windows/environment.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPLICATIONS = ["Chromium", "Google Chrome", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Chromium/Application/chrome.exe",
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

/** Where Chromium, Chrome or Edge may be installed, in that order. */
export function chromiumPaths(platform: NodeJS.Platform, variables: Variables): string[] {
  if (platform === "win32") {
    const roots = ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].flatMap(
      (name) => valueOf(variables, name) ?? [],
    );
    return WINDOWS_PROGRAMS.flatMap((program) => roots.map((root) => win32.join(root, program)));
  }
  const { PATH = "", HOME = "/" } = variables;
  const onPath = NAMES.flatMap((name) => PATH.split(":").map((folder) => posix.join(folder, name)));
  const applications = MAC_APPLICATIONS.flatMap((name) =>
    ["/", HOME].map((root) => posix.join(root, `Applications/${name}.app/Contents/MacOS/${name}`)),
  );
  return platform === "darwin" ? [...onPath, ...applications] : onPath;
}

export function findChromium(): string | undefined {
  return process.env.CHROMIUM || chromiumPaths(process.platform, process.env).find(existsSync);
}

/** playwright-core drives the browser. It is large, so it is installed only by those who want to. */
export function hasPlaywright(): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve("playwright-core"));
  } catch {
    return false;
  }
}

/** Starts a browser in which no host name resolves, so that it reaches nothing but this machine. */
export async function launchChromium(executablePath: string): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] });
}
