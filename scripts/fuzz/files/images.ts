// Damaged deflate data and images.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateSync, inflateSync } from "node:zlib";
import type { Dice } from "../dice.ts";
import { damage } from "./damage.ts";
import type { Reader } from "./reader.ts";

const FOLDER = "tests/programs/images/files";
const STRATEGIES = [constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY, constants.Z_RLE];

const samples = (names: RegExp): Buffer[] =>
  readdirSync(FOLDER)
    .filter((name) => names.test(name))
    .sort()
    .map((name) => readFileSync(join(FOLDER, name)));

export function deflateReader(): Reader {
  const texts = samples(/\.(bmp|tga|pcx)$/);
  return {
    casesInARound: 500,
    reading: "summary$ = _INFLATE$(bytes$): part$ = _INFLATE$(bytes$, 300): part$ = _INFLATE$(bytes$, 70000)",
    intact: () => deflateSync(texts[0]),
    damaged: (dice) =>
      damage(dice, deflateSync(dice.pick(texts), { level: dice.below(10), strategy: dice.pick(STRATEGIES) })),
  };
}

/** Damage to packed rows stops at the inflater, so this damages them unpacked. Nothing checks a chunk's CRC. */
function damageRows(dice: Dice, png: Buffer): Buffer {
  const start = png.indexOf("IDAT") + 4;
  const end = start + png.readUInt32BE(start - 8);
  const rows = deflateSync(
    damage(dice, inflateSync(png.subarray(start, end), { finishFlush: constants.Z_SYNC_FLUSH })),
  );
  const changed = Buffer.concat([png.subarray(0, start), rows, png.subarray(end)]);
  changed.writeUInt32BE(rows.length, start - 8);
  return changed;
}

export function imageReader(names: RegExp): Reader {
  const files = samples(names);
  return {
    casesInARound: 500,
    reading: `
      image& = _LOADIMAGE(bytes$, 32, "memory")
      IF image& = -1 THEN EXIT FUNCTION
      isSmall = _WIDTH(image&) * _HEIGHT(image&) < 20000
      IF isSmall THEN summary$ = Checksum$(_MEMIMAGE(image&)) ELSE summary$ = "large"
      _FREEIMAGE image&
      IF isSmall THEN _FREEIMAGE _LOADIMAGE(bytes$, 256 + (LEN(bytes$) AND 1), "memory hq2x")`,
    intact: () => files[0],
    damaged(dice) {
      const file = dice.pick(files);
      return file.includes("IDAT") && dice.chance(0.3) ? damageRows(dice, file) : damage(dice, file);
    },
  };
}
