// What the playground's tests do in its page, in a user's terms.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { linkTo } from "../../../playground/projects/links.ts";
import { newProject } from "../../../playground/projects/project.ts";
import { encodeText } from "../../../playground/projects/text.ts";
import { inTab } from "../chromium.ts";

/** Starts `qbwasm playground` on a free port. `command` is the executable, with any arguments that it needs. */
export async function servePlayground(...command) {
  const server = spawn(command[0], [...command.slice(1), "playground", "--port", "0", "--no-open"]);
  let stderr = "";
  const url = await new Promise((resolve, reject) => {
    server.stderr.on("data", (text) => /http\S+\n/.test((stderr += text)) && resolve(/http\S+/.exec(stderr)[0]));
    server.on("close", () => reject(new Error(stderr)));
  });
  return { url, close: () => server.kill() };
}

/** Only the test of working offline wants the service worker, which copies the whole site. */
export const inDesktopTab = (work, options) =>
  inTab(work, { viewport: { width: 1280, height: 720 }, serviceWorkers: "block", ...options });

/** `texts` are by path, with the main file first. */
export async function fragmentFor(texts, name = "test") {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, encodeText({ text, isUtf8: false })]));
  return `#${(await linkTo(newProject(name, Object.keys(texts)[0], files), new Map())).fragment}`;
}

export const editorOf = (page) => page.getByRole("textbox", { name: "Program" });
export const textOf = async (page) => (await page.locator(".cm-line").allTextContents()).join("\n");
export const click = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
export const statusBecomes = (page, text) => page.locator("#status").getByText(text).waitFor();
export const saved = (page) => page.locator('#saving[aria-busy="false"]').getByText("Saved in this browser").waitFor();
export const rowOf = (page, name) => page.getByRole("treeitem", { name, exact: true });
export const rowNames = (page) => page.locator("#files .name").allTextContents();

/** A page keeps what a text screen shows as hidden text too, for screen readers. */
export const outputShows = (page, text) =>
  page.locator("#screen .console").getByText(text).waitFor({ state: "attached" });

export async function run(page, expected) {
  await click(page, "Run");
  await statusBecomes(page, "Finished");
  await outputShows(page, expected);
}

export async function choose(page, menu, item) {
  await click(page, menu);
  await page.getByRole("menuitem", { name: item }).click();
}

/** Types in the dialog's field, and accepts it. */
export async function answer(page, text) {
  await page.getByRole("dialog").getByRole("textbox").fill(text);
  await page.keyboard.press("Enter");
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
