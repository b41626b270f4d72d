// Single keys: INKEY$, _KEYHIT, INPUT$ and SLEEP. A key is its character, or its scan code times 256. When stdin is a
// pipe, its bytes become keys only after the program has polled an empty keyboard many times. So a program that only
// clears the keyboard, or polls it once, leaves them for its next INPUT.
import { BACKSPACE, DELETE, ESCAPE } from "../../base/characters";
import { EMPTY, Str, view } from "../../base/view";
import { FOR_EVER, pause, SECOND } from "../../base/wasi";
import { BAD_FILE_NUMBER, ILLEGAL_FUNCTION_CALL, INPUT_PAST_END } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { allocateScratch } from "../../memory/scratch";
import { flushOutput } from "../../output/exit";
import { character } from "../../strings/building";
import { clearModifiers, keyModifiers, NOTHING_TYPED, takeEscapeSequence } from "./escape-sequences";
import { typedForm } from "./scan-codes";
import { END_OF_INPUT, stdinIsTerminal, takeCharacter, waitForStdin } from "./stdin";

const POLLS_BEFORE_PIPED_KEY = 100;

let emptyPolls = 0;
export let inputEnded = false;

/** Called when the program reads a line, so that piped bytes are again held back from INKEY$. */
export function stopExpectingKeys(): void {
  emptyPolls = 0;
}

/** Waits up to this long for a key, and returns it as _KEYHIT would. `keyModifiers` then says what was held with it. */
export function takeKey(nanoseconds: i64): i32 {
  if (inputEnded || !waitForStdin(nanoseconds)) return NOTHING_TYPED;
  clearModifiers();
  const key = takeCharacter();
  inputEnded = key == END_OF_INPUT;
  if (key == ESCAPE) return takeEscapeSequence();
  return key == DELETE ? BACKSPACE : key;
}

export function pollKey(): i32 {
  if (stdinIsTerminal()) return takeKey(0);
  if (emptyPolls < POLLS_BEFORE_PIPED_KEY) {
    emptyPolls++;
    return NOTHING_TYPED;
  }
  const key = takeKey(0);
  if (key != NOTHING_TYPED) emptyPolls--;
  return key;
}

export function keyHit(): i32 {
  return max(pollKey(), 0);
}

export function keyText(): Str {
  const key = pollKey();
  return textOfKey(typedForm(key, keyModifiers));
}

export function textOfKey(key: i32): Str {
  if (key < 256) return key == NOTHING_TYPED ? EMPTY : character(key);
  const pair = allocateScratch(2);
  store<u16>(pair, key);
  return view(pair, 2);
}

/**
 * _KEYCLEAR. Buffer 1 is INKEY$'s, 2 is _KEYHIT's and 3 is the keyboard port's. On the console 1 and 2 are the same.
 */
export function clearKeys(buffer: i32, given: i32): void {
  if (given && (buffer < 1 || buffer > 3)) return raise(ILLEGAL_FUNCTION_CALL);
  if (buffer == 3 || !stdinIsTerminal()) return;
  while (!inputEnded && waitForStdin(0)) takeKey(0);
}

/** INPUT$. A key with a scan code adds only its leading zero byte. */
export function readKeys(count: i32): Str {
  if (count < 0) raise(BAD_FILE_NUMBER);
  if (count <= 0) return EMPTY;
  const keys = allocateScratch(count);
  for (let taken = 0; taken < count;) {
    const key = takeKey(FOR_EVER);
    if (key != NOTHING_TYPED) store<u8>(keys + taken++, typedForm(key, keyModifiers));
    else if (inputEnded) {
      raise(INPUT_PAST_END);
      return EMPTY;
    }
  }
  return view(keys, count);
}

/** The key that ends a SLEEP is left to be read. */
export function sleep(seconds: i32): void {
  flushOutput();
  if (seconds <= 0) waitForStdin(FOR_EVER);
  else if (stdinIsTerminal()) waitForStdin(seconds * SECOND);
  else pause(seconds * SECOND);
}
