// Memory must stay where a program that does nothing leaves it, give or take what is live.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource, runInProcess } from "../support/programs.ts";

async function growthOf(source) {
  const idle = runInProcess(await buildSource("SYSTEM", { optimize: false }));
  const { stdout, memorySize } = runInProcess(await buildSource(source));
  return { stdout, megabytes: (memorySize - idle.memorySize) / 2 ** 20 };
}

test("100 million temporaries", async () => {
  const { stdout, megabytes } = await growthOf(`
    FOR i& = 1 TO 25000000
      total& = total& + LEN(UCASE$("a" + CHR$(i& AND 255)) + LCASE$("B"))
    NEXT
    PRINT total&: SYSTEM`);
  assert.is(stdout, " 75000000 \n");
  assert.is(megabytes, 0);
});

test("locals, results, large temporaries and abandoned calls are all freed", async () => {
  const { stdout, megabytes } = await growthOf(`
    TYPE Note: text AS STRING: END TYPE
    ON ERROR GOTO bail
    again: n& = n& + 1
    IF n& <= 600 THEN total& = total& + LEN(Big$(SPACE$(1500000 + n&), n& MOD 2) + "x"): GOTO again
    PRINT n&: SYSTEM
    bail: RESUME again
    FUNCTION Big$ (text$, fails&)
      DIM notes(2) AS Note, one AS Note
      one.text = text$: notes(1) = one: text$ = text$ + "y"
      IF fails& THEN ERROR 5
      Big$ = notes(1).text
    END FUNCTION`);
  assert.is(stdout, " 601 \n");
  assert.ok(megabytes < 32, `grew by ${megabytes} MB`);
});

test.run();
