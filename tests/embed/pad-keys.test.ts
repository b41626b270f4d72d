// Which keys a program's on-screen pad gets, for each way that games have of testing them.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../src/check/check.ts";
import { padFor } from "../../src/embed/keys/pad.ts";
import { survey } from "../../src/embed/survey.ts";
import { Diagnostics } from "../../src/source/diagnostics.ts";
import { loadSource } from "../../src/source/load.ts";
import { parse } from "../../src/syntax/parse.ts";
import { memoryFiles } from "../support/programs.ts";

/** As "directions | actions | small keys | more keys". A letter is in the case that its button sends. */
function padOf(text) {
  const diagnostics = new Diagnostics();
  const source = loadSource("a.bas", { files: memoryFiles({ "a.bas": text }) }, diagnostics);
  const program = check(parse(source, diagnostics), source, diagnostics);
  assert.not(diagnostics.hasErrors, text);
  const pad = padFor(program, survey(program).calls);
  if (!pad) return "none";
  const label = ({ name, code }) => (name.length === 1 ? String.fromCharCode(code) : name);
  const groups = [Object.values(pad.directions), pad.actions, pad.others, pad.more];
  return groups
    .map((keys) => keys.map(label).join(" "))
    .join(" | ")
    .replace(/[ |]+$/, "")
    .trim();
}

const DEFAULT = "Up Left Down Right | Space Enter | Esc";

const CASES = {
  "numbers and CONSTs": [
    `CONST L = 19200\nx = _KEYDOWN(L) - _KEYDOWN(_KEY_RIGHT) + _KEYDOWN(ASC("z")) + _KEYDOWN(CVI(CHR$(0) + "H"))`,
    "Up Left Right | z",
  ],
  "both Shift keys and both cases are one button each": [
    "x = _KEYDOWN(100303) OR _KEYDOWN(100304) OR _KEYDOWN(88) OR _KEYDOWN(120) OR _KEYDOWN(67)",
    "| Shift x C",
  ],
  "variables, records and arrays": [
    `TYPE Keys: fire AS LONG: END TYPE\nDIM p(1) AS Keys, k(1)\np(0).fire = 32: k(0) = 19200: k(1) = 19712: quit = 27
FOR i = 0 TO 1: x = _KEYDOWN(k(i)) + _KEYDOWN(p(i).fire) + _KEYDOWN(quit): NEXT`,
    "Left Right | Space | Esc",
  ],
  "DATA among other DATA": [
    `DIM k(3)\nFOR i = 1 TO 3: READ k(i): x = _KEYDOWN(k(i)): NEXT\nDATA 19200, 19712, 122\nDATA ${"0, ".repeat(10)} 65`,
    "Left Right | z",
  ],
  "wrappers around _KEYDOWN": [
    `x = Pressed(18432) + Pressed(20480) + Pressed(100306)
FUNCTION Pressed (k&): Pressed = Down(k&): END FUNCTION
FUNCTION Down (k): Down = _KEYDOWN(k): END FUNCTION
SUB Unused: x = _KEYDOWN(32): END SUB`,
    "Up Down | Ctrl",
  ],
  "SELECT CASE on INKEY$": [
    `up$ = CHR$(0) + "H"\nSELECT CASE UCASE$(INKEY$)
CASE up$, CHR$(0) + CHR$(80), MKI$(&H4B00), CHR$(0) + "M"\nCASE "F"\nCASE "1" TO "3"\nCASE CHR$(27), ""\nEND SELECT`,
    "Up Left Down Right | f | Esc 1 2 3",
  ],
  "the last byte of a key": [
    `k$ = INKEY$\nIF LEN(k$) = 2 THEN c = ASC(RIGHT$(k$, 1))\nIF c = 75 OR c = 77 OR c = 59 OR k$ = "Q" THEN END`,
    "Left Right |  | Q F1",
  ],
  "a key that is cut down in place": [
    'k$ = INKEY$\nIF LEN(k$) = 2 THEN k$ = MID$(k$, 2)\nIF k$ = "K" OR k$ = "M" OR k$ = " " THEN END',
    "Left Right | Space",
  ],
  "a key that a FUNCTION returns, or a SUB hands back": [
    `Fetch k&: IF k& = -13 OR ABS(k&) = 9 OR Ask$ = "y" THEN END
SUB Fetch (code&): code& = _KEYHIT: END SUB
FUNCTION Ask$: Ask$ = LCASE$(INPUT$(1)): END FUNCTION`,
    "| Enter | y Tab",
  ],
  "INSTR, VAL, ranges and ON GOTO": [
    `k$ = INKEY$: valid$ = "YN": IF INSTR(valid$, UCASE$(k$)) = 0 THEN END
IF k$ >= "a" AND k$ <= "c" THEN END\nON VAL(k$) GOTO a, a\na:`,
    "|  | y n 1 2 a b c",
  ],
  "the keyboard's port": [
    "k = INP(&H60): IF k = 75 OR k = 205 OR k = 57 OR k = 1 THEN END",
    "Left Right | Space | Esc",
  ],
  "an array of states from the port": [
    `DIM SHARED down(127)\nk = INP(96): IF k < 128 THEN down(k) = 1 ELSE down(k - 128) = 0
x = down(72) + Multi(29)\nFUNCTION Multi (n): Multi = down(n): END FUNCTION`,
    "Up | Ctrl",
  ],
  "an array of states from _BUTTON": [
    "DIM b(512)\nFOR i = 1 TO 512: b(i) = _BUTTON(i): NEXT\nx = b(332) + b(334) + _BUTTON(58) + _BUTTON(1)",
    "Left Right | Space",
  ],
  "ON KEY": [
    "KEY 15, CHR$(0) + CHR$(57)\nON KEY(12) GOSUB a: ON KEY(13) GOSUB a: ON KEY(1) GOSUB a: ON KEY(15) GOSUB a\na:",
    "Left Right | Space | F1",
  ],
  "W, A, S and D steer where there are no arrows": [
    "x = _KEYDOWN(119) + _KEYDOWN(97) + _KEYDOWN(115) + _KEYDOWN(100) + _KEYDOWN(101)",
    "w a s d | e",
  ],
  "they are spare where they repeat the arrows": [
    `i = _MOUSEINPUT\nx = (_KEYDOWN(119) OR _KEYDOWN(18432)) + (_KEYDOWN(97) OR _KEYDOWN(19200))
x = (_KEYDOWN(115) OR _KEYDOWN(20480)) + (_KEYDOWN(100) OR _KEYDOWN(19712))`,
    "Up Left Down Right |  | a d s w",
  ],
  "keys beyond twelve wait behind a button": [
    `k = _KEYHIT: IF (k >= 48 AND k <= 57) OR k = 27 OR k = 43 OR k = 45 THEN END`,
    "|  | Esc 0 1 2 3 4 5 6 7 8 9 | + -",
  ],
  "typing a name tests no letters": [
    `k$ = INKEY$: IF k$ >= " " AND k$ <= "~" THEN n$ = n$ + k$\nIF k$ = CHR$(13) OR n$ = "GOD" THEN END`,
    "| Enter",
  ],
  "keys from a file": ['OPEN "keys" FOR INPUT AS 1: INPUT #1, l&: x = _KEYDOWN(l&)', DEFAULT],
  "keys that the player chooses": ["chosen = _KEYHIT: x = _KEYDOWN(chosen)", DEFAULT],
  "a key that is only shown": ["k$ = INKEY$: PRINT k$", DEFAULT],
  "steering alone": ["x = _KEYDOWN(19200) - _KEYDOWN(19712)", "Left Right | Space"],
  "any key": ['DO: LOOP WHILE INKEY$ = ""', "| Space"],
  "no keys": ["INPUT a$: x = INP(&H3DA) + _BUTTON(1) + _MOUSEBUTTON(1)", "none"],
};

for (const [name, [source, wanted]] of Object.entries(CASES)) test(name, () => assert.is(padOf(source), wanted));

test("long chains and cycles of variables end", () => {
  const chain = Array.from({ length: 3000 }, (_, i) => `k${i + 1} = k${i}: c${i + 1} = c${i} + c${i}`).join("\n");
  const source = `k0 = _KEYHIT: k0 = k3000 + 256: c0 = c3000\n${chain}\nIF k3000 = 13 THEN x = _KEYDOWN(c3000)`;
  assert.match(padOf(source), "Enter");
});

test.run();
