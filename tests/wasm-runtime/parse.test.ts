import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import { floatOf, floats, fractionOf, INFINITY, nearestDouble, nearestFloat, SIGN, times } from "../support/exact.ts";
import { put, release, runtime, takeError } from "../support/numbers.ts";

function call(name, text, ...rest) {
  release();
  const result = runtime[name](put(text), ...rest);
  const error = takeError();
  return error ? `error ${error}` : result;
}

function decimals(maxLength, exponents) {
  const digits = fc.string({ unit: fc.constantFrom(..."0123456789"), maxLength, size: "max" });
  return fc
    .tuple(fc.constantFrom("", " ", "-", " +"), digits, fc.nat(maxLength), fc.constantFrom(..."EDFe"), exponents)
    .map(([sign, all, point, letter, exponent]) => ({
      text: `${sign}${all.slice(0, point)}.${all.slice(point)}${exponent ? letter + exponent : ""}`,
      value: times([sign === "-" ? -BigInt(all) : BigInt(all), 1n], 10n, exponent - all.slice(point).length),
    }));
}

const within = (limit) => fc.integer({ min: -limit, max: limit });

test("VAL gives the nearest _FLOAT", () => {
  const numbers = fc.oneof(decimals(16, fc.constant(0)), decimals(22, within(30)), decimals(60, within(4990)));
  checkProperty(
    fc.property(numbers, ({ text, value }) => {
      assert.is(call("valF80", text), nearestFloat(value));
      assert.is(floatOf(call("valF64", text)), floatOf(runtime.f80ToF64(nearestFloat(value))));
    }),
    2000,
  );
});

test("VAL heeds the last of thousands of digits beside a tie", () => {
  checkProperty(
    fc.property(floats, fc.bigInt(-1n, 1n), fc.constantFrom(1, 13000), (float, nudge, extra) => {
      const bits = float & ~SIGN;
      const lastBit = Math.max(Number(bits >> 64n), 1) - 16383 - 63;
      const places = Math.max(1 - lastBit, 0) + extra;
      const [top, bottom] = times(times([2n * BigInt.asUintN(64, bits) + 1n, 1n], 2n, lastBit - 1), 10n, places);
      const digits = top / bottom + nudge;
      assert.is(call("valF80", `${digits}E-${places}`), nearestFloat(times([digits, 1n], 10n, -places)));
    }),
    120,
  );
});

test("VAL reads what it can, and skips blanks", () => {
  const cases = {
    "": 0,
    x1: 0,
    " 1 2\t3": 123,
    "- 1.5.5": -1.5,
    "1e": 1,
    "1 d + 2": 100,
    "1-2": 1,
    "-0": 0,
    "&HfF": 255,
    " &o17": 15,
    "&B102": 2,
    "&": 0,
    "-&H1": 0,
    "1e-99999999999999999999": 0,
    "&H10000000000000000": "error 6",
  };
  for (const [text, expected] of Object.entries(cases)) assert.is(call("valF64", text), expected, text);
  assert.is(call("valF80", "1e99999999999999999999"), INFINITY);
  assert.is(call("valF80", `.${"0".repeat(200000)}5e200001`), floatOf(5));
  assert.equal(fractionOf(call("valF80", "&HFFFFFFFFFFFFFFFF")), [2n ** 64n - 1n, 1n]);
});

test("VAL to a 64-bit integer keeps every digit, and stops at the ends of the range", () => {
  checkProperty(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (value) => {
      assert.is(call("valI64", `${value}`), value);
      assert.is(call("valU64", `${BigInt.asUintN(64, value)}`), value);
      assert.is(call("fieldToInteger", `${value}`, 64, true), value);
      assert.is(call("fieldToInteger", `${BigInt.asUintN(64, value)}`, 64, false), value);
    }),
  );
  assert.is(call("valI64", "-12.9"), -12n);
  assert.is(call("valI64", "1.5e3"), 1500n);
  assert.is(call("valI64", "99999999999999999999"), 2n ** 63n - 1n);
  assert.is(call("valU64", "18446744073709551616"), -1n);
});

test("a field is read as the nearest DOUBLE", () => {
  checkProperty(
    fc.property(fc.oneof(decimals(17, within(5)), decimals(17, within(345))), ({ text, value }) => {
      const nearest = nearestDouble(value);
      const expected = (nearest & ~SIGN) === INFINITY ? "error 6" : nearest === SIGN ? 0n : nearest;
      assert.is(call("fieldToF80", text), expected);
    }),
    1000,
  );
  assert.is(call("fieldToF64", "2.5abc"), 2.5);
  assert.is(call("fieldToF64", "1 2"), 1);
  assert.is(call("fieldToF32", ".1"), Math.fround(0.1));
  assert.is(call("fieldToF32", "3.5E38"), "error 6");
});

test("an integer field is rounded and checked against its type", () => {
  const cases = [
    ["2.5", 16, true, 2n],
    ["2.5", 64, true, 3n],
    ["-32768.5", 16, true, -32768n],
    ["32767.5", 16, true, "error 6"],
    ["255", 8, false, 255n],
    ["-1", 8, false, "error 6"],
    ["-1", 64, false, "error 6"],
    ["&HFFFF", 16, true, -1n],
    ["&HFFFF", 32, true, 65535n],
    ["&H10000", 16, true, "error 6"],
    ["-1", 1, true, -1n],
    ["1e30", 32, true, "error 6"],
    ["9223372036854775807.5", 64, true, "error 6"],
    ["18446744073709551616", 64, false, "error 6"],
    ["", 32, true, 0n],
  ];
  for (const [text, bits, signed, expected] of cases)
    assert.is(call("fieldToInteger", text, bits, signed), expected, text);
});

test("READ accepts numbers with type suffixes and nothing else", () => {
  for (const text of ["", " 1 ", "-.5E+3", "5#", "7~&&", "&HFF%", ".", "D"])
    assert.is(call("isNumberField", text), 1, text);
  for (const text of ["x", "1 2", "1..", "5#1", "&", "&X1", "&B2", '"1"', "1-"])
    assert.is(call("isNumberField", text), 0, text);
});

test.run();
