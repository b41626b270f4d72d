import * as assert from "uvu/assert";
import { pixelAt } from "../chromium.ts";
import { assertRedFromGpu, RED_HARDWARE_SCREEN, spyOnGpu } from "../gpu-spies.ts";
import {
  click,
  editorOf,
  fragmentFor,
  inDesktopTab,
  outputShows,
  rowOf,
  run,
  statusBecomes,
  textOf,
} from "./driving.ts";

const PHONE = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };
const widthOf = async (page, selector) => (await page.locator(selector).boundingBox()).width;
const colourOf = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

export function firstScreenTests(test, site) {
  test("the first program is shown and running before the compiler has come, which is asked for again if it fails", () =>
    inDesktopTab(async (page) => {
      await page.route("**/binaryen.wasm", (route) => route.abort());
      await page.goto(site.url);
      await editorOf(page).getByText("SEEDS").first().waitFor();
      await page.waitForFunction(
        () => document.querySelector("canvas")?.getContext("2d").getImageData(0, 0, 1, 1).data[2],
      );
      assert.is(await pixelAt(page, 0, 0), "#0c0f28");

      await editorOf(page).fill("PRINT 6 * 7");
      await click(page, "Run");
      await statusBecomes(page, "The compiler failed");
      await page.unroute("**/binaryen.wasm");
      await run(page, "42");
    }));

  test("by the keyboard alone: errors lead to their lines, in any file, and a run-time error marks its line", () =>
    inDesktopTab(async (page) => {
      const texts = {
        "a.bas": "DIM SHARED n(3)\nk$ = INPUT$(1)\nStore ASC(k$)\n'$INCLUDE:'lib/b.bm'",
        "lib/b.bm": "SUB Store (i)\nn(i) = 1\nGOTO Nowhere\nEND SUB",
      };
      await page.goto(site.url + (await fragmentFor(texts)));
      await page.getByLabel("Problems").getByRole("button", { name: "lib/b.bm:3" }).press("Enter");
      assert.is(await page.locator(".cm-activeLine").innerText(), "GOTO Nowhere");
      assert.is(await page.locator(".cm-lintRange-error").innerText(), "Nowhere");

      await page.keyboard.press("Control+Shift+K");
      await page.getByLabel("Problems").waitFor({ state: "hidden" });
      await rowOf(page, "a.bas").press("Enter");
      await page.keyboard.press("F5");
      await statusBecomes(page, "Running");
      await page.keyboard.press("F6");
      await page.locator(".cm-focused").waitFor();
      await page.keyboard.press("F6");
      await page.keyboard.press("x");
      await statusBecomes(page, "Error at line 2");
      assert.is(await page.locator(".failed-line").innerText(), "n(i) = 1");
      assert.match(await page.getByLabel("Problems").innerText(), "Subscript out of range");

      await rowOf(page, "a.bas").press("Enter");
      await editorOf(page).clear();
      await page.keyboard.type("FOR i = 1 TO 2\nIF i THEN\nPRINT i * 50;\nEND IF\nNEXT\n");
      assert.is(await textOf(page), "FOR i = 1 TO 2\n    IF i THEN\n        PRINT i * 50;\n    END IF\nNEXT\n");
      await page.keyboard.press("Control+Enter");
      await outputShows(page, "50 100");
    }));

  test("panes resize, and they and the theme stay as they were left", () =>
    inDesktopTab(async (page) => {
      await page.goto(site.url + (await fragmentFor({ "a.bas": "" })));
      const [light, before] = [await colourOf(page), await widthOf(page, "#code")];
      await page.emulateMedia({ colorScheme: "dark" });
      assert.is.not(await colourOf(page), light);
      await click(page, "More");
      await page.getByRole("menuitem", { name: "Light theme" }).click();

      const splitter = page.getByRole("separator", { name: "Size of the code" });
      await splitter.hover();
      await page.mouse.down();
      await page.mouse.move(900, 300);
      await page.mouse.up();
      const dragged = await widthOf(page, "#code");
      await splitter.press("ArrowLeft");
      const nudged = await widthOf(page, "#code");
      assert.ok(before < nudged && nudged < dragged, `${before}, ${nudged}, ${dragged}`);
      await page.reload();
      assert.equal([await colourOf(page), await widthOf(page, "#code")], [light, nudged]);
    }));

  test("on a phone nothing is cut off, and an example runs with its files", () =>
    inDesktopTab(async (page) => {
      await page.goto(
        site.url + (await fragmentFor({ "a.bas": `PRINT "${"wide ".repeat(40)}"\nGOTO ${"x".repeat(39)}` })),
      );
      await page.getByLabel("Problems").waitFor();
      const overflowing = await page.$$eval("body, header, .cm-scroller, #problems", (all) =>
        all
          .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
          .map(({ outerHTML }) => outerHTML.slice(0, 40)),
      );
      assert.equal(overflowing, []);

      await click(page, "Examples");
      await page.getByRole("button", { name: /^Embedded files/ }).tap();
      await page.waitForFunction(() => document.querySelector("canvas")?.height === 480);
      assert.is(await pixelAt(page, 0, 0), "#12143c");
      await click(page, "Stop");
      await click(page, "Show the files");
      await rowOf(page, "assets").tap();
      await rowOf(page, "sprites.png").tap();
      await page.getByText("192 × 64 pixels").waitFor();
      assert.not(await page.getByRole("tree").isVisible());

      await page.goto(`${site.url}#example=snake`);
      await page.getByRole("button", { name: "On-screen keys" }).waitFor();
      assert.not(await editorOf(page).isVisible(), "a game with on-screen keys has the whole page");
      await click(page, "Stop");
      await editorOf(page).waitFor();
    }, PHONE));

  test("hardware images go to the GPU", () =>
    inDesktopTab(async (page) => {
      await spyOnGpu(page);
      await page.goto(`${site.url}${await fragmentFor({ "a.bas": RED_HARDWARE_SCREEN })}&run`);
      await assertRedFromGpu(page);
    }));
}
