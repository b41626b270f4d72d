import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadImageRuntime } from "../support/images.ts";
import { blended, colors } from "../support/plain-drawing.ts";
import { checkProperty } from "../support/property.ts";

const { exports, put, release, takeError, pixelsOf, newImage } = loadImageRuntime();
const [GIVEN, DEEP, FILLED, HARDWARE] = [1, 5, 2, 33];

const putWhole = (from, onto) => exports.putImage(0, 0, 0, 0, 0, 0, from, onto, 0, 0, 0, 0, 0, 0, 0, 3);

test("copies and fills blend every pixel of a row by the same rule", () => {
  const property = fc.property(
    fc.array(fc.tuple(colors, colors), { minLength: 1, maxLength: 40, size: "max" }),
    (pairs) => {
      const [tops, unders] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const [top, copied, filled] = [tops, unders, unders].map((row) => newImage(row.length, 1, 32, row));
      putWhole(top, copied);
      exports.lineStatement(0, 0, GIVEN, 99, 0, GIVEN, tops[0], FILLED, 0, 1);
      assert.equal(
        [...pixelsOf(copied)],
        pairs.map(([over, under]) => blended(over, under)),
      );
      assert.equal(
        [...pixelsOf(filled)],
        unders.map((under) => blended(tops[0], under)),
      );
      for (const image of [top, copied, filled]) exports.freeImage(image, 1);
    },
  );
  checkProperty(property, 1000);
});

const wild = fc.oneof(
  fc.integer({ min: -30, max: 60 }),
  fc.constantFrom(NaN, Infinity, -Infinity, 16383, -16383, 2 ** 31 - 128, -(2 ** 31), 1e20, 0.5),
  fc.integer({ min: -40_000, max: 40_000 }),
);
const wilds = (count) => fc.array(wild, { minLength: count, maxLength: count });
const commands = fc.array(fc.constantFrom(..."UDLREFGHMBNCSAPX=+-.,;", "TA", "9", "99999", "\x03", "\x04"));

test("no coordinates make drawing trap, or reach outside the VIEW", () => {
  const figures = [
    ([a, b]) => exports.setPoint(a, b, GIVEN, -1, 1),
    ([a, b, c, d, e]) => exports.lineStatement(a, b, GIVEN, c, d, GIVEN, -1, Math.abs(e) % 3, 0xffff, 1),
    ([a, b, c, d]) => exports.circleStatement(a, b, GIVEN, c, -1, -1, -2, d, 7),
    ([a, b]) => exports.paintColor(a, b, GIVEN, -1, 1, 0n, 3),
    ([a, b]) => exports.paintTile(a, b, GIVEN, put("tiles"), 1, 0n, 0),
    ([a, b, c, d, e, f, g, h], sprite) => exports.putImage(a, b, 1, c, d, 1, sprite, 0, e, f, 1, g, h, 1, 0, 1),
    ([a, b, c, d, e, f], sprite) => exports.putImage(a, b, 1, 0, 0, 0, sprite, 0, c, d, 1, e, f, 1, 0, 1),
    (_numbers, _sprite, text) => exports.drawStatement(put(text.join(""))),
  ];
  const property = fc.property(fc.constantFrom(32, 256, 12), wilds(8), commands, (mode, numbers, text) => {
    const sprite = newImage(7, 5, mode, Array(35).fill(-1));
    const canvas = newImage(40, 30, mode);
    exports.setViewScreen(5, 5, 34, 24, 0, 0, 0);
    for (const figure of figures) figure(numbers, sprite, text);
    const isOutside = (index) => index % 40 < 5 || index % 40 > 34 || index < 5 * 40 || index >= 25 * 40;
    assert.not(pixelsOf(canvas).some((pixel, index) => pixel && isOutside(index)));
    assert.ok([0, 5].includes(takeError()));
    for (const image of [sprite, canvas]) exports.freeImage(image, 1);
    release();
  });
  checkProperty(property, 1500);
});

function mapTriangle(from, onto, [u1, v1, u2, v2, u3, v3], corners, form, winding = 0) {
  const points = corners.flatMap(([x, y, z = 0]) => [x, y, z, form]);
  exports.mapTriangle(winding, 0, u1, v1, u2, v2, u3, v3, from, ...points, onto, 0, 3);
}

function hardwareImage(width, height, pixels) {
  return exports.copyImage(newImage(width, height, 32, pixels), HARDWARE, 1);
}

test("no coordinates make triangles or sprites trap, or touch the images made before and after", () => {
  const texture = hardwareImage(3, 2, Array(6).fill(-1));
  const wall = hardwareImage(40, 30, []);
  const property = fc.property(fc.constantFrom(32, 256, 12, 1), wilds(6), wilds(9), (mode, places, numbers) => {
    const sprite = newImage(7, 5, mode, Array(35).fill(-1));
    const [before, canvas, after] = [0, 1, 2].map(() => newImage(40, 30, mode));
    const corners = [0, 3, 6].map((start) => numbers.slice(start, start + 3));
    mapTriangle(sprite, canvas, places, corners, GIVEN);
    for (const form of [GIVEN, DEEP]) mapTriangle(texture, wall, places, corners, form);
    exports.chooseSource(sprite);
    exports.chooseDestination(canvas);
    const array = put("\x10\x00\x03\x00".padEnd(400, "\xff"));
    exports.getSprite(places[0], places[1], GIVEN, places[2], places[3], GIVEN, array, 1, -1, 1);
    exports.putSprite(places[4], places[5], GIVEN, array, 1, 7, 0, 0);
    for (const image of [before, after]) assert.not(pixelsOf(image).some(Boolean));
    assert.ok([0, 5].includes(takeError()));
    for (const image of [sprite, before, canvas, after]) exports.freeImage(image, 1);
    release();
  });
  checkProperty(property, 1500);
});

test("an image put onto itself moves as a whole", () => {
  const image = newImage(6, 1, 256, [1, 2, 3, 4, 5, 6]);
  exports.putImage(2, 0, GIVEN, 0, 0, 0, image, image, 0, 0, 0, 0, 0, 0, 0, 3);
  assert.equal([...pixelsOf(image)], [1, 2, 1, 2, 3, 4]);
});

test.run();
