// The SCREEN statement, and the screen that a program starts with.
import { lengthOf, startOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { registerBuiltInFonts } from "../graphics/text/built-in-fonts";
import { tellDesktop } from "../host/desktop";
import { assignFont, columnsOf, resetTextRows, rowsOf } from "../images/font-metrics";
import { backgroundOf, CURSOR_ROW, foregroundOf, GEOMETRY, GEOMETRY_END, hasFlag, IS_CONSOLE } from "../images/image";
import { IS_PAGE, isText, modeOf, pixelBytesOf, pixelsOf, resetDrawSettings, setColors } from "../images/image";
import { setFlag, TEXT_MODE } from "../images/image";
import { duplicateImage, resetColors } from "../images/lifetime";
import { heightOfMode, isImageMode, widthOfMode } from "../images/mode-facts";
import { createImageOrAbort, destination, displayed, dropPages, firstPage, imageOf, pageAt } from "../images/pages";
import { setDestination, setDisplayed, setSource, source, startPages } from "../images/pages";
import { pin } from "../strings/pieces";

const TEXT_PAGES = 8;
const MODE_GIVEN = 1;
const ACTIVE_PAGE_GIVEN = 4;
const VISIBLE_PAGE_GIVEN = 8;

/** The image that the handle _CONSOLE stands for. */
export let consoleImage: usize = 0;
let activePage = 0;
/** True until SCREEN or WIDTH chooses a size. */
let sizeIsOpen = true;

export function openTextScreen(columns: i32, rows: i32, font: i32): void {
  dropPages();
  startPages(createImageOrAbort(columns, rows, TEXT_MODE), false);
  assignFont(firstPage(), font);
  for (let number = 1; number < TEXT_PAGES; number++) pageAt(number);
  activePage = 0;
}

export function openImages(fonts: Str, consoleOnly: bool): void {
  registerBuiltInFonts(fonts);
  openTextScreen(80, 25, 16);
  consoleImage = createImageOrAbort(80, 25, TEXT_MODE);
  setFlag(consoleImage, IS_CONSOLE, true);
  if (!consoleOnly) return;
  setDestination(consoleImage);
  setSource(consoleImage);
}

export function keepScreenSize(): void {
  sizeIsOpen = false;
}

/** Old programs that were run from a 50-row DOS prompt just LOCATE there, and the screen grows to suit. */
export function growDefaultScreen(row: i32): void {
  if (!sizeIsOpen || row > 50 || destination != firstPage()) return;
  sizeIsOpen = false;
  const cells = pin(pixelBytesOf(destination));
  const foreground = foregroundOf(destination);
  const background = backgroundOf(destination);
  openTextScreen(80, 50, 8);
  memory.copy(pixelsOf(destination), startOf(cells), lengthOf(cells));
  setColors(destination, foreground, background);
}

/** A new mode keeps the old one's rows and columns where it has such a form. */
function openMode(mode: i32): void {
  const columns = columnsOf(firstPage());
  const rows = rowsOf(firstPage());
  if (mode == TEXT_MODE) {
    const narrow = <i32>(columns == 40);
    if ((narrow || columns == 80) && (rows == 43 || rows == 50)) openTextScreen(columns, rows, 8 + narrow);
    else if (narrow && rows == 25) openTextScreen(40, 25, 17);
    else openTextScreen(80, 25, 16);
    return;
  }
  dropPages();
  startPages(createImageOrAbort(widthOfMode(mode), heightOfMode(mode), mode), false);
  if (columns == 80 && rows == heightOfMode(mode) / 8) assignFont(firstPage(), 8);
  activePage = 0;
}

function showImage(image: usize): void {
  // Another page would go with the old screen.
  const isPage = hasFlag(image, IS_PAGE);
  if (isPage) image = duplicateImage(image);
  if (!image) return raise(ILLEGAL_FUNCTION_CALL);
  dropPages();
  startPages(image, !isPage);
  resetDrawSettings(image);
  activePage = 0;
}

/** Resets the active page's colours and VIEW PRINT, as a change of the active or the visible page does. */
function resetTextSettings(): void {
  resetColors(destination);
  resetTextRows(destination);
  if (load<i32>(destination, CURSOR_ROW) > rowsOf(destination)) store<i32>(destination, 1, CURSOR_ROW);
}

function activatePage(number: i32): void {
  const page = pageAt(number);
  if (!page || (page == destination && page == source)) return;
  setDestination(page);
  setSource(page);
  resetTextSettings();
  if (!isText(page)) memory.copy(page + GEOMETRY, pageAt(activePage) + GEOMETRY, GEOMETRY_END - GEOMETRY);
  activePage = number;
}

function showPage(number: i32): void {
  const page = pageAt(number);
  if (!page || page == displayed) return;
  setDisplayed(page);
  resetTextSettings();
}

export function setScreen(mode: i32, _colorSwitch: i32, active: i32, visible: i32, given: i32): void {
  if (active < 0 || visible < 0 || mode > 13 || (mode > 0 && !isImageMode(mode))) return raise(ILLEGAL_FUNCTION_CALL);
  if (mode || given != MODE_GIVEN) keepScreenSize();
  if (mode < 0) {
    const image = imageOf(mode);
    if (!image) return;
    if (image != firstPage()) showImage(image);
  } else if (given & MODE_GIVEN && mode != modeOf(firstPage())) {
    openMode(mode);
  }
  tellDesktop(ascii("tallPixels"), <i32>(modeOf(firstPage()) == 2 || modeOf(firstPage()) == 8));
  if (given & ACTIVE_PAGE_GIVEN) activatePage(active);
  if (given & (ACTIVE_PAGE_GIVEN | VISIBLE_PAGE_GIVEN)) showPage(given & VISIBLE_PAGE_GIVEN ? visible : active);
}
