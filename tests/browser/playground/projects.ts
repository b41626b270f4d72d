import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import * as assert from "uvu/assert";
import { inProject } from "../../support/projects.ts";
import { dropOn, titleBecomes } from "../chromium.ts";
import {
  answer,
  choose,
  click,
  downloaded,
  editorOf,
  fragmentFor,
  inDesktopTab,
  rowNames,
  rowOf,
  run,
  saved,
  textOf,
} from "./driving.ts";

const GAME = {
  "Pong/PONG.BAS": [
    'OPEN "Data\\Word.txt" FOR INPUT AS #1: LINE INPUT #1, word$',
    'PRINT "\xc9\xcd"; word$; _LOADFONT("C:\\Windows\\Fonts\\cour.ttf", 9) > 0: _TITLE word$',
    "",
  ].join("\r\n"),
  "Pong/data/word.txt": "hello",
  "Pong/tools/editor.bas": "PRINT 1",
};

const projectNames = (page) => page.getByRole("dialog").locator("strong").allTextContents();

async function openNewProject(page, url, name) {
  await page.goto(url + (await fragmentFor({ "a.bas": "" })));
  await click(page, "New");
  await answer(page, name);
  await saved(page);
}

export function projectTests(test, site) {
  test("a dropped folder is kept, edited, run, and leaves as a page and as a zip, which opens again", () =>
    inProject(GAME, (folder) =>
      inDesktopTab(async (page) => {
        await page.goto(site.url + (await fragmentFor({ "a.bas": "" })));
        await editorOf(page).waitFor();
        await dropOn(page, [join(folder, "Pong")]);
        assert.is(await page.getByRole("dialog").getByRole("combobox").inputValue(), "PONG.BAS");
        await click(page, "Open");
        await rowOf(page, "data").click();
        await rowOf(page, "word.txt").click();
        await editorOf(page).fill("goodbye");
        await saved(page);

        await page.reload();
        await run(page, "╔═goodbye-1");
        assert.equal(await page.getByRole("tab").allTextContents(), ["PONG.BAS", "word.txt"]);

        const html = await downloaded(page, () => choose(page, "More", "Download as a page"));
        writeFileSync(join(folder, html.name), html.bytes);
        const player = await page.context().newPage();
        await player.goto(pathToFileURL(join(folder, "Pong.html")).href);
        await titleBecomes(player, "goodbye");
        await player.close();

        const zip = await downloaded(page, () => choose(page, "More", "Save as a zip"));
        assert.is(Buffer.from(unzipSync(zip.bytes)["PONG.BAS"]).toString("latin1"), GAME["Pong/PONG.BAS"]);
        await click(page, "Projects");
        const [picker] = await Promise.all([page.waitForEvent("filechooser"), click(page, "Open files or a zip…")]);
        await picker.setFiles({ name: "Copy.zip", mimeType: "application/zip", buffer: zip.bytes });
        await click(page, "Open");
        await page.getByRole("heading", { name: "Copy" }).waitFor();
        await run(page, "╔═goodbye-1");
      }),
    ));

  test("files are made, moved and deleted, and each project keeps its own until it is deleted", () =>
    inDesktopTab(async (page) => {
      await openNewProject(page, site.url, "First");
      await choose(page, "Add a file", "New file");
      await answer(page, "MAIN.bas");
      await page.getByRole("alert").getByText("already has main.bas").waitFor();
      await answer(page, "lib/a.bm");
      await page.locator(".cm-focused").waitFor();
      await page.keyboard.type("' typed");
      await rowOf(page, "lib").press("F2");
      await answer(page, "src/parts");
      await page.locator("#files :focus").waitFor();
      assert.equal(await rowNames(page), ["src", "parts", "a.bm", "main.bas"]);
      await editorOf(page).press("Control+z");
      assert.is(await textOf(page), "");
      await rowOf(page, "a.bm").press("Delete");
      await click(page, "Delete");
      await rowOf(page, "a.bm").waitFor({ state: "detached" });

      await click(page, "New");
      await answer(page, "Second");
      await page.getByRole("heading", { name: "Second" }).waitFor();
      await saved(page);
      await page.goto(site.url);
      await page.getByRole("heading", { name: "Second" }).waitFor();
      await click(page, "Projects");
      await page.getByRole("button", { name: /^First/ }).click();
      await rowOf(page, "src").click();
      assert.equal(await rowNames(page), ["src", "parts", "main.bas"]);
      await click(page, "Projects");
      await click(page, "Delete Second");
      await click(page, "Delete");
      await page.getByRole("button", { name: /^Second/ }).waitFor({ state: "detached" });
      await page.reload();
      await click(page, "Projects");
      await page.getByRole("dialog").waitFor();
      assert.equal(await projectNames(page), ["First"]);
    }));

  test("two tabs with one project do not undo each other's work", () =>
    inDesktopTab(async (page) => {
      await openNewProject(page, site.url, "Both");
      const other = await page.context().newPage();
      await other.goto(page.url());
      await editorOf(other).getByText("Hello").waitFor();
      await editorOf(other).fill("' from the other tab");
      await editorOf(page).getByText("from the other tab").waitFor();
    }));

  test("a browser with no room says so, and what was typed is stored once there is room", () =>
    inDesktopTab(async (page) => {
      await openNewProject(page, site.url, "Full");
      await page.evaluate(() => {
        self.put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = () => {
          throw new DOMException("", "QuotaExceededError");
        };
      });
      await editorOf(page).fill("' precious");
      await page.getByText("has no room for your changes").waitFor();
      await page.evaluate(() => void (IDBObjectStore.prototype.put = self.put));
      await choose(page, "Add a file", "New folder");
      await answer(page, "saves");
      await saved(page);
      await page.reload();
      await editorOf(page).getByText("precious").waitFor();
    }));
}
