// Starts and reaches the optional parts of the host, which src/embed/page-parts.ts lists.

import type { Parts } from "../page/parts.ts";

/** Each part's script puts its exports here, under its name. */
declare const qbwasmParts: Record<string, unknown> | undefined;

/**
 * The exports of parts/<name>.ts, if it has been started on this thread. Import only that file's types, as in
 * `part<typeof import("./parts/pad.ts")>("pad")`, or its code would be in every page.
 */
export function part<Exports>(name: string): Exports | undefined {
  return typeof qbwasmParts === "undefined" ? undefined : (qbwasmParts[name] as Exports | undefined);
}

export const scriptsFor = (parts: Parts, place: "page" | "worker"): string[] =>
  Object.values(parts).flatMap((each) => (each?.runsIn === place ? [each.script] : []));

/** Runs a script on the page's own thread. */
export async function runScript(script: string): Promise<void> {
  const tag = document.createElement("script");
  tag.src = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  await new Promise((resolve) => {
    tag.onload = tag.onerror = resolve;
    document.head.append(tag);
  });
  URL.revokeObjectURL(tag.src);
  tag.remove();
}
