// ON STRIG and the STRIG statement. A button is numbered as the STRIG function numbers "pressed since last asked".
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { BUTTON_TRAP, firstTrap, kindOf, nextTrap, OFF, setHandler, setState, trapFor } from "../language/event-traps";
import { enableButtonTraps, pollPads, trapsButtons } from "../screen/input/gamepads";

/** What a STRIG statement with no button last chose, or 0. */
let commonState = 0;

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
  enableButtonTraps();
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
