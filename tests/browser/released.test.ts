// What the released qbwasm built and saved, under today's browser host. ../released/README.md says how it was made.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { buildPage } from "../../src/page/build.ts";
import { browserSuite, exitCodeOf, pageOf, pixelAt, titleBecomes, withServedFiles } from "./chromium.ts";

const test = browserSuite("the released qbwasm's work in a page");

const released = (name) => readFileSync(join("tests/released", name));

test("what a released page saved is there for the page that replaces it", async () => {
  const rebuilt = await pageOf({ "counter.bas": released("counter.bas").toString() });
  await withServedFiles({ "game.html": released("counter.html") }, async (page, site, folder) => {
    await page.goto(`${site}game.html`);
    await titleBecomes(page, "run 1");
    await exitCodeOf(page);
    writeFileSync(join(folder, "game.html"), rebuilt);
    await page.reload();
    await titleBecomes(page, "run 2");
  });
});

test("a released module draws, reads a key, sounds and opens a dialog", async () => {
  const html = await buildPage(released("devices.wasm"), { name: "devices.bas" });
  await withServedFiles({ "game.html": html }, async (page, site) => {
    await page.goto(`${site}game.html`);
    await titleBecomes(page, "ready");
    await page.keyboard.press("d");
    await page.getByRole("button", { name: "Yes" }).click();
    assert.is(await exitCodeOf(page), 0);
    assert.is(await page.title(), "d 0 1");
    assert.is(await pixelAt(page, 5, 5), "#ffff55");
  });
});

test.run();
