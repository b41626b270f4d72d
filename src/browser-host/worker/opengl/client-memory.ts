// Reads and writes numbers of OpenGL's types in the program's memory, where its pointers point.

import { GL } from "../../../opengl/constants.ts";
import type { NumberType } from "../../../opengl/functions.ts";
import { BasicError, requireEnum } from "./errors.ts";

export interface DataType {
  name: NumberType;
  size: number;
  /** The value that stands for 1 in a colour or a normal. */
  unit: number;
}

export const DATA_TYPES: Record<NumberType, DataType> = {
  b: { name: "b", size: 1, unit: 0x7f },
  ub: { name: "ub", size: 1, unit: 0xff },
  s: { name: "s", size: 2, unit: 0x7fff },
  us: { name: "us", size: 2, unit: 0xffff },
  i: { name: "i", size: 4, unit: 0x7fffffff },
  ui: { name: "ui", size: 4, unit: 0xffffffff },
  f: { name: "f", size: 4, unit: 1 },
  d: { name: "d", size: 8, unit: 1 },
};

// prettier-ignore
export function readNumber(view: DataView, at: number, type: DataType): number {
  switch (type.name) {
    case "f": return view.getFloat32(at, true);
    case "ub": return view.getUint8(at);
    case "s": return view.getInt16(at, true);
    case "i": return view.getInt32(at, true);
    case "d": return view.getFloat64(at, true);
    case "b": return view.getInt8(at);
    case "us": return view.getUint16(at, true);
    case "ui": return view.getUint32(at, true);
  }
}

export function writeNumber(view: DataView, at: number, { name, size }: DataType, value: number): void {
  if (name === "f") view.setFloat32(at, value, true);
  else if (name === "d") view.setFloat64(at, value, true);
  else if (size === 4) view.setUint32(at, Math.round(value), true);
  else if (size === 2) view.setUint16(at, Math.round(value), true);
  else view.setUint8(at, Math.round(value));
}

const TYPES_BY_ENUM = new Map([
  [GL.BYTE, DATA_TYPES.b],
  [GL.UNSIGNED_BYTE, DATA_TYPES.ub],
  [GL.SHORT, DATA_TYPES.s],
  [GL.UNSIGNED_SHORT, DATA_TYPES.us],
  [GL.INT, DATA_TYPES.i],
  [GL.UNSIGNED_INT, DATA_TYPES.ui],
  [GL.FLOAT, DATA_TYPES.f],
  [GL.DOUBLE, DATA_TYPES.d],
]);

/** The type that a constant such as `_GL_FLOAT` names. */
export function dataTypeOf(constant: number): DataType {
  const type = TYPES_BY_ENUM.get(constant);
  requireEnum(type);
  return type;
}

export class ClientMemory {
  /** The module's memory. Growing replaces it, so the device sets this for each write. */
  buffer: ArrayBufferLike = new ArrayBuffer(0);

  view(address: number, length: number): DataView {
    if (length <= 0) return new DataView(this.buffer, 0, 0);
    if (address <= 0 || address + length > this.buffer.byteLength)
      throw new BasicError("badAddress", "OpenGL was given an address outside the program's memory");
    return new DataView(this.buffer, address, length);
  }

  read(address: number, type: DataType, count: number): number[] {
    const view = this.view(address, count * type.size);
    const values: number[] = [];
    for (let index = 0; index < count; index++) values.push(readNumber(view, index * type.size, type));
    return values;
  }

  write(address: number, type: DataType, values: readonly number[]): void {
    const view = this.view(address, values.length * type.size);
    values.forEach((value, index) => writeNumber(view, index * type.size, type, value));
  }
}
