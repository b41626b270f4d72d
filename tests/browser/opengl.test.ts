// What SUB _GL draws in a page.
import { readFileSync } from "node:fs";
import * as assert from "uvu/assert";
import { browserSuite, exitCodeOf, pixelAt, titleBecomes, withProgram } from "./chromium.ts";
import { morePictures, pixelBecomes, spyOnGpu } from "./gpu-spies.ts";

const test = browserSuite("opengl");

const SCENES = readFileSync("tests/opengl/scenes.bas", "latin1");
const SIDE = 64;
/** Of a cell's 4,096 pixels, this many may differ, since GPUs round edges in their own ways. */
const MOST_DIFFERENT = 60;
/** GLUT gives one face of its icosahedron another shade, and Mesa fades the rim of a point differently. */
const LOOSER = { "an icosahedron": 200, "round points": 350 };

/** Runs in the page. For each cell, it counts the pixels that are more than 8 levels from the picture's. */
async function differencesByCell([bytes, side]) {
  const picture = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
  const { width, height } = picture;
  const reference = new OffscreenCanvas(width, height).getContext("2d");
  reference.drawImage(picture, 0, 0);
  const [expected, actual] = [reference, document.querySelector("canvas").getContext("2d")].map(
    (context) => context.getImageData(0, 0, width, height).data,
  );
  const counts = Array((width / side) * (height / side)).fill(0);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const cell = Math.floor(pixel / width / side) * (width / side) + Math.floor((pixel % width) / side);
    counts[cell] += [0, 1, 2].some(
      (channel) => Math.abs(expected[4 * pixel + channel] - actual[4 * pixel + channel]) > 8,
    );
  }
  return counts;
}

function sceneName(cell) {
  const cases = [...SCENES.matchAll(/CASE ([\d, ]+)' (.*)/g)];
  return cases.find(([, numbers]) => numbers.split(",").map(Number).includes(cell))[2];
}

for (const asyncify of [false, true])
  test(`48 scenes look as they do in QB64-PE, ${asyncify ? "without" : "with"} JSPI`, () =>
    withProgram(
      SCENES,
      async (page) => {
        await titleBecomes(page, "drawn");
        await morePictures(page, "gpu");
        const counts = await page.evaluate(differencesByCell, [[...readFileSync("tests/opengl/scenes.png")], SIDE]);
        const cells = counts.map((count, cell) => ({ name: sceneName(cell), count }));
        assert.equal(
          cells.filter(({ name, count }) => count > (LOOSER[name] ?? MOST_DIFFERENT)),
          [],
        );
        // Each frame replaces its textures many times, and only those of the last two frames may remain.
        const [error, textures] = await page.workers()[0].evaluate(() => [self.spy.gl.getError(), self.spy.textures]);
        assert.is(error, 0);
        assert.ok(textures <= 24, `${textures} textures`);
      },
      { asyncify, optimize: asyncify, before: spyOnGpu },
    ));

const [BLACK, RED, GREEN, BLUE, YELLOW] = [0, 0xff0000, 0x00ff00, 0x0000ff, 0xffff00].map((color) => [
  color >> 16,
  (color >> 8) & 255,
  color & 255,
]);

// From the left, the software layer is red in columns 0 and 1, and a hardware image is blue in column 1. OpenGL adds
// green to columns 0 to 2. The program calls _DISPLAY once for each key, so the layers must last between its calls.
const LAYERS = `SCREEN _NEWIMAGE(40, 10, 32): CLS , _RGB32(0, 0, 255): blue& = _COPYIMAGE(0, 33)
CLS , 0: LINE (0, 0)-(19, 9), _RGB32(255, 0, 0), BF
DO
    _PUTIMAGE (10, 0)-(19, 9), blue&: _DISPLAY
    SELECT CASE INPUT$(1)
        CASE "b": _GLRENDER _BEHIND
        CASE "t": _GLRENDER _ONTOP
        CASE "o": _GLRENDER _ONLY
        CASE "h": _DISPLAYORDER _SOFTWARE , _GLRENDER , _HARDWARE
        CASE "n": _DISPLAYORDER _SOFTWARE
        CASE "q": SYSTEM
    END SELECT
LOOP
SUB _GL
    _glEnable _GL_BLEND: _glBlendFunc _GL_ONE, _GL_ONE: _glColor3f 0, 1, 0: _glRectf -1, -1, .5, 1
END SUB`;
const ON_TOP = [YELLOW, [0, 255, 255], GREEN, BLACK];

async function columnsBecome(page, colors) {
  for (const [column, color] of colors.entries()) await pixelBecomes(page, 10 * column + 5, 5, color);
}

test("it blends with the layers below it in each order, outlives its context, and stays after the end", () =>
  withProgram(
    LAYERS,
    async (page) => {
      await columnsBecome(page, ON_TOP);
      const orders = {
        b: [RED, BLUE, GREEN, BLACK],
        o: [GREEN, GREEN, GREEN, BLACK],
        h: [YELLOW, BLUE, GREEN, BLACK],
        n: [RED, RED, BLACK, BLACK],
        t: ON_TOP,
      };
      for (const [key, colors] of Object.entries(orders)) {
        await page.keyboard.press(key);
        await columnsBecome(page, colors);
      }
      await page.workers()[0].evaluate(() => self.spy.gl.getExtension("WEBGL_lose_context").loseContext());
      await page.keyboard.press("h");
      await columnsBecome(page, [YELLOW]);
      await morePictures(page, "gpu");
      await page.keyboard.press("q");
      assert.is(await exitCodeOf(page), 0);
      assert.is(await pixelAt(page, 25, 5), "#00ff00");
    },
    { before: spyOnGpu },
  ));

const STENCIL_AND_READING = `DECLARE LIBRARY
    SUB glutSetCursor (BYVAL style&)
END DECLARE
SCREEN _NEWIMAGE(20, 10, 32): CLS , _RGB32(0, 0, 9): glutSetCursor 9
DIM SHARED pixels(1) AS _UNSIGNED LONG
DO: _LIMIT 30: _TITLE HEX$(pixels(0)) + " " + HEX$(pixels(1)): LOOP
SUB _GL
    _glEnable _GL_STENCIL_TEST: _glStencilFunc _GL_NEVER, 1, 1: _glStencilOp _GL_REPLACE, _GL_KEEP, _GL_KEEP
    _glRectf -1, -1, 0, 1
    _glStencilFunc _GL_EQUAL, 1, 1: _glStencilOp _GL_KEEP, _GL_KEEP, _GL_KEEP: _glColor3ub 200, 100, 50
    _glRectf -1, -1, 1, 1
    _glReadPixels 9, 0, 2, 1, _GL_BGRA_EXT, _GL_UNSIGNED_BYTE, _OFFSET(pixels())
END SUB`;

test("the stencil masks drawing, _glReadPixels sees it over the software layer, and GLUT sets the cursor", () =>
  withProgram(STENCIL_AND_READING, async (page) => {
    await titleBecomes(page, "FFC86432 FF000009");
    assert.is(await page.locator("canvas").evaluate((canvas) => getComputedStyle(canvas).cursor), "crosshair");
  }));

test("with no WebGL 2 the page says so, and shows the other layers", () =>
  withProgram(
    LAYERS,
    async (page) => {
      await columnsBecome(page, [RED, BLUE, BLACK]);
      await page.getByText("This browser has no WebGL 2").waitFor();
    },
    { before: (page) => spyOnGpu(page, { hasWebGl: false }) },
  ));

test.run();
