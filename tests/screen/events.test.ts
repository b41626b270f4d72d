// Events that need a keyboard or a virtual clock. tests/programs/events/ has those that do not.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource } from "../support/programs.ts";
import { rowsShown, runHeadless, runOnStreams } from "./harness.ts";

const printed = async (source, keys) => (await runHeadless(source, keys)).stdout.replace(/\s+/g, " ").trim();
const COUNT = "\nEND\ncount: n = n + 1: RETURN";

test("a timer keeps its rate through each way of waiting", async () => {
  const waits = ["_DELAY 1.05", "FOR i = 0 TO 21: _LIMIT 20: NEXT", "k$ = INPUT$(2)"];
  for (const wait of waits)
    assert.is(
      await printed(`ON TIMER(.1) GOSUB count: TIMER ON: ${wait}: PRINT n${COUNT}`, "a{wait 1020}b"),
      "10",
      wait,
    );
});

test("a loop that does nothing moves the virtual clock on", async () => {
  assert.is(await printed(`ON TIMER(.01) GOSUB count: TIMER ON: DO: LOOP UNTIL n = 2: PRINT n${COUNT}`), "2");
});

test("events wait for the end of an INPUT, of an error handler, and of a loop under $CHECKING:OFF", async () => {
  const start = "ON TIMER(.1) GOSUB count: TIMER ON\n";
  assert.is(await printed(`${start}LINE INPUT a$: PRINT n${COUNT}`, "{wait 1000}{Enter}"), "1");
  assert.is(await printed(`${start}ON ERROR GOTO h: ERROR 5${COUNT}\nh: _DELAY 1: PRINT n: END`), "0");
  const unchecked = "$CHECKING:OFF\nt = TIMER: DO: LOOP UNTIL TIMER > t + 1: PRINT n\n$CHECKING:ON";
  assert.is(await printed(start + unchecked + COUNT), "0");
});

test("a trapped key runs its handler, and INKEY$ does not see it", async () => {
  const source = `
    KEY 15, CHR$(0) + CHR$(1): KEY 16, CHR$(4) + CHR$(30): KEY 2, "hi"
    ON KEY(1) Show 1: ON KEY(12) Show 12: ON KEY(15) Show 15: ON KEY(16) Show 16: ON KEY(31) Show 31: ON KEY(3) Show 3
    KEY(0) ON: KEY(3) OFF
    DO: _LIMIT 60: k$ = INKEY$: IF LEN(k$) THEN PRINT "<"; RIGHT$(k$, 1); ">"
    LOOP
    SUB Show (n%): PRINT n%: END SUB`;
  assert.is(await printed(source, "{F1}{Left}{Esc}a{Ctrl+a}{F12}{F2}{F3}"), "1 12 15 <a> 16 31 <h> <i> <=>");
});

test("a stopped key is remembered once, and a trapped key ends SLEEP", async () => {
  const source = "ON KEY(1) GOSUB count: KEY(1) STOP: _DELAY 1: PRINT n: KEY(1) ON: PRINT n: SLEEP: PRINT n";
  assert.is(await printed(source + COUNT, "{F1}{F1}{wait 2000}{F1}"), "0 1 2");
});

test("KEY ON shows the function keys on the last row, which CLS keeps and KEY OFF clears", async () => {
  const lastRow = async (source) => rowsShown((await runOnStreams(source, { terminal: true })).stdout)[24];
  assert.match(await lastRow('KEY ON: KEY 2, "LIST" + CHR$(13): CLS'), /^1 {7}2LIST← {2}3 {7}4/);
  assert.not.ok(await lastRow('KEY ON: KEY 2, "LIST": KEY OFF'));
});

test("a program without handlers does not look for events", async () => {
  const ir = await buildSource("KEY OFF: TIMER ON: DO: _LIMIT 5: SLEEP: LOOP", { emit: "ir" });
  assert.not.match(ir, /event|look|screen/i);
});

test.run();
