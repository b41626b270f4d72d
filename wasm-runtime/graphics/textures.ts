// The GPU's copies of hardware images. An image is uploaded when it is first used, and the module keeps its pixels, so
// that drawing can go on in software or in a new context if the GPU is lost.
import { closeGpu, fitsGpu, isLiveTexture, newTexture, readTexture, uploadRows, usesGpu } from "../host/gpu";
import { FIRST_SLOT, imageInSlot, slotCount } from "../images/handles";
import { drawnHardwareLayer, hardwareFrame } from "../images/hardware-layer";
import { byteSizeOf, DRAWN_IN_FRAME, heightOf, isHardwareLayer, pixelBytesOf, pixelsOf } from "../images/image";
import { TEXTURE, widthOf } from "../images/image";

/**
 * What the GPU drew on an image is copied back once the image has been left alone for this many frames. Copying waits
 * for the GPU, and an image that is drawn more often will be drawn again after a loss.
 */
const FRAMES_TO_SETTLE = 60;

/** Brings the module's pixels up to date. */
function readBack(image: usize): void {
  const texture = load<i32>(image, TEXTURE);
  if (load<i32>(image, DRAWN_IN_FRAME) && isLiveTexture(texture)) readTexture(texture, pixelBytesOf(image));
  store<i32>(image, 0, DRAWN_IN_FRAME);
}

/** Moves to software in the middle of a frame, with all that has been drawn. */
export function leaveGpu(): void {
  for (let slot = FIRST_SLOT; slot < slotCount; slot++) if (imageInSlot(slot)) readBack(imageInSlot(slot));
  for (let index = 0; index < 2; index++) {
    const layer = drawnHardwareLayer(index);
    if (!layer) continue;
    memory.fill(pixelsOf(layer), 0, byteSizeOf(layer));
    readTexture(load<i32>(layer, TEXTURE), pixelBytesOf(layer));
  }
  closeGpu();
}

function fits(image: usize): bool {
  return fitsGpu(widthOf(image), heightOf(image));
}

/** Whether the GPU is to draw one image on another. If either is too large for it, it draws no more. */
export function gpuDraws(from: usize, onto: usize): bool {
  if (usesGpu() && !(fits(from) && fits(onto))) leaveGpu();
  return usesGpu();
}

export function textureOf(image: usize): i32 {
  if (!isHardwareLayer(image) && !isLiveTexture(load<i32>(image, TEXTURE))) {
    store<i32>(image, newTexture(), TEXTURE);
    store<i32>(image, 0, DRAWN_IN_FRAME);
    uploadRows(load<i32>(image, TEXTURE), widthOf(image), heightOf(image), 0, pixelBytesOf(image));
  }
  return load<i32>(image, TEXTURE);
}

export function textureToRead(image: usize): i32 {
  const drawnIn = load<i32>(image, DRAWN_IN_FRAME);
  if (drawnIn && hardwareFrame - drawnIn > FRAMES_TO_SETTLE) readBack(image);
  return textureOf(image);
}

export function textureToChange(image: usize): i32 {
  const texture = textureOf(image);
  store<i32>(image, hardwareFrame, DRAWN_IN_FRAME);
  return texture;
}
