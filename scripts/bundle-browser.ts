// Bundles the browser host into scripts that a page can hold inline.
import { build, type Plugin } from "esbuild";

/** Binaryen and libopenmpt import from Node only when they run there, but a bundler cannot tell. */
export const withoutNode: Plugin = {
  name: "without-node",
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:|module$)/ }, ({ path }) => ({ path, namespace: "absent" }));
    bundler.onLoad({ filter: /./, namespace: "absent" }, () => ({ contents: "" }));
  },
};

/** Bundles an entry into one script, which puts its exports in `globalName`. `inputs` are the files that went in. */
export async function inlineScript(entry: string, globalName?: string): Promise<{ script: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    target: "es2022",
    metafile: true,
    globalName,
    // A plain script has no address. libopenmpt asks for it, but loads nothing from there.
    define: { "import.meta.url": '""' },
    // A part that imports a file with one of these extensions gets its bytes.
    loader: Object.fromEntries([".wasm", ".bin", ".sf2", ".sf3"].map((ending) => [ending, "binary"])),
    plugins: [withoutNode],
  });
  return { script: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
