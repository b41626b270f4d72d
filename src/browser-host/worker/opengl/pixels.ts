// Converts between pixels in the program's memory, in any of OpenGL's formats, and the RGBA bytes that WebGL takes.

import { GL, LATER_GL } from "../../../opengl/constants.ts";
import { type ClientMemory, DATA_TYPES, type DataType, dataTypeOf, readNumber, writeNumber } from "./client-memory.ts";
import { BasicError, requireEnum, requireValue } from "./errors.ts";

/** Red, green, blue and alpha bytes, row after row. */
export interface Picture {
  width: number;
  height: number;
  bytes: Uint8Array;
}

/** Every browser's WebGL 2 on a desktop takes a texture of this size. */
export const LARGEST_SIDE = 8192;

export function blankPicture(width: number, height: number): Picture {
  requireValue(Math.min(width, height) >= 0 && Math.max(width, height) <= LARGEST_SIDE);
  return { width, height, bytes: new Uint8Array(4 * width * height) };
}

/** The settings of `glPixelStore`. Those for UNPACK apply to what the program gives, and those for PACK to what it gets. */
export const INITIAL_STORAGE = {
  UNPACK_ALIGNMENT: 4,
  UNPACK_ROW_LENGTH: 0,
  UNPACK_SKIP_ROWS: 0,
  UNPACK_SKIP_PIXELS: 0,
  PACK_ALIGNMENT: 4,
  PACK_ROW_LENGTH: 0,
  PACK_SKIP_ROWS: 0,
  PACK_SKIP_PIXELS: 0,
};
export type Storage = typeof INITIAL_STORAGE;

const [R, G, B, A, GREY] = [[0], [1], [2], [3], [0, 1, 2]];

/** For each value of a pixel in a format, the channels of RGBA that it stands for. */
const FORMATS = new Map([
  [GL.RGBA, [R, G, B, A]],
  [GL.BGRA_EXT, [B, G, R, A]],
  [GL.RGB, [R, G, B]],
  [GL.BGR_EXT, [B, G, R]],
  [GL.RED, [R]],
  [GL.GREEN, [G]],
  [GL.BLUE, [B]],
  [GL.ALPHA, [A]],
  [GL.LUMINANCE, [GREY]],
  [GL.LUMINANCE_ALPHA, [GREY, A]],
]);

const UNBUILT_FORMATS = [GL.COLOR_INDEX, GL.STENCIL_INDEX, GL.DEPTH_COMPONENT];

/** Where a picture's pixels lie in the program's memory, and how they are written. */
export class PixelRows {
  private readonly components: number[][];
  private readonly type: DataType;
  private readonly view: DataView;
  private readonly stride: number;
  /** Whether a pixel is four bytes, as those of QB64's images are. */
  private readonly isWords: boolean;

  constructor(
    memory: ClientMemory,
    storage: Storage,
    direction: "PACK" | "UNPACK",
    private readonly picture: Picture,
    private readonly format: number,
    type: number,
    address: number,
  ) {
    if (UNBUILT_FORMATS.includes(format))
      throw new BasicError("unavailable", "OpenGL's pixels can be only colours, and not depths, stencils or indices");
    const components = FORMATS.get(format);
    requireEnum(components);
    this.components = components;
    this.type = type === LATER_GL.UNSIGNED_INT_8_8_8_8_REV ? DATA_TYPES.ub : dataTypeOf(type);
    this.isWords = components.length === 4 && this.type === DATA_TYPES.ub;
    const { width, height } = picture;
    const pixelSize = components.length * this.type.size;
    const alignment = storage[`${direction}_ALIGNMENT`];
    this.stride = Math.ceil(((storage[`${direction}_ROW_LENGTH`] || width) * pixelSize) / alignment) * alignment;
    const skipped = storage[`${direction}_SKIP_ROWS`] * this.stride + storage[`${direction}_SKIP_PIXELS`] * pixelSize;
    this.view = memory.view(
      address && address + skipped,
      width && height && (height - 1) * this.stride + width * pixelSize,
    );
  }

  /** Visits each value in memory, with the place of its pixel in the picture and the channels that it stands for. */
  private forEachValue(visit: (at: number, pixel: number, channels: number[]) => void): void {
    const { width, height } = this.picture;
    for (let y = 0; y < height; y++)
      for (let x = 0, at = y * this.stride; x < width; x++)
        for (const channels of this.components) {
          visit(at, 4 * (y * width + x), channels);
          at += this.type.size;
        }
  }

  /** The quick way for a program that makes a texture from an image in every frame. */
  private readWords(words: Uint32Array): void {
    const { view, stride } = this;
    const { width, height } = this.picture;
    const swapsRedAndBlue = this.format === GL.BGRA_EXT;
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++) {
        const word = view.getUint32(y * stride + 4 * x, true);
        words[y * width + x] = swapsRedAndBlue
          ? (word & 0xff00ff00) | ((word >>> 16) & 255) | ((word & 255) << 16)
          : word;
      }
  }

  /** Fills the picture from memory. */
  read(): void {
    const { view, type } = this;
    const { buffer } = this.picture.bytes;
    if (this.isWords) return this.readWords(new Uint32Array(buffer));
    new Uint32Array(buffer).fill(0xff000000);
    const bytes = new Uint8ClampedArray(buffer);
    this.forEachValue((at, pixel, channels) => {
      for (const channel of channels) bytes[pixel + channel] = (255 * readNumber(view, at, type)) / type.unit;
    });
  }

  /** Stores the picture in memory. Luminance is the sum of the three colours. */
  write(): void {
    const { view, type } = this;
    const { bytes } = this.picture;
    this.forEachValue((at, pixel, channels) => {
      let sum = 0;
      for (const channel of channels) sum += bytes[pixel + channel];
      writeNumber(view, at, type, (Math.min(sum, 255) * type.unit) / 255);
    });
  }
}
