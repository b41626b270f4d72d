import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { substituteFor } from "../../src/host/fonts/substitutes.ts";
import { findInstalledFont } from "../../src/node-host/fonts.ts";
import { readFont, tablesOf, toCollection, toWoff } from "../support/fonts.ts";
import { LINUX, needing } from "../support/needs.ts";
import { buildSource, hasWasmtime, qbwasm, wasmtime } from "../support/programs.ts";
import { assertPrints, inProject, lines } from "../support/projects.ts";

const SERIF = readFont("LiberationSerif-Regular.ttf");
const CANTARELL = readFont("Cantarell-Regular.otf");
const FORMATS = {
  "fonts/serif.ttf": SERIF,
  "fonts/compact.otf": CANTARELL,
  "fonts/serif.woff": toWoff(tablesOf(SERIF)),
  "fonts/compact.woff": toWoff(tablesOf(CANTARELL)),
  "fonts/both.ttc": toCollection(tablesOf(SERIF), tablesOf(CANTARELL)),
};

/** `Show` prints a font's handle if it failed to load, and otherwise a checksum of some text in it. */
const program = (...body) =>
  lines(
    "$CONSOLE:ONLY",
    ...body,
    "SYSTEM",
    "SUB Show (font&)",
    "IF font& <= 0 THEN PRINT font&: EXIT SUB",
    'image& = _NEWIMAGE(120, 30, 32): _UPRINTSTRING (0, 0), "Wavy jog", , , font&, image&',
    "DIM m AS _MEM: m = _MEMIMAGE(image&): pixels$ = SPACE$(m.SIZE): _MEMGET m, m.OFFSET, pixels$",
    "PRINT HEX$(_CRC32(pixels$)): _FREEFONT font&",
    "END SUB",
  );

test("every format draws the same, whether the host or the build makes its pack", async () => {
  const source = program(
    'FOR i = 1 TO 7: READ stem$, kind$, face&: Show _LOADFONT("fonts/" + stem$ + "." + kind$, 20, "", face&): NEXT',
    'Show _LOADFONT(_READFILE$("fonts/both." + MID$("ttc", 1)), 20, "memory", 1)',
    "DATA serif,ttf,0, compact,otf,0, serif,woff,0, compact,woff,0, both,ttc,0, both,ttc,1, both,ttc,2",
  );
  await inProject({ ...FORMATS, "a.bas": source }, async (cwd) => {
    assert.match((await qbwasm(["build", "a.bas", "-O0"], { cwd })).stderr, /a\.bas:2:.*cannot tell[^]*--asset/);
    const { stdout, stderr } = await qbwasm(["run", "a.wasm"], { cwd });
    const [serif, compact] = stdout.split("\n");
    assert.is.not(serif, compact);
    assert.fixture(stdout + stderr, lines(serif, compact, serif, compact, serif, compact, "-1 ", compact));
    if (hasWasmtime) {
      const bare = await wasmtime("a.wasm", [], { cwd });
      assert.fixture(bare.stdout, "-1 \n".repeat(8));
      assert.match(bare.stderr, /^fonts\/serif\.ttf was not prepared.*--asset\n/);
    }
    assert.not.match((await qbwasm(["build", "a.bas", "-O0", "--asset", "fonts"], { cwd })).stderr, "warning");
    await assertPrints(readFileSync(join(cwd, "a.wasm")), stdout);
  });
});

test("a built module brings the fonts that it names, and says once that one is a substitute", async () => {
  const source = program(
    'PRINT _UPRINTWIDTH("ii", 0, _LOADFONT(ENVIRON$("SYSTEMROOT") + "\\Fonts\\LUCON.ttf", 20))',
    'PRINT _FONTWIDTH(_LOADFONT("C:\\Windows\\Fonts\\lucon.ttf", 30, "automono"))',
    'PRINT _LOADFONT("Fonts\\Serif.ttf", 20) > 0; _LOADFONT("absent.ttf", 20)',
  );
  const notice = substituteFor("lucon.ttf").notice;
  const expected = {
    stdout: lines(" 24 ", " 18 ", "-1 -1 "),
    stderr: findInstalledFont("lucon.ttf").notice ? notice : "",
  };
  const module = await inProject({ ...FORMATS, "a.bas": source }, async (cwd) => {
    assert.equal(await qbwasm(["run", "a.bas", "-O0"], { cwd }), { status: 0, ...expected });
    assert.match((await qbwasm(["build", "a.bas", "-O0"], { cwd })).stderr, /a\.bas:4:.*absent\.ttf[^]*--asset/);
    return readFileSync(join(cwd, "a.wasm"));
  });
  await assertPrints(module, expected.stdout + expected.stderr);
});

test("_FILEEXISTS is true of a system's font that has a stand-in, however its folder is spelt", async () => {
  const source = program(
    'PRINT _FILEEXISTS("C:\\Windows\\Fonts\\LUCON.TTF"); _FILEEXISTS(ENVIRON$("SYSTEMROOT") + "\\Fonts\\lucon.ttf");',
    'PRINT _FILEEXISTS(_DIR$("fonts") + "lucon.ttf"); _FILEEXISTS("lucon.ttf")',
    'PRINT _FILEEXISTS("art/lucon.ttf"); _FILEEXISTS("C:\\Windows\\Fonts\\absent.ttf")',
  );
  const expected = lines("-1 -1 -1 -1 ", " 0  0 ");
  const module = await inProject({ "a.bas": source }, async (cwd) => {
    assert.is((await qbwasm(["run", "a.bas", "-O0"], { cwd })).stdout, expected);
    await qbwasm(["build", "a.bas", "-O0"], { cwd });
    return readFileSync(join(cwd, "a.wasm"));
  });
  await assertPrints(module, expected);
});

needing(LINUX, test)("installed fonts are found without a grant, and nothing outside their folders is", async () => {
  const source = program(
    'PRINT _LOADFONT("mine/a.ttf", 20); _LOADFONT(ENVIRON$("HOME") + "/.fonts/mine/a.ttf", 20);',
    'PRINT _LOADFONT("../private.ttf", 20); _LOADFONT(ENVIRON$("HOME") + "/private.ttf", 20)',
  );
  const module = await buildSource(source, { optimize: false });
  const files = { "home/.fonts/mine/a.ttf": SERIF, "home/private.ttf": SERIF, "work/a.wasm": module };
  await inProject(files, async (folder) => {
    const options = { cwd: join(folder, "work"), env: { HOME: join(folder, "home") } };
    assert.fixture((await qbwasm(["run", "a.wasm"], options)).stdout, " 32  33 -1 -1 \n");
  });
});

test("each style of each substitute family is in its package", () => {
  const names = ["arial", "times", "cour"].flatMap((stem) => ["", "bd", "i", "bi"].map((style) => stem + style));
  const others = ["consola", "verdana"].flatMap((stem) => ["", "b", "i", "z"].map((style) => stem + style));
  const paths = [...names, ...others].map((stem) => substituteFor(`${stem}.ttf`).path);
  assert.is(new Set(paths).size, 20);
  for (const path of paths) assert.ok(existsSync(join("node_modules", path)), path);
  assert.is(substituteFor("cyberbit.ttf").path, substituteFor("times.ttf").path);
  assert.is(substituteFor("wingding.ttf"), undefined);
});

test("a program that loads no font carries none of the code for it", async () => {
  const source = lines(
    'DIM p&(9): SCREEN 12: PRINT _PRINTWIDTH("a"), _UPRINTWIDTH("b"), _UCHARPOS("c", p&())',
    '_PRINTSTRING (0, 0), "d": _UPRINTSTRING (0, 0), "e"',
  );
  const text = await buildSource(source, { emit: "wat" });
  assert.match(text, "wasm-runtime/graphics/text/unicode-keywords/");
  assert.not.match(text, /wasm-runtime\/fonts\/(truetype|cff|raster|strike|finding)/);
});

test.run();
