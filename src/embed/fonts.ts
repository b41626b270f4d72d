// Makes packs ahead of time for the fonts that a program may load, since wasmtime cannot run fontkit. The runtime
// (wasm-runtime/fonts/finding.ts) looks for one by the content of a font file, or by its name if it has no such file.

import * as fontkit from "fontkit";
import type { InstalledFont } from "../fonts/finder.ts";
import { countFaces, makePack } from "../fonts/pack.ts";
import { textToUnicode } from "../source/encoding.ts";
import type { Resources, ShippedBlob } from "./blob.ts";
import { LONGEST_PATH } from "./named-files.ts";

const FONT_NAME = /[^\\/]\.(tt[fc]|ot[fc]|woff)$/i;

const LIST_SEPARATOR = /(?<=\.\w{3,4})\s*[?;,|]\s*/;

type Font = InstalledFont & { path: string; names: string[] };

function fingerprintOf(file: Uint8Array): string {
  const words = new DataView(file.buffer, file.byteOffset, file.length);
  let hash = 0;
  for (let at = 0; at + 4 <= file.length; at += 4) {
    const mixed = hash ^ words.getInt32(at, true);
    hash = Math.imul((mixed << 13) | (mixed >>> 19), 0x9e3779b1);
  }
  return `${file.length}:${hash >>> 0}`;
}

/** The whole name and its last part, since a program may put the folder before it at run time. */
function namesFor(literal: string): string[] {
  const name = literal.replaceAll("\\", "/").replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return [...new Set([name, name.slice(name.lastIndexOf("/") + 1)])];
}

function fontNamedBy(literal: string, { findFile, findFont }: Resources): Font[] {
  if (literal.length > LONGEST_PATH || !FONT_NAME.test(literal)) return [];
  const path = textToUnicode(literal);
  const font = findFile(literal) ?? findFile(literal.replace(/^[\\/]/, "")) ?? findFont?.(path);
  return font ? [{ path, ...font, names: findFont ? namesFor(literal) : [] }] : [];
}

/** A program may try each font of a list such as "a.ttf;b.ttf" in turn. Only the first that is found can be wanted. */
function firstFontOf(literal: string, resources: Resources): Font[] {
  for (const name of literal.split(LIST_SEPARATOR)) {
    const found = fontNamedBy(name, resources);
    if (found.length > 0) return found;
  }
  return [];
}

function blobsOf({ path, bytes, names, notice }: Font, forPage: boolean): ShippedBlob[] {
  const faceCount = countFaces(fontkit, bytes);
  if (faceCount === 0) return [];
  const stems = [`font:${fingerprintOf(bytes)}`, ...names.map((name) => `font named:${name}`)];
  const packs = Array.from({ length: faceCount }, (_, face) => makePack(fontkit, bytes, face));
  const blob = (key: string, contents: Uint8Array, what: string): ShippedBlob => ({
    key,
    bytes: contents,
    storage: "stored",
    label: `${what} ${path}`,
  });
  const what = notice ? "the stand-in for" : "the pack of";
  return [
    ...packs.flatMap((pack, face) => (pack ? stems.map((stem) => blob(`${stem}:${face}`, pack, what)) : [])),
    // Whoever opens a page can do nothing about its fonts.
    ...(notice && !forPage
      ? names.map((name) => blob(`font notice:${name}`, new TextEncoder().encode(notice), "a note on"))
      : []),
  ];
}

function adviseAssets(resources: Resources, missing: string[], hasAny: boolean): void {
  const hint = "Ship its file with --asset. Otherwise it loads only under qbwasm run.";
  for (const literal of missing) resources.warn(literal, `The font ${textToUnicode(literal)} was not found.`, hint);
  if (!hasAny && missing.length === 0)
    resources.warn("_LOADFONT", "The build cannot tell which font this loads.", hint);
}

export function fontBlobs(resources: Resources): ShippedBlob[] {
  const { literals, embedded, assets, findFont, forPage = false } = resources;
  const shipped = [...embedded, ...assets].map(({ path, bytes }) => ({ path, bytes, names: [] }));
  const named = new Map([...literals].map((literal) => [literal, firstFontOf(literal, resources)]));
  const blobs = [...[...named.values()].flat(), ...shipped].flatMap((font) => blobsOf(font, forPage));

  const knownLeaves = new Set([...named.values(), assets].flat().map(({ path }) => namesFor(path).pop()));
  const isMissing = (literal: string): boolean =>
    FONT_NAME.test(literal) && named.get(literal)!.length === 0 && !knownLeaves.has(namesFor(literal).pop());
  if (findFont) adviseAssets(resources, [...literals].filter(isMissing), blobs.length > 0);
  return blobs;
}
