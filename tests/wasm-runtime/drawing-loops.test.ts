// Each statement has loops for several depths, blend modes and sizes. They must all give what plain drawing gives.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadImageRuntime } from "../support/images.ts";
import { COLOR_MASKS, colors, PlainImage, scatter } from "../support/plain-drawing.ts";
import { checkProperty } from "../support/property.ts";

const { exports, put, get, release, takeError, pixelsOf, newImage } = loadImageRuntime();
const [GIVEN, OUTLINE, FILLED, SOLID] = [1, 1, 2, 0xffff];
const [WIDTH, HEIGHT] = [83, 37];
const WHOLE = [0, 0, WIDTH - 1, HEIGHT - 1];

const between = (min, max) => fc.integer({ min, max });
const points = fc.tuple(between(-20, WIDTH + 20), between(-20, HEIGHT + 20));
/** In each of the views. */
const innerPoints = fc.tuple(between(5, 70), between(3, 30));
const palettes = fc.array(colors, { minLength: 1, maxLength: 4 });
const canvases = fc.record({
  mode: fc.constantFrom(32, 32, 256, 12, 2, 1),
  blends: fc.constantFrom(true, true, false),
  view: fc.constantFrom(WHOLE, [5, 3, 70, 30]),
  choices: palettes,
  seed: fc.nat(),
});

function scattered(width, height, { mode, choices, seed }) {
  const pixels = scatter(width * height, choices, seed).map((color) => (color & COLOR_MASKS[mode]) >>> 0);
  return { handle: newImage(width, height, mode, pixels), pixels };
}

/** `draw` is given a plain image and the generated values. It draws both on that and on the runtime's destination. */
function checkDrawing(arbitraries, draw, runs = 300) {
  const property = fc.property(canvases, ...arbitraries, (canvas, ...values) => {
    const { handle, pixels } = scattered(WIDTH, HEIGHT, canvas);
    exports.chooseSource(handle);
    if (!canvas.blends) exports.stopBlending(handle, 1);
    if (canvas.view !== WHOLE) exports.setViewScreen(...canvas.view, 0, 0, 0);
    const plain = Object.assign(new PlainImage({ ...canvas, width: WIDTH, height: HEIGHT, pixels }), {
      handle,
      canvas,
    });
    draw(plain, ...values);
    const wrong = pixelsOf(handle).findIndex((pixel, index) => pixel !== plain.pixels[index]);
    assert.is(wrong, -1, `the pixel at ${wrong % WIDTH}, ${Math.floor(wrong / WIDTH)}`);
    assert.is(takeError(), 0);
    exports.freeImage(handle, 1);
    release();
  });
  checkProperty(property, runs);
}

test("PSET and POINT", () =>
  checkDrawing([points, colors], (plain, [x, y], color) => {
    exports.setPoint(x + 0.4, y - 0.4, GIVEN, color, 1);
    plain.plot(x, y, color);
    assert.is(exports.colorOfPoint(x - 0.4, y + 0.4), plain.shows(x, y) ? plain.at(x, y) : -1);
  }));

test("LINE BF", () =>
  checkDrawing([points, between(-9, 99), between(-9, 9), colors], (plain, [x, y], across, down, color) => {
    exports.lineStatement(x, y, GIVEN, x + across, y + down, GIVEN, color, FILLED, SOLID, 1);
    plain.fill(x, y, x + across, y + down, color);
  }));

const styles = fc.oneof(fc.constant(SOLID), fc.nat(SOLID));

test("LINE and LINE B", () =>
  checkDrawing([innerPoints, innerPoints, colors, styles], (plain, [x1, y1], [x2, y2], color, style) => {
    exports.lineStatement(x1, y1, GIVEN, x2, y2, GIVEN, color, 0, style, 1);
    plain.line(x1, y1, x2, y2, color, style);
    exports.lineStatement(x1, y1, GIVEN, x2, y2, GIVEN, color, OUTLINE, style, 1);
    plain.line(x1, y1, x2, y1, color, style);
    plain.line(x2, y1, x2, y2, color, style);
    plain.line(x2, y2, x1, y2, color, style);
    plain.line(x1, y2, x1, y1, color, style);
  }));

test("CIRCLE, whether its outline is new, kept, or too long to keep", () => {
  const radii = fc.oneof(between(0, 80), between(1500, 4000)).map((quarters) => quarters / 4);
  const angles = between(0, 62).map((tenths) => tenths / 10 + 0.01);
  const arcs = fc.oneof(fc.constant([0, 2 * Math.PI]), fc.tuple(angles, angles));
  const aspects = fc.constantFrom(1, 1, 0.3, 2.5);
  checkDrawing([points, radii, arcs, aspects, colors], (plain, [x, y], radius, arc, aspect, color) => {
    // A large one is moved so that its curve crosses the image.
    if (radius > 100) [x, y] = [x - Math.round(radius * 0.6), y + Math.round(radius * 0.8)];
    for (const shift of [0, 3]) {
      exports.circleStatement(x + shift, y, GIVEN, radius, color, ...arc, aspect, 7);
      plain.arc(x + shift, y, radius, color, ...arc, aspect);
    }
  });
});

test("PAINT", () =>
  checkDrawing([innerPoints, colors], (plain, [x, y], color) => {
    const [border] = plain.canvas.choices;
    exports.paintColor(x, y, GIVEN, color, border, 0n, 3);
    plain.paint(x, y, color, border);
  }));

test("_PRINTSTRING in a built-in font, in each print mode", () => {
  const texts = fc.array(fc.nat(255), { minLength: 1, maxLength: 12 });
  checkDrawing([points, texts, colors, colors, between(1, 3)], (plain, [x, y], characters, ink, paper, printMode) => {
    fc.pre(plain.mode >= 12);
    [ink, paper] = [ink, paper].map((color) => plain.masked(color));
    exports.screenColor(ink, paper, 0, 0, 3);
    exports.setPrintMode(printMode, 0, 0);
    exports.printString(x, y, GIVEN, put(String.fromCharCode(...characters)), 0, 0);
    plain.text(x, y, characters, printMode === 2 ? undefined : ink, printMode === 1 ? undefined : paper);
  });
});

test("_PUTIMAGE of a sprite, mirrored or not", () => {
  const sprites = fc.record({ width: between(2, 70), height: between(2, 5), choices: palettes, seed: fc.nat() });
  checkDrawing([points, sprites, fc.boolean(), fc.boolean()], (plain, [left, top], sprite, mirrors, flips) => {
    const { width, height } = sprite;
    const { handle, pixels } = scattered(width, height, { ...sprite, mode: plain.mode });
    const clear = plain.mode === 32 ? undefined : pixels[0];
    if (clear !== undefined) exports.setClearColor(clear, handle, 1);
    const [across, down] = [mirrors ? -1 : 1, flips ? -1 : 1];
    const farCorner = [left + across * (width - 1), top + down * (height - 1)];
    exports.putImage(left, top, GIVEN, ...farCorner, GIVEN, handle, plain.handle, 0, 0, 0, 0, 0, 0, 0, 3);
    pixels.forEach((color, i) => {
      if (color !== clear) plain.plot(left + across * (i % width), top + down * Math.floor(i / width), color);
    });
    exports.freeImage(handle, 1);
  });
});

test("PUT, with each action, of what GET took", () => {
  const CLIP = 6;
  const actions = [(over) => over, (over) => ~over, (a, b) => a & b, (a, b) => a | b, (a, b) => a ^ b];
  checkDrawing([points, points, between(1, 40), fc.nat(4), colors], (plain, from, to, width, action, outside) => {
    const array = put("\0".repeat(4 + 4 * 40 * 3));
    exports.getSprite(...from, GIVEN, from[0] + width - 1, from[1] + 2, GIVEN, array, 1, outside, 1);
    assert.is(get(array).charCodeAt(2), 3);
    exports.putSprite(...to, GIVEN, array, 1, CLIP + 1 + action, 0, 0);
    const before = new PlainImage(plain);
    for (let i = 0; i < 3 * width; i++) {
      const [source, target] = [from, to].map(([x, y]) => [x + (i % width), y + Math.floor(i / width)]);
      if (!plain.shows(...target, WHOLE)) continue;
      const over = before.shows(...source, WHOLE) ? before.at(...source) : outside;
      plain.pixels[target[1] * WIDTH + target[0]] = plain.masked(actions[action](over, before.at(...target)));
    }
  });
});

/** Maps a triangle from each of two sources, as `[handle, places]`. The first goes on the canvas, and the second on its copy. */
function mapBothWays(plain, sources, corners, seamless) {
  const copy = exports.copyImage(plain.handle, 0, 0);
  const targets = corners.flatMap(([x, y]) => [x, y, 0, GIVEN]);
  [plain.handle, copy].forEach((onto, side) => {
    const [from, places] = sources[side];
    exports.mapTriangle(0, Number(seamless), ...places, from, ...targets, onto, 0, 3);
  });
  plain.pixels = [...pixelsOf(copy)];
  for (const image of new Set([copy, ...sources.map(([from]) => from)])) exports.freeImage(image, 1);
}

const triangles = fc.tuple(points, points, points);

test("_MAPTRIANGLE of one pixel fills as a texture of that colour would", () =>
  checkDrawing([triangles, colors, fc.boolean()], (plain, corners, color, seamless) => {
    const [pixel, texture] = [1, 40].map((side) =>
      scattered(side, side, { mode: plain.mode, choices: [color], seed: 0 }),
    );
    const places = [0, 0, 39, 0, 0, 39];
    mapBothWays(
      plain,
      [pixel, texture].map(({ handle }) => [handle, places]),
      corners,
      seamless,
    );
  }));

test("_MAPTRIANGLE within its source gives what the source's next repeat gives", () => {
  const places = fc.array(fc.nat(39), { minLength: 6, maxLength: 6 });
  checkDrawing([triangles, places, palettes, fc.boolean()], (plain, corners, inside, choices, seamless) => {
    const { handle } = scattered(40, 40, { mode: plain.mode, choices, seed: 1 });
    mapBothWays(
      plain,
      [inside, inside.map((place) => place + 40)].map((each) => [handle, each]),
      corners,
      seamless,
    );
  });
});

test("_RGB gives the first of a palette's nearest colours", () => {
  const channelsOf = (color) => [16, 8, 0].map((shift) => (color >> shift) & 255);
  const property = fc.property(fc.constantFrom(256, 12, 2, 1), colors, (mode, color) => {
    const image = newImage(1, 1, mode);
    const wanted = channelsOf(color);
    const distances = Array.from({ length: COLOR_MASKS[mode] + 1 }, (_, index) =>
      channelsOf(exports.paletteColor(index, image, 1)).reduce((sum, level, i) => sum + Math.abs(level - wanted[i]), 0),
    );
    assert.is(exports.imageRgb(...wanted, image, 1), distances.indexOf(Math.min(...distances)));
    exports.freeImage(image, 1);
  });
  checkProperty(property, 300);
});

test.run();
