// Every maker of blobs. Each runs for every program, so it looks at `calls` before it imports anything heavy.

import type { BlobMaker } from "./blob.ts";

export const BLOB_MAKERS: BlobMaker[] = [
  async (resources) => (resources.calls.has("loadFont") ? (await import("./fonts.ts")).fontBlobs(resources) : []),
  async (resources) =>
    resources.calls.has("loadImage") && resources.convertPicture
      ? (await import("./pictures.ts")).pictureBlobs(resources)
      : [],
];
