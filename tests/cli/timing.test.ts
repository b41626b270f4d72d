// `qbwasm bench` and `qbwasm run --profile`. No test depends on how long anything takes.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { findChromium } from "../../src/node-host/chromium.ts";
import { costsIn } from "../../src/node-host/profile.ts";
import { hasWasmtime, inTemporaryFolder, qbwasm } from "../support/programs.ts";

const runOn = (source, args, env?) =>
  inTemporaryFolder((cwd) => {
    writeFileSync(join(cwd, "a.bas"), source);
    return qbwasm(args, { cwd, env });
  });
const NO_OTHER_HOSTS = { PATH: "", CHROMIUM: "" };

test("bench times each host that is present, and passes the arguments on", async () => {
  const source = 'IF COMMAND$(1) <> "007" THEN ERROR 5\nSYSTEM';
  const { status, stdout } = await runOn(source, ["bench", "a.bas", "-O0", "--runs", "1", "--", "007"]);
  const present = { Node: true, wasmtime: hasWasmtime, Chromium: findChromium() };
  for (const [name, isPresent] of Object.entries(present))
    assert.match(stdout, new RegExp(`^${name} +${isPresent ? "\\d+ ms, and \\d+ ms to start$" : "skipped"}`, "m"));
  assert.is(status, 0);
});

test("bench names the hosts that it skips, and says why a run failed", async () => {
  const { status, stdout } = await runOn("ERROR 9", ["bench", "a.bas", "-O0"], NO_OTHER_HOSTS);
  assert.match(
    stdout,
    /^Node +failed: it ended with code 1\na\.bas:1: error 9.*\nwasmtime +skipped.*\nChromium +skipped/,
  );
  assert.is(status, 1);
});

test("bench times a program that draws, and does not serve it", async () => {
  const source = "SCREEN 13: PSET (1, 1): SYSTEM";
  const { status, stdout } = await runOn(source, ["bench", "a.bas", "--runs", "1"], NO_OTHER_HOSTS);
  assert.match(stdout, /^Node +\d+ ms/);
  assert.is(status, 0);
});

test("bench gives up on a program that does not end", async () => {
  const { status, stdout } = await runOn("DO: LOOP", ["bench", "a.bas", "--timeout", "0.5"], NO_OTHER_HOSTS);
  assert.match(stdout, "did not end within 0.5 seconds");
  assert.is(status, 1);
});

test("--profile names the procedures on stderr, and leaves stdout to the program", async () => {
  const spin = "start# = TIMER(.001): DO: n& = n& + LEN(STR$(RND)): LOOP UNTIL ABS(TIMER(.001) - start#) > .2";
  const source = `One: PRINT Two&: _DELAY .2: SYSTEM\nSUB One\n${spin}\nEND SUB\nFUNCTION Two&\n${spin}\nEND FUNCTION`;
  const { status, stdout, stderr } = await runOn(source, ["run", "a.bas", "--profile"]);
  assert.equal([status, stdout], [0, " 0 \n"]);
  for (const row of ["SUB One", "FUNCTION Two", "(main module)", "(waiting)"]) assert.match(stderr, `  ${row}`);
});

test("a keyword's time is its procedure's own, and recursion is counted once", () => {
  const names = ["(root)", "$main", "$main#2", "$SUB.A", "$FUNCTION.B", "$SUB.A", "$wasm-runtime/strings/find"];
  const nodes = names.map((functionName, id) => ({
    id,
    callFrame: { functionName },
    children: id + 1 < names.length ? [id + 1] : [],
  }));
  const costs = costsIn({ nodes, samples: [0, 2, 3, 4, 6], timeDeltas: [1000, 2000, 4000, 8000, 16000] });
  assert.equal(Object.fromEntries(costs), {
    "(main module)": { own: 2, total: 30 },
    "SUB A": { own: 20, total: 28 },
    "FUNCTION B": { own: 8, total: 24 },
  });
});

test.run();
