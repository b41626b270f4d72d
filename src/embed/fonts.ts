// Makes packs ahead of time for the fonts that a program may load, since wasmtime cannot run fontkit. The runtime
// (wasm-runtime/fonts/finding.ts) looks for one by the content of a font file, or by its name if it has no such file.

import * as fontkit from "fontkit";
import type { InstalledFont } from "../fonts/finder.ts";
import { makePacks } from "../fonts/pack.ts";
import { textToUnicode } from "../source/encoding.ts";
import { kindOfFile } from "../source/file-kind.ts";
import type { Resources, ShippedBlob } from "./blob.ts";
import { LONGEST_PATH } from "./choosing/spelling.ts";
import { fingerprintOf } from "./packing.ts";

const FONT_NAME = /[^\\/]\.(tt[fc]|ot[fc]|woff)$/i;

const LIST_SEPARATOR = /(?<=\.\w{3,4})\s*[?;,|]\s*/;

type Packs = ReturnType<typeof makePacks>;
type Font = InstalledFont & { path: string; names: string[] };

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

/** A program may add the extension as it runs, as in `folder$ + "arial" + ".ttf"`. */
function fontsNamedByStem(resources: Resources): Font[] {
  const literals = [...resources.literals];
  const extensions = literals.filter((literal) => /^\.tt[fc]$/i.test(literal));
  const stems = extensions.length === 0 ? [] : literals.filter((literal) => /(^|fonts[\\/])\w{4,12}$/i.test(literal));
  return stems.flatMap((stem) => extensions.flatMap((extension) => fontNamedBy(stem + extension, resources)));
}

function blobsOf(
  { path, bytes, names, notice, family }: Font,
  forPage: boolean,
  made: Map<string, Packs>,
): ShippedBlob[] {
  if (kindOfFile(bytes) !== "font") return [];
  const fingerprint = fingerprintOf(bytes);
  const packs = made.get(fingerprint) ?? makePacks(fontkit, bytes);
  made.set(fingerprint, packs);
  const stems = [`font:${fingerprint}`, ...names.map((name) => `font named:${name}`)];
  const blob = (key: string, contents: Uint8Array, what: string): ShippedBlob => ({
    key,
    bytes: contents,
    storage: "stored",
    label: `${what} ${path}`,
    fontFamily: family,
  });
  const what = notice ? "the stand-in for" : "the pack of";
  return [
    ...packs.flatMap((pack, face) => (pack ? stems.map((stem) => blob(`${stem}:${face}`, pack, what)) : [])),
    // A page gets no note about a substitute, since its player can do nothing about it.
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
  const made = new Map<string, Packs>();
  const fonts = [...[...named.values()].flat(), ...fontsNamedByStem(resources), ...shipped];
  const blobs = fonts.flatMap((font) => blobsOf(font, forPage, made));

  const knownLeaves = new Set([...named.values(), assets].flat().map(({ path }) => namesFor(path).pop()));
  const isMissing = (literal: string): boolean =>
    FONT_NAME.test(literal) &&
    !/[*]/.test(literal) &&
    named.get(literal)!.length === 0 &&
    !knownLeaves.has(namesFor(literal).pop());
  if (findFont && resources.calls.has("loadFont"))
    adviseAssets(resources, [...literals].filter(isMissing), blobs.length > 0);
  return blobs;
}
