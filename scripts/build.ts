// Builds the package: the runtime, the grammar and the browser host into src/generated/, then the CLI and the
// library into dist/.
// Name steps to run only those: `npm run build -- runtime`.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { grammar } from "ohm-js";
import { buildRuntime } from "./build-runtime.ts";
import { inlineScript } from "./bundle-browser.ts";
import { bundle } from "./bundle.ts";
import { writeDeclarations } from "./declarations.ts";

function generate(name: string, lines: string[]): void {
  mkdirSync("src/generated", { recursive: true });
  writeFileSync(`src/generated/${name}.ts`, ["// Made by scripts/build.ts.", ...lines, ""].join("\n"));
}

async function generateRuntime(): Promise<void> {
  const { binary, manifest } = await buildRuntime();
  generate("runtime", [
    `import type { RuntimeManifest } from "../codegen/runtime-manifest.ts";`,
    `export const runtimeBase64: string = "${Buffer.from(binary).toString("base64")}";`,
    `export const runtimeManifest: RuntimeManifest = JSON.parse(${JSON.stringify(JSON.stringify(manifest))});`,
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

/** The pages' scripts hold the worker's. */
async function generatePage(): Promise<void> {
  for (const [name, entry] of Object.entries({ worker: "worker/main.ts", page: "page.ts", served: "served.ts" })) {
    const script = await inlineScript(`src/host/browser/${entry}`);
    generate(name, [`export const ${name}Script: string = ${JSON.stringify(script)};`]);
  }
}

const STEPS = {
  runtime: generateRuntime,
  grammar: generateGrammar,
  page: generatePage,
  cli: bundle,
  types: writeDeclarations,
};
const wanted = process.argv.slice(2);
for (const [name, step] of Object.entries(STEPS)) {
  if (wanted.length === 0 || wanted.includes(name)) await step();
}
