// Decodes WebP with libwebp and draws SVG with resvg, both built to WebAssembly. Each is loaded at its first use.
// wasm-runtime/image-files/converted.ts gives the layout of the result.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import type { Reply, Request } from "../host/requests.ts";

interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

type SvgLibrary = typeof import("@resvg/resvg-wasm");

const require = createRequire(import.meta.url);
const HEADER_SIZE = 8;
/** QB64-PE draws SVG at this many pixels to the inch. */
const DOTS_PER_INCH = 96;
const MOST_PIXELS = 2 ** 26;
/** A small SVG file can ask for hours of filters, so a build gives each only this long. */
const SVG_MILLISECONDS = { least: 5000, perKilobyte: 20 };

const compiled = (path: string): WebAssembly.Module => new WebAssembly.Module(readFileSync(require.resolve(path)));

let webpStarted: Promise<void> | undefined;
let svgStarted: Promise<SvgLibrary> | undefined;

async function decodeWebp(file: Uint8Array): Promise<Pixels> {
  const { default: decode, init } = await import("@jsquash/webp/decode.js");
  await (webpStarted ??= init(compiled("@jsquash/webp/codec/dec/webp_dec.wasm")));
  return decode(Uint8Array.from(file).buffer);
}

function separateAlpha(data: Uint8Array): Uint8Array {
  return data.map((level, index) => (index % 4 === 3 ? level : Math.round((level * 255) / (data[index | 3] || 1))));
}

type Box = Record<"x" | "y" | "width" | "height", number>;

/**
 * Adds what resvg requires of an SVG file and QB64-PE does not: the namespace, and a size, by default that of the
 * drawing.
 */
function completed(text: string, measure: (text: string) => Box | undefined): string {
  const [root = ""] = /<svg\s[^>]*/.exec(text) ?? [];
  const valueOf = (name: string): string | undefined => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1];
  const add = (attribute: string): string => (text = text.replace("<svg", `<svg ${attribute}`));
  if (!valueOf("xmlns")) add('xmlns="http://www.w3.org/2000/svg"');
  const [width, height] = ["width", "height"].map(valueOf);
  const box = !(valueOf("viewBox") || (width && height)) && measure(text);
  if (!box) return text;
  const [columns, rows] = [
    parseFloat(width ?? "") || Math.floor(box.width),
    parseFloat(height ?? "") || Math.floor(box.height),
  ];
  if (!width) add(`width="${columns}"`);
  if (!height) add(`height="${rows}"`);
  return add(`viewBox="${width ? 0 : box.x} ${height ? 0 : box.y} ${columns} ${rows}"`);
}

/** Each call gives a new instance of the library. */
async function startSvg(): Promise<SvgLibrary> {
  delete require.cache[require.resolve("@resvg/resvg-wasm")];
  const library: SvgLibrary = require("@resvg/resvg-wasm");
  await library.initWasm(compiled("@resvg/resvg-wasm/index_bg.wasm"));
  return library;
}

function drawWith({ Resvg }: SvgLibrary, file: Uint8Array, scale: number): Pixels {
  const markup = completed(new TextDecoder().decode(file).trim(), (text) => {
    const drawing = new Resvg(text, { dpi: DOTS_PER_INCH });
    const box = drawing.getBBox();
    drawing.free();
    return box;
  });
  const drawing = new Resvg(markup, { dpi: DOTS_PER_INCH, fitTo: { mode: "zoom", value: scale } });
  try {
    if (drawing.width * drawing.height * scale ** 2 > MOST_PIXELS) throw new Error("too large");
    const image = drawing.render();
    const pixels = { width: image.width, height: image.height, data: separateAlpha(image.pixels) };
    image.free();
    return pixels;
  } finally {
    drawing.free();
  }
}

async function drawSvg(file: Uint8Array, scale: number, timeout?: number): Promise<Pixels> {
  const library = await (svgStarted ??= startSvg());
  try {
    // A script's timeout is the one way to stop code that does not yield.
    return runInNewContext("draw()", { draw: () => drawWith(library, file, scale) }, { timeout });
  } catch (error) {
    // The library was stopped in the middle of its work, and cannot be used again.
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") svgStarted = undefined;
    throw error;
  }
}

/** Undefined for a damaged file, or for an SVG that takes more than `timeout` milliseconds. */
export async function convertWithin(
  file: Uint8Array,
  scale: number,
  timeout?: number,
): Promise<Uint8Array | undefined> {
  const isWebp = Buffer.from(file.subarray(0, 4)).toString() === "RIFF";
  const pixels = await (isWebp ? decodeWebp(file) : drawSvg(file, scale, timeout)).catch(
    (error: NodeJS.ErrnoException) => {
      if (error?.code?.includes("MODULE_NOT_FOUND")) throw error;
    },
  );
  if (!pixels) return undefined;
  const converted = Buffer.alloc(HEADER_SIZE + pixels.data.length);
  converted.writeUInt32LE(pixels.width);
  converted.writeUInt32LE(pixels.height, 4);
  converted.set(pixels.data, HEADER_SIZE);
  return converted;
}

/** Converts a picture within a time limit, since a build must finish whatever files lie beside the program. */
export function convertPicture(file: Uint8Array, scale: number): Promise<Uint8Array | undefined> {
  const { least, perKilobyte } = SVG_MILLISECONDS;
  return convertWithin(file, scale, scale * (least + perKilobyte * Math.ceil(file.length / 1024)));
}

export async function answerWithPicture({ bytes: file, number: scale }: Request): Promise<Reply> {
  const bytes = await convertWithin(file, scale);
  return { value: Number(bytes !== undefined), bytes };
}
