import { test } from "uvu";
import * as assert from "uvu/assert";
import { requireValid } from "../../src/codegen/generate.ts";
import { buildSource } from "../support/programs.ts";

const holds = (module, text) => Buffer.from(module).includes(text);

test("a program carries only the runtime's code and data that it reaches", async () => {
  const small = await buildSource('PRINT "hi"');
  assert.ok(small.length <= 10_000, `${small.length} bytes`);
  assert.not.ok(holds(small, "SCRN:"));
  assert.ok(holds(await buildSource("OPEN COMMAND$ FOR INPUT AS #1"), "SCRN:"));
});

test("a SUB that is never called does not give a text program a screen", async () => {
  const subs = "SUB Unused\nDraws\nEND SUB\nSUB Draws\nSCREEN 13: PSET (1, 1)\nEND SUB";
  assert.not.ok(holds(await buildSource(`PRINT "hi"\n${subs}`), "qbwasm.graphics"));
  assert.equal(await buildSource(`PRINT "hi"\n${subs}`), await buildSource('PRINT "hi"'));
  assert.ok(holds(await buildSource(`Unused\n${subs}`), "qbwasm.graphics"));
});

test("a module that the engine refuses is an error, with the engine's reason", async () => {
  const module = await buildSource('PRINT "hi"');
  requireValid(module);
  assert.throws(() => requireValid(module.subarray(0, 500)), /this engine refuses the generated module: .*section/);
});

const chain = (length) =>
  Array.from({ length }, (_, i) => `SUB s${i}\n${i + 1 < length ? `s${i + 1}` : "PRINT 1"}\nEND SUB`).join("\n");

test("a module says whether it needs a large stack, and whether it polls or changes a terminal", async () => {
  const long = "x = RND\n".repeat(1100);
  const marks = {
    'PRINT USING "#.#"; RND': "any-thread",
    '$CONSOLE:ONLY\nINPUT "Name"; n$\nOPEN n$ FOR INPUT AS #1\nLINE INPUT #1, a$\n_DELAY .1': "any-thread",
    [`s0\n${chain(10)}`]: "any-thread",
    [`s0\n${chain(40)}`]: undefined,
    "a\nSUB a\nb\nEND SUB\nSUB b\nIF RND < .5 THEN a\nEND SUB": "any-thread",
    [`a\nSUB a\n${long}IF x < .5 THEN a\nEND SUB`]: undefined,
    "ON ERROR GOTO h\nERROR 5\nh: RESUME NEXT": "any-thread",
    [`ON ERROR GOTO h\n${long}h: RESUME NEXT`]: undefined,
    "PRINT INKEY$": "small-stack",
    "SLEEP 1": "small-stack",
    "$CONSOLE:ONLY\nCOLOR 2": "small-stack",
  };
  for (const [source, expected] of Object.entries(marks)) {
    const module = await buildSource(source);
    const found = ["any-thread", "small-stack"].find((mark) => holds(module, `qbwasm.${mark}`));
    assert.is(found, expected, source.slice(0, 60));
  }
});

test.run();
