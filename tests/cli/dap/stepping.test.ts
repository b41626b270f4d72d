// Breakpoints, steps, pauses and the call stack.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { lines } from "../../support/projects.ts";
import { withEditor } from "./client.ts";

const PROJECT = {
  "main.bas": lines(
    "DIM total AS LONG", // 1
    "total = 1",
    "GOTO skip",
    'PRINT "never"',
    "skip:", // 5
    "GOSUB outer",
    "total = Twice(total) + Twice(2)",
    "FOR i = 1 TO 2: total = total + i: NEXT",
    "PRINT total",
    "SYSTEM 3", // 10
    "outer:",
    "Show",
    "RETURN",
    "'$INCLUDE:'lib/parts.bm'",
  ),
  "lib/parts.bm": lines(
    "SUB Show", // 1
    "  GOSUB inner",
    "  EXIT SUB",
    '  inner: PRINT "in"',
    "  RETURN", // 5
    "END SUB",
    "FUNCTION Twice& (n AS LONG)",
    "  Twice = _",
    "    n * 2",
    "END FUNCTION", // 10
  ),
};

async function stepsTo(editor, ...steps) {
  const places = [];
  for (const step of steps) {
    const { source, line, column } = await editor.stopAfter(step);
    places.push(`${source.name}:${line}:${column}`);
  }
  return places;
}

test("steps go in, over and out of SUBs, FUNCTIONs and GOSUBs", () =>
  withEditor(PROJECT, async (editor) => {
    await editor.launchProgram({ stopOnEntry: true });
    const entry = await editor.stopAfter("configurationDone");
    assert.equal([entry.reason, entry.line], ["entry", 2]);
    assert.equal(await stepsTo(editor, "next", "next", "stepIn", "stepIn", "stepIn"), [
      ...["main.bas:3:1", "main.bas:6:1", "main.bas:12:1", "parts.bm:2:3", "parts.bm:4:10"],
    ]);
    assert.equal(await editor.stack(), [
      ...["GOSUB inner parts.bm:4", "SUB Show parts.bm:2", "GOSUB outer main.bas:12", "main module main.bas:6"],
    ]);
    assert.equal(await stepsTo(editor, "stepOut", "next", "next", "stepIn", "next", "next"), [
      ...["parts.bm:3:3", "main.bas:13:1", "main.bas:7:1", "parts.bm:8:3", "parts.bm:10:1", "main.bas:8:1"],
    ]);
    assert.is(editor.output.stdout, "in\n");
    assert.equal(await stepsTo(editor, "next", "next", "next"), ["main.bas:8:17", "main.bas:8:36", "main.bas:8:17"]);
    assert.is(await editor.exitCodeAfter("continue"), 3);
    assert.is(editor.output.stdout, "in\n 9 \n");
  }));

test("a breakpoint goes on the statement at its place or after it, in any file", () =>
  withEditor({ ...PROJECT, "other.bas": "PRINT" }, async (editor) => {
    await editor.launchProgram();
    const placesOf = (placed) =>
      placed.map(({ verified, line, column, message }) => (verified ? [line, column] : message));
    assert.equal(placesOf(await editor.breakAt("main.bas", 1, 3, 5, { line: 8, column: 20 }, 14)), [
      ...[[2, 1], [3, 1], [6, 1], [8, 17], "There is no statement here, or further on."],
    ]);
    assert.equal(placesOf(await editor.breakAt("other.bas", 1)), ["This file is not part of the program."]);
    const [continued] = await editor.breakAt("lib/parts.bm", 9);
    const { breakpoints } = await editor.ask("breakpointLocations", { source: continued.source, line: 3, endLine: 4 });
    assert.equal(breakpoints, [
      { line: 3, column: 3 },
      { line: 4, column: 10 },
    ]);

    assert.equal(await stepsTo(editor, "configurationDone", "continue"), ["main.bas:2:1", "main.bas:3:1"]);
    await editor.breakAt("main.bas", { line: 8, column: 17 });
    const stop = await editor.stopAfter("continue");
    assert.equal([stop.reason, stop.line, stop.hitBreakpointIds], ["breakpoint", 8, [continued.id]]);
    assert.equal(await stepsTo(editor, "next", "next", "continue"), ["parts.bm:10:1", "parts.bm:8:3", "main.bas:8:17"]);
  }));

test("conditions, hit counts and log messages", () =>
  withEditor(
    {
      "a.bas": lines(
        "DIM a(5)",
        "FOR i = 1 TO 100000",
        '  s$ = "n" + LTRIM$(STR$(i))',
        "  j = i",
        "  k = i",
        "NEXT",
        "PRINT",
      ),
    },
    async (editor) => {
      await editor.launchProgram();
      const placed = await editor.breakAt(
        "a.bas",
        { line: 4, condition: 'RIGHT$(s$, 4) = "5000" AND i > 20000' },
        { line: 5, hitCondition: "3" },
        { line: 6, condition: "i < 3", logMessage: "{s$} is {i * 2}" },
        { line: 7, condition: "a(i) = 0" },
        { line: 3, condition: "s$ = 1" },
        { line: 3, hitCondition: "often" },
      );
      assert.equal(
        placed.slice(4).map(({ message }) => message),
        [...["This tries to compare a string and a number.", "A hit count is a number such as 5, >= 5 or % 5."]],
      );
      await editor.stopAfter("configurationDone");
      assert.is(await editor.value("i"), "3");
      assert.is(editor.output.console, "n1 is 2\nn2 is 4\n");
      await editor.stopAfter("continue");
      assert.is(await editor.value("i"), "25000");
      await editor.breakAt("a.bas", { line: 7, condition: "a(i) = 0" });
      assert.match((await editor.stopAfter("continue")).text, "failed: Subscript out of range");
      assert.is(await editor.exitCodeAfter("continue"), 0);
    },
  ));

test("a pause stops a busy loop, a delay and a wait for input", () =>
  withEditor(
    {
      "a.bas": lines(
        'PRINT "busy"',
        "10 IF done = 0 THEN GOTO 10",
        'INPUT "Name"; n$',
        'PRINT "Hello "; n$; done',
        "_DELAY 1000",
      ),
    },
    async (editor) => {
      await editor.launchProgram();
      await editor.ask("configurationDone");
      await editor.printed("busy");
      const busy = await editor.stopAfter("pause");
      assert.equal([busy.reason, busy.line], ["pause", 2]);
      await editor.value("done = 1", busy.id, "repl");
      await editor.ask("continue");
      await editor.printed("Name? ");
      assert.is((await editor.stopAfter("pause")).line, 3);
      await editor.value("done = 7", undefined, "repl");
      await editor.ask("next");
      assert.is((await editor.stopAfter("evaluate", { expression: "Ada", context: "repl" })).line, 4);
      assert.is((await editor.stopAfter("next")).line, 5);
      assert.match(editor.output.stdout, "Hello Ada 7");
      await editor.ask("continue");
      assert.is((await editor.stopAfter("pause")).line, 5);
      await editor.exitCodeAfter("terminate");
    },
  ));

test("handlers are frames, and RUN and RESUME to a label drop the calls that they leave", () =>
  withEditor(
    {
      "a.bas": lines(
        "ON ERROR GOTO oops", // 1
        "GOSUB work",
        "ON TIMER(.01) GOSUB tick: TIMER ON",
        "DO: LOOP",
        "work: Fail", // 5
        "back: RETURN",
        "oops: RESUME back",
        "tick: Again",
        "SUB Fail",
        "  ERROR 5", // 10
        "END SUB",
        "SUB Again: RUN: END SUB",
      ),
    },
    async (editor) => {
      await editor.launchProgram();
      await editor.breakAt("a.bas", 7, 8);
      await editor.stopAfter("configurationDone");
      const callers = ["SUB Fail a.bas:10", "GOSUB work a.bas:5", "main module a.bas:2"];
      assert.equal(await editor.stack(), ["handler oops a.bas:7", ...callers]);
      await editor.stopAfter("next");
      assert.equal(await editor.stack(), ["GOSUB work a.bas:6", "main module a.bas:2"]);
      await editor.stopAfter("continue");
      assert.equal(
        (await editor.frames()).map(({ name }) => name),
        ["GOSUB tick", "main module"],
      );
      await editor.stopAfter("next");
      assert.equal(await editor.stack(), ["main module a.bas:1"]);
    },
  ));

test("every kind of block has its stops, and STOP is a breakpoint", () =>
  withEditor(
    {
      "a.bas": lines(
        ...["IF n THEN", "ELSEIF n = 0 THEN", "  n = 1", "ELSE", "END IF"], // 1 to 5
        ...["SELECT CASE n", "CASE 0", "CASE ELSE", "  n = 2", "END SELECT"], // 6 to 10
        ...["WHILE n < 3", "  n = n + 1", "WEND", "DO", "LOOP UNTIL n", "ON 1 GOTO 20", "20 STOP"],
      ),
    },
    async (editor) => {
      await editor.launchProgram({ stopOnEntry: true });
      const visited = [(await editor.stopAfter("configurationDone")).line];
      while (visited.at(-1) < 16) visited.push((await editor.stopAfter("next")).line);
      visited.push((await editor.stopAfter("continue")).line);
      assert.equal(visited, [1, 2, 3, 6, 7, 8, 9, 11, 12, 13, 11, 14, 15, 16, 17]);
    },
  ));

test.run();
