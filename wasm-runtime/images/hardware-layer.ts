// What hardware images are drawn on when their target is the screen: layer 0 is _HARDWARE, and layer 1 is _HARDWARE1.
// A layer is no part of the page that it lies over, and lasts for one frame. On a GPU its pixels are not used.
import { checkGpu, queueCommand, START_FRAME, usesGpu } from "../host/gpu";
import { hasWindow } from "../host/window";
import { clearScreenDepths } from "./depth";
import { byteSizeOf, DEPTH_MODE, pixelsOf, TEXTURE } from "./image";
import { hasScreenSize, screenHeightInPixels, screenSizedImage, screenWidthInPixels } from "./size";

/** Under _AUTODISPLAY, what was drawn stays for this many waits, so that a loop with several does not flicker. */
const WAITS_SHOWN = 4;

const layers = memory.data(8, 4);
/** A bit for each layer that this frame has drawn on. */
let drawnLayers = 0;
let isFrameOpen = false;
let waitsSinceDrawing = 0;
/** The size of the screen when the frame was opened. */
let frameWidth = 0;
let frameHeight = 0;
/** Counts the frames that use hardware images, from 1. */
export let hardwareFrame = 0;
/** Counts the GPU's contexts, and the spells without one. */
export let gpuChanges = 0;

/** No keyword reads a hardware image, so without a window there is no need to draw one. */
export function hardwareCanBeSeen(): bool {
  return hasWindow();
}

function layerAt(index: i32): usize {
  return load<usize>(layers + (index << 2));
}

export function endHardwareFrame(): void {
  isFrameOpen = false;
  drawnLayers = 0;
}

/** Finds out whether there is a GPU now. A frame that was begun before a change is lost. */
export function followGpu(): void {
  if (!checkGpu()) return;
  gpuChanges++;
  endHardwareFrame();
}

/** Called before each use of a hardware image. */
export function openHardwareFrame(): void {
  const width = screenWidthInPixels();
  const height = screenHeightInPixels();
  if (isFrameOpen && !waitsSinceDrawing && width == frameWidth && height == frameHeight) return;
  followGpu();
  isFrameOpen = true;
  drawnLayers = waitsSinceDrawing = 0;
  frameWidth = width;
  frameHeight = height;
  hardwareFrame++;
  clearScreenDepths();
  if (usesGpu()) queueCommand(START_FRAME, width, height);
}

/** Counts a wait. In a program with no _DISPLAY to end its frames, waits end them. */
export function noteWaitWithoutDisplay(): void {
  if (isFrameOpen && ++waitsSinceDrawing > WAITS_SHOWN) endHardwareFrame();
}

function resizeLayer(index: i32): void {
  const depthMode = layerAt(index) ? load<i32>(layerAt(index), DEPTH_MODE) : 0;
  const layer = screenSizedImage(layerAt(index));
  store<i32>(layer, depthMode, DEPTH_MODE);
  store<i32>(layer, index + 1, TEXTURE);
  store<usize>(layers + (index << 2), layer);
}

/** The image of a layer, to draw on. It starts each frame transparent. */
export function hardwareLayer(index: i32): usize {
  openHardwareFrame();
  if (!hasScreenSize(layerAt(index))) resizeLayer(index);
  const layer = layerAt(index);
  const startsInSoftware = !(drawnLayers & (1 << index)) && !usesGpu() && hardwareCanBeSeen();
  if (startsInSoftware) memory.fill(pixelsOf(layer), 0, byteSizeOf(layer));
  drawnLayers |= 1 << index;
  return layer;
}

/** The image of a layer, or 0 if this frame has not drawn on it. */
export function drawnHardwareLayer(index: i32): usize {
  return drawnLayers & (1 << index) && hasScreenSize(layerAt(index)) ? layerAt(index) : 0;
}
