// Ties each row of src/builtins/ to its function in wasm-runtime/, so that a keyword needs no entry anywhere else.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { BUILTINS } from "../src/builtins/index.ts";
import { type Builtin, isFlagged, kindOf, scalarsOf, type ValueKind } from "../src/builtins/row.ts";
import type { RuntimeManifest, WasmType } from "../src/codegen/link/runtime-manifest.ts";

/** The text of each file, by its path from wasm-runtime/ without the extension. */
type Sources = Map<string, string>;

export function readRuntimeSources(): Sources {
  const paths = readdirSync("wasm-runtime", { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".ts"),
  );
  return new Map(
    paths
      .sort()
      .map((path) => [
        path.replaceAll("\\", "/").slice(0, -".ts".length),
        readFileSync(`wasm-runtime/${path}`, "utf8"),
      ]),
  );
}

const captures = (text: string, pattern: RegExp): string[] => Array.from(text.matchAll(pattern), (match) => match[1]);
const functionsOf = (text: string): string[] => captures(text, /^(?:@\w+ )*export function (\w+)/gm);

function exportsOf(sources: Sources, path: string): string[] {
  const text = sources.get(path) ?? "";
  const listed = captures(text, /^export \{([^}]*)\}/gm).flatMap((list) => captures(list, /(\w+)\s*(?:,|$)/g));
  const passedOn = captures(text, /^export \* from "(.*)"/gm).map((name) => posix.join(posix.dirname(path), name));
  return [...functionsOf(text), ...listed, ...passedOn.flatMap((inner) => exportsOf(sources, inner))];
}

/** Lines to add to wasm-runtime/index.ts, for the rows' functions that it does not export already. */
export function exportsForRows(sources: Sources, rows: Builtin[] = BUILTINS): string {
  const exported = new Set(exportsOf(sources, "index"));
  const missing = new Map(
    rows.filter(({ runtime }) => !exported.has(runtime)).map(({ runtime, name }) => [runtime, name]),
  );
  const lines = [...missing].map(([runtime, keyword]) => {
    const homes = [...sources].filter(([, text]) => functionsOf(text).includes(runtime)).map(([path]) => path);
    if (homes.length === 1) return `export { ${runtime} } from "./${homes[0]}";\n`;
    const trouble = homes.length === 0 ? "no file of wasm-runtime/ exports" : `${homes.join(" and ")} each export`;
    throw new Error(`The row of ${keyword} names ${runtime}, which ${trouble}.`);
  });
  return lines.join("");
}

/** The Wasm type of each kind of value that is not an i32. */
const WASM_TYPES: Partial<Record<ValueKind, WasmType>> = {
  integer64: "i64",
  uinteger64: "i64",
  offset: "i64",
  string: "i64",
  bytes: "i64",
  single: "f32",
  double: "f64",
  float: "v128",
};
const wasmTypeOf = (kind: ValueKind = "long"): WasmType => WASM_TYPES[kind] ?? "i32";
const spell = (parameters: WasmType[], result: WasmType): string => `(${parameters.join(", ")}): ${result}`;

function signatureOf({ parameters, result }: Builtin): string {
  const scalars = parameters.flatMap(scalarsOf);
  const given: WasmType[] = scalars.some(isFlagged) ? ["i32"] : [];
  return spell([...scalars.map(kindOf).map(wasmTypeOf), ...given], result ? wasmTypeOf(result) : "none");
}

/** A message for each row that disagrees with the compiled runtime. */
export function mismatchedRows({ functions }: RuntimeManifest, rows: Builtin[] = BUILTINS): string[] {
  return rows.flatMap((row) => {
    const found = functions[row.runtime];
    const [wanted, actual] = [signatureOf(row), found ? spell(found.parameters, found.result) : "missing"];
    return wanted === actual ? [] : [`The row of ${row.name} needs ${row.runtime}${wanted}, but it is ${actual}.`];
  });
}
