// With no terminal, a program that looks for keys runs on Node's main thread, which cannot wait for an event.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource } from "../support/programs.ts";
import { makeFolder } from "./machine.ts";

const SOURCE = `PRINT "["; INKEY$; "]"
DO: k$ = INKEY$: LOOP WHILE k$ = ""
LINE INPUT rest$
PRINT k$; "-"; rest$
SLEEP 1
SYSTEM`;

test("a look at an empty pipe does not block, a later key arrives, and what came with it is kept", async () => {
  const file = `${makeFolder()}/keys.wasm`;
  writeFileSync(file, await buildSource(SOURCE));
  const child = spawn(process.execPath, ["dist/start.cjs", "run", file, "--no-browser"]);
  let stdout = "";
  child.stdout.on("data", (chunk) => (stdout += chunk));
  child.stdout.once("data", () => child.stdin.write("abc\n"));
  assert.equal(await once(child, "close"), [0, null]);
  assert.match(stdout, /^\[\]\n(bc\n)?a-bc\n$/);
});

test.run();
