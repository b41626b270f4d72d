import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import {
  doubles,
  everydayFloats,
  floatOf,
  floats,
  floatsBetween,
  fractionOf,
  INFINITY,
  INVALID,
  nearestDouble,
  nearestFloat,
  nearestSingle,
  ONE,
  rounded,
  SIGN,
} from "../support/exact.ts";
import { runtime, takeError } from "../support/numbers.ts";

const neighbours = fc
  .tuple(floats, fc.nat(7), fc.boolean())
  .map(([a, bits, flip]) => [a, a ^ BigInt(bits) ^ (flip ? SIGN : 0n) || a]);
const pairs = fc
  .oneof(fc.tuple(floats, floats), fc.tuple(everydayFloats, everydayFloats), neighbours)
  .filter(([, b]) => b !== SIGN);
const operations = {
  addF80: ([a, b], [c, d]) => [a * d + c * b, b * d],
  subtractF80: ([a, b], [c, d]) => [a * d - c * b, b * d],
  multiplyF80: ([a, b], [c, d]) => [a * c, b * d],
  divideF80: ([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]),
};

for (const [name, exact] of Object.entries(operations)) {
  test(`${name} gives the nearest _FLOAT`, () => {
    checkProperty(
      fc.property(pairs, ([a, b]) => {
        assert.is(runtime[name](a, b), nearestFloat(exact(fractionOf(a), fractionOf(b))));
      }),
      1000,
    );
  });
}

test("comparisons follow the exact values", () => {
  checkProperty(
    fc.property(pairs, ([a, b]) => {
      const [difference] = operations.subtractF80(fractionOf(a), fractionOf(b));
      const results = [runtime.lessF80(a, b), runtime.equalF80(a, b), runtime.lessOrEqualF80(a, b)];
      assert.equal(results.map(Boolean), [difference < 0n, difference === 0n, difference <= 0n]);
    }),
  );
});

test("zeros, infinities and NaNs behave as on the x87", () => {
  assert.is(runtime.addF80(SIGN, SIGN), SIGN);
  assert.is(runtime.addF80(SIGN, 0n), 0n);
  assert.is(runtime.subtractF80(INFINITY, INFINITY), INVALID);
  assert.is(runtime.multiplyF80(0n, INFINITY), INVALID);
  assert.is(runtime.divideF80(0n, 0n), INVALID);
  assert.is(runtime.divideF80(ONE, SIGN), SIGN | INFINITY);
  assert.is(runtime.divideF80(SIGN | ONE, INFINITY), SIGN);
  assert.is(runtime.addF80(ONE, INFINITY | 5n), (INVALID ^ SIGN) | 5n);
  assert.is(runtime.addF80(ONE, ONE ^ (3n << 62n)), INVALID, "no integer bit");
  assert.is(runtime.equalF80(SIGN, 0n), 1);
  assert.is(runtime.equalF80(INVALID, INVALID), 0);
  assert.is(runtime.lessOrEqualF80(INVALID, ONE), 0);
});

test("narrowing rounds once, into the denormals too", () => {
  const values = fc.oneof(
    floats,
    floatsBetween(15300, 15370),
    floatsBetween(16225, 16260),
    floatsBetween(17400, 17410),
  );
  checkProperty(
    fc.property(values, (value) => {
      assert.is(floatOf(runtime.f80ToF64(value)), nearestDouble(fractionOf(value)));
      assert.is(floatOf(runtime.f80ToF32(value)), nearestSingle(fractionOf(value)));
    }),
  );
});

test("widening is exact", () => {
  checkProperty(
    fc.property(doubles, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (double, whole) => {
      assert.is(runtime.f64ToF80(double), floatOf(double));
      assert.is(runtime.i64ToF80(whole), nearestFloat([whole, 1n]));
      assert.is(runtime.u64ToF80(whole), nearestFloat([BigInt.asUintN(64, whole), 1n]));
    }),
  );
});

test("INT, FIX and _CEIL keep the sign and drop the fraction", () => {
  checkProperty(
    fc.property(floats, (value) => {
      const [top, bottom] = fractionOf(value);
      const expected = (step) => nearestFloat([top / bottom + step, 1n]) | (value & SIGN);
      assert.is(runtime.truncateF80(value), expected(0n));
      assert.is(runtime.floorF80(value), expected(top % bottom < 0n ? -1n : 0n));
      assert.is(runtime.ceilF80(value), expected(top % bottom > 0n ? 1n : 0n));
    }),
  );
});

function assigned(value) {
  const whole = value & SIGN ? -rounded(fractionOf(value)) : rounded(fractionOf(value));
  return whole < -(2n ** 63n) || whole >= 2n ** 64n ? -(2n ** 63n) : BigInt.asIntN(64, whole);
}

test("assignment rounds to even, and keeps unsigned 64-bit values", () => {
  checkProperty(
    fc.property(fc.oneof(floats, floatsBetween(16430, 16448)), (value) => {
      assert.is(runtime.roundF80(value), assigned(value));
      const double = runtime.f80ToF64(value);
      assert.is(runtime.roundF64(double), assigned(floatOf(double)));
    }),
  );
  assert.is(runtime.roundF64(NaN), -(2n ** 63n));
  assert.is(runtime.roundF80(INVALID), -(2n ** 63n));
});

test("checked conversions raise Overflow just past their ranges", () => {
  const cases = [
    ["checkedInteger", -32768.5, -32768, 32767.5],
    ["checkedLong", 2147483647.4, 2147483647, 2147483647.5],
    ["checkedSingle", 0.1, 0.1, -3.5e38],
    ["checkedDouble", floatOf(Number.MAX_VALUE), Number.MAX_VALUE, floatOf(Number.MAX_VALUE) + 1n],
    ["checkedInteger64", floatOf(-2.5), -2n, floatOf(2 ** 63)],
  ];
  for (const [name, inside, result, outside] of cases) {
    assert.equal([runtime[name](inside), takeError()], [result, 0], name);
    runtime[name](outside);
    assert.is(takeError(), 6, name);
  }
});

test.run();
