// No file beside a program may hold up its build. These count work where they can, since times mean little.
import * as fontkit from "fontkit";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { makePacks } from "../../src/fonts/pack.ts";
import { convertWithin } from "../../src/node-host/pictures.ts";
import { kindOfFile } from "../../src/source/file-kind.ts";
import { readFont, tablesOf, toCollection, toFont, toWoff } from "../support/fonts.ts";

const latin1 = (text) => Buffer.from(text, "latin1");
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const SERIF = readFont("LiberationSerif-Regular.ttf");

test("a file's kind is told by its first bytes", () => {
  const tables = tablesOf(SERIF);
  const fonts = [SERIF, readFont("Cantarell-Regular.otf"), toWoff(tables), toCollection(tables, tables)];
  assert.equal(fonts.map(kindOfFile), ["font", "font", "font", "font"]);
  const samples = {
    ogg: "OggS\0\x02",
    mp3: "\xff\xfb\x90\x64",
    wav: "RIFF\n\0\0\0WAVE",
    midi: "MThd\0\0\0\x06",
    mod: `${"\0".repeat(1080)}M.K.`,
    svg: '<?xml version="1.0"?>\n<svg width="1">',
    executable: "MZ\x90\0",
    archive: "PK\x03\x04",
  };
  for (const [kind, start] of Object.entries(samples)) assert.is(kindOfFile(latin1(start)), kind);
  for (const text of ["", "true story", "BMW drivers", "MZ is a name", "\xff\xfeU\0T\0F\0", "\0\x01\0\0\0\0\0\0"])
    assert.is(kindOfFile(latin1(text)), undefined, text);
});

test("a file without a font's signature is never offered to fontkit", () => {
  let offers = 0;
  const counting = { create: (file) => (offers++, fontkit.create(file)) };
  assert.equal([makePacks(counting, latin1(`OggS\0\x02${"\0".repeat(100)}`)), offers], [[], 0]);
  assert.equal([makePacks(counting, SERIF).length, offers], [1, 1]);
});

test("the faces of a collection share one allowance of work, which grows with the file's size", () => {
  // One group that claims every code point, in a font that all 64 faces point to.
  const cmap = Buffer.concat([words(1, 0x3000a, 12), words(0xc0000, 28, 0, 1, 0, 0x10ffff, 1)]);
  const { head, hhea, maxp, hmtx, loca } = tablesOf(SERIF);
  const start = 12 + 4 * 64;
  const face = toFont({ head, hhea, maxp, hmtx, loca, glyf: Buffer.alloc(4), fpgm: Buffer.alloc(4), cmap }, start);
  const file = Buffer.concat([latin1("ttcf"), words(0x10000, 64, ...Array(64).fill(start)), face]);
  let lookups = 0;
  function create(bytes) {
    const { fonts, type, header } = fontkit.create(bytes);
    for (const { _cmapProcessor: map } of fonts) map.lookup = () => (lookups++, 0);
    return { fonts, type, header };
  }
  assert.equal(makePacks({ create }, file), Array(64).fill(undefined));
  assert.ok(lookups > 0 && lookups < 500_000 + 4 * file.length, `${lookups} lookups`);
});

test("an SVG that would take hours is given up, and the next one is drawn", async () => {
  const svg = (size, content) => latin1(`<svg width="${size}" height="${size}">${content}</svg>`);
  const filter = `<filter id="f">${'<feMorphology radius="500"/>'.repeat(50)}</filter>`;
  assert.is(
    await convertWithin(svg(2000, `${filter}<rect width="2000" height="2000" filter="url(#f)"/>`), 1, 200),
    undefined,
  );
  const next = await convertWithin(svg(1, '<rect width="1" height="1" fill="red"/>'), 1);
  assert.equal([...next], [1, 0, 0, 0, 1, 0, 0, 0, 255, 0, 0, 255]);
});

test.run();
