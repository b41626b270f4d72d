import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as assert from "uvu/assert";
import { EDITED_WRAP_TEXT } from "../../playground/released-links.ts";
import { execute, inTemporaryFolder, qbwasm } from "../../support/programs.ts";
import { servingFolder } from "../chromium.ts";
import { editorOf, fragmentFor, inDesktopTab, run, saved } from "./driving.ts";

async function worksOffline(root) {
  await inDesktopTab(
    async (page) => {
      const fragment = await fragmentFor({ "a.bas": "" });
      // The host is gone once this returns.
      await servingFolder(root, async (url) => {
        await page.goto(`${url}site/index.html${fragment}`);
        await editorOf(page).fill('PRINT "offline"; 6 * 7');
        await saved(page);
        await page.waitForFunction(() => navigator.serviceWorker.controller);
      });
      await page.reload();
      await run(page, "offline 42");
    },
    { serviceWorkers: "allow" },
  );
}

async function worksFromDisk(root) {
  await inDesktopTab(async (page) => {
    await page.addInitScript(() => delete WebAssembly.Suspending);
    await page.goto(pathToFileURL(join(root, "site/index.html")) + EDITED_WRAP_TEXT);
    await run(page, "2 -1");
  });
}

export function hostingTests(test, site) {
  test("as static files it works offline once loaded, and from disk with no JSPI", () =>
    inTemporaryFolder(async (root) => {
      const args = [...process.execArgv, "scripts/build-playground.ts", join(root, "site")];
      const { status, stderr } = await execute(process.execPath, args);
      assert.is(status, 0, stderr);
      await worksOffline(root);
      await worksFromDisk(root);
    }));

  test("the command serves only the site's files, and explains a port that is taken", () =>
    inTemporaryFolder(async (cwd) => {
      const statusOf = async (path) => (await fetch(site.url + path)).status;
      assert.equal(await Promise.all(["logo.svg", "site.json", "..%2fqbwasm.js"].map(statusOf)), [200, 404, 404]);
      const { status, stderr } = await qbwasm(["playground", "--no-open", "--port", new URL(site.url).port], { cwd });
      assert.is(status, 1);
      assert.match(stderr, /address already in use\n.*another --port/);
    }));
}
