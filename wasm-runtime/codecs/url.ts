// Percent-encoding, as _ENCODEURL$ and _DECODEURL$ do it.

import { addByteToDraft, addToDraft, AMPERSAND, digitValue, finishDraft, indexOfByte } from "../io/text";
import { startDraft, toCapital, ZERO } from "../io/text";
import { byteAt, lengthOf, Str, view } from "../strings/view";
import { storeHexByte } from "./hex";

const PERCENT = 37;
const EQUALS = 61;
const QUESTION_MARK = 63;
const hexPair = memory.data(2);

function isAmong(signs: Str, byte: i32): bool {
  return indexOfByte(signs, byte) < lengthOf(signs);
}

function isUnreserved(byte: i32): bool {
  return <u32>(toCapital(byte) - 65) < 26 || <u32>(byte - ZERO) < 10 || isAmong(ascii("-._~"), byte);
}

/** The signs that shape an address stay as they are. After its `?`, only `=` and `&` do, and only by turns. */
export function encodeUrl(url: Str): Str {
  let nextSeparator = QUESTION_MARK;
  startDraft();
  for (let i = 0; i < lengthOf(url); i++) {
    const byte = byteAt(url, i);
    if (byte == nextSeparator) {
      nextSeparator = byte == EQUALS ? AMPERSAND : EQUALS;
    } else if (!isUnreserved(byte) && !(nextSeparator == QUESTION_MARK && isAmong(ascii("#/:@[]"), byte))) {
      storeHexByte(hexPair, byte);
      addByteToDraft(PERCENT);
      addToDraft(view(hexPair, 2));
      continue;
    }
    addByteToDraft(byte);
  }
  return finishDraft();
}

/** As in QB64-PE, `%` always takes two more characters, and stands for as many digits as they start with. */
export function decodeUrl(url: Str): Str {
  startDraft();
  for (let i = 0; i < lengthOf(url); i++) {
    let byte = byteAt(url, i);
    if (byte == PERCENT) {
      byte = 0;
      const end = min(i + 3, lengthOf(url));
      for (let at = i + 1; at < end && digitValue(byteAt(url, at)) < 16; at++)
        byte = byte * 16 + digitValue(byteAt(url, at));
      i += 2;
    }
    addByteToDraft(byte);
  }
  return finishDraft();
}
