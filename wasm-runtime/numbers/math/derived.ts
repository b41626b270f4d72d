// _PI, the units of angle, and the reciprocal functions. The factors and formulas round as QB64-PE's do.
import { cosF64, sinF64, tanF64 } from "./circular";
import { exponential, illegalArgument, SINGLE_EXP_LIMIT } from "./exponential";
import { tanhF64 } from "./hyperbolic";
import { acosF64, asinF64, atanF64 } from "./inverse-circular";

export function timesPi(factor: f64): f64 {
  return Math.PI * factor;
}

export function degreesToRadians(angle: f64): f64 {
  return angle * 0.017453292519943295;
}

export function radiansToDegrees(angle: f64): f64 {
  return angle * 57.29577951308232;
}

export function degreesToGradians(angle: f64): f64 {
  return angle * 1.111111111111111;
}

export function gradiansToDegrees(angle: f64): f64 {
  return angle * 0.9;
}

export function radiansToGradians(angle: f64): f64 {
  return angle * 63.66197723675816;
}

export function gradiansToRadians(angle: f64): f64 {
  return angle * 0.01570796326794896;
}

function quotient(dividend: f64, divisor: f64): f64 {
  return divisor == 0 ? illegalArgument() : dividend / divisor;
}

export function secant(x: f64): f64 {
  return quotient(1, cosF64(x));
}

export function cosecant(x: f64): f64 {
  return quotient(1, sinF64(x));
}

export function cotangent(x: f64): f64 {
  return quotient(1, tanF64(x));
}

export function hyperbolicSecant(x: f64): f64 {
  return x > SINGLE_EXP_LIMIT ? illegalArgument() : 2 / (exponential(x) + exponential(-x));
}

export function hyperbolicCosecant(x: f64): f64 {
  return x > SINGLE_EXP_LIMIT ? illegalArgument() : quotient(2, exponential(x) - exponential(-x));
}

export function hyperbolicCotangent(x: f64): f64 {
  return 2 * x > SINGLE_EXP_LIMIT ? illegalArgument() : quotient(1, tanhF64(x));
}

export function arcSecant(x: f64): f64 {
  return abs(x) < 1 ? illegalArgument() : acosF64(1 / x);
}

export function arcCosecant(x: f64): f64 {
  return abs(x) < 1 ? illegalArgument() : asinF64(1 / x);
}

export function arcCotangent(x: f64): f64 {
  return Math.PI / 2 - atanF64(x);
}
