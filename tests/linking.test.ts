import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource } from "./support/programs.ts";

const holds = (module, text) => Buffer.from(module).includes(text);

test("a program carries only the runtime's code and data that it reaches", async () => {
  const small = await buildSource('PRINT "hi"');
  assert.ok(small.length <= 10_000, `${small.length} bytes`);
  assert.not.ok(holds(small, "SCRN:"));
  assert.ok(holds(await buildSource("OPEN COMMAND$ FOR INPUT AS #1"), "SCRN:"));
});

test.run();
