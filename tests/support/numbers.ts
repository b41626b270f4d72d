// The runtime for number tests. JavaScript cannot pass a vector, so a small module stands between, and a _FLOAT
// is a BigInt of its 80 bits.
import binaryen from "binaryen";
import { runtimeManifest } from "../../src/generated/runtime.ts";
import { loadRuntime } from "./runtime.ts";

const loaded = loadRuntime();
export const { put, get, release, takeError, bytes } = loaded;

const withVectors = Object.entries(runtimeManifest.functions).filter(([, { parameters, result }]) =>
  [...parameters, result].includes("v128"),
);

/** A function that takes and returns each vector as two 64-bit halves. */
function adapterText(name, { parameters, result }) {
  const halves = (type) => (type === "v128" ? "i64 i64" : type);
  let next = 0;
  const local = () => `(local.get ${next++})`;
  const argument = (type) => (type === "v128" ? `(i64x2.replace_lane 1 (i64x2.splat ${local()}) ${local()})` : local());
  const call = `(call $${name} ${parameters.map(argument).join(" ")})`;
  const split = `(local $v v128) (local.set $v ${call})
    (tuple.make 2 (i64x2.extract_lane 0 (local.get $v)) (i64x2.extract_lane 1 (local.get $v)))`;
  return `(func (export "${name}") (param ${parameters.map(halves).join(" ")}) (result ${halves(result)})
    ${result === "v128" ? split : call})`;
}

function loadAdapters() {
  const imports = withVectors.map(
    ([name, { parameters, result }]) =>
      `(import "runtime" "${name}" (func $${name} (param ${parameters.join(" ")}) (result ${result})))`,
  );
  const adapters = withVectors.map(([name, signature]) => adapterText(name, signature));
  const module = binaryen.parseText(`(module ${imports.join("\n")} ${adapters.join("\n")})`);
  module.setFeatures(binaryen.Features.SIMD128 | binaryen.Features.Multivalue);
  return new WebAssembly.Instance(new WebAssembly.Module(module.emitBinary()), { runtime: loaded.exports }).exports;
}

const adapters = loadAdapters();
/** The runtime must ignore the 48 bits above a _FLOAT. */
const GARBAGE = 0x5a5aa5a5c3c30000n;

export const runtime = { ...loaded.exports };
for (const [name, { parameters, result }] of withVectors) {
  runtime[name] = (...values) => {
    const halves = values.flatMap((value, i) => (parameters[i] === "v128" ? [value, (value >> 64n) | GARBAGE] : value));
    const returned = adapters[name](...halves);
    return result === "v128" ? BigInt.asUintN(64, returned[0]) | (returned[1] << 64n) : returned;
  };
}
