import * as assert from "uvu/assert";
import { browserSuite, exitCodeOf, pixelAt, titleBecomes, withProgram } from "./chromium.ts";

const test = browserSuite("the window of a page");

async function canvasBecomes(page, width, height) {
  const hasSize = (wanted) => {
    const box = document.querySelector("canvas")?.getBoundingClientRect();
    return `${box?.width} ${box?.height}` === wanted;
  };
  await page.waitForFunction(hasSize, `${width} ${height}`);
}

test("pixels keep their colours, at a whole scale", () =>
  withProgram(
    `SCREEN _NEWIMAGE(300, 200, 32): CLS
PSET (0, 0), _RGB32(10, 20, 30): LINE (1, 0)-(2, 0), _RGB32(255, 128, 0): PSET (299, 199), _RGBA32(0, 0, 255, 128)`,
    async (page) => {
      assert.is(await exitCodeOf(page), 0);
      const colours = [await pixelAt(page, 0, 0), await pixelAt(page, 2, 0), await pixelAt(page, 299, 199)];
      assert.equal(colours, ["#0a141e", "#ff8000", "#00007f"]);
      await canvasBecomes(page, 600, 400);
      assert.is(await page.locator("canvas").evaluate(({ style }) => style.imageRendering), "pixelated");
    },
  ));

test("_FULLSCREEN fills the page, and takes the monitor at the next key", () =>
  withProgram("SCREEN 13: _FULLSCREEN _SQUAREPIXELS\nDO: _LIMIT 30: LOOP", async (page) => {
    await canvasBecomes(page, 800, 500);
    await page.keyboard.press("a");
    await page.waitForFunction(() => document.fullscreenElement?.className === "qbwasm");
  }));

test("_RESIZE follows the page", () =>
  withProgram(
    `$RESIZE:ON
SCREEN _NEWIMAGE(100, 100, 32)
DO: _LIMIT 60
  IF _RESIZE THEN SCREEN _NEWIMAGE(_RESIZEWIDTH, _RESIZEHEIGHT, 32): _TITLE STR$(_WIDTH) + STR$(_HEIGHT)
LOOP`,
    async (page) => {
      await titleBecomes(page, "800 600");
      await page.setViewportSize({ width: 500, height: 300 });
      await titleBecomes(page, "500 300");
      await canvasBecomes(page, 500, 300);
    },
  ));

test("a console program gets a console, and its arguments", () =>
  withProgram(
    `$CONSOLE:ONLY
PRINT "<b>"; COMMAND$; "</b>"
INPUT "Number"; n
PRINT n * 2
SYSTEM 3`,
    async (page) => {
      await page.getByText("Number?").waitFor();
      await page.keyboard.type("21\n");
      assert.is(await exitCodeOf(page), 3);
      assert.is((await page.locator(".console").innerText()).trimEnd(), '<b>a"b</b>\nNumber? 21\n 42');
      assert.not(await page.locator("canvas").isVisible());
    },
    { args: ['a"b'] },
  ));

test("a run-time error shows with its line, and markup in a name or a title stays text", () => {
  const name = `<img src=x onerror=alert(1)>&amp;"'.bas`;
  const title = "</title><script>alert(1)</script>";
  const source = `SLEEP\n_TITLE "${title}"\nDIM a(3): n = 4\na(n) = 1\n`;
  return withProgram({ [name]: source }, async (page) => {
    await page.locator("canvas").waitFor();
    await titleBecomes(page, name.slice(0, -4));
    await page.keyboard.press("a");
    assert.is(await exitCodeOf(page), 1);
    await titleBecomes(page, title);
    const message = await page.getByRole("alert").innerText();
    assert.match(message, `${name}:4`);
    assert.match(message, "Subscript out of range");
    assert.is(await page.locator("img").count(), 0);
  });
});

test("endless recursion is a run-time error", () =>
  withProgram("Deeper 1\nSUB Deeper (n)\nDeeper n + 1\nPRINT n\nEND SUB", async (page) => {
    assert.is(await exitCodeOf(page), 1);
    assert.match(await page.getByRole("alert").innerText(), "Out of stack space");
  }));

test.run();
