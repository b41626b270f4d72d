// Where an array's elements are.

import { type ArrayType, type Bound, DESCRIPTOR, sizeOf } from "../../ir/types.ts";
import type { Debuggee } from "./debuggee.ts";

export interface Elements {
  address: number;
  /** Empty until the array is dimensioned. */
  dimensions: (Bound & { stride: number })[];
}

function boundsIn({ view }: Debuggee, descriptor: number): Bound[] {
  return Array.from({ length: view.getUint16(descriptor + DESCRIPTOR.rank, true) }, (_, index) => {
    const bound = descriptor + DESCRIPTOR.bounds + index * DESCRIPTOR.boundSize;
    return { lower: view.getInt32(bound, true), count: view.getInt32(bound + 4, true) };
  });
}

export function elementsOf(debuggee: Debuggee, type: ArrayType, address: number): Elements {
  const bounds = type.kind === "fixedArray" ? type.bounds : boundsIn(debuggee, address);
  // The first subscript changes fastest.
  let size = sizeOf(type.element);
  const dimensions = bounds.map((bound) => {
    const stride = size;
    size *= bound.count;
    return { ...bound, stride };
  });
  return { address: type.kind === "fixedArray" ? address : debuggee.word(address + DESCRIPTOR.data), dimensions };
}
