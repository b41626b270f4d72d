// The rows of GET's and PUT's arrays in the modes with fewer than 256 colours. A row holds packed pixels, leftmost in
// the top bits, and is padded to a byte. With 16 colours it holds four planes of one bit, each padded.

const LOWEST_BITS: u64 = 0x0101010101010101;
/** Multiplying by this spreads a byte's bits over eight bytes, top bit first, or gathers them from there. */
const SPREADER: u64 = 0x8040201008040201;

// @inline
function spreadBits(address: usize): u64 {
  return ((<u64>load<u8>(address) * SPREADER) >> 7) & LOWEST_BITS;
}

/** Unpacks a byte of four 2-bit pixels to a byte for each. */
// @inline
function spreadPairs(address: usize): u32 {
  const byte = <u32>load<u8>(address);
  return ((byte >> 6) | (byte << 4) | (byte << 14) | (byte << 24)) & 0x03030303;
}

/** Unpacks a row to a byte for each pixel, the padding included. `depth` is the bits of a pixel: 1, 2 or 4. */
export function unpackRow(pixels: usize, row: usize, planeSize: i32, depth: i32): void {
  const end = row + planeSize;
  if (depth == 4) {
    for (; row < end; row++, pixels += 8) {
      const low = spreadBits(row) | (spreadBits(row + planeSize) << 1);
      store<u64>(pixels, low | (spreadBits(row + 2 * planeSize) << 2) | (spreadBits(row + 3 * planeSize) << 3));
    }
  } else if (depth == 2) {
    for (; row < end; row++, pixels += 4) store<u32>(pixels, spreadPairs(row));
  } else {
    for (; row < end; row++, pixels += 8) store<u64>(pixels, spreadBits(row));
  }
}

/** Packs a row from a byte for each pixel. The pixels are followed by enough zeros for the padding. */
export function packRow(row: usize, pixels: usize, planeSize: i32, depth: i32): void {
  for (let i = 0; i < planeSize; i++) {
    if (depth == 2) {
      const four = load<u32>(pixels + (i << 2)) & 0x03030303;
      store<u8>(row + i, (four << 6) | (four >> 4) | (four >> 14) | (four >> 24));
      continue;
    }
    const eight = load<u64>(pixels + (i << 3));
    for (let plane = 0; plane < depth; plane++)
      store<u8>(row + plane * planeSize + i, (((eight >> plane) & LOWEST_BITS) * SPREADER) >> 56);
  }
}
