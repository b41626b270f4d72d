// Changes to the bytes of a file.

import type { Dice } from "../dice.ts";

const EDGES = [0, 1, 2, 0x7f, 0x80, 0xff, 0x100, 0x3fff, 0x7fff, 0x8000, 0xffff, 0x7fffffff, 0x80000000, 0xffffffff];

/** Picks an offset to damage. It favours the start, where headers hold the sizes that a reader must not trust. */
function placeIn(dice: Dice, bytes: Buffer): number {
  return dice.below(Math.min(bytes.length, dice.pick([32, 200, Infinity, Infinity])));
}

function edgeValue(dice: Dice): Buffer {
  const word = Buffer.alloc(4);
  word.writeUInt32LE(dice.pick(EDGES));
  const value = word.subarray(0, dice.pick([1, 2, 4]));
  return dice.chance(0.5) ? value : value.reverse();
}

/** Overwrites bytes in place, so the file keeps its length. */
export function scribble(dice: Dice, bytes: Buffer, times: number): void {
  for (let time = 0; time < times && bytes.length > 0; time++) {
    const at = placeIn(dice, bytes);
    const from = dice.below(bytes.length);
    dice.choose(
      [3, () => (bytes[at] ^= 1 << dice.below(8))],
      [3, () => (bytes[at] = dice.below(256))],
      [2, () => (bytes[at] += dice.between(-4, 4))],
      [3, () => edgeValue(dice).copy(bytes, at)],
      [1, () => bytes.copy(bytes, at, from, from + dice.between(1, 32))],
    );
  }
}

export function damage(dice: Dice, original: Buffer): Buffer {
  const bytes = Buffer.from(original);
  scribble(dice, bytes, dice.pick([1, 1, 2, 3, 8]));
  const at = placeIn(dice, bytes);
  return dice.choose(
    [8, () => bytes],
    [1, () => bytes.subarray(0, at)],
    [1, () => Buffer.concat([bytes.subarray(0, at), bytes.subarray(Math.max(0, at + dice.between(-40, 40)))])],
  );
}
