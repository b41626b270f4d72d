// Times `run --watch` from a save to the first picture of the new build, in Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Browser } from "playwright-core";
import type { FromWorker, ToWorker } from "../src/browser-host/messages.ts";
import { findChromium, launchChromium } from "../src/node-host/chromium.ts";
import { QBWASM } from "./peers.ts";
import type { Report, Request } from "./report.ts";
import { formatTable, wholeText } from "./tables.ts";

const SAVES = 5;
/** The pause between saves. Nobody saves again at once, and the engine is still compiling the last build. */
const PAUSE_MILLISECONDS = 2000;
const LONGEST_WAIT_MILLISECONDS = 120_000;

type Watched = typeof globalThis & { pictures: number };

/** Runs in the page, before its own script. It counts the runs that have shown a picture. */
function countPictures(): void {
  const { postMessage } = Worker.prototype;
  (globalThis as Watched).pictures = 0;
  Worker.prototype.postMessage = function (this: Worker, message: ToWorker, transfer?: unknown) {
    const onMessage = ({ data }: MessageEvent<FromWorker>): void => {
      if (data.kind !== "frame" && data.kind !== "picture") return;
      (globalThis as Watched).pictures++;
      this.removeEventListener("message", onMessage);
    };
    if (message.kind === "start") this.addEventListener("message", onMessage);
    Reflect.apply(postMessage, this, [message, transfer]);
  };
}

/** The milliseconds from each save to the first picture of its build. */
async function timeSaves(browser: Browser, file: string): Promise<number[]> {
  const [node, cli] = QBWASM;
  const watcher = spawn(node, [cli, "run", basename(file), "--watch", "--no-open"], { cwd: dirname(file) });
  const page = await browser.newPage();
  const untilPicture = (count: number): Promise<unknown> =>
    page.waitForFunction(`pictures >= ${count}`, undefined, { polling: 10, timeout: LONGEST_WAIT_MILLISECONDS });
  try {
    const greeting = String((await once(watcher.stderr, "data"))[0]);
    const address = /http:\S+/.exec(greeting)?.[0];
    if (!address) throw new Error(greeting);
    await page.addInitScript(countPictures);
    await page.goto(address);
    await untilPicture(1);
    const times: number[] = [];
    for (let save = 1; save <= SAVES; save++) {
      await setTimeout(PAUSE_MILLISECONDS);
      const start = performance.now();
      appendFileSync(file, `\n' ${save}`);
      await untilPicture(save + 1);
      times.push(performance.now() - start);
    }
    return times;
  } finally {
    watcher.kill();
    await page.close();
  }
}

/** The suite of --watch. `words` are graphical programs, whose folders are copied since each is changed and run. */
export async function watchTimes({ words, root }: Request): Promise<Report> {
  const chromium = findChromium();
  if (!chromium || words.length === 0) throw new Error("the watch suite needs Chromium, and the path of a program");
  const browser = await launchChromium(chromium);
  const results: { program: string; lines: number; times: number[] }[] = [];
  try {
    for (const [index, path] of words.entries()) {
      const folder = join(root, `watched-${index}`);
      cpSync(dirname(path), folder, { recursive: true });
      const lines = readFileSync(path, "latin1").split("\n").length;
      results.push({ program: basename(path), lines, times: await timeSaves(browser, join(folder, basename(path))) });
    }
  } finally {
    await browser.close();
  }
  const rows = results.map(({ program, lines, times }) => [
    program,
    ...[lines, times.toSorted((a, b) => a - b)[SAVES >> 1], Math.max(...times)].map(wholeText),
  ]);
  return { results, tables: [formatTable([["program", "lines", "median, ms", "longest, ms"], ...rows])] };
}
