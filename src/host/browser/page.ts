// The script of a built page: it unpacks the module that src/page/ put in the document, and runs it.

import { hasJspi, PageRun } from "./run.ts";

async function unpack(id: string): Promise<Blob> {
  const text = atob(document.getElementById(id)!.textContent);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).blob();
}

async function main(): Promise<void> {
  const code = hasJspi() && location.search !== "?asyncify" ? "jspi" : "asyncify";
  const module = new Uint8Array(await new Blob(await Promise.all([code, "data", `${code}-tail`].map(unpack))).arrayBuffer());
  const args: string[] = JSON.parse(document.body.dataset.args!);
  const run = new PageRun(module, {
    container: document.querySelector("main")!,
    args,
    // Its build was given --allow-js, or it has none.
    allowJs: true,
    owner: `${location.pathname.replace(/\/index\.html$/, "/")}:${args[0]}`,
    onTitle: (title) => (document.title = title),
  });
  // A frame must not take the keyboard from the page around it.
  if (top === self || document.hasFocus()) run.takeKeyboard();
  addEventListener("focus", () => run.takeKeyboard());
  await run.ended;
  run.offerAgain(() => location.reload());
}

main().catch((error: Error) => {
  document.querySelector("main")!.textContent = `This browser cannot run the program: ${error.message}`;
});
