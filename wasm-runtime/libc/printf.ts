// printf and its kin. The arguments after the format come as a view of an array of _FLOAT, which holds any number or
// pointer exactly.
import { digitValue, isDigit, MINUS, PLUS, POINT, toCapital, ZERO } from "../base/characters";
import { byteAt, EMPTY, lengthOf, SPACE, startOf, Str } from "../base/view";
import { FEATURE_UNAVAILABLE } from "../errors/codes";
import { raiseWithDetail } from "../errors/trapping";
import { consolePrint } from "../io/console/printing";
import { binaryExponent, F80, isFiniteF80, isInfinite, isZero, leadingBits, signOf } from "../numbers/float80/layout";
import { zero } from "../numbers/float80/layout";
import { character, repeatByte, upperCase } from "../strings/building";
import { addByteToDraft, addToDraft, currentDraft, finishDraft, shortenDraft, startDraft } from "../strings/draft";
import { after, before, indexOfByte, isAmong, join, pin } from "../strings/pieces";
import { viewOfCString } from "./c-strings";
import { addFloatToDraft } from "./printf-floats";

const SLOT_SIZE = 32;
const WIDEST = 1 << 24;

// The bits of `flags`, in the order of their characters in `readFlags`.
const LEFT = 1;
const SIGNED = 2;
const SPACED = 4;
const ALTERNATE = 8;
const ZEROS = 16;

let cursor: usize = 0;
let values: Str = 0;
let flags = 0;

function skip(byte: u64): bool {
  const found = load<u8>(cursor) == byte;
  if (found) cursor++;
  return found;
}

/** The next argument, or zero once they have run out. */
function nextValue(): F80 {
  if (!lengthOf(values)) return zero(0);
  const value = v128.load(startOf(values));
  values = after(values, SLOT_SIZE);
  return value;
}

function nextInteger(): u64 {
  const value = nextValue();
  if (isZero(value) || <u32>binaryExponent(value) > 63) return 0;
  const magnitude = leadingBits(value) >> (63 - binaryExponent(value));
  return signOf(value) ? -magnitude : magnitude;
}

function readFlags(): void {
  const spellings = ascii("-+ #0'");
  for (flags = 0; isAmong(load<u8>(cursor), spellings); cursor++) {
    const bit = indexOfByte(spellings, load<u8>(cursor));
    flags |= 1 << bit;
  }
}

function readCount(): i32 {
  if (skip(tag("*"))) return max(min(<i32>nextInteger(), WIDEST), -WIDEST);
  let count = 0;
  while (isDigit(load<u8>(cursor))) count = min(count * 10 + digitValue(load<u8>(cursor++)), WIDEST);
  return count;
}

/** Reads a length modifier, such as `h` or `ll`, and returns the width in bits of an integer argument. */
function readBits(): i32 {
  if (skip(tag("h"))) return skip(tag("h")) ? 8 : 16;
  const start = cursor;
  while (isAmong(load<u8>(cursor), ascii("lLqjzt"))) cursor++;
  return cursor > start ? 64 : 32;
}

function addSign(isNegative: bool): void {
  if (isNegative || flags & (SIGNED | SPACED)) addByteToDraft(isNegative ? MINUS : flags & SIGNED ? PLUS : SPACE);
}

function spellInBase(value: u64, base: u64): Str {
  if (!value) return EMPTY;
  return join(spellInBase(value / base, base), character(byteAt(ascii("0123456789abcdef"), <i32>(value % base))));
}

// Each of these adds to the draft, and returns where in it padding with zeros would go, or -1 if there can be none.

function addInteger(letter: i32, bits: i32, precision: i32): i32 {
  const isSigned = isAmong(letter, ascii("di"));
  const base = isAmong(letter, ascii("xXp")) ? 16 : letter == <i32>tag("o") ? 8 : 10;
  const raised = nextInteger() << (64 - bits);
  const size = isSigned ? <u64>abs((<i64>raised) >> (64 - bits)) : raised >> (64 - bits);
  const isCapital = letter == toCapital(letter);
  if (isSigned) addSign(<i64>raised < 0);
  if (flags & ALTERNATE && base == 16 && size) addToDraft(isCapital ? ascii("0X") : ascii("0x"));
  const start = lengthOf(currentDraft());
  const digits = spellInBase(size, base);
  const zeros = (precision < 0 ? 1 : precision) - lengthOf(digits);
  addToDraft(repeatByte(max(zeros, i32(flags & ALTERNATE && base == 8)), ZERO));
  addToDraft(isCapital ? upperCase(digits) : digits);
  return precision < 0 ? start : -1;
}

function addFloat(letter: i32, precision: i32): i32 {
  const value = nextValue();
  addSign(signOf(value) != 0);
  const start = lengthOf(currentDraft());
  if (isFiniteF80(value)) {
    addFloatToDraft(value, letter, precision < 0 ? 6 : precision, (flags & ALTERNATE) != 0);
    return start;
  }
  const word = isInfinite(value) ? ascii("inf") : ascii("nan");
  addToDraft(letter == toCapital(letter) ? upperCase(word) : word);
  return -1;
}

function addConversion(letter: i32, bits: i32, precision: i32): i32 {
  if (letter == <i32>tag("p")) flags |= ALTERNATE;
  if (isAmong(letter, ascii("diuoxXp"))) return addInteger(letter, bits, precision);
  if (isAmong(letter, ascii("fFeEgG"))) return addFloat(letter, precision);
  if (letter == <i32>tag("c")) addByteToDraft(<i32>nextInteger());
  else if (letter == <i32>tag("s")) {
    const start = <usize>nextInteger();
    const text = start ? viewOfCString(start) : ascii("(null)");
    addToDraft(before(text, <i32>min<u32>(lengthOf(text), precision)));
  } else raiseWithDetail(FEATURE_UNAVAILABLE, join(ascii("printf has no %"), character(letter)));
  return -1;
}

function insertPadding(at: i32, count: i32, byte: i32): void {
  const rest = pin(after(currentDraft(), at));
  shortenDraft(at);
  addToDraft(join(repeatByte(count, byte), rest));
}

/** Formats one conversion. The cursor starts just after its %. */
function addField(): void {
  readFlags();
  const width = readCount();
  const precision = skip(POINT) ? readCount() : -1;
  const bits = readBits();
  if (!load<u8>(cursor)) return;
  const start = lengthOf(currentDraft());
  const zerosAt = addConversion(load<u8>(cursor++), bits, precision);
  const end = lengthOf(currentDraft());
  const spare = abs(width) - (end - start);
  if (spare <= 0) return;
  if (flags & LEFT || width < 0) insertPadding(end, spare, SPACE);
  else if (flags & ZEROS && zerosAt >= 0) insertPadding(zerosAt, spare, ZERO);
  else insertPadding(start, spare, SPACE);
}

function format(pattern: usize, rest: Str): Str {
  cursor = pattern;
  values = rest;
  startDraft();
  while (load<u8>(cursor)) {
    if (skip(tag("%")) && load<u8>(cursor) != tag("%")) addField();
    else addByteToDraft(load<u8>(cursor++));
  }
  return finishDraft();
}

export function libc_printf(pattern: usize, rest: Str): i32 {
  const text = format(pattern, rest);
  consolePrint(text);
  return lengthOf(text);
}

export function libc_snprintf(target: usize, size: u64, pattern: usize, rest: Str): i32 {
  const text = format(pattern, rest);
  if (size) {
    const kept = <usize>min<u64>(lengthOf(text), size - 1);
    memory.copy(target, startOf(text), kept);
    store<u8>(target + kept, 0);
  }
  return lengthOf(text);
}

export function libc_sprintf(target: usize, pattern: usize, rest: Str): i32 {
  return libc_snprintf(target, u64.MAX_VALUE, pattern, rest);
}
