// Packs the VS Code extension, with the compiler inside, into a .vsix: the file that is named, or qbwasm.vsix.
// The extension's tools are installed in its own folder, so that nobody else has to download them.

import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { build } from "esbuild";
import { noticesOfPackages } from "./notices.ts";
import { textMateGrammar } from "./textmate-grammar.ts";

const EXTENSION = "editors/vscode";
/** The editor has no use for the types, the playground or the browser's library, except for the parts of a page. */
const LEFT_OUT = /^dist[\\/](types|playground|browser[\\/](?!part-|chunk-))/;

const readJson = (path: string): Record<string, object> => JSON.parse(readFileSync(path, "utf8"));
const modifiedAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function runScript(script: string, args: string[], cwd = "."): void {
  execFileSync(process.execPath, [resolve(script), ...args], { cwd, stdio: "inherit" });
}

function installTools(): void {
  if (modifiedAt(`${EXTENSION}/node_modules/.package-lock.json`) < modifiedAt(`${EXTENSION}/package-lock.json`))
    execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { cwd: EXTENSION, stdio: "inherit" });
}

async function addExtension(folder: string): Promise<void> {
  runScript("node_modules/typescript/bin/tsc", ["--project", EXTENSION]);
  const { metafile } = await build({
    entryPoints: [`${EXTENSION}/src/extension.ts`],
    outfile: join(folder, "extension.cjs"),
    bundle: true,
    platform: "node",
    external: ["vscode"],
    metafile: true,
  });
  writeFileSync(join(folder, "NOTICES.md"), `# Notices\n${noticesOfPackages(Object.keys(metafile.inputs))}`);
  writeFileSync(join(folder, "qb64.tmLanguage.json"), JSON.stringify(textMateGrammar()));
  for (const name of ["README.md", "language-configuration.json"]) cpSync(join(EXTENSION, name), join(folder, name));
  cpSync("LICENSE", join(folder, "LICENSE"));
  const manifest = {
    ...readJson(`${EXTENSION}/package.json`),
    version: readJson("package.json").version,
    files: ["**"],
  };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, undefined, 2));
}

/** Copies the compiler as npm would install it: dist/, and the packages that it loads as it runs. */
function addCompiler(folder: string): void {
  const packages = Object.entries(readJson("package-lock.json").packages);
  const needed = packages.filter(([path, { dev }]) => path && !dev && modifiedAt(path) > 0).map(([path]) => path);
  for (const path of ["package.json", "dist", ...needed])
    cpSync(path, join(folder, path), { recursive: true, filter: (each) => !LEFT_OUT.test(relative(".", each)) });
}

const output = resolve(process.argv[2] ?? "qbwasm.vsix");
const folder = mkdtempSync(join(tmpdir(), "qbwasm-vsix-"));
try {
  installTools();
  await addExtension(folder);
  addCompiler(join(folder, "compiler"));
  const flags = ["--no-dependencies", "--allow-missing-repository", "--out", output];
  runScript(`${EXTENSION}/node_modules/@vscode/vsce/vsce`, ["package", ...flags], folder);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
