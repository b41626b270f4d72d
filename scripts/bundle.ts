// Bundles what the package runs into dist/. A library among package.json's `dependencies` is left to be installed, and
// any other is bundled: Node takes longer to find and load a library's many files than to compile a small program.
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { withoutNode } from "./bundle-browser.ts";
import { noticesFor } from "./notices.ts";
import { unpackBinaryen, unpackBinaryenForBrowsers } from "./unpack-binaryen.ts";
import { writeVendored } from "./vendor.ts";

/** Lists the files that went into the optional parts of the browser host, whose notices must be given too. */
export const PART_INPUTS = "src/generated/part-inputs.json";

/** A bundled CommonJS library asks for Node's own modules with `require`, which an ES module does not have. */
const DEFINE_REQUIRE = `const require = (name) => process.getBuiltinModule(name);`;

const packageJson = JSON.parse(readFileSync("package.json", "utf8"));

/** The optional parts of the browser host come to megabytes, so Node's bundle imports the browser bundle's copies. */
const partsFromBrowserBundle: Plugin = {
  name: "parts-from-browser-bundle",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/part-\w+\.ts$/ }, ({ path, resolveDir }) =>
      basename(resolveDir) === "generated" ? { path: `./browser/${basename(path, ".ts")}.js`, external: true } : null,
    );
  },
};

/** As entry points, the parts get names with no hash, by which Node's bundle can import them. */
function partEntryPoints(): Record<string, string> {
  const names = readdirSync("src/generated").filter((name) => /^part-\w+\.ts$/.test(name));
  return Object.fromEntries(names.map((name) => [basename(name, ".ts"), `src/generated/${name}`]));
}

/** Identifies this exact compiler, so that modules cached by another one are not reused. */
function sourceFingerprint(): string {
  const hash = createHash("sha256").update(readFileSync("package.json"));
  for (const folder of ["cli", "src"]) {
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
    for (const name of files.sort()) hash.update(readFileSync(`${folder}/${name}`));
  }
  return hash.digest("hex");
}

export async function bundle(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  const define = { COMPILER_FINGERPRINT: JSON.stringify(sourceFingerprint()) };
  const forNode: BuildOptions = {
    outdir: "dist",
    bundle: true,
    platform: "node",
    external: [...Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies }), "#vendor/*"],
    alias: { fontkit: "#vendor/fontkit.js" },
    define,
  };
  const modules: BuildOptions = { format: "esm", splitting: true, metafile: true };
  const results = await Promise.all([
    build({
      ...forNode,
      ...modules,
      entryPoints: { qbwasm: "cli/main.ts", builder: "cli/builder.ts", index: "src/api/node.ts" },
      plugins: [unpackBinaryen, partsFromBrowserBundle],
      banner: { js: DEFINE_REQUIRE },
    }),
    // The browser's bundle needs no other package and fetches nothing, so it works with any bundler or none. The
    // playground's worker is built with it, so that the two share their chunks.
    build({
      ...modules,
      bundle: true,
      outdir: "dist/browser",
      entryPoints: {
        ...partEntryPoints(),
        index: "src/api/browser.ts",
        "playground-worker": "playground/compiler/worker.ts",
      },
      charset: "utf8",
      plugins: [withoutNode, unpackBinaryenForBrowsers],
    }),
  ]);
  const inputs = [...results.flatMap(({ metafile }) => Object.keys(metafile!.inputs)), ...(await writeVendored())];
  writeFileSync("dist/NOTICES.md", noticesFor([...inputs, ...JSON.parse(readFileSync(PART_INPUTS, "utf8"))]));
  const nodeCheck = readFileSync("scripts/check-node.js", "utf8");
  // These scripts run programs without the compiler. As CommonJS, they spare each thread the start of Node's ES loader.
  await build({
    ...forNode,
    entryPoints: {
      start: "cli/start.ts",
      worker: "src/node-host/worker.ts",
      pictures: "src/node-host/picture-worker.ts",
      "debug-worker": "src/node-host/debug-worker.ts",
    },
    format: "cjs",
    // An old Node must be able to parse the file, to reach the check at its head.
    target: "node12.20",
    // The compiler is dropped from these as unused, but only after esbuild has refused its top-level await.
    external: [...forNode.external!, "binaryen"],
    outExtension: { ".js": ".cjs" },
    define: { ...define, "import.meta.url": "moduleUrl" },
    banner: { js: `"use strict";\n${nodeCheck}const moduleUrl = require("node:url").pathToFileURL(__filename).href;` },
  });
  chmodSync(packageJson.bin.qbwasm, 0o755);
}
