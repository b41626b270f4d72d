export { absF80, negateF80 } from "./float80/layout";
export { addF80, divideF80, equalF80, lessF80, lessOrEqualF80, multiplyF80, subtractF80 } from "./float80/arithmetic";
export { f64ToF80, f80ToF32, f80ToF64, i64ToF80, u64ToF80 } from "./float80/convert";
export { ceilF80, floorF80, roundF64, roundF80, truncateF80 } from "./rounding";
export { checkedDouble, checkedInteger, checkedInteger64, checkedLong, checkedSingle } from "./rounding";
export * from "./bits";
export * from "./colors";
export * from "./packing";
export * from "./random";

export { cosF32, cosF64, cosF80, sinF32, sinF64, sinF80, tanF32, tanF64, tanF80 } from "./math/circular";
export { expF64, expF80, expSingle, logarithm } from "./math/exponential";
export * from "./math/derived";
export * from "./math/hyperbolic";
export * from "./math/inverse-circular";
export * from "./math/power";

export { radixText, strI64, strU64, toStrI64, toStrU64 } from "./text/integers";
export * from "./text/floats";
export * from "./text/using";
export * from "./text/val";
export { productError, quotientRemainder, sumError } from "./math/pair";
