// Reads and writes numbers of OpenGL's types in the program's memory, where its pointers point.

import { GL } from "../../../opengl/constants.ts";
import type { NumberType } from "../../../opengl/functions.ts";
import { BasicError, requireEnum } from "./errors.ts";

export interface DataType {
  size: number;
  /** The value that stands for 1 in a colour or a normal. */
  unit: number;
  read(view: DataView, at: number): number;
  write(view: DataView, at: number, value: number): void;
}

// prettier-ignore
export const DATA_TYPES: Record<NumberType, DataType> = {
  b:  { size: 1, unit: 0x7f,       read: (view, at) => view.getInt8(at),          write: (view, at, n) => view.setInt8(at, Math.round(n)) },
  ub: { size: 1, unit: 0xff,       read: (view, at) => view.getUint8(at),         write: (view, at, n) => view.setUint8(at, Math.round(n)) },
  s:  { size: 2, unit: 0x7fff,     read: (view, at) => view.getInt16(at, true),   write: (view, at, n) => view.setInt16(at, Math.round(n), true) },
  us: { size: 2, unit: 0xffff,     read: (view, at) => view.getUint16(at, true),  write: (view, at, n) => view.setUint16(at, Math.round(n), true) },
  i:  { size: 4, unit: 0x7fffffff, read: (view, at) => view.getInt32(at, true),   write: (view, at, n) => view.setInt32(at, Math.round(n), true) },
  ui: { size: 4, unit: 0xffffffff, read: (view, at) => view.getUint32(at, true),  write: (view, at, n) => view.setUint32(at, Math.round(n), true) },
  f:  { size: 4, unit: 1,          read: (view, at) => view.getFloat32(at, true), write: (view, at, n) => view.setFloat32(at, n, true) },
  d:  { size: 8, unit: 1,          read: (view, at) => view.getFloat64(at, true), write: (view, at, n) => view.setFloat64(at, n, true) },
};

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
    for (let index = 0; index < count; index++) values.push(type.read(view, index * type.size));
    return values;
  }

  write(address: number, type: DataType, values: readonly number[]): void {
    const view = this.view(address, values.length * type.size);
    values.forEach((value, index) => type.write(view, index * type.size, value));
  }
}
