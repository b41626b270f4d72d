// Programs at the limits build and run; those past them are refused by a message that names the limit.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/compile.ts";
import { buildSource, memoryFiles, runInProcess } from "./support/programs.ts";

const brackets = (depth) => `PRINT ${"(".repeat(depth)}1${")".repeat(depth)}`;
const operators = (count) => `y% = 1: PRINT 0${" + y%".repeat(count)}`;
const blocks = (depth) => `${"IF x = 0 THEN\n".repeat(depth)}PRINT 1${"\nEND IF".repeat(depth)}`;
const cases = (count) =>
  `x = ${count - 1}\nSELECT CASE x\n${Array.from({ length: count }, (_, n) => `CASE ${n}: PRINT ${n}\n`).join("")}END SELECT`;

test("at the limits", async () => {
  const programs = [
    [brackets(100), " 1 \n"],
    [operators(1000), " 1000 \n"],
    [blocks(500), " 1 \n"],
    [cases(2000), " 1999 \n"],
  ];
  for (const [source, output] of programs)
    assert.is(runInProcess(await buildSource(`${source}\nSYSTEM`)).stdout, output);
});

test("past the limits", async () => {
  const programs = [
    [brackets(50_000), "the limit, 100."],
    [operators(1001), "the limit, 1000."],
    [`x = ${"-".repeat(50_000)}1`, "the limit, 1000."],
    [blocks(5000), "the limit, 500."],
    [`PRINT ${";".repeat(200_000)}`, "the limit, 200000 characters."],
    ["DIM AS STRING * 1000000000 a, b, c", "the limit, 2 GB."],
  ];
  for (const [source, limit] of programs) {
    const { diagnostics } = await compile("test.bas", { files: memoryFiles({ "test.bas": source }) });
    assert.is(diagnostics.length, 1);
    assert.match(diagnostics[0].message, limit);
  }
});

test.run();
