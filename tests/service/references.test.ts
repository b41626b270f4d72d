import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertPlaces, edit } from "../support/editor.ts";

const SHIP = "TYPE Ship\nx AS LONG\nEND TYPE\n";

const CASES = {
  "a number, and not the string, the array or the member": `TYPE t\na AS LONG\nEND TYPE\nDIM r AS t, a(3)\n«‸a» = 1: a$ = "": a(«a») = «A»!: r.a = a%`,
  "a string": `a = 1: «a‸»$ = "a": PRINT «a»$; a ' a$`,
  "an array, also without its brackets": `DIM «a»(3): a = «‸a»(1) + UBOUND(«a»): ERASE «a»: Show «a»()\nSUB Show (b()): END SUB`,
  "a member": `TYPE t\n«a» AS LONG\nEND TYPE\nTYPE u\na AS t\nEND TYPE\nDIM r AS u, s(2) AS t\na = r.a.«‸a» + s(1).«a» + q.a`,
  "a record, apart from its members": `${SHIP}DIM «my.ship» AS Ship\nFOR «my.s‸hip».x = 1 TO 2: NEXT «my.ship».x`,
  "a TYPE": `TYPE «Ship»\nx AS LONG\nEND TYPE\nDECLARE SUB Fly (s AS «Ship»)\nDIM ship AS «‸Ship», m AS _MEM\nship = _MEMGET(m, m.OFFSET, «Ship»)\nSUB Fly (s AS «Ship»): END SUB`,
  "a variable declared with AS, with its suffix or not": `DIM «n» AS LONG\n«‸n»& = «n» + n%`,
  "a variable whose type comes from its letter": `i = 1\nDEFINT I\n«‸i» = «i»% + i!`,
  "a counter": `FOR «‸i»% = 1 TO 2: FOR j = 1 TO 2: NEXT j, «i»%`,
  "a shared variable, and not a local or a parameter": `DIM SHARED «n»\nSUB a: «‸n» = 1: END SUB\nSUB b (n): n = 1: END SUB\nSUB c: DIM n: n = 1: END SUB`,
  "a variable that SHARED brings in": `«‸n» = 1\nSUB a: SHARED «n»: «n» = 2: END SUB\nSUB b: n = 3: END SUB`,
  "a parameter": `DECLARE SUB a (n)\nn = 1\nSUB a («n»): PRINT «‸n»: END SUB`,
  "a FUNCTION, with its result": `DECLARE FUNCTION «f»% (f2)\nPRINT «‸f»%(1); «f»(2)\nFUNCTION «f»% (n): «f»% = n: END FUNCTION`,
  "a SUB": `«Go1»: CALL «Go1»\nON TIMER(1) «‸Go1»\nSUB «Go1»: END SUB`,
  "a DEF FN": `DEF «FNa» (x) = x + 1\nPRINT «‸FNa»(1)`,
  "a library's function": `DECLARE LIBRARY\nFUNCTION «toupper»& (BYVAL c&)\nEND DECLARE\nPRINT «‸toupper»(97)`,
  "a constant, and not its copy": `CONST «‸A» = 1, B = «A»\nDIM s AS STRING * «A», v(«A»)\nPRINT «A»; B\nSUB p: CONST A = 2: PRINT A: END SUB`,
  "a label": `«here»: DATA 1\nON x GOTO «‸here», «here»: GOSUB «here»: here = 1\nSUB p: RESTORE «here»: ON ERROR GOTO «here»: END SUB\nSUB q\nhere: GOTO here\nEND SUB`,
  "a line number": `«10» PRINT 10\nIF x THEN «‸10» ELSE GOTO «10»`,
  "a variable, and not an option of LINE": `«‸b» = 1: LINE (0, 0)-(1, 1), «b», B`,
  "on a continued line": `«‸total» = 1 + _\r\n   «total» + _\r\n «total»\r\n`,
  "after characters of two, three and four bytes": `\ufeffPRINT "é─😀"; «‸n»; "😀"; «n»`,
  "under $NOPREFIX": `$NOPREFIX\n«‸n» = RGB32(RED32(«n»), «n», 0)`,
  "in a statement with an error, and after it": `${SHIP}DIM s(1) AS Ship\n«‸n» = 1\na$ = 1 + "" + «n» + s(«n»).x\nIF «n» > THEN\nSELECT CASE 1 + ""\nCASE «n»\nEND SELECT\nEND IF`,
  "a member in a half-typed line": `TYPE Ship\n«‸x» AS LONG\nEND TYPE\nDIM s(1) AS Ship\nx = s(s(0).«x»).«x» + (`,
  "under a half-typed header": `DIM SHARED «‸n»\nSUB a (p AS\n«n» = 1\nEND SUB`,
  "in a branch that $IF leaves out": `DIM SHARED «‸n»\n$IF WIN THEN\n«n» = 1\nTYPE t\nn AS LONG\nEND TYPE\nSUB a (n)\nn = 2\nEND SUB\n$ELSE\nSUB a (n)\nEND SUB\n$END IF`,
  "after a library that $IF leaves out": `SUB a («‸n»)\n$IF WIN THEN\nDECLARE DYNAMIC LIBRARY "user32"\nFUNCTION Metric& (BYVAL k&)\nEND DECLARE\n«n» = Metric(0)\n$END IF\nEND SUB`,
  "a handler that $IF leaves out": `$IF WIN THEN\nON TIMER(1) «Tick»\n$END IF\nSUB «‸Tick»: END SUB`,
  "through $INCLUDE, from a .bm": {
    "game.bas": `'$INCLUDE:'lib\\ALL.bi'\n«n» = 1\n'$INCLUDE:'lib/code.bm'`,
    "lib/all.bi": `'$INCLUDE:'vars.bi'`,
    "lib/vars.bi": `DIM SHARED «n»`,
    "lib/code.bm": `SUB a\n«‸n» = 2\nEND SUB`,
    "other.bas": `n = 3`,
  },
  "in a file that only Windows includes": {
    "a.bas": `DIM SHARED «‸n»\n$IF WIN THEN\n$LET n = 1\n'$INCLUDE:'win.bm'\n$END IF`,
    "win.bm": `SUB a: «n» = 1: END SUB`,
  },
  "through Append, from the module": {
    "a.bas": `Append L: tools\n«Beep2»`,
    "Library/tools.txt": `SUB «‸Beep2»\nEND SUB`,
  },
  "in each program that shares the file": {
    "a.bas": `'$INCLUDE:'lib.bi'\nPRINT «‸N»`,
    "b.bas": `'$INCLUDE:'lib.bi'\nPRINT «N»`,
    "c.bas": `CONST N = 2`,
    "lib.bi": `CONST «N» = 1`,
  },
  "in a library that no program includes": { "lib.bi": `DIM SHARED «n»`, "lib.bm": `SUB a: «‸n» = 1: END SUB` },
  "in a file that is included twice": {
    "a.bas": `SUB a\n«‸n» = 1\n'$INCLUDE:'x.bi'\nEND SUB\nSUB b\n'$INCLUDE:'x.bi'\nPRINT «n»\nEND SUB`,
    "x.bi": `«n» = 2`,
  },
};

for (const [name, project] of Object.entries(CASES)) {
  test(`references: ${name}`, () => {
    const { service, path, position, expected } = edit(project);
    assertPlaces(service.references(path, position), expected);
  });
}

test("a file that is not open has a column for each character, in either encoding", () => {
  // The bytes of ─┐ in code page 437 are also one character of UTF-8.
  const { service, path, position } = edit({
    "a.bas": `‸n = 1\n'$INCLUDE:'dos.bi'\n'$INCLUDE:'utf8.bi'\n'$INCLUDE:'utf16.bi'`,
    "dos.bi": Buffer.from(`PRINT "\xc4\xbf"; n\r\n' \xdb\r\n`, "latin1"),
    "utf8.bi": Buffer.from(`\ufeffPRINT "─┐"; n`),
    "utf16.bi": Buffer.from(`\ufeffPRINT "─┐"; n`, "utf16le"),
  });
  assert.equal(
    service.references(path, position).map(({ range }) => range.start.character),
    [0, 12, 12, 12],
  );
});

test("a definition is the declaration, the first use, or the file that a line brings in", () => {
  const projects = [
    `PRINT ‸f\nFUNCTION «f»: f = 1: END FUNCTION`,
    `«n» = 1: PRINT n‸`,
    `REDIM «a»%(1): REDIM a%‸(2)`,
    `GOTO ‸done\n«done»:`,
    { "a.bas": `'$INCLUDE:'‸SUB/b.bi'`, "sub/b.bi": `«»PRINT` },
    { "a.bas": `Append L: ‸tools`, "Library/tools.txt": `«»PRINT` },
  ];
  for (const project of projects) {
    const { service, path, position, expected } = edit(project);
    assertPlaces([service.definition(path, position)], expected);
  }
  const { service, path, position } = edit("‸PRINT 1");
  assert.is(service.definition(path, position), undefined);
});

test("declarations can be left out, and highlights keep to the file", () => {
  const { service, path, position, expected } = edit({ "a.bas": `'$INCLUDE:'b.bi'\nPRINT «‸n»`, "b.bi": "DIM n" });
  assertPlaces(service.references(path, position, false), expected);
  assert.equal(service.highlights(path, position), [expected[0].range]);
});

test.run();
