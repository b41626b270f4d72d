// Finds and starts the Chromium that is installed, for `qbwasm bench` and the tests.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Browser } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

export function findChromium(): string | undefined {
  const { CHROMIUM, PATH = "" } = process.env;
  return CHROMIUM || NAMES.flatMap((name) => PATH.split(delimiter).map((at) => join(at, name))).find(existsSync);
}

/** No name resolves, so that the browser itself reaches nothing but this machine. */
export async function launchChromium(executablePath: string): Promise<Browser> {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] });
}
