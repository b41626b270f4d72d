// A program with a screen, run on pipes and in a terminal.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource } from "../support/programs.ts";
import { rowsShown, runOnStreams } from "./harness.ts";

test("a plain program reads and writes pipes, and ends with no prompt", async () => {
  const { stdout, status } = await runOnStreams('INPUT "Name"; n$: PRINT "Hi "; n$', { input: "Ann\n" });
  assert.equal([stdout, status], ["Name? Hi Ann\n", 0]);
});

test("a pipe gets what is printed on the screen, in order and with no codes", async () => {
  const source = `
    CLS: COLOR 14: PRINT "a", "b"; TAB(20); "c"
    LOCATE 5, 1: PRINT "d";: LOCATE 5, 9: PRINT "e";: LOCATE 2, 1: INPUT x: PRINT x
    _DEST _NEWIMAGE(99, 99, 32): PRINT "off the screen"`;
  assert.is((await runOnStreams(source, { input: "7\n" })).stdout, "a             b    c\nd e\n?  7 \n");
});

test("with $CONSOLE, stdout is the console's alone", async () => {
  const { stdout } = await runOnStreams('$CONSOLE\nPRINT "screen": _DEST _CONSOLE: PRINT "console"');
  assert.is(stdout, "console\n");
});

test("a terminal shows the visible text page, and is put back at the end", async () => {
  const source = `
    LOCATE 2, 3: COLOR 12, 1: PRINT CHR$(1); CHR$(27); CHR$(219): _DELAY 1
    SCREEN , , 1, 0: PRINT "hidden": SCREEN , , 0: DEF SEG = &HB800: POKE 0, 65`;
  const { stdout } = await runOnStreams(source, { terminal: true });
  assert.equal(rowsShown(stdout).slice(0, 3), ["A", "  ☺←█", ""]);
  assert.match(stdout, "38;5;203;48;5;19m☺");
  assert.ok(stdout.endsWith("\x1b[0m\x1b[?25h"));
});

test("a terminal is left alone while the screen is unused", async () => {
  const source = "$CONSOLE\n_DEST _CONSOLE: PRINT _PIXELSIZE(_NEWIMAGE(1, 1, 32)): _DELAY 1";
  assert.is((await runOnStreams(source, { terminal: true })).stdout, " 4 \n");
});

test("a small terminal follows the cursor of INPUT, which can be edited", async () => {
  const source = 'LOCATE 20, 1: INPUT ; "n"; n%: LOCATE 1, 1: PRINT n%';
  const environment = ["QBWASM_HOST_ROWS=5", "QBWASM_HOST_COLUMNS=10"];
  const { stdout } = await runOnStreams(source, { terminal: true, environment, input: "1x3\x1b[D2\r" });
  assert.match(stdout, "n?");
  assert.equal(rowsShown(stdout), [" 123", "", "", "", ""]);
});

test("Ctrl and Alt reach a screen from a terminal, and are let go with the next plain key", async () => {
  const source = `
    $CONSOLE
    FOR i = 1 TO 3: a$ = a$ + STR$(ASC(RIGHT$(INKEY$, 1))): NEXT
    _DEST _CONSOLE: PRINT a$`;
  const { stdout } = await runOnStreams(source, { terminal: true, input: "\x1b[1;5D\x1bf\x1b[D" });
  assert.is(stdout, " 115 33 75\n");
});

test("only a program with a screen carries one", async () => {
  const sizeOf = async (source) => (await buildSource(source)).length;
  assert.ok((await sizeOf('$CONSOLE:ONLY\nCLS: COLOR 2: PRINT "a"')) < 10_000);
  assert.ok((await sizeOf('PRINT "a"')) < 10_000);
});

test("a program that loads no font carries no font engine", async () => {
  const text = await buildSource('SCREEN 12: PRINT "a": _PRINTSTRING (1, 1), "b"', { emit: "wat" });
  assert.not.match(text, /\(func \$wasm-runtime\/(fonts|graphics\/text\/(drawing|layout|stencil))\//);
});

test.run();
