// The PC keyboard's scan codes, and what INKEY$ gives for a key while Shift, Ctrl or Alt is held.
// A key is its character, its scan code times 256, or for a modifier QB64's number above 100000.
import { isLetter, TAB, toCapital } from "../../base/characters";
import { byteAt, lengthOf } from "../../base/view";
import { indexOfByte } from "../../strings/pieces";

export const RIGHT_SHIFT = 100303;
export const LEFT_SHIFT = 100304;
export const RIGHT_CONTROL = 100305;
export const LEFT_CONTROL = 100306;
export const RIGHT_ALT = 100307;
export const LEFT_ALT = 100308;
export const F1 = 59;

// The BIOS's flags for what is held. Its lowest two bits are for the right and the left Shift.
export const SHIFT = 3;
export const CONTROL = 4;
export const ALT = 8;

/** A key's scan code on a US keyboard, or 0 if it has none. */
export function scanCodeOf(key: i32): i32 {
  if (key > LEFT_ALT) return 0;
  if (key >= RIGHT_SHIFT) return key == RIGHT_SHIFT ? 54 : key == LEFT_SHIFT ? 42 : key <= LEFT_CONTROL ? 29 : 56;
  // INKEY$ gives 133 and 134 for F11 and F12, whose scan codes are 87 and 88.
  if (key >= 256) return key >> 8 >= 133 ? ((key >> 8) - 46) & 127 : (key >> 8) & 127;
  const plain = ascii(
    "\u0000\u001b1234567890-=\b\tQWERTYUIOP[]\r\u0000ASDFGHJKL;'`\u0000\\ZXCVBNM,./\u0000\u0000\u0000 ",
  );
  const code = indexOfByte(plain, toCapital(key));
  if (code < lengthOf(plain)) return code;
  const symbols = ascii("!@#$%^&*()_+{}:\u0022~|<>?");
  const index = indexOfByte(symbols, key);
  if (index == lengthOf(symbols)) return 0;
  return index + (index < 12 ? 2 : index < 14 ? 14 : index < 17 ? 25 : index < 18 ? 26 : 33);
}

/** The scan code that INKEY$ gives for a function or editing key, which depends on what is held with it. */
function modifiedScanCode(code: i32, modifiers: i32): i32 {
  const level = modifiers & ALT ? 3 : modifiers & CONTROL ? 2 : <i32>((modifiers & SHIFT) != 0);
  if (code >= 133) return code + 2 * level;
  if (code < 69) return level ? code + 15 + 10 * level : code;
  if (level < 2 || <u32>(code - 71) > 12) return code;
  return level == 3 ? code + 80 : byteAt(ascii("w\u008d\u0084Js\u008ftNu\u0091v\u0092\u0093"), code - 71);
}

export function typedForm(key: i32, modifiers: i32): i32 {
  if (key >= F1 << 8) return modifiedScanCode(key >> 8, modifiers) << 8;
  if (key == TAB && modifiers & SHIFT) return scanCodeOf(key) << 8;
  if (!isLetter(key)) return key;
  return modifiers & ALT ? scanCodeOf(key) << 8 : modifiers & CONTROL ? key & 31 : key;
}
