// The picture that a window shows: the visible page and the hardware layer, as opaque 32-bit pixels.
import { blendLayerRow, blendRow } from "../graphics/blending";
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn } from "../host/wasi";
import { view } from "../strings/view";
import { builtInGlyph } from "./built-in-fonts";
import { blank } from "./clearing";
import { FIRST_PATTERN_ENTRY, OPAQUE, paletteEntry } from "./default-palettes";
import { heightOfFont, isLoadedFont, widthOfFont } from "./font-metrics";
import { drawnHardwareLayer } from "./hardware-layer";
import { BLENDS, CURSOR_SHOWN, FONT, fontOf, heightOf, isText, isTrueColor, modeOf, pixelAddress } from "./image";
import { pixelsOf, setColors, widthOf } from "./image";
import { drawLoadedCharacter } from "./loaded-fonts";
import { displayed } from "./pages";
import { screenSizedImage } from "./size";
import { cursorColumn, cursorRow } from "./text-flow";

// The layers of _DISPLAYORDER.
const SOFTWARE = 1;
const HARDWARE = 2;
const HARDWARE1 = 3;
const BLINK_PERIOD: i64 = 500 * MILLISECOND;

export let frame: usize = 0;
export let blinking = true;
/** A byte for each layer, the lowest first. */
let layerOrder: u32 = 0x0201;

/** Otherwise the top bit of an attribute makes its background bright. */
export function setBlinking(on: bool): void {
  blinking = on;
}

export function setDisplayOrder(first: i32, second: i32, third: i32, fourth: i32): void {
  layerOrder = first | (second << 8) | (third << 16) | (fourth << 24);
}

export function backgroundOfAttribute(attribute: i32): i32 {
  return (attribute >> 4) & (blinking ? 7 : 15);
}

function isBlinkedOff(): bool {
  return ((nanosecondsOn(MONOTONIC_TIME) / BLINK_PERIOD) & 1) != 0;
}

function drawCell(x: i32, y: i32, cell: usize, ink: u32, paper: u32): void {
  const font = fontOf(displayed);
  if (isLoadedFont(font)) {
    store<i32>(frame, font, FONT);
    setColors(frame, ink, paper);
    blank(frame, x, y, x + widthOfFont(font), y + heightOfFont(font), paper);
    // Text pages show sharp glyphs.
    store<i32>(frame, 0, BLENDS);
    drawLoadedCharacter(frame, x, y, view(cell, 1));
    return store<i32>(frame, 1, BLENDS);
  }
  const glyph = builtInGlyph(heightOfFont(font), load<u8>(cell));
  for (let row = 0; row < heightOfFont(font); row++) {
    const start = pixelAddress(frame, x, y + row);
    const bits = <i32>load<u8>(glyph + row);
    for (let i = 0; i < widthOfFont(font); i++)
      store<u32>(start + (i << 2), (bits << (i >> (font & 1))) & 128 ? ink : paper);
  }
}

function drawTextPage(page: usize): void {
  const width = widthOfFont(fontOf(page));
  const height = heightOfFont(fontOf(page));
  const blinkedOff = isBlinkedOff();
  const cursor = load<i32>(page, CURSOR_SHOWN) ? pixelAddress(page, cursorColumn(page) - 1, cursorRow(page) - 1) : 0;
  for (let row = 0; row < heightOf(page); row++) {
    for (let column = 0; column < widthOf(page); column++) {
      const cell = pixelAddress(page, column, row);
      const attribute = <i32>load<u8>(cell, 1);
      const ink = paletteEntry(page, attribute & 15) | OPAQUE;
      const paper = paletteEntry(page, backgroundOfAttribute(attribute)) | OPAQUE;
      const x = column * width;
      const y = row * height;
      drawCell(x, y, cell, blinking && attribute & 128 && blinkedOff ? paper : ink, paper);
      if (cell == cursor && !blinkedOff) blank(frame, x, y + max(height - 2, 0), x + width, y + height - 1, ink);
    }
  }
}

/** Each of SCREEN 10's nine patterns alternates between two of black, grey and white. */
function patternColor(pattern: u32, blinkedOff: bool): u32 {
  const shade = blinkedOff ? pattern % 3 : pattern / 3;
  return shade == 0 ? 0 : shade == 1 ? 0x808080 : 0xffffff;
}

function drawPalettePage(page: usize): void {
  const hasPatterns = modeOf(page) == 10;
  const blinkedOff = hasPatterns && isBlinkedOff();
  for (let i = 0; i < widthOf(page) * heightOf(page); i++) {
    const index = <i32>load<u8>(pixelsOf(page) + i);
    const color = hasPatterns
      ? patternColor(paletteEntry(page, FIRST_PATTERN_ENTRY + (index & 3)), blinkedOff)
      : paletteEntry(page, index);
    store<u32>(pixelsOf(frame) + (i << 2), color | OPAQUE);
  }
}

function layOver(image: usize): void {
  blendRow(pixelsOf(frame), pixelsOf(image), widthOf(image) * heightOf(image));
}

export function drawFrame(): void {
  frame = screenSizedImage(frame);
  blank(frame, 0, 0, widthOf(frame), heightOf(frame), OPAQUE);
  let hardware = drawnHardwareLayer();
  for (let layers = layerOrder; layers; layers >>= 8) {
    const layer = <i32>(layers & 255);
    if (layer == SOFTWARE) {
      if (isText(displayed)) drawTextPage(displayed);
      else if (isTrueColor(displayed)) layOver(displayed);
      else drawPalettePage(displayed);
    } else if (hardware && (layer == HARDWARE || layer == HARDWARE1)) {
      blendLayerRow(pixelsOf(frame), pixelsOf(hardware), widthOf(frame) * heightOf(frame));
      hardware = 0;
    }
  }
}
