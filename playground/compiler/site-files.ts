// What the compiler's worker fetches from the site: Binaryen's Wasm, and the fonts that stand in for those of Windows.

import type { InstalledFont } from "../../src/fonts/finder.ts";
import { substituteFor } from "../../src/host/fonts/substitutes.ts";
import { normalizePath } from "../../src/source/files.ts";
import { leafOf } from "../projects/project.ts";
import { fromBase64 } from "../projects/text.ts";

/** In base 64, by file name. A page on file:// can fetch nothing, so its worker's script holds these, and Binaryen. */
declare const heldFonts: Record<string, string> | undefined;

/** This script is in the site's folder `browser`. */
const addressOf = (path: string): URL => new URL(`../${path}`, location.href);

/** The compiler waits for each font, so the request is synchronous. Undefined if it fails, as it may offline. */
export function siteFont(name: string): Uint8Array | undefined {
  if (typeof heldFonts !== "undefined") return fromBase64(heldFonts[name]);
  const request = new XMLHttpRequest();
  request.open("GET", addressOf(`fonts/${name}`), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    return undefined;
  }
  return request.status === 200 ? new Uint8Array(request.response) : undefined;
}

export function findSubstituteFont(spelling: string): InstalledFont | undefined {
  const substitute = substituteFor(leafOf(normalizePath(spelling)));
  const bytes = substitute && siteFont(leafOf(substitute.path));
  return bytes && { bytes, family: substitute.family, notice: substitute.notice };
}

async function compileBinaryen(): Promise<WebAssembly.Module> {
  const response = await fetch(addressOf("binaryen.wasm"));
  if (!response.ok) throw new Error(`binaryen.wasm could not be fetched (${response.status})`);
  // Streaming lets the browser keep the compiled code for the next visit, but needs a host that knows the type.
  if (response.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** scripts/unpack-binaryen.ts has Binaryen ask for this, before it falls back on its own slower copy. */
export function offerBinaryen(): void {
  if (typeof heldFonts === "undefined") Object.assign(globalThis, { compileBinaryenForQbwasm: compileBinaryen });
}
