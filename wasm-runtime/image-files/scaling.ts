// Enlarges pixel art, and rounds off the steps of its diagonal edges. One method serves all of QB64-PE's scalers.
// A corner of a pixel is cut off when the two neighbours that meet there are alike, and form an edge that runs past it.
import { Str } from "../base/view";
import { mentions } from "../strings/pieces";
import { height, pixelAt, usePicture, width, workspace } from "./picture";

/** Colours whose channels each differ by less than this are alike. */
const TOLERANCE: u8 = 24;

export function scaleAskedBy(requirements: Str): i32 {
  if (mentions(requirements, ascii("sxbr4"))) return 4;
  if (mentions(requirements, ascii("sxbr3")) || mentions(requirements, ascii("hq3x"))) return 3;
  const doubles = mentions(requirements, ascii("sxbr2")) || mentions(requirements, ascii("mmpx2"));
  return doubles || mentions(requirements, ascii("hq2x")) ? 2 : 1;
}

function clampedPixel(x: i32, y: i32): u32 {
  return pixelAt(max(min(y, height - 1), 0) * width + max(min(x, width - 1), 0));
}

function areAlike(first: u32, second: u32): bool {
  const a = i32x4.splat(first);
  const b = i32x4.splat(second);
  return i8x16.all_true(i8x16.lt_u(v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a)), i8x16.splat(TOLERANCE)));
}

function halfway(first: u32, second: u32): u32 {
  return i32x4.extract_lane(i8x16.avgr_u(i32x4.splat(first), i32x4.splat(second)), 0);
}

/** `across` and `down` say where the new pixel is from the middle of the old, in halves of its own size. */
function partOfPixel(x: i32, y: i32, across: i32, down: i32, scale: i32, blends: bool): u32 {
  const own = clampedPixel(x, y);
  const beyondCut = abs(across) + abs(down) - scale;
  if (beyondCut < -1 || !across || !down) return own;
  const sideways = across < 0 ? -1 : 1;
  const upright = down < 0 ? -1 : 1;
  const beside = clampedPixel(x + sideways, y);
  const above = clampedPixel(x, y + upright);
  const isEdge = !areAlike(beside, clampedPixel(x, y - upright)) && !areAlike(above, clampedPixel(x - sideways, y));
  if (!isEdge || !areAlike(beside, above)) return own;
  return blends && beyondCut <= 0 ? halfway(own, beside) : beside;
}

/**
 * Applies the scaler that the requirements name. MMPX adds no colours, and the others blend. Returns false if there is
 * no room.
 */
export function enlarge(requirements: Str): bool {
  const scale = scaleAskedBy(requirements);
  if (scale == 1) return true;
  const blends = !mentions(requirements, ascii("mmpx2"));
  const pixels = workspace(<u64>width * height * scale * scale * 4);
  let next = pixels;
  for (let y = 0; pixels && y < height * scale; y++) {
    const down = 2 * (y % scale) + 1 - scale;
    for (let x = 0; x < width * scale; x++, next += 4)
      store<u32>(next, partOfPixel(x / scale, y / scale, 2 * (x % scale) + 1 - scale, down, scale, blends));
  }
  usePicture(pixels, width * scale, height * scale);
  return pixels != 0;
}
