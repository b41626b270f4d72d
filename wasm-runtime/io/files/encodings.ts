// Text files as editors save them. INPUT # and LINE INPUT # pass over a byte-order mark, and read UTF-16 as UTF-8.
// A program that reads only by INPUT$ or GET never comes here, and gets the bytes as they are.
import { CARRIAGE_RETURN, LINE_FEED } from "../../base/characters";
import { lengthOf, startOf, Str } from "../../base/view";
import { OUT_OF_MEMORY } from "../../errors/codes";
import { raise } from "../../errors/trapping";
import { LARGEST_ALLOCATION } from "../../memory/heap";
import { CAN_WRITE, CONVERTED, ENDS_LINES_WITH_CR, File, hasFlag, IS_CONVERTED } from "../../output/open-file";
import { POSITION, setFlag } from "../../output/open-file";
import { addByteToDraft, currentDraft, startDraft } from "../../strings/draft";
import { indexOfByte } from "../../strings/pieces";
import { assignString } from "../../strings/variables";
import { advance, dropBuffer, positionOf, readTemporary, sizeOfFile, upcoming } from "./buffer";

const UTF8_MARK: u32 = 0xbfbbef;
const UTF8_MARK_SIZE = 3;
const UTF16_MARK: u16 = 0xfeff;
const REPLACEMENT_CHARACTER: u32 = 0xfffd;

function addCodePoint(code: u32): void {
  if (code < 0x80) return addByteToDraft(code);
  let shift = code < 0x800 ? 6 : code < 0x10000 ? 12 : 18;
  addByteToDraft((0xff80 >> (shift / 6)) | (code >> shift));
  while ((shift -= 6) >= 0) addByteToDraft(0x80 | ((code >> shift) & 63));
}

function unitAt(bytes: Str, offset: i32): u32 {
  if (offset >= lengthOf(bytes)) return 0;
  const unit = load<u16>(startOf(bytes) + offset);
  return load<u16>(startOf(bytes)) == UTF16_MARK ? unit : bswap<u16>(unit);
}

/** Converts the whole file to UTF-8 in memory. It is then read from that copy, so it can no longer be written. */
function convertUtf16(file: File): void {
  const size = sizeOfFile(file);
  if (size > <i64>LARGEST_ALLOCATION / 2) return raise(OUT_OF_MEMORY);
  const bytes = readTemporary(file, <i32>size);
  startDraft();
  for (let offset = 2; offset < lengthOf(bytes); offset += 2) {
    const unit = unitAt(bytes, offset);
    const second = unitAt(bytes, offset + 2) - 0xdc00;
    if (unit - 0xd800 < 0x400 && second < 0x400) {
      addCodePoint(0x10000 + ((unit - 0xd800) << 10) + second);
      offset += 2;
    } else {
      addCodePoint(unit - 0xd800 < 0x800 ? REPLACEMENT_CHARACTER : unit);
    }
  }
  store<i64>(file, 0, POSITION);
  dropBuffer(file);
  assignString(file + CONVERTED, currentDraft());
  setFlag(file, IS_CONVERTED, true);
  setFlag(file, CAN_WRITE, false);
}

/** Called before each item or line is read. At the file's start it finds the encoding and the kind of line end. */
export function noticeEncoding(file: File): void {
  if (positionOf(file)) return;
  let bytes = upcoming(file);
  const mark = lengthOf(bytes) < 2 || hasFlag(file, IS_CONVERTED) ? 0 : load<u16>(startOf(bytes));
  if ((mark == UTF16_MARK || mark == bswap<u16>(UTF16_MARK)) && !(sizeOfFile(file) & 1)) convertUtf16(file);
  else if (lengthOf(bytes) >= UTF8_MARK_SIZE && (load<u32>(startOf(bytes)) & 0xffffff) == UTF8_MARK)
    advance(file, UTF8_MARK_SIZE);
  bytes = upcoming(file);
  const lacksLineFeed = indexOfByte(bytes, LINE_FEED) == lengthOf(bytes);
  setFlag(file, ENDS_LINES_WITH_CR, lacksLineFeed && indexOfByte(bytes, CARRIAGE_RETURN) < lengthOf(bytes) - 1);
}

/** Whether the file is at its start and holds nothing but a byte-order mark. */
export function holdsOnlyMark(file: File): bool {
  if (positionOf(file)) return false;
  const bytes = upcoming(file);
  if (lengthOf(bytes) == UTF8_MARK_SIZE) return (load<u32>(startOf(bytes)) & 0xffffff) == UTF8_MARK;
  return lengthOf(bytes) == 2 && unitAt(bytes, 0) == UTF16_MARK;
}
