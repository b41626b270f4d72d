import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../src/compile.ts";
import { filesInMemory } from "../../src/source/files.ts";
import { applyEdits, edit } from "../support/editor.ts";

function renamed(project, name) {
  const { service, files, path, position } = edit(project);
  const edits = service.rename(path, position, name);
  if (edits.refusal) return edits.refusal;
  return Object.entries(files)
    .map(([file, text]) =>
      applyEdits(
        text,
        edits.filter((each) => each.path === file),
      ),
    )
    .join(" | ");
}

test("suffixes stay where they were", () => {
  assert.is(renamed(`DIM n AS LONG: ‸n& = N + n%`, "count"), `DIM count AS LONG: count& = count + n%`);
  assert.is(renamed(`‸a$ = "a": a = 1`, "title$"), `title$ = "a": a = 1`);
});

test("every program that shares the file is renamed, and checked", () => {
  const project = { "a.bas": `'$INCLUDE:'l.bi'\n‸n = 1`, "b.bas": `'$INCLUDE:'l.bi'\nm = n`, "l.bi": "DIM n" };
  assert.is(renamed(project, "k"), `'$INCLUDE:'l.bi'\nk = 1 | '$INCLUDE:'l.bi'\nm = k | DIM k`);
  assert.match(renamed(project, "m"), "near line 2 of b.bas");
});

test("a name may be one that means something only elsewhere", () => {
  assert.is(renamed(`TYPE t\n‸a AS LONG\nEND TYPE`, "name"), `TYPE t\nname AS LONG\nEND TYPE`);
  assert.is(renamed(`b = 1: b$ = ""\nSUB s (‸a): END SUB`, "b"), `b = 1: b$ = ""\nSUB s (b): END SUB`);
});

test("a name that would change the program is refused", () => {
  const cases = [
    ["‸a = 1: b = 2", "b", "would be taken for something else"],
    ["DIM SHARED g\nSUB s (‸a): PRINT a; g: END SUB", "g", "would be taken for something else"],
    ["‸a = 1\n$IF WIN THEN\nb = 2\n$END IF", "b", "would be taken for something else"],
    ["DEFINT I: ‸i = 1.5", "x", "it would be SINGLE and not INTEGER"],
    ["SUB ‸a: END SUB\nSUB b: END SUB", "B", "There are two SUBs named b"],
    ["TYPE t\n‸a AS LONG\nEND TYPE", "b.c", "cannot hold a dot"],
    ["‸a = 1\nSUB Fly: END SUB", "fly", "already the name of a SUB"],
    ["a = 1\nSUB ‸Fly: END SUB", "a", "already the name of a variable"],
    ["‸a = 1", "print", "PRINT is a keyword"],
    ['‸a$ = ""', "left", "LEFT$ is a keyword"],
    ["‸a = 1", "b%", "cannot change a type"],
    ...["", "two words", "1st", "_a", "a_", "a'", "é"].map((name) => ["‸a = 1", name, "is not a name"]),
    ["‸PRINT 1", "b", "Only a name"],
    ["10 GOTO ‸10", "b", "line number"],
    ["$COLOR:32\nPRINT ‸Red", "b", "QB64's own"],
    ["DECLARE LIBRARY\nFUNCTION ‸toupper& (BYVAL c&)\nEND DECLARE", "b", 'ALIAS "toupper"'],
    ["‸a = 1\n'$INCLUDE:'gone.bi'", "b", "could not be read"],
  ];
  for (const [source, name, reason] of cases) assert.match(renamed(source, name), reason, source);
});

async function treeOf(text) {
  const result = await compile("main.bas", { files: filesInMemory({ "main.bas": text }), emit: "ir" });
  assert.ok(result.text, result.diagnostics[0]?.message);
  return result.text;
}

test("with every name renamed, a program compiles to the same code", async () => {
  const folder = "tests/programs/language";
  let count = 0;
  for (const name of readdirSync(folder).filter((file) =>
    /(record|type|scope|shared|gosub|const).*\.bas$/.test(file),
  )) {
    const original = readFileSync(`${folder}/${name}`, "latin1");
    if (/\$INCLUDE/i.test(original)) continue;
    const { service, path } = edit(original);
    let text = original;
    for (const index of service.colors(path).keys()) {
      const place = service.colors(path)[index];
      const old = text.split(/\r?\n/)[place.line].substr(place.character, place.length);
      const edits = !old.endsWith("Zq") && service.rename(path, place, `${old}Zq`);
      if (!edits || /QB64's own|line number|ALIAS/.test(edits.refusal)) continue;
      assert.not(edits.refusal, `${name}: ${old}: ${edits.refusal}`);
      service.setText(path, (text = applyEdits(text, edits)));
      count++;
    }
    assert.fixture(
      (await treeOf(text)).replaceAll("Zq", "").toUpperCase(),
      (await treeOf(original)).toUpperCase(),
      name,
    );
  }
  assert.ok(count > 50, `only ${count} names`);
});

test.run();
