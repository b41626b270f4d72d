// When SUB _GL is called.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource, hasWasmtime, qbwasm, wasmtime } from "../support/programs.ts";
import { inProject } from "../support/projects.ts";
import { runWithOpenGl } from "./harness.ts";

const counting = (main, inFrame = "") => `$CONSOLE
_DEST _CONSOLE: DIM SHARED frames, ticks
${main}
SYSTEM
SUB _GL
    frames = frames + 1: ${inFrame}
END SUB
SUB Tick
    ticks = ticks + 1
END SUB`;

/** Counts from the first frame. The clock is virtual, but reading it moves it on a little, so a count may be one out. */
async function assertFrames(main, expected) {
  const source = counting(`DO: _LIMIT 100: LOOP UNTIL frames: frames = 0\n${main}: PRINT frames`);
  const frames = Number((await runWithOpenGl(source)).stdout);
  assert.ok(Math.abs(frames - expected) <= 1, `${frames} frames`);
}

test("the program has a moment to set up before the first call", async () =>
  assert.is(
    (await runWithOpenGl(counting("_DELAY .2: PRINT frames;: _DELAY .1: PRINT frames > 0"))).stdout,
    " 0 -1 \n",
  ));

test("it runs 60 times a second, and does not end a SLEEP", () => assertFrames("SLEEP 1", 60));
test("_FPS sets its rate", () => assertFrames("_FPS 10: _DELAY 2", 20));
test("it runs in a loop that never waits", () => assertFrames("DO: LOOP UNTIL frames = 3", 3));

test("it runs only while its layer is in the order", () =>
  assertFrames("_DISPLAYORDER _SOFTWARE: _DELAY 1: _GLRENDER _ONLY: _DELAY .5", 30));

test("no timer interrupts it, and the program goes on however slow it is", async () => {
  const main = "ON TIMER(.01) Tick: TIMER ON: DO: _LIMIT 100: LOOP UNTIL frames >= 2: PRINT ticks > 0";
  const { stdout } = await runWithOpenGl(counting(main, "before = ticks: _DELAY .5: PRINT ticks - before;"));
  assert.match(stdout, /^( 0 )+-1 \n$/);
});

test("under Node and wasmtime it is not called, and stderr says so once", async () => {
  const module = await buildSource(counting("_DELAY .2: _DELAY .2: PRINT frames", "_glClear 0"), { optimize: false });
  const hosts = [(cwd) => qbwasm(["run", "--no-browser", "a.wasm"], { cwd })];
  if (hasWasmtime) hosts.push((cwd) => wasmtime("a.wasm", [], { cwd }));
  for (const run of hosts)
    assert.equal(await inProject({ "a.wasm": module }, run), {
      status: 0,
      stdout: " 0 \n",
      stderr: "note: SUB _GL is not called, since OpenGL needs a browser\n",
    });
});

test.run();
