// _INFLATE$. Like QB64-PE's, it raises no error for damaged data.
import { EMPTY, Str, view } from "../base/view";
import { OUT_OF_MEMORY } from "../errors/codes";
import { raise } from "../errors/trapping";
import { LARGEST_ALLOCATION } from "../memory/heap";
import { allocateScratch } from "../memory/scratch";
import { inflate, inflatedWhole, inflateInto } from "./inflate";

/** Returns an empty string if the data is damaged. */
export function inflateText(packed: Str): Str {
  const text = inflate(packed);
  return inflatedWhole ? text : EMPTY;
}

/** Returns exactly `size` bytes: the data is cut short, or padded with zeros. */
export function inflateTextOfSize(packed: Str, size: i64): Str {
  if (size <= 0) return EMPTY;
  if (size > <i64>LARGEST_ALLOCATION) {
    raise(OUT_OF_MEMORY);
    return EMPTY;
  }
  const text = allocateScratch(<usize>size);
  const written = inflateInto(packed, text, <usize>size);
  memory.fill(text + written, 0, <usize>size - written);
  return view(text, <i32>size);
}
