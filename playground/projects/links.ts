// A project's text files as the fragment of a link, which no server sees. Links get stored, so every format must stay
// readable. docs/playground.md gives them.

import { deflate } from "../../src/embed/packing.ts";
import { toBase64 } from "../../src/page/base64.ts";
import { normalizePath } from "../../src/source/files.ts";
import { checkedPath, isFolder, newProject, type Project, type ProjectFiles, stemOf } from "./project.ts";
import { decodeText, encodeText, fromBase64, isText, type Text } from "./text.ts";

/** Browsers take longer addresses, up to twice this in Chromium. */
const LONGEST_LINK = 1_000_000;
/** A damaged or hostile link must not fill the memory as it is inflated. */
const MOST_INFLATED_BYTES = 32 << 20;
const MOST_FILES = 10_000;
const LONGEST_NAME = 100;

interface Format1 {
  entry: string;
  source: string;
  isUtf8: boolean;
}

interface Format2 {
  name: string;
  entry: string;
  files: (Text & { path: string })[];
  optimize: boolean;
  example?: string;
}

export interface Link {
  /** With no `#`. */
  fragment: string;
  /** The files that are not text, and that no example supplies. */
  leftOut: string[];
}

const haveSameBytes = (a: Uint8Array, b?: Uint8Array): boolean =>
  a.length === b?.length && a.every((byte, index) => byte === b[index]);

/** `assets` are those of the project's example, which whoever opens the link has too. */
export async function linkTo(project: Project, assets: ProjectFiles): Promise<Link> {
  const { name, entry, optimize, example } = project;
  const contents: Format2 = { name, entry, files: [], optimize, example };
  const leftOut: string[] = [];
  for (const [path, file] of project.files) {
    if (isText(path, file) || isFolder(path) || path === entry) contents.files.push({ path, ...decodeText(file) });
    else if (!haveSameBytes(file.bytes, assets.get(path)?.bytes)) leftOut.push(path);
  }
  const json = new TextEncoder().encode(JSON.stringify(contents));
  const packed = toBase64(await deflate([json]));
  if (packed.length > LONGEST_LINK || json.length > MOST_INFLATED_BYTES || contents.files.length > MOST_FILES)
    throw new Error("This project has too much text for a link. Save it as a zip, or download it as a page.");
  return { fragment: `v2=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`, leftOut };
}

async function unpack<Format>(packed: string): Promise<Partial<Format>> {
  const deflated = fromBase64(packed.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      if ((size += chunk.length) > MOST_INFLATED_BYTES) throw new Error("it is too large");
      output.enqueue(chunk);
    },
  });
  const inflated = new Blob([deflated as BufferSource]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(inflated.pipeThrough(limit)).json();
}

function textIn(value: unknown): string {
  if (typeof value !== "string") throw new Error("it holds no program");
  return value;
}

/** Rejects if the link is damaged. The project lacks its example's assets. */
export async function readFormat2(packed: string): Promise<Project> {
  const { name, entry, files = [], optimize, example } = await unpack<Format2>(packed);
  if (files.length > MOST_FILES) throw new Error("it has too many files");
  const byPath = new Map(
    files.map((file) => [checkedPath(textIn(file.path)), encodeText({ ...file, text: textIn(file.text) })]),
  );
  const main = checkedPath(textIn(entry));
  if (!byPath.has(main) || isFolder(main)) throw new Error("it lacks its main file");
  return {
    ...newProject(textIn(name).slice(0, LONGEST_NAME), main, byPath),
    optimize: optimize === true,
    example: typeof example === "string" ? example : undefined,
  };
}

/**
 * Format 1 holds one file. It was also how the playground kept the text being edited, before it had projects, and that
 * always ran optimized. The main file's path names the example, if there is one. Rejects if the link is damaged.
 */
export async function readFormat1(packed: string): Promise<Project> {
  const { entry, source, isUtf8 } = await unpack<Format1>(packed);
  // Format 1 took any name that the user's system allowed.
  const main = checkedPath(normalizePath(textIn(entry)).replace(/[<>:"|?*\p{Cc}]/gu, "_"));
  const file = encodeText({ text: textIn(source), isUtf8: Boolean(isUtf8) });
  const project = newProject(stemOf(main).slice(0, LONGEST_NAME), main, new Map([[main, file]]));
  return { ...project, optimize: true, example: main };
}
