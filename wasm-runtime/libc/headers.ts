// What compiled C headers call, apart from files. src/check/libraries/headers/cpp/ has the other side.
import { EMPTY } from "../base/view";
import { nanosecondsOn } from "../base/wasi";
import { FEATURE_UNAVAILABLE, ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { abortWithDetail, currentSite } from "../errors/report";
import { raiseWithDetail } from "../errors/trapping";
import { fillBox, plot } from "../graphics/pixels";
import { findImage } from "../images/handles";
import { handleOf, isText } from "../images/image";
import { destination, pageAt, source } from "../images/pages";
import { random, randomize } from "../numbers/random";
import { viewOfCString } from "./c-strings";

const callSite = memory.data(4);
let errorCode = 0;
let errorReason: usize = 0;

/** Reads `currentSite` only so that the compiler sets it before each call into C, for `libraryAbort` to report. */
export function libraryEnter(): void {
  store<u32>(callSite, currentSite);
}

/** The first error is kept, to be raised when the header returns. The reason is a C string, or null. */
export function libraryError(code: i32, reason: usize): void {
  if (errorCode) return;
  errorCode = code > 0 ? code : ILLEGAL_FUNCTION_CALL;
  errorReason = reason;
}

export function libraryLacks(reason: usize): void {
  libraryError(FEATURE_UNAVAILABLE, reason);
}

export function libraryLeave(): void {
  const code = errorCode;
  if (!code) return;
  errorCode = 0;
  raiseWithDetail(code, errorReason ? viewOfCString(errorReason) : EMPTY);
}

export function libraryAbort(code: i32, reason: usize): void {
  abortWithDetail(code, reason ? viewOfCString(reason) : EMPTY);
}

export function libraryClock(clock: i32): i64 {
  return nanosecondsOn(clock);
}

export function libraryRandomize(seed: f64): void {
  randomize(seed);
}

export function libraryRandom(argument: f32): f32 {
  return random(argument);
}

// A header knows an image by its slot, which is its handle negated.

/** The image's record, or 0 if the slot holds no software image. */
export function libraryImage(slot: i32): usize {
  return slot > 0 ? findImage(-slot) : 0;
}

export function libraryDestination(): i32 {
  return -handleOf(destination);
}

export function librarySource(): i32 {
  return -handleOf(source);
}

export function libraryPage(number: i32): i32 {
  return -handleOf(pageAt(number));
}

export function libraryPlot(x: i32, y: i32, color: u32): void {
  if (!isText(destination)) plot(destination, x, y, color);
}

export function libraryFillBox(x1: i32, y1: i32, x2: i32, y2: i32, color: u32): void {
  if (!isText(destination)) fillBox(destination, x1, y1, x2, y2, color);
}
