// `\` and MOD by a divisor that may be zero, or -1, with which Wasm traps on the lowest integer.
import { DIVISION_BY_ZERO } from "../errors/codes";
import { raise } from "../errors/trapping";

function refuse(): i32 {
  raise(DIVISION_BY_ZERO);
  return 0;
}

export function divideI32(a: i32, b: i32): i32 {
  return <u32>(b + 1) > 1 ? a / b : b ? -a : refuse();
}

export function divideU32(a: u32, b: u32): u32 {
  return b ? a / b : refuse();
}

export function divideI64(a: i64, b: i64): i64 {
  return <u64>(b + 1) > 1 ? a / b : b ? -a : refuse();
}

export function divideU64(a: u64, b: u64): u64 {
  return b ? a / b : refuse();
}

export function remainderI32(a: i32, b: i32): i32 {
  return b ? a % b : refuse();
}

export function remainderU32(a: u32, b: u32): u32 {
  return b ? a % b : refuse();
}

export function remainderI64(a: i64, b: i64): i64 {
  return b ? a % b : refuse();
}

export function remainderU64(a: u64, b: u64): u64 {
  return b ? a % b : refuse();
}
