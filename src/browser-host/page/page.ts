// The script of a built page: it unpacks the module that src/page/ put in the document, and runs it.

import { PageRun } from "./run.ts";
import { showFailure, unpack, unpackText } from "./unpack.ts";

async function main(): Promise<void> {
  const { dataset } = document.body;
  const args: string[] = JSON.parse(dataset.args!);
  const address = `${location.pathname.replace(/\/index\.html$/, "/")}:${args[0]}`;
  const run = new PageRun(await unpack("module"), {
    container: document.querySelector("main")!,
    args,
    parts: JSON.parse(await unpackText("parts")),
    // A module holds JavaScript only if its build was given --allow-js.
    allowJs: true,
    allowNet: "allowNet" in dataset,
    isPublished: true,
    avoidsJspi: location.search === "?asyncify",
    ...(dataset.id === undefined ? { owner: address } : { owner: `id:${dataset.id}`, formerOwner: address }),
    onTitle: (title) => (document.title = title),
  });
  // A frame must not take the keyboard from the page around it.
  if (top === self || document.hasFocus()) run.takeKeyboard();
  addEventListener("focus", () => run.takeKeyboard());
  await run.ended;
  run.offerAgain(() => location.reload());
}

main().catch(showFailure);
