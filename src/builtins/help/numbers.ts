// Help for operators and the functions of numbers. index.ts gives the format.

export const NUMBER_HELP = `
And: Keeps the bits that are set in both numbers.
  left And right
Or: Keeps the bits that are set in either number.
  left Or right
Xor: Keeps the bits that are set in just one of two numbers.
  left Xor right
Eqv: Sets the bits in which two numbers agree.
  left Eqv right
Imp: Sets every bit but those that are set in the first number and clear in the second.
  left Imp right
Not: Flips every bit of a number, so that 0 becomes -1 and -1 becomes 0.
  Not value
_AndAlso: Is true if both sides are not zero, and skips the second if the first is.
  left _AndAlso right
_OrElse: Is true if either side is not zero, and skips the second if the first is not.
  left _OrElse right
_Negate: Gives -1 for zero, and 0 for any other number.
  _Negate value
Mod: Gives the remainder of a division of whole numbers, with the sign of the first.
  dividend Mod divisor
Root: Takes a root of a number, in a CONST.
  value Root degree
Abs: Gives a number without its sign.
  Abs(value) -> number
Sgn: Gives -1, 0 or 1, as a number is negative, zero or positive.
  Sgn(value) -> number
Int: Rounds down to a whole number.
  Int(value) -> number
Fix: Drops a number's fraction, which rounds it towards zero.
  Fix(value) -> number
_Ceil: Rounds up to a whole number.
  _Ceil(value) -> number
_Round: Rounds to the nearest whole number, and a half to the even one.
  _Round(value) -> number
CInt: Rounds a number to an INTEGER, and raises an error if it does not fit.
  CInt(value) -> integer
CLng: Rounds a number to a LONG, and raises an error if it does not fit.
  CLng(value) -> long
CSng: Converts a number to a SINGLE.
  CSng(value) -> single
CDbl: Converts a number to a DOUBLE.
  CDbl(value) -> double
_Cast: Converts a number to a type as C does, dropping any fraction and wrapping round.
  _Cast(type, value) -> number
_Min: Gives the smaller of two numbers.
  _Min(first, second) -> number
_Max: Gives the larger of two numbers.
  _Max(first, second) -> number
_Clamp: Gives the number between two limits that is nearest to a value.
  _Clamp(value, low, high) -> number
_IIf: Works out just one of two values, as a condition is true or not.
  _IIf(condition, ifTrue, ifFalse) -> number or string
Sqr: Gives the square root of a number.
  Sqr(value) -> number
Exp: Raises e to a power.
  Exp(power) -> number
Log: Gives the natural logarithm of a number.
  Log(value) -> number
_Hypot: Gives the distance from the origin to a point.
  _Hypot(x, y) -> number
_Pi: Gives pi, or a multiple of it.
  _Pi[(factor)] -> double
Sin: Gives the sine of an angle.
  Sin(radians) -> number
Cos: Gives the cosine of an angle.
  Cos(radians) -> number
Tan: Gives the tangent of an angle.
  Tan(radians) -> number
_Sec: Gives the secant of an angle, which is 1 over its cosine.
  _Sec(radians) -> double
_Csc: Gives the cosecant of an angle, which is 1 over its sine.
  _Csc(radians) -> double
_Cot: Gives the cotangent of an angle, which is 1 over its tangent.
  _Cot(radians) -> double
_Asin: Gives the angle, in radians, that has a given sine.
  _Asin(sine) -> number
_Acos: Gives the angle, in radians, that has a given cosine.
  _Acos(cosine) -> number
Atn: Gives the angle, in radians, that has a given tangent.
  Atn(tangent) -> number
_Atan2: Gives the angle from the x axis to a point, in radians from -pi to pi.
  _Atan2(y, x) -> number
_Arcsec: Gives the angle, in radians, that has a given secant.
  _Arcsec(secant) -> double
_Arccsc: Gives the angle, in radians, that has a given cosecant.
  _Arccsc(cosecant) -> double
_Arccot: Gives the angle, in radians, that has a given cotangent.
  _Arccot(cotangent) -> double
_Sinh: Gives the hyperbolic sine of a number.
  _Sinh(value) -> number
_Cosh: Gives the hyperbolic cosine of a number.
  _Cosh(value) -> number
_Tanh: Gives the hyperbolic tangent of a number.
  _Tanh(value) -> number
_Sech: Gives the hyperbolic secant of a number.
  _Sech(value) -> double
_Csch: Gives the hyperbolic cosecant of a number.
  _Csch(value) -> double
_Coth: Gives the hyperbolic cotangent of a number.
  _Coth(value) -> double
_Asinh: Gives the number that has a given hyperbolic sine.
  _Asinh(value) -> number
_Acosh: Gives the number that has a given hyperbolic cosine.
  _Acosh(value) -> number
_Atanh: Gives the number that has a given hyperbolic tangent.
  _Atanh(value) -> number
_D2R: Converts degrees to radians.
  _D2R(degrees) -> double
_D2G: Converts degrees to gradians, of which a circle has 400.
  _D2G(degrees) -> double
_R2D: Converts radians to degrees.
  _R2D(radians) -> double
_R2G: Converts radians to gradians, of which a circle has 400.
  _R2G(radians) -> double
_G2D: Converts gradians to degrees.
  _G2D(gradians) -> double
_G2R: Converts gradians to radians.
  _G2R(gradians) -> double
Rnd: Gives the next random number from 0 up to 1; a mode of 0 repeats the last, and a negative one reseeds.
  Rnd[(mode)] -> single
Randomize: Stirs a seed into the random numbers, and asks for one if none is given.
  Randomize [seed]
Randomize Using: Restarts the random numbers, so that one seed always gives the same ones.
  Randomize Using seed
_ShL: Shifts the bits of a number to the left.
  _ShL(value, count) -> uinteger64
_ShR: Shifts the bits of a number to the right.
  _ShR(value, count) -> uinteger64
_RoL: Rotates the bits of a number to the left, within the width of its type.
  _RoL(value, count) -> number
_RoR: Rotates the bits of a number to the right, within the width of its type.
  _RoR(value, count) -> number
_ReadBit: Tells whether one bit of a number is set, counting from 0 for the lowest.
  _ReadBit(value, bit) -> integer64
_SetBit: Gives a number with one bit set.
  _SetBit(value, bit) -> uinteger64
_ResetBit: Gives a number with one bit cleared.
  _ResetBit(value, bit) -> uinteger64
_ToggleBit: Gives a number with one bit flipped.
  _ToggleBit(value, bit) -> uinteger64
`;
