import * as assert from "uvu/assert";
import { choose, click, editorOf, fragmentFor, inDesktopTab, textOf } from "./driving.ts";

const PROGRAM = {
  "a.bas": "DIM spare AS LONG\nGreet \"you\", 2\n\n'$INCLUDE:'lib/b.bm'",
  "lib/b.bm": "' Says <b>hello</b>.\nSUB Greet (who$, times)\nPRINT who$; times\nEND SUB",
};

const activeLine = (page) => page.locator(".cm-activeLine");

/** Moves the pointer to the start of a word in the editor. */
async function pointAt(page, word) {
  const { x, y } = await editorOf(page).evaluate((content, word) => {
    const texts = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
    while (texts.nextNode() && !texts.currentNode.data.includes(word));
    const range = new Range();
    range.setStart(texts.currentNode, texts.currentNode.data.indexOf(word) + 1);
    range.collapse(true);
    return range.getBoundingClientRect().toJSON();
  }, word);
  await page.mouse.move(x, y + 8);
}

export function helpTests(test, site) {
  test("the editor completes, explains, mends, finds names and formats, through an include", () =>
    inDesktopTab(async (page) => {
      await page.goto(site.url + (await fragmentFor(PROGRAM)));
      assert.is(await page.locator(".cm-lintRange-hint").innerText(), "spare");
      await pointAt(page, "Greet");
      await page.locator(".cm-tooltip-hover").getByText("Says <b>hello</b>.").waitFor();

      await page.locator(".cm-line").nth(2).click();
      await page.keyboard.type("Gre");
      await page.getByRole("option", { name: "Greet" }).waitFor();
      await page.keyboard.press("Tab");
      await page.keyboard.type(' "me", ');
      await page.locator(".signature b").getByText("times").waitFor();
      await page.keyboard.type("1\nPRNT 1");
      await page.locator(".cm-lintRange-error").getByText("PRNT").waitFor();
      await pointAt(page, "PRNT");
      await page.getByText("Change to PRINT").click();
      assert.match(await textOf(page), 'Greet "me", 1\nPRINT 1\n');

      await page
        .locator(".cm-line")
        .nth(3)
        .click({ position: { x: 20, y: 8 } });
      await page.keyboard.press("F1");
      assert.match(await page.locator(".keyword-list .help-box").first().innerText(), /^Print/);
      await click(page, "Close");

      await page
        .locator(".cm-line")
        .nth(1)
        .click({ position: { x: 20, y: 8 } });
      await page.keyboard.press("F12");
      await activeLine(page).getByText("Greet (who$").waitFor();
      await page.keyboard.press("Control+End");
      await page.getByLabel("Outline").getByRole("button", { name: "Greet" }).click();
      assert.is(await activeLine(page).innerText(), "SUB Greet (who$, times)");

      await choose(page, "More", "Format");
      await page
        .locator(".cm-line")
        .filter({ hasText: /^ {4}print who\$; times$/i })
        .waitFor();
      await editorOf(page).press("Control+z");
      assert.is(await textOf(page), PROGRAM["lib/b.bm"]);
    }));
}
