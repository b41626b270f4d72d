// _DELAY and _LIMIT.
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn, pause, SECOND } from "../../base/wasi";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { flushOutput } from "../../output/exit";

const LONGEST_DELAY = 2147483.647;
const LOWEST_RATE = 1.0 / 60.0;
/** A loop that is later than this does not hurry to catch up. */
const TOLERATED_LATENESS: i64 = 32 * MILLISECOND;

let lastFrame: i64 = -1;

/** Raises an error if _DELAY cannot wait this long. */
export function checkDelay(seconds: f64): bool {
  const fits = seconds >= 0 && seconds <= LONGEST_DELAY;
  if (!fits) raise(ILLEGAL_FUNCTION_CALL);
  return fits;
}

export function delay(seconds: f64): void {
  if (!checkDelay(seconds)) return;
  flushOutput();
  pause(<i64>(seconds * <f64>SECOND));
}

/** When _LIMIT's wait ends, on the monotonic clock. */
export function endOfFrame(framesPerSecond: f64): i64 {
  return lastFrame < 0 || !(framesPerSecond >= LOWEST_RATE) ? 0 : lastFrame + <i64>(<f64>SECOND / framesPerSecond);
}

export function limitRate(framesPerSecond: f64): void {
  if (!(framesPerSecond >= LOWEST_RATE)) return raise(ILLEGAL_FUNCTION_CALL);
  flushOutput();
  const now = nanosecondsOn(MONOTONIC_TIME);
  const due = lastFrame < 0 ? now : endOfFrame(framesPerSecond);
  if (due > now) pause(due - now);
  lastFrame = now - due > TOLERATED_LATENESS ? now : due;
}
