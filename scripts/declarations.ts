// Writes the library's type declarations: those of its entry points, and of each file that they mention.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const RELATIVE_IMPORT = /from "(\.[^"]*)\.ts"/g;

export async function writeDeclarations(): Promise<void> {
  const { default: typescript } = await import("typescript");
  const wanted = new Set(["api/node", "api/browser"].map((name) => join(name)));
  for (const name of wanted) {
    const source = readFileSync(`src/${name}.ts`, "utf8");
    const { outputText, diagnostics = [] } = typescript.transpileDeclaration(source, { reportDiagnostics: true });
    if (diagnostics.length > 0) throw new Error(`src/${name}.ts: ${diagnostics[0].messageText}`);
    for (const [, path] of outputText.matchAll(RELATIVE_IMPORT)) wanted.add(join(dirname(name), path));
    mkdirSync(dirname(`dist/types/${name}`), { recursive: true });
    writeFileSync(`dist/types/${name}.d.ts`, outputText.replace(RELATIVE_IMPORT, 'from "$1.js"'));
  }
}
