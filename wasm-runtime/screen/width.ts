// The WIDTH statement. Depending on the mode it makes a new text screen, picks a font, or resizes the image.
import { ILLEGAL_FUNCTION_CALL, OUT_OF_MEMORY } from "../errors/codes";
import { raise } from "../errors/trapping";
import { assignFont, columnsOf, heightOfFont, rowsOf, widthOfFont } from "../images/font-metrics";
import { backgroundOf, fontOf, foregroundOf, hasFlag, heightOf, IS_PAGE, isText, modeOf } from "../images/image";
import { setColors, widthOf } from "../images/image";
import { renewImage } from "../images/lifetime";
import { fontOfMode } from "../images/mode-facts";
import { destination, dropLaterPages } from "../images/pages";
import { consoleSetSize } from "../io/console/handle-and-size";
import { consoleImage, keepScreenSize, openTextScreen } from "./modes";
import { printsToConsole } from "./printing";

const LARGEST_SIDE = 32767;

function textFontFor(columns: i32, rows: i32): i32 {
  return (rows <= 42 ? 16 : rows <= 49 ? 14 : 8) + <i32>(columns <= 40);
}

/** Blanks the destination, which keeps only its colours. */
function renewDestination(width: i32, height: i32, font: i32): void {
  const foreground = foregroundOf(destination);
  const background = backgroundOf(destination);
  if (hasFlag(destination, IS_PAGE)) dropLaterPages();
  if (!renewImage(destination, width, height)) return raise(OUT_OF_MEMORY);
  setColors(destination, foreground, background);
  assignFont(destination, font);
}

/** The font that gives one of the numbered graphics modes so many rows, or 0. */
function fontForRows(image: usize, rows: i32): i32 {
  const tall = fontOfMode(modeOf(image));
  return heightOf(image) / 8 == rows ? 8 : heightOf(image) / tall == rows ? tall : 0;
}

function resizeNumberedMode(columns: i32, rows: i32, given: i32): void {
  const image = destination;
  const font = given & 1 && columns * 8 != widthOf(image) ? 0 : given & 2 ? fontForRows(image, rows) : fontOf(image);
  if (font) {
    if (font != fontOf(image)) renewDestination(widthOf(image), heightOf(image), font);
    return;
  }
  // A size that the mode lacks goes back to SCREEN 0.
  if (!(given & 1) && columns != 40) columns = 80;
  if (!(given & 2) && rows != 43 && rows != 50) rows = 25;
  if ((columns != 40 && columns != 80) || (rows != 25 && rows != 43 && rows != 50)) raise(ILLEGAL_FUNCTION_CALL);
  else openTextScreen(columns, rows, textFontFor(columns, rows));
}

export function screenSetSize(columns: i32, rows: i32, bufferColumns: i32, bufferRows: i32, given: i32): void {
  const image = destination;
  const font = fontOf(image);
  if (!(given & 1)) columns = columnsOf(image);
  if (!(given & 2)) rows = rowsOf(image);
  if (!(given & 3) || min(columns, rows) <= 0 || max(columns, rows) > LARGEST_SIDE) return raise(ILLEGAL_FUNCTION_CALL);
  keepScreenSize();
  if (printsToConsole()) {
    consoleSetSize(columns, rows, bufferColumns, bufferRows, given);
    if (!renewImage(consoleImage, columns, rows)) raise(OUT_OF_MEMORY);
  } else if (isText(image)) {
    const newFont = textFontFor(columns, rows);
    if (columns != widthOf(image) || rows != heightOf(image) || font != newFont) openTextScreen(columns, rows, newFont);
  } else if (modeOf(image) <= 13) {
    resizeNumberedMode(columns, rows, given);
  } else {
    const width = given & 1 ? columns * max(widthOfFont(font), 1) : widthOf(image);
    const height = given & 2 ? rows * heightOfFont(font) : heightOf(image);
    if (width != widthOf(image) || height != heightOf(image)) renewDestination(width, height, font);
  }
}
