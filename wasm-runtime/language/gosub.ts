// The stack of GOSUBs under way. Each entry numbers a place to return to, from 1, within its procedure.
import { OUT_OF_STACK_SPACE, RETURN_WITHOUT_GOSUB } from "../errors/codes";
import { abortWithError } from "../errors/report";
import { raise } from "../errors/trapping";
import { capacityOf, reserve } from "../memory/heap";

/** In bytes. It is generous, since old programs jump out of subroutines and leave entries behind. */
const LARGEST_STACK: usize = 1 << 28;

let entries: usize = 0;
let used: usize = 0;
let capacity: usize = 0;

function grow(): void {
  if (used >= LARGEST_STACK) abortWithError(OUT_OF_STACK_SPACE);
  entries = reserve(entries, used, used + 4);
  capacity = capacityOf(entries);
}

export function pushReturn(point: i32): void {
  if (used == capacity) grow();
  store<i32>(entries + used, point);
  used += 4;
}

/** Returns the place to RETURN to, or 0 after raising an error. `mark` is the stack's size when the procedure began. */
export function popReturn(mark: usize): i32 {
  if (used <= mark) {
    raise(RETURN_WITHOUT_GOSUB);
    return 0;
  }
  used -= 4;
  return load<i32>(entries + used);
}

export function markReturns(): usize {
  return used;
}

export function dropReturns(mark: usize): void {
  used = mark;
}
