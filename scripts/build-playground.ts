// Writes the playground as static files: `npm run playground [-- folder]`.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { build } from "esbuild";
import { readSite, readSiteFile } from "../cli/playground/site.ts";

/**
 * A page on file:// can fetch nothing and import nothing. So for it the compiler, Binaryen and the fonts go into one
 * function, whose text playground/compiler/client.ts runs as a worker.
 */
async function scriptForDisk(fonts: string[]): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ["dist/browser/playground-worker.js"],
    bundle: true,
    write: false,
    format: "esm",
    // libopenmpt holds its Wasm as text, which escapes would swell.
    charset: "utf8",
    define: { "import.meta.url": "location.href" },
  });
  const heldFonts = Object.fromEntries(fonts.map((path) => [basename(path), readFileSync(path, "base64")]));
  // The byte-order mark makes a browser read it as UTF-8.
  return `\ufeffasync function compilerWorker() {\nconst heldFonts = ${JSON.stringify(heldFonts)};\n${outputFiles[0].text}}\n`;
}

const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? ".", process.argv[2]) : "site";
const { files } = readSite("dist/playground");
for (const [path, source] of files) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), await readSiteFile(source));
}
const fonts = [...files.keys()].filter((path) => path.startsWith("fonts/")).map((path) => join(folder, path));
writeFileSync(join(folder, "from-disk.js"), await scriptForDisk(fonts));
console.log(`Open ${join(folder, "index.html")}, or put its folder on any web host.`);
