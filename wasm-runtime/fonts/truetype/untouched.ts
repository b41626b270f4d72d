// IUP, the instruction that ends most glyph programs: points that no instruction has moved follow the nearest
// moved points on either side of them in their contour.
import { addTo, field, setField } from "../fields";
import { ONE, proportion, scaleBy } from "../fixed";
import { endOfContour, hasFlag, ORIGINAL, POINT_SIZE, TOUCHED_X, TOUCHED_Y, UNSCALED, X } from "../outline";
import { isSettled } from "./geometry";
import { get, GLYPH_ZONE, INTERPOLATED, itemOf, PHANTOM_COUNT, set, spend } from "./state";

function displacement(point: usize, axis: i32): i32 {
  return field(point, axis) - field(point, ORIGINAL + axis);
}

/** Between its neighbours a point keeps its proportion. Beyond them it moves with the nearer one. */
function follow(point: usize, one: usize, other: usize, axis: i32): void {
  const isInOrder = field(one, UNSCALED + axis) <= field(other, UNSCALED + axis);
  const low = isInOrder ? one : other;
  const high = isInOrder ? other : one;
  const original = field(point, ORIGINAL + axis);
  if (original <= field(low, ORIGINAL + axis)) return setField(point, axis, original + displacement(low, axis));
  if (original >= field(high, ORIGINAL + axis)) return setField(point, axis, original + displacement(high, axis));
  const start = field(low, UNSCALED + axis);
  const scale = proportion(field(high, axis) - field(low, axis), ONE, field(high, UNSCALED + axis) - start);
  setField(point, axis, field(low, axis) + scaleBy(field(point, UNSCALED + axis) - start, scale));
}

function around(point: usize, first: usize, last: usize): usize {
  return point == last ? first : point + POINT_SIZE;
}

function interpolateContour(first: usize, last: usize, axis: i32, touched: i32): void {
  let start = first;
  while (start <= last && !hasFlag(start, touched)) start += POINT_SIZE;
  if (start > last) return;
  let from = start;
  do {
    let to = around(from, first, last);
    while (!hasFlag(to, touched)) to = around(to, first, last);
    for (let point = around(from, first, last); point != to; point = around(point, first, last)) {
      if (to == from) addTo(point, axis, displacement(from, axis));
      else follow(point, from, to, axis);
    }
    from = to;
  } while (from != start);
}

export function interpolateUntouched(axis: i32): void {
  const count = get(GLYPH_ZONE + 4);
  if (isSettled() || count <= PHANTOM_COUNT || !spend(count)) return;
  const touched = axis == X ? TOUCHED_X : TOUCHED_Y;
  set(INTERPOLATED, get(INTERPOLATED) | touched);
  const end = itemOf(GLYPH_ZONE, count - PHANTOM_COUNT, POINT_SIZE);
  for (let first = <usize>get(GLYPH_ZONE); first < end;) {
    const last = endOfContour(first);
    interpolateContour(first, last, axis, touched);
    first = last + POINT_SIZE;
  }
}
