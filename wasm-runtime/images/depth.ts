// _DEPTHBUFFER in software. A buffer has an f32 for each pixel: one over the distance of the nearest thing drawn there.
// Each hardware image has its own, and the screen's two layers share one. Every target has its own mode.
import { allocateZeros, free, reserve } from "../memory/heap";
import { byteSizeOf, DEPTH_MODE, DEPTHS, isHardwareLayer } from "./image";

// The modes, by the position of their word, less one.
export const DEPTH_ON = 0;
export const DEPTH_OFF = 1;
export const DEPTH_CLEAR = 3;

let screenDepths: usize = 0;
/** How many bytes of the screen's depth buffer are in use. If this is 0, it is cleared before its next use. */
let screenDepthBytes: usize = 0;

export function clearScreenDepths(): void {
  screenDepthBytes = 0;
}

export function clearDepths(target: usize): void {
  if (isHardwareLayer(target)) return clearScreenDepths();
  if (load<usize>(target, DEPTHS)) free(load<usize>(target, DEPTHS));
  store<usize>(target, 0, DEPTHS);
}

export function depthModeOf(target: usize): i32 {
  return load<i32>(target, DEPTH_MODE);
}

export function depthsOf(target: usize): usize {
  const size = byteSizeOf(target);
  if (!isHardwareLayer(target)) {
    if (!load<usize>(target, DEPTHS)) store<usize>(target, allocateZeros(size), DEPTHS);
    return load<usize>(target, DEPTHS);
  }
  if (screenDepthBytes != size) {
    screenDepths = reserve(screenDepths, 0, size);
    screenDepthBytes = size;
    memory.fill(screenDepths, 0, size);
  }
  return screenDepths;
}
