// The state of the keyboard: which keys are down, and a queue each for INKEY$, _KEYHIT and the keyboard's port.
// A key is its character, its scan code times 256, or for a modifier QB64's number above 100000.
import { LEFT_ALT, LEFT_CONTROL, LEFT_SHIFT, RIGHT_ALT, RIGHT_CONTROL } from "../../io/console/scan-codes";
import { RIGHT_SHIFT, scanCodeOf, typedForm } from "../../io/console/scan-codes";
import { takesPress, takesRelease, trapsInput } from "./key-traps";

export const NO_KEY = 0;
export const UNICODE_KEY = 0x4000_0000;
const RELEASED = 128;

// A queue is | count taken | count added | its last 256 keys |. A full one forgets its oldest.
const QUEUE_LENGTH = 256;
export const typedKeys = memory.data(8 + 4 * QUEUE_LENGTH, 4);
export const keyHits = memory.data(8 + 4 * QUEUE_LENGTH, 4);
export const scanCodes = memory.data(8 + 4 * QUEUE_LENGTH, 4);
/** How many keys wait for INKEY$, as in the PC's BIOS. Later ones are lost. */
export const MOST_TYPED_AHEAD = 15;

/** For each scan code, the key that is down there, or 0. */
const held = memory.data(4 * 128, 4);
export let pressCount = 0;
/**
 * The keyboard port's last byte. As in QB64-PE it starts as the release of Esc, and programs count on its not being 0.
 */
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

/** The state of the modifier keys, as the byte that the BIOS keeps. */
export function shiftFlags(): i32 {
  const shifts = (<i32>isKeyDown(RIGHT_SHIFT)) | ((<i32>isKeyDown(LEFT_SHIFT)) << 1);
  return shifts | ((<i32>controlIsDown()) << 2) | ((<i32>altIsDown()) << 3);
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
  if (key < 65536 && queuedCount(typedKeys) < MOST_TYPED_AHEAD) enqueue(typedKeys, typedForm(key, shiftFlags()));
}

export function releaseKey(key: i32): void {
  store<i32>(held + (scanCodeOf(key) << 2), 0);
  if (!(trapsInput && takesRelease(scanCodeOf(key)))) enqueue(keyHits, -key);
  noteScanCode(scanCodeOf(key) + RELEASED);
}
