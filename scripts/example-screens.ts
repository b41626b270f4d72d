// Runs an example of the playground with no window, on a virtual clock, for its thumbnail and its test.
import { readFileSync } from "node:fs";
import { type Example, sourcesOf } from "../playground/examples/catalogue.ts";
import { compile } from "../src/compile.ts";
import { execute } from "../src/host/execute.ts";
import { type HeadlessOptions, HeadlessWindow } from "../src/host/headless.ts";
import { MemoryFileSystem } from "../src/host/memory-files.ts";
import type { Streams } from "../src/host/wasi/platform.ts";
import type { Frame } from "../src/host/window.ts";
import { filesInMemory } from "../src/source/files.ts";
import { formatDiagnostic } from "../src/source/format-diagnostic.ts";

/** Throws if the example has any error or warning, as it is built or as it runs. */
export async function lastScreenOf(example: Example, options: HeadlessOptions): Promise<Frame> {
  const sources = Object.entries(sourcesOf(example));
  const files = filesInMemory(Object.fromEntries(sources.map(([path, source]) => [path, readFileSync(source)])));
  const { module, diagnostics } = await compile(sources[0][0], { files, forPage: true, optimize: false });
  let complaints = diagnostics.map(formatDiagnostic).join("");
  const streams: Streams = {
    isTerminal: () => false,
    write: (descriptor, bytes) => void (complaints += descriptor === 2 ? Buffer.from(bytes) : ""),
    read: () => 0,
    waitForInput: () => false,
  };
  const window = new HeadlessWindow(options);
  const disk = { files: new MemoryFileSystem([], () => {}), grants: [{ name: "/", realPath: "/" }] };
  if (module)
    execute(module, { args: [example.id], environment: [], ...disk, streams, devices: {}, window, clock: window });
  if (complaints) throw new Error(complaints);
  return window.capture!();
}
