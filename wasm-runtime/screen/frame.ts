// The picture that a window shows: the visible page and the hardware layers, as opaque 32-bit pixels.
import { view } from "../base/view";
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn } from "../base/wasi";
import { BUILT_IN_WIDTH } from "../graphics/bitmaps";
import { blendLayerRow, blendRow, copyAsOpaque } from "../graphics/blending";
import { builtInGlyph, drawBuiltInText } from "../graphics/text/built-in-fonts";
import { drawLoadedCharacter } from "../graphics/text/loaded-fonts";
import { leaveGpu } from "../graphics/textures";
import { fitsGpu, noteNoNewFrame, usesGpu } from "../host/gpu";
import { FIRST_PATTERN_ENTRY, OPAQUE, paletteEntry } from "../images/default-palettes";
import { heightOfFont, isLoadedFont, widthOfFont } from "../images/font-metrics";
import { drawnHardwareLayer, followGpu } from "../images/hardware-layer";
import { BLENDS, byteSizeOf, CURSOR_SHOWN, FONT, fontOf, heightOf, isText, isTrueColor, modeOf } from "../images/image";
import { pixelAddress, pixelsOf, setColors, widthOf } from "../images/image";
import { displayed } from "../images/pages";
import { screenHeightInPixels, screenSizedImage, screenWidthInPixels } from "../images/size";
import { blank } from "./clearing";
import { HARDWARE, isSoftwareLayer, layersToShow, OPAQUE_SOFTWARE } from "./display-order";
import { sendSoftwareLayer, showOnGpu } from "./gpu-frame";
import { cursorColumn, cursorRow } from "./text-flow";

const BLINK_PERIOD: i64 = 500 * MILLISECOND;

/** An image with no pixels. It tells the host that the GPU has shown the picture. */
const NO_PICTURE = memory.data(12, 4);

let frame: usize = 0;
/** What the host was last given: `frame`, NO_PICTURE, or 0 at the start. */
let picture: usize = 0;
export let blinking = true;

/** Chooses whether the top bit of an attribute makes its character blink, or its background bright. */
export function setBlinking(on: bool): void {
  blinking = on;
}

export function backgroundOfAttribute(attribute: i32): i32 {
  return (attribute >> 4) & (blinking ? 7 : 15);
}

function isBlinkedOff(): bool {
  return ((nanosecondsOn(MONOTONIC_TIME) / BLINK_PERIOD) & 1) != 0;
}

function drawCell(x: i32, y: i32, cell: usize, ink: u32, paper: u32): void {
  const font = fontOf(displayed);
  store<i32>(frame, font, FONT);
  setColors(frame, ink, paper);
  if (isLoadedFont(font)) {
    blank(frame, x, y, x + widthOfFont(font), y + heightOfFont(font), paper);
    // Text pages show sharp glyphs.
    store<i32>(frame, 0, BLENDS);
    drawLoadedCharacter(frame, x, y, view(cell, 1));
    return store<i32>(frame, 1, BLENDS);
  }
  if (widthOfFont(font) == BUILT_IN_WIDTH) return drawBuiltInText(frame, x, y, view(cell, 1), false);
  const glyph = builtInGlyph(heightOfFont(font), load<u8>(cell));
  for (let row = 0; row < heightOfFont(font); row++) {
    const start = pixelAddress(frame, x, y + row);
    const bits = <i32>load<u8>(glyph + row);
    // In 40 columns each bit is two pixels wide.
    for (let i = 0; i < BUILT_IN_WIDTH; i++)
      store<u64>(start + (i << 3), <u64>((bits << i) & 128 ? ink : paper) * 0x1_0000_0001);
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

/** The opaque colour of each index, for the frame being drawn. */
const shownColors = memory.data(1024, 4);

function shownColorAt(pixel: usize): u32 {
  return load<u32>(shownColors + ((<usize>load<u8>(pixel)) << 2));
}

function drawPalettePage(page: usize): void {
  const hasPatterns = modeOf(page) == 10;
  const blinkedOff = hasPatterns && isBlinkedOff();
  for (let index = 0; index < 256; index++) {
    const color = hasPatterns
      ? patternColor(paletteEntry(page, FIRST_PATTERN_ENTRY + (index & 3)), blinkedOff)
      : paletteEntry(page, index);
    store<u32>(shownColors + (index << 2), color | OPAQUE);
  }
  let target = pixelsOf(frame);
  let pixel = pixelsOf(page);
  const end = pixel + byteSizeOf(page);
  for (; pixel + 4 <= end; pixel += 4, target += 16) {
    store<u32>(target, shownColorAt(pixel));
    store<u32>(target, shownColorAt(pixel + 1), 4);
    store<u32>(target, shownColorAt(pixel + 2), 8);
    store<u32>(target, shownColorAt(pixel + 3), 12);
  }
  for (; pixel < end; pixel++, target += 4) store<u32>(target, shownColorAt(pixel));
}

/** The visible page as a 32-bit image. Text and palette pages are drawn over the whole of `frame` for that. */
function trueColorPage(): usize {
  if (isTrueColor(displayed)) return displayed;
  frame = screenSizedImage(frame);
  if (isText(displayed)) drawTextPage(displayed);
  else drawPalettePage(displayed);
  return frame;
}

function layTogether(layers: u32): void {
  frame = screenSizedImage(frame);
  const count = widthOf(frame) * heightOf(frame);
  if ((layers & 255) != OPAQUE_SOFTWARE) blank(frame, 0, 0, widthOf(frame), heightOf(frame), OPAQUE);
  for (; layers; layers >>= 8) {
    const layer = (<i32>layers) & 255;
    if (!isSoftwareLayer(layer)) blendLayerRow(pixelsOf(frame), pixelsOf(drawnHardwareLayer(layer - HARDWARE)), count);
    else if (trueColorPage() == frame) continue;
    else if (layer == OPAQUE_SOFTWARE) copyAsOpaque(pixelsOf(frame), pixelsOf(displayed), count);
    else blendRow(pixelsOf(frame), pixelsOf(displayed), count);
  }
}

/** Draws the picture. Returns an image, whose first three fields are its pixels, width and height. */
export function drawFrame(): usize {
  if (usesGpu()) followGpu();
  if (usesGpu() && !fitsGpu(screenWidthInPixels(), screenHeightInPixels())) leaveGpu();
  const layers = layersToShow();
  if (!usesGpu()) {
    layTogether(layers);
    return (picture = frame);
  }
  for (let rest = layers; rest; rest >>= 8) if (isSoftwareLayer(rest & 255)) sendSoftwareLayer(trueColorPage());
  showOnGpu(layers);
  return (picture = NO_PICTURE);
}

/** Returns the picture that was last drawn, and draws one only if there is none yet. */
export function lastFrame(): usize {
  if (usesGpu()) noteNoNewFrame();
  return picture ? picture : drawFrame();
}
