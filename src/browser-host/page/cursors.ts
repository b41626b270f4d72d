// CSS cursors for _MOUSESHOW's styles and _MOUSECURSOR's images.

import { element } from "./dom.ts";

const STYLES: Record<string, string> = {
  none: "NONE",
  pointer: "LINK POINTINGHAND",
  text: "TEXT IBEAM",
  crosshair: "CROSSHAIR",
  help: "HELP",
  wait: "WAIT",
  progress: "CYCLE",
  move: "MOVE RESIZEALL",
  "not-allowed": "NOTALLOWED",
  "ns-resize": "VERTICAL RESIZENS",
  "ew-resize": "HORIZONTAL RESIZEEW",
  "nwse-resize": "TOPLEFT_BOTTOMRIGHT RESIZENWSE",
  "nesw-resize": "TOPRIGHT_BOTTOMLEFT RESIZENESW",
};

/** Browsers ignore a larger cursor. */
const LONGEST_SIDE = 128;

export const namedCursor = (style: string): string =>
  Object.keys(STYLES).find((cursor) => STYLES[cursor].split(" ").includes(style.toUpperCase())) ?? "";

export function imageCursor(picture: HTMLCanvasElement, x: number, y: number): string {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const [width, height] = [picture.width, picture.height].map((side) => Math.max(Math.floor(side * scale), 1));
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")!.drawImage(picture, 0, 0, width, height);
  const within = (place: number, side: number): number => Math.max(Math.min(Math.floor(place * scale), side - 1), 0);
  return `url("${canvas.toDataURL()}") ${within(x, width)} ${within(y, height)}, auto`;
}
