import { pathToFileURL } from "node:url";
import * as assert from "uvu/assert";
import { inProject } from "../support/projects.ts";
import { browserSuite, exitCodeOf, inTab, pageOf, titleBecomes, withProgram } from "./chromium.ts";

const test = browserSuite("saved files");

const COUNTER = `IF _FILEEXISTS("saves/runs.txt") THEN OPEN "saves/runs.txt" FOR INPUT AS 1: INPUT #1, runs: CLOSE
IF NOT _DIREXISTS("saves") THEN MKDIR "saves"
OPEN "saves/runs.txt" FOR OUTPUT AS 1: PRINT #1, runs + 1: CLOSE
_TITLE "run" + STR$(runs + 1)
`;

test("a file survives a reload, and each program has its own", async () => {
  const page = await pageOf(COUNTER);
  await inProject({ "a/game.html": page, "b/game.html": page }, (folder) =>
    inTab(async (tab) => {
      const visits = { a: 0, b: 0 };
      for (const place of ["a", "a", "b", "a"]) {
        await tab.goto(pathToFileURL(`${folder}/${place}/game.html`).href);
        await titleBecomes(tab, `run ${++visits[place]}`);
        assert.is(await exitCodeOf(tab), 0);
      }
    }),
  );
});

test("a file is saved while its program still runs, over the one that was shipped", () =>
  withProgram(
    {
      "test.bas": `OPEN "Best.txt" FOR INPUT AS 1: LINE INPUT #1, best$: CLOSE
OPEN "best.txt" FOR OUTPUT AS 1: PRINT #1, best$ + "!": CLOSE
_DELAY .5: _TITLE best$
DO: _LIMIT 30: LOOP`,
      "best.txt": "shipped\n",
    },
    async (page) => {
      await titleBecomes(page, "shipped");
      await page.reload();
      await titleBecomes(page, "shipped!");
    },
  ));

/** Written as a browser holds it today, so that a later release must still open it. */
function storeVersion1() {
  const opening = indexedDB.open(`qbwasm:${location.pathname}:test.bas`, 1);
  return new Promise((resolve) => {
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", "readwrite");
      transaction.objectStore("files").put("folder", "/program/saves");
      transaction.objectStore("files").put(new TextEncoder().encode("41\r\n"), "/program/saves/runs.txt");
      transaction.oncomplete = () => resolve(opening.result.close());
    };
  });
}

test("files stored in format 1 open", () =>
  withProgram(COUNTER, async (page) => {
    await exitCodeOf(page);
    await page.evaluate(storeVersion1);
    await page.reload();
    await titleBecomes(page, "run 42");
  }));

test("with no storage a program runs, and says that its files will not last", () =>
  withProgram(
    COUNTER,
    async (page) => {
      await titleBecomes(page, "run 1");
      assert.match(await page.getByRole("alert").innerText(), "cannot be saved");
    },
    { before: (page) => page.addInitScript(() => delete globalThis.indexedDB) },
  ));

test.run();
