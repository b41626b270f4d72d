// The colour functions that a CONST may call. There the last argument of _RGB or _RED is a screen mode, not a handle.

type Levels = number[];

const TRUE_COLOR_MODE = 32;
const GRAYS = [0, 5, 8, 11, 14, 17, 20, 24, 28, 32, 36, 40, 45, 50, 56, 63];
/** The five levels of each of the VGA's rings of 24 hues. */
const RINGS = [
  ...["0 16 31 47 63", "31 39 47 55 63", "45 49 54 58 63", "0 7 14 21 28", "14 17 21 24 28", "20 22 24 26 28"],
  ...["0 4 8 12 16", "8 10 12 14 16", "11 12 13 15 16"],
].map((ring) => ring.split(" ").map(Number));

const range = (count: number): number[] => [...Array(count).keys()];

function vgaLevels(index: number): Levels {
  if (index === 6) return [42, 21, 0];
  if (index < 16) return [4, 2, 1].map((bit) => (index & bit ? 42 : 0) + (index & 8 ? 21 : 0));
  if (index < 32) return Array(3).fill(GRAYS[index - 16]);
  const ring = RINGS[Math.floor((index - 32) / 24)];
  const hues = [0, 16, 8].map((turn) => (index - 32 + turn) % 24);
  return hues.map((hue) => ring?.[Math.max(0, Math.min(hue, 16 - hue, 4))] ?? 0);
}

/** The colours that a mode starts with, as wasm-runtime/images/default-palettes.ts sets them. */
function paletteOf(mode: number): Levels[] | undefined {
  const few: Record<number, number[]> = { 1: [0, 3, 5, 7], 2: [0, 15], 10: [0, 0, 0, 0], 11: [0, 15] };
  const indexes = [0, 7, 8, 9, 12].includes(mode) ? range(16) : [13, 256].includes(mode) ? range(256) : few[mode];
  return indexes?.map((index) => vgaLevels(index).map((level) => Math.round((level * 255) / 63)));
}

const clamp = (level: number): number => Math.max(0, Math.min(255, level));

export function packColor(given: number[]): number {
  const levels = given.map(clamp);
  const [red, green, blue, alpha = 255] = levels.length < 3 ? [levels[0], levels[0], ...levels] : levels;
  return ((alpha * 256 + red) * 256 + green) * 256 + blue;
}

/** The colour that these red, green and blue levels give in a screen mode. Undefined if there is no such mode. */
export function colorInMode(levels: number[], mode: number): number | undefined {
  if (mode === TRUE_COLOR_MODE) return packColor(levels);
  const distances = paletteOf(mode)?.map((entry) =>
    entry.reduce((sum, level, channel) => sum + Math.abs(level - clamp(levels[channel])), 0),
  );
  return distances?.indexOf(Math.min(...distances));
}

/** The 32-bit value of a colour in a screen mode. A colour that the mode's palette lacks is black. */
export function trueColorOf(color: number, mode: number): number | undefined {
  const palette = paletteOf(mode);
  return mode === TRUE_COLOR_MODE ? color : palette && packColor(palette[color] ?? [0]);
}
