// Argument reduction for huge angles, by Payne and Hanek's method. It takes as many bits of 1/pi as the angle has
// before its point, so they are computed on demand, from Ramanujan's series
//
//   16 / pi = sum of (42n + 5) * C(2n, n)^3 / 2^(12n)
import { Big, BIG_SIZE, divideBig, limbAt, limbCount, multiplyAdd, multiplyByPowerOfTwo, setBig } from "../decimal/big";
import { setLimb } from "../decimal/big";
import { binaryExponent, F80, leadingBits } from "../float80/layout";
import { multiplyHigh, Wide, wide } from "../wide";

/** 16 / pi, with its last limb before the point. */
const inversePi: Big = memory.data(BIG_SIZE, 4);
const BITS_PER_TERM = 6;
/** Enough for the largest _FLOAT. */
const MOST_LIMBS = 528;

function computeInversePi(fractionLimbs: i32): void {
  const terms = (fractionLimbs * 32) / BITS_PER_TERM + 4;
  setBig(inversePi, 1);
  multiplyByPowerOfTwo(inversePi, fractionLimbs * 32);
  for (let n = terms; n > 0; n--) {
    for (let i = 0; i < 3; i++) {
      multiplyAdd(inversePi, 2 * n - 1, 0);
      divideBig(inversePi, 8 * n);
    }
    while (limbCount(inversePi) < fractionLimbs) setLimb(inversePi, limbCount(inversePi), 0);
    setLimb(inversePi, fractionLimbs, limbAt(inversePi, fractionLimbs) + 42 * (n - 1) + 5);
  }
}

/** The 64 bits of 1 / (2 pi) that end `place` bits after the point. */
function bitsEndingAt(place: i32): u64 {
  const lowest = (limbCount(inversePi) - 1) * 32 + 5 - place;
  const index = lowest >> 5;
  const shift = lowest & 31;
  const upper = limbAt(inversePi, index + 1) | (limbAt(inversePi, index + 2) << 32);
  return (limbAt(inversePi, index) >> shift) | (upper << (32 - shift));
}

/** The first 128 bits after the point of |angle| / (2 pi). */
export function fractionOfTurn(angle: F80): Wide {
  const bits = leadingBits(angle);
  const twos = binaryExponent(angle) - 63;
  const limbs = (twos >> 5) + 10;
  if (limbCount(inversePi) <= limbs) computeInversePi(min(2 * limbs, MOST_LIMBS));
  const middle = bitsEndingAt(twos + 128);
  const carried = multiplyHigh(bits, bitsEndingAt(twos + 192));
  const low = bits * middle + carried;
  return wide(bits * bitsEndingAt(twos + 64) + multiplyHigh(bits, middle) + u64(low < carried), low);
}
