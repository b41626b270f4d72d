// The functions of GLUT that work on the window. DECLARE LIBRARY finds them as it does those of libc.
import { Str } from "../base/view";
import { hideMouse, showMouse } from "../screen/input/cursor";
import { warpMouse } from "../screen/input/mouse";

const CURSOR_NONE = 101;
/** GLUT has no such cursor, but QB64's manual gives this number for hiding the pointer. */
const CURSOR_NONE_IN_MANUAL = 23;

/** The style of _MOUSESHOW that is nearest to what GLUT shows on Windows. */
// prettier-ignore
function styleOf(cursor: i32): Str {
  switch (cursor) {
    case 2: return ascii("LINK");
    case 3: case 9: case 102: return ascii("CROSSHAIR");
    case 4: return ascii("HELP");
    case 5: case 6: return ascii("MOVE");
    case 7: return ascii("WAIT");
    case 8: return ascii("TEXT");
    case 10: case 12: case 13: return ascii("VERTICAL");
    case 11: case 14: case 15: return ascii("HORIZONTAL");
    case 16: case 18: return ascii("TOPLEFT_BOTTOMRIGHT");
    case 17: case 19: return ascii("TOPRIGHT_BOTTOMLEFT");
    default: return ascii("DEFAULT");
  }
}

export function libc_glutSetCursor(cursor: i32): void {
  if (cursor == CURSOR_NONE || cursor == CURSOR_NONE_IN_MANUAL) hideMouse(0);
  else showMouse(styleOf(cursor));
}

export function libc_glutWarpPointer(x: i32, y: i32): void {
  warpMouse(x, y);
}
