// Builds the package: the runtime, the grammar and the browser host into src/generated/, then the CLI, the
// library and the playground into dist/.
// Name steps to run only those: `npm run build -- runtime`.
import { mkdirSync, writeFileSync } from "node:fs";
import { buildGrammar } from "./build-grammar.ts";
import { buildRuntime } from "./build-runtime.ts";
import { inlineScript } from "./bundle-browser.ts";
import { bundle, PART_INPUTS } from "./bundle.ts";
import { writeDeclarations } from "./declarations.ts";
import { noticesOfEveryPage, noticesOfFonts, noticesOfPackages } from "./notices.ts";
import { exportsForRows, mismatchedRows, readRuntimeSources } from "./row-functions.ts";

function generate(name: string, lines: string[]): void {
  mkdirSync("src/generated", { recursive: true });
  writeFileSync(`src/generated/${name}.ts`, ["// Made by scripts/build.ts.", ...lines, ""].join("\n"));
}

async function generateRuntime(): Promise<void> {
  const { binary, manifest } = await buildRuntime(exportsForRows(readRuntimeSources()));
  const mismatches = mismatchedRows(manifest);
  if (mismatches.length > 0) throw new Error(mismatches.join("\n"));
  // Apart from the manifest, which is all that `check` has to load.
  generate("runtime-binary", [`export const runtimeBase64: string = "${Buffer.from(binary).toString("base64")}";`]);
  generate("runtime", [
    `import type { RuntimeManifest } from "../codegen/link/runtime-manifest.ts";`,
    `export const runtimeManifest: RuntimeManifest = JSON.parse(${JSON.stringify(JSON.stringify(manifest))});`,
  ]);
}

function generateGrammar(): void {
  const { recipe, words } = buildGrammar();
  generate("grammar", [
    `export const grammarRecipe: string = ${JSON.stringify(recipe)};`,
    `export const grammarWords: string[] = ${JSON.stringify(words)};`,
  ]);
}

/** Each optional part of the browser host is a module of its own, loaded only for a program that needs it. */
async function generateParts(): Promise<void> {
  const { PAGE_PARTS } = await import("../src/embed/page-parts.ts");
  const allInputs: string[] = [];
  const rows: string[] = [];
  for (const [name, { runsIn }] of Object.entries(PAGE_PARTS)) {
    const { script, inputs } = await inlineScript(`src/browser-host/parts/${name}.ts`, `qbwasmParts["${name}"]`);
    const contents = JSON.stringify({ runsIn, script, notices: noticesOfPackages(inputs) });
    generate(`part-${name}`, [
      `import type { Part } from "../page/parts.ts";`,
      `export const part: Omit<Part, "settings"> = ${contents};`,
    ]);
    rows.push(`  "${name}": async () => (await import("./part-${name}.ts")).part,`);
    allInputs.push(...inputs);
  }
  generate("parts", [
    `import type { Part } from "../page/parts.ts";`,
    `export const partScripts: Record<string, () => Promise<Omit<Part, "settings">>> = {`,
    ...rows,
    "};",
  ]);
  writeFileSync(PART_INPUTS, JSON.stringify(allInputs));
}

/** The worker's script is made first, since the scripts of the pages hold it as text. */
async function generatePage(): Promise<void> {
  await generateParts();
  const hostInputs: string[] = [];
  for (const [name, entry] of Object.entries({
    worker: "worker/main.ts",
    page: "page/page.ts",
    loader: "page/loader.ts",
    indicator: "page/indicator.ts",
    served: "page/served.ts",
  })) {
    const { script, inputs } = await inlineScript(`src/browser-host/${entry}`);
    generate(name, [`export const ${name}Script: string = ${JSON.stringify(script)};`]);
    hostInputs.push(...inputs);
  }
  generate("notices", [
    `export const commonNotices: string = ${JSON.stringify(noticesOfEveryPage(hostInputs))};`,
    `export const fontNotices: Record<string, string> = ${JSON.stringify(noticesOfFonts())};`,
  ]);
}

const STEPS = {
  runtime: generateRuntime,
  grammar: generateGrammar,
  page: generatePage,
  cli: bundle,
  // It imports what the first steps generate, so it is loaded only now.
  playground: async (): Promise<void> => (await import("./bundle-playground.ts")).bundlePlayground(),
  types: writeDeclarations,
};
const wanted = process.argv.slice(2);
if (wanted.some((name) => !Object.hasOwn(STEPS, name))) {
  console.error(`usage: npm run build -- [${Object.keys(STEPS).join("] [")}]`);
  process.exit(2);
}
for (const [name, step] of Object.entries(STEPS)) {
  if (wanted.length === 0 || wanted.includes(name)) await step();
}
