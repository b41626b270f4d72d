// Programs at the limits build and run; those past them are refused by a message that names the limit.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, diagnose } from "../../src/compile.ts";
import { buildSource, memoryFiles, runInProcess } from "../support/programs.ts";

const brackets = (depth) => `PRINT ${"(".repeat(depth)}1${")".repeat(depth)}`;
const operators = (count) => `y% = 1: PRINT 0${" + y%".repeat(count)}`;
const blocks = (depth) => `${"IF x = 0 THEN\n".repeat(depth)}PRINT 1${"\nEND IF".repeat(depth)}`;
const repeated = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("");
const cases = (count) =>
  `x = ${count - 1}\nSELECT CASE x\n${repeated(count, (n) => `CASE ${n}: PRINT ${n}\n`)}END SELECT`;

const continued = (count, joiner) => repeated(count, (n) => `"${String(n).padEnd(76, "A")}"${joiner} _\n`) + '""';

test("at the limits", async () => {
  const programs = [
    [brackets(256), " 1 \n"],
    [`y$ = "a": PRINT ${"LEFT$(y$ + ".repeat(256)}y$${", 3)".repeat(256)}`, "aaa\n"],
    [operators(20_000), " 20000 \n"],
    [`y = 1: PRINT ${"-".repeat(1000)}y`, " 1 \n"],
    [blocks(1000), " 1 \n"],
    [`DATA ${"-1(,".repeat(100_000)}\nREAD a$: PRINT a$; LEN("${"x".repeat(2_000_000)}")`, "-1( 2000000 \n"],
    [cases(2000), " 1999 \n"],
    [`${"x = x + 1: ".repeat(1000)}OPTION BASE 1: PRINT x; "${"x".repeat(300_000)}" = ""`, " 1000  0 \n"],
  ];
  for (const [source, output] of programs)
    assert.is(runInProcess(await buildSource(`${source}\nSYSTEM`)).stdout, output);
});

test("3 MB over continued lines, as a CONST and as an assignment", async () => {
  const source = `CONST a = ${continued(40_000, " +")}\nb$ = ${continued(40_000, " + CHR$(33) +")}
    PRINT LEN(a); MID$(a, 39999 * 76, 7); LEN(b$); MID$(b$, 39999 * 77, 7)\nSYSTEM`;
  assert.is(runInProcess(await buildSource(source)).stdout, " 3040000 A39999A 3080000 !39999A\n");
});

test("a long chain keeps its precedence and its order of evaluation", async () => {
  const source = `x& = 2: PRINT 1${" + x& * 3 - Turn&".repeat(300)} > 0 AND 7; 0${" - 1".repeat(500)}\nSYSTEM
    FUNCTION Turn&: STATIC n: n = n + 1: Turn& = n MOD 2: END FUNCTION
    SUB Unused: CONST c = 2${" ^ 1".repeat(2000)}: DIM a(c${" + 1".repeat(20_000)}): END SUB`;
  assert.is(runInProcess(await buildSource(source)).stdout, " 7 -500 \n");
});

test("an error in a huge statement is reported at its place", () => {
  const source = `CONST a = ${continued(5000, " +")} + * 2 + _\n${continued(50, " +")}`;
  const [error, ...others] = diagnose("test.bas", { files: memoryFiles({ "test.bas": source }) });
  assert.equal([error.line, error.column, others], [5001, 6, []]);
});

test("a run-time error names a file past the first thousand", async () => {
  const parts = Array.from({ length: 3000 }, (_, n) => [`${n}.bi`, n === 2999 ? "\nERROR 5" : "'"]);
  const main = `ON ERROR GOTO failed\n${repeated(3000, (n) => `'$INCLUDE:'${n}.bi'\n`)}SYSTEM
    failed: PRINT _INCLERRORFILE$; _INCLERRORLINE; _ERRORLINE: RESUME NEXT`;
  const module = await buildSource("", { files: memoryFiles({ ...Object.fromEntries(parts), "test.bas": main }) });
  assert.is(runInProcess(module).stdout, "2999.bi 2  3001 \n");
});

test("past the limits", async () => {
  const programs = [
    [brackets(50_000), "the limit, 256."],
    [operators(20_001), "the limit, 20000."],
    [`a$ = b$${" + b$".repeat(20_001)}`, "the limit, 20000."],
    [`x = ${"-".repeat(50_000)}1`, "the limit, 1000."],
    [`x = ${"1 + NOT ".repeat(50_000)}1`, "the limit, 1000."],
    [`x = ${"2 ^ -".repeat(50_000)}1`, "the limit, 1000."],
    [`x = ${"(".repeat(50)}y${`${" + y".repeat(90)})`.repeat(50)}`, "the limit, 1000."],
    [blocks(5000), "the limit, 1000."],
    ["$IF 1 THEN\n".repeat(5000), "the limit, 1000."],
    [repeated(300, (n) => `TYPE t${n + 1}: inner AS ${n ? `t${n}` : "LONG"}: END TYPE\n`), "the limit, 250."],
    [repeated(30, (n) => `TYPE t${n + 1}: AS ${n ? `t${n}` : "STRING"} a, b: END TYPE\n`), "the limit, 1000000."],
    [`PRINT ${";".repeat(200_000)}`, "the limit, 200000 characters."],
    [`${"\n".repeat(1_000_000)}END`, "the limit, 1000000 lines."],
    [" ".repeat(2 ** 28 + 1), "the limit, 256 MB."],
    [`CONST c0 = "x"\n${repeated(29, (n) => `CONST c${n + 1} = c${n} + c${n}\n`)}`, "the limit, 256 MB."],
    ["DIM AS STRING * 1000000000 a, b, c", "the limit, 2 GB."],
  ];
  for (const [source, limit] of programs) {
    const { diagnostics } = await compile("test.bas", { files: memoryFiles({ "test.bas": source }) });
    assert.is(diagnostics.length, 1);
    assert.match(diagnostics[0].message, limit);
  }
});

test("a stack that overflows gives an error", async () => {
  const endless = () => 1 + endless();
  const { diagnostics } = await compile("test.bas", { files: { read: endless } });
  assert.match(diagnostics[0].message, "the limit of the compiler's stack.");
  assert.equal(diagnose("test.bas", { files: { read: endless } }), diagnostics);
});

test("errors stop at their limit", () => {
  const diagnostics = diagnose("test.bas", { files: memoryFiles({ "test.bas": "PRINT (\n".repeat(100_000) }) });
  assert.is(diagnostics.length, 1001);
  assert.match(diagnostics[1000].message, "the limit, 1000.");
});

test.run();
