// ON KEY, KEY(n) and `KEY n, text`. screen/input/key-traps.ts numbers the keys, and intercepts their presses.
import { lengthOf, Str } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { KEY_TRAP, setHandler, setState, trapFor } from "../language/event-traps";
import { pollMouse } from "../screen/input/events";
import { enableKeyTraps, FIRST_DEFINED, LAST_DEFINED, LAST_KEY, textOfKey } from "../screen/input/key-traps";
import { assignString } from "../strings/variables";

const LONGEST_TEXT = 15;

/** Takes in waiting input first, so that a key that was pressed earlier is not trapped. */
function startTrappingInput(): void {
  pollMouse();
  enableKeyTraps();
}

export function textOfFunctionKey(position: i32): Str {
  return load<Str>(textOfKey(position > 10 ? position + 19 : position));
}

export function trapKey(number: i32, handler: i32, argument: i64): void {
  if (number < 1 || number > LAST_KEY) raise(ILLEGAL_FUNCTION_CALL);
  else setHandler(trapFor(KEY_TRAP, number), handler, argument);
}

/** KEY(n) ON, OFF and STOP. Key 0 stands for all keys. */
export function switchKey(state: i32, number: i32): void {
  if (<u32>number > <u32>LAST_KEY) return raise(ILLEGAL_FUNCTION_CALL);
  startTrappingInput();
  for (let each = 1; each <= LAST_KEY; each++) if (!number || each == number) setState(trapFor(KEY_TRAP, each), state);
}

export function assignKey(number: i32, text: Str): void {
  const types = (number >= 1 && number <= 10) || number == 30 || number == 31;
  if (types ? lengthOf(text) > LONGEST_TEXT : number < FIRST_DEFINED || number > LAST_DEFINED)
    return raise(ILLEGAL_FUNCTION_CALL);
  startTrappingInput();
  assignString(textOfKey(number), text);
}
