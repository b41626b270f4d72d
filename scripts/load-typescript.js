// `node --import` this to run TypeScript. It leaves JavaScript alone, where tsx spends seconds scanning Binaryen.
import { readFile } from "node:fs/promises";
import { register } from "node:module";
import { transform } from "esbuild";

if (!import.meta.url.endsWith("?hooks")) register(`${import.meta.url}?hooks`);

export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const text = await readFile(new URL(url), "utf8");
  const { code } = await transform(text, { loader: "ts", target: "node20", sourcefile: url, sourcemap: "inline" });
  return { format: "module", source: code, shortCircuit: true };
}
