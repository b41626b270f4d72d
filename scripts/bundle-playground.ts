// Bundles the playground's page into dist/playground/. Its compiler is not copied there: site.json says where the
// package already has the library's browser bundle, Binaryen and the fonts.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { locateFiles, type SiteList } from "../cli/playground/site.ts";
import { EXAMPLES, isSiteFont, SITE_FONT, sourcesOf, WELCOME } from "../playground/examples/catalogue.ts";
import { builtinFunctionNames, builtinStatementNames } from "../src/check/keywords.ts";
import { grammarWords } from "../src/generated/grammar.ts";
import { substitutePaths, vendoredFont } from "../src/host/fonts/substitutes.ts";
import { partsFor } from "../src/page/parts.ts";
import { noticesOfPackages } from "./notices.ts";
import { BINARYEN_BYTES } from "./unpack-binaryen.ts";

const FOLDER = "dist/playground";
const COMMON: BuildOptions = { bundle: true, minify: true, outdir: FOLDER };

const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("base64");
const defining = (values: Record<string, unknown>): Record<string, string> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]));

async function buildWelcome(): Promise<unknown> {
  // The bundled library starts much sooner than the compiler's sources do.
  const library: typeof import("../src/api/node.ts") = await import(new URL("../dist/index.js", import.meta.url).href);
  const sources = Object.entries(sourcesOf(WELCOME));
  const files = Object.fromEntries(sources.map(([path, source]) => [path, readFileSync(source)]));
  const { module, diagnostics } = await library.compile(sources[0][0], { files, target: "browser" });
  if (!module) throw new Error(diagnostics.map(library.formatDiagnostic).join(""));
  return { module: toBase64(module), parts: await partsFor(module) };
}

async function bundlePage(): Promise<void> {
  const sources = EXAMPLES.flatMap((example) => Object.values(sourcesOf(example))).filter((path) => !isSiteFont(path));
  const { metafile } = await build({
    ...COMMON,
    entryPoints: [
      { in: "playground/main.ts", out: "playground" },
      { in: "playground/styles/index.css", out: "playground" },
    ],
    metafile: true,
    define: defining({
      EXAMPLE_FILES: Object.fromEntries(sources.map((path) => [path, toBase64(readFileSync(path))])),
      WELCOME_PROGRAM: await buildWelcome(),
      KEYWORDS: [...grammarWords, ...builtinFunctionNames(), ...builtinStatementNames()].filter(
        (word) => !word.startsWith("_"),
      ),
    }),
  });
  for (const name of ["index.html", "logo.svg"]) cpSync(`playground/${name}`, `${FOLDER}/${name}`);
  for (const { id } of EXAMPLES) cpSync(`playground/thumbnails/${id}.webp`, `${FOLDER}/${id}.webp`);
  const inputs = [...Object.keys(metafile.inputs), ...substitutePaths().map((path) => `node_modules/${path}`)];
  const cantarell = readFileSync("examples/starfall/LICENSE-Cantarell.txt", "utf8");
  const notices = `# Notices of the playground\n${noticesOfPackages(inputs)}\n## Cantarell\n\n${cantarell}`;
  writeFileSync(`${FOLDER}/NOTICES-playground.md`, notices);
}

function listFiles(): SiteList["files"] {
  // The site has binaryen.wasm, so it needs neither the library's own entry nor its copy of those bytes.
  const chunks = readdirSync("dist/browser").filter((name) => name !== "index.js" && !name.startsWith(BINARYEN_BYTES));
  const inDist = ["NOTICES.md", "binaryen.wasm", ...chunks.map((name) => `browser/${name}`)];
  return Object.fromEntries([
    ...readdirSync(FOLDER).map((name) => [name, `./${name}`]),
    ...inDist.map((path) => [path, `../${path}`]),
    ...substitutePaths().map((path) => [`fonts/${posix.basename(path)}`, vendoredFont(path)]),
  ]);
}

export async function bundlePlayground(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  await bundlePage();
  const files = listFiles();
  const hash = createHash("sha256");
  for (const path of locateFiles(FOLDER, files).values()) hash.update(readFileSync(path));
  const version = hash.update(readFileSync("playground/offline.ts")).digest("hex").slice(0, 16);
  const kept = Object.keys(files).filter((path) => !/^fonts\/|\.md$/.test(path) || path === SITE_FONT);
  const define = defining({ SITE_VERSION: version, FILES_TO_KEEP: kept });
  await build({ ...COMMON, entryPoints: ["playground/offline.ts"], define });
  const list: SiteList = { version, files: { ...files, "offline.js": "./offline.js" } };
  writeFileSync(`${FOLDER}/site.json`, JSON.stringify(list));
}
