// How the mouse's pointer looks.
import { Str } from "../../base/view";
import { addArgument, addNumberArgument, hasDesktop, sendRequest, startRequest } from "../../host/desktop";
import { addPictureArguments, graphicsImageOf } from "../desktop-pictures";
import { DISABLED, HIDDEN, setVisibility, SHOWN, visibility } from "./mouse-look";

/** The position of _DISABLE among the words of _MOUSEHIDE. */
const WORD_DISABLE = 2;

function askForPointer(style: Str): void {
  startRequest(ascii("pointer"));
  addArgument(style);
  sendRequest();
}

export function hideMouse(word: i32): void {
  // Some programs hide it in every frame.
  if (visibility == SHOWN) askForPointer(ascii("NONE"));
  setVisibility(word == WORD_DISABLE ? DISABLED : HIDDEN);
}

export function showMouse(style: Str): void {
  askForPointer(style);
  setVisibility(SHOWN);
}

export function mouseIsHidden(): i32 {
  return -(<i32>(visibility == HIDDEN));
}

export function mouseIsDisabled(): i32 {
  return -(<i32>(visibility == DISABLED));
}

/** _MOUSECURSOR. The point is the pixel of the image that does the pointing. */
export function setMouseCursor(handle: i32, x: i32, y: i32, _form: i32): void {
  const image = graphicsImageOf(handle);
  if (!image || visibility == DISABLED) return;
  setVisibility(SHOWN);
  if (!hasDesktop()) return;
  startRequest(ascii("pointerImage"));
  addPictureArguments(image);
  addNumberArgument(x);
  addNumberArgument(y);
  sendRequest();
}
