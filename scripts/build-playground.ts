// Builds the playground as static files: `npm run playground [-- folder]`.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, type BuildOptions } from "esbuild";
import type { PackedExample } from "../playground/examples.ts";
import { builtinFunctionNames, builtinStatementNames } from "../src/check/keywords.ts";
import { diagnose } from "../src/compile.ts";
import { grammarWords } from "../src/generated/grammar.ts";
import { disk } from "../src/host/node/disk.ts";
import { withoutNode } from "./bundle-browser.ts";
import { noticesFor } from "./notices.ts";

const EXAMPLES = {
  Plasma: "examples/plasma.bas",
  Starfall: "examples/starfall/starfall.bas",
  "A tour of the language": "examples/tour.bas",
  "Text in many languages": "examples/wrap-text.bas",
};

/** With every file that compiling it reads. */
function packExample(entry: string): PackedExample {
  const files: PackedExample["files"] = {};
  function read(path: string): Uint8Array | undefined {
    const bytes = disk.read(path);
    if (bytes) files[path] = Buffer.from(bytes).toString("base64");
    return bytes;
  }
  diagnose(entry, { files: { read } });
  return { entry, files };
}

const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? ".", process.argv[2]) : "site";
const common: BuildOptions = { bundle: true, minify: true, write: false, metafile: true, plugins: [withoutNode] };
const [page, worker] = await Promise.all([
  build({
    ...common,
    entryPoints: ["playground/main.ts"],
    define: {
      EXAMPLES: JSON.stringify(
        Object.fromEntries(Object.entries(EXAMPLES).map(([key, path]) => [key, packExample(path)])),
      ),
      KEYWORDS: JSON.stringify([...grammarWords, ...builtinFunctionNames(), ...builtinStatementNames()]),
    },
  }),
  build({ ...common, entryPoints: ["playground/worker.ts"], format: "esm", external: ["binaryen"] }),
]);
// Binaryen joins in a second step. In one, its top-level await would deadlock the modules that import each other.
const compiler = await build({
  ...common,
  stdin: { contents: worker.outputFiles![0].text, resolveDir: "." },
  format: "esm",
  // Its bytes are text, which escapes would swell.
  charset: "utf8",
  define: { "import.meta.url": "location.href" },
});

mkdirSync(folder, { recursive: true });
for (const name of ["index.html", "style.css"]) cpSync(`playground/${name}`, join(folder, name));
writeFileSync(join(folder, "playground.js"), page.outputFiles![0].text);
// The mark makes a browser read it as UTF-8, whatever the host says.
writeFileSync(
  join(folder, "compiler.js"),
  `\ufeffasync function compilerWorker() {\n${compiler.outputFiles![0].text}}\n`,
);
const fontLicences = ["tests/fonts/LICENSE-DejaVu.txt", "examples/starfall/LICENSE-Cantarell.txt"];
const bundled = [page, worker, compiler].flatMap(({ metafile }) => Object.keys(metafile!.inputs));
const notices = [noticesFor(bundled), ...fontLicences.map((path) => readFileSync(path, "utf8"))];
writeFileSync(join(folder, "NOTICES.md"), notices.join("\n"));
console.log(`Open ${join(folder, "index.html")}, or put its folder on any web host.`);
