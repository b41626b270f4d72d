// Shifts and single bits. Counts and positions are taken modulo 64, as on x86-64.

export function shiftLeft(value: u64, count: i32): u64 {
  return value << count;
}

export function shiftRight(value: u64, count: i32): u64 {
  return value >> count;
}

export function readBit(value: u64, position: i32): i64 {
  return -((value >> position) & 1);
}

export function setBit(value: u64, position: i32): u64 {
  return value | ((<u64>1) << position);
}

export function resetBit(value: u64, position: i32): u64 {
  return value & ~((<u64>1) << position);
}

export function toggleBit(value: u64, position: i32): u64 {
  return value ^ ((<u64>1) << position);
}

/** _ROL, and _ROR with the count negated. `value` has no bits set above its width. */
export function rotateLeft(value: u64, count: i32, width: i32): u64 {
  return (value << (count & (width - 1))) | (value >> (-count & (width - 1)));
}
