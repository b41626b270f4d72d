// Runs each tests/programs/<topic>/NAME.bas in a copy of its folder: at -O0 and -O2 under Node, and under wasmtime.
//
//   NAME.out      what it must print        NAME.in       its stdin
//   NAME.stderr   the error that must end it, with exit code 1
//
// One that loads fonts also finds those of tests/fonts beside it.
//
// PROGRAMS=<text> runs only those whose path holds that text.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { build, folderFiles, hasWasmtime, inTemporaryFolder, qbwasm, wasmtime } from "../support/programs.ts";

const ROOT = "tests/programs";
const FONTS = "tests/fonts";
const underNode = (options) => qbwasm(["run", "program.wasm"], options);
const underWasmtime = (options) => wasmtime("program.wasm", [], options);

async function checkProgram(folder, name) {
  const read = (extension) =>
    existsSync(join(folder, name + extension)) ? readFileSync(join(folder, name + extension), "latin1") : "";
  const folders = /_LOADFONT/i.test(read(".bas")) ? [folder, FONTS] : [folder];
  const check = (label, module, run) =>
    inTemporaryFolder(async (cwd) => {
      for (const each of folders) cpSync(each, cwd, { recursive: true });
      writeFileSync(join(cwd, "program.wasm"), module);
      const { status, stdout, stderr } = await run({ cwd, input: Buffer.from(read(".in"), "latin1") });
      assert.fixture(stderr, read(".stderr"), `stderr, ${label}`);
      assert.fixture(stdout, read(".out"), `stdout, ${label}`);
      assert.is(status, read(".stderr") ? 1 : 0, `exit code, ${label}`);
    });
  const files = {
    ...folderFiles(folder),
    read: (path) => folders.map((each) => folderFiles(each).read(path)).find(Boolean),
  };
  const [quick, optimized] = [
    await build(`${name}.bas`, { files, optimize: false }),
    await build(`${name}.bas`, { files }),
  ];
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(optimized));
  assert.equal(new Set(imports.map(({ module }) => module)), new Set(["wasi_snapshot_preview1"]));
  await Promise.all([
    check("-O0 under Node", quick, underNode),
    check("-O2 under Node", optimized, underNode),
    hasWasmtime && check("-O2 under wasmtime", optimized, underWasmtime),
  ]);
}

for (const topic of readdirSync(ROOT).filter((name) => !name.endsWith(".ts"))) {
  for (const file of readdirSync(join(ROOT, topic)).filter((name) => name.endsWith(".out"))) {
    const name = file.slice(0, -".out".length);
    if (`${topic}/${name}`.includes(process.env.PROGRAMS ?? ""))
      test(`${topic}/${name}`, () => checkProgram(join(ROOT, topic), name));
  }
}

test.run();
