// A blob is bytes that the module carries under a key. The runtime's `findBlob` looks one up.

import type { FontFinder } from "../fonts/finder.ts";
import type { Storage } from "../source/embeds.ts";
import type { FoundFile } from "../source/files.ts";

export interface ShippedBlob {
  /** A byte string that starts with the blob's kind, such as `embed:`. If two blobs share a key, the first is used. */
  key: string;
  bytes: Uint8Array;
  storage: Storage;
  /** The blob's name in `build`'s report of sizes. A blob with no label is not reported. */
  label?: string;
  /** The family of the substitute font that the blob was made from, if it was. */
  fontFamily?: string;
}

/** Gives the pixels of a WebP or SVG file, or undefined if it is damaged. */
export type PictureConverter = (file: Uint8Array, scale: number) => Promise<Uint8Array | undefined>;

/** What a program may load at run time, as far as the build can tell. */
export interface Resources {
  /** The runtime functions that the program calls. */
  calls: Set<string>;
  /** The program's string literals and DATA items, with one character for each byte. */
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
