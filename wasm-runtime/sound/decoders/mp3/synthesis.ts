// Turns a granule's spectrum into samples. An inverse MDCT gives 18 samples in each of 32 subbands, and a polyphase
// filter joins the subbands. Both transforms are done as products with a matrix, four columns at a time.
import { addSample } from "../output";
import { floatAt, setFloat, workspace } from "../workspace";
import { BAND_COUNT, BLOCK_TYPE, LINES, LONG_BANDS, SHORT_BLOCK, WIDTHS } from "./granule";
import { SYNTHESIS_WINDOW } from "./tables";

const SUBBANDS = 32;
const SLOTS = 18;
const BLOCK = 36;
const FILTER_WIDTH = 64;
/** The filter's window reaches back over this many of its results. */
const HISTORY = 16;
const STOP_BLOCK = 3;
const ALIAS_COEFFICIENTS = memory.data<f32>([-0.6, -0.535, -0.33, -0.185, -0.095, -0.041, -0.0142, -0.0037]);

/** For each block type, its transform and window in one matrix of 18 by 36. */
let transforms: usize = 0;
let filter: usize = 0;
let taps: usize = 0;
// For each channel, the second half of the last IMDCT, and the filter's last results.
let overlaps: usize = 0;
let histories: usize = 0;
/** The samples of all subbands, slot by slot. */
let slots: usize = 0;
let spare: usize = 0;

function longWindow(type: i32, i: i32): f64 {
  if (type == STOP_BLOCK) i = BLOCK - 1 - i;
  if (!type || i < 18) return Math.sin((Math.PI / 36) * (i + 0.5));
  return i < 24 ? 1 : i < 30 ? Math.sin((Math.PI / 12) * (i - 17.5)) : 0;
}

/** What a line adds to sample `i` of the block. In a short block, the lines of the three windows take turns. */
function weightOf(type: i32, line: i32, i: i32): f64 {
  if (type != SHORT_BLOCK) return longWindow(type, i) * Math.cos((Math.PI / 72) * (2 * i + 19) * (2 * line + 1));
  i -= 6 + 6 * (line % 3);
  if (i < 0 || i >= 12) return 0;
  return Math.sin((Math.PI / 12) * (i + 0.5)) * Math.cos((Math.PI / 24) * (2 * i + 7) * (2 * (line / 3) + 1));
}

export function prepareSynthesis(channels: i32): void {
  transforms = workspace(4 * (STOP_BLOCK + 1) * SLOTS * BLOCK);
  for (let at = 0; at < (STOP_BLOCK + 1) * SLOTS * BLOCK; at++)
    setFloat(transforms, at, <f32>weightOf(at / (SLOTS * BLOCK), (at / BLOCK) % SLOTS, at % BLOCK));
  filter = workspace(4 * SUBBANDS * FILTER_WIDTH);
  for (let at = 0; at < SUBBANDS * FILTER_WIDTH; at++)
    setFloat(filter, at, <f32>Math.cos((Math.PI / 64) * (2 * (at / FILTER_WIDTH) + 1) * ((at % FILTER_WIDTH) + 16)));
  taps = workspace(4 * HISTORY * SUBBANDS);
  for (let i = 0; i < HISTORY * SUBBANDS; i++) {
    const tap = <f32>load<i32>(SYNTHESIS_WINDOW + 4 * min(i, 512 - i)) / 65536;
    setFloat(taps, i, i > 256 && i % 64 ? -tap : tap);
  }
  overlaps = workspace(4 * LINES * channels);
  histories = workspace(4 * HISTORY * FILTER_WIDTH * channels);
  slots = workspace(4 * LINES);
  spare = workspace(4 * LINES);
}

function multiply(vector: usize, matrix: usize, rows: i32, columns: i32, product: usize): void {
  memory.fill(product, 0, 4 * columns);
  for (let row = 0; row < rows; row++, matrix += 4 * columns) {
    if (floatAt(vector, row) == 0) continue;
    const weight = f32x4.splat(floatAt(vector, row));
    for (let at = 0; at < 4 * columns; at += 16)
      v128.store(product + at, f32x4.add(v128.load(product + at), f32x4.mul(weight, v128.load(matrix + at))));
  }
}

/** Puts the three windows of each short line side by side. Returns the first short line. */
function interleaveWindows(granule: usize, spectrum: usize): i32 {
  let first = 0;
  for (let band = 0; band < load<i32>(granule, LONG_BANDS); band++) first += load<u8>(granule + band, WIDTHS);
  for (let band = load<i32>(granule, LONG_BANDS), start = first; band < load<i32>(granule, BAND_COUNT); band += 3) {
    const width = <i32>load<u8>(granule + band, WIDTHS);
    memory.copy(spare, spectrum + 4 * start, 4 * 3 * width);
    for (let i = 0; i < 3 * width; i++) setFloat(spectrum, start++, floatAt(spare, (i % 3) * width + i / 3));
  }
  return first;
}

/** Cancels what leaks between neighbouring subbands, in the long lines. */
function reduceAliasing(spectrum: usize, longLines: i32): void {
  for (let i = 0; i < 8; i++) {
    const coefficient = floatAt(ALIAS_COEFFICIENTS, i);
    const cosine = <f32>1 / sqrt<f32>(1 + coefficient * coefficient);
    for (let border = SLOTS; border < longLines; border += SLOTS) {
      const below = cosine * floatAt(spectrum, border - 1 - i);
      const above = cosine * floatAt(spectrum, border + i);
      setFloat(spectrum, border - 1 - i, below - coefficient * above);
      setFloat(spectrum, border + i, above + coefficient * below);
    }
  }
}

function fillSlots(type: i32, spectrum: usize, longLines: i32, overlap: usize): void {
  for (let subband = 0, line = 0; subband < SUBBANDS; subband++, line += SLOTS) {
    const transform = type == SHORT_BLOCK && line < longLines ? 0 : type;
    multiply(spectrum + 4 * line, transforms + 4 * SLOTS * BLOCK * transform, SLOTS, BLOCK, spare);
    for (let slot = 0; slot < SLOTS; slot++) {
      const sample = floatAt(spare, slot) + floatAt(overlap, line + slot);
      // The polyphase filter inverts the frequencies of the odd subbands, and negating their odd samples undoes that.
      setFloat(slots, slot * SUBBANDS + subband, slot & subband & 1 ? -sample : sample);
    }
    memory.copy(overlap + 4 * line, spare + 4 * SLOTS, 4 * SLOTS);
  }
}

/** `newest` is the place of the latest result in the history, which is a ring. */
function applyTaps(history: usize, newest: i32): void {
  for (let at = 0; at < 4 * SUBBANDS; at += 16) {
    let sum = f32x4.splat(0);
    for (let age = 0; age < HISTORY; age++) {
      const result = history + 4 * (FILTER_WIDTH * ((newest - age) & (HISTORY - 1)) + SUBBANDS * (age & 1));
      sum = f32x4.add(sum, f32x4.mul(v128.load(result + at), v128.load(taps + 4 * SUBBANDS * age + at)));
    }
    v128.store(spare + at, sum);
  }
}

/** Adds 576 samples to the output, from `frame` on. */
export function synthesize(granule: usize, spectrum: usize, channel: i32, frame: i32): void {
  const longLines = interleaveWindows(granule, spectrum);
  reduceAliasing(spectrum, longLines);
  fillSlots(load<i32>(granule, BLOCK_TYPE), spectrum, longLines, overlaps + 4 * LINES * channel);
  const history = histories + 4 * HISTORY * FILTER_WIDTH * channel;
  for (let slot = 0; slot < SLOTS; slot++, frame += SUBBANDS) {
    const newest = (frame >> 5) & (HISTORY - 1);
    multiply(slots + 4 * SUBBANDS * slot, filter, SUBBANDS, FILTER_WIDTH, history + 4 * FILTER_WIDTH * newest);
    applyTaps(history, newest);
    for (let i = 0; i < SUBBANDS; i++) addSample(frame + i, channel, floatAt(spare, i));
  }
}
