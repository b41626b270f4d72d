// The 8086's registers, and CALL INTERRUPT. As in QB64-PE only the mouse driver answers, and any other interrupt
// leaves the registers as they were.
import { byteAt, EMPTY, lengthOf, startOf, Str } from "../../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { heightOfFont, widthOfFont } from "../../images/font-metrics";
import { fontOf, isText, modeOf } from "../../images/image";
import { widthOfMode } from "../../images/mode-facts";
import { displayed } from "../../images/pages";
import { screenHeightInPixels, screenWidthInPixels } from "../../images/size";
import { hideMouse, showMouse } from "../input/cursor";
import { pollMouse } from "../input/events";
import { BUTTONS, latestMouse, POINTER_X, POINTER_Y } from "../input/mouse";

/** The registers, in the order of their numbers in machine code. */
export enum Register {
  AX,
  CX,
  DX,
  BX,
  SP,
  BP,
  SI,
  DI,
  ES,
  CS,
  SS,
  DS,
}

enum MouseCall {
  Reset,
  Show,
  Hide,
  Status,
}

const MOUSE_DRIVER = 0x33;
const MOUSE_BUTTONS = 2;
/** The mouse driver counts this many pixels to a cell of text, whatever its font. */
const CELL_SIZE = 8;
const GENERAL_COUNT = 7;

export const REGISTERS_SIZE = 24;
export const registers = memory.data(REGISTERS_SIZE);

export function registerValue(register: Register): u32 {
  return load<u16>(registers + (register << 1));
}

export function setRegister(register: Register, value: u32): void {
  store<u16>(registers + (register << 1), value);
}

function driverPosition(pixel: i32, size: i32, cellSize: i32): i32 {
  pixel = max(min(pixel, size - 1), 0);
  return isText(displayed) ? (pixel / cellSize) * CELL_SIZE + CELL_SIZE / 2 : pixel;
}

function reportMouse(): void {
  pollMouse();
  const x = driverPosition(load<i32>(latestMouse, POINTER_X), screenWidthInPixels(), widthOfFont(fontOf(displayed)));
  setRegister(Register.BX, load<i32>(latestMouse, BUTTONS) & 3);
  // To the driver, the narrow screens are 640 wide too.
  setRegister(Register.CX, widthOfMode(modeOf(displayed)) == 320 ? 2 * x : x);
  const y = driverPosition(load<i32>(latestMouse, POINTER_Y), screenHeightInPixels(), heightOfFont(fontOf(displayed)));
  setRegister(Register.DX, y);
}

export function interrupt(number: i32): void {
  if (number != MOUSE_DRIVER) return;
  const call = <i32>registerValue(Register.AX);
  if (call == MouseCall.Show) showMouse(EMPTY);
  else if (call == MouseCall.Hide) hideMouse(0);
  else if (call == MouseCall.Status) reportMouse();
  else if (call == MouseCall.Reset) {
    setRegister(Register.AX, 0xffff);
    setRegister(Register.BX, MOUSE_BUTTONS);
  }
}

/** A RegType is AX, BX, CX, DX, BP, SI, DI and the flags. A RegTypeX adds DS and ES. */
function registerOfMember(index: i32): Register {
  return byteAt(ascii("\u0000\u0003\u0001\u0002\u0005\u0006\u0007"), index);
}

export function callInterrupt(number: i32, given: Str, returned: Str): void {
  if (min(lengthOf(given), lengthOf(returned)) < 16) return raise(ILLEGAL_FUNCTION_CALL);
  for (let i = 0; i < GENERAL_COUNT; i++) setRegister(registerOfMember(i), load<u16>(startOf(given) + (i << 1)));
  interrupt(number);
  for (let i = 0; i < GENERAL_COUNT; i++) store<u16>(startOf(returned) + (i << 1), registerValue(registerOfMember(i)));
}

export function callInterruptWithSegments(number: i32, given: Str, returned: Str): void {
  if (min(lengthOf(given), lengthOf(returned)) < 20) return raise(ILLEGAL_FUNCTION_CALL);
  store<u32>(startOf(returned), load<u32>(startOf(given), 16), 16);
  callInterrupt(number, given, returned);
}
