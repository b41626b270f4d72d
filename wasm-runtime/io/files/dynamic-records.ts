// GET and PUT of records with _DYNAMIC members. In the file, such a member is its elements, as if it were fixed at the
// size that it has now.
import { lengthOf, startOf, Str, view } from "../../base/view";
import { pendingError } from "../../errors/trapping";
import { arrayBytes, descriptorSize } from "../../language/arrays";
import { countOfParts, PART_COUNT, PART_ELEMENT, PART_KIND, PART_OFFSET, partAt } from "../../language/layouts";
import { sizeOfValue, VALUES_PART } from "../../language/layouts";
import { addToDraft, finishDraft, startDraft } from "../../strings/draft";
import { fileGet, filePut } from "./get-put";

/**
 * While GET scatters bytes into the records, the address of the next. It is 0 while records are gathered in the draft.
 */
let incoming: usize = 0;

function transfer(start: usize, end: usize): void {
  if (!incoming) return addToDraft(view(start, <i32>(end - start)));
  memory.copy(start, incoming, end - start);
  incoming += end - start;
}

/** Transfers the values' bytes in order, with each array member's elements in place of its descriptor. */
function walk(values: Str, layout: usize): void {
  let next = startOf(values);
  const end = next + lengthOf(values);
  for (let value = next; value < end; value += sizeOfValue(layout)) {
    for (let index: usize = 0; index < countOfParts(layout); index++) {
      const part = partAt(layout, index);
      const address = value + load<usize>(part, PART_OFFSET);
      const count = load<i32>(part, PART_COUNT);
      const element = load<usize>(part, PART_ELEMENT);
      const isFixed = load<i32>(part, PART_KIND) == VALUES_PART;
      const elements = isFixed
        ? view(address, count * <i32>sizeOfValue(element))
        : arrayBytes(address, sizeOfValue(element));
      transfer(next, address);
      walk(elements, element);
      next = address + (isFixed ? <usize>lengthOf(elements) : descriptorSize(count));
    }
  }
  transfer(next, end);
}

function gather(values: Str, layout: usize): Str {
  incoming = 0;
  startDraft();
  walk(values, layout);
  return finishDraft();
}

export function filePutRecords(number: i32, position: i64, hasPosition: bool, values: Str, layout: usize): void {
  filePut(number, position, hasPosition, gather(values, layout));
}

export function fileGetRecords(number: i32, position: i64, hasPosition: bool, values: Str, layout: usize): void {
  const bytes = gather(values, layout);
  fileGet(number, position, hasPosition, bytes);
  incoming = startOf(bytes);
  if (incoming && !pendingError) walk(values, layout);
}
