// The copies of programs that the benchmark races.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { RESULT_FILE, withoutWaits } from "../../bench/race/without-waits.ts";
import { buildSource, inTemporaryFolder, qbwasm } from "../support/programs.ts";

test("waits become ticks, and strings, comments and variables stay", () => {
  const copy = withoutWaits('IF a THEN _DELAY 1 ELSE PRINT "_LIMIT {0}": END \' OPEN\nSOUND.on = TIMER(.1)\nEND IF');
  assert.match(
    copy,
    'IF a THEN  raceTick ELSE PRINT "_LIMIT {0}":  raceFinish \nSOUND.on = raceClock!\nEND IF\nraceFinish',
  );
});

test("a program that reaches outside itself has no copy", () => {
  for (const source of ['SHELL "ls"', 'x = _LOADIMAGE("a.png")', "INPUT a", "'$INCLUDE:'a.bi'"])
    assert.is(withoutWaits(source), undefined, source);
});

test("a copy runs for as many ticks as it is told, and its checksum follows the screen", async () => {
  const module = await buildSource(withoutWaits("SCREEN 13\nDO: PSET (x, 0): x = x + 1: SLEEP 60: LOOP"));
  await inTemporaryFolder(async (cwd) => {
    writeFileSync(join(cwd, "program.wasm"), module);
    const results = [];
    for (const ticks of ["5", "5", "6"]) {
      await qbwasm(["run", "program.wasm", "--no-browser", "--", ticks], { cwd });
      const [counted, , checksum] = readFileSync(join(cwd, RESULT_FILE), "latin1").trim().split(/\s+/);
      assert.is(counted, ticks);
      results.push(checksum);
    }
    assert.is(results[0], results[1]);
    assert.is.not(results[0], results[2]);
  });
});

test.run();
