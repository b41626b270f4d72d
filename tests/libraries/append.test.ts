import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { qbwasm } from "../support/programs.ts";
import { complaintsAbout, inProject, lines, outputOf } from "../support/projects.ts";

const sub = (name, word = name) => lines(`SUB ${name}`, `PRINT "${word} ";`, "END SUB");
const library = "/global";

test("each letter reads its own folder, in any letter case, with or without .txt", async () => {
  const project = {
    "app/main.bas": lines(
      "Append L: local",
      "CALL Local: Either: InDos: InWin: Far: SYSTEM",
      "append e:EITHER.TXT ' a comment",
      "Append D: indos",
      "  APPEND W : inwin.txt",
      "Append A: \\other stuff\\far.txt",
    ),
    "app/library/LOCAL.TXT": sub("Local"),
    "/global/either.txt": sub("Either"),
    "/global/Dos/indos.txt": sub("InDos"),
    "/global/WIN/InWin.txt": sub("InWin"),
    "/other stuff/far.txt": sub("Far"),
  };
  assert.is(complaintsAbout(project, { library }), "");
  assert.is(await outputOf(project, { library }), "Local Either InDos InWin Far ");
});

test("G: follows the Dos or Win line at the top, and is an error without one", async () => {
  const project = (top) => ({
    "main.bas": lines("' Which one?", top, "Which", "SYSTEM", "Append G: which"),
    "/global/Dos/which.txt": sub("Which", "dos"),
    "/global/Win/which.txt": sub("Which", "win"),
  });
  assert.is(await outputOf(project("Dos"), { library }), "dos ");
  assert.is(await outputOf(project("WIN ' this"), { library }), "win ");
  for (const top of ["", "PRINT\nWin"])
    assert.match(
      complaintsAbout(project(top), { library }),
      /^main.bas:\d:11: error: Append G: needs a Dos or Win line/,
    );
});

test("the text goes at the end, appends cascade, and each module comes once", async () => {
  const project = {
    "main.bas": lines("SUB Host", "Append L: one", "END SUB", "Append L: two", 'PRINT "main ";', "Append L: ONE.txt"),
    "Library/one.txt": lines("Append L: three", 'PRINT "one ";'),
    "Library/two.txt": lines('PRINT "two ";', "Append L: one"),
    "Library/three.txt": lines('PRINT "three": SYSTEM', "Append L: two"),
  };
  assert.is(await outputOf(project), "main one two three\n");
});

test("256 modules work, and the 257th is an error", async () => {
  function chain(length) {
    const module = (number) =>
      lines("total = total + 1", number < length ? `Append L: m${number + 1}` : "SYSTEM total");
    const modules = Array.from({ length }, (_, index) => [`Library/m${index + 1}.txt`, module(index + 1)]);
    return { "main.bas": "Append L: m1", ...Object.fromEntries(modules) };
  }
  assert.is(await outputOf({ ...chain(256), "Library/m256.txt": "PRINT total + 1: SYSTEM" }), " 256 \n");
  assert.match(complaintsAbout(chain(257)), /^Library\/m256.txt:2:11: error: .* no more than 256 modules, and m257 /);
});

test("an odd name gets a warning, and a missing module an error", () => {
  assert.is(
    complaintsAbout({ "main.bas": "Append L: long_name", "Library/long_name.txt": "" }),
    "main.bas:1:11: warning: The name of a module should be 1 to 8 letters and digits, and long_name is not.\n",
  );
  assert.is(
    complaintsAbout({ "main.bas": lines("Gone", "Append W: gone") }, { library }),
    lines(
      "main.bas:2:11: error: The module gone was not found.",
      "  hint: Looked for /global/Win/gone.txt, /global/Win/gone.",
    ),
  );
});

test("a SUB defined twice is an error that names both places", () => {
  assert.is(
    complaintsAbout({ "main.bas": `Append L: twin\n${sub("Twin")}`, "Library/twin.txt": sub("Twin") }),
    lines(
      "Library/twin.txt:1:5: error: There are two SUBs named Twin.",
      "main.bas:2:5: note: the first is here",
      "main.bas:1:1: note: appended from here",
    ),
  );
});

test("FOR APPEND, and variables and SUBs with those names, keep their meaning", async () => {
  const source = lines(
    "Win",
    "dos = 1: win = 2",
    'OPEN "f" FOR APPEND AS #1: PRINT #1, dos; win;: CLOSE',
    "a = 3",
    "Append a: Append dos",
    'PRINT _READFILE$("f"): SYSTEM',
    lines("SUB Append (x)", "PRINT x;", "END SUB"),
    sub("Win"),
  );
  assert.is(await outputOf({ "main.bas": source }), "Win  3  1  1  2 \n");
});

test("--library and QBWASM_LIBRARY name the global library, and no source file changes", () => {
  const source = lines("Which", "SYSTEM", "Append E: which");
  const project = { "a.bas": source, "one/which.txt": sub("Which", "one"), "two/which.txt": "GOTO 1" };
  return inProject(project, async (cwd) => {
    const env = { QBWASM_LIBRARY: "two" };
    assert.is((await qbwasm(["run", "-O0", "a.bas", "--library", "one"], { cwd, env })).stdout, "one ");
    assert.match((await qbwasm(["check", "a.bas"], { cwd, env })).stderr, "two/which.txt:1:6: error");
    assert.is(readFileSync(join(cwd, "a.bas"), "latin1"), source);
  });
});

test.run();
