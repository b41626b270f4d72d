// Creates, copies and destroys values that own heap memory, by walking their layouts (./layouts.ts).
import { copyBytes } from "../base/bytes";
import { EMPTY, Str } from "../base/view";
import { assignString, freeString } from "../strings/variables";
import { CLEAR, duplicateElements, eraseArray, redimArray } from "./arrays";
import { countOfParts, PART_BOUNDS, PART_COUNT, PART_ELEMENT, PART_KIND, PART_OFFSET, partAt } from "./layouts";
import { sizeOfValue, STRING_PART, VALUES_PART } from "./layouts";

const INITIALIZE = 0;
const DUPLICATE = 1;
const DESTROY = 2;

/** Applies the operation to one string member of each value. Empty strings, which are common, cost only a load. */
function applyToStrings(operation: i32, first: usize, end: usize, stride: usize): void {
  if (operation == INITIALIZE) return;
  for (let variable = first; variable < end; variable += stride) {
    const original = load<Str>(variable);
    if (original == EMPTY) continue;
    if (operation == DESTROY) {
      freeString(variable);
    } else {
      store<Str>(variable, EMPTY);
      assignString(variable, original);
    }
  }
}

function applyToArray(operation: i32, address: usize, part: usize): void {
  const count = load<usize>(part, PART_COUNT);
  const element = load<usize>(part, PART_ELEMENT);
  if (load<i32>(part, PART_KIND) == VALUES_PART) apply(operation, address, count, element);
  else if (operation == INITIALIZE) redimArray(address, element, count, load<usize>(part, PART_BOUNDS), CLEAR);
  else if (operation == DUPLICATE) duplicateElements(address, element);
  else eraseArray(address, element);
}

function apply(operation: i32, start: usize, count: usize, layout: usize): void {
  const stride = sizeOfValue(layout);
  const end = start + count * stride;
  for (let index: usize = 0; index < countOfParts(layout); index++) {
    const part = partAt(layout, index);
    const first = start + load<usize>(part, PART_OFFSET);
    if (load<i32>(part, PART_KIND) == STRING_PART) applyToStrings(operation, first, end, stride);
    else for (let address = first; address < end; address += stride) applyToArray(operation, address, part);
  }
}

/** The values must be all zero. */
export function initializeValues(start: usize, count: usize, layout: usize): void {
  apply(INITIALIZE, start, count, layout);
}

/** After values have been copied byte by byte, gives the copies strings and arrays of their own. */
export function duplicateValues(start: usize, count: usize, layout: usize): void {
  apply(DUPLICATE, start, count, layout);
}

export function destroyValues(start: usize, count: usize, layout: usize): void {
  apply(DESTROY, start, count, layout);
}

export function clearValues(start: usize, count: usize, layout: usize): void {
  destroyValues(start, count, layout);
  memory.fill(start, 0, count * sizeOfValue(layout));
  initializeValues(start, count, layout);
}

export function copyValues(target: usize, source: usize, count: usize, layout: usize): void {
  if (target == source) return;
  destroyValues(target, count, layout);
  copyBytes(target, source, count * sizeOfValue(layout));
  duplicateValues(target, count, layout);
}
