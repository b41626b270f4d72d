// A program as the fragment of a link, which no server sees. Links get stored, so this format must stay readable:
//
//   #v1=<base 64 for URLs of the deflated JSON of { entry, source, isUtf8 }>

import { deflate } from "../src/embed/packing.ts";
import { toBase64 } from "../src/page/base64.ts";
import { exampleFiles } from "./examples.ts";
import { fromBase64, type Project } from "./project.ts";

const PREFIX = "#v1=";

export async function fragmentOf({ entry, source, isUtf8 }: Project): Promise<string> {
  const packed = toBase64(await deflate([new TextEncoder().encode(JSON.stringify({ entry, source, isUtf8 }))]));
  return PREFIX + packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Rejects if the link is damaged. */
export async function projectIn(fragment: string): Promise<Project> {
  const packed = fromBase64(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const stream = new Blob([packed as BufferSource]).stream().pipeThrough(new DecompressionStream("deflate"));
  const { entry, source, isUtf8 } = await new Response(stream).json();
  if (typeof entry !== "string" || typeof source !== "string") throw new Error("it holds no program");
  return { entry, source, isUtf8: Boolean(isUtf8), files: exampleFiles(entry) };
}
