import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import {
  decimalExponent,
  doubles,
  floatOf,
  floats,
  fractionOf,
  INFINITY,
  INVALID,
  nearestFloat,
  rounded,
  SIGN,
  singles,
  times,
} from "../support/exact.ts";
import { get, release, runtime, takeError } from "../support/numbers.ts";

function text(view) {
  release();
  return get(view);
}

function significant(value, precision) {
  const places = precision - 1 - decimalExponent(fractionOf(value));
  const digits = String(rounded(times(fractionOf(value), 10n, places)));
  return { digits: digits.replace(/0+$/, ""), exponent: digits.length - 1 - places };
}

function plain({ digits, exponent }) {
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1)}`.replace(/\.$/, "");
}

function scientific({ digits, exponent }, letter) {
  return (
    plain({ digits, exponent: 0 }) + letter + (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0")
  );
}

function general(value, precision, letter) {
  const number = significant(value, Math.max(precision, 1));
  const isPlain = number.exponent >= -4 && number.exponent < Math.max(precision, 1);
  return (value & SIGN ? "-" : "") + (isPlain ? plain(number) : scientific(number, letter));
}

function legacy(value, precision, letter) {
  let number = significant(value, precision);
  const { exponent } = number;
  if (number.digits[15] === "9" && exponent !== 15) number = significant(value, 15);
  if (number.exponent > exponent && exponent < 0 && exponent >= -16) number.digits += "0";
  const isPlain = number.exponent < precision && number.digits.length - number.exponent - 1 <= precision;
  return (value & SIGN ? "-" : " ") + (isPlain ? plain(number).replace(/^0/, "") : scientific(number, letter));
}

const precisions = fc.oneof(fc.constant(99), fc.nat(20));

test("_TOSTR$ of a _FLOAT is exact over the whole range", () => {
  checkProperty(
    fc.property(floats, precisions, (value, digits) => {
      assert.is(text(runtime.toStrF80(value, digits)), general(value, Math.min(digits, 19), "F"));
    }),
    2000,
  );
});

test("_TOSTR$ and STR$ of a DOUBLE are exact", () => {
  checkProperty(
    fc.property(doubles, precisions, (value, digits) => {
      assert.is(text(runtime.toStrF64(value, digits)), general(floatOf(value), Math.min(digits, 16), "D"));
      assert.is(text(runtime.strF64(value)), legacy(floatOf(value), 16, "D"));
    }),
    2000,
  );
});

test("_TOSTR$ and STR$ of a SINGLE are exact", () => {
  checkProperty(
    fc.property(singles, precisions, (value, digits) => {
      assert.is(text(runtime.toStrF32(value, digits)), general(floatOf(value), Math.min(digits, 7), "E"));
      assert.is(text(runtime.strF32(value)), legacy(floatOf(value), 7, "E"));
    }),
    2000,
  );
});

test("values at and beside ties and powers of ten round the right way", () => {
  const powers = fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -4940, max: 4920 }));
  const leads = fc.oneof(
    fc.constant(10n),
    fc.bigInt(1n, 10n ** 9n).map((digits) => digits * 10n + 5n),
  );
  checkProperty(
    fc.property(leads, powers, fc.bigInt(-1n, 1n), (lead, power, step) => {
      const value = nearestFloat(nearestBeside(nearestFloat(times([lead, 1n], 10n, power)), step));
      for (const digits of [String(lead).length - 1, 19])
        assert.is(text(runtime.toStrF80(value, digits)), general(value, digits, "F"));
    }),
  );
});

/** About `step` units of the last place away. */
function nearestBeside(value, step) {
  const [top, bottom] = fractionOf(value);
  return [top * (2n ** 63n + step), bottom << 63n];
}

test("STR$ has QB64-PE's layout", () => {
  const cases = [
    [0.1 + 0.2, " .3"],
    [-1e15, "-1000000000000000"],
    [1e16, " 1D+16"],
    [1 - 2 ** -53, " 1.0"],
    [1e-16, " .0000000000000001"],
    [1e29, " 1D+29"],
    [-0, " 0"],
    [-Infinity, "-INF"],
  ];
  for (const [value, expected] of cases) assert.is(text(runtime.strF64(value)), expected);
  assert.is(text(runtime.strF32(1e7)), " 1E+07");
  assert.is(text(runtime.strF32(1 / 30)), " 3.333334E-02");
});

test("_TOSTR$ spells the special values, and refuses a negative count of digits", () => {
  const texts = [0n, SIGN, INFINITY, INVALID, 1n].map((value) => text(runtime.toStrF80(value, 99)));
  assert.equal(texts, ["0", "-0", "INF", "-NAN", "3.645199531882474603F-4951"]);
  assert.equal([text(runtime.toStrF64(1, -1)), takeError()], ["", 5]);
});

test("whole numbers are spelt in every base", () => {
  checkProperty(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(0n, 63n), (bits, shift) => {
      const value = bits >> shift;
      const unsigned = BigInt.asUintN(64, value);
      assert.is(text(runtime.strI64(value)), value < 0n ? `${value}` : ` ${value}`);
      assert.is(text(runtime.toStrI64(value)), `${value}`);
      assert.is(text(runtime.strU64(value)), ` ${unsigned}`);
      assert.is(text(runtime.toStrU64(value)), `${unsigned}`);
      for (const size of [1, 3, 4])
        assert.is(text(runtime.radixText(value, size, 64)), unsigned.toString(2 ** size).toUpperCase());
    }),
  );
});

test("a negative number takes its type's width, or the next that holds it", () => {
  assert.is(text(runtime.radixText(-1n, 4, 8)), "FF");
  assert.is(text(runtime.radixText(-1n, 3, 16)), "177777");
  assert.is(text(runtime.radixText(-1n, 4, 0)), "FFFF");
  assert.is(text(runtime.radixText(-32769n, 4, 16)), "FFFF7FFF");
  assert.is(text(runtime.radixText(-2n, 1, 3)), "110");
});

test.run();
