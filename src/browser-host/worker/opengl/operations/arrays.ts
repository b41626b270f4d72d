// Setting up client arrays, and drawing from them.

import { GL } from "../../../../opengl/constants.ts";
import { type ClientArrays, elementDrawer } from "../arrays.ts";
import { dataTypeOf } from "../client-memory.ts";
import type { Context } from "../context.ts";
import { oneOf, requireEnum, requireValue } from "../errors.ts";
import { keyFor } from "../settings.ts";
import type { Operations } from "./operation.ts";

const LEAST_SIZES = { VERTEX_ARRAY: 2, COLOR_ARRAY: 3, NORMAL_ARRAY: 3, TEXTURE_COORD_ARRAY: 1 };

/** The letters that stand for the arrays in the name of an interleaved format, such as T2F_C4UB_V3F. */
const LETTERS = { T: "TEXTURE_COORD_ARRAY", C: "COLOR_ARRAY", N: "NORMAL_ARRAY", V: "VERTEX_ARRAY" } as const;

export function arrayOperations(context: Context): Operations {
  const { lists, memory } = context;

  function point(name: keyof ClientArrays, size: number, type: number, stride: number, address: number): void {
    requireValue(size >= LEAST_SIZES[name] && size <= 4 && stride >= 0);
    dataTypeOf(type);
    context.arrays = { ...context.arrays, [name]: { ...context.arrays[name], size, type, stride, address } };
  }

  function interleave(format: number, stride: number, address: number): void {
    requireEnum(format >= GL.V2F && format <= GL.T4F_C4F_N3F_V4F);
    requireValue(stride >= 0);
    let length = 0;
    const parts = keyFor(GL, format)
      .split("_")
      .map((part) => {
        const [size, type, offset] = [Number(part[1]), part.endsWith("UB") ? GL.UNSIGNED_BYTE : GL.FLOAT, length];
        length += size * dataTypeOf(type).size;
        return { name: LETTERS[part[0] as keyof typeof LETTERS], size, type, offset };
      });
    for (const name of Object.values(LETTERS)) context.enableArray(name, false);
    for (const { name, size, type, offset } of parts) {
      context.enableArray(name, true);
      point(name, size, type, stride || length, address + offset);
    }
  }

  const drawerFor = (first: number, last: number): ((element: number) => void) =>
    elementDrawer(context, { first, last, isKept: lists.recording !== undefined });

  function draw(
    primitive: number,
    count: number,
    first: number,
    last: number,
    elementAt: (index: number) => number,
  ): void {
    if (count === 0 || !context.arrays.VERTEX_ARRAY.isEnabled) return;
    const drawElement = drawerFor(first, last);
    lists.submit(() => {
      // OpenGL allows the arrays to spoil the current colour and the rest, but drivers keep them, and programs rely on it.
      const restoreCurrent = context.vertices.saveCurrent();
      context.draw(primitive, () => {
        for (let index = 0; index < count; index++) drawElement(elementAt(index));
      });
      restoreCurrent();
    });
  }

  return {
    immediate: {
      glEnableClientState: (array) => context.enableArray(keyFor(context.arrays, array), true),
      glDisableClientState: (array) => context.enableArray(keyFor(context.arrays, array), false),
      glVertexPointer: (size, type, stride, address) => point("VERTEX_ARRAY", size, type, stride, address),
      glColorPointer: (size, type, stride, address) => point("COLOR_ARRAY", size, type, stride, address),
      glTexCoordPointer: (size, type, stride, address) => point("TEXTURE_COORD_ARRAY", size, type, stride, address),
      glNormalPointer: (type, stride, address) => point("NORMAL_ARRAY", 3, type, stride, address),
      glInterleavedArrays: interleave,
      glArrayElement(element) {
        const drawElement = drawerFor(element, element);
        lists.submit(() => drawElement(element));
      },
      glDrawArrays(primitive, first, count) {
        requireValue(first >= 0 && count >= 0);
        draw(primitive, count, first, first + count - 1, (index) => first + index);
      },
      glDrawElements(primitive, count, type, address) {
        requireValue(count >= 0);
        oneOf(type, [GL.UNSIGNED_BYTE, GL.UNSIGNED_SHORT, GL.UNSIGNED_INT]);
        const elements = memory.read(address, dataTypeOf(type), count);
        const first = elements.reduce((least, each) => Math.min(least, each), Infinity);
        const last = elements.reduce((most, each) => Math.max(most, each), 0);
        draw(primitive, count, first, last, (index) => elements[index]);
      },
    },
  };
}
