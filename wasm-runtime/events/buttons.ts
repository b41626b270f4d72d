// ON STRIG and the STRIG statement. A button is numbered as the STRIG function numbers "pressed since last asked".
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { pollPads } from "../screen/input/gamepads";
import { BUTTON_TRAP, findTrap, firstTrap, isArmed, kindOf, nextTrap, OFF, setHandler, setState } from "./traps";
import { trapFor, trigger } from "./traps";

/** What a STRIG statement with no button last chose, or 0. */
let commonState = 0;
/** Until a program sets this, looking for events leaves the pads alone. */
export let trapsButtons = false;

/** Raises an error and returns 0 if the numbers are not valid. */
function buttonTrap(control: i32, joystick: i32, isJoystickGiven: bool): usize {
  if (!isJoystickGiven) joystick = control & 2 ? 2 : 1;
  if (<u32>control <= 0xffff && !(control & 1) && <u32>(joystick - 1) < 0xffff)
    return trapFor(BUTTON_TRAP, (joystick << 16) | (control >> 2), commonState || OFF);
  raise(ILLEGAL_FUNCTION_CALL);
  return 0;
}

export function trapButton(control: i32, joystick: i32, isJoystickGiven: bool, handler: i32, argument: i64): void {
  const trap = buttonTrap(control, joystick, isJoystickGiven);
  // What was pressed before is not trapped.
  pollPads();
  trapsButtons = true;
  if (trap) setHandler(trap, handler, argument);
}

export function switchButton(state: i32, control: i32, joystick: i32, given: i32): void {
  // A press that came before this statement belongs to the old state.
  if (trapsButtons) pollPads();
  if (given) {
    const trap = buttonTrap(control, joystick, (given & 2) != 0);
    if (trap) setState(trap, state);
    return;
  }
  commonState = state;
  for (let trap = firstTrap; trap; trap = nextTrap(trap)) if (kindOf(trap) == BUTTON_TRAP) setState(trap, state);
}

/** Joysticks count from 1, and their buttons from 0. */
export function noteButtonPress(joystick: i32, button: i32): void {
  const trap = findTrap(BUTTON_TRAP, (joystick << 16) | button);
  if (isArmed(trap)) trigger(trap);
}
