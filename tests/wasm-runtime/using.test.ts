import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import { decimalExponent, doubles, floatOf, floats, fractionOf, rounded, SIGN, times } from "../support/exact.ts";
import { get, put, release, runtime, takeError } from "../support/numbers.ts";

let position = 0;

function item(name, format, value, from = 0) {
  release();
  const text = get(runtime[name](put(format), from, typeof value === "string" ? put(value) : value));
  position = runtime.usingPosition();
  const error = takeError();
  return error ? `${text}<error ${error}>` : text;
}

function using(format, ...values) {
  const names = { string: "usingText", bigint: "usingI64", number: "usingF64" };
  return values.map((value, i) => item(names[typeof value], format, value, i && position)).join("");
}

function fixed(value, width, places, commas) {
  const digits = String(rounded(times(fractionOf(value), 10n, places), true)).padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places);
  const signed = (value & SIGN ? "-" : "") + (commas ? BigInt(whole).toLocaleString("en-US") : whole);
  return `${signed.length > width ? "%" : ""}${signed.padStart(width)}.${digits.slice(whole.length)}`;
}

test("fixed fields round the exact value, halves up", () => {
  const widths = fc.integer({ min: 2, max: 30 });
  checkProperty(
    fc.property(doubles, floats, widths, fc.nat(30), fc.boolean(), (double, float, width, places, commas) => {
      const format = `${"#".repeat(width - 1)}${commas ? "," : "#"}.${"#".repeat(places)}`;
      assert.is(item("usingF64", format, double), fixed(floatOf(double), width, places, commas));
      assert.is(item("usingF80", format, float), fixed(float, width, places, commas));
    }),
    1000,
  );
});

test("exponent fields round the exact value, halves up", () => {
  checkProperty(
    fc.property(doubles, fc.integer({ min: 1, max: 4 }), fc.nat(30), (double, width, places) => {
      const value = fractionOf(floatOf(double));
      const scale = width + places - 1 - decimalExponent(value);
      const digits = String(rounded(times(value, 10n, scale), true));
      const exponent = digits.length - scale - width;
      const mantissa = `${double < 0 ? "-" : "+"}${digits.slice(0, width)}.${digits.slice(width, width + places)}`;
      const expected = `${mantissa}D${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(3, "0")}`;
      assert.is(using(`+${"#".repeat(width)}.${"#".repeat(places)}^^^^^`, double), expected);
    }),
    1000,
  );
});

test("signs, currency and padding go where QB64-PE puts them", () => {
  const cases = [
    ["$$#,###.##", -1234.5, "-$1,234.50"],
    ["**$##.##", 2, "***$2.00"],
    ["**##", -7, "**-7"],
    ["+###", 5, "+  5"],
    ["##.#-", 5, " 5.0 "],
    ["##.#+", -5, " 5.0-"],
    [".##", 0, ".00"],
    ["#.##", -0.5, "-.50"],
    [".##", -0.5, "%-.50"],
    ["##.##", -0.001, "-0.00"],
    ["##", 99.5, "%100"],
    ["##.##^^^^", 1234, " 1.23D+03"],
    ["#.##^^^^", 1234, "0.12D+04"],
    ["##.#^^^^", 1e100, "% 1.0D+100"],
    ["###.##^^^^", 0, " 00.00D-01"],
    ["#^^^", 1, "1^^^"],
    [`#.${"#".repeat(20)}`, 1e-20, "0.00000000000000000001"],
  ];
  for (const [format, value, expected] of cases) assert.is(using(format, value), expected, format);
});

test("each type keeps its digits and its exponent letter", () => {
  assert.is(using("#", -(2n ** 63n)), "%-9223372036854775808");
  assert.is(item("usingU64", "#.#", -1n), "%18446744073709551615.0");
  assert.is(item("usingF32", "##.########^^^^", 0.1), " 1.00000001E-01");
  assert.is(item("usingF80", "##.##^^^^", floatOf(0.5)), " 0.50F+00");
  assert.is(item("usingF80", ".##", floatOf(0.5)), ".50");
});

test("text fields cut and pad, and the format starts again when it runs out", () => {
  assert.is(using("[!|\\  \\|&] ", "abc", "de", "fgh", "xyz"), "[a|de  |fgh] [x|");
  assert.is(using("_#_&# \\x_", 1n, 2n), "#&1 \\x_#&2 \\x_");
});

test("errors keep the literal text before them", () => {
  assert.is(using("total: ##", "a"), "total: <error 13>");
  assert.is(using("name: &", 1), "name: <error 13>");
  assert.is(using("no field.", 1), "no field.<error 5>");
  assert.is(using("", "a"), "<error 5>");
  assert.is(using("x##", Infinity), "<error 5>");
});

test.run();
