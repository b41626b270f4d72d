// Completion, signature help and hover.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { edit, positionOf, unmarked } from "../support/editor.ts";

const PRELUDE = `TYPE Spot
x AS LONG
y AS LONG
END TYPE
TYPE Ship
place AS Spot ' Where it is.
title AS STRING * 8
END TYPE
CONST LIVES = 1 + 2
DIM SHARED fleet(1 TO 3) AS Ship
DIM hero AS Ship, mainOnly$
start:
`;
const PROCEDURES = `
' -----
' Moves a ship.
' It wraps round.
SUB Fly (s AS Ship, dx%, path())
DIM inner
again:
END SUB
FUNCTION Speed! (s AS Ship, limit): END FUNCTION`;

function complete(project) {
  const { service, path, position } = edit(project);
  const { range, items } = service.completions(path, position);
  return { labels: items.map(({ label }) => label), typed: range.end.character - range.start.character };
}
const inMain = (line) => PRELUDE + line + PROCEDURES;
const inSub = (line) => PRELUDE + PROCEDURES.replace("again:", () => `again:\n${line}`);

function assertOffers({ labels }, wanted, unwanted) {
  assert.equal(
    wanted.filter((label) => !labels.includes(label)),
    [],
  );
  assert.equal(
    unwanted.filter((label) => labels.includes(label)),
    [],
  );
}

test("members follow a dot", () => {
  for (const line of ["hero.‸", "IF fleet(LEN(a$) + 1).‸", "x = (1 + hero.pl‸", "PRINT 1, _\n fleet(1).‸ + 2"])
    assert.equal(complete(inMain(line)).labels, ["place", "title"], line);
  assert.equal(complete(inMain("fleet(2).place.x‸")), { labels: ["x", "y"], typed: 1 });
  assert.equal(complete(inSub("s.place.‸")).labels, ["x", "y"]);
  assertOffers(complete("DIM m AS _MEM\nPRINT m.‸"), ["OFFSET", "SIZE"], ["PRINT"]);
  assert.equal(complete("a.one = 1: b = 2\nPRINT a.‸"), { labels: ["a.one"], typed: 2 });
});

test("names are those in scope", () => {
  assertOffers(complete(inMain("‸")), ["hero", "mainOnly$", "LIVES", "Fly", "PRINT", "_TRUE"], ["inner", "dx%", "$IF"]);
  assertOffers(complete(inSub("x = ‸")), ["inner", "dx%", "fleet", "LIVES", "Speed!", "LEFT$"], ["hero", "Fly"]);
  assertOffers(complete(inSub("x = sp‸")), ["Speed!", "SPACE$"], ["inner", "sp"]);
  assertOffers(complete(`${PRELUDE}SUB Half (a AS\nDIM mine\nPRINT ‸\nEND SUB`), ["mine", "fleet"], ["hero"]);
  assertOffers(complete(`${inMain("")}\n\n‸`), ["hero"], ["limit"]);
  assertOffers(complete("Dim a\n‸"), ["Print", "_PutImage"], ["PRINT"]);
});

test("types, labels and SUBs are offered where they belong", () => {
  assertOffers(complete(inMain("DIM a AS ‸")), ["Ship", "LONG", "_MEM"], ["hero", "PRINT"]);
  assertOffers(complete(`${PRELUDE}TYPE New\npart AS ‸\nDIM z`), ["Ship"], ["hero"]);
  assert.equal(complete(inMain("IF a THEN GOTO ‸")).labels, ["start"]);
  assert.equal(complete(inSub("ON n GOSUB again, ‸")).labels, ["again"]);
  assert.equal(complete(inSub("ON ERROR GOTO ‸")).labels, ["start"]);
  assert.equal(complete(inMain("CALL ‸")).labels, ["Fly"]);
  assertOffers(complete("'$IN‸"), ["$INCLUDE"], ["PRINT"]);
});

test("nothing is offered in a string, a comment, DATA, a number or a new name", () => {
  for (const line of ['PRINT "he‸', "x = 1 ' he‸", "DATA he‸", "x = 1.‸", "SUB ‸", "SUB a (b, h‸", "DIM a(1), h‸"])
    assert.equal(complete(inMain(line)).labels, [], line);
});

test("paths are offered in $INCLUDE and Append", () => {
  const files = { "lib/a.bi": "", "lib/deep/b.bm": "", "lib/pic.png": "", "Library/tools.txt": "" };
  assert.equal(complete({ ...files, "m.bas": "'$INCLUDE:'‸" }).labels, ["Library", "lib"]);
  assert.equal(complete({ ...files, "m.bas": "'$INCLUDE: 'lib\\a‸'" }), { labels: ["a.bi", "deep"], typed: 1 });
  assert.equal(complete({ ...files, "m.bas": "$EMBED:'lib/‸" }).labels, ["a.bi", "deep", "pic.png"]);
  assert.equal(complete({ ...files, "m.bas": "Append L: ‸" }).labels, ["tools"]);
});

test("completion waits for no check while one line is typed, and does when others change", () => {
  const { service, path } = edit(inMain(""));
  service.problems(path);
  function type(text) {
    service.setText(path, unmarked(text));
    const labels = service.completions(path, positionOf(text)).items.map(({ label }) => label);
    return { labels, hasChecked: service.prepare(path, () => true) };
  }
  const inNewLine = type(inSub("PRINT ‸"));
  assertOffers(inNewLine, ["inner"], ["hero"]);
  assert.not(inNewLine.hasChecked);
  assertOffers(type(inMain("").replace("END SUB", "END SUB\n‸")), ["hero"], ["inner"]);
  assert.equal(type(inMain("DIM p AS Spot\np.‸")), { labels: ["x", "y"], hasChecked: true });
});

test("signature help names the argument that is being typed", () => {
  const cases = {
    "Fly ‸": "s AS Ship",
    'Fly hero, LEN("a,(") + fleet(1, ‸': "dx%",
    "IF a THEN CALL Fly(hero, 1, ‸": "path() AS SINGLE",
    "x = 1: Fly hero, _\n Speed(hero, ‸": "limit AS SINGLE",
    "PRINT MID$(a$, (1 + ‸": "start",
    "MID$(‸": "variable$",
    "CIRCLE (1, 2), ‸": "radius",
    "LINE (1, 2)-(3, 4), ‸": "color",
    "PALETTE USING ‸": "array",
    "color = ‸": undefined,
    "x = fleet(‸": undefined,
    "IF a ‸": undefined,
    "Fly hero ' a, ‸": undefined,
  };
  for (const [line, parameter] of Object.entries(cases)) {
    const { service, path, position } = edit(inMain(line));
    const help = service.signatureHelp(path, position);
    const signature = help?.signatures[help.activeSignature];
    assert.is(signature?.label.slice(...signature.parameters[help.activeParameter]), parameter, line);
  }
});

test("hover gives a type, a value, a comment or a keyword's forms", () => {
  const cases = [
    ["PRINT ‸LIVES", "CONST LIVES = 3", undefined],
    ['CONST ‸A$ = "a" + CHR$(34) + _CHR_LF', 'CONST A$ = "a" + CHR$(34) + CHR$(10)', undefined],
    ["PRINT ‸_KEY_ESC", "CONST _KEY_ESC = 27", undefined],
    ["‸fleet(1) = hero", "fleet(1 TO 3) AS Ship", "A shared variable of the main module."],
    ["n%‸ = 1", "n% AS INTEGER", "A variable of the main module, made by its first use."],
    ["hero.pl‸ace.x = (", "place AS Spot", "Where it is.\n\nA member of TYPE Ship."],
    ["‸Fly hero", "SUB Fly (s AS Ship, dx%, path() AS SINGLE)", "Moves a ship.\nIt wraps round."],
    ["DIM p AS ‸Spot", "TYPE Spot\n    x AS LONG\n    y AS LONG\nEND TYPE", undefined],
  ];
  const hover = (line) => {
    const { service, path, position } = edit(inMain(line));
    return service.hover(path, position);
  };
  for (const [line, ...expected] of cases) assert.equal([hover(line).code, hover(line).documentation], expected);
  assert.match(hover("a$ = l‸eft$(a$, 1)").code, /^Left\$\(text\$, /);
  assert.match(hover("$NOPREFIX\nx = ‸RGB32(1)").code, /^_RGB32/);
  assert.is(hover('x = 1 + "" + ‸height'), undefined);
  assert.match(hover("VIEW PR‸INT").code, /^View Print/);
  assert.match(hover("'$DYN‸AMIC").documentation, "resizable");
  assert.equal([hover('PRINT "‸PRINT"'), hover("' ‸PRINT")], [undefined, undefined]);
});

test("a comment in code page 437 is shown as it was written", () => {
  const { service, path, position } = edit({
    "a.bas": "‸Greet\n'$INCLUDE:'b.bm'",
    "b.bm": Buffer.from("' Gr\x81\xe1e\r\nSUB Greet\r\nEND SUB", "latin1"),
  });
  assert.is(service.hover(path, position).documentation, "Grüße");
});

test.run();
