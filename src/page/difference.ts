// Tells one module by how it differs from another, since deflate cannot see a repeat that is more than 32 KB back.
//
//   a difference: any number of | count of new bytes | start in the base | count from there | the new bytes |
//
// The numbers are u32s, and the new bytes come first in the result.

const HEADER_SIZE = 12;
/** A shorter run would save less than its header costs. */
const SHORTEST_RUN = 64;
const HASH_BITS = 20;

function hashAt(bytes: Uint8Array, start: number): number {
  let hash = 0;
  for (let at = start; at < start + SHORTEST_RUN; at += 2) hash = Math.imul(hash ^ bytes[at], 0x9e3779b1);
  return hash >>> (32 - HASH_BITS);
}

/** In parts, to be joined. */
export function differenceFrom(base: Uint8Array, target: Uint8Array): Uint8Array[] {
  const places = new Uint32Array(1 << HASH_BITS);
  for (let at = 0; at + SHORTEST_RUN <= base.length; at += SHORTEST_RUN / 4) places[hashAt(base, at)] = at;
  const parts: Uint8Array[] = [];
  let told = 0;
  function tell(end: number, from: number, count: number): void {
    parts.push(new Uint8Array(Uint32Array.of(end - told, from, count).buffer), target.subarray(told, end));
    told = end + count;
  }
  for (let at = 0; at + SHORTEST_RUN <= target.length; at = Math.max(at + 1, told)) {
    const from = places[hashAt(target, at)];
    let [before, after] = [0, 0];
    while (at + after < target.length && target[at + after] === base[from + after]) after++;
    if (after < SHORTEST_RUN) continue;
    while (at - before > told && target[at - before - 1] === base[from - before - 1]) before++;
    tell(at - before, from - before, before + after);
  }
  tell(target.length, 0, 0);
  return parts;
}

/** In parts, to be joined. */
export function applyDifference(base: Uint8Array, difference: Uint8Array): Uint8Array[] {
  const parts: Uint8Array[] = [];
  for (let at = 0; at < difference.length;) {
    const [fresh, from, count] = new Uint32Array(difference.slice(at, (at += HEADER_SIZE)).buffer);
    parts.push(difference.subarray(at, (at += fresh)), base.subarray(from, from + count));
  }
  return parts;
}
