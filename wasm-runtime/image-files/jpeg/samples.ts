// From a JPEG's coefficients to pixels: the inverse cosine transform, the stretching of coarse components, and the
// change of colour space. The standard leaves their rounding open; these constants and shifts give QB64-PE's pixels.
import { colorOf, height, setPixel, width, workspace } from "../picture";
import { blockAt, BLOCKS_PER_ROW, COLUMNS, component, divideUp, placeOfZigzag, ROWS, SAMPLES } from "./frame";
import { STRETCH_X, STRETCH_Y } from "./frame";

// What the first three components are. A fourth, if it counts, is black.
export const LUMA_CHROMA = 0;
export const RED_GREEN_BLUE = 1;
export const INVERTED_LUMA_CHROMA = 2;

/** Room for the transform's two working blocks, of 64 i32s each. */
const spectrum = memory.data(256);
const halfway = memory.data(256);

function term(values: usize, index: i32, weights: v128): v128 {
  return i32x4.mul(v128.load32_splat(values + (index << 5)), weights);
}

/** Transforms each column, and stores it as a row. The weights are 4096 * sqrt(2) * cos((2x + 1) * u * pi / 16). */
function transformColumns(source: usize, target: usize, bias: i32, shift: i32): void {
  for (let column = source; column < source + 32; column += 4, target += 32) {
    let even = i32x4.splat((load<i32>(column) << 12) + bias);
    even = i32x4.add(even, term(column, 2, i32x4(5352, 2217, -2217, -5352)));
    even = i32x4.add(even, term(column, 4, i32x4(4096, -4096, -4096, 4096)));
    even = i32x4.add(even, term(column, 6, i32x4(2217, -5350, 5350, -2217)));
    let odd = term(column, 1, i32x4(5683, 4816, 3219, 1131));
    odd = i32x4.add(odd, term(column, 3, i32x4(4816, -1129, -5681, -3218)));
    odd = i32x4.add(odd, term(column, 5, i32x4(3219, -5681, 1132, 4816)));
    odd = i32x4.add(odd, term(column, 7, i32x4(1131, -3218, 4816, -5680)));
    const mirrored = i32x4.shr_s(i32x4.sub(even, odd), shift);
    v128.store(target, i32x4.shr_s(i32x4.add(even, odd), shift));
    v128.store(target, v128.shuffle<i32>(mirrored, mirrored, 3, 2, 1, 0), 16);
  }
}

function transformBlock(block: usize, quantizer: usize, samples: usize, rowSize: i32): void {
  for (let i = 0; i < 64; i++)
    store<i32>(
      spectrum + (placeOfZigzag(i) << 2),
      <i16>(load<i16>(block + (i << 1)) * load<i16>(quantizer + (i << 1))),
    );
  transformColumns(spectrum, halfway, 1 << 9, 10);
  transformColumns(halfway, spectrum, (1 << 16) + (128 << 17), 17);
  for (let y = 0; y < 8; y++) {
    const words = i16x8.narrow_i32x4_s(v128.load(spectrum + (y << 5)), v128.load(spectrum + (y << 5), 16));
    store<u64>(samples + y * rowSize, i64x2.extract_lane(i8x16.narrow_i16x8_u(words, words), 0));
  }
}

/** The quantizer is 64 i16s, in zigzag order. False if there is no room. */
export function transformComponent(part: usize, quantizer: usize): bool {
  const rowSize = load<i32>(part, BLOCKS_PER_ROW) << 3;
  const blockRows = divideUp(load<i32>(part, ROWS), 8);
  const samples = workspace(<u64>rowSize * (blockRows << 3));
  store<usize>(part, samples, SAMPLES);
  for (let y = 0; samples && y < blockRows; y++)
    for (let x = 0; x < rowSize >> 3; x++)
      transformBlock(blockAt(part, x, y), quantizer, samples + ((y * rowSize + x) << 3), rowSize);
  return samples != 0;
}

function sampleRow(part: usize, row: i32): usize {
  return load<usize>(part, SAMPLES) + row * (load<i32>(part, BLOCKS_PER_ROW) << 3);
}

/** For a component of half size, the second nearest sample to a pixel. */
function neighbor(pixel: i32, count: i32): i32 {
  return min(max((pixel >> 1) + (pixel & 1 ? 1 : -1), 0), count - 1);
}

/** A component of half size is mixed three to one from the two nearest samples. Coarser ones are repeated. */
function stretchRow(part: usize, y: i32, target: usize): void {
  const across = load<i32>(part, STRETCH_X);
  const down = load<i32>(part, STRETCH_Y);
  const columns = load<i32>(part, COLUMNS);
  const near = sampleRow(part, y / down);
  if (across == 1 && down == 1) return memory.copy(target, near, width);
  if (across > 2 || down > 2) {
    for (let x = 0; x < width; x++) store<u8>(target + x, load<u8>(near + x / across));
    return;
  }
  const far = down == 2 ? sampleRow(part, neighbor(y, load<i32>(part, ROWS))) : near;
  for (let x = 0; x < width; x++) {
    let main = x >> (across - 1);
    let other = across == 2 ? neighbor(x, columns) : x;
    // QB64-PE has these two the other way round, for the last pixel but one.
    if (down == 1 && x == 2 * columns - 2) {
      main = other;
      other = x >> 1;
    }
    const nearSum = 3 * <i32>load<u8>(near + main) + load<u8>(near + other);
    store<u8>(target + x, (3 * nearSum + 3 * <i32>load<u8>(far + main) + load<u8>(far + other) + 8) >> 4);
  }
}

/** `chroma` has 12 bits of fraction. */
function level(luma: i32, chroma: i32): u32 {
  return min(max(luma + ((chroma + 2048) >> 12), 0), 255);
}

function fromLumaChroma(luma: i32, blueness: i32, redness: i32): u32 {
  const green = level(luma, redness * -2925 + ((blueness * -1410) & ~255));
  return colorOf(level(luma, redness * 5743), green, level(luma, blueness * 7258));
}

function darken(color: u32, light: u32): u32 {
  const red = (((color >> 16) & 255) * light + 127) / 255;
  return colorOf(red, (((color >> 8) & 255) * light + 127) / 255, ((color & 255) * light + 127) / 255);
}

/** Fills the picture from the first `count` components. False if there is no room. */
export function composePixels(count: i32, space: i32): bool {
  const rows = workspace(width << 2);
  for (let y = 0; rows && y < height; y++) {
    for (let i = 0; i < count; i++) stretchRow(component(i), y, rows + i * width);
    for (let x = 0; x < width; x++) {
      const first = <i32>load<u8>(rows + x);
      const second = <i32>load<u8>(rows + width + x);
      const third = <i32>load<u8>(rows + 2 * width + x);
      let color = count == 1 ? colorOf(first, first, first) : colorOf(first, second, third);
      if (count > 1 && space != RED_GREEN_BLUE) color = fromLumaChroma(first, second - 128, third - 128);
      if (count == 4) color = darken(space == INVERTED_LUMA_CHROMA ? ~color : color, load<u8>(rows + 3 * width + x));
      setPixel(y * width + x, color);
    }
  }
  return rows != 0;
}
