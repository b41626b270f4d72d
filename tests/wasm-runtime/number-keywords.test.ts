import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import { ONE } from "../support/exact.ts";
import { bytes, get, put, release, runtime, takeError } from "../support/numbers.ts";

const hex = (view) => Buffer.from(get(view), "latin1").toString("hex");
const draw = (argument = 1) => get(runtime.strF32(runtime.random(argument))).trim();

test.after.each(release);

test("RND gives QB64-PE's sequences", () => {
  assert.equal([draw(), draw()], [".7055475", ".533424"]);
  assert.equal([draw(-1.5), draw(), draw(0)], [".474007", ".2858458", ".2858458"]);
  runtime.randomizeAfresh(7.25);
  assert.is(draw(), ".7159387");
  runtime.randomize(-3);
  assert.is(draw(), ".5559155");
});

test("MK strings hold the bytes of a number, and CV needs them all", () => {
  assert.is(hex(runtime.packBytes(-2n, 2)), "feff");
  assert.is(hex(runtime.packF32(1.5)), "0000c03f");
  assert.is(hex(runtime.packF80(ONE)), "0000000000000080ff3f".padEnd(64, "0"));
  assert.is(bytes().readDoubleLE(runtime.unpackAddress(runtime.packF64(0.1), 8)), 0.1);
  assert.equal([bytes().readInt32LE(runtime.unpackAddress(put("abc"), 4)), takeError()], [0, 5]);
});

test("Microsoft Binary Format round-trips within its range", () => {
  assert.is(hex(runtime.packMbfSingle(1.5)), "00004081");
  assert.is(hex(runtime.packMbfDouble(-10)), "000000000000a084");
  checkProperty(
    fc.property(fc.double({ min: 1e-37, max: 1e38, noNaN: true }), fc.constantFrom(-1, 0, 1), (size, sign) => {
      release();
      assert.is(runtime.unpackMbfDouble(runtime.packMbfDouble(sign * size)), sign * size);
      assert.is(runtime.unpackMbfSingle(runtime.packMbfSingle(sign * size)), Math.fround(sign * size));
    }),
  );
  assert.equal([hex(runtime.packMbfSingle(3e38)), takeError()], ["", 5]);
  assert.equal([hex(runtime.packMbfDouble(1e-50)), takeError()], ["", 5]);
});

test("bits are counted from the lowest of 64", () => {
  assert.equal(
    [runtime.shiftLeft(1n, 40), runtime.shiftRight(-1n, 60), runtime.readBit(4n, 2), runtime.readBit(4n, 1)],
    [2n ** 40n, 15n, -1n, 0n],
  );
  assert.equal([runtime.setBit(1n, 33), runtime.resetBit(7n, 1), runtime.toggleBit(5n, 0)], [2n ** 33n + 1n, 5n, 4n]);
});

test("colour channels are clamped, and can be read back", () => {
  const color = runtime.colorFromChannels(300, -5, 18, 128);
  assert.is(color >>> 0, 0x80ff0012);
  assert.equal(
    ["red", "green", "blue", "alpha"].map((name) => runtime[`${name}Channel`](color)),
    [255, 0, 18, 128],
  );
  assert.is(runtime.colorFromGray(17, 255) >>> 0, 0xff111111);
});

test.run();
