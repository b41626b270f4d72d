// VARSEG, VARPTR and SADD. Variables do not live in the first megabyte, so each one that a program asks about is
// lent a range of DOS addresses. Arrays get segments of their own, and the rest share the default segment.
//
//   a loan:  | DOS address | length | real address | unused |
import { lengthOf, startOf, Str } from "../../base/view";
import { reserve } from "../../memory/heap";

export const DEFAULT_SEGMENT = 80;
const SMALL_START: usize = 0x600;
const SMALL_END: usize = 0x10500;
export const LARGE_END: usize = 0xa0000;
const LONGEST_LOAN: usize = LARGE_END - SMALL_END;
const LOAN_SIZE: usize = 16;

let loans: usize = 0;
let loansEnd: usize = 0;
let nextSmall: usize = 0x600;
let nextLarge: usize = 0x10500;

/** The real address of a byte that is lent out, or 0. */
export function findLentByte(address: usize): usize {
  for (let loan = loansEnd; loan > loans;) {
    loan -= LOAN_SIZE;
    const offset = address - load<usize>(loan);
    if (offset < load<usize>(loan, 4)) return load<usize>(loan, 8) + offset;
  }
  return 0;
}

function endLoansWithin(start: usize, end: usize): void {
  for (let loan = loans; loan < loansEnd;) {
    if (load<usize>(loan) < end && load<usize>(loan) + load<usize>(loan, 4) > start) {
      loansEnd -= LOAN_SIZE;
      v128.store(loan, v128.load(loansEnd));
    } else {
      loan += LOAN_SIZE;
    }
  }
}

/** Returns a range of DOS addresses to lend. When a region is used up it is lent again from its start. */
function takeRange(length: usize, isSmall: bool): usize {
  const room = (length + 15) & ~15;
  let start = isSmall ? nextSmall : nextLarge;
  if (start + room > (isSmall ? SMALL_END : LARGE_END)) start = isSmall ? SMALL_START : SMALL_END;
  if (isSmall) nextSmall = start + room;
  else nextLarge = start + room;
  endLoansWithin(start, start + room);
  return start;
}

/** The real address at which a loan starts. For an array larger than DOS's memory, that is the part's own 64 KB. */
function firstLent(part: usize, whole: Str): usize {
  return <usize>lengthOf(whole) > LONGEST_LOAN ? part - ((part - startOf(whole)) & 0xffff) : startOf(whole);
}

/** The DOS address of a part of a variable. */
function lend(part: usize, whole: Str, isArray: bool): usize {
  const isSmall = !isArray && <usize>lengthOf(whole) <= SMALL_END - SMALL_START;
  const real = firstLent(part, whole);
  const length = min(startOf(whole) + lengthOf(whole) - real, LONGEST_LOAN);
  for (let loan = loans; loan < loansEnd; loan += LOAN_SIZE) {
    const isSame = load<usize>(loan, 8) == real && load<usize>(loan, 4) == length;
    if (isSame && load<usize>(loan) < SMALL_END == isSmall) return load<usize>(loan) + part - real;
  }
  const start = takeRange(length, isSmall);
  if (!length) return start;
  const used = loansEnd - loans;
  loans = reserve(loans, used, used + LOAN_SIZE);
  v128.store(loans + used, i32x4(start, length, real, 0));
  loansEnd = loans + used + LOAN_SIZE;
  return start + part - real;
}

/** All the elements in each 64 KB of an array have one segment, so VARSEG of one goes with VARPTR of another. */
function segmentAt(address: usize, part: Str, whole: Str): i32 {
  if (address < SMALL_END) return DEFAULT_SEGMENT;
  return (address - ((startOf(part) - firstLent(startOf(part), whole)) & 0xffff)) >> 4;
}

export function variableSegment(part: Str, whole: Str, isArray: bool): i32 {
  return segmentAt(lend(startOf(part), whole, isArray), part, whole);
}

export function variableOffset(part: Str, whole: Str, isArray: bool): i32 {
  const address = lend(startOf(part), whole, isArray);
  return address - (segmentAt(address, part, whole) << 4);
}
