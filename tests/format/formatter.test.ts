import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { formatBytes } from "../../src/format/bytes.ts";
import { formatSource } from "../../src/format/format.ts";
import { KEYWORD_CASES } from "../../src/format/style.ts";
import { splitLines } from "../../src/source/line.ts";
import { replaceTokens } from "../../src/syntax/tokens.ts";
import { buildSource, memoryFiles } from "../support/programs.ts";
import { checkProperty } from "../support/property.ts";

const format = (text, style = {}) => formatSource(text, { style }).text;
const moduleOf = async (text) => Buffer.from(await buildSource(text, { optimize: false, verify: false }));
const programsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".bas"))
    .map((name) => `${folder}/${name}`);

// Each .out file is what `qb64pe -y` of QB64-PE 4.6 makes of the program beside it.
for (const path of programsIn("tests/format/programs"))
  test(`${path} comes out as from QB64-PE`, () =>
    assert.fixture(format(readFileSync(path, "latin1")), readFileSync(path.replace(/bas$/, "out"), "latin1")));

test("each setting changes its own part of the layout", () => {
  const source = "sub s\n do\n?x+1\n loop\nend sub";
  assert.is(format(source), "Sub s\n    Do\n        Print x + 1\n    Loop\nEnd Sub");
  assert.is(format(source, { indentSize: 1, keywords: "upper" }), "SUB s\n DO\n  PRINT x + 1\n LOOP\nEND SUB");
  assert.is(format(source, { indentSubs: false, keywords: "lower" }), "sub s\ndo\n    print x + 1\nloop\nend sub");
  assert.is(format(source, { indent: false, spacing: false }), "Sub s\n Do\nPrint x+1\n Loop\nEnd Sub");
});

test("a line with a syntax error is left alone, and the block that it opens still counts", () => {
  assert.equal(formatSource("  if x+ then\nprint 1\nend if\n  x=(1"), {
    text: "  if x+ then\n    Print 1\nEnd If\n  x=(1",
    unparsedLines: [1, 4],
  });
});

test("a block that is never closed spoils only its own procedure", () => {
  assert.is(format("sub a\ndo\nend sub\nsub b\ncls\nend sub"), "Sub a\n    Do\nEnd Sub\nSub b\n    Cls\nEnd Sub");
});

test("names are spelt as an included file declares them, and a missing one stops nothing", () => {
  const files = memoryFiles({ "game/ship.bi": "DIM SHARED ShipX" });
  const source = "'$include:'ship.bi'\nshipx=1";
  assert.is(formatSource(source, { path: "game/main.bas", files }).text, "'$Include:'ship.bi'\nShipX = 1");
  assert.is(format(source), "'$Include:'ship.bi'\nshipx = 1");
});

test("what QB64-PE refuses is formatted too", () => {
  assert.is(format("$noprefix\ndim a as unsigned byte:delay 1"), "$NoPrefix\nDim a As Unsigned Byte: Delay 1");
  assert.is(format("print#1,x:poke&h10,+1"), "Print #1, x: Poke &H10, +1");
  assert.is(format("def fnHalf(x)=x/2\nprint FNHALF(1)"), "Def fnHalf(x) = x / 2\nPrint fnHalf(1)");
});

test("DATA that looks like code keeps its items", () => {
  assert.is(format("data (a,b)+print\ndata as  is"), "data (a,b)+print\ndata as  is");
});

test("a name that touches a number is not split from it", () => {
  assert.is(format("1e3x=5\nprint a&h1"), "1e3x=5\nprint a&h1");
});

test("the semicolons that are added to PRINT change nothing in the module", async () => {
  const source = '?;"a"x"b"-1"c"(2)"d"not x';
  assert.is(format(source), 'Print ; "a"; x; "b"; -1; "c"; (2); "d"; Not x');
  assert.equal(await moduleOf(format(source)), await moduleOf(source));
});

test("encodings, line ends and what follows Ctrl-Z are kept", () => {
  const [before, after] = ['?"é€😀"\r\nx=1\n\ry=2 \'é\r\n', 'Print "é€😀"\r\nx = 1\n\ry = 2 \'é\r\n'];
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`${text.replace("€😀", "\xdb")}\x1a  x=1`, "latin1"),
    (text) => Buffer.from(`\ufeff${text}\ud800`, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  ];
  for (const encode of encodings) assert.equal(Buffer.from(formatBytes(encode(before), {}).bytes), encode(after));
  assert.is(format(before), after);
});

const styles = fc.record({
  indent: fc.boolean(),
  indentSize: fc.integer({ min: 1, max: 8 }),
  indentSubs: fc.boolean(),
  spacing: fc.boolean(),
  keywords: fc.constantFrom(...KEYWORD_CASES),
});

/** Changes the case of words and the width of spaces, by a list of choices that repeats. */
function scramble(source, choices) {
  let turn = 0;
  function change({ kind, text }) {
    const choice = choices[turn++ % choices.length];
    if (kind === "space") return [" ", "  ", " \t"][choice];
    return kind === "word" || kind === "member" ? [text, text.toLowerCase(), text.toUpperCase()][choice] : text;
  }
  return splitLines({ name: "", index: 0 }, source)
    .flatMap(({ physical }) => (physical.length > 1 ? physical : replaceTokens(physical[0], change)))
    .join("\n");
}

test("a formatted program compiles to the same module, and formatting it again changes nothing", async () => {
  const paths = [...programsIn("tests/format/programs"), ...programsIn("tests/programs/language")];
  const sources = paths.map((path) => readFileSync(path, "latin1"));
  const standsAlone = (source) => !/\$include|\$embed|_compile|declare library/i.test(source);
  const choices = fc.array(fc.nat(2), { minLength: 3 });
  await checkProperty(
    fc.asyncProperty(fc.constantFrom(...sources.filter(standsAlone)), choices, styles, async (source, how, style) => {
      const before = scramble(source, how);
      const after = format(before, style);
      assert.fixture(format(after, style), after);
      assert.ok((await moduleOf(before)).equals(await moduleOf(after)));
    }),
    8,
  );
});

test("any text keeps its lines, and formatting it again changes nothing", () => {
  const words =
    `print ? if then else end endif for next to step case select rem data dim as long line put sub $if $else $let
    x X y$ a.b 1 010 .5 1e3 &h1f "s" " ' # ( ) . , ; : = < > + - _`.split(/\s+/);
  const token = fc.tuple(fc.constantFrom(...words), fc.constantFrom("", " ", " ", "\t", "\n"));
  checkProperty(
    fc.property(fc.array(token), styles, (tokens, style) => {
      const source = tokens.flat().join("");
      const once = format(source, style);
      assert.is(once.split("\n").length, source.split("\n").length);
      assert.is(format(once, style), once);
    }),
    400,
  );
});

test.run();
