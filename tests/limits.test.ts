// Programs at the limits build and run; those past them are refused by a message that names the limit.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, diagnose } from "../src/compile.ts";
import { buildSource, memoryFiles, runInProcess } from "./support/programs.ts";

const brackets = (depth) => `PRINT ${"(".repeat(depth)}1${")".repeat(depth)}`;
const operators = (count) => `y% = 1: PRINT 0${" + y%".repeat(count)}`;
const blocks = (depth) => `${"IF x = 0 THEN\n".repeat(depth)}PRINT 1${"\nEND IF".repeat(depth)}`;
const repeated = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("");
const cases = (count) =>
  `x = ${count - 1}\nSELECT CASE x\n${repeated(count, (n) => `CASE ${n}: PRINT ${n}\n`)}END SELECT`;

test("at the limits", async () => {
  const programs = [
    [brackets(100), " 1 \n"],
    [operators(1000), " 1000 \n"],
    [blocks(500), " 1 \n"],
    [`DATA ${"-1(,".repeat(100_000)}\nREAD a$: PRINT a$; LEN("${"x".repeat(900_000)}")`, "-1( 900000 \n"],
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
    [`DATA 1: x = 1${" EQV 1".repeat(1001)} +`, "the limit, 1000."],
    ["$IF 1 THEN\n".repeat(5000), "the limit, 500."],
    [repeated(200, (n) => `TYPE t${n + 1}: inner AS ${n ? `t${n}` : "LONG"}: END TYPE\n`), "the limit, 100."],
    [repeated(30, (n) => `TYPE t${n + 1}: AS ${n ? `t${n}` : "STRING"} a, b: END TYPE\n`), "the limit, 100000."],
    [`PRINT ${";".repeat(50_000)}`, "the limit, 50000 characters."],
    [`'${"x".repeat(1_000_000)}`, "the limit, 1000000 characters."],
    [`${"\n".repeat(1_000_000)}END`, "the limit, 1000000 lines."],
    [" ".repeat(2 ** 26 + 1), "the limit, 64 MB."],
    [`CONST c0 = "x"\n${repeated(27, (n) => `CONST c${n + 1} = c${n} + c${n}\n`)}`, "the limit, 64 MB."],
    ["DIM AS STRING * 1000000000 a, b, c", "the limit, 2 GB."],
  ];
  for (const [source, limit] of programs) {
    const { diagnostics } = await compile("test.bas", { files: memoryFiles({ "test.bas": source }) });
    assert.is(diagnostics.length, 1);
    assert.match(diagnostics[0].message, limit);
  }
});

test("errors stop at their limit", () => {
  const diagnostics = diagnose("test.bas", { files: memoryFiles({ "test.bas": "PRINT (\n".repeat(100_000) }) });
  assert.is(diagnostics.length, 1001);
  assert.match(diagnostics[1000].message, "the limit, 1000.");
});

test.run();
