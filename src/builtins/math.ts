// The maths keywords whose types are fixed. Those that follow their argument's type, like SIN, are the checker's.
import { type Builtin, func, statement, withDefault } from "./row.ts";

const ofDouble = (name: string, runtime: string): Builtin => func(name, ["double"], "double", runtime);
const ofBits = (name: string, runtime: string): Builtin => func(name, ["uinteger64", "long"], "uinteger64", runtime);

export const mathBuiltins: Builtin[] = [
  func("RND", [withDefault("single", 1)], "single", "random"),
  statement("RANDOMIZE", ["double"], "randomize"),
  statement("RANDOMIZE USING", ["double"], "randomizeAfresh"),
  func("_PI", [withDefault("double", 1)], "double", "timesPi"),
  ofDouble("_D2R", "degreesToRadians"),
  ofDouble("_D2G", "degreesToGradians"),
  ofDouble("_R2D", "radiansToDegrees"),
  ofDouble("_R2G", "radiansToGradians"),
  ofDouble("_G2D", "gradiansToDegrees"),
  ofDouble("_G2R", "gradiansToRadians"),
  ofDouble("_SEC", "secant"),
  ofDouble("_CSC", "cosecant"),
  ofDouble("_COT", "cotangent"),
  ofDouble("_SECH", "hyperbolicSecant"),
  ofDouble("_CSCH", "hyperbolicCosecant"),
  ofDouble("_COTH", "hyperbolicCotangent"),
  ofDouble("_ARCSEC", "arcSecant"),
  ofDouble("_ARCCSC", "arcCosecant"),
  ofDouble("_ARCCOT", "arcCotangent"),
  ofBits("_SHL", "shiftLeft"),
  ofBits("_SHR", "shiftRight"),
  func("_READBIT", ["uinteger64", "long"], "integer64", "readBit"),
  ofBits("_SETBIT", "setBit"),
  ofBits("_RESETBIT", "resetBit"),
  ofBits("_TOGGLEBIT", "toggleBit"),
];
