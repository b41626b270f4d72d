// How the screen reaches its user, and when. A host's window shows it; failing that a terminal shows text pages;
// failing that, what is printed goes to stdout.
import { Str } from "../base/view";
import { MILLISECOND, MONOTONIC_TIME, nanosecondsOn } from "../base/wasi";
import { findDesktop, tellDesktop } from "../host/desktop";
import { findWindow, FRAME_DISPLAYED, hasWindow, tellWindow } from "../host/window";
import { endHardwareFrame, noteWaitWithoutDisplay } from "../images/hardware-layer";
import { hasFlag, IS_PAGE, isText } from "../images/image";
import { displayed } from "../images/pages";
import { display, displayAutomatically, displayIsAutomatic } from "../io/console/settings";
import { delay, limitRate } from "../io/system/waiting";
import { endProgram, exitProgram, writeToStderr } from "../output/exit";
import { stdoutIsTerminal } from "../output/stdout";
import { drawFrame, lastFrame } from "./frame";
import { openImages } from "./modes";
import { sendProgress } from "./progress";
import { leaveTerminal, paintTerminal } from "./terminal";
import { breakTranscriptLine } from "./transcript";

// What the compiler knows of the program. src/attach/screen.ts has the same numbers.
const HAS_CONSOLE = 1;
const CONSOLE_ONLY = 2;
const STARTS_HIDDEN = 4;
/** The program only prints line after line, which reads best as the terminal's own scrolling text. */
const ONLY_SCROLLS = 8;

/** Each paint spends this much from an allowance that time refills, as writes to stdout do. */
const COST_OF_A_PAINT: i64 = 4 * MILLISECOND;
const FULL_ALLOWANCE: i64 = 50 * COST_OF_A_PAINT;
/** A program that clears the screen this often is animating, and its half-drawn pictures would flicker. */
const ANIMATION_GAP: i64 = 250 * MILLISECOND;

let traits = 0;
let hidden = false;
let usesTerminal = false;
let hasExplained = false;
let spentUntil: i64 = -0x7fff_ffff_ffff;
let lastClearing: i64 = -0x7fff_ffff_ffff;
let quietUntil: i64 = 0;

export function openScreen(fonts: Str, programTraits: i32): void {
  traits = programTraits;
  hidden = (traits & (CONSOLE_ONLY | STARTS_HIDDEN)) != 0;
  openImages(fonts, (traits & CONSOLE_ONLY) != 0);
  if (traits & CONSOLE_ONLY) return;
  findWindow();
  findDesktop();
  tellDesktop(ascii("showScreen"), <i32>!hidden);
  tellDesktop(ascii("showConsole"), traits & HAS_CONSOLE);
  usesTerminal = !hasWindow() && (traits & (ONLY_SCROLLS | HAS_CONSOLE)) != ONLY_SCROLLS && stdoutIsTerminal();
}

export function isPainted(): bool {
  return usesTerminal && !hidden && isText(displayed);
}

/**
 * Whether what is printed on the image also goes to stdout. A program with a console of its own keeps stdout for that.
 */
export function isTranscribed(image: usize): bool {
  return !(traits & HAS_CONSOLE) && hasFlag(image, IS_PAGE) && !isPainted() && (isText(image) || !hasWindow());
}

function paint(): void {
  if (isPainted()) return paintTerminal(displayed);
  leaveTerminal();
  if (hidden || hasExplained) return;
  hasExplained = true;
  breakTranscriptLine();
  writeToStderr(ascii("note: a terminal cannot show this program's graphics; --screenshot saves them\n"));
}

/** Called whenever the program waits or looks for input. */
export function showChanges(): void {
  if (usesTerminal && displayIsAutomatic()) paint();
}

/** Called after printing, since a long computation may follow. */
export function showText(): void {
  sendProgress();
  if (!usesTerminal || !displayIsAutomatic()) return;
  const now = nanosecondsOn(MONOTONIC_TIME);
  if (now < spentUntil || now < quietUntil) return;
  spentUntil = max(spentUntil, now - FULL_ALLOWANCE) + COST_OF_A_PAINT;
  paint();
}

/** Called before CLS, when an animation's last picture is whole. */
export function noteClearing(): void {
  if (!usesTerminal) return;
  const now = nanosecondsOn(MONOTONIC_TIME);
  quietUntil = 0;
  if (now - lastClearing < ANIMATION_GAP) {
    showText();
    quietUntil = now + ANIMATION_GAP;
  }
  lastClearing = now;
}

export function screenDisplay(): void {
  display();
  if (usesTerminal) paint();
  if (hasWindow()) {
    drawFrame();
    tellWindow(FRAME_DISPLAYED);
  }
  endHardwareFrame();
}

/** The module exports this. It returns an image, whose first three fields are its pixels, width and height. */
export function screenFrame(): usize {
  return displayIsAutomatic() ? drawFrame() : lastFrame();
}

function prepareToWait(): void {
  showChanges();
  if (displayIsAutomatic()) noteWaitWithoutDisplay();
}

export function screenDelay(seconds: f64): void {
  prepareToWait();
  delay(seconds);
}

export function screenLimit(framesPerSecond: f64): void {
  prepareToWait();
  limitRate(framesPerSecond);
}

export function hideScreen(): void {
  hidden = true;
  tellDesktop(ascii("showScreen"), 0);
}

export function showScreen(): void {
  hidden = (traits & CONSOLE_ONLY) != 0;
  tellDesktop(ascii("showScreen"), 1);
}

export function screenIsHidden(): i32 {
  return -(<i32>hidden);
}

export function screenExit(code: i32): void {
  showChanges();
  leaveTerminal();
  exitProgram(code);
}

/** END waits for no key: the picture stays in the terminal. With only a console, it is the console's END. */
export function screenEnd(code: i32): void {
  displayAutomatically();
  if (hidden && traits & HAS_CONSOLE) endProgram(code);
  else screenExit(code);
}
