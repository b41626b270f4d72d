// VARPTR$, by which a DRAW or PLAY string names a variable. An address does not fit its three bytes, so they hold the
// address's slot in a hash table:
//
//   | a code for the type: u8 | slot: u16 |
import { EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { allocateZeros } from "../memory/heap";
import { allocateScratch } from "../memory/scratch";
import { f80ToF64 } from "../numbers/float80/convert";

export const POINTER_SIZE = 3;
const SLOTS = 0x10000;
/** After this many occupied slots, a new address evicts an older one. */
const PROBES = 16;

// The type codes.
const BYTE = 1;
const INTEGER = 2;
const STRING = 3;
const SINGLE = 4;
const INTEGER64 = 5;
const FLOAT = 6;
const DOUBLE = 8;
const LONG = 20;
const UNSIGNED = 128;

let addresses: usize = 0;

function addressIn(slot: u32): usize {
  return addresses ? load<usize>(addresses + (slot << 2)) : 0;
}

export function variablePointer(address: usize, type: i32): Str {
  if (!addresses) addresses = allocateZeros(SLOTS << 2);
  let slot = (<u32>address * 0x9e3779b1) >> 16;
  for (let i = 0; i < PROBES && addressIn(slot) && addressIn(slot) != address; i++) slot = (slot + 1) % SLOTS;
  store<usize>(addresses + (slot << 2), address);
  const pointer = allocateScratch(POINTER_SIZE);
  store<u8>(pointer, type);
  store<u16>(pointer, slot, 1);
  return view(pointer, POINTER_SIZE);
}

/** The value of the variable that a VARPTR$ points to, or NaN if that is not a number. */
export function pointedNumber(pointer: usize): f64 {
  const address = addressIn(load<u16>(pointer, 1));
  const type = <i32>load<u8>(pointer);
  if (!address) return NaN;
  if (type == BYTE) return load<i8>(address);
  if (type == BYTE + UNSIGNED) return load<u8>(address);
  if (type == INTEGER) return load<i16>(address);
  if (type == INTEGER + UNSIGNED) return load<u16>(address);
  if (type == LONG) return load<i32>(address);
  if (type == LONG + UNSIGNED) return load<u32>(address);
  if (type == INTEGER64) return <f64>load<i64>(address);
  if (type == INTEGER64 + UNSIGNED) return <f64>load<u64>(address);
  if (type == SINGLE) return load<f32>(address);
  if (type == DOUBLE) return load<f64>(address);
  return type == FLOAT ? f80ToF64(v128.load(address)) : NaN;
}

export function pointsToString(pointer: usize): bool {
  return load<u8>(pointer) == STRING && addressIn(load<u16>(pointer, 1)) != 0;
}

/**
 * The value of the string that a VARPTR$ points to. The variable may be gone, so its view is checked against memory.
 */
export function pointedString(pointer: usize): Str {
  const text = load<Str>(addressIn(load<u16>(pointer, 1)));
  const fits = <u64>startOf(text) + <u64>(<u32>lengthOf(text)) <= (<u64>memory.size()) << 16;
  return fits ? text : EMPTY;
}
