import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadImageRuntime } from "../support/images.ts";
import { buildSource, inTemporaryFolder, qbwasm } from "../support/programs.ts";
import { checkProperty } from "../support/property.ts";

const FOLDER = "tests/programs/images/files";
const FILES = readdirSync(FOLDER).map((name) => readFileSync(join(FOLDER, name)));
const { exports, put, release, takeError, pixelsOf } = loadImageRuntime();

/** The pixels, or nothing for _LOADIMAGE's failure. */
function load(file, mode = 32) {
  const handle = exports.loadImage(put(file.toString("latin1")), mode, put("memory"), 1);
  release();
  if (handle === -1) return undefined;
  const pixels = pixelsOf(handle).slice();
  exports.freeImage(handle, 1);
  return pixels;
}

test("a damaged file gives an image or -1, and leaves nothing behind that spoils the next", () => {
  const intact = FILES.map((file) => load(file));
  const place = fc.oneof(fc.nat(40), fc.nat(200), fc.nat(3000));
  const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
  const changes = fc.array(fc.tuple(place, byte), { maxLength: 6 });
  const property = fc.property(
    fc.nat(FILES.length - 1),
    changes,
    fc.option(place, { freq: 2 }),
    (index, changes, end) => {
      const file = Buffer.from(FILES[index]);
      for (const [at, value] of changes) file[at % file.length] = value;
      assert.is.not(load(file.subarray(0, end ?? undefined))?.length, 0);
      assert.is(takeError(), 0);
      assert.ok(Buffer.from(load(FILES[index]).buffer).equals(Buffer.from(intact[index].buffer)));
    },
  );
  checkProperty(property, 2000);
});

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
  for (const start of ['<?xml version="1.0"?><svg>', "RIFF\0\0\0\0WEBPVP8L"]) {
    assert.is(load(Buffer.from(start)), undefined);
    assert.is(takeError(), 73);
  }
});

test("a saved GIF keeps up to 256 colours exactly, and a saved JPEG is within three levels", () =>
  inTemporaryFolder(async (cwd) => {
    const source = `$CONSOLE:ONLY
      _DEST _NEWIMAGE(150, 91, 256)
      FOR y = 0 TO 90: FOR x = 0 TO 149: PSET (x, y), _IIF(y < 60, INT(RND * 256), x \\ 9): NEXT x, y
      _SAVEIMAGE "saved.png", _DEST: _SAVEIMAGE "saved.gif", _DEST: _SAVEIMAGE "saved.jpg", _DEST
      SYSTEM`;
    writeFileSync(join(cwd, "save.wasm"), await buildSource(source));
    assert.is((await qbwasm(["run", "save.wasm"], { cwd })).stderr, "");
    const levels = (format) => Buffer.from(load(readFileSync(join(cwd, `saved.${format}`))).buffer);
    const [exact, jpeg] = [levels("png"), levels("jpg")];
    assert.ok(levels("gif").equals(exact));
    assert.ok(exact.every((level, index) => Math.abs(level - jpeg[index]) <= 3));
  }));

test.run();
