// Numbers as the strings of their bytes: the MK and CV families.
//
// Microsoft Binary Format, which GW-BASIC wrote, is | exponent: 8 | sign: 1 | fraction: 23 or 55 | from the top
// bit down. It means 1.fraction * 2^(exponent - 129), or zero if the exponent is 0.
import { EMPTY, lengthOf, startOf, Str, view } from "../base/view";
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { allocateScratch } from "../memory/scratch";
import { f80ToF64 } from "./float80/convert";
import { BIAS, F80, makeF80, SIGN, signOf, withSign } from "./float80/layout";
import { TOP_BIT } from "./wide";

const FLOAT_SIZE = 32;
const MBF_BIAS = 129;
const zeros = memory.data(FLOAT_SIZE, 16);

/** The low `size` bytes of the value, 8 at most. */
export function packBytes(value: i64, size: i32): Str {
  const start = allocateScratch(size);
  store<i64>(start, value);
  return view(start, size);
}

export function packF32(value: f32): Str {
  return packBytes(reinterpret<u32>(value), 4);
}

export function packF64(value: f64): Str {
  return packBytes(reinterpret<i64>(value), 8);
}

export function packF80(value: F80): Str {
  const start = allocateScratch(FLOAT_SIZE);
  v128.store(start, withSign(value, signOf(value)));
  v128.store(start, i64x2.splat(0), 16);
  return view(start, FLOAT_SIZE);
}

/** The address from which to load a number of `size` bytes. Text that is too short raises an error, and gives zeros. */
export function unpackAddress(text: Str, size: i32): usize {
  if (lengthOf(text) >= size) return startOf(text);
  raise(ILLEGAL_FUNCTION_CALL);
  return zeros;
}

function unrepresentable(): Str {
  raise(ILLEGAL_FUNCTION_CALL);
  return EMPTY;
}

/** As in QB64-PE, zero and the denormals get the exponent 2, and come back unchanged. */
export function packMbfSingle(value: f32): Str {
  const bits = reinterpret<u32>(value);
  const exponent = ((bits >> 23) & 0xff) + MBF_BIAS - 127;
  if (exponent > 0xff) return unrepresentable();
  return packBytes((exponent << 24) | ((bits >> 31) << 23) | (bits & 0x7fffff), 4);
}

export function unpackMbfSingle(text: Str): f32 {
  const bits = load<u32>(unpackAddress(text, 4));
  const exponent = <i32>(bits >> 24) - MBF_BIAS + 127;
  if (exponent < 0) return 0;
  return reinterpret<f32>(((bits >> 23) << 31) | (exponent << 23) | (bits & 0x7fffff));
}

export function packMbfDouble(value: f64): Str {
  if (value == 0) return packBytes(0, 8);
  const bits = reinterpret<u64>(value);
  const exponent = ((bits >> 52) & 0x7ff) + MBF_BIAS - 1023;
  if (exponent > 0xff) return unrepresentable();
  return packBytes((exponent << 56) | ((bits >> 63) << 55) | ((bits << 12) >> 9), 8);
}

export function unpackMbfDouble(text: Str): f64 {
  const bits = load<u64>(unpackAddress(text, 8));
  const exponent = <i32>(bits >> 56);
  if (!exponent) return 0;
  const sign = (<i32>(bits >> 40)) & SIGN;
  return f80ToF64(makeF80(sign | (exponent - MBF_BIAS + BIAS), TOP_BIT | (bits << 8)));
}
