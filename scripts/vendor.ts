// Writes dist/vendor/, which holds the little that qbwasm uses of some large packages. As dependencies they would be
// installed whole, at four times the size. `imports` in package.json lets both src/ and dist/ name it `#vendor/`.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { substitutePaths, vendoredFont } from "../src/host/fonts/substitutes.ts";

const FOLDER = "dist/vendor";

/** fontkit is a bundle of its own, since a running program loads it with `require`, and only when it needs a font. */
async function writeFontkit(): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents: 'export { create } from "fontkit";', resolveDir: "." },
    outfile: `${FOLDER}/fontkit.js`,
    bundle: true,
    // fontkit's build for browsers holds its Unicode tables, which its build for Node reads from files.
    platform: "browser",
    format: "esm",
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

function writeFonts(): string[] {
  mkdirSync(FOLDER, { recursive: true });
  return substitutePaths().map((path) => {
    const source = `node_modules/${path}`;
    writeFileSync(`${FOLDER}/${posix.basename(vendoredFont(path))}`, gzipSync(readFileSync(source)));
    return source;
  });
}

/** Resolves to the paths of the files that went in, for their notices. */
export const writeVendored = async (): Promise<string[]> => [...writeFonts(), ...(await writeFontkit())];
