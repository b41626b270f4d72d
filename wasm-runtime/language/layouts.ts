// The compiler describes each type that owns heap memory by a layout, which has a part for each member that owns some.
// All fields are 32 bits.
//
//   layout: | size | part count | parts ... |
//   part:   | kind | offset | count, or rank | element layout | first bounds of an array |

// The kinds of part. Any other is a dynamic array.
export const STRING_PART = 0;
export const VALUES_PART = 1;

// The fields of a part.
export const PART_KIND = 0;
export const PART_OFFSET = 4;
export const PART_COUNT = 8;
export const PART_ELEMENT = 12;
export const PART_BOUNDS = 16;
const PART_SIZE: usize = 20;

export function sizeOfValue(layout: usize): usize {
  return load<usize>(layout);
}

export function countOfParts(layout: usize): usize {
  return load<usize>(layout, 4);
}

export function partAt(layout: usize, index: usize): usize {
  return layout + 8 + index * PART_SIZE;
}
