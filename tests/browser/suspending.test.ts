// The same programs, suspended by JSPI and by Asyncify.
import * as assert from "uvu/assert";
import { browserSuite, exitCodeOf, pixelAt, titleBecomes, withProgram } from "./chromium.ts";

const test = browserSuite("suspending in a page");

const withoutJspi = (page) =>
  page.addInitScript(() => {
    delete WebAssembly.Suspending;
    delete WebAssembly.promising;
  });

const BUSY = `
SCREEN 13
LINE (0, 0)-(9, 9), 4, BF
_TITLE "inkey"
DO: k$ = INKEY$: LOOP UNTIL k$ <> ""
_TITLE "keyhit " + k$
DO: LOOP UNTIL _KEYHIT = 19200
_TITLE "keydown"
DO: LOOP UNTIL _KEYDOWN(122)
_TITLE "mouse"
DO: m = _MOUSEINPUT: LOOP UNTIL _MOUSEBUTTON(1)
_TITLE "input"
_TITLE Ask$(20, 0.5#)

FUNCTION Ask$ (depth AS LONG, share AS DOUBLE)
  kept$ = STR$(depth)
  IF depth = 0 THEN
    _KEYCLEAR
    INPUT "Name"; n$
    _DELAY .01
    Ask$ = n$ + STR$(share)
  ELSE
    inner$ = Ask$(depth - 1, share + 1)
    IF depth < 3 THEN Ask$ = inner$ + kept$ ELSE Ask$ = inner$
  END IF
END FUNCTION
`;

for (const asyncify of [false, true]) {
  const way = asyncify ? "Asyncify" : "JSPI";

  test(`${way}: input reaches loops that never wait, and a deep call survives a wait`, () =>
    withProgram(
      BUSY,
      async (page) => {
        await titleBecomes(page, "inkey");
        await page.keyboard.press("Q");
        await titleBecomes(page, "keyhit Q");
        await page.keyboard.press("ArrowLeft");
        await titleBecomes(page, "keydown");
        await page.keyboard.press("z");
        await titleBecomes(page, "mouse");
        await page.mouse.click(400, 300);
        await titleBecomes(page, "input");
        await page.keyboard.type("Anx");
        await page.keyboard.press("Backspace");
        await page.keyboard.type("n\n");
        await titleBecomes(page, "Ann 20.5 1 2");
        assert.is(await exitCodeOf(page), 0);
        assert.is(await pixelAt(page, 0, 9), "#aa0000");
      },
      { asyncify, optimize: true },
    ));

  test(`${way}: handlers for timers, keys and errors run, and may wait`, () =>
    withProgram(
      `ON ERROR GOTO Mend
ON KEY(1) GOSUB Help: KEY(1) ON
t = _FREETIMER: ON TIMER(t, .05) Tick: TIMER(t) ON
DIM SHARED ticks
DO: LOOP UNTIL ticks >= 3
_TITLE "ticked"
DO: LOOP UNTIL helped
ERROR 7
_TITLE "mended" + STR$(code)
END
Help: _DELAY .01: helped = -1: RETURN
Mend: code = ERR: _DELAY .01: RESUME NEXT
SUB Tick: ticks = ticks + 1: END SUB`,
      async (page) => {
        await titleBecomes(page, "ticked");
        await page.keyboard.press("F1");
        await titleBecomes(page, "mended 7");
      },
      { asyncify },
    ));
}

test("a browser with no JSPI falls back on Asyncify by itself", async () => {
  const program = `_DELAY .01: _TITLE "awake"`;
  const work = (page) => titleBecomes(page, "awake");
  await withProgram(program, work, { asyncify: true, query: "", before: withoutJspi });
});

test("an endless loop leaves the page free, and what it draws is seen", () =>
  withProgram("SCREEN 12\nDO: PSET (5, 5), 15: LOOP", async (page) => {
    await page.waitForFunction(
      () => document.querySelector("canvas")?.getContext("2d").getImageData(5, 5, 1, 1).data[0] > 200,
    );
    assert.is(await page.locator("[data-exit]").count(), 0);
  }));

test.run();
