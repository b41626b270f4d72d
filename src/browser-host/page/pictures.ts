// Turns the pixels that wasm-runtime/screen/desktop-pictures.ts sends into something that a page can show.

import { element } from "./dom.ts";

export function canvasOf(base64: string, width: number): HTMLCanvasElement {
  const bytes = Uint8ClampedArray.from(atob(base64), (character) => character.charCodeAt(0));
  for (let i = 0; i < bytes.length; i += 4) [bytes[i], bytes[i + 2]] = [bytes[i + 2], bytes[i]];
  const picture = new ImageData(bytes, width);
  const canvas = element("canvas", { width, height: picture.height });
  canvas.getContext("2d")!.putImageData(picture, 0, 0);
  return canvas;
}
