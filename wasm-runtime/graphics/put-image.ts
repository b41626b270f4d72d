// _PUTIMAGE: works out the two boxes from the corners that were given, then copies or stretches row by row.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { hardwareCanBeSeen } from "../images/hardware-layer";
import { BITS_PER_PIXEL, byteSizeOf, bytesPerPixelOf, hasFlag, heightOf, IS_CONSOLE } from "../images/image";
import { IS_HARDWARE, isText, isTrueColor, pixelAddress, pixelsOf, strideOf, widthOf } from "../images/image";
import { anyImageOf, destination, displayed, imageOf, source } from "../images/pages";
import { allocate, free } from "../memory/heap";
import { COUNT, FIRST, HORIZONTAL, leavesSource, limitSource, limitTarget, PLACE, planCopy } from "./axes";
import { planStretch, REVERSED, SOURCE_FROM, SOURCE_TO, sourceLength, sourcePixel, STRIDE, TARGET_FROM } from "./axes";
import { planHardwareStretch, TARGET_TO, targetLength, targetPixel, VERTICAL } from "./axes";
import { movePen, penX, penY, pixelX, pixelY, round, STEP, viewBottom, viewLeft, viewRight } from "./coordinates";
import { viewTop } from "./coordinates";
import { noteBox } from "./dirty-tiles";
import { queueBox } from "./gpu-drawing";
import { putTextImage } from "./put-text-image";
import { copyWholeImage } from "./refreshing";
import { columnBuffer, rowBuffer } from "./row-buffers";
import { stretchSmoothly } from "./smoothing";
import { gpuDraws } from "./textures";
import { hardwareTarget, isPlainCopy, transferRows } from "./transfer";

// The bits of `given`.
const HAS_SOURCE = 1;
const HAS_TARGET = 2;

/** Lists the offset in a source row of each pixel to be drawn. Places add up one by one, as in QB64-PE. */
function listColumns(pixelSize: i32): usize {
  const count = load<i32>(HORIZONTAL, COUNT);
  const columns = columnBuffer(count);
  const stride = load<f64>(HORIZONTAL, STRIDE);
  let place = load<f64>(HORIZONTAL, PLACE) - stride;
  for (let i = 0; i < count; i++) {
    place += stride;
    const index = targetPixel(HORIZONTAL, i) - load<i32>(HORIZONTAL, FIRST);
    store<i32>(columns + (index << 2), sourcePixel(HORIZONTAL, place) * pixelSize);
  }
  v128.store(columns + (count << 2), i32x4.splat(0));
  return columns;
}

/** Copies the listed columns of a row, four at a time. The list is padded for that. */
function gather<Pixel>(gathered: usize, row: usize, columns: usize, count: i32): void {
  for (const end = columns + (count << 2); columns < end; columns += 16, gathered += 4 * sizeof<Pixel>()) {
    store<Pixel>(gathered, load<Pixel>(row + load<i32>(columns)));
    store<Pixel>(gathered + sizeof<Pixel>(), load<Pixel>(row + load<i32>(columns, 4)));
    store<Pixel>(gathered + 2 * sizeof<Pixel>(), load<Pixel>(row + load<i32>(columns, 8)));
    store<Pixel>(gathered + 3 * sizeof<Pixel>(), load<Pixel>(row + load<i32>(columns, 12)));
  }
}

/** Draws the rows that the axes have planned. `pixels` are those of `from`, or a copy of them. */
function putRows(from: usize, pixels: usize, onto: usize, stretches: bool): void {
  const count = load<i32>(HORIZONTAL, COUNT);
  const targetStride = load<i32>(VERTICAL, REVERSED) ? -strideOf(onto) : strideOf(onto);
  let target = pixelAddress(onto, load<i32>(HORIZONTAL, FIRST), targetPixel(VERTICAL, 0));
  let place = load<f64>(VERTICAL, PLACE);
  let y = sourcePixel(VERTICAL, place);
  let rows = load<i32>(VERTICAL, COUNT);
  // Rows that are neither stretched nor mirrored are used where they lie.
  if (!stretches && !load<i32>(HORIZONTAL, REVERSED)) {
    const x = sourcePixel(HORIZONTAL, load<f64>(HORIZONTAL, PLACE));
    const corner = pixels + y * strideOf(from) + x * bytesPerPixelOf(from);
    return transferRows(onto, target, targetStride, from, corner, strideOf(from), count, rows);
  }
  const columns = listColumns(bytesPerPixelOf(from));
  const gathered = rowBuffer(count);
  while (rows) {
    if (isTrueColor(from)) gather<u32>(gathered, pixels + y * strideOf(from), columns, count);
    else gather<u8>(gathered, pixels + y * strideOf(from), columns, count);
    let repeats = 0;
    for (const shown = y; y == shown && repeats < rows; repeats++) {
      place += load<f64>(VERTICAL, STRIDE);
      y = sourcePixel(VERTICAL, place);
    }
    transferRows(onto, target, targetStride, from, gathered, 0, count, repeats);
    target += repeats * targetStride;
    rows -= repeats;
  }
}

function planAxis(axis: usize, stretches: bool, isHardware: bool): bool {
  return !stretches ? planCopy(axis) : isHardware ? planHardwareStretch(axis) : planStretch(axis);
}

function spansBoth(axis: usize, sourceSize: i32, targetSize: i32): bool {
  return load<i32>(axis, COUNT) == targetSize && sourceSize == targetSize && !load<i32>(axis, REVERSED);
}

/** Whether the plan, which does not stretch, makes one image the same as the other. */
function isWholeCopy(from: usize, onto: usize): bool {
  if (!spansBoth(HORIZONTAL, widthOf(from), widthOf(onto))) return false;
  return spansBoth(VERTICAL, heightOf(from), heightOf(onto)) && isPlainCopy(from, onto);
}

function putPixels(from: usize, onto: usize, smooth: i32): void {
  const isHardware = hasFlag(from, IS_HARDWARE);
  // A hardware image's edge is drawn out over any part of the box that lies beyond it.
  const stretches =
    sourceLength(HORIZONTAL) != targetLength(HORIZONTAL) ||
    sourceLength(VERTICAL) != targetLength(VERTICAL) ||
    (isHardware && (leavesSource(HORIZONTAL) || leavesSource(VERTICAL)));
  if (!planAxis(HORIZONTAL, stretches, isHardware) || !planAxis(VERTICAL, stretches, isHardware)) return;
  if (isHardware && gpuDraws(from, onto)) return queueBox(from, onto, smooth != 0 && stretches);
  if (isHardware && !hardwareCanBeSeen()) return;
  if (smooth && stretches && isHardware) return stretchSmoothly(from, onto);
  if (!stretches && !isHardware && isWholeCopy(from, onto)) return copyWholeImage(from, onto);
  const left = load<i32>(HORIZONTAL, FIRST);
  const top = load<i32>(VERTICAL, FIRST);
  noteBox(onto, left, top, left + load<i32>(HORIZONTAL, COUNT) - 1, top + load<i32>(VERTICAL, COUNT) - 1);
  if (from != onto) return putRows(from, pixelsOf(from), onto, stretches);
  const copy = allocate(byteSizeOf(from));
  memory.copy(copy, pixelsOf(from), byteSizeOf(from));
  putRows(from, copy, onto, stretches);
  free(copy);
}

/** Fills in the ends that were left out, from how many corners each box has. */
function completeAxis(axis: usize, sourceCorners: i32, targetCorners: i32, sourceSize: i32, targetSize: i32): void {
  if (!sourceCorners) store<i32>(axis, sourceSize - 1, SOURCE_TO);
  if (!targetCorners) store<i32>(axis, targetSize - 1, TARGET_TO);
  if (sourceCorners == 1) store<i32>(axis, load<i32>(axis, SOURCE_FROM) + <i32>targetLength(axis) - 1, SOURCE_TO);
  if (targetCorners == 1) store<i32>(axis, load<i32>(axis, TARGET_FROM) + <i32>sourceLength(axis) - 1, TARGET_TO);
}

function limitAxes(from: usize, onto: usize, heedsViews: bool): void {
  limitSource(HORIZONTAL, heedsViews ? viewLeft(from) : 0, heedsViews ? viewRight(from) : widthOf(from) - 1);
  limitSource(VERTICAL, heedsViews ? viewTop(from) : 0, heedsViews ? viewBottom(from) : heightOf(from) - 1);
  limitTarget(HORIZONTAL, heedsViews ? viewLeft(onto) : 0, heedsViews ? viewRight(onto) : widthOf(onto) - 1);
  limitTarget(VERTICAL, heedsViews ? viewTop(onto) : 0, heedsViews ? viewBottom(onto) : heightOf(onto) - 1);
}

/** Stores one corner, in pixels, in a field of both axes. A hardware image has no WINDOW or VIEW to apply. */
// @inline
function setCorner(field: usize, image: usize, x: f64, y: f64, form: i32): void {
  const isPlain = hasFlag(image, IS_HARDWARE);
  store<i32>(HORIZONTAL + field, !form ? 0 : isPlain ? round(<f32>x) : pixelX<f64>(image, x));
  store<i32>(VERTICAL + field, !form ? 0 : isPlain ? round(<f32>y) : pixelY<f64>(image, y));
}

function canPut(from: usize, onto: usize): bool {
  if (hasFlag(from, IS_CONSOLE) || hasFlag(onto, IS_CONSOLE)) return false;
  if (isText(from)) return load<i32>(onto, BITS_PER_PIXEL) >= 4;
  return !isText(onto) && (isTrueColor(onto) || !isTrueColor(from));
}

export function putImage(
  left: f64,
  top: f64,
  firstForm: i32,
  right: f64,
  bottom: f64,
  secondForm: i32,
  sourceHandle: i32,
  targetHandle: i32,
  sourceLeft: f64,
  sourceTop: f64,
  sourceFirstForm: i32,
  sourceRight: f64,
  sourceBottom: f64,
  sourceSecondForm: i32,
  smooth: i32,
  given: i32,
): void {
  const from = given & HAS_SOURCE ? anyImageOf(sourceHandle) : source;
  if (!from) return;
  const isHardware = hasFlag(from, IS_HARDWARE);
  const onto = isHardware ? hardwareTarget(targetHandle) : given & HAS_TARGET ? imageOf(targetHandle) : destination;
  if (!onto) return;
  if (!canPut(from, onto)) return raise(ILLEGAL_FUNCTION_CALL);
  // A hardware layer uses the coordinates of the page that it lies over.
  const frame = isHardware && targetHandle >= 0 ? displayed : onto;

  if (firstForm & STEP) {
    left += penX(frame);
    top += penY(frame);
  }
  if (secondForm & STEP) {
    right += left;
    bottom += top;
  }
  if (sourceFirstForm & STEP) {
    sourceLeft += penX(from);
    sourceTop += penY(from);
  }
  if (sourceSecondForm & STEP) {
    sourceRight += sourceLeft;
    sourceBottom += sourceTop;
  }
  if (!sourceSecondForm) {
    sourceRight = widthOf(from);
    sourceBottom = heightOf(from);
  }
  movePen(from, <f32>sourceRight, <f32>sourceBottom);
  if (secondForm) movePen(frame, <f32>right, <f32>bottom);
  else if (!firstForm) movePen(frame, <f32>widthOf(frame), <f32>heightOf(frame));
  else movePen(frame, <f32>(left + abs(sourceRight - sourceLeft)), <f32>(top + abs(sourceBottom - sourceTop)));

  setCorner(TARGET_FROM, frame, left, top, firstForm);
  setCorner(TARGET_TO, frame, right, bottom, secondForm);
  setCorner(SOURCE_FROM, from, sourceLeft, sourceTop, sourceFirstForm);
  setCorner(SOURCE_TO, from, sourceRight, sourceBottom, sourceSecondForm);
  const sourceCorners = (sourceFirstForm & 1) + (sourceSecondForm & 1);
  const targetCorners = (firstForm & 1) + (secondForm & 1);
  if (isText(from)) return putTextImage(from, onto, sourceCorners == 2, targetCorners == 2);
  if (sourceCorners == 1 && targetCorners < 2) return raise(ILLEGAL_FUNCTION_CALL);
  completeAxis(HORIZONTAL, sourceCorners, targetCorners, widthOf(from), widthOf(onto));
  completeAxis(VERTICAL, sourceCorners, targetCorners, heightOf(from), heightOf(onto));
  limitAxes(from, onto, !isHardware && sourceCorners + targetCorners > 0);
  putPixels(from, onto, smooth);
}
