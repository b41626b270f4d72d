// The state of the TrueType interpreter: the graphics state, the stack, and the two zones of points.
// Names follow the chapters on instructing glyphs in the OpenType specification.
import { field, setField } from "../fields";
import { PIXEL } from "../fixed";
import { POINT_SIZE, setPosition } from "../outline";

// Fields that the size program sets for every glyph.
export const MINIMUM_DISTANCE = 0;
export const CUT_IN = 4;
export const SINGLE_WIDTH_CUT_IN = 8;
export const SINGLE_WIDTH = 12;
export const DELTA_BASE = 16;
export const DELTA_SHIFT = 20;
export const AUTO_FLIP = 24;
export const INSTRUCTION_CONTROL = 28;
export const SCAN_CONTROL = 32;
export const SCAN_TYPE = 36;
const INHERITED_SIZE = 40;

// Fields that each program starts afresh.
export const RP0 = 40;
export const RP1 = 44;
export const RP2 = 48;
export const ZP0 = 52;
export const ZP1 = 56;
export const ZP2 = 60;
export const LOOP = 64;
export const ROUND_PERIOD = 68;
export const ROUND_PHASE = 72;
export const ROUND_THRESHOLD = 76;
export const PROJECTION = 80;
export const DUAL_PROJECTION = 88;
export const FREEDOM = 96;
/** How far a point goes along the freedom vector for each unit along the projection vector. */
export const TRAVEL = 104;
/** The axes, as touch flags, that IUP has dealt with. */
export const INTERPOLATED = 112;

// What the program runs on.
export const PIXELS_PER_EM = 116;
export const SCALE = 120;
/** The scale of the points' unscaled positions, which for a composite glyph are in pixels already. */
export const POINT_SCALE = 124;
export const IS_SMOOTH = 128;
/** Smooth glyphs keep their shapes and widths, as under ClearType: their points move only vertically. */
export const IS_VERTICAL_ONLY = 132;
export const IS_COMPOSITE = 136;
export const IS_GLYPH_PROGRAM = 140;
export const DEFINITIONS = 144;
// These are arrays: an address, then a count.
export const TWILIGHT_ZONE = 148;
export const GLYPH_ZONE = 156;
export const CONTROL_TABLE = 164;
export const STORAGE = 172;
export const STACK = 180;

export const STATE_SIZE = 192;
export const state = memory.data(STATE_SIZE, 8);

export const UNIT = 0x4000;
const TWILIGHT = 0;
export const PHANTOM_COUNT = 4;

export const INHIBITS_HINTING = 1;
export const USES_DEFAULTS = 2;
export const IS_NATIVE_CLEARTYPE = 4;

/** The limit on steps for all the programs of one glyph. Real glyphs take a few thousand. */
const MOST_STEPS = 1_000_000;

export let depth = 0;
export let hasFailed = false;
let stepsLeft = 0;

export function get(which: i32): i32 {
  return field(state, which);
}

export function set(which: i32, value: i32): void {
  setField(state, which, value);
}

export function setArray(which: i32, start: usize, count: i32): void {
  set(which, <i32>start);
  set(which + 4, count);
}

/** The address of an item, or 0 if there is none. */
export function itemOf(array: i32, index: i32, size: i32): usize {
  return <u32>index < <u32>get(array + 4) ? <usize>get(array) + index * size : 0;
}

export function setDefaults(): void {
  memory.fill(state, 0, INHERITED_SIZE);
  set(MINIMUM_DISTANCE, PIXEL);
  set(CUT_IN, (PIXEL * 17) / 16);
  set(DELTA_BASE, 9);
  set(DELTA_SHIFT, 3);
  set(AUTO_FLIP, 1);
}

export function setRounding(period: i32, phase: i32, threshold: i32): void {
  set(ROUND_PERIOD, period);
  set(ROUND_PHASE, phase);
  set(ROUND_THRESHOLD, threshold);
}

export function startProgram(): void {
  for (let which = RP0; which <= RP2; which += 4) set(which, 0);
  for (let which = ZP0; which <= LOOP; which += 4) set(which, 1);
  for (let which = PROJECTION; which <= FREEDOM; which += 8) setPosition(state + which, UNIT, 0);
  setPosition(state + TRAVEL, 4 * UNIT, 0);
  setRounding(PIXEL, 0, PIXEL / 2);
  set(INTERPOLATED, 0);
  depth = 0;
  hasFailed = false;
}

/** Stops the program. Its points stay where they are. */
export function fail(): void {
  hasFailed = true;
}

export function allowSteps(): void {
  stepsLeft = MOST_STEPS;
}

/** Takes steps from the glyph's allowance, and returns whether the program may go on. */
export function spend(steps: i32): bool {
  stepsLeft = max(stepsLeft - steps, -1);
  if (stepsLeft < 0) fail();
  return !hasFailed;
}

export function push(value: i32): void {
  const slot = itemOf(STACK, depth, 4);
  if (!slot) return fail();
  store<i32>(slot, value);
  depth++;
}

/** An empty stack gives 0 and is no failure, since real fonts do pop too much. */
export function pop(): i32 {
  return depth ? load<i32>(itemOf(STACK, --depth, 4)) : 0;
}

export function clearStack(): void {
  depth = 0;
}

export function isTwilight(pointer: i32): bool {
  return get(pointer) == TWILIGHT;
}

export function zoneOf(pointer: i32): i32 {
  return isTwilight(pointer) ? TWILIGHT_ZONE : GLYPH_ZONE;
}

/** A point of the zone that ZP0, ZP1 or ZP2 names. It is 0 if there is none, and the instruction then does nothing. */
export function pointIn(pointer: i32, index: i32): usize {
  return itemOf(zoneOf(pointer), index & 0xffff, POINT_SIZE);
}

/** How many points an instruction takes, which SLOOP may have set. */
export function takeLoop(): i32 {
  const count = get(LOOP);
  set(LOOP, 1);
  return count <= depth && spend(count) ? count : 0;
}
