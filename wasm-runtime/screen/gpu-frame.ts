// Ends a frame on the GPU: sends what has changed in the software layer, and has the host lay the layers together.
import { view } from "../base/view";
import { hasQueuedCommands, noteNoNewFrame, queueCommand, sendBatch, SHOW } from "../host/gpu";
import { SOFTWARE_TEXTURE, uploadRows } from "../host/gpu";
import { gpuChanges } from "../images/hardware-layer";
import { heightOf, pixelAddress, widthOf } from "../images/image";
import { hasScreenSize, screenHeightInPixels, screenSizedImage, screenWidthInPixels } from "../images/size";
import { layerOrder } from "./display-order";

/** A copy of the GPU's software layer. Comparing with it costs less than an upload. */
let sentPage: usize = 0;
/** The value of `gpuChanges` when `sentPage` was sent. */
let sentTo = 0;
let pageHasChanged = false;
/** The layers, width and height of the last frame, and `gpuChanges` then. */
const lastShown = memory.data(16, 16);

/** Like `lastShown`, but with the whole of _DISPLAYORDER in place of the layers that had something to show. */
const lastLayout = memory.data(16, 16);

function layoutWith(layers: u32): v128 {
  return i32x4(layers, screenWidthInPixels(), screenHeightInPixels(), gpuChanges);
}

/** Whether the last frame went to this context, at the screen's present size and in the present order of layers. */
export function isGpuLayoutCurrent(): bool {
  return !v128.any_true(v128.xor(layoutWith(layerOrder), v128.load(lastLayout)));
}

function isRowSent(page: usize, y: i32): bool {
  const row = pixelAddress(page, 0, y);
  const sent = pixelAddress(sentPage, 0, y);
  const size = widthOf(page) << 2;
  let differences = i32x4.splat(0);
  let i = 0;
  for (; i + 16 <= size; i += 16) differences = v128.or(differences, v128.xor(v128.load(row + i), v128.load(sent + i)));
  for (; i < size; i += 4) if (load<u32>(row + i) != load<u32>(sent + i)) return false;
  return !v128.any_true(differences);
}

/** `page` is a 32-bit image of the screen's size. */
export function sendSoftwareLayer(page: usize): void {
  let top = 0;
  let end = heightOf(page);
  if (sentTo == gpuChanges && hasScreenSize(sentPage)) {
    while (top < end && isRowSent(page, top)) top++;
    while (top < end && isRowSent(page, end - 1)) end--;
    if (top == end) return;
  }
  sentPage = screenSizedImage(sentPage);
  sentTo = gpuChanges;
  pageHasChanged = true;
  const size = ((end - top) * widthOf(page)) << 2;
  memory.copy(pixelAddress(sentPage, 0, top), pixelAddress(page, 0, top), size);
  uploadRows(SOFTWARE_TEXTURE, widthOf(page), heightOf(page), top, view(pixelAddress(page, 0, top), size));
}

/** `layers` has a byte for each layer, the lowest first. */
export function showOnGpu(layers: u32): void {
  const shown = layoutWith(layers);
  v128.store(lastLayout, layoutWith(layerOrder));
  const isNew = pageHasChanged || hasQueuedCommands() || v128.any_true(v128.xor(shown, v128.load(lastShown)));
  if (!isNew) return noteNoNewFrame();
  pageHasChanged = false;
  v128.store(lastShown, shown);
  queueCommand(SHOW, layers, screenWidthInPixels(), screenHeightInPixels());
  sendBatch();
}
