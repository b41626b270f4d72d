import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadImageRuntime } from "../support/images.ts";
import { buildSource, inTemporaryFolder, qbwasm } from "../support/programs.ts";
import { checkProperty } from "../support/property.ts";

const FOLDER = "tests/programs/images/files";
const { exports, put, release, takeError, pixelsOf } = loadImageRuntime();

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));

/** The pixels, or nothing for _LOADIMAGE's failure. */
function load(file, mode = 32, scaler = "") {
  const handle = exports.loadImage(put(file.toString("latin1")), mode, put(`memory ${scaler}`), 1);
  release();
  if (handle === -1) return undefined;
  const pixels = pixelsOf(handle).slice();
  exports.freeImage(handle, 1);
  return pixels;
}

test("a PNG that is cut short anywhere before its last chunk gives -1", () => {
  const png = readFileSync(join(FOLDER, "indexed-4.png"));
  for (let length = 0; length < png.length - 4; length++) assert.is(load(png.subarray(0, length)), undefined);
});

/** What each of PNG's five filters guesses a byte to be. */
function guessOf(filter, left, above, corner) {
  const distance = (byte) => Math.abs(left + above - corner - byte);
  const nearest = [left, above, corner].reduce((best, byte) => (distance(byte) < distance(best) ? byte : best));
  return [0, left, above, (left + above) >> 1, nearest][filter];
}

/** The chunks' checksums are left as zeros, since they are not read. */
function pngOf(width, colorType, depth, rows, filters) {
  const size = rows[0].length / width;
  const filtered = rows.flatMap((row, y) => {
    const [above, filter] = [rows[y - 1] ?? [], filters[y]];
    return [
      filter,
      ...row.map((byte, i) => byte - guessOf(filter, row[i - size] ?? 0, above[i] ?? 0, above[i - size] ?? 0)),
    ];
  });
  const bigEndian = (value) => [value >> 24, value >> 16, value >> 8, value];
  const chunk = (type, data) => bytesOf(bigEndian(data.length), type, data, bigEndian(0));
  const header = [...bigEndian(width), ...bigEndian(rows.length), depth, colorType, 0, 0, 0];
  const data = deflateSync(Buffer.from(filtered));
  return bytesOf("\x89PNG\r\n\x1a\n", chunk("IHDR", header), chunk("IDAT", data), chunk("IEND", []));
}

test("every filter of PNG is undone, for pixels of each size", () => {
  const CHANNELS = { 0: 1, 4: 2, 2: 3, 6: 4 };
  const filters = fc.array(fc.nat(4), { minLength: 4, maxLength: 4 });
  const noise = fc.uint8Array({ minLength: 4 * 12 * 8, maxLength: 4 * 12 * 8 });
  const shapes = fc.tuple(fc.integer({ min: 1, max: 12 }), fc.constantFrom(0, 4, 2, 6), fc.constantFrom(8, 16));
  const property = fc.property(shapes, filters, noise, ([width, colorType, depth], chosen, bytes) => {
    const [count, size] = [CHANNELS[colorType], (CHANNELS[colorType] * depth) / 8];
    const rows = chosen.map((_, y) => [...bytes.subarray(y * width * size, (y + 1) * width * size)]);
    const expected = Array.from({ length: 4 * width }, (_, pixel) => {
      const sample = (channel) => bytes[pixel * size + (channel * depth) / 8];
      const [red, green, blue] = [0, 1, 2].map((channel) => sample(count > 2 ? channel : 0));
      return ((count % 2 ? 255 : sample(count - 1)) * 2 ** 24 + (red << 16) + (green << 8) + blue) >>> 0;
    });
    assert.equal([...load(pngOf(width, colorType, depth, rows, chosen))], expected);
  });
  checkProperty(property, 400);
});

test("a small file that claims to be huge gives -1", () => {
  const bmp = Buffer.from(readFileSync(join(FOLDER, "rgb.bmp")));
  for (const offset of [18, 22]) bmp.writeInt32LE(16_000, offset);
  assert.is(load(bmp), undefined);
});

test("a format that is not built is an error", () => {
  assert.is(load(Buffer.from("5380f634", "hex")), undefined);
  assert.is(takeError(), 73);
});

const hexOf = (pixels) => [...pixels].map((pixel) => pixel.toString(16)).join(" ");

test("PGM, PPM, PSD and HDR", () => {
  const psd = (packing, ...data) =>
    bytesOf(
      "8BPS",
      Buffer.from(`0001${"00".repeat(6)}0004 00000001 00000002 0008 0003`.replaceAll(" ", ""), "hex"),
      Array(12).fill(0),
      [0, packing],
      data,
    );
  const hdr = (width, ...data) => bytesOf(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X ${width}\n`, data);
  const files = [
    [bytesOf("P5\n# two pixels\n2 1\n255\n", [10, 200]), "ff0a0a0a ffc8c8c8"],
    [bytesOf("P6 1 1 65535\n", [1, 9, 2, 9, 3, 9]), "ff010203"],
    [psd(0, 1, 255, 2, 204, 3, 255, 255, 51), "ff010203 33ff00ff"],
    [psd(1, ...Array(8).fill(0), 255, 7, 1, 8, 9, 128, 255, 10, 255, 255), "ff07080a ff07090a"],
    [hdr(2, 128, 64, 0, 129, 9, 9, 9, 0), "ffffba00 ff000000"],
    [hdr(8, 2, 2, 0, 8, 136, 128, 136, 64, 136, 0, 136, 129), Array(8).fill("ffffba00").join(" ")],
  ];
  for (const [file, pixels] of files) assert.is(hexOf(load(file)), pixels);
});

test("a scaler fills the steps of a diagonal, and leaves straight edges and lone pixels square", () => {
  function enlarged(rows, scaler) {
    const levels = [...rows.join("")].map((mark) => (mark === "#" ? 255 : 0));
    const pixels = load(bytesOf(`P5 ${rows[0].length} ${rows.length} 255\n`, levels), 32, scaler);
    const marks = [...pixels].map((pixel) => ({ 0: ".", 128: "+", 255: "#" })[pixel & 255]).join("");
    return marks.match(new RegExp(`.{${rows[0].length * Math.sqrt(pixels.length / levels.length)}}`, "g"));
  }
  assert.equal(enlarged(["#..", "##.", "###"], "mmpx2").slice(1, 5), ["###...", "###...", "#####.", "######"]);
  assert.equal(enlarged(["#..", "##.", "###"], "HQ2XA").slice(1, 5), ["##+...", "###+..", "####+.", "######"]);
  assert.equal(enlarged(["...", ".#.", "..."], "sxbr3").slice(2, 7), [
    ".........",
    ...Array(3).fill("...###..."),
    ".........",
  ]);
});

test("a saved GIF keeps up to 256 colours exactly, and a saved JPEG or HDR is close", () =>
  inTemporaryFolder(async (cwd) => {
    const source = `$CONSOLE:ONLY
      _DEST _NEWIMAGE(150, 91, 256)
      FOR y = 0 TO 90: FOR x = 0 TO 149: PSET (x, y), _IIF(y < 60, INT(RND * 256), x \\ 9): NEXT x, y
      _SAVEIMAGE "saved.png", _DEST: _SAVEIMAGE "saved.gif", _DEST: _SAVEIMAGE "saved.jpg", _DEST
      _SAVEIMAGE "saved.hdr", _DEST
      SYSTEM`;
    writeFileSync(join(cwd, "save.wasm"), await buildSource(source));
    assert.is((await qbwasm(["run", "save.wasm"], { cwd })).stderr, "");
    const levels = (format) => Buffer.from(load(readFileSync(join(cwd, `saved.${format}`))).buffer);
    const [exact, jpeg] = [levels("png"), levels("jpg")];
    assert.ok(levels("gif").equals(exact));
    const hdr = levels("hdr");
    assert.ok(exact.every((level, index) => Math.abs((level / 255) ** 2.2 - (hdr[index] / 255) ** 2.2) < 0.015));
    assert.ok(exact.every((level, index) => Math.abs(level - jpeg[index]) <= 3));
  }));

test.run();
