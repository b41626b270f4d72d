// Hardware images in a page, where WebGL 2 draws them. Its pixels are compared with those that software draws.
import * as assert from "uvu/assert";
import { partsFor } from "../../src/page/parts.ts";
import { runHeadless } from "../screen/harness.ts";
import { DISPLAY_ORDERS, withScene } from "../support/hardware-scene.ts";
import { buildSource } from "../support/programs.ts";
import { browserSuite, exitCodeOf, pixelAt, titleBecomes, withProgram } from "./chromium.ts";
import { morePictures, pixelBecomes, spyOnGpu } from "./gpu-spies.ts";

const test = browserSuite("gpu");

const withSpies = (program, work, { spy = {}, ...options } = {}) =>
  withProgram(program, work, {
    before: (page) => spyOnGpu(page, spy),
    ...options,
  });

const inWorker = (page, work) => page.workers()[0].evaluate(work);

/** How many pixels have a channel that is more than two levels from the software's. */
async function differencesFrom(page, { width, height, pixels }) {
  const text = await page.locator("canvas").evaluate(
    (canvas, [width, height]) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
      return btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join(""));
    },
    [width, height],
  );
  const shown = Buffer.from(text, "base64");
  let count = 0;
  for (let at = 0; at < pixels.length; at += 4)
    count += Number([2, 1, 0, 3].some((from, to) => Math.abs(pixels[at + from] - shown[at + to]) > 2));
  return count;
}

/** A GPU rounds corners to a part of a pixel, so a few pixels at edges differ: 1 in 300 may. */
async function assertLooksLike(page, expected, what) {
  const count = await differencesFrom(page, expected);
  assert.ok(count <= (expected.width * expected.height) / 300, `${what}: ${count} pixels differ`);
}

const SCENE_LOOP = "DO: Scene: _DISPLAY: _LIMIT 30: LOOP";
let scene;
const sceneInSoftware = () => (scene ??= runHeadless(withScene(SCENE_LOOP), "", 2));

test("the GPU draws what software does, in each order of the layers", async () => {
  const cases = DISPLAY_ORDERS.map((order, index) => `CASE "${index}": _DISPLAYORDER ${order}: _TITLE "${index}"`);
  const source = withScene(`DO\nSELECT CASE INKEY$\n${cases.join("\n")}\nEND SELECT\nScene: _DISPLAY: _LIMIT 30\nLOOP`);
  await withSpies(source, async (page) => {
    await morePictures(page, "gpu");
    for (const [index, order] of DISPLAY_ORDERS.entries()) {
      await page.keyboard.press(String(index));
      await titleBecomes(page, String(index));
      await morePictures(page, "gpu");
      await assertLooksLike(page, await runHeadless(source, String(index), 5), order);
    }
    assert.is(await inWorker(page, () => self.spy.gl.getError()), 0);
    // Two images that last, two that are made in each frame, and the three layers.
    assert.ok((await inWorker(page, () => self.spy.textures)) <= 7);
  });
});

test("with no JSPI, the last frame stays after the program has ended", () =>
  withSpies(
    withScene("FOR i = 1 TO 9: Scene: _DISPLAY: _DELAY .001: NEXT: SYSTEM"),
    async (page) => {
      assert.is(await exitCodeOf(page), 0);
      await assertLooksLike(page, await sceneInSoftware(), "the last frame");
      assert.ok((await page.evaluate(() => self.received)) > 0);
    },
    { asyncify: true },
  ));

for (const [what, spy] of [
  ["with no WebGL 2", { hasWebGl: false }],
  ["when the screen is too large for the GPU", { largestSide: 256 }],
])
  test(`${what}, software draws`, () =>
    withSpies(
      withScene("Scene: _DISPLAY: SYSTEM"),
      async (page) => {
        assert.is(await exitCodeOf(page), 0);
        assert.is(await differencesFrom(page, await sceneInSoftware()), 0);
      },
      { spy },
    ));

const SWATCHES = `
FUNCTION Swatch& (colour AS _UNSIGNED LONG, side)
    soft& = _NEWIMAGE(side, side, 32): _DEST soft&: CLS , colour: _DEST 0
    Swatch& = _COPYIMAGE(soft&, 33): _FREEIMAGE soft&
END FUNCTION`;

test("an image that is too large for the GPU moves the frame to software, with what was drawn", () =>
  withSpies(
    `SCREEN _NEWIMAGE(40, 40, 32)
target& = Swatch(_RGB32(0, 0, 255), 10): _PUTIMAGE (0, 0), Swatch(_RGB32(255, 0, 0), 5), target&
_PUTIMAGE (0, 0), target&
_PUTIMAGE (10, 0)-(19, 9), Swatch(_RGB32(0, 255, 0), 65)
_PUTIMAGE (20, 0), target&
_DISPLAY: SYSTEM${SWATCHES}`,
    async (page) => {
      assert.is(await exitCodeOf(page), 0);
      const colors = await Promise.all([2, 7, 12, 22].map((x) => pixelAt(page, x, 2)));
      assert.equal(colors, ["#ff0000", "#0000ff", "#00ff00", "#ff0000"]);
    },
    { spy: { largestSide: 64 } },
  ));

test("after a lost context software draws, and then a new context, with what was drawn on an image", () =>
  withSpies(
    `SCREEN _NEWIMAGE(40, 40, 32)
target& = Swatch(_RGB32(0, 0, 255), 10): _PUTIMAGE (0, 0), Swatch(_RGB32(255, 0, 0), 5), target&
DO: PSET (39, 39), _RGB32(RND * 255): _PUTIMAGE (0, 0), target&: _DISPLAY: _DELAY .005: LOOP${SWATCHES}`,
    async (page) => {
      await morePictures(page, "gpu");
      while (!(await inWorker(page, () => self.spy.widthsRead.has(10)))) await morePictures(page, "gpu");
      await inWorker(page, () => {
        // No new context is given until the test has seen software draw.
        self.spy.gl.getExtension("WEBGL_lose_context").loseContext();
        const { getContext } = OffscreenCanvas.prototype;
        OffscreenCanvas.prototype.getContext = () => null;
        self.restore = () => (OffscreenCanvas.prototype.getContext = getContext);
      });
      for (const kind of ["software", "gpu"]) {
        await morePictures(page, kind);
        assert.equal([await pixelAt(page, 2, 2), await pixelAt(page, 7, 2)], ["#ff0000", "#0000ff"], kind);
        await inWorker(page, () => void self.restore());
      }
    },
  ));

test("frames that the page does not show are not drawn, but their drawing on images is", () =>
  withProgram(
    `SCREEN _NEWIMAGE(100, 40, 32)
trail& = Swatch(_RGB32(0, 0, 255), 100): dot& = Swatch(_RGB32(255, 0, 0), 1)
FOR i = 0 TO 1999
    IF i MOD 20 = 0 THEN _PUTIMAGE (i \\ 20, 0), dot&, trail&
    _PUTIMAGE (0, 0), trail&
    FOR k = 1 TO 50: _PUTIMAGE (i \\ 20, 9), dot&: NEXT
    _DISPLAY: _DELAY 0
NEXT
_TITLE "done": SLEEP${SWATCHES}`,
    async (page) => {
      await page.waitForFunction(() => document.title === "done", undefined, { polling: 100 });
      const draws = await inWorker(page, () => self.spy.draws);
      assert.ok(draws < 1000, `${draws} calls`);
      await page.evaluate(() => self.resumeFrames());
      await pixelBecomes(page, 99, 9, [255, 0, 0]);
      const row = await Promise.all([0, 50, 99].map((x) => pixelAt(page, x, 0)));
      assert.equal([...row, await pixelAt(page, 98, 9)], ["#ff0000", "#ff0000", "#ff0000", "#0000ff"]);
    },
    {
      async before(page) {
        await spyOnGpu(page);
        // As in a hidden tab.
        await page.addInitScript(() => {
          const request = requestAnimationFrame;
          let waiting = [];
          self.requestAnimationFrame = (callback) => waiting?.push(callback) ?? request(callback);
          self.resumeFrames = () => (waiting.forEach((callback) => request(callback)), (waiting = undefined));
        });
      },
    },
  ));

test("a program that never waits keeps its picture moving, and holds no more than two pictures on the GPU", () =>
  withSpies(
    `SCREEN _NEWIMAGE(40, 40, 32): red& = Swatch(_RGB32(255, 0, 0), 10)
DO: _PUTIMAGE , red&: _DISPLAY: LOOP${SWATCHES}`,
    async (page) => {
      await morePictures(page, "software");
      assert.is(await pixelAt(page, 20, 20), "#ff0000");
      assert.is(await page.evaluate(() => self.received), 2);
    },
  ));

test("with no _DISPLAY, a sprite over a text page leaves no trail, and an image can be drawn on itself", () =>
  withSpies(
    `COLOR , 1: CLS
sprite& = Swatch(_RGB32(0, 255, 0), 10)
_PUTIMAGE (0, 0), Swatch(_RGB32(255, 0, 0), 5), sprite&
_PUTIMAGE (5, 5), sprite&, sprite&
DO: _PUTIMAGE (x, 100), sprite&: x = x - 20 * (x < 60): _DELAY .02: LOOP${SWATCHES}`,
    async (page) => {
      await pixelBecomes(page, 67, 107, [255, 0, 0]);
      assert.equal([await pixelAt(page, 67, 102), await pixelAt(page, 42, 102)], ["#00ff00", "#0000aa"]);
      await morePictures(page, "gpu");
    },
  ));

test("only a program that may draw hardware images gets the WebGL code", async () => {
  const hasPart = async (line) =>
    "gpu" in (await partsFor(await buildSource(`${line}\n_PUTIMAGE , h&`, { optimize: false, forPage: true })));
  assert.not(await hasPart(`h& = _COPYIMAGE(_LOADIMAGE("a.png", 32))`));
  assert.ok(await hasPart("READ mode: DATA 33\nh& = _COPYIMAGE(0, mode)"));
  assert.ok(await hasPart(`h& = _LOADIMAGE("a.png", 32, "Hardware")`));
});

test.run();
