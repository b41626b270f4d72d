// An expression over integers may take a short cut through f64. The same one over _FLOAT variables never does.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource, runInProcess } from "../support/programs.ts";
import { checkProperty } from "../support/property.ts";

const divisor = fc.constantFrom("2", "3", "8", "10", "100", "b", "c");
const quotient = fc.tuple(fc.constantFrom("a", "b", "c", "q"), divisor).map(([top, bottom]) => `(${top} / ${bottom})`);
const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    quotient,
    fc
      .tuple(tie("term"), fc.constantFrom("+", "-", "*"), fc.oneof(tie("term"), divisor))
      .map((parts) => `(${parts.join(" ")})`),
    fc.tuple(fc.constantFrom("INT", "FIX", "-", "ABS"), tie("term")).map(([name, inner]) => `(${name}(${inner}))`),
  ),
}));
const decision = fc.oneof(
  term.map((value) => `_ROUND(${value})`),
  term.map((value) => `_ROUND(INT(${value}))`),
  fc
    .tuple(term, fc.constantFrom("=", "<", ">="), fc.oneof(term, fc.constantFrom("a", "0")))
    .map((parts) => parts.join(" ")),
);

function program(declarations, decisions) {
  return `${declarations}
    FOR i& = 1 TO 400
      a = i& * 7 MOD 201 - 100: b = i& MOD 10 + 1: c = i& MOD 7 * 5 + 5
      q&& = 3: FOR n& = 1 TO i& MOD 14: q&& = q&& * 3 + i&: NEXT: q = q&&
      ${decisions.map((each) => `PRINT ${each};`).join("\n")}
      PRINT
    NEXT
    SYSTEM`;
}

const outputOf = async (source) => runInProcess(await buildSource(source, { optimize: false })).stdout;

const agreesWithFloats = (expression) =>
  fc.asyncProperty(fc.array(expression, { minLength: 25, maxLength: 25 }), async (expressions) => {
    const narrowed = await outputOf(program("DIM AS LONG a, b, c: DIM q AS _INTEGER64", expressions));
    assert.ok(narrowed === (await outputOf(program("DIM AS _FLOAT a, b, c, q", expressions))));
  });

test("rounding and comparing decide as 80-bit arithmetic does", () => checkProperty(agreesWithFloats(decision), 6));

test("a DOUBLE gets the bits that 80-bit arithmetic gives it", () => {
  const operand = fc.oneof(
    term,
    term.map((value) => `(${value} ^ 2)`),
  );
  const sum = fc
    .tuple(operand, fc.constantFrom("+", "-", "*"), quotient)
    .map((parts) => `_CV(_INTEGER64, MKD$(${parts.join(" ")} + a / 7 + 0))`);
  return checkProperty(agreesWithFloats(sum), 6);
});

test("a 64-bit integer is halved exactly", async () => {
  const source =
    "q&& = 9223372036854775807: r&& = q&& / 2: PRINT r&&: q&& = -q&& + 2: r&& = q&& / 2: PRINT r&&: SYSTEM";
  assert.is(await outputOf(source), " 4611686018427387904 \n-4611686018427387902 \n");
});

test("everyday division calls no 80-bit code", async () => {
  const ir = await buildSource(
    "x = a% / b%: d# = a& / 3: m& = (a& + b&) / 2: n% = INT(a% / 10): IF a% / 7 > 3 THEN y = x ^ 2",
    { emit: "ir" },
  );
  assert.not.match(ir, /\.f80|F80/);
});

test.run();
