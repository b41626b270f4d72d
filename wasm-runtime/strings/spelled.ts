// What the build expands the `spelled` macro into: one call for each eight bytes.

import { lengthOf, startOf, Str } from "./view";

export function spellMore(text: Str, bytes: u64, count: u64): Str {
  store<u64>(startOf(text) + lengthOf(text), bytes);
  return text + (count << 32);
}
