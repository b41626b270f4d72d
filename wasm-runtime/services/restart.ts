// Resets the runtime for RUN. Variables and files are reset separately, as for CLEAR.
import { forgetError } from "../errors/trapping";
import { resetColors } from "../images/lifetime";
import { destination } from "../images/pages";
import { clearKeys } from "../io/console/keyboard";
import { forgetKeyTraps } from "../language/event-traps";
import { dropReturns } from "../language/gosub";
import { randomizeAfresh, seedFromPrompt } from "../numbers/random";
import { screenClearKeys } from "../screen/input/keyboard";
import { setScreen } from "../screen/modes";
import { resetPalette } from "../screen/palettes";
import { printsToConsole } from "../screen/printing";
import { viewPrintAll } from "../screen/text-settings";
import { screenSetSize } from "../screen/width";

const FIRST_SEED = 0x500;
const MODE_AND_PAGES_GIVEN = 13;
const SIZE_GIVEN = 3;

export function restart(): void {
  forgetError();
  forgetKeyTraps();
  dropReturns(0);
  randomizeAfresh(0);
  seedFromPrompt(FIRST_SEED);
  clearKeys(0, 0);
}

export function screenRestart(): void {
  restart();
  screenClearKeys(0, 0);
  if (printsToConsole()) return;
  setScreen(0, 0, 0, 0, MODE_AND_PAGES_GIVEN);
  screenSetSize(80, 25, 0, 0, SIZE_GIVEN);
  viewPrintAll();
  resetPalette();
  resetColors(destination);
}
