import { ESLint } from "eslint";
import { test } from "uvu";
import * as assert from "uvu/assert";

const eslint = new ESLint();

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message).join("\n");
}

const REFUSED = [
  ["src/syntax/a.ts", 'import "../check/check.ts";', "src/syntax may not import src/check"],
  ["src/ir/opt/a.ts", 'export * from "../../codegen/link/linker.ts";', "src/ir may not import src/codegen"],
  ["src/embed/a.ts", 'export type { Device } from "../host/devices.ts";', "src/embed may not import src/host"],
  ["src/ir/a.ts", 'export type A = import("../check/scope.ts").Scope;', "src/ir may not import src/check"],
  ["src/source/a.ts", 'await import("../../cli/main.ts");', "src/source may not import cli"],
  ["src/host/a.ts", 'import "../node-host/disk.ts";', "src/host may not import src/node-host"],
  ["src/api/browser.ts", 'import "../node-host/disk.ts";', "src/api/browser.ts may not import src/node-host"],
  ["cli/a.ts", 'import "../scripts/bundle.ts";', "cli may not import scripts/bundle.ts"],
  ["wasm-runtime/index.ts", 'import "../src/compile.ts";', "may not import src/compile.ts"],
  ["wasm-runtime/errors/a.ts", 'import "../memory/heap";', "wasm-runtime/errors may not import wasm-runtime/memory"],
  ["wasm-runtime/graphics/text/a.ts", 'import "../../screen/frame";', "may not import wasm-runtime/screen"],
  ["wasm-runtime/new/a.ts", "export {};", "needs a row"],
  ["src/page/a.ts", 'import "node:fs";', "src/page may not import node:"],
  ["playground/a.ts", 'import "fs";', "playground may not import node:"],
  ["src/check/a.ts", "process.exit();", "Unexpected use of 'process'"],
  ["src/new/a.ts", "export {};", "needs a row"],
];

for (const [file, code, expected] of REFUSED)
  test(`the linter refuses ${code} in ${file}`, async () => assert.match(await complaints(file, code), expected));

test("the linter accepts imports that point the right way", async () => {
  assert.is(
    await complaints("src/check/a.ts", 'import "../ir/tree/build.ts"; import "./scope.ts"; import "ohm-js";'),
    "",
  );
  assert.is(await complaints("src/node-host/a.ts", 'import "node:fs"; import "../host/devices.ts";'), "");
});

test.run();
