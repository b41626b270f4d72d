// Saves a frame as a PNG file.

import type { Frame } from "../host/window.ts";
import { replaceFile } from "./disk.ts";

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
/** The end of the IHDR chunk: 8 bits to a channel, RGB, and the standard compression, filtering and row order. */
const FORMAT = [8, 2, 0, 0, 0];

function bigEndian(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

export function saveScreenshot(path: string, { width, height, pixels }: Frame): void {
  // Loaded only now, so that other runs start no slower.
  const { crc32, deflateSync } = process.getBuiltinModule("node:zlib");
  function chunk(type: string, ...parts: Uint8Array[]): Buffer {
    const body = Buffer.concat([Buffer.from(type), ...parts]);
    return Buffer.concat([bigEndian(body.length - type.length), body, bigEndian(crc32(body))]);
  }
  const rows = Buffer.alloc(height * (1 + 3 * width));
  for (let pixel = 0, next = 0; pixel < width * height; pixel++) {
    // Each row starts with its filter, which is none.
    if (pixel % width === 0) next++;
    for (const channel of [2, 1, 0]) rows[next++] = pixels[4 * pixel + channel];
  }
  const header = chunk("IHDR", bigEndian(width), bigEndian(height), Buffer.from(FORMAT));
  replaceFile(path, Buffer.concat([SIGNATURE, header, chunk("IDAT", deflateSync(rows)), chunk("IEND")]));
}
