import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFont, tablesOf, toFont } from "../support/fonts.ts";
import { buildSource, qbwasm } from "../support/programs.ts";
import { inProject, lines } from "../support/projects.ts";

/** For each font it prints -1, or else whether `A` has ink; it also draws all of code page 437, smooth and sharp. */
const SOURCE = lines(
  "$CONSOLE:ONLY",
  "FOR code = 0 TO 255: all$ = all$ + CHR$(code): NEXT",
  "smooth& = _NEWIMAGE(4000, 30, 32): sharp& = _NEWIMAGE(4000, 30, 256)",
  "FOR i = 0 TO VAL(COMMAND$) - 1",
  "  font& = _LOADFONT(_TOSTR$(i), 14 + i MOD 16)",
  "  IF font& < 0 THEN PRINT font&: _CONTINUE",
  "  _UPRINTSTRING (0, 0), all$, , , font&, smooth&: _UPRINTSTRING (0, 0), all$, , , font&, sharp&",
  '  one& = _NEWIMAGE(30, 30, 256): _UPRINTSTRING (0, 0), "A", , , font&, one&: _SOURCE one&',
  "  ink = 0: FOR at = 0 TO 899: ink = ink OR POINT(at MOD 30, at \\ 30): NEXT",
  '  PRINT _IIF(ink, "ink", "blank"): _FREEFONT font&',
  "NEXT",
  "SYSTEM",
);
let module;

async function outcomesOf(fonts) {
  module ??= await buildSource(SOURCE, { optimize: false });
  const run = (cwd) => qbwasm(["run", "a.wasm", "--", String(fonts.length)], { cwd });
  const { status, stdout, stderr } = await inProject({ ...fonts, "a.wasm": module }, run);
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  return stdout.trim().split(/\s+/);
}

const SERIF = readFont("LiberationSerif-Regular.ttf");
const CANTARELL = readFont("Cantarell-Regular.otf");
const serifWith = (tables) => toFont({ ...tablesOf(SERIF), ...tables });
const hex = (digits) => Buffer.from(digits.replaceAll(" ", ""), "hex");

/** Every glyph is this one: the offsets go back to 0 after each, which leaves the odd glyphs empty. */
function serifOfGlyph(glyph) {
  const { head, maxp } = tablesOf(SERIF);
  head.writeUInt16BE(1, 50);
  const loca = Buffer.alloc(4 * (maxp.readUInt16BE(4) + 1));
  for (let at = 4; at < loca.length; at += 8) loca.writeUInt32BE(glyph.length, at);
  return serifWith({ head, loca, glyf: glyph });
}

test("programs that never end are stopped, and the glyph is drawn as it stands", async () => {
  const jumpBack = "b8 fffd 1c";
  const triangle = (code) => `0001 0000 0000 0400 0400 0002 0004 ${code} 01 01 01 0000 0200 0200 0000 0400 fc00`;
  const fonts = [
    serifWith({ prep: hex(jumpBack) }),
    serifWith({ fpgm: hex("b000 2c b000 2b 2d"), prep: hex("b000 2b") }),
    serifWith({ fpgm: hex("b000 2c 2d"), prep: hex("b8 7fff 20 63 20 63 b000 2a") }),
    serifOfGlyph(hex(triangle(jumpBack))),
  ];
  assert.equal(await outcomesOf(fonts), ["ink", "ink", "ink", "ink"]);
});

test("a glyph that contains itself is blank, and a font that is cut short does not load", async () => {
  const recursive = serifOfGlyph(hex("ffff 0000 0000 0000 0000 0022 0000 0000 0002 0000 0000"));
  const endlessKerning = serifWith({ kern: hex(`0000 ffff 0000 0000 0001 2000 ${"00".repeat(6 + 6 * 0x2000)}`) });
  const fonts = [recursive, SERIF.subarray(0, 200), CANTARELL.subarray(0, 2000), hex("74746366 00010000 7fffffff")];
  assert.equal(await outcomesOf([...fonts, endlessKerning]), ["blank", "-1", "-1", "-1", "-1"]);
});

test.run();
