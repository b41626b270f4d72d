// Files that the user drops on the window. Only a page has any: it keeps their paths, and counts the drops.
import { EMPTY, Str } from "../base/view";
import { awaitReply, startRequest, tellDesktop } from "../host/desktop";
import { WORD_OFF } from "../language/words";
import { countItems, itemAt } from "../strings/lists";
import { currentFact } from "./window-keywords";

let acceptsDrops = false;
let latestDrop = 0;
let isFinished = true;
/** The number of the file that _DROPPEDFILE last gave. */
let position = 0;

export function acceptDrops(onOrOff: i32): void {
  acceptsDrops = onOrOff != WORD_OFF;
  tellDesktop(ascii("acceptDrops"), <i32>acceptsDrops);
}

export function dropsAreAccepted(): i32 {
  return -(<i32>acceptsDrops);
}

/** The list of paths. A new drop takes the place of the last. */
function droppedPaths(): Str {
  const drop = currentFact(ascii("drops"), 0);
  if (drop != latestDrop) {
    latestDrop = drop;
    isFinished = false;
    position = 0;
  }
  if (isFinished) return EMPTY;
  startRequest(ascii("droppedPaths"));
  return awaitReply();
}

export function droppedFileCount(): i32 {
  return countItems(droppedPaths());
}

export function finishDrop(): void {
  isFinished = true;
}

/** _DROPPEDFILE. With no number it gives the next file, and finishes the drop with the last one. */
export function droppedFile(number: i32, given: i32): Str {
  const paths = droppedPaths();
  const count = countItems(paths);
  position = given ? number : position + 1;
  if (!given && position >= count) finishDrop();
  if (position >= 1 && position <= count) return itemAt(paths, position - 1);
  position = 0;
  return EMPTY;
}
