// How soon the playground shows its editor and its first picture, and how soon an edited example runs again.

import type { Page } from "playwright-core";
import { createSiteServer } from "../cli/playground/server.ts";
import { readSite } from "../cli/playground/site.ts";
import { showProgress } from "../cli/progress.ts";
import { listenOnLoopback } from "../cli/serving/loopback.ts";
import { findChromium, launchChromium } from "../src/node-host/chromium.ts";
import type { Report, Request } from "./report.ts";
import { formatTable, median } from "./tables.ts";

const EXAMPLES = ["sunflower", "hello", "snake"];
const ROUNDS = 7;
/** Milliseconds between an edit and the press on Run. The check of the edit then runs beside the build. */
const PAUSES = { "Run at once": 0, "Run a second later": 1000 };

/** In milliseconds from the start of the page's loading. `drawn` is for the newest run's first picture. */
interface Times {
  editor?: number;
  pressed?: number;
  drawn?: number;
}
declare const times: Times;

/** Runs in the page, before its own scripts. */
function noteTimes(): void {
  const times: Times = {};
  Object.assign(globalThis, { times });
  new MutationObserver(() => {
    if (document.querySelector(".cm-line span")) times.editor ??= performance.now();
  }).observe(document, { childList: true, subtree: true });
  addEventListener("click", () => Object.assign(times, { pressed: performance.now(), drawn: undefined }), true);
  const drawnOn = new WeakSet<object>();
  const { prototype } = CanvasRenderingContext2D;
  const { putImageData } = prototype;
  prototype.putImageData = function (...args: unknown[]): void {
    if (!drawnOn.has(this)) times.drawn = performance.now();
    drawnOn.add(this);
    Reflect.apply(putImageData, this, args);
  };
}

async function timesOnceDrawn(page: Page): Promise<Required<Times>> {
  await page.waitForFunction(() => times.drawn);
  return page.evaluate(() => times as Required<Times>);
}

async function timeRunsAgain(page: Page, pause: number): Promise<number> {
  const runs: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await page.getByRole("textbox", { name: "Program" }).press("Control+End");
    await page.keyboard.insertText(`' ${round}`);
    await page.waitForTimeout(pause);
    await page.getByRole("button", { name: "Run", exact: true }).click();
    const { pressed, drawn } = await timesOnceDrawn(page);
    runs.push(drawn - pressed);
  }
  return median(runs);
}

async function measure(page: Page, url: string, examples: string[]): Promise<Report> {
  await page.addInitScript(noteTimes);
  await page.goto(url);
  const { editor, drawn } = await timesOnceDrawn(page);
  // The service worker takes over only after the compiler has loaded.
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const runs: Record<string, number[]> = {};
  for (const id of examples) {
    showProgress(id);
    await page.goto(`${url}#example=${id}`);
    await page.getByRole("tab", { name: `${id}.bas` }).waitFor();
    await page.locator("canvas").waitFor();
    runs[id] = [];
    for (const pause of Object.values(PAUSES)) runs[id].push(await timeRunsAgain(page, pause));
  }
  const cell = (time: number): string => `${Math.round(time)} ms`;
  const rows = Object.entries(runs).map(([id, each]) => [id, ...each.map(cell)]);
  const tables = [
    formatTable([
      ["from a first visit's start to", "time"],
      ["The editor", cell(editor)],
      ["The first picture", cell(drawn)],
    ]),
    formatTable([["example", ...Object.keys(PAUSES)], ...rows]),
  ];
  return { results: { editor, drawn, runs }, tables };
}

export async function playgroundTimes({ words }: Request): Promise<Report> {
  const path = findChromium();
  if (!path) throw new Error("the playground suite needs Chromium");
  const server = createSiteServer(readSite("dist/playground"));
  const browser = await launchChromium(path);
  try {
    const url = `${await listenOnLoopback(server, 0)}/`;
    return await measure(await browser.newPage(), url, words.length > 0 ? words : EXAMPLES);
  } finally {
    await browser.close();
    server.close();
  }
}
