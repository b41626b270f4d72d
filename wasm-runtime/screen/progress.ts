// A host sees the screen only when the module calls it. So long loops count their iterations, and every so often the
// window gets a notice, at which it may show the picture so far.
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn } from "../base/wasi";
import { hasDesktop } from "../host/desktop";
import { hasWindow, STILL_WORKING, tellWindow } from "../host/window";

const FEWEST_ITERATIONS = 128;
/** This bounds the wait for the next picture when a quick loop gives way to a slow one. */
const MOST_ITERATIONS = 2048;

let iterationsBetweenNotices = 128;
let iterationsLeft = 0;
let lastNotice: i64 = 0;

export function sendProgress(): void {
  iterationsLeft = iterationsBetweenNotices;
  if (hasWindow()) tellWindow(STILL_WORKING);
}

/**
 * A notice takes as long as hundreds of PSETs, so in a page a quick loop sends them less often. Other windows count the
 * notices to move a virtual clock, so theirs stay evenly spaced.
 */
// @noinline
function endStretch(): void {
  if (hasDesktop()) {
    const now = nanosecondsOn(MONOTONIC_TIME);
    const isQuick = now - lastNotice < 2 * MILLISECOND;
    iterationsBetweenNotices = isQuick ? min(2 * iterationsBetweenNotices, MOST_ITERATIONS) : FEWEST_ITERATIONS;
    lastNotice = now;
  }
  sendProgress();
}

/** Called in each iteration of a long loop. */
export function noteProgress(): void {
  if (--iterationsLeft < 0) endStretch();
}
