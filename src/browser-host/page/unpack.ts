// Reads back what src/page/build.ts has packed into the document.

import { element } from "./dom.ts";
import { CANNOT_START } from "../failures.ts";

function fromBase64(digits: string): Uint8Array<ArrayBuffer> {
  const native = (Uint8Array as { fromBase64?(digits: string): Uint8Array<ArrayBuffer> }).fromBase64?.(digits);
  if (native) return native;
  const text = atob(digits);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

async function unpackBlock(block: HTMLElement): Promise<Uint8Array> {
  const bytes = fromBase64(block.textContent);
  if ("stored" in block.dataset) return bytes;
  const inflated = new Response(bytes).body!.pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(inflated).arrayBuffer());
}

export async function unpack(name: string): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for (const block of Array.from(document.querySelectorAll<HTMLElement>(`script.${name}`))) {
    pieces.push(await unpackBlock(block));
    // Its text is larger than its bytes, and is not needed again.
    block.remove();
  }
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((filled, piece) => (whole.set(piece, filled), filled + piece.length), 0);
  return whole;
}

export const unpackText = async (name: string): Promise<string> => new TextDecoder().decode(await unpack(name));

/** Shows the player a plain message, and logs the error itself to the browser's console. */
export function showFailure(error: unknown): void {
  console.error(error);
  document.querySelector("main")!.replaceChildren(element("p", { className: "notice", role: "alert" }, CANNOT_START));
}
