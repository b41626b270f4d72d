// Showing and setting variables, and watch expressions.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { lines } from "../../support/projects.ts";
import { withEditor } from "./client.ts";

const DATA = {
  "a.bas": lines(
    "TYPE Vector: x AS SINGLE: y AS DOUBLE: END TYPE",
    "TYPE Ship: at AS Vector: code AS STRING * 4: title AS STRING: END TYPE",
    "CONST LIMIT = 10",
    "DIM SHARED fleet(1 TO 3) AS Ship, count AS INTEGER",
    "DIM grid(-1 TO 1, 2) AS _UNSIGNED _BYTE, wide AS _FLOAT", // 5
    "REDIM big(1 TO 2500000) AS LONG",
    'fleet(2).at.x = 1.5: fleet(2).code = "ab": fleet(2).title = "Argo" + CHR$(13)',
    "count = -2: grid(1, 2) = 200: wide = 1 / 4: big(2000001) = 7: level = 4",
    'Visit 2, fleet(2), grid(), "deep"',
    "PRINT count; fleet(2).title; grid(1, 2); fleet(2).code; level", // 10
    "SUB Visit (depth%, one AS Ship, cells() AS _UNSIGNED _BYTE, note$)",
    "  SHARED level",
    "  STATIC calls AS LONG",
    "  DIM count AS _INTEGER64",
    "  calls = calls + 1: count = depth% * 100", // 15
    '  IF depth% > 1 THEN Visit depth% - 1, one, cells(), note$ + "er"',
    "  REDIM later(1)",
    "END SUB",
  ),
};

test("each frame has its own locals, and sees STATIC and SHARED variables", () =>
  withEditor(DATA, async (editor) => {
    await editor.launchProgram();
    await editor.breakAt("a.bas", 17);
    await editor.stopAfter("configurationDone");
    const [inner, outer, main] = await editor.frames();
    const { Locals, Static, Shared } = await editor.scopes(inner.id);
    assert.equal(await editor.values(Locals), {
      "depth%": "1",
      one: '{at: {…}, code: "ab  ", title: "Argo" + CHR$(13)}',
      "cells()": "(-1 TO 1, 0 TO 2)",
      note$: '"deeper"',
      count: "100",
      "later()": "(not dimensioned)",
    });
    assert.equal(await editor.values(Static), { calls: "2" });
    assert.equal(await editor.values(Shared), { level: "4", "fleet()": "(1 TO 3)" });
    assert.equal(await Promise.all([inner, outer, main].map(({ id }) => editor.value("count", id))), [
      "100",
      "200",
      "-2",
    ]);
    assert.is(await editor.value("wide", inner.id), "refused: There is no variable named wide here.");

    const globals = await editor.children((await editor.scopes(main.id)).Locals);
    const named = (list, name) => list.find((each) => each.name === name);
    assert.equal([named(globals, "wide").value, named(globals, "wide").type], [".25", "_FLOAT"]);
    const ships = await editor.children(named(globals, "fleet()"));
    assert.is((await editor.values(ships[0])).code, "STRING$(4, 0)");
    const [x] = await editor.children(named(await editor.children(ships[1]), "at"));
    assert.equal([x.evaluateName, x.value], ["fleet(2).at.x", "1.5"]);
    const rows = await editor.children(named(globals, "grid()"));
    assert.equal(await editor.values(named(rows, "(1, …)")), { "(1, 0)": "0", "(1, 1)": "0", "(1, 2)": "200" });

    const big = named(globals, "big()");
    assert.is(big.indexedVariables, 2_500_000);
    const page = { filter: "indexed", start: 1_999_999, count: 2 };
    assert.equal(await editor.values(big, page), { "(2000000)": "0", "(2000001)": "7" });
    const millions = await editor.children(big);
    assert.equal(
      millions.map(({ name }) => name),
      ["(1 TO 1000000)", "(1000001 TO 2000000)", "(2000001 TO 2500000)"],
    );
    assert.is((await editor.values((await editor.children(millions[2]))[0]))["(2000001)"], "7");
  }));

test("a variable that is set keeps its value when the program goes on", () =>
  withEditor(DATA, async (editor) => {
    await editor.launchProgram();
    await editor.breakAt("a.bas", 15);
    const { id } = await editor.stopAfter("configurationDone");
    const { Locals, Shared } = await editor.scopes(id);
    const set = async ({ variablesReference }, name, value) =>
      (
        await editor
          .ask("setVariable", { variablesReference, name, value })
          .catch(({ message }) => ({ value: message }))
      ).value;
    const [, one, cells] = await editor.children(Locals);
    assert.is(await set(Locals, "depth%", "0.6"), "1");
    assert.is(await set(Shared, "level", "level * LIMIT"), "40");
    assert.is(await set(one, "title", 'note$ + STRING$(40, "!")'), `"deep${"!".repeat(40)}"`);
    assert.is(await set(one, "code", '"too long"'), '"too "');
    assert.is(await set((await editor.children(cells))[2], "(1, 2)", "257"), "1");
    assert.match(await set(Locals, "note$", "5"), "cannot be stored in a variable of type STRING");
    await editor.value("fleet(1).at = one.at", id, "repl");
    assert.is(await editor.value("fleet(1).at"), "{x: 1.5, y: 0}");
    const [, main] = await editor.frames();
    assert.is((await editor.ask("setExpression", { expression: "count", value: "9", frameId: main.id })).value, "9");
    assert.is(await editor.exitCodeAfter("continue"), 0);
    assert.is(editor.output.stdout, ` 9 deep${"!".repeat(40)} 1 too  40 \n`);
  }));

const NUMBERS = [
  ...[
    "i% * i% * i%",
    "i% / 7",
    "s! * .1",
    "INT(i% / 100 * 100)",
    "-i% \\ 7",
    "i% MOD 7",
    "2 ^ 62",
    "SQR(d#)",
    "NOT u~&",
  ],
  ...["u~& + 1", "s! = .1", "d# >= s! OR i% < 0", "f## * 3 <= 1", "ABS(-f##)", "CINT(2.5) + FIX(-d#)", "_SHL(u~&, 3)"],
  ...[
    "SIN(d#) + ATN(1)",
    'VAL("1e3") / 3',
    "LEN(t$) + ASC(t$, 2)",
    't$ < "b" _ANDALSO t$ <> ""',
    "a(s! + 1.5)",
    "UBOUND(a)",
  ],
  ...[
    "_IIF(i% > 5, 1, 2.5)",
    "_RGB32(1, 2, 3)",
    "Half(i%) + Half(3)",
    "SGN(-s!) * _MAX(d#, 1)",
    "CVL(MKL$(-5))",
    "1D+300 * d#",
  ],
];
const STRINGS = [
  'UCASE$(MID$(t$, 2)) + "é"',
  "HEX$(i%) + STR$(s!)",
  'Wrap$(t$ + "x") + Wrap$(t$)',
  "_TRIM$(_TOSTR$(f##))",
];

test("a watch gives what the program prints for the same expression", () =>
  withEditor(
    {
      "a.bas": Buffer.from(
        lines(
          'DIM a(3): a(2) = 8: i% = 1957: s! = .1: d# = 2.75: u~& = 4294967295: f## = 1 / 3: t$ = "abc"',
          ...[...NUMBERS, ...STRINGS].map((expression) => `PRINT ${expression}`),
          "FUNCTION Half## (n%): Half = n% / 2: END FUNCTION",
          'FUNCTION Wrap$ (t$): Wrap = "<" + t$ + ">": END FUNCTION',
        ),
      ),
    },
    async (editor) => {
      await editor.launchProgram();
      await editor.breakAt("a.bas", 2);
      await editor.stopAfter("configurationDone");
      const watched = [];
      for (const expression of [...NUMBERS, ...STRINGS]) watched.push(await editor.value(expression));
      await editor.exitCodeAfter("continue");
      const printed = editor.output.stdout.split("\n").slice(0, -1);
      assert.equal(
        watched,
        printed.map((text, index) => (index < NUMBERS.length ? text.trim() : `"${text}"`)),
      );
    },
  ));

test("a watch that is wrong or fails says why, and the program is none the worse", () =>
  withEditor(
    {
      "a.bas": lines(
        "ON ERROR GOTO trapped",
        "DIM SHARED calls: DIM list1(2): score% = 5",
        "PRINT Risky(0); calls; score%: SYSTEM",
        'trapped: PRINT "trapped": RESUME NEXT',
        "FUNCTION Risky (how)",
        "  calls = calls + 1",
        "  ON how GOSUB failing, waiting, ending",
        "  EXIT FUNCTION",
        "  failing: ERROR 53",
        "  waiting: INPUT x",
        "  ending: SYSTEM",
        "END FUNCTION",
        "FUNCTION Unused: END FUNCTION",
      ),
    },
    async (editor) => {
      await editor.launchProgram();
      await editor.breakAt("a.bas", 3, 6);
      await editor.stopAfter("configurationDone");
      const expected = {
        score: "5",
        list1: "(0 TO 2) {0, 0, 0}",
        "scor% + 1": "refused: There is no variable named scor% here. Did you mean score%?",
        "list1(3)": "refused: Subscript out of range",
        "1 \\ calls": "refused: Division by zero",
        "1: CLS": "refused: One expression is needed here.",
        "POINT(1, 1)": "refused: A watch can use this function only if the program uses it too.",
        Unused: "refused: The program never calls Unused, so it is not in the build.",
        "Risky(1)": "refused: File not found",
        "Risky(2)": "refused: A watch cannot wait, or read the keyboard.",
        "Risky(3)": "refused: This would end the program.",
      };
      for (const [expression, result] of Object.entries(expected)) assert.is(await editor.value(expression), result);
      assert.match(await editor.value("score% +"), /^refused: /);
      assert.match(await editor.value("Risky(0)", undefined, "hover"), "only as a watch");
      assert.is(await editor.value("score% = 6"), "0");
      assert.is(await editor.value("? score% = 5", undefined, "repl"), "-1");
      assert.equal(await editor.stack(), ["main module a.bas:3"]);
      await editor.breakAt("a.bas");
      assert.is(await editor.exitCodeAfter("continue"), 0);
      assert.equal([editor.output.stdout.replace("? ", ""), editor.output.stderr], [" 0  4  5 \n", ""]);
    },
  ));

test.run();
