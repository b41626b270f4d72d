// A hinter is a TrueType font made ready for one size, smooth or not: what its font program and its size program
// leave behind for the programs of its glyphs.
//
//   | the interpreter's state | definitions | twilight points | stack | control values, storage | a copy of those |
import { lengthOf, startOf, Str } from "../../base/view";
import { allocateZeros, free } from "../../memory/heap";
import { field, setField } from "../fields";
import { ONE, PIXEL, roundToPixel, scaleBy } from "../fixed";
import { ALLOWS_DROPOUTS, copyPosition, CURRENT, ORIGINAL, POINT_SIZE, pointAt, pointCount, setFlag } from "../outline";
import { setScanType, TOUCHED_X, TOUCHED_Y, UNSCALED, X, Y } from "../outline";
import { CONTROL_VALUES, FONT_PROGRAM, section, SIZE_PROGRAM, STACK_COUNT, STORAGE_COUNT } from "../pack";
import { TWILIGHT_COUNT, wordAt } from "../pack";
import { DEFINITIONS_SIZE, runProgram } from "./interpreter";
import { allowSteps, CONTROL_TABLE, DEFINITIONS, get, GLYPH_ZONE, hasFailed, INHIBITS_HINTING } from "./state";
import { INSTRUCTION_CONTROL, IS_COMPOSITE, IS_GLYPH_PROGRAM, IS_NATIVE_CLEARTYPE, IS_SMOOTH } from "./state";
import { IS_VERTICAL_ONLY, PHANTOM_COUNT, PIXELS_PER_EM, POINT_SCALE, SCALE, SCAN_CONTROL, SCAN_TYPE } from "./state";
import { set, setArray, setDefaults, STACK, state, STATE_SIZE, STORAGE, TWILIGHT_ZONE, USES_DEFAULTS } from "./state";

/** Added to the stack that a font asks for, since real fonts understate their needs. */
const SPARE_STACK = 256;
const SPARE_TWILIGHT = 4;
const MOST_CONTROL_VALUES = 0x10000;

/** The bytes of the control values and the storage, which lie together. */
function variablesSize(): i32 {
  return 4 * (get(CONTROL_TABLE + 4) + get(STORAGE + 4));
}

function layOut(pack: usize): usize {
  const twilightCount = field(pack, TWILIGHT_COUNT) + SPARE_TWILIGHT;
  const stackCount = field(pack, STACK_COUNT) + SPARE_STACK;
  const controlCount = min(lengthOf(section(pack, CONTROL_VALUES)) >> 1, MOST_CONTROL_VALUES);
  const twilight = STATE_SIZE + DEFINITIONS_SIZE;
  const stack = twilight + twilightCount * POINT_SIZE;
  const controls = stack + 4 * stackCount;
  const size = controls + 8 * (controlCount + field(pack, STORAGE_COUNT));
  const hinter = allocateZeros(size);
  memory.fill(state, 0, STATE_SIZE);
  set(DEFINITIONS, <i32>hinter + STATE_SIZE);
  setArray(TWILIGHT_ZONE, hinter + twilight, twilightCount);
  setArray(STACK, hinter + stack, stackCount);
  setArray(CONTROL_TABLE, hinter + controls, controlCount);
  setArray(STORAGE, hinter + controls + 4 * controlCount, field(pack, STORAGE_COUNT));
  return hinter;
}

function runSetup(code: Str): bool {
  setDefaults();
  allowSteps();
  runProgram(code);
  return !hasFailed;
}

function scaleControlValues(pack: usize, scale: i32): void {
  for (let i = 0; i < get(CONTROL_TABLE + 4); i++) {
    const value = wordAt(startOf(section(pack, CONTROL_VALUES)) + 2 * i);
    setField(get(CONTROL_TABLE), 4 * i, scaleBy(value * PIXEL, scale >> 6));
  }
}

/** Returns 0 if glyphs are to go unhinted, because the font says so or because its programs fail. */
export function createHinter(pack: usize, size: i32, scale: i32, isSmooth: bool): usize {
  const hinter = layOut(pack);
  set(IS_SMOOTH, <i32>isSmooth);
  const isDefined = runSetup(section(pack, FONT_PROGRAM));
  set(PIXELS_PER_EM, size);
  set(SCALE, scale);
  set(POINT_SCALE, scale);
  scaleControlValues(pack, scale);
  if (!isDefined || !runSetup(section(pack, SIZE_PROGRAM)) || get(INSTRUCTION_CONTROL) & INHIBITS_HINTING) {
    free(hinter);
    return 0;
  }
  set(IS_VERTICAL_ONLY, <i32>(isSmooth && !(get(INSTRUCTION_CONTROL) & IS_NATIVE_CLEARTYPE)));
  if (get(INSTRUCTION_CONTROL) & USES_DEFAULTS) setDefaults();
  set(IS_GLYPH_PROGRAM, 1);
  memory.copy(hinter, state, STATE_SIZE);
  return hinter;
}

export function movesHorizontally(hinter: usize): bool {
  return !field(hinter, IS_VERTICAL_ONLY);
}

export function startHinting(hinter: usize): void {
  allowSteps();
  setScanType(field(hinter, SCAN_CONTROL) ? field(hinter, SCAN_TYPE) : ALLOWS_DROPOUTS);
}

/** Switches to a copy of the control values and the storage, so that a glyph's program cannot affect the next glyph. */
function useCopyOfVariables(): void {
  const size = variablesSize();
  memory.copy(get(CONTROL_TABLE) + size, get(CONTROL_TABLE), size);
  set(CONTROL_TABLE, get(CONTROL_TABLE) + size);
  set(STORAGE, get(STORAGE) + size);
}

/** Hints the outline's points from `first` on, and the phantom points after them. Returns whether those count. */
export function hintPoints(hinter: usize, first: i32, code: Str, isComposite: bool): bool {
  memory.copy(state, hinter, STATE_SIZE);
  for (let i = first; i < pointCount + PHANTOM_COUNT; i++) {
    const point = pointAt(i);
    copyPosition(point + ORIGINAL, point + CURRENT);
    if (isComposite) copyPosition(point + UNSCALED, point + CURRENT);
    setFlag(point, TOUCHED_X | TOUCHED_Y, false);
    const axis = i < pointCount + 2 ? X : Y;
    if (i >= pointCount) setField(point, axis, roundToPixel(field(point, axis)));
  }
  if (lengthOf(code)) {
    useCopyOfVariables();
    setArray(GLYPH_ZONE, pointAt(first), pointCount + PHANTOM_COUNT - first);
    set(IS_COMPOSITE, <i32>isComposite);
    if (isComposite) set(POINT_SCALE, ONE);
    runProgram(code);
    setScanType(get(SCAN_TYPE));
  }
  return !get(IS_VERTICAL_ONLY);
}
