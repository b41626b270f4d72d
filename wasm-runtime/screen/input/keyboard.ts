// The keywords that read keys and the mouse, for a program with a screen.
import { EMPTY, Str, view } from "../../base/view";
import { FOR_EVER, SECOND } from "../../base/wasi";
import { BAD_FILE_NUMBER, ILLEGAL_FUNCTION_CALL, INPUT_PAST_END } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { hasWindow } from "../../host/window";
import { clearKeys, sleep, textOfKey } from "../../io/console/keyboard";
import { stdinIsTerminal } from "../../io/console/stdin";
import { allocateScratch } from "../../memory/scratch";
import { showChanges } from "../showing";
import { awaitKey, pollInput, pollMouse } from "./events";
import { emptyQueue, isKeyDown, keyHits, NO_KEY, queuedCount, scanCodes, takeQueued, typedKeys } from "./keys";
import { hasMouseState, takeMouseState } from "./mouse";

export function pollQueue(queue: usize): i32 {
  if (!queuedCount(queue)) pollInput();
  return takeQueued(queue);
}

export function screenKeyText(): Str {
  const key = pollQueue(typedKeys);
  return key ? textOfKey(key) : EMPTY;
}

export function screenKeyHit(): i32 {
  return pollQueue(keyHits);
}

export function keyIsDown(key: i32): i32 {
  if (key <= 0) raise(ILLEGAL_FUNCTION_CALL);
  else pollInput();
  return -(<i32>(key > 0 && isKeyDown(key)));
}

/** _KEYCLEAR. Buffer 1 is INKEY$'s, 2 is _KEYHIT's and 3 is the keyboard port's. */
export function screenClearKeys(buffer: i32, given: i32): void {
  if (hasWindow()) pollInput();
  if (!hasWindow() || <u32>(buffer - 1) > 2) clearKeys(buffer, given);
  if (!given || buffer == 1) emptyQueue(typedKeys);
  if (!given || buffer == 2) emptyQueue(keyHits);
  if (!given || buffer == 3) emptyQueue(scanCodes);
}

/** Waits for a key of INKEY$'s queue. Raises an error and returns NO_KEY if stdin has ended. */
export function awaitTypedKey(): i32 {
  while (!queuedCount(typedKeys)) {
    if (awaitKey(FOR_EVER)) continue;
    raise(INPUT_PAST_END);
    return NO_KEY;
  }
  return takeQueued(typedKeys);
}

/** INPUT$. A key that has a scan code gives only its leading zero. */
export function screenReadKeys(count: i32): Str {
  if (count < 0) raise(BAD_FILE_NUMBER);
  if (count <= 0) return EMPTY;
  const keys = allocateScratch(count);
  for (let i = 0; i < count; i++) {
    const key = awaitTypedKey();
    if (!key) return EMPTY;
    store<u8>(keys + i, key);
  }
  return view(keys, count);
}

/** SLEEP. The key that ends it is left to be read. */
export function screenSleep(seconds: i32): void {
  showChanges();
  if (hasWindow() || stdinIsTerminal()) awaitKey(seconds > 0 ? seconds * SECOND : FOR_EVER);
  else sleep(seconds);
}

export function mouseInput(): i32 {
  if (!hasMouseState()) pollMouse();
  return -(<i32>takeMouseState());
}
