// A repeated CLS, fade or page copy does only the tiles that have changed. It must give what doing them all gives.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadImageRuntime } from "../support/images.ts";
import { colors } from "../support/plain-drawing.ts";
import { checkProperty } from "../support/property.ts";

const { exports, put, release, takeError, pixelsOf, newImage, isTracked } = loadImageRuntime();
const [GIVEN, FILLED, SOLID, CLIP_PSET] = [1, 2, 0xffff, 7];
const HEIGHT = 131;

/** Everything that changes an image's pixels. Each draws on the destination, at a point and with a size. */
const FIGURES = {
  point: ({ x, y, color }) => exports.setPoint(x, y, GIVEN, color, 1),
  line: ({ x, y, across, down, color }) =>
    exports.lineStatement(x, y, 1, x + 4 * across, y + down, 1, color, 0, SOLID, 1),
  outline: ({ x, y, across, down, color }) =>
    exports.lineStatement(x, y, 1, x + across, y + down, 1, color, 1, SOLID, 1),
  box: ({ x, y, across, down, color }) => exports.lineStatement(x, y, 1, x + across, y + down, 1, color, FILLED, 0, 1),
  circle: ({ x, y, across, color }) => exports.circleStatement(x, y, GIVEN, across, color, 0, 0, 0, 1),
  disc({ x, y, color }) {
    exports.circleStatement(x, y, GIVEN, 9, -1, 0, 0, 0, 1);
    exports.paintColor(x, y, GIVEN, color, -1, 0n, 3);
  },
  text: ({ x, y }) => exports.printString(x, y, GIVEN, put("Wg"), 0, 0),
  unicodeText: ({ x, y }) => exports.printUnicode(x, y, put("Wg"), 0, 0, 0, 0, 0),
  printing: ({ across }) => exports.screenPrint(put(across > 30 ? "scrolls\n".repeat(9) : "x")),
  textRows: () => exports.screenClear(2, 1, 0, 3),
  sprite: ({ x, y, across, down }, { sprite, page }) =>
    exports.putImage(x, y, GIVEN, x + across, y + down, GIVEN, sprite, page, 0, 0, 0, 0, 0, 0, 0, 3),
  cells: ({ x, y }, { cells, page }) => exports.putImage(x, y, GIVEN, 0, 0, 0, cells, page, 0, 0, 0, 0, 0, 0, 0, 3),
  triangle({ x, y, across, down }, { sprite, page }) {
    const corners = [x, y, 0, GIVEN, x + across, y + 3, 0, GIVEN, x - 5, y + down, 0, GIVEN];
    exports.mapTriangle(0, 0, 0, 0, 2, 0, 0, 2, sprite, ...corners, page, 0, 3);
  },
  array: ({ x, y }) => exports.putSprite(x, y, GIVEN, put("\x18\0\x02\0".padEnd(200, "\x55")), 1, CLIP_PSET, 0, 0),
  alpha: ({ color }) => exports.setAlpha(color >>> 24, 0, 0, 0, 0),
  memory({ x }, { page }) {
    exports.memImage(page, 1);
    pixelsOf(page)[Math.abs(x)] = 9;
  },
};

const REFRESHES = {
  clear: ({ page }, color) => exports.screenClear(0, color, page, 6),
  fade: (_, color) => exports.lineStatement(3, 5, GIVEN, 9999, 9999, GIVEN, color, FILLED, 0, 1),
  copyBackground: ({ background, page }) => exports.copyPage(background, page),
  putBackground: ({ background, page }) => exports.putImage(0, 0, 0, 0, 0, 0, background, page, 0, 0, 0, 0, 0, 0, 0, 3),
};

const between = (min, max) => fc.integer({ min, max });
const figures = fc.record({
  kind: fc.constantFrom(...Object.keys(FIGURES)),
  on: fc.constantFrom("page", "page", "background", "shown"),
  x: between(-10, 270),
  y: between(-10, HEIGHT + 10),
  across: between(-40, 40),
  down: between(-70, 70),
  color: colors,
});
const animations = fc.record({
  mode: fc.constantFrom(32, 32, 256),
  width: fc.constantFrom(270, 1030),
  refresh: fc.constantFrom(...Object.keys(REFRESHES)),
  color: colors,
  frames: fc.array(fc.array(figures, { maxLength: 2 }), { minLength: 8, maxLength: 12 }),
});

/** Each frame refreshes a page, draws, and copies the page to the one that is shown. */
function drawFrame(scene, { mode, refresh, color }, frame) {
  exports.chooseDestination(scene.page);
  REFRESHES[refresh](scene, mode === 32 ? color : color & 255);
  for (const figure of frame) {
    exports.chooseDestination(scene[figure.on]);
    FIGURES[figure.kind](figure, { ...scene, page: scene[figure.on] });
  }
  exports.copyPage(scene.page, scene.shown);
}

function newScene({ mode, width }) {
  const [background, page, shown] = [0, 1, 2].map(() => newImage(width, HEIGHT, mode));
  exports.stopBlending(background, 1);
  const sprite = newImage(3, 3, mode, Array(9).fill(0xc0123456));
  return { background, page, shown, sprite, cells: newImage(2, 1, 0) };
}

const bytesOf = (handle) => {
  const { buffer, byteOffset, byteLength } = pixelsOf(handle);
  return Buffer.from(buffer, byteOffset, byteLength);
};

test("tracked images get the pixels that untracked ones get", () => {
  const trackedFrames = { page: 0, shown: 0 };
  const property = fc.property(animations, (animation) => {
    const [tracked, untracked] = [newScene(animation), newScene(animation)];
    // An image is never tracked once there is a _MEM block of it.
    for (const image of Object.values(untracked)) exports.memImage(image, 1);
    for (const frame of animation.frames) {
      for (const scene of [tracked, untracked]) drawFrame(scene, animation, frame);
      for (const name of ["page", "shown"]) {
        assert.ok(bytesOf(tracked[name]).equals(bytesOf(untracked[name])), name);
        assert.not(isTracked(untracked[name]));
        trackedFrames[name] += Number(isTracked(tracked[name]));
      }
      release();
    }
    takeError();
    for (const image of [tracked, untracked].flatMap(Object.values)) exports.freeImage(image, 1);
  });
  checkProperty(property, 300);
  assert.ok(Math.min(...Object.values(trackedFrames)) > 500, JSON.stringify(trackedFrames));
});

test("tracking stops where most of the image changes in each frame, and starts again later", () => {
  const page = newImage(320, 200, 32);
  const frames = (count, draw) => {
    for (let i = 0; i < count; i++) {
      exports.screenClear(0, 0, page, 6);
      draw();
    }
    return isTracked(page);
  };
  assert.not(frames(10, () => exports.circleStatement(160, 100, GIVEN, 150, -1, 0, 0, 0, 1)));
  assert.ok(frames(70, () => exports.setPoint(5, 5, GIVEN, -1, 1)));
});

test("CLS clears what POKE wrote in SCREEN 13", () => {
  exports.setScreen(13, 0, 0, 0, 1);
  exports.setSegment(0xa000);
  for (let i = 0; i < 3; i++) exports.screenClear(0, 0, 0, 0);
  assert.ok(isTracked(0));
  exports.poke(-2000, 7);
  assert.is(pixelsOf(0)[65536 - 2000], 7);
  assert.is(exports.peek(65536 - 2000), 7);
  exports.screenClear(0, 0, 0, 0);
  assert.not(pixelsOf(0).some(Boolean));
});

test.run();
