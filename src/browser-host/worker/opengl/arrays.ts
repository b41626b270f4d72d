// Client arrays: vertices, colours, normals and texture coordinates that stay in the program's memory until drawn.

import { GL } from "../../../opengl/constants.ts";
import { type ClientMemory, type DataType, dataTypeOf, readNumber } from "./client-memory.ts";
import type { Context } from "./context.ts";

export interface ClientArray {
  isEnabled: boolean;
  size: number;
  type: number;
  /** 0 if the elements lie side by side. */
  stride: number;
  address: number;
}

const unset = (size: number): ClientArray => ({ isEnabled: false, size, type: GL.FLOAT, stride: 0, address: 0 });

export const INITIAL_ARRAYS = {
  VERTEX_ARRAY: unset(4),
  COLOR_ARRAY: unset(4),
  NORMAL_ARRAY: unset(3),
  TEXTURE_COORD_ARRAY: unset(4),
};
export type ClientArrays = typeof INITIAL_ARRAYS;

/** Which elements a call reads. With `isKept` they are copied, since a display list will draw them later. */
export interface Span {
  first: number;
  last: number;
  isKept: boolean;
}

class ArrayReader {
  private readonly type: DataType;
  private readonly size: number;
  private readonly stride: number;
  private readonly first: number;
  private readonly scale: number;
  private readonly view: DataView;

  constructor(memory: ClientMemory, array: ClientArray, { first, last, isKept }: Span, isNormalized: boolean) {
    this.type = dataTypeOf(array.type);
    this.size = array.size;
    this.first = first;
    this.scale = isNormalized ? 1 / this.type.unit : 1;
    const elementSize = array.size * this.type.size;
    this.stride = array.stride || elementSize;
    const length = (last - first) * this.stride + elementSize;
    const view = memory.view(array.address && array.address + first * this.stride, length);
    this.view = isKept ? new DataView(view.buffer.slice(view.byteOffset, view.byteOffset + length)) : view;
  }

  /** What the array does not give is 0, or 1 for a fourth value. */
  read(element: number, target: number[]): void {
    const { type, view, size, scale } = this;
    const start = (element - this.first) * this.stride;
    for (let index = 0; index < size; index++)
      target[index] = readNumber(view, start + index * type.size, type) * scale;
    for (let index = size; index < target.length; index++) target[index] = index === 3 ? 1 : 0;
  }
}

/** Gives a function that does what `glArrayElement` does, for any element in the span. */
export function elementDrawer(context: Context, span: Span): (element: number) => void {
  const { arrays, memory, vertices } = context;
  const reader = (array: ClientArray, isNormalized: boolean): ArrayReader | undefined =>
    array.isEnabled ? new ArrayReader(memory, array, span, isNormalized) : undefined;
  const [colors, normals] = [reader(arrays.COLOR_ARRAY, true), reader(arrays.NORMAL_ARRAY, true)];
  const [coordinates, places] = [reader(arrays.TEXTURE_COORD_ARRAY, false), reader(arrays.VERTEX_ARRAY, false)];
  const place = [0, 0, 0, 1];
  return (element) => {
    colors?.read(element, vertices.color);
    normals?.read(element, vertices.normal);
    coordinates?.read(element, vertices.textureCoordinates);
    if (!places) return;
    places.read(element, place);
    context.vertex(place[0], place[1], place[2], place[3]);
  };
}
