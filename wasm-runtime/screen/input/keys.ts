// The state of the keyboard: which keys are down, and a queue each for INKEY$, _KEYHIT and the keyboard's port.
// A key is its character, its scan code times 256, or for a modifier QB64's number above 100000.
import { takesPress, takesRelease, trapsInput } from "../../events/keys";
import { isLetter, TAB, toCapital } from "../../strings/characters";
import { indexOfByte } from "../../strings/pieces";
import { byteAt, lengthOf } from "../../strings/view";

export const NO_KEY = 0;
const RIGHT_SHIFT = 100303;
const LEFT_SHIFT = 100304;
const RIGHT_CONTROL = 100305;
const LEFT_CONTROL = 100306;
const RIGHT_ALT = 100307;
const LEFT_ALT = 100308;
export const UNICODE_KEY = 0x4000_0000;
const RELEASED = 128;

// A queue is | count taken | count added | its last 256 keys |. A full one forgets its oldest.
const QUEUE_LENGTH = 256;
export const typedKeys = memory.data(8 + 4 * QUEUE_LENGTH, 4);
export const keyHits = memory.data(8 + 4 * QUEUE_LENGTH, 4);
export const scanCodes = memory.data(8 + 4 * QUEUE_LENGTH, 4);
/** As many as the PC's BIOS holds. Later ones are lost. */
export const MOST_TYPED_AHEAD = 15;

/** For each scan code, the key that is down there, or 0. */
const held = memory.data(4 * 128, 4);
export let pressCount = 0;
/** At first, as in QB64-PE, the release of Esc. Programs count on its not being 0. */
export let lastScanCode = 129;

export function queuedCount(queue: usize): i32 {
  return load<i32>(queue, 4) - load<i32>(queue);
}

export function emptyQueue(queue: usize): void {
  store<i32>(queue, load<i32>(queue, 4));
}

export function takeQueued(queue: usize): i32 {
  if (!queuedCount(queue)) return NO_KEY;
  const taken = load<i32>(queue);
  store<i32>(queue, taken + 1);
  return load<i32>(queue + ((taken & (QUEUE_LENGTH - 1)) << 2), 8);
}

function enqueue(queue: usize, key: i32): void {
  if (queuedCount(queue) == QUEUE_LENGTH) takeQueued(queue);
  const added = load<i32>(queue, 4);
  store<i32>(queue + ((added & (QUEUE_LENGTH - 1)) << 2), key, 8);
  store<i32>(queue, added + 1, 4);
}

/** On an American keyboard. It is 0 for a key that has none. */
function scanCodeOf(key: i32): i32 {
  if (key > LEFT_ALT) return 0;
  if (key >= RIGHT_SHIFT) return key == RIGHT_SHIFT ? 54 : key == LEFT_SHIFT ? 42 : key <= LEFT_CONTROL ? 29 : 56;
  // F11 and F12 are typed as 133 and 134.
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

export function isKeyDown(key: i32): bool {
  return load<i32>(held + (scanCodeOf(key) << 2)) == key;
}

export function isScanCodeDown(code: i32): bool {
  return <u32>code < 128 && load<i32>(held + (code << 2)) != 0;
}

function controlIsDown(): bool {
  return isKeyDown(LEFT_CONTROL) || isKeyDown(RIGHT_CONTROL);
}

function altIsDown(): bool {
  return isKeyDown(LEFT_ALT) || isKeyDown(RIGHT_ALT);
}

/** The byte that the BIOS keeps. */
export function shiftFlags(): i32 {
  const shifts = (<i32>isKeyDown(RIGHT_SHIFT)) | ((<i32>isKeyDown(LEFT_SHIFT)) << 1);
  return shifts | ((<i32>controlIsDown()) << 2) | ((<i32>altIsDown()) << 3);
}

/** The scan code that INKEY$ gives for a function or editing key, which depends on what is held with it. */
function modifiedScanCode(code: i32): i32 {
  const level = altIsDown() ? 3 : controlIsDown() ? 2 : <i32>((shiftFlags() & 3) != 0);
  if (code >= 133) return code + 2 * level;
  if (code < 69) return level ? code + 15 + 10 * level : code;
  if (level < 2 || <u32>(code - 71) > 12) return code;
  return level == 3 ? code + 80 : byteAt(ascii("w\u008d\u0084Js\u008ftNu\u0091v\u0092\u0093"), code - 71);
}

function typedForm(key: i32): i32 {
  if (key >= 59 << 8) return modifiedScanCode(key >> 8) << 8;
  if (key == TAB && shiftFlags() & 3) return scanCodeOf(key) << 8;
  if (!isLetter(key)) return key;
  return altIsDown() ? scanCodeOf(key) << 8 : controlIsDown() ? key & 31 : key;
}

function noteScanCode(code: i32): void {
  lastScanCode = code;
  enqueue(scanCodes, code);
}

export function pressKey(key: i32): void {
  noteScanCode(scanCodeOf(key));
  pressCount++;
  if (trapsInput && takesPress(key, scanCodeOf(key))) return;
  store<i32>(held + (scanCodeOf(key) << 2), key);
  enqueue(keyHits, key);
  if (key < 65536 && queuedCount(typedKeys) < MOST_TYPED_AHEAD) enqueue(typedKeys, typedForm(key));
}

export function releaseKey(key: i32): void {
  store<i32>(held + (scanCodeOf(key) << 2), 0);
  if (!(trapsInput && takesRelease(scanCodeOf(key)))) enqueue(keyHits, -key);
  noteScanCode(scanCodeOf(key) + RELEASED);
}
