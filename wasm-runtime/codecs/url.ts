// Percent-encoding, as _ENCODEURL$ and _DECODEURL$ do it.
import { AMPERSAND, digitValue, EQUALS, isDigit, isLetter, PERCENT, QUESTION_MARK } from "../base/characters";
import { byteAt, lengthOf, Str } from "../base/view";
import { addByteToDraft, addHexToDraft, finishDraft, startDraft } from "../strings/draft";
import { isAmong } from "../strings/pieces";

function isUnreserved(byte: i32): bool {
  return isLetter(byte) || isDigit(byte) || isAmong(byte, ascii("-._~"));
}

/** The signs that shape an address stay as they are. After its `?`, only `=` and `&` do, and only by turns. */
export function encodeUrl(url: Str): Str {
  let nextSeparator = QUESTION_MARK;
  startDraft();
  for (let i = 0; i < lengthOf(url); i++) {
    const byte = byteAt(url, i);
    if (byte == nextSeparator) {
      nextSeparator = byte == EQUALS ? AMPERSAND : EQUALS;
    } else if (!isUnreserved(byte) && !(nextSeparator == QUESTION_MARK && isAmong(byte, ascii("#/:@[]")))) {
      addByteToDraft(PERCENT);
      addHexToDraft(byte, 2);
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
