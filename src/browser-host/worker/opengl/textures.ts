// Texture objects. Their pixels are kept here, and the painter gives them to the GPU when a scene first draws with them.
// A scene must keep what it drew with, so a change makes a new Texture, and a new image if a scene has the old one.

import { GL } from "../../../opengl/constants.ts";
import { requireState, requireValue } from "./errors.ts";
import type { Picture } from "./pixels.ts";
import type { Settings } from "./settings.ts";

export interface TextureImage {
  /** The internal format without its size: `RGB` for `RGB8`. */
  format: number;
  /** The mipmaps, from the largest. There may be gaps. */
  levels: (Picture | undefined)[];
  /** Whether the GPU is to make the smaller mipmaps from the first. */
  makesMipmaps: boolean;
  isInScene: boolean;
  /** Whether only scenes still have it, so that the GPU's copy may go when they do. */
  isReplaced: boolean;
}

const INITIAL_PARAMETERS = {
  TEXTURE_MIN_FILTER: GL.NEAREST_MIPMAP_LINEAR,
  TEXTURE_MAG_FILTER: GL.LINEAR,
  TEXTURE_WRAP_S: GL.REPEAT,
  TEXTURE_WRAP_T: GL.REPEAT,
  GENERATE_MIPMAP: 0,
};
export type TextureParameters = typeof INITIAL_PARAMETERS;

export interface Texture {
  readonly image: TextureImage;
  readonly parameters: TextureParameters;
}

const newTexture = (): Texture => ({
  image: { format: GL.RGBA, levels: [], makesMipmaps: false, isInScene: false, isReplaced: false },
  parameters: INITIAL_PARAMETERS,
});

/** Each base format, the count of components that may stand for it, and the first and last of its sized forms. */
const BASE_FORMATS = [
  [GL.ALPHA, GL.ALPHA, GL.ALPHA4, GL.ALPHA16],
  [GL.LUMINANCE, 1, GL.LUMINANCE4, GL.LUMINANCE16],
  [GL.LUMINANCE_ALPHA, 2, GL.LUMINANCE4_ALPHA4, GL.LUMINANCE16_ALPHA16],
  [GL.INTENSITY, GL.INTENSITY, GL.INTENSITY4, GL.INTENSITY16],
  [GL.RGB, 3, GL.RGB4, GL.RGB16],
  [GL.RGB, 3, GL.R3_G3_B2, GL.R3_G3_B2],
  [GL.RGBA, 4, GL.RGBA2, GL.RGBA16],
  // Windows' drivers take this, so programs use it.
  [GL.RGBA, 4, GL.BGRA_EXT, GL.BGRA_EXT],
];

export function baseFormatOf(format: number): number {
  const row = BASE_FORMATS.find(
    ([base, count, first, last]) => format === base || format === count || (format >= first && format <= last),
  );
  requireValue(row);
  return row[0];
}

export const hasColor = (format: number): boolean => format !== GL.ALPHA;
export const hasAlpha = (format: number): boolean => format !== GL.RGB && format !== GL.LUMINANCE;

/** Leaves only what the format stores. What it lacks becomes 1, which changes nothing when it multiplies a colour. */
export function reduceTo(format: number, { bytes }: Picture): void {
  if (format === GL.RGBA) return;
  const isGrey = format !== GL.RGB;
  const [keepsColor, keepsAlpha, isIntensity] = [hasColor(format), hasAlpha(format), format === GL.INTENSITY];
  for (let at = 0; at < bytes.length; at += 4) {
    if (isGrey) bytes[at] = bytes[at + 1] = bytes[at + 2] = keepsColor ? bytes[at] : 255;
    if (isIntensity || !keepsAlpha) bytes[at + 3] = isIntensity ? bytes[at] : 255;
  }
}

export const usesMipmaps = ({ parameters }: Texture): boolean =>
  parameters.TEXTURE_MIN_FILTER !== GL.NEAREST && parameters.TEXTURE_MIN_FILTER !== GL.LINEAR;

/** Whether it has every level that its filter needs. OpenGL draws as if there were no texture when it does not. */
function isComplete(texture: Texture): boolean {
  const { levels, makesMipmaps } = texture.image;
  const [largest] = levels;
  if (!largest?.bytes.length) return false;
  if (makesMipmaps || !usesMipmaps(texture)) return true;
  for (let level = 1; Math.max(largest.width, largest.height) >> level; level++) {
    const [width, height] = [Math.max(largest.width >> level, 1), Math.max(largest.height >> level, 1)];
    if (levels[level]?.width !== width || levels[level]?.height !== height) return false;
  }
  return true;
}

export class Textures {
  /** By number. Texture 0 always exists. */
  private readonly all = new Map<number, Texture>();
  private lastNumber = 0;

  constructor(private readonly settings: Settings) {}

  /** A texture comes into being when it is first used, whether or not `generate` gave its number. */
  get bound(): Texture {
    const number = this.settings.values.TEXTURE_BINDING_2D;
    if (!this.all.has(number)) this.all.set(number, newTexture());
    return this.all.get(number)!;
  }

  private change(changes: Partial<Texture>): void {
    this.all.set(this.settings.values.TEXTURE_BINDING_2D, { ...this.bound, ...changes });
  }

  has(number: number): boolean {
    return number !== 0 && this.all.has(number);
  }

  generate(): number {
    do this.lastNumber++;
    while (this.all.has(this.lastNumber));
    return this.lastNumber;
  }

  bind(number: number): void {
    this.settings.set("TEXTURE_BINDING_2D", number);
    if (!this.all.has(number)) this.all.set(number, newTexture());
  }

  delete(number: number): void {
    if (!this.has(number)) return;
    this.all.get(number)!.image.isReplaced = true;
    this.all.delete(number);
    if (this.settings.values.TEXTURE_BINDING_2D === number) this.bind(0);
  }

  setParameter(name: keyof TextureParameters, value: number): void {
    const { parameters } = this.bound;
    if (parameters[name] !== value) this.change({ parameters: { ...parameters, [name]: value } });
  }

  /** The bound texture's image, or a copy of it if a scene has it. `replacedLevel` need not be copied. */
  private imageToChange(replacedLevel?: number): TextureImage {
    const { image } = this.bound;
    if (!image.isInScene) return image;
    image.isReplaced = true;
    const levels = image.levels.map((each, level) =>
      each && level !== replacedLevel ? { ...each, bytes: each.bytes.slice() } : undefined,
    );
    this.change({ image: { ...image, levels, isInScene: false, isReplaced: false } });
    return this.bound.image;
  }

  /** It keeps `picture`, and may change it later. */
  setLevel(level: number, format: number, picture: Picture): void {
    const image = this.imageToChange(level);
    reduceTo(format, picture);
    image.levels[level] = picture;
    if (level > 0) return;
    image.format = format;
    image.makesMipmaps = this.bound.parameters.GENERATE_MIPMAP !== 0;
  }

  setPart(level: number, x: number, y: number, part: Picture): void {
    const old = this.bound.image.levels[level];
    requireState(old);
    requireValue(x >= 0 && y >= 0 && x + part.width <= old.width && y + part.height <= old.height);
    const image = this.imageToChange();
    const { bytes, width } = image.levels[level]!;
    const rowSize = 4 * part.width;
    reduceTo(image.format, part);
    for (let row = 0; row < part.height; row++)
      bytes.set(part.bytes.subarray(row * rowSize, (row + 1) * rowSize), 4 * ((y + row) * width + x));
  }

  makeMipmaps(): void {
    if (!this.bound.image.makesMipmaps) this.imageToChange().makesMipmaps = true;
  }

  /** The texture for a scene to draw with now, if there is one. */
  forDrawing(): Texture | undefined {
    if (!this.settings.values.TEXTURE_2D || !isComplete(this.bound)) return undefined;
    this.bound.image.isInScene = true;
    return this.bound;
  }
}
