// The processor time of one frame of each program in bench/hardware/, in software and with a GPU to draw it.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { showProgress } from "../cli/progress.ts";
import { compile } from "../src/compile.ts";
import type { Devices } from "../src/host/devices.ts";
import { execute } from "../src/host/execute.ts";
import { HeadlessWindow } from "../src/host/headless.ts";
import { MemoryFileSystem } from "../src/host/memory-files.ts";
import { findChromium, launchChromium } from "../src/node-host/chromium.ts";
import type { Platform } from "../src/host/wasi/platform.ts";
import { buildPage } from "../src/page/build.ts";
import { filesInMemory } from "../src/source/files.ts";
import type { Report, Request } from "./report.ts";
import { formatTable, median } from "./tables.ts";

const FOLDER = "bench/hardware";
const ROUNDS = 5;
const ROUND_IN_BROWSER_MS = 2000;

/** Takes every message and draws nothing, so that only the module's own work is left. */
const DISCARDING_GPU: Devices = {
  GPU: { write: () => {}, read: (target) => (target.set(new Uint8Array(Int32Array.of(1, 8192).buffer)), 8) },
};

const NO_STREAMS = { isTerminal: () => false, write: () => {}, read: () => 0, waitForInput: () => false };

/** Notes the process's CPU time, in milliseconds, at each _DISPLAY. Its waits take no time. */
class TimingWindow extends HeadlessWindow {
  readonly times: number[] = [];

  override frameDisplayed(): void {
    const { user, system } = process.cpuUsage();
    this.times.push((user + system) / 1000);
    super.frameDisplayed();
  }
}

/** The first round warms the engine up, and is left out. */
function timeModule(module: Uint8Array, devices: Devices, framesInRound: number): number {
  const window = new TimingWindow({ script: [], frames: (ROUNDS + 1) * framesInRound + 1 });
  const files = new MemoryFileSystem([], () => {});
  const machine: Omit<Platform, "clock"> = { args: ["bench"], environment: [], grants: [], files, streams: NO_STREAMS };
  execute(module, { ...machine, devices, window, clock: window });
  const ends = window.times.filter((_, frame) => frame > 0 && frame % framesInRound === 0);
  return median(ends.slice(1).map((end, round) => (end - ends[round]) / framesInRound));
}

/** The milliseconds for which the browser's worker threads have run, as Linux counts them. */
async function workerTime(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const threads = processInfo
    .filter(({ type }) => type === "renderer")
    .flatMap(({ id }) => readdirSync(`/proc/${id}/task`).map((thread) => `/proc/${id}/task/${thread}`))
    .filter((path) => existsSync(path) && readFileSync(`${path}/comm`, "utf8").startsWith("DedicatedWorker"));
  return threads.reduce((sum, path) => sum + parseInt(readFileSync(`${path}/schedstat`, "utf8")) / 1e6, 0);
}

/** Times all that a page's worker does in a frame: the module, its WebGL calls and its waiting. */
async function timeWorker(path: string, chromium: string): Promise<number> {
  const browser = await launchChromium(chromium);
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(path).href);
    await page.waitForFunction("Number(document.title) > 120", undefined, { polling: 200, timeout: 120_000 });
    const samples: { frames: number; time: number }[] = [];
    for (let round = 0; round <= ROUNDS; round++) {
      samples.push({ frames: Number(await page.title()), time: await workerTime(browser) });
      await delay(ROUND_IN_BROWSER_MS);
    }
    return median(
      samples.slice(1).map(({ frames, time }, i) => (time - samples[i].time) / (frames - samples[i].frames)),
    );
  } finally {
    await browser.close();
  }
}

export async function hardwareFrames({ root }: Request): Promise<Report> {
  const chromium = process.platform === "linux" ? findChromium() : undefined;
  const results = [];
  for (const name of readdirSync(FOLDER)) {
    showProgress(name);
    const files = filesInMemory({ [name]: readFileSync(join(FOLDER, name)) });
    const { module } = await compile(name, { files, forPage: true });
    if (!module) throw new Error(`${name} does not compile`);
    const page = join(root, `${name}.html`);
    writeFileSync(page, await buildPage(module, { name }));
    const [software, gpu] = [timeModule(module, {}, 4), timeModule(module, DISCARDING_GPU, 500)];
    results.push({ name, software, gpu, worker: chromium ? await timeWorker(page, chromium) : undefined });
  }
  const headings = ["ms of CPU time in a frame", "module, in software", "module, with a GPU", "Chromium's worker"];
  const rows = results.map(({ name, software, gpu, worker }) => [
    name,
    ...[software, gpu, worker].map((time) => time?.toPrecision(time < 100 ? 2 : 3) ?? ""),
  ]);
  return { results, tables: [formatTable([headings, ...rows])] };
}
