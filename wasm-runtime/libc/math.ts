// math.h in doubles. Where BASIC's own functions raise an error, these return a NaN or an infinity.
import { divideF80 } from "../numbers/float80/arithmetic";
import { f64ToF80, f80ToF64 } from "../numbers/float80/convert";
import { cosF64, sinF64, tanF64 } from "../numbers/math/circular";
import { pairToF80 } from "../numbers/math/double-double";
import { exponential, logarithm, logOfF80 } from "../numbers/math/exponential";
import { acoshF64, asinhF64, atanhF64, coshF64, sinhF64, tanhF64 } from "../numbers/math/hyperbolic";
import { acosF64, asinF64, atan2F64, atanF64 } from "../numbers/math/inverse-circular";
import { hypotF64, powerF64, powerOrNaN } from "../numbers/math/power";

export { sinF64 as libc_sin, cosF64 as libc_cos, tanF64 as libc_tan };
export { asinF64 as libc_asin, acosF64 as libc_acos, atanF64 as libc_atan, atan2F64 as libc_atan2 };
export { sinhF64 as libc_sinh, coshF64 as libc_cosh, tanhF64 as libc_tanh, hypotF64 as libc_hypot };
export { asinhF64 as libc_asinh, acoshF64 as libc_acosh, atanhF64 as libc_atanh };

/** Beyond this, e^x is 0 or infinite. */
const EXP_LIMIT: f64 = 800;

/** Divides in 80 bits, so that an exact power of the base gives a whole number. */
function logInBase(x: f64, base: f64): f64 {
  if (!(x > 0 && isFinite(x)) || x == 1) return libc_log(x);
  return f80ToF64(divideF80(pairToF80(logOfF80(f64ToF80(x))), pairToF80(logOfF80(f64ToF80(base)))));
}

export function libc_exp(x: f64): f64 {
  return exponential(min(max(x, -EXP_LIMIT), EXP_LIMIT));
}

export function libc_exp2(x: f64): f64 {
  return powerF64(2, x);
}

export function libc_expm1(x: f64): f64 {
  return Math.expm1(x);
}

export function libc_log(x: f64): f64 {
  return x > 0 ? logarithm(x) : x == 0 ? -Infinity : NaN;
}

export function libc_log2(x: f64): f64 {
  return logInBase(x, 2);
}

export function libc_log10(x: f64): f64 {
  return logInBase(x, 10);
}

export function libc_log1p(x: f64): f64 {
  return Math.log1p(x);
}

export function libc_pow(x: f64, y: f64): f64 {
  return powerOrNaN(x, y);
}

export function libc_sqrt(x: f64): f64 {
  return sqrt(x);
}

export function libc_cbrt(x: f64): f64 {
  return Math.cbrt(x);
}

export function libc_fabs(x: f64): f64 {
  return abs(x);
}

export function libc_labs(x: i64): i64 {
  return abs(x);
}

export function libc_floor(x: f64): f64 {
  return floor(x);
}

export function libc_ceil(x: f64): f64 {
  return ceil(x);
}

export function libc_trunc(x: f64): f64 {
  return trunc(x);
}

export function libc_rint(x: f64): f64 {
  return nearest(x);
}

/** Halves go away from zero. */
export function libc_round(x: f64): f64 {
  return abs(x - trunc(x)) >= 0.5 ? trunc(x) + copysign(1.0, x) : trunc(x);
}

export function libc_lrint(x: f64): i64 {
  return <i64>nearest(x);
}

export function libc_lround(x: f64): i64 {
  return <i64>libc_round(x);
}

export function libc_fmod(x: f64, y: f64): f64 {
  return x % y;
}

/** The IEEE remainder: x - n * y, where n is the integer nearest to x / y, or the even one in a tie. */
export function libc_remainder(x: f64, y: f64): f64 {
  const step = abs(y);
  let rest = abs(x) % (2 * step);
  if (rest > step / 2) rest -= rest - step >= step / 2 ? 2 * step : step;
  return x < 0 ? -rest : rest;
}

export function libc_fmin(x: f64, y: f64): f64 {
  return isNaN(x) || y < x ? y : x;
}

export function libc_fmax(x: f64, y: f64): f64 {
  return isNaN(x) || y > x ? y : x;
}

export function libc_fdim(x: f64, y: f64): f64 {
  return x <= y ? 0 : x - y;
}

export function libc_copysign(x: f64, y: f64): f64 {
  return copysign(x, y);
}

export function libc_ldexp(x: f64, twos: i32): f64 {
  return Math.scalbn(x, twos);
}

export function libc_frexp(x: f64, twosTarget: usize): f64 {
  const lifted = abs(x) < 1 ? 64 : 0; // so that a subnormal has an exponent
  const exponent = <i32>(reinterpret<u64>(Math.scalbn(abs(x), lifted)) >> 52);
  const twos = x == 0 || !isFinite(x) ? 0 : exponent - 1022 - lifted;
  store<i32>(twosTarget, twos);
  return Math.scalbn(x, -twos);
}

export function libc_modf(x: f64, wholeTarget: usize): f64 {
  store<f64>(wholeTarget, trunc(x));
  return copysign(x == trunc(x) ? 0 : x - trunc(x), x);
}

export function libc_isnan(x: f64): i32 {
  return i32(isNaN(x));
}

export function libc_isinf(x: f64): i32 {
  return i32(abs(x) == Infinity);
}

export function libc_isfinite(x: f64): i32 {
  return i32(isFinite(x));
}

export function libc_signbit(x: f64): i32 {
  return i32(reinterpret<i64>(x) < 0);
}
