// What a debug build adds to a program, and that no other build has any of it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEBUG_SECTION } from "../../../src/debug/table.ts";
import { partsFor } from "../../../src/page/parts.ts";
import { buildSource, runInProcess } from "../../support/programs.ts";
import { lines } from "../../support/projects.ts";

const SOURCE = lines(
  "ON ERROR GOTO oops",
  "FOR i = 1 TO 2: GOSUB show: NEXT",
  "SYSTEM",
  "show: PRINT Inverse(i - 1);: RETURN",
  'oops: PRINT "oops";: RESUME NEXT',
  "FUNCTION Inverse (n): Inverse = 4 \\ n: END FUNCTION",
);

/** With `profile` the module keeps the names of its functions, so the runtime's can be seen. */
async function tracesOfDebugger(options) {
  const module = await buildSource(SOURCE, { profile: true, optimize: false, ...options });
  const compiled = new WebAssembly.Module(module);
  return {
    code: Buffer.from(module).includes("wasm-runtime/debug/"),
    table: WebAssembly.Module.customSections(compiled, DEBUG_SECTION).length > 0,
    exports: WebAssembly.Module.exports(compiled).length > ["memory", "_start", "allocate", "flush", "overflow"].length,
    part: "debugger" in (await partsFor(module)),
    hooks: /debug/.test(await buildSource(SOURCE, { ...options, emit: "ir" })),
  };
}

test("an ordinary build has none of the debugger's code, table, exports or script", async () => {
  const all = (value) => ({ code: value, table: value, exports: value, part: value, hooks: value });
  assert.equal(await tracesOfDebugger({ debugger: true }), all(true));
  assert.equal(await tracesOfDebugger({}), all(false));
});

test("with no debugger to talk to, a debug build runs as any other", async () => {
  assert.is(runInProcess(await buildSource(SOURCE, { debugger: true })).stdout, "oops 0  4 ");
});

test.run();
