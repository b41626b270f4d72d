// Each tests/check/diagnostics/NAME.txt is a program, a line of dashes, and what `qbwasm check` says about it.
// To add one, write the program alone and run with UPDATE_SNAPSHOTS=1; then read what was written.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import { diagnose } from "../../src/compile.ts";
import { CODES } from "../../src/source/codes.ts";
import { filesInMemory } from "../../src/source/files.ts";
import { formatDiagnostic } from "../../src/source/format-diagnostic.ts";
import * as assert from "uvu/assert";

const FOLDER = "tests/check/diagnostics";
const RULE = `${"-".repeat(40)}\n`;

for (const name of readdirSync(FOLDER)) {
  test(name, () => {
    const [source, expected] = readFileSync(join(FOLDER, name), "utf8").split(RULE);
    const actual = diagnose("test.bas", { files: filesInMemory({ "test.bas": source }) })
      .map(formatDiagnostic)
      .join("\n");
    assert.ok(actual, "the program must be refused or warned about");
    if (process.env.UPDATE_SNAPSHOTS) writeFileSync(join(FOLDER, name), source + RULE + actual);
    else assert.fixture(actual, expected ?? "");
  });
}

const messagesOf = (source, options) =>
  diagnose("test.bas", { files: filesInMemory({ "test.bas": source }), ...options }).map(({ message }) => message);

test("explicit is OPTION _EXPLICIT, to $IF as well", () => {
  const source = "$IF _EXPLICIT_ THEN\nflagged = 1\n$END IF\nDIM a: a = b";
  assert.equal(messagesOf(source), []);
  assert.equal(messagesOf(source, { explicit: true }), messagesOf(`OPTION _EXPLICIT\n${source}`));
  assert.is(messagesOf(source, { explicit: true }).length, 2);
});

test("VERSION is 4.6, unless the program refuses that and accepts 4.7", () => {
  const refusing = (test) => messagesOf(`$IF VERSION ${test} THEN\n$ERROR no\n$END IF`).length;
  assert.equal(["< 4.7.0", "> 4.6.0", "< 4.8"].map(refusing), [0, 0, 1]);
  assert.is(messagesOf("$IF VERSION = 4.6.0 THEN\nolder\n$END IF").length, 1);
});

test("the keywords of 4.7 are ordinary names under $NOPREFIX", () => {
  assert.equal(messagesOf("$NOPREFIX\nDIM uptime, arraycopy, mousecursor, mousedisabled, windowsizelimit"), []);
});

test("text in Windows-1252 has its curly quotes named", () => {
  assert.equal(messagesOf(Buffer.from("PRINT \x93hi\x94", "latin1")), ["This is a curly quote."]);
});

const diagnosticsOf = (source) => diagnose("test.bas", { files: filesInMemory({ "test.bas": source }) });

test("a diagnostic has a code, and spans what it is about", () => {
  const cases = [
    ['x = 1 + LEN(a$) * 2: y = "é" + a$  ', "type-mismatch", '"é" + a$'],
    ["DIM p AS Pointy", "unknown-type", "Pointy"],
    ["TYPE t\nx AS LONG\nEND TYPE\nDIM p AS t\np.nope = 1", "unknown-member", "nope"],
    ["  FOR i = 1 TO 2  ' never closed", "unclosed-block", "FOR i = 1 TO 2"],
    ["PRINT 1 + * 2", "syntax", "*"],
    ["  '$INCLUDE:'gone.bi'", "missing-file", "$INCLUDE:'gone.bi'"],
    ["a$ = LEFT$(b$, _\n  -c(1, 2).d)", "unknown-member", "d"],
  ];
  for (const [source, code, text] of cases) {
    const [found] = diagnosticsOf(source);
    assert.is(found.endLine, found.line);
    assert.equal([found.code, found.sourceText.slice(found.column - 1, found.endColumn - 1)], [code, text]);
  }
  const [{ line, column, endLine, endColumn }] = diagnosticsOf("a$ = 1 + _\n  2");
  assert.equal([line, column, endLine, endColumn], [1, 6, 2, 4]);
});

test("a replacement mends the program", () => {
  const cases = [
    ['PRNT "a"', 'PRINT "a"'],
    ['a$ = LEFT("ab", 1)', 'a$ = LEFT$("ab", 1)'],
    ["IF a == 1 THEN END", "IF a = 1 THEN END"],
    ["IF a THEN\nELIF b THEN\nEND IF", "IF a THEN\nELSEIF b THEN\nEND IF"],
    ["WHILE a\nEND WHILE", "WHILE a\nWEND"],
    ["DO\nEND LOOP", "DO\nLOOP"],
    ["10 GO TO 10", "10 GOTO 10"],
    ["DIM a AS LONG = 5", "DIM a AS LONG: a = 5"],
    ["DIM a AS INT", "DIM a AS INTEGER"],
    ["OPTION EXPLICIT", "OPTION _EXPLICIT"],
    ["a = 1;", "a = 1"],
    ["a = 2 – 1", "a = 2 - 1"],
    ["$CONSLE:ONLY", "$CONSOLE:ONLY"],
    ["FOR i% = 1 TO 2: NEXT j", "FOR i% = 1 TO 2: NEXT i%"],
    ["Add(1, 2) ' sum\nSUB Add (a, b): END SUB", "Add 1, 2 ' sum\nSUB Add (a, b): END SUB"],
    ["OPTION _EXPLICIT\nDIM score%: scoer% = 1", "OPTION _EXPLICIT\nDIM score%: score% = 1"],
    ["again: GOTO agian", "again: GOTO again"],
  ];
  for (const [wrong, right] of cases) {
    const [{ line, column, endColumn, sourceText, replacement }] = diagnosticsOf(wrong);
    const mended = sourceText.slice(0, column - 1) + replacement + sourceText.slice(endColumn - 1);
    assert.is(
      wrong
        .split("\n")
        .with(line - 1, mended)
        .join("\n"),
      right,
    );
    assert.equal(messagesOf(right), []);
  }
});

test("a TYPE with no END TYPE is one error", () => {
  assert.equal(messagesOf("TYPE t\nx AS LONG\nDIM p AS t\np.x = 1"), ["This TYPE has no END TYPE."]);
});

test("the manual explains every code, and no other", () => {
  const manual = readFileSync("docs/diagnostics.md", "utf8").split("## Codes")[1];
  assert.equal(
    Array.from(manual.matchAll(/^\| `([a-z-]+)`/gm), ([, code]) => code),
    [...CODES],
  );
});

test.run();
