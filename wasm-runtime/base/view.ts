// A string value is a view of bytes that something else owns, packed into one integer:
//
//   | address: low 32 bits | length: high 32 bits |
//
// A variable holds the same eight bytes, so reading one is a single load.

export type Str = u64;

export const EMPTY: Str = 0;
export const SPACE = 32;

export function view(start: usize, length: i32): Str {
  return (<u64>start) | ((<u64>(<u32>length)) << 32);
}

export function startOf(text: Str): usize {
  return <usize>text;
}

export function lengthOf(text: Str): i32 {
  return <i32>(text >> 32);
}

/** The index counts from 0, and is not checked. */
export function byteAt(text: Str, index: i32): i32 {
  return load<u8>(startOf(text) + index);
}
