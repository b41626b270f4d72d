// Converts ahead of time the WebP and SVG images that a program may load, since only Node can do that as it runs.
// wasm-runtime/image-files/converted.ts looks for one by the content of its file.

import { textToBytes } from "../source/encoding.ts";
import { kindOfFile } from "../source/file-kind.ts";
import type { FoundFile } from "../source/files.ts";
import type { Resources, ShippedBlob } from "./blob.ts";
import { leafOf, LONGEST_PATH } from "./choosing/spelling.ts";

const PICTURE_NAME = /[^\\/]\.(webp|svg)$/i;
const SCALER = /(?:sxbr|mmpx|hq)([234])/gi;
const HINT = "It is damaged, too large or too slow to draw. Save it as a PNG file.";
const CRC_POLYNOMIAL = 0xedb88320;

function crc32(bytes: Uint8Array): number {
  let sum = -1;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? CRC_POLYNOMIAL : 0);
  }
  return ~sum >>> 0;
}

/** An SVG file's signature may come after a long comment, so its name counts too. */
function needsConverting({ path, bytes }: FoundFile): boolean {
  const kind = kindOfFile(bytes);
  return kind ? kind === "webp" || kind === "svg" : PICTURE_NAME.test(path);
}

function filesOf({ literals, embedded, assets, findFile }: Resources): FoundFile[] {
  const named = [...literals].flatMap((literal) => {
    if (literal.includes("<svg") && literal.includes("</svg>"))
      return [{ path: "an SVG string", bytes: textToBytes(literal) }];
    return (literal.length <= LONGEST_PATH && PICTURE_NAME.test(literal) && findFile(literal)) || [];
  });
  return [...named, ...[...embedded, ...assets].filter(needsConverting)];
}

export async function pictureBlobs(resources: Resources): Promise<ShippedBlob[]> {
  const { literals, convertPicture } = resources;
  const asked = [...literals].flatMap((literal) => [...literal.matchAll(SCALER)].map(([, scale]) => Number(scale)));
  const blobs: ShippedBlob[] = [];
  const tried = new Set<string>();
  for (const { path, bytes } of filesOf(resources)) {
    // A scaler draws an SVG larger, where it would enlarge the pixels of any other format.
    for (const scale of kindOfFile(bytes) === "webp" ? [1] : new Set([1, ...asked])) {
      const key = `picture:${bytes.length}:${crc32(bytes)}:${scale}`;
      if (tried.has(key)) continue;
      tried.add(key);
      const pixels = await convertPicture?.(bytes, scale);
      if (pixels) blobs.push({ key, bytes: pixels, storage: "deflate", label: `the pixels of ${path}` });
      else resources.warn(leafOf(path), `The build could not draw ${path}, so _LOADIMAGE will give -1 for it.`, HINT);
    }
  }
  return blobs;
}
