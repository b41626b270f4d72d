import { test } from "uvu";
import * as assert from "uvu/assert";
import { exportsForRows, mismatchedRows } from "../../scripts/row-functions.ts";
import { func, optional, statement } from "../../src/builtins/row.ts";
import { runtimeManifest } from "../../src/generated/runtime.ts";

test("every row agrees with the signature of its runtime function", () => {
  assert.equal(mismatchedRows(runtimeManifest), []);
});

test("a row that disagrees is told the signature that it needs", () => {
  assert.equal(mismatchedRows(runtimeManifest, [func("_PAD$", [optional("double")], "string", "spaces")]), [
    "The row of _PAD$ needs spaces(f64, i32): i64, but it is (i32): i64.",
  ]);
});

const SOURCES = new Map(
  Object.entries({
    index: 'export * from "./text/index";',
    "text/index": 'export * from "./whole";\nexport {\n  listed,\n  inner as renamed,\n} from "./part";',
    "text/whole": "export function starred(): void {}",
    "text/part": "export function listed(): void {}\nexport function fresh(): void {}\nexport function twin(): void {}",
    other: "export function listed(): void {}\nexport function twin(): void {}\nfunction hidden(): void {}",
  }),
);
const exportsFor = (...names) =>
  exportsForRows(
    SOURCES,
    names.map((name) => statement("_NEW", [], name)),
  );

test("a row's function is exported for it, unless an index has it", () => {
  assert.is(exportsFor("starred", "listed", "renamed", "fresh", "fresh"), 'export { fresh } from "./text/part";\n');
});

test("a row must name one function", () => {
  assert.throws(() => exportsFor("hidden"), /_NEW names hidden, which no file/);
  assert.throws(() => exportsFor("twin"), /text\/part and other each export/);
});

test.run();
