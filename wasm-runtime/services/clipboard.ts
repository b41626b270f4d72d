// _CLIPBOARD$ and _CLIPBOARDIMAGE. A page shares the text with its user. Otherwise the clipboard is the program's own.
import { Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { addArgument, awaitReply, hasDesktop, sendRequest, startRequest } from "../host/desktop";
import { NO_IMAGE } from "../images/handles";
import { handleOf, heightOf, isText, isTrueColor, paletteOf, pixelsOf, TRUE_COLOR_MODE } from "../images/image";
import { widthOf } from "../images/image";
import { createImage } from "../images/lifetime";
import { imageOf } from "../images/pages";
import { reserve } from "../memory/heap";
import { pin } from "../strings/pieces";
import { assignString } from "../strings/variables";

/** A string variable with the text that the program last copied. */
const heldText = memory.data(8, 8);

// The image that the program last copied, in 32-bit colour.
let pixels: usize = 0;
let width = 0;
let height = 0;

export function setClipboard(text: Str): void {
  assignString(heldText, text);
  startRequest(ascii("copy"));
  addArgument(text);
  sendRequest();
}

export function clipboardText(): Str {
  if (!hasDesktop()) return pin(load<Str>(heldText));
  startRequest(ascii("paste"));
  return awaitReply();
}

export function setClipboardImage(handle: i32): void {
  const image = imageOf(handle);
  if (!image) return;
  if (isText(image)) return raise(ILLEGAL_FUNCTION_CALL);
  width = widthOf(image);
  height = heightOf(image);
  pixels = reserve(pixels, 0, (width * height) << 2);
  if (isTrueColor(image)) return memory.copy(pixels, pixelsOf(image), (width * height) << 2);
  for (let i = 0; i < width * height; i++)
    store<u32>(pixels + (i << 2), load<u32>(paletteOf(image) + ((<usize>load<u8>(pixelsOf(image) + i)) << 2)));
}

export function clipboardImage(): i32 {
  const image = pixels ? createImage(width, height, TRUE_COLOR_MODE) : 0;
  if (!image) return NO_IMAGE;
  memory.copy(pixelsOf(image), pixels, (width * height) << 2);
  return handleOf(image);
}
