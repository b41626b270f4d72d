import binaryen from "binaryen";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../src/compile.ts";
import { memoryFiles, qbwasm } from "../support/programs.ts";
import { assertPrints, buildProject, complaintsAbout, inProject, lines, outputOf } from "../support/projects.ts";

function assemble(fields) {
  const module = binaryen.parseText(`(module ${fields})`);
  module.setFeatures(binaryen.Features.MVP | binaryen.Features.BulkMemory | binaryen.Features.BulkMemoryOpt);
  return Buffer.from(module.emitBinary()).toString("latin1");
}

const declare = (name, ...headers) => lines(`DECLARE LIBRARY "${name}"`, ...headers, "END DECLARE");

/** Laid out as a C compiler would: data from 1024, a table of functions, and a constructor. */
const counter = (greeting) =>
  assemble(`
    (memory (export "memory") 2)
    (data (i32.const 1024) "${greeting} (a \\"b\\" ;; $c)\\00")
    (table 2 funcref) (elem (i32.const 1) $twice)
    (func $twice (param f64) (result f64) (f64.add (local.get 0) (local.get 0)))
    (func (export "_initialize") (i32.store (i32.const 2048) (i32.const 100)))
    (func (export "greeting") (result i32) (i32.const 1024))
    (func (export "twice") (param f64) (result f64) (call_indirect (param f64) (result f64) (local.get 0) (i32.const 1)))
    (func (export "count") (result i32)
      (i32.store offset=2048 (i32.const 0) (i32.add (i32.load (i32.const 2048)) (i32.const 1)))
      (i32.load (i32.const 2048)))
    (func (export "grow") (param i32) (result i32) (memory.grow (local.get 0)))
    (func (export "bump") (param i32) (i32.store (local.get 0) (i32.add (i32.load (local.get 0)) (i32.const 1))))
    (func (export "stamp") (param i32 i32) (memory.copy (local.get 0) (i32.const 1024) (local.get 1)))`);

test(".wasm libraries are linked in, keep their own memory, and follow the program's pointers", async () => {
  const source = lines(
    "$EMBED:'note.txt','note'",
    declare(
      "lib\\First",
      "FUNCTION greeting$ ()",
      "FUNCTION twice! (BYVAL x!)",
      "FUNCTION count& ()",
      "FUNCTION grow& (BYVAL pages&)",
      "SUB bump (n AS LONG)",
      "SUB stamp (target$, BYVAL size AS _OFFSET)",
      "FUNCTION toupper& (BYVAL code&)",
    ),
    declare("second.wasm", "FUNCTION other$ ALIAS greeting ()", "FUNCTION otherCount& ALIAS count ()"),
    "PRINT greeting$; LEFT$(other$, 3); twice(1.25); toupper(97)",
    "PRINT count; count; otherCount; grow(3); grow(1); grow(60000)",
    'DIM a&(2): n& = 7: bump n&: bump a&(1): bump 5: s$ = _EMBEDDED$("note"): stamp s$, 3',
    'PRINT n&; a&(1); s$; _EMBEDDED$("note"): SYSTEM',
  );
  const project = {
    "a.bas": source,
    "lib/first.wasm": counter("one"),
    "second.wasm": counter("two"),
    "note.txt": ".....",
  };
  for (const optimize of [false, true]) {
    const module = await buildProject(project, { optimize });
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(module));
    assert.ok(imports.every((each) => each.module === "wasi_snapshot_preview1"));
    await assertPrints(module, lines('one (a "b" ;; $c)two 2.5  65 ', " 101  102  101  2  5 -1 ", " 8  1 one......."));
  }
});

test("a .wasm library that cannot serve is an error at its declaration", async () => {
  const source = declare("x", "FUNCTION twice# (x#)");
  assert.match(complaintsAbout({ "a.bas": source, "x.wasm": "junk" }), "1:1: error: x.wasm is not a valid");
  const needy = assemble('(import "env" "log" (func))');
  assert.match(complaintsAbout({ "a.bas": source, "x.wasm": needy }), "1:1: error: x.wasm imports env.log");
  const { module, diagnostics } = await compile("a.bas", {
    files: memoryFiles({ "a.bas": source, "x.wasm": counter("") }),
  });
  assert.not(module);
  assert.equal(
    diagnostics.map(({ line, message }) => [line, message]),
    [[2, "This does not match twice in x.wasm, which takes (f64) and returns f64."]],
  );
});

const SCRIPTED = {
  "a.bas": lines(
    declare(
      "tools",
      "FUNCTION shout$ (text$, BYVAL times%)",
      "FUNCTION square&& (BYVAL n&&)",
      "FUNCTION isEven% (BYVAL n#)",
      "SUB halve (x AS DOUBLE)",
      "SUB fail ()",
    ),
    'x# = 5: halve x#: PRINT shout$("ho", 2); square(3037000499); isEven(4); x#',
    "fail",
  ),
  "tools.js": lines(
    "export const shout = (text, times) => text.toUpperCase().repeat(times);",
    "export const square = (n) => n * n;",
    "export const isEven = (n) => n % 2 === 0;",
    "export const halve = (view) => view.setFloat64(0, view.getFloat64(0, true) / 2, true);",
    'export function fail() { throw new Error("no luck"); }',
  ),
};

test("a .js library runs only with --allow-js, from source and from a built module", () =>
  inProject(SCRIPTED, async (cwd) => {
    const run = (...args) => qbwasm(args, { cwd });
    assert.match((await run("check", "a.bas")).stderr, /^a.bas:1:1: error: tools.js is JavaScript[^]*--allow-js/);
    assert.is((await run("build", "a.bas", "--allow-js")).status, 0);
    const refused = await run("run", "a.wasm");
    assert.equal([refused.status, refused.stdout], [1, ""]);
    assert.match(refused.stderr, "--allow-js");
    assert.equal(await run("run", "a.wasm", "--allow-js"), {
      status: 1,
      stdout: "HOHO 9223372030926249001 -1  2.5 \n",
      stderr: "a.wasm: error: the program crashed: fail in tools.js: no luck\n",
    });
  }));

test("a native library is a warning, and an error only when it is called", async () => {
  const source = lines(
    'DECLARE DYNAMIC LIBRARY "user32"',
    "FUNCTION GetKeyState% (BYVAL key AS LONG)",
    "FUNCTION Caption$ (name$)",
    "END DECLARE",
    'PRINT "before": ON ERROR GOTO failed',
    'a$ = Caption$("x"): ON ERROR GOTO 0',
    "PRINT GetKeyState(1)",
    "failed: PRINT ERR: RESUME NEXT",
  );
  const warning = 'a.bas:1:1: warning: Native code of the library "user32" cannot run in WebAssembly';
  const failure = 'a.bas:7: error 73: Feature unavailable: GetKeyState is native code of the library "user32"\n';
  await inProject({ "a.bas": source }, async (cwd) => {
    for (const time of ["built", "cached"]) {
      const { stdout, stderr } = await qbwasm(["run", "-O0", "a.bas"], { cwd });
      assert.is(stdout, "before\n 73 \n", time);
      assert.ok(stderr.startsWith(warning) && stderr.endsWith(failure), stderr);
    }
  });
});

test("libc is declared inside a SUB too, and its strings need no CHR$(0)", async () => {
  const source = lines(
    'word$ = "abcdef": word$ = "abc": Measure word$: SYSTEM',
    "SUB Measure (text$)",
    declare("string", "FUNCTION strlen& (s$)", "FUNCTION pow# (BYVAL x#, BYVAL y#)", "FUNCTION isnan& (BYVAL x#)"),
    'PRINT strlen(text$); strlen(LEFT$(text$, 2)); strlen(""); LEN(text$); isnan(pow(-1, .5))',
    "END SUB",
  );
  assert.is(await outputOf({ "a.bas": source }), " 3  2  0  3  1 \n");
  const wrong = complaintsAbout({ "a.bas": declare("", "FUNCTION pow# (BYVAL x#)") });
  assert.match(wrong, "a.bas:2:10: error: C's pow takes 2 arguments, but is declared with 1.");
});

test.run();
