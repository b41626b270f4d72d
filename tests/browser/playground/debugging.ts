import * as assert from "uvu/assert";
import { answer, click, fragmentFor, inDesktopTab, outputShows, statusBecomes } from "./driving.ts";

const PROGRAM = {
  "a.bas": `TYPE Pair: AS LONG a, b: END TYPE
DIM p AS Pair
p.a = 20
Twice p.a
PRINT "Result"; p.a + p.b
'$INCLUDE:'b.bm'`,
  "b.bm": "SUB Twice (n&)\nn& = 2 * n&\nEND SUB",
};

const pausesAt = (page, text) => page.locator(".paused-line").getByText(text).first().waitFor();
const variable = (page, pattern) => page.locator(".variable").filter({ hasText: pattern });

export function debuggingTests(test, site) {
  test("Run stops at a breakpoint; stepping goes through an include; variables are shown, watched and changed", () =>
    inDesktopTab(async (page) => {
      await page.goto(site.url + (await fragmentFor(PROGRAM)));
      await page.locator(".cm-lineNumbers").getByText("4", { exact: true }).click();
      await page.locator(".cm-line").first().click();
      await page.keyboard.press("Control+Home");
      await page.keyboard.type("' The breakpoint moves down with its line.\n");
      await click(page, "Run");
      await pausesAt(page, "Twice p.a");
      await page.keyboard.press("F11");
      await pausesAt(page, "n& =");
      await variable(page, /^n&20/).waitFor();
      assert.equal(await page.locator("#calls .badge").allTextContents(), ["line 2", "line 5"]);

      await click(page, "Step out");
      await pausesAt(page, "Result");
      await page.getByRole("textbox", { name: "Watch" }).fill("p.a + 1");
      await page.keyboard.press("Enter");
      await variable(page, /^p.a \+ 141/).waitFor();
      await page.locator("#variables summary").click();
      await variable(page, /^b0/).click();
      await answer(page, "1 +");
      await page.getByRole("alert").filter({ hasText: /./ }).waitFor();
      await answer(page, "1 + 1");
      await variable(page, /^b2/).waitFor();
      await page.keyboard.press("F5");
      await outputShows(page, "Result 42");
      await statusBecomes(page, "Finished");
      assert.is(await page.locator(".paused-line").count(), 0);

      await page.locator(".breakpoint").click();
      await click(page, "Debug");
      await statusBecomes(page, "Paused");
      await page.locator(".cm-line").first().click();
      await page.keyboard.type("x");
      await statusBecomes(page, "Stopped");
    }));
}
