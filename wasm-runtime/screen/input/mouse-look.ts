// Works out from what a program does whether it steers by the mouse's motion, and if so asks a page to lock the pointer.
// A warp is a run of _MOUSEMOVE.
import { tellDesktop } from "../../host/desktop";
import { screenHeightInPixels, screenWidthInPixels } from "../../images/size";

// The pointer's visibility.
export const SHOWN = 0;
export const HIDDEN = 1;
export const DISABLED = 2;

/** A program that lets this many mouse events pass without a warp has stopped recentring. */
const EVENTS_THAT_END_A_STREAK = 30;
/** A pointer that can be seen must be warped to one spot this often, since it may only be kept within a fence. */
const STREAK_WHILE_SHOWN = 8;
/** A program that shows the pointer is taken to point with it, until it has read only movement this many times. */
const READS_THAT_END_POINTING = 600;

export let visibility = 0;
/** How many warps in a row have gone to the same spot, each soon after the last. */
let streak = 0;
let warpX = 0;
let warpY = 0;
let eventsSinceWarp = 0;
/**
 * Whether the last warp was to the middle. A keyboard game may park a hidden pointer in a corner, which is not
 * recentring.
 */
let warpIsCentral = false;
let recentresHidden = false;
let readsMovement = false;
let pointingReadsLeft = 0;
let wantedLock = false;

/** While this holds, the user's motion is added to the last warp, even where the pointer is not locked. */
export function isRecentring(): bool {
  return streak >= (visibility == SHOWN ? STREAK_WHILE_SHOWN : 2);
}

function wantsLock(): bool {
  if (visibility == SHOWN) return isRecentring() || (readsMovement && !pointingReadsLeft);
  return visibility == DISABLED || recentresHidden || readsMovement;
}

/** Called by _MOUSEINPUT, so a program that hides the pointer but never reads the mouse is not locked. */
export function updateLock(): void {
  if (wantsLock() == wantedLock) return;
  wantedLock = !wantedLock;
  tellDesktop(ascii("lockPointer"), <i32>wantedLock);
}

/** Games centre the pointer and hide it in either order. */
function noteHiddenWarp(): void {
  if (visibility != SHOWN && (streak > 1 || (streak && warpIsCentral))) recentresHidden = true;
}

export function setVisibility(wanted: i32): void {
  if (wanted == SHOWN && visibility != wanted) {
    streak = 0;
    recentresHidden = false;
  }
  if (wanted != visibility) readsMovement = false;
  visibility = wanted;
  noteHiddenWarp();
  if (wanted != HIDDEN) updateLock();
}

export function noteUserMove(): void {
  if (streak && ++eventsSinceWarp >= EVENTS_THAT_END_A_STREAK) streak = 0;
}

function isCentral(place: i32, size: i32): bool {
  return abs(2 * place - size) < size / 2;
}

export function noteWarp(x: i32, y: i32): void {
  streak = x == warpX && y == warpY ? min(streak + 1, STREAK_WHILE_SHOWN) : 1;
  warpX = x;
  warpY = y;
  eventsSinceWarp = 0;
  warpIsCentral = isCentral(x, screenWidthInPixels()) && isCentral(y, screenHeightInPixels());
  noteHiddenWarp();
}

export function notePositionRead(): void {
  pointingReadsLeft = READS_THAT_END_POINTING;
}

export function noteMovementRead(): void {
  readsMovement = true;
  if (pointingReadsLeft) pointingReadsLeft--;
}
