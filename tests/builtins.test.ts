import { test } from "uvu";
import * as assert from "uvu/assert";
import { BUILTINS } from "../src/builtins/index.ts";
import { scalarsOf } from "../src/builtins/row.ts";
import { runtimeManifest } from "../src/generated/runtime.ts";

const WASM_TYPES = {
  integer64: "i64",
  uinteger64: "i64",
  offset: "i64",
  string: "i64",
  bytes: "i64",
  single: "f32",
  double: "f64",
  float: "v128",
};
const wasmType = (kind) => WASM_TYPES[kind] ?? "i32";

test("every row agrees with the signature of its runtime function", () => {
  for (const { name, parameters: written, result, runtime } of BUILTINS) {
    const parameters = written.flatMap(scalarsOf);
    const mask = parameters.some((parameter) => parameter.kind && parameter.optional) ? ["i32"] : [];
    const actual = runtimeManifest.functions[runtime];
    assert.ok(actual, `${name} names ${runtime}, which the runtime does not export`);
    assert.equal(
      actual.parameters,
      [...parameters.map((parameter) => wasmType(parameter.kind ?? parameter)), ...mask],
      name,
    );
    assert.is(actual.result, result ? wasmType(result) : "none", name);
  }
});

test.run();
