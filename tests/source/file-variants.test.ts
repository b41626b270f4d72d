// Source and data files as editors and older systems save them must give the clean file's result.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build, buildSource, hasWasmtime, memoryFiles, qbwasm, wasmtime } from "../support/programs.ts";
import { complaintsAbout, inProject, lines } from "../support/projects.ts";

const utf16 = (text) => Buffer.from(text, "utf16le");
const windows = (text) => text.replaceAll("\n", "\r\n");

const WAYS = {
  clean: (text) => text,
  CRLF: windows,
  CR: (text) => text.replaceAll("\n", "\r"),
  "UTF-8 mark": (text) => `\ufeff${windows(text)}`,
  "UTF-16": (text) => utf16(`\ufeff${windows(text)}`),
  "UTF-16, high byte first": (text) => utf16(`\ufeff${text}`).swap16(),
  "Ctrl-Z": (text) => `${windows(text)}\x1a`,
  "Ctrl-Z on the last line": (text) => `${text.trimEnd()}\x1a`,
  "no final newline": (text) => text.trimEnd(),
};
const SOURCE_WAYS = {
  ...WAYS,
  "UTF-16 with no mark": utf16,
  "a sector's leftovers": (text) => `${windows(text)}\x1aold ( text\r\n\0\0\0x`,
  "joined files": (text) => text.replace(/^/gm, "\ufeff"),
  tabs: (text) => text.replace(/ (?!file)/g, "\t"),
};
const saved = (save, text) => Buffer.from(save(text));

test("source and included files", async () => {
  const main = lines("'$INCLUDE: 'my file.bi'", 'PRINT "é€😀"; _', " limit", "DATA a, b");
  const irOf = (save) => {
    const files = memoryFiles({ "MY GAME.BAS": saved(save, main), "MY FILE.BI": saved(save, "CONST limit = 7\n") });
    return build("MY GAME.BAS", { files, emit: "ir" });
  };
  const expected = await irOf(WAYS.clean);
  for (const [way, save] of Object.entries(SOURCE_WAYS)) assert.fixture(await irOf(save), expected, way);
});

test("code page 437 in a string is kept, and so is a Ctrl-Z", async () => {
  const files = { "MY GAME.BAS": `PRINT "\xc9\xcd\x1a\xff" '\xb0\r\n` };
  const { stdout } = await inProject(files, (cwd) => qbwasm(["run", "-O0", "MY GAME.BAS"], { cwd }));
  assert.is(stdout, "\xc9\xcd\x1a\xff\n");
});

test("a file that is not text says so", () => {
  const advice = /^(a\.bas|b\.bi):1:1: error: This file is in a binary format.*\n(.*note.*\n)?.*Save As, "Text"/;
  for (const start of ["\xfc\x00\x01\x00\x0c", "\xfd\x00\x01", "\xff\x7a\x12\x0a\x00"]) {
    assert.match(complaintsAbout({ "a.bas": start }), advice);
    assert.match(complaintsAbout({ "a.bas": "'$INCLUDE: 'b.bi'", "b.bi": start }), advice);
  }
  assert.match(complaintsAbout({ "a.bas": "PK\x03\x04\x14\0\0\0\x08" }), /^a\.bas:1:1: error: This file is binary/);
});

const READER = `
  FOR index = 0 TO VAL(COMMAND$) - 1
    OPEN _TOSTR$(index) FOR INPUT AS 1
    INPUT #1, first, second, name$: PRINT first; second; name$;
    SEEK 1, 1
    DO UNTIL EOF(1): LINE INPUT #1, row$: PRINT "<"; row$; ">";: LOOP
    CLOSE: OPEN _TOSTR$(index) FOR BINARY AS 1
    DO UNTIL EOF(1): LINE INPUT #1, row$: PRINT LEN(row$);: LOOP
    CLOSE: OPEN "empty" + _TOSTR$(index) FOR INPUT AS 1: PRINT EOF(1): CLOSE
  NEXT
  OPEN "3" FOR INPUT AS 1: PRINT ASC(INPUT$(1, 1))`;

test("INPUT # and LINE INPUT #, while INPUT$ still gives the bytes", async () => {
  const rows = ["12\t34", '"é€😀", x', "", "last"];
  const ways = Object.values(WAYS);
  const files = Object.fromEntries([
    ...ways.map((save, index) => [index, saved(save, lines(...rows))]),
    ...ways.map((save, index) => [`empty${index}`, saved(save, "")]),
    ["p.wasm", await buildSource(READER, { optimize: false })],
  ]);
  const row = ` 12  34 é€😀<${rows.join("><")}> 5  14  0  4 -1 \n`;
  const hosts = [(cwd) => qbwasm(["run", "p.wasm", "--", `${ways.length}`], { cwd })];
  if (hasWasmtime) hosts.push((cwd) => wasmtime("p.wasm", [`${ways.length}`], { cwd }));
  for (const host of hosts) {
    const { stdout, stderr } = await inProject(files, host);
    assert.fixture(Buffer.from(stdout, "latin1") + stderr, `${row.repeat(ways.length)} 239 \n`);
  }
});

test.run();
