// What can be fuzzed. The tests run the first round of each, and scripts/fuzz.ts runs as many as it is asked to.

import { hintingReader, packReader } from "./files/fonts.ts";
import { deflateReader, imageReader } from "./files/images.ts";
import { readerTarget } from "./files/reader.ts";
import { soundReader } from "./files/sounds.ts";
import { compareBatch, PROGRAMS_IN_A_BATCH } from "./programs/compare.ts";
import { sourceTarget } from "./source.ts";

export interface Outcome {
  findings: string[];
  /** How many cases were accepted, and so tested more than the first check. */
  accepted: number;
}

export interface Target {
  casesInARound: number;
  /** Runs one round in the folder, and leaves its cases there. */
  round(seed: number, folder: string): Promise<Outcome>;
}

export const TARGETS: Record<string, () => Target> = {
  programs: () => ({ casesInARound: PROGRAMS_IN_A_BATCH, round: compareBatch }),
  source: sourceTarget,
  deflate: () => readerTarget(deflateReader()),
  png: () => readerTarget(imageReader(/\.png$/)),
  bmp: () => readerTarget(imageReader(/\.(bmp|ico)$/)),
  images: () => readerTarget(imageReader(/\.(gif|hdr|jpg|pcx|ppm|psd|qoi|tga)$/)),
  "webp-svg": () => readerTarget(imageReader(/\.(svg|webp)$/)),
  sounds: () => readerTarget(soundReader()),
  fonts: () => readerTarget(packReader()),
  hinting: () => readerTarget(hintingReader()),
};
