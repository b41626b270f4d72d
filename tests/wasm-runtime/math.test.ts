import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import {
  absolute,
  floatOf,
  floatsBetween,
  fractionOf,
  INFINITY,
  INVALID,
  nearestFloat,
  ONE,
  SIGN,
  times,
} from "../support/exact.ts";
import { runtime, takeError } from "../support/numbers.ts";

// The reference: plain series in fixed point.
const BITS = 320n;
const UNIT = 1n << BITS;
const multiply = (a, b) => (a * b) / UNIT;
const divide = (a, b) => (a << BITS) / b;
const fixedOf = (float) => divide(...fractionOf(float));

function series(first, next, weight = () => 1n) {
  let sum = 0n;
  for (let term = first, n = 1n; term; term = next(term, n++)) sum += term / weight(n);
  return sum;
}

function root(x) {
  let estimate = x + UNIT;
  for (let next; estimate && (next = (estimate + divide(x, estimate)) / 2n) < estimate;) estimate = next;
  return estimate;
}

const oddPowers = (x, sign) =>
  series(
    x,
    (term) => sign * multiply(term, multiply(x, x)),
    (n) => 2n * n - 1n,
  );
const exp = (x) => series(UNIT, (term, n) => multiply(term, x) / n);
const leg = (x, sign) => root(UNIT + sign * multiply(x, x));
const atan = (x) => (absolute(x) < UNIT / 8n ? oddPowers(x, -1n) : 2n * atan(divide(x, UNIT + leg(x, 1n))));
const log = (x) =>
  absolute(x - UNIT) < UNIT / 4n ? 2n * oddPowers(divide(x - UNIT, x + UNIT), 1n) : 2n * log(root(x));
const PI = 4n * atan(UNIT);
const sin = (x) =>
  series(
    x % (2n * PI),
    (term, n) => -multiply(term, multiply(x % (2n * PI), x % (2n * PI))) / (2n * n * (2n * n + 1n)),
  );
const cos = (x) => sin(x + PI / 2n);
const asin = (x) => 2n * atan(divide(x, UNIT + leg(x, -1n)));

const upTo = (power, from = -14) => floatsBetween(16383 + from, 16383 + power - 1);
const positive = (floats) => floats.map((float) => float & ~SIGN);
const angles = fc.oneof(upTo(5), upTo(120));
const belowOne = upTo(0).filter((float) => Math.abs(runtime.f80ToF32(float)) < 1);
const functions = {
  sin: [angles, sin],
  cos: [angles, cos],
  tan: [angles, (x) => divide(sin(x), cos(x))],
  atan: [upTo(12), atan],
  asin: [belowOne, asin],
  acos: [belowOne, (x) => PI / 2n - asin(x)],
  sinh: [upTo(6), (x) => (exp(x) - exp(-x)) / 2n],
  cosh: [upTo(6), (x) => (exp(x) + exp(-x)) / 2n],
  tanh: [upTo(5), (x) => divide(exp(2n * x) - UNIT, exp(2n * x) + UNIT)],
  asinh: [upTo(56), (x) => log(x + leg(x, 1n))],
  acosh: [positive(upTo(56, 0)), (x) => log(x + root(multiply(x, x) - UNIT))],
  atanh: [belowOne, (x) => log(divide(UNIT + x, UNIT - x)) / 2n],
};

/** `tolerance` is in units of the last of `precision` bits: 0.5 would be perfect rounding. */
function assertClose(float, exact, precision, tolerance = 0.55) {
  const unit = 1n << BigInt(Math.max(absolute(exact).toString(2).length - precision, 64));
  const error = Number((absolute(fixedOf(float) - exact) * 1000n) / unit) / 1000;
  assert.ok(error <= tolerance, `${precision} bits: off by ${error}`);
}

function checkForms(name, floats, exact, runs) {
  checkProperty(
    fc.property(floats, (values) => {
      assertClose(runtime[`${name}F80`](...values), exact(...values.map(fixedOf)), 64);
      for (const [form, precision] of [
        ["F64", 53],
        ["F32", 24],
      ]) {
        const narrowed = values.map((value) => runtime[`f80To${form}`](value));
        const isFromLibrary = name === "tanh" || (form === "F32" && name.startsWith("atan"));
        const expected = exact(...narrowed.map((value) => fixedOf(floatOf(value))));
        assertClose(floatOf(runtime[name + form](...narrowed)), expected, precision, isFromLibrary ? 2.5 : 0.55);
      }
    }),
    runs,
  );
}

for (const [name, [floats, exact]] of Object.entries(functions)) {
  test(`${name} is accurate in all three types`, () => checkForms(name, fc.tuple(floats), exact, 100));
}

test("_ATAN2 and _HYPOT are accurate in every quadrant", () => {
  const points = fc.tuple(upTo(6, -4), upTo(6, -4));
  checkForms("atan2", points, (y, x) => atan(divide(y, x)) + (x > 0n ? 0n : y > 0n ? PI : -PI), 200);
  checkForms("hypot", points, (x, y) => root(multiply(x, x) + multiply(y, y)), 100);
});

test("EXP, LOG and ^ are accurate", () => {
  checkProperty(
    fc.property(upTo(6), positive(upTo(8, -8)), upTo(3, -3), (x, base, power) => {
      const [a, b, c] = [x, base, power].map((value) => runtime.f80ToF64(value));
      const [exactA, exactB, exactC] = [a, b, c].map((value) => fixedOf(floatOf(value)));
      assertClose(runtime.expF80(x), exp(fixedOf(x)), 64);
      assertClose(floatOf(runtime.expF64(a)), exp(exactA), 53);
      assertClose(floatOf(runtime.logarithm(b)), log(exactB), 53);
      assertClose(floatOf(runtime.powerF64(b, c)), exp(multiply(log(exactB), exactC)), 53);
      // Powers from -3 to 3 round at each multiplication.
      assertClose(
        runtime.powerF80(base, power),
        exp(multiply(log(fixedOf(base)), fixedOf(power))),
        64,
        Number.isInteger(c) ? 5 : 0.55,
      );
    }),
    200,
  );
});

test("whole powers are exact whenever they can be", () => {
  for (let base = -12; base <= 12; base++) {
    for (let power = 0; power <= 70; power++) {
      const exact = nearestFloat([BigInt(base) ** BigInt(power), 1n]);
      assert.is(runtime.powerF80(floatOf(base), floatOf(power)), exact);
      if (!(exact & 2047n)) assert.is(floatOf(runtime.powerF64(base, power)), exact);
    }
  }
  for (const power of [-16445, -1074, -5, 1023, 16383])
    assert.is(runtime.powerF80(floatOf(2), floatOf(power)), nearestFloat(times([1n, 1n], 2n, power)));
  assert.equal(
    [runtime.powerF64(4, 1.5), runtime.powerF64(81, 0.5), runtime.powerF64(-2, -3), runtime.powerF64(2, -1074)],
    [8, 9, -0.125, 5e-324],
  );
});

test("the ends of the range", () => {
  assert.is(runtime.sinF64(1e22), -0.8522008497671888);
  assert.is(runtime.sinF64(Number.MAX_VALUE), 0.004961954789184062);
  assert.is(runtime.sinF64(Math.PI), 1.2246467991473532e-16);
  assert.is(runtime.sinF80(SIGN), SIGN);
  assert.is(runtime.cosF80(INFINITY), INVALID);
  assert.is(runtime.atan2F64(-0, -0), -Math.PI);
  assert.is(runtime.atanF64(Infinity), Math.PI / 2);
  assert.is(runtime.hypotF64(3 * 2 ** 1000, 4 * 2 ** 1000), 5 * 2 ** 1000);
  assert.is(runtime.powerF80(0n, SIGN | ONE), INFINITY);
  assert.is(runtime.powerF64(10, 400), Infinity);
  assert.is(runtime.expF64(-745), 5e-324);
  assert.is(runtime.logarithm(5e-324), -744.4400719213812);
});

test("arguments outside a function's domain raise its error", () => {
  const cases = [
    [5, "logarithm", 0],
    [5, "squareRoot", -1],
    [5, "powerF64", -8, 0.5],
    [5, "powerF80", floatOf(-8), floatOf(1.5)],
    [6, "expSingle", 88.03],
    [6, "expF64", 709.79],
    [6, "expF80", floatOf(709.79)],
    [5, "cosecant", 0],
    [5, "arcSecant", 0.5],
    [5, "hyperbolicCotangent", 0],
  ];
  for (const [error, name, ...values] of cases) {
    assert.is(Number(runtime[name](...values)), 0, name);
    assert.is(takeError(), error, name);
  }
});

test.run();
