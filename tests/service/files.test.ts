// What the service says of whole files: problems, outlines, folds and colours.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { applyEdits, assertPlaces, edit } from "../support/editor.ts";
import { checkProperty } from "../support/property.ts";

const problemsOf = ({ service, path }) => service.problems(path).map((each) => `${each.path} ${each.code}`);

test("a problem has its place in the editor's columns, and a fix", () => {
  const { service, files, path, expected } = edit(`PRINT "é😀"; «LEFT»("ab", 1)\r\n«PRNT» 2\r\n`);
  const problems = service.problems(path);
  assertPlaces(problems, expected);
  const fixes = problems.map(({ range, fix }) => ({ range, newText: fix.newText }));
  assert.is(applyEdits(files[path], fixes), `PRINT "é😀"; LEFT$("ab", 1)\r\nPRINT 2\r\n`);
});

test("variables and parameters that are never used are marked", () => {
  const { service, path, expected } = edit(`DIM «a», b, c, d, «e»(3): REDIM «f»(1)
b = 1
$IF WIN THEN
c = 1
$END IF
SUB s («p», q): SHARED a, d: d = q: END SUB
SUB t (r()): REDIM r(1): END SUB`);
  assertPlaces(service.problems(path), expected);
  assert.equal(problemsOf(edit("DIM a\nPRINT a +")), ["main.bas syntax"]);
});

test("an included file is checked as part of its program", () => {
  const project = {
    "lib/b.bm": "‸SUB s: p.x = 1: END SUB",
    "a.bas": "OPTION _EXPLICIT\nTYPE t\nx AS LONG\nEND TYPE\nDIM SHARED p AS t\n'$INCLUDE:'lib/b.bm'",
  };
  const editor = edit(project);
  assert.equal(problemsOf(editor), []);
  editor.service.setText("a.bas", project["a.bas"].replace("x AS", "y AS"));
  assert.equal(problemsOf(editor), ["lib/b.bm unknown-member"]);
  editor.service.setText("a.bas", "PRINT (");
  assert.equal([problemsOf(editor), editor.service.mainFile("lib/b.bm")], [[], "lib/b.bm"]);
  editor.service.close("a.bas");
  assert.is(editor.service.mainFile("lib/b.bm"), "a.bas");
});

test("the main file is the nearest that does include the file, or one that is open", () => {
  const including = (path) => `'$INCLUDE:'${path}'`;
  const { service } = edit({
    "game/x.bi": "‸",
    "game/decoy.bas": `${including("other/x.bi")}\n' It is larger.`,
    "game/other/x.bi": "",
    "game/main.bas": including("x.bi"),
    "tests/test.bas": including("../game/x.bi"),
  });
  assert.is(service.mainFile("game/x.bi"), "game/main.bas");
  service.setText("tests/test.bas", including("../game/x.bi"));
  assert.is(service.mainFile("game/x.bi"), "tests/test.bas");
});

test("a file that only Windows includes is checked as it is there", () => {
  const main = "TYPE t\nx AS LONG\nEND TYPE\n$IF WIN THEN\n'$INCLUDE:'win.bi'\n$END IF";
  assert.equal(problemsOf(edit({ "win.bi": "‸DIM p AS t: p.x = 1", "a.bas": main })), []);
});

test("a missing file is the only problem, names still work, and its arrival is noticed", () => {
  const editor = edit("OPTION _EXPLICIT\n'$INCLUDE:'b.bi'\nDIM «n»: ‸n = fromB");
  assert.equal(problemsOf(editor), ["main.bas missing-file"]);
  assertPlaces([editor.service.definition(editor.path, editor.position)], editor.expected);
  editor.files["B.BI"] = "CONST fromB = 1";
  editor.service.filesChanged();
  assert.equal(problemsOf(editor), []);
});

test("letter case does not count in a path of Windows", () => {
  const editor = edit({ "c:/Game/a.bas": "'$INCLUDE:'B.BI'", "c:/Game/b.bi": "PRINT 1" });
  editor.service.setText("C:/game/b.bi", "PRINT (");
  assert.equal(problemsOf(editor), ["C:/game/b.bi syntax"]);
});

const PROGRAM = `' One
' Two
CONST N = 1
TYPE Ship
  x AS LONG
END TYPE
DIM SHARED s AS Ship
Fly: CLS
start:
$IF WIN THEN
  PRINT
$END IF
SUB Fly
  DIM n%
  IF n% THEN
    s.x = N
  ELSE
    FOR i = 1 TO
      PRINT
    NEXT
  END IF
END SUB
FUNCTION Half$ (a)
  PRINT`;

test("the outline nests, and gets past errors", () => {
  const { service, path } = edit(PROGRAM);
  const brief = ({ kind, name, detail, range, children }) =>
    `${kind} ${name} ${detail ?? ""} ${range.start.line}-${range.end.line} [${children.map(brief)}]`;
  assert.equal(service.outline(path).map(brief), [
    "constant N = 1 2-2 []",
    "type Ship  3-5 [member x LONG 4-4 []]",
    "variable s Ship 6-6 []",
    "label start  8-8 []",
    "sub Fly  12-21 [variable n%  13-13 []]",
    "function Half$ (a) 22-23 []",
  ]);
});

test("names are found across the workspace, the best first", () => {
  const { service } = edit({
    "a.bas": "SUB DrawShip: DIM shipLocal: END SUB",
    "b/c.bm": "SUB ShowHelp: END SUB\nTYPE Ship\nshipId AS LONG\nEND TYPE\nSUB StartHiPlay: END SUB",
  });
  const found = service.findNames("ship").map(({ name, path, container }) => [name, path, container].join());
  assert.equal(found, ["Ship,b/c.bm,", "shipId,b/c.bm,Ship", "DrawShip,a.bas,", "StartHiPlay,b/c.bm,"]);
});

test("blocks, branches and comments fold", () => {
  const { service, path } = edit(PROGRAM);
  const folds = service.folds(path).map(({ startLine, endLine }) => `${startLine}-${endLine}`);
  assert.equal(folds, ["0-1", "3-4", "9-10", "12-20", "14-15", "16-19", "17-18"]);
});

test("each name has the colour of its kind", () => {
  const { service, path } = edit(PROGRAM);
  const onRow = (row) =>
    service
      .colors(path)
      .filter(({ line }) => line === row)
      .map((each) => [each.character, each.length, each.kind, each.isDeclaration, each.isShared].join());
  assert.equal(onRow(6), ["11,1,variable,true,true", "16,4,type,false,false"]);
  assert.equal(onRow(15), ["4,1,variable,false,true", "6,1,member,false,false", "10,1,constant,false,false"]);
  assert.equal(onRow(7), ["0,3,sub,false,false"]);
});

test("no damage to a program, and no position, makes the service throw", () => {
  const original = readFileSync("examples/tour.bas", "utf8");
  const { service, path } = edit(original);
  const insertion = fc.constantFrom(
    ..."\n|.|(|)|\"|'|_\n|:|$|é|SUB |TYPE t\n|END |$IF |AS |`99|DEF FN|DECLARE LIBRARY\n|\x1a|\0".split("|"),
  );
  const damage = fc.tuple(fc.nat(original.length), fc.nat(30), insertion);
  checkProperty(
    fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), fc.nat(90), (damages, character) => {
      const text = damages.reduce(
        (rest, [at, cut, added]) => rest.slice(0, at) + added + rest.slice(at + cut),
        original,
      );
      const position = { line: text.slice(0, damages.at(-1)[0]).split("\n").length - 1, character };
      service.setText(path, text);
      for (const ask of ["completions", "signatureHelp", "hover", "definition", "references"])
        service[ask](path, position);
      for (const ask of ["problems", "outline", "folds", "colors"]) service[ask](path);
      service.rename(path, position, "fresh");
    }),
    60,
  );
});

test.run();
