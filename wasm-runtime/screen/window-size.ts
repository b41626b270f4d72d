// The keywords for the size of the window and the desktop. In a page both are the room that the page has.
import { desktopFact, tellDesktop } from "../host/desktop";
import { heightOfFont, widthOfFont } from "../images/font-metrics";
import { fontOf, isText, TRUE_COLOR_MODE } from "../images/image";
import { displayed } from "../images/pages";
import { screenHeightInPixels, screenWidthInPixels } from "../images/size";
import { WORD_OFF } from "../language/words";
import { newImage } from "./image-keywords";
import { currentFact } from "./window-keywords";

// The desktop of a host that has none.
const DESKTOP_WIDTH = 1920;
const DESKTOP_HEIGHT = 1080;
const REFRESH_RATE = 60;

let resizesSeen = 0;
// The bounds of _WINDOWSIZELIMIT, in pixels. One that is not positive sets no limit.
let leastWidth = 0;
let leastHeight = 0;
let mostWidth = 0;
let mostHeight = 0;
let limitsResized = false;

/** The _RESIZE statement. Its methods are _STRETCH and _SMOOTH. */
export function allowResizing(onOrOff: i32, method: i32): void {
  tellDesktop(ascii("resizing"), <i32>(onOrOff != WORD_OFF), method);
}

export function wasResized(): i32 {
  const before = resizesSeen;
  resizesSeen = currentFact(ascii("resizes"), 0);
  const resized = resizesSeen != before || limitsResized;
  limitsResized = false;
  return -(<i32>resized);
}

function limited(size: i32, least: i32, most: i32): i32 {
  return max(most > 0 ? min(size, most) : size, least);
}

export function resizeWidth(): i32 {
  return resizesSeen ? limited(desktopWidth(), leastWidth, mostWidth) : screenWidthInPixels();
}

export function resizeHeight(): i32 {
  return resizesSeen ? limited(desktopHeight(), leastHeight, mostHeight) : screenHeightInPixels();
}

/** _WINDOWSIZELIMIT. On a text screen it counts characters. With neither size it lifts both limits. */
export function limitWindowSize(minX: i32, minY: i32, hasMin: i32, maxX: i32, maxY: i32, hasMax: i32): void {
  const widthBefore = resizeWidth();
  const heightBefore = resizeHeight();
  const unitX = isText(displayed) ? widthOfFont(fontOf(displayed)) : 1;
  const unitY = isText(displayed) ? heightOfFont(fontOf(displayed)) : 1;
  if (hasMin || !hasMax) {
    leastWidth = minX * unitX;
    leastHeight = minY * unitY;
  }
  if (hasMax || !hasMin) {
    mostWidth = maxX * unitX;
    mostHeight = maxY * unitY;
  }
  if (resizeWidth() != widthBefore || resizeHeight() != heightBefore) limitsResized = true;
}

export function scaledWidth(): i32 {
  return currentFact(ascii("scaledWidth"), screenWidthInPixels());
}

export function scaledHeight(): i32 {
  return currentFact(ascii("scaledHeight"), screenHeightInPixels());
}

export function desktopWidth(): i32 {
  return desktopFact(ascii("width"), DESKTOP_WIDTH);
}

export function desktopHeight(): i32 {
  return desktopFact(ascii("height"), DESKTOP_HEIGHT);
}

export function desktopRefreshRate(): i32 {
  return desktopFact(ascii("refreshRate"), REFRESH_RATE);
}

/** _SCREENIMAGE gives a blank picture of the whole desktop, as it does in QB64-PE on Linux. */
export function desktopImage(_left: i32, _top: i32, _right: i32, _bottom: i32): i32 {
  return newImage(DESKTOP_WIDTH, DESKTOP_HEIGHT, TRUE_COLOR_MODE, 1);
}
