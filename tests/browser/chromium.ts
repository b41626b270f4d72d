// Drives real Chromium through pages that qbwasm has built. CHROMIUM may give the browser's path.
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { findChromium, launchChromium } from "../../src/node-host/chromium.ts";
import { buildPage } from "../../src/page/build.ts";
import { inTemporaryFolder } from "../support/programs.ts";
import { buildProject, inProject } from "../support/projects.ts";

const PATIENCE_MS = Number(process.env.BROWSER_PATIENCE_MS ?? 60_000);

const path = findChromium();
if (!path && process.env.REQUIRE_CHROMIUM) throw new Error("chromium is not on the PATH");
if (!path) console.log("chromium is not on the PATH, so the browser's tests are skipped.");

let browser;

/** A uvu suite that has a browser while it runs. */
export function browserSuite(name) {
  const test = suite(name);
  if (!path) return Object.assign((...args) => test.skip(...args), { run: test.run, skip: test.skip });
  test.before(async () => void (browser = await launchChromium(path)));
  test.after(() => browser.close());
  return test;
}

/** Gives `work` a tab with a fresh profile, and fails if a script there throws. `options` are Playwright's. */
export async function inTab(work, options = {}) {
  const context = await browser.newContext({ viewport: { width: 800, height: 600 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  try {
    const result = await work(await context.newPage());
    assert.equal(errors, []);
    return result;
  } finally {
    await context.close();
  }
}

/** `program` is BASIC source, or files by path with the main one first. */
export async function pageOf(program, { args, ...options } = {}) {
  const files = typeof program === "string" ? { "test.bas": program } : program;
  const module = await buildProject(files, { forPage: true, optimize: false, ...options });
  return buildPage(module, { name: Object.keys(files)[0], args, allowNet: options.allowNet });
}

/** Opens the program's page from disk, and fails if it makes any request. `before` gets the tab while it is blank. */
export async function withProgram(program, work, { tab, before, query, ...options } = {}) {
  const html = await pageOf(program, options);
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, "page.html"), html);
    const url = pathToFileURL(join(folder, "page.html")).href + (query ?? (options.asyncify ? "?asyncify" : ""));
    return inTab(async (page) => {
      const requests = [];
      page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
      await before?.(page);
      await page.goto(url);
      const result = await work(page);
      assert.equal([...new Set(requests)], [url]);
      return result;
    }, tab);
  });
}

/** A static host on loopback that sets no header but a script's type. */
export async function servingFolder(folder, work) {
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url, "http://127.0.0.1").pathname);
    if (!existsSync(path)) return response.writeHead(404).end();
    response.writeHead(200, path.endsWith(".js") ? { "content-type": "text/javascript" } : {}).end(readFileSync(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    return await work(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}

/** Gives `work` a blank tab, the address at which the files are served, and their folder. */
export const withServedFiles = (files, work, tab = {}) =>
  inProject(files, (folder) => servingFolder(folder, (url) => inTab((page) => work(page, url, folder), tab)));

export async function exitCodeOf(page) {
  return Number(await page.locator(".qbwasm[data-exit]").getAttribute("data-exit"));
}

/** Programs report through _TITLE, which needs no pixels to be read. */
export async function titleBecomes(page, title) {
  await page.waitForFunction((wanted) => document.title === wanted, title).catch(() => {});
  if ((await page.title()) === title) return;
  const messages = await page.locator(".messages").allTextContents();
  assert.is(await page.title(), title, `The title is wrong. The page says: ${messages}`);
}

/** As "#rrggbb". */
export function pixelAt(page, x, y) {
  return page.locator("canvas").evaluate(
    (canvas, [x, y]) => {
      const channels = [...canvas.getContext("2d").getImageData(x, y, 1, 1).data].slice(0, 3);
      return `#${channels.map((each) => each.toString(16).padStart(2, "0")).join("")}`;
    },
    [x, y],
  );
}

/** Drags real files from outside the browser, and lets go over the page. */
export async function dropOn(page, files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
}
