// _PUTIMAGE from a text image: cells onto another text image, or their glyphs onto pixels. It can mirror and flip,
// but not stretch.
import { ILLEGAL_FUNCTION_CALL, OUT_OF_MEMORY } from "../errors/codes";
import { raise } from "../errors/trapping";
import { paletteEntry } from "../images/default-palettes";
import { heightOfFont, isLoadedFont, widthOfFont } from "../images/font-metrics";
import { BOTTOM_ROW, byteSizeOf, CLEAR_COLOR, FONT, fontOf, heightOf, isText, isTrueColor } from "../images/image";
import { pixelAddress, pixelsOf, setColors, TOP_ROW, widthOf } from "../images/image";
import { createUnlistedImage, destroyImage } from "../images/lifetime";
import { allocate, free } from "../memory/heap";
import { character } from "../strings/building";
import { HORIZONTAL, SOURCE_FROM, SOURCE_TO, sourceLength, TARGET_FROM, TARGET_TO, targetLength } from "./axes";
import { VERTICAL } from "./axes";
import { isInView, viewBottom, viewLeft, viewRight, viewTop } from "./coordinates";
import { noteAnyChange } from "./dirty-tiles";
import { builtInGlyph } from "./text/built-in-fonts";
import { drawLoadedCharacter } from "./text/loaded-fonts";

function inkOf(cell: i32): i32 {
  return (cell >> 8) & 15;
}

function paperOf(cell: i32): i32 {
  return cell >> 12;
}

/** The palette index of one pixel of a cell, in a built-in font. */
export function colorInCell(font: i32, cell: i32, x: i32, y: i32): i32 {
  const row = <i32>load<u8>(builtInGlyph(heightOfFont(font), cell & 255) + y);
  return (row << ((x * 8) / widthOfFont(font))) & 128 ? inkOf(cell) : paperOf(cell);
}

/** A cell in a loaded font, as a new image with a palette. Returns 0 when there is no room. */
function imageOfCell(font: i32, cell: i32): usize {
  const image = createUnlistedImage(widthOfFont(font), heightOfFont(font), 256);
  if (!image) return 0;
  store<i32>(image, font, FONT);
  setColors(image, inkOf(cell), paperOf(cell));
  memory.fill(pixelsOf(image), <u8>paperOf(cell), byteSizeOf(image));
  drawLoadedCharacter(image, 0, 0, character(cell & 255));
  return image;
}

/** How many steps along the source a cell is, or -1 if it is not in the box. */
function indexOf(axis: usize, cell: i32): i64 {
  const from = load<i32>(axis, SOURCE_FROM);
  const to = load<i32>(axis, SOURCE_TO);
  return cell >= min(from, to) && cell <= max(from, to) ? abs(<i64>cell - from) : -1;
}

function targetAt(axis: usize, steps: i64): i32 {
  const from = load<i32>(axis, TARGET_FROM);
  return <i32>(load<i32>(axis, TARGET_TO) < from ? from - steps : from + steps);
}

function putCell(onto: usize, cell: i32, across: i64, down: i64): void {
  const x = targetAt(HORIZONTAL, across);
  const y = targetAt(VERTICAL, down);
  const scrolls = y >= load<i32>(onto, TOP_ROW) - 1 && y < min(load<i32>(onto, BOTTOM_ROW), heightOf(onto));
  if (scrolls && <u32>x < <u32>widthOf(onto)) store<u16>(pixelAddress(onto, x, y), cell);
}

function putGlyph(from: usize, onto: usize, cell: i32, across: i64, down: i64): void {
  const font = fontOf(from);
  const drawn = isLoadedFont(font) ? imageOfCell(font, cell) : 0;
  if (isLoadedFont(font) && !drawn) return raise(OUT_OF_MEMORY);
  for (let row = 0; row < heightOfFont(font); row++) {
    const y = targetAt(VERTICAL, down * heightOfFont(font) + row);
    for (let column = 0; column < widthOfFont(font); column++) {
      const x = targetAt(HORIZONTAL, across * widthOfFont(font) + column);
      if (!isInView(onto, x, y)) continue;
      const color = drawn ? <i32>load<u8>(pixelAddress(drawn, column, row)) : colorInCell(font, cell, column, row);
      if (isTrueColor(onto)) store<u32>(pixelAddress(onto, x, y), paletteEntry(from, color));
      else store<u8>(pixelAddress(onto, x, y), color);
    }
  }
  if (drawn) destroyImage(drawn);
}

/** Fills in the far ends that were left out, and says whether the target is then the source's size. */
function completeAxis(axis: usize, cells: i32, unit: i32, hasSourceEnd: bool, hasTargetEnd: bool): bool {
  if (!hasSourceEnd) store<i32>(axis, cells - 1, SOURCE_TO);
  if (!hasTargetEnd) store<i32>(axis, load<i32>(axis, TARGET_FROM) + <i32>sourceLength(axis) * unit - 1, TARGET_TO);
  return targetLength(axis) == sourceLength(axis) * unit;
}

/** Puts the cells between the corners that the two axes hold. */
export function putTextImage(from: usize, onto: usize, hasSourceEnd: bool, hasTargetEnd: bool): void {
  const cellWidth = isText(onto) ? 1 : widthOfFont(fontOf(from));
  const cellHeight = isText(onto) ? 1 : heightOfFont(fontOf(from));
  if (
    !completeAxis(HORIZONTAL, widthOf(from), cellWidth, hasSourceEnd, hasTargetEnd) ||
    !completeAxis(VERTICAL, heightOf(from), cellHeight, hasSourceEnd, hasTargetEnd)
  )
    return raise(ILLEGAL_FUNCTION_CALL);
  noteAnyChange(onto);
  // The two images may be one.
  const cells = allocate(byteSizeOf(from));
  memory.copy(cells, pixelsOf(from), byteSizeOf(from));
  for (let y = viewTop(from); y <= viewBottom(from); y++) {
    const down = indexOf(VERTICAL, y);
    for (let x = viewLeft(from); down >= 0 && x <= viewRight(from); x++) {
      const across = indexOf(HORIZONTAL, x);
      const cell = <i32>load<u16>(cells + ((y * widthOf(from) + x) << 1));
      if (across < 0 || cell == load<i32>(from, CLEAR_COLOR)) continue;
      if (isText(onto)) putCell(onto, cell, across, down);
      else putGlyph(from, onto, cell, across, down);
    }
  }
  free(cells);
}
