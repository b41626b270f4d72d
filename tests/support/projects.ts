// Programs made of several files, for tests.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { diagnose } from "../../src/compile.ts";
import { formatDiagnostic } from "../../src/source/format-diagnostic.ts";
import { build, hasWasmtime, inTemporaryFolder, memoryFiles, qbwasm, wasmtime } from "./programs.ts";
import * as assert from "uvu/assert";

export const lines = (...each) => each.map((line) => `${line}\n`).join("");

export function writeFiles(folder, contents) {
  for (const [path, content] of Object.entries(contents)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, "latin1");
  }
}

export function inProject(contents, work) {
  return inTemporaryFolder((folder) => {
    writeFiles(folder, contents);
    return work(folder);
  });
}

/** Runs the module under Node and wasmtime, each in a folder that holds nothing else. */
export async function assertPrints(module, expected) {
  const hosts = [(cwd) => qbwasm(["run", "program.wasm"], { cwd })];
  if (hasWasmtime) hosts.push((cwd) => wasmtime("program.wasm", [], { cwd }));
  for (const run of hosts) {
    const { stdout, stderr } = await inProject({ "program.wasm": module }, run);
    assert.fixture(stdout + stderr, expected);
  }
}

/** The first file is the main one. */
export const buildProject = (contents, options) =>
  build(Object.keys(contents)[0], { files: memoryFiles(contents), ...options });

/** What the program prints under Node, built quickly. */
export async function outputOf(contents, options) {
  const module = await buildProject(contents, { optimize: false, ...options });
  const { stdout, stderr } = await inProject({ "p.wasm": module }, (cwd) => qbwasm(["run", "p.wasm"], { cwd }));
  return stdout + stderr;
}

/** The diagnostics, without their excerpts of source. */
export function complaintsAbout(contents, options) {
  const diagnostics = diagnose(Object.keys(contents)[0], { files: memoryFiles(contents), ...options });
  return diagnostics
    .map(formatDiagnostic)
    .join("")
    .replace(/^ {4}.*\n/gm, "");
}
