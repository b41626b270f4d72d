// What is known about the JPEG being decoded. Each component is a record of i32s at the offsets below.

// The markers.
export const BASELINE = 0xc0;
export const EXTENDED = 0xc1;
export const PROGRESSIVE = 0xc2;
export const HUFFMAN_TABLES = 0xc4;
export const FIRST_RESTART = 0xd0;
export const LAST_RESTART = 0xd7;
export const START_OF_IMAGE = 0xd8;
export const END_OF_IMAGE = 0xd9;
export const SCAN = 0xda;
export const QUANTIZERS = 0xdb;
export const RESTART_INTERVAL = 0xdd;
export const JFIF = 0xe0;
export const ADOBE = 0xee;

export const ID: usize = 0;
/** How many blocks the component has in each minimum coded unit, across and down. */
export const ACROSS: usize = 4;
export const DOWN: usize = 8;
export const QUANTIZER: usize = 12;
/** The addresses of its Huffman tables in this scan. */
export const DC_TABLE: usize = 16;
export const AC_TABLE: usize = 20;
export const LAST_DC: usize = 24;
/** The component's size in samples, without padding. */
export const COLUMNS: usize = 28;
export const ROWS: usize = 32;
/** The component's width in blocks, padded to whole units. */
export const BLOCKS_PER_ROW: usize = 36;
/** The address of 64 i16s for each block, in zigzag order. */
export const COEFFICIENTS: usize = 40;
/** The address of its samples, in rows of whole blocks. */
export const SAMPLES: usize = 44;
/** How many pixels a sample spans. */
export const STRETCH_X: usize = 48;
export const STRETCH_Y: usize = 52;
const COMPONENT_SIZE = 56;

export const MOST_COMPONENTS = 4;
export const BLOCK_SIZE = 128;

const components = memory.data(MOST_COMPONENTS * COMPONENT_SIZE);
const zigzag = memory.data(64);

export function component(index: i32): usize {
  return components + index * COMPONENT_SIZE;
}

export function blockAt(part: usize, x: i32, y: i32): usize {
  return load<usize>(part, COEFFICIENTS) + (y * load<i32>(part, BLOCKS_PER_ROW) + x) * BLOCK_SIZE;
}

export function divideUp(value: i32, divisor: i32): i32 {
  return (value + divisor - 1) / divisor;
}

/** The zigzag goes along each diagonal in turn, changing direction each time. */
export function listZigzag(): void {
  let count = 0;
  for (let sum = 0; sum < 15; sum++) {
    for (let i = max(sum - 7, 0); i <= min(sum, 7); i++) {
      const row = sum & 1 ? i : sum - i;
      store<u8>(zigzag + count++, row * 8 + sum - row);
    }
  }
}

/** Where a coefficient lies in the block's rows. */
export function placeOfZigzag(index: i32): i32 {
  return load<u8>(zigzag + index);
}
