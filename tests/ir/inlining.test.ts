// Inlining must not multiply the code, however the procedures call each other.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource, runInProcess } from "../support/programs.ts";

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

const PROGRAMS = {
  "a SUB that calls itself four times": [
    `DIM SHARED seen(9, 9), count
     FOR i = 1 TO 3: Fill 5, 5: NEXT: PRINT count: SYSTEM
     SUB Fill (x%, y%)
       IF x% < 0 OR y% < 0 OR x% > 9 OR y% > 9 THEN EXIT SUB
       IF seen(x%, y%) THEN EXIT SUB
       seen(x%, y%) = 1: count = count + 1
       Fill x% + 1, y%: Fill x% - 1, y%: Fill x%, y% + 1: Fill x%, y% - 1
     END SUB`,
    " 100 \n",
  ],
  "layers of small SUBs": [
    `DIM SHARED count AS LONG
     FOR i = 1 TO 2: Layer0 1: NEXT: PRINT count: SYSTEM
     ${times(5, (depth) => `SUB Layer${depth} (n&)\n${times(5, () => `Layer${depth + 1} n& + 1`)}\nEND SUB`)}
     SUB Layer5 (n&): count = count + n& \\ Six&: END SUB
     FUNCTION Six&: Six& = 6: END FUNCTION`,
    " 6250 \n",
  ],
  "loops that look for events": [
    `ON TIMER(100) GOSUB tick: TIMER ON
     ${times(40, () => "DO: n = n + 1: LOOP UNTIL n MOD 3 = 0")}
     PRINT n: SYSTEM
     tick: RETURN`,
    " 120 \n",
  ],
};

for (const [name, [source, output]] of Object.entries(PROGRAMS)) {
  test(`${name}: the optimized module is under twice the size`, async () => {
    const [optimized, plain] = await Promise.all(
      [true, false].map((optimize) => buildSource(`$CONSOLE:ONLY\n${source}`, { optimize })),
    );
    assert.is(runInProcess(optimized).stdout, output);
    assert.ok(optimized.length < 2 * plain.length, `${optimized.length} bytes against ${plain.length}`);
  });
}

test("a long program's brief loop is optimized only if it may run often", async () => {
  const hotBlocks = async (call) => {
    const source = `DIM SHARED a(99)\n${times(600, () => "n = n + RND")}\n${call}
      SUB Fill: FOR i = 0 TO 99: a(i) = i: NEXT: END SUB`;
    return (await buildSource(source, { emit: "heat", disabledPasses: ["inline"] }))
      .split("function Fill")[1]
      .match(/; (hot|warm)/g);
  };
  assert.not.ok(await hotBlocks("Fill"));
  assert.ok(await hotBlocks("DO: Fill: LOOP"));
  assert.ok(await hotBlocks("DO: GOSUB 1: LOOP\n1 GOSUB 2: RETURN\n2 Fill: RETURN"));
});

test.run();
