// Builds the package: the runtime and the grammar into src/generated/, then the CLI into dist/.
// Name steps to run only those: `npm run build -- runtime`.
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { grammar } from "ohm-js";
import { buildRuntime } from "./build-runtime.ts";

function generate(name: string, lines: string[]): void {
  mkdirSync("src/generated", { recursive: true });
  writeFileSync(`src/generated/${name}.ts`, ["// Made by scripts/build.ts.", ...lines, ""].join("\n"));
}

async function generateRuntime(): Promise<void> {
  const { binary, manifest } = await buildRuntime();
  generate("runtime", [
    `import type { RuntimeManifest } from "../codegen/runtime-manifest.ts";`,
    `export const runtimeBase64: string = "${Buffer.from(binary).toString("base64")}";`,
    `export const runtimeManifest: RuntimeManifest = ${JSON.stringify(manifest)};`,
  ]);
}

/** Gives each `k<…>` a rule of its own. Ohm instantiates a rule with parameters anew at every attempt to match it. */
function specializeKeywords(source: string): string {
  const template = /^ *k<text> = text (.*)$/m.exec(source)![1];
  const rules = new Map<string, string>();
  const body = source.replace(/\bk<(\(?"[^>]*)>/g, (_application, words: string) => {
    if (!rules.has(words)) rules.set(words, `keyword${rules.size}`);
    return rules.get(words)!;
  });
  const definitions = [...rules].map(([words, name]) => `${name} = ${words} ${template}\n`);
  return body.replace(/}\s*$/, () => `${definitions.join("")}}`);
}

/** A recipe loads several times faster than the grammar's text. */
function generateGrammar(): void {
  const source = readFileSync("grammar/qb64.ohm", "utf8");
  const parsed = grammar(specializeKeywords(source)) as unknown as { toRecipe(): string };
  const words = new Set(source.match(/(?<=")[A-Z_]\w+(?=")/g));
  generate("grammar", [
    `export const grammarRecipe: string = ${JSON.stringify(parsed.toRecipe())};`,
    `export const grammarWords: string[] = ${JSON.stringify([...words])};`,
  ]);
}

/** Identifies this exact compiler, so that modules cached by another one are not reused. */
function sourceFingerprint(): string {
  const hash = createHash("sha256").update(readFileSync("package.json"));
  const files = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  for (const name of files.sort()) hash.update(readFileSync(`src/${name}`));
  return hash.digest("hex");
}

async function bundleCli(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  await build({
    entryPoints: { qbwasm: "cli/main.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    define: { COMPILER_FINGERPRINT: JSON.stringify(sourceFingerprint()) },
  });
  chmodSync("dist/qbwasm.js", 0o755);
}

const STEPS = { runtime: generateRuntime, grammar: generateGrammar, cli: bundleCli };
const wanted = process.argv.slice(2);
for (const [name, step] of Object.entries(STEPS)) {
  if (wanted.length === 0 || wanted.includes(name)) await step();
}
