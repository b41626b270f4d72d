// WebP and SVG, which are converted outside the module.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasWasmtime, qbwasm, wasmtime } from "../support/programs.ts";
import { inProject, lines } from "../support/projects.ts";

const sample = (name) => readFileSync(`tests/programs/images/files/${name}`);
const FILES = {
  "a.webp": sample("lossless.webp"),
  "b.svg": sample("squares.svg"),
  "cut.webp": sample("lossy.webp").subarray(0, 40),
  "late.svg": '<svg height="2"><rect x="5" width="3" height="2" fill="lime"/></svg>',
  "p.bas": lines(
    "$CONSOLE:ONLY",
    'Show _LOADIMAGE("a.webp", 32), 2, 1',
    'Show _LOADIMAGE("b.svg", 32), 5, 1',
    'Show _LOADIMAGE("b.svg", 32, "HQ3XA"), 11, 17',
    `Show _LOADIMAGE("<svg width='1' height='1'><rect width='1' height='1' fill='blue'/></svg>", 32, "memory"), 0, 0`,
    'PRINT _LOADIMAGE("cut.webp", 32)',
    'Show _LOADIMAGE("late" + CHR$(46) + "svg", 32), 0, 0',
    "SYSTEM",
    "SUB Show (image&, x, y)",
    "  IF image& < -1 THEN _SOURCE image&: PRINT _WIDTH(image&); _HEIGHT(image&); HEX$(POINT(x, y))",
    "END SUB",
  ),
};
const FORESEEN = lines(" 19  13 801A1330", " 8  6 80FF0000", " 24  18 FF2040C0", " 1  1 FF0000FF", "-1 ");

test("Node converts any file as the program runs", async () => {
  const { stdout, stderr } = await inProject(FILES, (cwd) => qbwasm(["run", "-O0", "p.bas"], { cwd }));
  assert.fixture(stdout + stderr, `${FORESEEN} 3  2 FF00FF00\n`);
});

(hasWasmtime ? test : test.skip)("a built module has those that the program names, and says how to add others", () =>
  inProject(FILES, async (cwd) => {
    await qbwasm(["build", "-O0", "p.bas"], { cwd });
    const { stdout, stderr } = await wasmtime("p.wasm", [], { cwd });
    assert.fixture(stdout, FORESEEN);
    assert.match(stderr, /^note: .*--asset\n$/);
  }),
);

test.run();
