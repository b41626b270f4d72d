import * as assert from "uvu/assert";
import { EDITED_STARFALL } from "../../playground/released-links.ts";
import {
  click,
  editorOf,
  fragmentFor,
  inDesktopTab,
  outputShows,
  rowNames,
  run,
  saved,
  statusBecomes,
} from "./driving.ts";

const COUNTER = `IF _FILEEXISTS("n") THEN n = VAL(_READFILE$("n"))
_WRITEFILE "n", STR$(n + 1): PRINT "Run number"; n + 1; Word$
'$INCLUDE:'lib/word.bm'`;
const MARKUP = '<img src=x onerror="throw 1">';

/** As the released playground stored the files that a program wrote. */
function storeReleasedSave([entry, name]) {
  const request = indexedDB.open(`qbwasm:playground:${entry}`, 1);
  request.onupgradeneeded = () => request.result.createObjectStore("files").put(new Uint8Array(1), `/program/${name}`);
  return new Promise((resolve) => (request.onsuccess = () => resolve(request.result.close())));
}

export function sharingTests(test, site) {
  test("a link holds a project's text files, opens running, and is kept from the visitor's projects and saves", () =>
    inDesktopTab(async (page) => {
      const texts = { "a.bas": COUNTER, "lib/word.bm": 'FUNCTION Word$: Word$ = "<i>ok": END FUNCTION' };
      await page.goto(site.url + (await fragmentFor(texts, MARKUP)));
      await click(page, "Keep a copy");
      await saved(page);
      const ownAddress = page.url();
      await run(page, "Run number 1 <i>ok");
      await run(page, "Run number 2");

      await click(page, "Share");
      await page.getByLabel("Open straight into").check();
      const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
      await page.keyboard.press("Escape");
      await page.goto(link);
      await outputShows(page, "Run number 1 <i>ok");
      assert.not(await editorOf(page).isVisible());
      await click(page, "Hide the code");
      assert.equal(await rowNames(page), ["lib", "a.bas"]);
      assert.is(await page.getByRole("heading", { level: 2 }).innerText(), MARKUP);

      await editorOf(page).press("Control+End");
      await page.keyboard.type("\n' the visitor's change");
      await saved(page);
      assert.is.not(page.url(), ownAddress);
      await run(page, "Run number 1");
      await page.goto(ownAddress);
      await statusBecomes(page, "Ready");
      await run(page, "Run number 3");
      assert.not.match(await editorOf(page).innerText(), "visitor's change");
    }));

  test("the text that the released playground kept becomes a project, with its saves only if the visitor says so", () =>
    inDesktopTab(async (page) => {
      await page.goto(`${site.url}logo.svg`);
      await page.evaluate(storeReleasedSave, ["examples/starfall/starfall.bas", "best.txt"]);
      await page.goto(site.url + EDITED_STARFALL);
      await run(page, "╔═ 219 17686 0");
      await click(page, "It is mine: keep it with its saved files");
      await saved(page);
      await page.goto(site.url);
      await run(page, "╔═ 219 17686 -1");
    }));

  test("a damaged link, and the address of someone else's project, are explained", () =>
    inDesktopTab(async (page) => {
      await page.goto(site.url + EDITED_STARFALL.slice(0, -9));
      await page.getByText("damaged, or was cut short").waitFor();
      await editorOf(page).getByText("SEEDS").first().waitFor();
      await page.goto(`${site.url}#project=elsewhere`);
      await page.getByText("does not have that project").waitFor();
    }));
}
