// Creating, copying and destroying values that own heap memory, as their layouts lead the way.
import { copyBytes } from "../memory/bytes";
import { assignString, freeString } from "../strings/variables";
import { EMPTY, Str } from "../strings/view";
import { CLEAR, duplicateElements, eraseArray, redimArray } from "./arrays";
import { countOfParts, PART_BOUNDS, PART_COUNT, PART_ELEMENT, PART_KIND, PART_OFFSET, partAt } from "./layouts";
import { sizeOfValue, STRING_PART, VALUES_PART } from "./layouts";

const INITIALIZE = 0;
const DUPLICATE = 1;
const DESTROY = 2;

function applyToString(operation: i32, variable: usize): void {
  if (operation == DESTROY) freeString(variable);
  if (operation != DUPLICATE) return;
  const original = load<Str>(variable);
  store<Str>(variable, EMPTY);
  assignString(variable, original);
}

function applyToPart(operation: i32, value: usize, part: usize): void {
  const kind = load<i32>(part, PART_KIND);
  const address = value + load<usize>(part, PART_OFFSET);
  const count = load<usize>(part, PART_COUNT);
  const element = load<usize>(part, PART_ELEMENT);
  if (kind == STRING_PART) applyToString(operation, address);
  else if (kind == VALUES_PART) apply(operation, address, count, element);
  else if (operation == INITIALIZE) redimArray(address, element, count, load<usize>(part, PART_BOUNDS), CLEAR);
  else if (operation == DUPLICATE) duplicateElements(address, element);
  else eraseArray(address, element);
}

function apply(operation: i32, start: usize, count: usize, layout: usize): void {
  const parts = countOfParts(layout);
  if (!parts) return;
  for (let index: usize = 0; index < count; index++) {
    const value = start + index * sizeOfValue(layout);
    for (let part: usize = 0; part < parts; part++) applyToPart(operation, value, partAt(layout, part));
  }
}

/** The values must be all zero. */
export function initializeValues(start: usize, count: usize, layout: usize): void {
  apply(INITIALIZE, start, count, layout);
}

/** Gives values whose bytes were just copied heap memory of their own. */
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
