import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { EXAMPLES, sourcesOf } from "../../playground/examples/catalogue.ts";
import { compile } from "../../src/compile.ts";
import { execute } from "../../src/host/execute.ts";
import { HeadlessWindow } from "../../src/host/headless.ts";
import { MemoryFileSystem } from "../../src/host/memory-files.ts";
import { filesInMemory } from "../../src/source/files.ts";
import { formatDiagnostic } from "../../src/source/format-diagnostic.ts";

const FRAMES = 20;

/** With no window, and on a virtual clock. Returns what it wrote to stderr, and how many colours it left on the screen. */
function runBriefly(module) {
  let stderr = "";
  const write = (descriptor, bytes) => void (stderr += descriptor === 2 ? Buffer.from(bytes) : "");
  const streams = { isTerminal: () => false, write, read: () => 0, waitForInput: () => false };
  const window = new HeadlessWindow({ script: [], frames: FRAMES });
  const files = new MemoryFileSystem([], () => {});
  const grants = [{ name: "/", realPath: "/" }];
  execute(module, { args: ["example"], environment: [], grants, files, streams, devices: {}, window, clock: window });
  const { pixels } = window.capture();
  return { stderr, colours: new Set(new Uint32Array(pixels.slice().buffer)).size };
}

for (const example of EXAMPLES) {
  test(`the example ${example.id} builds with no warning, and draws`, async () => {
    const sources = Object.entries(sourcesOf(example));
    const files = filesInMemory(Object.fromEntries(sources.map(([path, source]) => [path, readFileSync(source)])));
    const { module, diagnostics } = await compile(sources[0][0], { files, forPage: true, optimize: false });
    assert.is(diagnostics.map(formatDiagnostic).join(""), "");
    const { stderr, colours } = runBriefly(module);
    assert.is(stderr, "");
    assert.ok(colours > 1, "the screen is blank");
  });
}

test.run();
