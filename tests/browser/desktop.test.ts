import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { rateOf } from "../../src/browser-host/page/refresh-rate.ts";
import { browserSuite, dropOn, pageOf, titleBecomes, withProgram, withServedFiles } from "./chromium.ts";

const test = browserSuite("the desktop of a page");

/** The size of a picture, and its first two pixels as red, green, blue and alpha. */
async function describePicture(address) {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const context = new OffscreenCanvas(2, 1).getContext("2d");
  context.drawImage(image, 0, 0);
  return `${image.width}x${image.height} ${context.getImageData(0, 0, 2, 1).data}`;
}

test("_ICON is the page's icon, and _MOUSECURSOR its pointer", () =>
  withProgram(
    `SCREEN 12: icon& = _NEWIMAGE(32, 16, 32): _DEST icon&: PSET (0, 0), _RGB32(255, 128, 0)
arrow& = _NEWIMAGE(512, 512, 256): _DEST arrow&: CLS , 1: _CLEARCOLOR 0: LINE (4, 0)-(511, 511), 0, BF
_ICON icon&: _MOUSECURSOR arrow&, (40, 9999): _TITLE "set": SLEEP
_ICON: _MOUSESHOW "IBEAM": _TITLE "restored": SLEEP`,
    async (page) => {
      const icon = () => page.locator("link[rel=icon]").getAttribute("href");
      const cursor = () => page.locator(".stage").evaluate(({ style }) => style.cursor);
      await titleBecomes(page, "set");
      assert.is(await page.evaluate(describePicture, await icon()), "32x16 255,128,0,255,0,0,0,0");
      const [, address, hotSpot] = /"(.*)"\) (\d+ \d+)/.exec(await cursor());
      assert.match(await page.evaluate(describePicture, address), /^128x128 0,0,1\d\d,255,0,0,0,0$/);
      assert.is(hotSpot, "10 127");
      await page.keyboard.press("a");
      await titleBecomes(page, "restored");
      assert.equal([await icon(), await cursor()], ["data:,", "text"]);
    },
  ));

test("_WINDOWSIZELIMIT bounds what _RESIZE reports", () =>
  withProgram(
    `$RESIZE:ON
SCREEN _NEWIMAGE(100, 100, 32): _WINDOWSIZELIMIT (600, 200)-(700, 1000)
rate = _DESKTOPREFRESHRATE
DO: _LIMIT 60
  IF _RESIZE THEN _TITLE STR$(_RESIZEWIDTH) + STR$(_RESIZEHEIGHT) + STR$(rate >= 45)
  IF INKEY$ = "f" THEN _WINDOWSIZELIMIT
LOOP`,
    async (page) => {
      await titleBecomes(page, "700 600-1");
      await page.setViewportSize({ width: 500, height: 150 });
      await titleBecomes(page, "600 200-1");
      await page.keyboard.press("f");
      await titleBecomes(page, "500 150-1");
    },
  ));

test("the refresh rate is found through dropped frames and a coarse clock", () => {
  const frames = [0, 1, 2, 5, 6, 7, 9, 10, 11, 12, 13, 14];
  for (const rate of [60, 75, 144]) assert.is(rateOf(frames.map((frame) => Math.round((frame * 1000) / rate))), rate);
  assert.is(rateOf([]), 60);
});

const DROPS = `SCREEN 12: _ACCEPTFILEDROP: _TITLE "ready"
DO: _LIMIT 60: LOOP UNTIL _TOTALDROPPEDFILES
seen$ = STR$(_TOTALDROPPEDFILES) + " " + _READFILE$(_DROPPEDFILE$(2) + "/inner/b.txt") + _DROPPEDFILE$(3)
seen$ = seen$ + " " + _READFILE$(_DROPPEDFILE$(1)): _FINISHDROP: _TITLE seen$ + STR$(_TOTALDROPPEDFILES)
DO: _LIMIT 60: LOOP UNTIL _TOTALDROPPEDFILES
path$ = _DROPPEDFILE$: _WRITEFILE path$ + ".up", UCASE$(_READFILE$(path$)): _TITLE path$ + STR$(_TOTALDROPPEDFILES)`;

test("dropped files and folders can be read, and what is written beside them is offered", async () => {
  const files = { "é.txt": "first", "folder/inner/b.txt": "second", "c.txt": "third" };
  await withServedFiles({ ...files, "page.html": await pageOf(DROPS) }, async (page, url, folder) => {
    await page.goto(`${url}page.html`);
    await titleBecomes(page, "ready");
    await dropOn(page, [join(folder, "é.txt"), join(folder, "folder")]);
    await titleBecomes(page, "2 second first 0");
    await dropOn(page, [join(folder, "c.txt")]);
    await titleBecomes(page, "/user/c.txt 0");
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download c.txt").click()]);
    assert.is(readFileSync(await download.path(), "utf8"), "THIRD");
  });
});

const EXITING = `SCREEN 12: x = _EXIT
IF _FILEEXISTS("saved") THEN _TITLE _READFILE$("saved") ELSE _TITLE "ready"
DO: _LIMIT 60
  request = _EXIT: IF request THEN tries = tries + 1: _TITLE "asked" + STR$(request)
LOOP UNTIL tries = 2
_WRITEFILE "saved", "saved on the way out": SYSTEM`;

test("_EXIT tells of a closing tab, in time to refuse or to save", () =>
  withProgram(EXITING, async (page) => {
    await titleBecomes(page, "ready");
    await page.mouse.click(100, 100);
    page.once("dialog", (dialog) => dialog.dismiss());
    await page.close({ runBeforeUnload: true });
    await titleBecomes(page, "asked 1");
    // A person takes a moment to answer.
    page.once("dialog", (dialog) => setTimeout(() => dialog.accept(), 1000));
    await page.close({ runBeforeUnload: true });
    await page.waitForEvent("close");
    const again = await page.context().newPage();
    await again.goto(page.url());
    await titleBecomes(again, "saved on the way out");
  }));

test.run();
