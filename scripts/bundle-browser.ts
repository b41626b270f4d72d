// Bundles the browser host into scripts that a page can hold inline.
import { build } from "esbuild";

export async function inlineScript(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
  });
  return outputFiles[0].text;
}
