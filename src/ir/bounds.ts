// Constant bounds as the runtime takes them: a lower and an upper i64 for each dimension.

import { bytesToText } from "../source/encoding.ts";
import type { Bound } from "./types.ts";

export function encodeBounds(bounds: Bound[]): string {
  const limits = bounds.flatMap(({ lower, count }) => [BigInt(lower), BigInt(lower + count - 1)]);
  return bytesToText(new Uint8Array(BigInt64Array.from(limits).buffer));
}
