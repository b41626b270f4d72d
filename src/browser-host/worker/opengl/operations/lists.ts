// Making and calling display lists.

import { GL } from "../../../../opengl/constants.ts";
import { DATA_TYPES, dataTypeOf } from "../client-memory.ts";
import type { Context } from "../context.ts";
import { oneOf, requireValue } from "../errors.ts";
import type { Operations } from "./operation.ts";

/** These types hold each number in several bytes, the highest first. */
const BYTES_PER_NUMBER = new Map([2, 3, 4].map((size) => [GL["2_BYTES"] + size - 2, size]));

export function listOperations({ lists, memory, settings }: Context): Operations {
  function readNumbers(count: number, type: number, address: number): number[] {
    const size = BYTES_PER_NUMBER.get(type);
    if (!size) return memory.read(address, dataTypeOf(type), count).map(Math.trunc);
    const bytes = memory.read(address, DATA_TYPES.ub, size * count);
    return Array.from({ length: count }, (_, index) =>
      bytes.slice(index * size, (index + 1) * size).reduce((number, byte) => 256 * number + byte),
    );
  }

  return {
    recorded: {
      glCallList: (list) => lists.call(list),
      glListBase: (base) => settings.set("LIST_BASE", base),
    },
    immediate: {
      glCallLists(count, type, address) {
        requireValue(count >= 0);
        const numbers = readNumbers(count, type, address);
        lists.submit(() => {
          const base = settings.values.LIST_BASE;
          for (const number of numbers) lists.call((base + number) >>> 0);
        });
      },
      glGenLists(count) {
        requireValue(count >= 0);
        return lists.generate(count);
      },
      glDeleteLists(first, count) {
        requireValue(count >= 0);
        lists.delete(first, count);
      },
      glIsList: (list) => Number(lists.has(list)),
      glNewList(list, mode) {
        requireValue(list !== 0);
        lists.start(list, oneOf(mode, [GL.COMPILE, GL.COMPILE_AND_EXECUTE]) === GL.COMPILE_AND_EXECUTE);
      },
      glEndList: () => lists.finish(),
    },
  };
}
