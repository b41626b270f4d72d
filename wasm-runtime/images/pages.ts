// The screen's pages, which images are drawn on, read and shown, and what a handle stands for.
// A handle of 0 or more is a page's number.
import { ILLEGAL_FUNCTION_CALL, INVALID_HANDLE, OUT_OF_MEMORY } from "../errors/codes";
import { abortWithError } from "../errors/report";
import { raise } from "../errors/trapping";
import { free, reserve } from "../memory/heap";
import { assignFont } from "./font-metrics";
import { findImage, findSoftwareImage, shareHandleZero } from "./handles";
import { fontOf, heightOf, IS_PAGE, modeOf, PALETTE, paletteOf, setFlag } from "./image";
import { SHARES_PALETTE, widthOf } from "./image";
import { createImage, destroyImage } from "./lifetime";

/** The image of _DEST. The compiler opens the screen for any program that can reach this or the next two. */
export let destination: usize = 0;
/** The image of _SOURCE. */
export let source: usize = 0;
export let displayed: usize = 0;

const LAST_PAGE = 32767;

/** An array of images, with 0 for a page that has not been used yet. */
let pages: usize = 0;
export let pageCount = 0;
/** Whether page 0 is an image of the program's, which outlives the screen. */
let firstPageIsBorrowed = false;

export function setDestination(image: usize): void {
  destination = image;
}

export function setSource(image: usize): void {
  source = image;
}

export function setDisplayed(image: usize): void {
  displayed = image;
}

export function createImageOrAbort(width: i32, height: i32, mode: i32): usize {
  const image = createImage(width, height, mode);
  if (!image) abortWithError(OUT_OF_MEMORY);
  return image;
}

export function firstPage(): usize {
  return load<usize>(pages);
}

function setPage(number: i32, image: usize): void {
  pages = reserve(pages, pageCount << 2, (number + 1) << 2);
  for (; pageCount <= number; pageCount++) store<usize>(pages + (pageCount << 2), 0);
  store<usize>(pages + (number << 2), image);
  setFlag(image, IS_PAGE, true);
}

function addPage(number: i32): usize {
  const first = firstPage();
  const image = createImageOrAbort(widthOf(first), heightOf(first), modeOf(first));
  if (paletteOf(image)) free(paletteOf(image));
  store<usize>(image, paletteOf(first), PALETTE);
  setFlag(image, SHARES_PALETTE, true);
  assignFont(image, fontOf(first));
  setPage(number, image);
  return image;
}

/** The page with a number, or 0 if it has not been used. */
export function existingPage(number: i32): usize {
  return number < pageCount ? load<usize>(pages + (number << 2)) : 0;
}

/** The page with a number, which is made if it is new. Raises an error and returns 0 if there can be no such page. */
export function pageAt(number: i32): usize {
  if (<u32>number <= <u32>LAST_PAGE) return existingPage(number) ? existingPage(number) : addPage(number);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

/** Frees every page but page 0, which takes the place of any of them that was in use. */
export function dropLaterPages(): void {
  for (let number = 1; number < pageCount; number++) {
    const page = existingPage(number);
    if (!page) continue;
    if (page == destination) destination = firstPage();
    if (page == source) source = firstPage();
    if (page == displayed) displayed = firstPage();
    destroyImage(page);
  }
  pageCount = min(pageCount, 1);
}

export function dropPages(): void {
  dropLaterPages();
  if (firstPageIsBorrowed) setFlag(firstPage(), IS_PAGE, false);
  else if (pageCount) destroyImage(firstPage());
  pageCount = 0;
}

export function startPages(first: usize, borrowed: bool): void {
  setPage(0, first);
  shareHandleZero(first);
  firstPageIsBorrowed = borrowed;
  destination = source = displayed = first;
}

/** Looks up a handle that `findSoftwareImage` does not know: a later page, a hardware image, or a wrong one. */
// @noinline
function otherImageOf(handle: i32, allowsHardware: bool): usize {
  if (handle >= 0 && displayed) return pageAt(handle);
  const image = allowsHardware ? findImage(handle) : 0;
  if (!image) raise(INVALID_HANDLE);
  return image;
}

/** The image with a handle, which may be a hardware one. Raises an error and returns 0 if there is none. */
// @inline
export function anyImageOf(handle: i32): usize {
  const image = findSoftwareImage(handle);
  return image ? image : otherImageOf(handle, true);
}

/** The software image with a handle. Raises an error and returns 0 if there is none. */
// @inline
export function imageOf(handle: i32): usize {
  const image = findSoftwareImage(handle);
  return image ? image : otherImageOf(handle, false);
}

/** The image of a keyword's handle, or _DEST if the handle was left out. */
// @inline
export function imageOrDestination(handle: i32, given: i32): usize {
  return given ? imageOf(handle) : destination;
}

// @inline
export function anyImageOrDestination(handle: i32, given: i32): usize {
  return given ? anyImageOf(handle) : destination;
}
