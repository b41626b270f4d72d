// Every maker of blobs. Each runs for every program, so it looks at `calls` before it imports anything heavy.

import type { BlobMaker, Resources } from "./blob.ts";

/** Whether the program loads a font, or may ask whether one is there. */
export const usesFonts = ({ calls, literals }: Pick<Resources, "calls" | "literals">): boolean =>
  calls.has("loadFont") || (calls.has("fileExists") && [...literals].some((literal) => /\.tt[fc]$/i.test(literal)));

export const BLOB_MAKERS: BlobMaker[] = [
  async (resources) => (usesFonts(resources) ? (await import("./fonts.ts")).fontBlobs(resources) : []),
  async (resources) =>
    resources.calls.has("loadImage") && resources.convertPicture
      ? (await import("./pictures.ts")).pictureBlobs(resources)
      : [],
];
