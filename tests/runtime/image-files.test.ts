import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadImageRuntime } from "../support/images.ts";
import { buildSource, inTemporaryFolder, qbwasm } from "../support/programs.ts";

const FOLDER = "tests/programs/images/files";
const { exports, put, release, takeError, pixelsOf } = loadImageRuntime();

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

test("a small file that claims to be huge gives -1", () => {
  const bmp = Buffer.from(readFileSync(join(FOLDER, "rgb.bmp")));
  for (const offset of [18, 22]) bmp.writeInt32LE(16_000, offset);
  assert.is(load(bmp), undefined);
});

test("a format that is not built is an error", () => {
  assert.is(load(Buffer.from("5380f634", "hex")), undefined);
  assert.is(takeError(), 73);
});

const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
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
