// Intercepts the key presses that ON KEY traps, or to which `KEY n, text` has given a text.
// Keys 1 to 10, 30 and 31 are F1 to F12, and 11 to 14 are the arrows. The program defines 15 to 29, each by a scan
// code and the shift keys that go with it.
import { byteAt, EMPTY, lengthOf, Str } from "../../base/view";
import { findTrap, isArmed, KEY_TRAP, trigger } from "../../language/event-traps";
import { indexOfByte, lastByteOf } from "../../strings/pieces";
import { pressKey, releaseKey, shiftFlags } from "./keys";

export const LAST_KEY = 31;
export const FIRST_DEFINED = 15;
export const LAST_DEFINED = 29;

// The flags of a defined key.
const SHIFT = 3;
const CONTROL = 4;
const ALT = 8;
const EXTENDED = 128;

/** A string variable for each key: what it types, or how it is defined. */
const texts = memory.data(8 * (LAST_KEY + 1), 8);
/** A byte for each scan code, set while the key that was taken there is down. */
const taken = memory.data(128);
let isTyping = false;
/** Until a program sets this, none of the code here is linked. */
export let trapsInput = false;

export function enableKeyTraps(): void {
  trapsInput = true;
}

/** The address of the key's string variable in `texts`. */
export function textOfKey(number: i32): usize {
  return texts + (number << 3);
}

/** A shift key's own flag does not count, and neither do the lock keys. */
function matchesDefinition(definition: Str, key: i32, scanCode: i32): bool {
  if (lastByteOf(definition) != scanCode) return false;
  let wanted = 0;
  for (let i = 0; i < lengthOf(definition) - 1; i++) wanted |= byteAt(definition, i);
  const own = scanCode == 42 || scanCode == 54 ? SHIFT : scanCode == 29 ? CONTROL : scanCode == 56 ? ALT : 0;
  const isExtended = key >= 71 << 8 && key <= 83 << 8;
  const held = shiftFlags() | (isExtended ? EXTENDED : 0);
  const differing = (wanted ^ held) & (CONTROL | ALT | EXTENDED);
  return !((differing | (!(wanted & SHIFT) == !(held & SHIFT) ? 0 : SHIFT)) & ~own);
}

/** 0 for a key that has no number of its own. */
function numberOfKey(key: i32): i32 {
  if (key & 255 || key > 0xffff) return 0;
  const scanCodes = ascii(";<=>?@ABCDHKMP\u0085\u0086");
  const index = indexOfByte(scanCodes, key >> 8);
  return index < 14 ? index + 1 : index < 16 ? index + 16 : 0;
}

function trapOfKey(key: i32, scanCode: i32): usize {
  for (let number = FIRST_DEFINED; number <= LAST_DEFINED; number++) {
    const trap = findTrap(KEY_TRAP, number);
    if (isArmed(trap) && matchesDefinition(load<Str>(textOfKey(number)), key, scanCode)) return trap;
  }
  const trap = findTrap(KEY_TRAP, numberOfKey(key));
  return isArmed(trap) ? trap : 0;
}

function typeText(text: Str): void {
  isTyping = true;
  for (let i = 0; i < lengthOf(text); i++) {
    pressKey(byteAt(text, i));
    releaseKey(byteAt(text, i));
  }
  isTyping = false;
}

/** Returns whether the key was trapped or typed its text. Neither INKEY$ nor _KEYHIT then sees it. */
export function takesPress(key: i32, scanCode: i32): bool {
  if (isTyping) return false;
  const trap = trapOfKey(key, scanCode);
  const text = trap ? EMPTY : load<Str>(textOfKey(numberOfKey(key)));
  if (trap) trigger(trap);
  typeText(text);
  store<bool>(taken + scanCode, trap != 0 || lengthOf(text) > 0);
  return load<bool>(taken + scanCode);
}

export function takesRelease(scanCode: i32): bool {
  return !isTyping && load<bool>(taken + scanCode);
}
