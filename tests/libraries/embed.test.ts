import { createHash } from "node:crypto";
import binaryen from "binaryen";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../src/compile.ts";
import { memoryFiles, qbwasm } from "../support/programs.ts";
import { assertPrints, buildProject, complaintsAbout, inProject, lines, outputOf } from "../support/projects.ts";

const noise = (size) => createHash("shake128", { outputLength: size }).update("noise").digest("latin1");
const FILES = { "text.txt": "tick tock ".repeat(1000), "noise.bin": noise(3000), "empty.bin": "" };

async function shipping(source, options, files = FILES) {
  const all = memoryFiles({ "main.bas": source, ...files });
  const { module, sizes } = await compile("main.bas", { files: all, optimize: false, ...options });
  return { module, outcomes: sizes.map(({ label, outcome }) => `${/'(.*)'/.exec(label)[1]} ${outcome}`) };
}

test("the third part, or else the option, chooses how a file is stored", async () => {
  const files = {
    ...FILES,
    a: "a".repeat(500),
    b: "b".repeat(500),
    c: noise(900),
    slight: noise(850) + "x".repeat(150),
  };
  const source = lines(
    "$EMBED:'text.txt','text'",
    "$EMBED:'slight','slight'",
    "$EMBED:'a','a','stored'",
    "$EMBED: 'b' , 'b' , 'AUTO' ' a comment",
    "$EMBED:'c','c','deflate'",
    "PRINT _EMBEDDED$(COMMAND$)",
  );
  const own = ["a stored", "b deflated", "c deflated"];
  assert.equal((await shipping(source, {}, files)).outcomes, ["text deflated", "slight stored", ...own]);
  assert.equal((await shipping(source, { embed: "stored" }, files)).outcomes, ["text stored", "slight stored", ...own]);
  const { outcomes } = await shipping(source, { embed: "deflate" }, files);
  assert.equal(outcomes, ["text deflated", "slight deflated", ...own]);
});

test("each content is one data segment, however many handles it has", async () => {
  const source = lines(
    "$EMBED:'noise.bin','one'",
    "$EMBED:'noise.bin','two'",
    "$EMBED:'copy.bin','three'",
    'PRINT _EMBEDDED$("one") = _EMBEDDED$("two"); _EMBEDDED$("two") = _EMBEDDED$("three"): SYSTEM',
  );
  const { module, outcomes } = await shipping(source, {}, { ...FILES, "copy.bin": FILES["noise.bin"] });
  assert.equal(outcomes, ["one stored", "two shared", "three shared"]);
  const read = binaryen.readBinary(module);
  const segments = Array.from({ length: read.getNumDataSegments() }, (_, index) =>
    Buffer.from(read.getDataSegmentInfo(read.getDataSegmentByIndex(index)).data).toString("latin1"),
  );
  assert.equal(
    segments.filter((data) => data.includes(noise(100))),
    [FILES["noise.bin"]],
  );
  await assertPrints(module, "-1 -1 \n");
});

test("a file that is never asked for is dropped", async () => {
  const source = lines(
    "$EMBED:'text.txt','tile1'",
    "$EMBED:'empty.bin','named'",
    "$EMBED:'noise.bin','unused'",
    'CONST HANDLE = "named"',
    'PRINT _EMBEDDED$(HANDLE); _EMBEDDED$("tile" + COMMAND$)',
    lines("SUB NeverCalled", 'PRINT _EMBEDDED$("unused")', "END SUB"),
  );
  const { module, outcomes } = await shipping(source);
  assert.equal(outcomes, ["tile1 deflated", "named stored", "unused dropped"]);
  assert.not(Buffer.from(module).includes(noise(100), 0, "latin1"));
});

test("a handle is any string expression, and an unknown one is error 5", async () => {
  const numbers = Array.from({ length: 100 }, (_, number) => number);
  const source = lines(
    ...numbers.map((number) => `$EMBED:'${number}.txt','file ${number}'`),
    "ON ERROR GOTO failed",
    'FOR i = 0 TO 100: h$ = "file" + STR$(i): total = total + VAL(_EMBEDDED$(h$)): NEXT',
    'PRINT total: ON ERROR GOTO 0: PRINT _EMBEDDED$(UCASE$("file 1"))',
    'failed: PRINT "error"; ERR; i: RESUME NEXT',
  );
  const files = Object.fromEntries(numbers.map((number) => [`${number}.txt`, String(number)]));
  await assertPrints(
    await buildProject({ "main.bas": source, ...files }),
    lines("error 5  100 ", " 4950 ", "main.bas:103: error 5: Illegal function call: no $EMBED has the handle FILE 1"),
  );
});

test("no change to a string reaches the embedded data", async () => {
  const changes = [
    'MID$(a$, 1) = "X"',
    "ASC(a$, 1) = 88",
    'LSET a$ = "X"',
    'RSET a$ = "X"',
    'a$ = LEFT$(a$, 1): a$ = a$ + "X"',
    'a$ = "X"',
    "GET #1, 1, a$",
    "m = _MEM(_OFFSET(a$), 1): _MEMPUT m, m.OFFSET, 88 AS _BYTE",
    "_MEMGET blank, blank.OFFSET, a$",
    'SWAP a$, b$: MID$(b$, 1) = "X"',
    'Scribble a$: Scribble _EMBEDDED$("n")',
    'r.s = a$: copy = r: MID$(copy.s, 1) = "X": MID$(r.s, 1) = "X"',
    'REDIM l$(1): l$(1) = a$: REDIM _PRESERVE l$(5): MID$(l$(1), 1) = "X": l$(2) = a$: ERASE l$',
  ];
  const source = lines(
    "$EMBED:'noise.bin','n','stored'",
    lines("TYPE Holder", "s AS STRING", "END TYPE"),
    "DIM m AS _MEM, blank AS _MEM, r AS Holder, copy AS Holder: blank = _MEMNEW(3000)",
    '_WRITEFILE "f", SPACE$(3000): OPEN "f" FOR BINARY AS #1: sum~& = _CRC32(_EMBEDDED$("n"))',
    ...changes.map((change) => `a$ = _EMBEDDED$("n"): ${change}: PRINT _CRC32(_EMBEDDED$("n")) = sum~&;`),
    "SYSTEM",
    lines("SUB Scribble (s$)", 'MID$(s$, 1) = "X"', "END SUB"),
  );
  await assertPrints(await buildProject({ "main.bas": source, ...FILES }), "-1 ".repeat(changes.length));
});

test("a stored file is not copied, and a deflated one does not leak", async () => {
  // Copies of 2 MB, kept or leaked, would outgrow the 4 GB that a module can have.
  const source = lines(
    "$EMBED:'stored.bin','s','stored'",
    "$EMBED:'deflated.bin','d','deflate'",
    "DIM kept$(3000), probe AS _MEM",
    'FOR i = 0 TO 3000: kept$(i) = Fetch$("s"): NEXT: PRINT LEN(kept$(3000))',
    'FOR i = 1 TO 100: a$ = _EMBEDDED$("d"): b$ = _EMBEDDED$("s"): MID$(b$, 1) = "X": NEXT',
    "probe = _MEMNEW(2 ^ 23): PRINT LEN(a$); probe.OFFSET < 2 ^ 26: SYSTEM",
    lines("FUNCTION Fetch$ (handle$)", "Fetch$ = _EMBEDDED$(handle$)", "END FUNCTION"),
  );
  const files = { "stored.bin": "s".repeat(2e6), "deflated.bin": "d".repeat(2e6) };
  await assertPrints(await buildProject({ "main.bas": source, ...files }), lines(" 2000000 ", " 2000000 -1 "));
});

test("_MEMEMBEDDED is a view of the data", async () => {
  const source = lines(
    "$EMBED:'text.txt','text'",
    "$EMBED:'noise.bin','noise'",
    "$EMBED:'empty.bin','empty'",
    "DIM m AS _MEM, again AS _MEM",
    'm = _MEMEMBEDDED("text"): PRINT m.SIZE; _MEMGET(m, m.OFFSET + 9995, STRING * 4): _MEMFREE m',
    'm = _MEMEMBEDDED("noise"): again = _MEMEMBEDDED("noise"): a$ = SPACE$(m.SIZE): _MEMGET m, m.OFFSET, a$',
    'PRINT m.OFFSET = again.OFFSET; a$ = _EMBEDDED$("noise"); RIGHT$(_EMBEDDED$("text"), 5)',
    'm = _MEMEMBEDDED("empty"): PRINT m.SIZE: SYSTEM',
  );
  assert.is(await outputOf({ "main.bas": source, ...FILES }), lines(" 10000 tock", "-1 -1 tock ", " 0 "));
});

test("mistakes in $EMBED are reported at their line", () => {
  const about = (...source) => complaintsAbout({ "main.bas": lines(...source), ...FILES });
  assert.match(about("$EMBED:'gone','h'", "GOTO 5"), /^main.bas:1:1: error: The file gone was not[^]*2:6: error/);
  assert.match(about("$EMBED:'text.txt'"), "main.bas:1:1: error: This $EMBED is not written correctly.");
  assert.match(about("$EMBED:'text.txt','h','zip'"), "error: 'zip' is not a way to store a file.");
  assert.match(about("$EMBED:'text.txt','h'", "$EMBED:'noise.bin','h'"), /2:1: error: .* in use.\nmain.bas:1:1: note/);
  assert.match(about("$EMBED:'TEXT.TXT','logo'", 'a$ = _EMBEDDED$("Logo")'), /^main.bas:2:17: warning: .* error 5/);
});

test("build reports each file's size before and after", () => {
  const source = lines("$EMBED:'text.txt','t'", "$EMBED:'noise.bin','n','auto'", 'PRINT _EMBEDDED$("t")');
  return inProject({ "a.bas": source, ...FILES }, async (cwd) => {
    assert.match((await qbwasm(["build", "-O0", "a.bas"], { cwd })).stderr, /^text.txt as 't': 10000 -> \d\d bytes/);
    assert.is(
      (await qbwasm(["build", "-O0", "a.bas", "--embed", "stored"], { cwd })).stderr,
      lines(
        "text.txt as 't': 10000 -> 10000 bytes (stored)",
        "noise.bin as 'n': 3000 -> 0 bytes (dropped: the program never asks for it)",
      ),
    );
  });
});

test.run();
