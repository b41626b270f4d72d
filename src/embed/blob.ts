// A blob is bytes that the module carries under a key. The runtime's `findBlob` looks one up.

import type { FontFinder } from "../fonts/finder.ts";
import type { Storage } from "../source/embeds.ts";
import type { FoundFile } from "../source/files.ts";

export interface ShippedBlob {
  /** One character for each byte. It starts with its kind, as `embed:` and `asset:` do. The first of a key counts. */
  key: string;
  bytes: Uint8Array;
  storage: Storage;
  /** What `build` calls it when it reports sizes. With none, it is not reported. */
  label?: string;
  /** The family of the substitute font that the blob was made from, if it was. */
  fontFamily?: string;
}

/** Gives the pixels of a WebP or SVG file, or undefined if it is damaged. */
export type PictureConverter = (file: Uint8Array, scale: number) => Promise<Uint8Array | undefined>;

/** What a program may load at run time, as far as the build can tell. */
export interface Resources {
  /** The runtime functions that it calls. */
  calls: Set<string>;
  /** Its string literals and DATA items, one character for each byte. */
  literals: Set<string>;
  embedded: FoundFile[];
  assets: FoundFile[];
  /** The file that a literal names, beside the program or in the working folder, however Windows spells it. */
  findFile(literal: string): FoundFile | undefined;
  findFont?: FontFinder;
  forPage?: boolean;
  convertPicture?: PictureConverter;
  /** Warns at the first line that holds the text. */
  warn(text: string, message: string, hint: string): void;
}

/** Prepares at build time what a host with no JavaScript cannot work out at run time. */
export type BlobMaker = (resources: Resources) => Promise<ShippedBlob[]>;
