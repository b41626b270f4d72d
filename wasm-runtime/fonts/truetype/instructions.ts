// Carries out one TrueType instruction, other than those that push inline data or change the flow of control.
import { PIXEL, proportion, scaleBy } from "../fixed";
import { ORIGINAL, X, Y } from "../outline";
import { aim, aimByLine, coordinate, currentDistance, designedDistance, freeAlongProjection, round } from "./geometry";
import { setSuperRounding } from "./geometry";
import { alignPoints, alignToReference, applyDeltas, flipPoints, flipRange, interpolatePoints } from "./moves";
import { moveDirectAbsolute, moveDirectRelative, moveIndirectAbsolute, moveIndirectRelative } from "./moves";
import { moveStackRelative, moveToIntersection, setCoordinate, shiftByPixels, shiftContour } from "./moves";
import { shiftPoints, shiftZone, untouchPoint } from "./moves";
import { AUTO_FLIP, clearStack, CONTROL_TABLE, CUT_IN, DELTA_BASE, DELTA_SHIFT, depth, DUAL_PROJECTION } from "./state";
import { fail, FREEDOM, get, INSTRUCTION_CONTROL, IS_GLYPH_PROGRAM, IS_NATIVE_CLEARTYPE, IS_SMOOTH } from "./state";
import { IS_VERTICAL_ONLY, itemOf, LOOP, MINIMUM_DISTANCE, PIXELS_PER_EM, pointIn, pop, PROJECTION } from "./state";
import { push, RP0, SCALE, SCAN_CONTROL, SCAN_TYPE, set, setRounding, SINGLE_WIDTH } from "./state";
import { SINGLE_WIDTH_CUT_IN, spend, STACK, STORAGE, UNIT, ZP0, ZP1, ZP2 } from "./state";
import { interpolateUntouched } from "./untouched";

const ENGINE_VERSION = 40;
const DIAGONAL_GRID = 0x2d41;
/** What GETINFO confirms for smooth glyphs: ClearType, placed by fractions, symmetrical, and grey. */
const SMOOTH_FEATURES = 0x1c40;

function aimByAxis(opcode: i32): void {
  if (opcode < 4) aim(PROJECTION, opcode & 1, ~opcode & 1);
  if (!(opcode & 2)) aim(FREEDOM, opcode & 1, ~opcode & 1);
}

function aimByPoints(vector: i32, across: bool): void {
  const from = pointIn(ZP2, pop());
  const to = pointIn(ZP1, pop());
  if (!from || !to) return;
  if (vector != DUAL_PROJECTION) return aimByLine(vector, to, from, across);
  aimByLine(PROJECTION, to, from, across);
  aimByLine(DUAL_PROJECTION, to + ORIGINAL, from + ORIGINAL, across);
}

function aimFromStack(vector: i32): void {
  const y = <i16>pop();
  aim(vector, <i16>pop(), y);
}

function pushVector(vector: i32): void {
  push(get(vector + X));
  push(get(vector + Y));
}

function setZones(first: i32, last: i32): void {
  const zone = pop();
  for (let pointer = first; pointer <= last && <u32>zone < 2; pointer += 4) set(pointer, zone);
}

/** The address of an item of the stack, counted from 1 at the top. */
function stackSlot(position: i32): usize {
  return position > 0 ? itemOf(STACK, depth - position, 4) : 0;
}

function bringToTop(position: i32): void {
  const slot = stackSlot(position);
  if (!slot || !spend(position >> 4)) return;
  const value = load<i32>(slot);
  memory.copy(slot, slot + 4, 4 * (position - 1));
  store<i32>(stackSlot(1), value);
}

function pushFrom(slot: usize): void {
  push(slot ? load<i32>(slot) : 0);
}

function write(array: i32, value: i32): void {
  const slot = itemOf(array, pop(), 4);
  if (slot) store<i32>(slot, value);
}

function pushCoordinate(isOriginal: bool): void {
  const point = pointIn(ZP2, pop());
  push(!point ? 0 : isOriginal ? coordinate(DUAL_PROJECTION, point + ORIGINAL) : coordinate(PROJECTION, point));
}

function pushDistance(isCurrent: bool): void {
  const from = pointIn(ZP1, pop());
  const to = pointIn(ZP0, pop());
  push(!from || !to ? 0 : isCurrent ? currentDistance(to, from) : designedDistance(to, from));
}

/** Glyphs are never rotated or stretched, so only the conditions on size matter. */
function controlScan(flags: i32): void {
  const limit = flags & 255;
  if (limit == 255 || !limit) set(SCAN_CONTROL, limit);
  else if (flags & 0x100 && get(PIXELS_PER_EM) <= limit) set(SCAN_CONTROL, 1);
  else if (flags & 0x800 && get(PIXELS_PER_EM) > limit) set(SCAN_CONTROL, 0);
}

function controlInstructions(): void {
  const selector = pop();
  const value = pop();
  const flag = 1 << (selector - 1);
  if (selector < 1 || selector > 3 || (value && value != flag)) return;
  if (!get(IS_GLYPH_PROGRAM)) set(INSTRUCTION_CONTROL, (get(INSTRUCTION_CONTROL) & ~flag) | value);
  else if (flag == IS_NATIVE_CLEARTYPE && get(IS_SMOOTH)) set(IS_VERTICAL_ONLY, <i32>!value);
}

function engineInformation(selector: i32): i32 {
  return (selector & 1 ? ENGINE_VERSION : 0) | (get(IS_SMOOTH) ? (selector & SMOOTH_FEATURES) << 7 : 0);
}

function divide(dividend: i32, divisor: i32): i32 {
  if (!divisor) fail();
  return divisor ? <i32>((<i64>dividend * PIXEL) / divisor) : 0;
}

// prettier-ignore
function combine(opcode: i32, right: i32, left: i32): i32 {
  switch (opcode) {
    case 0x50: return <i32>(left < right); // LT
    case 0x51: return <i32>(left <= right); // LTEQ
    case 0x52: return <i32>(left > right); // GT
    case 0x53: return <i32>(left >= right); // GTEQ
    case 0x54: return <i32>(left == right); // EQ
    case 0x55: return <i32>(left != right); // NEQ
    case 0x5a: return <i32>(left != 0 && right != 0); // AND
    case 0x5b: return <i32>(left != 0 || right != 0); // OR
    case 0x60: return left + right; // ADD
    case 0x61: return left - right; // SUB
    case 0x62: return divide(left, right); // DIV
    case 0x63: return proportion(left, right, PIXEL); // MUL
    case 0x8b: return max(left, right); // MAX
    default: return min(left, right); // MIN
  }
}

// prettier-ignore
function dispatch(opcode: i32): void {
  const odd = (opcode & 1) != 0;
  switch (opcode) {
    case 0x00: case 0x01: case 0x02: case 0x03: case 0x04: case 0x05: return aimByAxis(opcode); // SVTCA, SPVTCA, SFVTCA
    case 0x06: case 0x07: return aimByPoints(PROJECTION, odd); // SPVTL
    case 0x08: case 0x09: return aimByPoints(FREEDOM, odd); // SFVTL
    case 0x0a: return aimFromStack(PROJECTION); // SPVFS
    case 0x0b: return aimFromStack(FREEDOM); // SFVFS
    case 0x0c: return pushVector(PROJECTION); // GPV
    case 0x0d: return pushVector(FREEDOM); // GFV
    case 0x0e: return freeAlongProjection(); // SFVTPV
    case 0x0f: return moveToIntersection();
    case 0x10: case 0x11: case 0x12: return set(RP0 + 4 * (opcode - 0x10), pop()); // SRP0 to SRP2
    case 0x13: return setZones(ZP0, ZP0); // SZP0
    case 0x14: return setZones(ZP1, ZP1); // SZP1
    case 0x15: return setZones(ZP2, ZP2); // SZP2
    case 0x16: return setZones(ZP0, ZP2); // SZPS
    case 0x17: return set(LOOP, min<u32>(pop(), 0xffff)); // SLOOP
    case 0x18: return setRounding(PIXEL, 0, PIXEL / 2); // RTG
    case 0x19: return setRounding(PIXEL, PIXEL / 2, PIXEL / 2); // RTHG
    case 0x1a: return set(MINIMUM_DISTANCE, pop()); // SMD
    case 0x1d: return set(CUT_IN, pop()); // SCVTCI
    case 0x1e: return set(SINGLE_WIDTH_CUT_IN, pop()); // SSWCI
    case 0x1f: return set(SINGLE_WIDTH, scaleBy(pop(), get(SCALE))); // SSW
    case 0x20: return pushFrom(stackSlot(1)); // DUP
    case 0x21: case 0x7e: case 0x7f: pop(); return; // POP, and the obsolete SANGW and AA
    case 0x22: return clearStack(); // CLEAR
    case 0x23: return bringToTop(2); // SWAP
    case 0x24: return push(depth); // DEPTH
    case 0x25: return pushFrom(stackSlot(pop())); // CINDEX
    case 0x26: return bringToTop(pop()); // MINDEX
    case 0x27: return alignPoints();
    case 0x29: return untouchPoint();
    case 0x2e: case 0x2f: return moveDirectAbsolute(odd);
    case 0x30: case 0x31: return interpolateUntouched(odd ? X : Y);
    case 0x32: case 0x33: return shiftPoints(odd);
    case 0x34: case 0x35: return shiftContour(odd);
    case 0x36: case 0x37: return shiftZone(odd);
    case 0x38: return shiftByPixels();
    case 0x39: return interpolatePoints();
    case 0x3a: case 0x3b: return moveStackRelative(odd);
    case 0x3c: return alignToReference();
    case 0x3d: return setRounding(PIXEL / 2, 0, PIXEL / 4); // RTDG
    case 0x3e: case 0x3f: return moveIndirectAbsolute(odd);
    case 0x42: return write(STORAGE, pop()); // WS
    case 0x43: return pushFrom(itemOf(STORAGE, pop(), 4)); // RS
    case 0x44: return write(CONTROL_TABLE, pop()); // WCVTP
    case 0x45: return pushFrom(itemOf(CONTROL_TABLE, pop(), 4)); // RCVT
    case 0x46: case 0x47: return pushCoordinate(odd); // GC
    case 0x48: return setCoordinate();
    case 0x49: case 0x4a: return pushDistance(odd); // MD
    case 0x4b: return push(get(PIXELS_PER_EM)); // MPPEM
    case 0x4c: return push(get(PIXELS_PER_EM) * PIXEL); // MPS, at 72 dots to the inch
    case 0x4d: case 0x4e: return set(AUTO_FLIP, opcode & 1); // FLIPON, FLIPOFF
    case 0x50: case 0x51: case 0x52: case 0x53: case 0x54: case 0x55: case 0x5a: case 0x5b:
    case 0x60: case 0x61: case 0x62: case 0x63: case 0x8b: case 0x8c: return push(combine(opcode, pop(), pop()));
    case 0x56: return push(<i32>((round(pop()) & 127) == PIXEL)); // ODD
    case 0x57: return push(<i32>((round(pop()) & 127) == 0)); // EVEN
    case 0x5c: return push(<i32>!pop()); // NOT
    case 0x5d: return applyDeltas(0, true); // DELTAP1
    case 0x5e: return set(DELTA_BASE, pop() & 0xffff); // SDB
    case 0x5f: return set(DELTA_SHIFT, min<u32>(pop(), 6)); // SDS
    case 0x64: return push(abs(pop())); // ABS
    case 0x65: return push(-pop()); // NEG
    case 0x66: return push(pop() & -PIXEL); // FLOOR
    case 0x67: return push((pop() + PIXEL - 1) & -PIXEL); // CEILING
    case 0x68: case 0x69: case 0x6a: case 0x6b: return push(round(pop())); // ROUND
    case 0x6c: case 0x6d: case 0x6e: case 0x6f: return; // NROUND, which only compensates for ink
    case 0x70: return write(CONTROL_TABLE, scaleBy(pop(), get(SCALE))); // WCVTF
    case 0x71: case 0x72: return applyDeltas(opcode - 0x70, true); // DELTAP2, DELTAP3
    case 0x73: case 0x74: case 0x75: return applyDeltas(opcode - 0x73, false); // DELTAC1 to DELTAC3
    case 0x76: return setSuperRounding(UNIT, pop()); // SROUND
    case 0x77: return setSuperRounding(DIAGONAL_GRID, pop()); // S45ROUND
    case 0x7a: return setRounding(1, 0, 0); // ROFF
    case 0x7c: return setRounding(PIXEL, 0, PIXEL - 1); // RUTG
    case 0x7d: return setRounding(PIXEL, 0, 0); // RDTG
    case 0x80: return flipPoints();
    case 0x81: case 0x82: return flipRange(odd);
    case 0x85: return controlScan(pop()); // SCANCTRL
    case 0x86: case 0x87: return aimByPoints(DUAL_PROJECTION, odd); // SDPVTL
    case 0x88: return push(engineInformation(pop())); // GETINFO
    case 0x8a: return bringToTop(3); // ROLL
    case 0x8d: return set(SCAN_TYPE, pop()); // SCANTYPE
    case 0x8e: return controlInstructions(); // INSTCTRL
    default: return fail();
  }
}

export function carryOut(opcode: i32): void {
  if (opcode >= 0xe0) moveIndirectRelative(opcode);
  else if (opcode >= 0xc0) moveDirectRelative(opcode);
  else dispatch(opcode);
}
