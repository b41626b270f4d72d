// Each short cut through f64 must give what a build with no short cuts gives, to the bit.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { buildSource, runInProcess } from "../support/programs.ts";
import { checkProperty } from "../support/property.ts";

/** Large, tiny, cancelling and halfway values of each type. */
const WHOLES = "0 1 -1 2 3 -3 7 10 39 60 100 150 200 -200 1023 4097 32767 -32768";
const VALUES = {
  "%": WHOLES,
  "&": `${WHOLES} 16777217 33554435 94906267 134217729 2147483647 -2147483648 1000003`,
  "&&": `${WHOLES} 4503599627370495 4503599627370497 9007199254740993 4052555153018976266 -9223372036854775807`,
  "!": `${WHOLES} .1 .5 -1.5 .3333333 1E-10 1E-30 1E-44 1E+20 3E+38 8388609 1.0000001 3.1415927`,
  "#": `${WHOLES} .1# .5# 1D-17 1D-160 1D-300 4D-324 1D+155 1D+308 -1D+308 1.0000000000000002 709.78 1.5707963267948966`,
};
const VARIABLES = Object.keys(VALUES).flatMap((type, index) => [`a${index}${type}`, `b${index}${type}`]);
const ROUNDS = 300;

const whole = fc.constantFrom(...VARIABLES.filter((name) => /[%&]$/.test(name)), "2", "3", "10", "100", "4096");
const operand = fc.oneof(fc.constantFrom(...VARIABLES), whole, fc.constantFrom(".1", ".5", "1D-200", ".1F0"));
const exponent = fc.oneof(fc.constantFrom("2", "2", "3", "17", "60", "150", "-150", "-1", ".5"), operand);
const infix = (...parts) => fc.tuple(...parts).map((each) => `(${each.join(" ")})`);
const applied = (names, inner) => fc.tuple(fc.constantFrom(...names), inner).map(([name, arg]) => `${name}(${arg})`);
const FUNCTIONS = "SIN COS TAN ATN EXP _ASIN _ACOS _SINH _COSH _TANH _ASINH _ACOSH _ATANH SQR LOG".split(" ");

const { term } = fc.letrec((tie) => {
  const [inner, sign] = [tie("term"), fc.constantFrom("+", "-", "*", "/")];
  const either = fc.oneof(inner, operand);
  return {
    term: fc.oneof(
      { maxDepth: 3 },
      { weight: 3, arbitrary: infix(whole, fc.constant("/"), whole) },
      { weight: 2, arbitrary: infix(operand, fc.constant("^"), exponent) },
      { weight: 3, arbitrary: infix(inner, sign, either) },
      { weight: 2, arbitrary: infix(operand, sign, inner) },
      infix(inner, fc.constant("^"), fc.oneof(exponent, inner)),
      fc.tuple(inner, operand).map(([large, small]) => `(${large} + ${small} - ${large})`),
      fc.tuple(inner, operand).map(([large, small]) => `(${large} * ${small} / ${large})`),
      applied(["INT", "FIX", "_CEIL", "-", "ABS"], inner),
      applied(FUNCTIONS, inner),
      applied(
        ["_ATAN2", "_HYPOT"],
        fc.tuple(inner, either).map((args) => args.join(", ")),
      ),
    ),
  };
});

/** A NaN may have either sign. */
const SHOW = `SUB Show (value#)
  IF value# <> value# THEN PRINT "NaN"; ELSE PRINT HEX$(CVL(RIGHT$(MKD$(value#), 4))); "."; HEX$(CVL(MKD$(value#)));
END SUB`;

function program(statements, shown) {
  const tables = Object.entries(VALUES).map(([type, list], index) => {
    const values = list.split(" ");
    const pick = (name) => `${name}${index}${type} = t${index}${type}(INT(RND * ${values.length}))`;
    const vary = (name) => `IF RND < .3 THEN ${name}${index}${type} = RND * 2000 - 500`;
    return {
      fill: [
        `DIM t${index}${type}(${values.length})`,
        ...values.map((value, at) => `t${index}${type}(${at}) = ${value}`),
      ],
      pick: [pick("a"), pick("b"), vary("a"), vary("b")],
    };
  });
  return [
    ...tables.flatMap(({ fill }) => fill),
    `ON ERROR GOTO failed: FOR round& = 1 TO ${ROUNDS}`,
    ...tables.flatMap(({ pick }) => pick),
    `PRINT "with"; ${VARIABLES.join("; ")}`,
    ...statements.map((each) => `fault& = 0: ${each}\nIF fault& THEN PRINT "error" ELSE ${shown}: PRINT`),
    "NEXT: SYSTEM",
    "failed: fault& = ERR: RESUME NEXT",
    SHOW,
  ].join("\n");
}

const outputOf = async (source, shortCuts = true) =>
  runInProcess(await buildSource(source, { optimize: false, disabledPasses: shortCuts ? [] : ["narrow-float80"] }))
    .stdout;

function agreesInSoftware(statement, shown) {
  const property = fc.asyncProperty(
    fc.noShrink(fc.array(statement, { minLength: 50, maxLength: 50 })),
    async (statements) => {
      const source = program(statements, shown);
      const [quick, exact] = [await outputOf(source), await outputOf(source, false)].map((text) => text.split("\n"));
      const stride = statements.length + 1;
      assert.is(exact.length, ROUNDS * stride + 1);
      const at = exact.findIndex((line, index) => line !== quick[index]);
      const operands = exact[at - (at % stride)];
      assert.is(at, -1, `${statements[(at % stride) - 1]} ${operands} gives ${quick[at]}, and not ${exact[at]}`);
    },
  );
  return checkProperty(property, 3);
}

const assigned = (target, value) => value.map((each) => `${target} = ${each}`);

test("a SINGLE gets the bits that 80-bit arithmetic gives it", () =>
  agreesInSoftware(assigned("r!", term), "Show (r!)"));

test("so does a DOUBLE", () => {
  const value = fc.oneof(term, applied(["CDBL", "CSNG"], term));
  return agreesInSoftware(assigned("r#", value), "Show (r#)");
});

test("rounding and comparing decide as 80-bit arithmetic does", () => {
  const relation = fc.constantFrom("=", "<", ">=", "<>");
  const value = fc.oneof(term, applied(["INT", "SGN"], term), infix(term, relation, fc.oneof(term, operand)));
  return agreesInSoftware(assigned("r&&", value), "PRINT r&&;");
});

test("a result near a tie is rounded twice, as x87 rounds it", async () => {
  const source = `FOR i& = 1 TO 30000
      a& = RND * 2E+9: b& = RND * 2E+9 + 1: x! = RND * 100: y! = RND * 100
      d# = a& / b&: h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#))
      d# = x! ^ 2 + y! ^ 2: h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#))
      d# = (d# / 3) ^ 2: h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#))
      d# = x! ^ 3: h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#))
      d# = 1 / (1 + EXP(-d# / 1E+5)): h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#))
      d# = y! * SIN(i& / 7) - COS(a& / b&): h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#))
      d# = d# + (i& / 9) ^ (y! / 20 - 2): h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#))
    NEXT
    x! = VAL("16777217.0000000001"): PRINT h&&; CLNG(x!): SYSTEM`;
  const exact = await outputOf(source, false);
  assert.match(exact, / 16777218 \n$/);
  assert.is(await outputOf(source), exact);
});

test("a FOR with a DOUBLE counter steps and stops as in 80 bits, with no software on its usual way", async () => {
  const source = `FOR i& = 1 TO 3000
      stride# = (RND - .5) / 3# * 2 ^ (i& MOD 40 - 20): first# = RND / 7#: last# = first# + 9 * stride#
      FOR d# = first# TO last# STEP stride#: h&& = h&& * 31 + _CV(_INTEGER64, MKD$(d#)): NEXT
    NEXT
    PRINT h&&: SYSTEM`;
  assert.is(await outputOf(source), await outputOf(source, false));
  const graph = await buildSource("FOR d# = 0 TO 1 STEP .01: s# = s# + d#: NEXT: PRINT s#", { emit: "selects" });
  assert.not.match(graph, /f80ToF64/);
});

test("a 64-bit integer is halved exactly", async () => {
  const source =
    "q&& = 9223372036854775807: r&& = q&& / 2: PRINT r&&: q&& = -q&& + 2: r&& = q&& / 2: PRINT r&&: SYSTEM";
  assert.is(await outputOf(source), " 4611686018427387904 \n-4611686018427387902 \n");
});

test("everyday division has no 80-bit code, unless short cuts are off", async () => {
  const source = `x = a% / b%: d# = a& / 3: d# = a& / b&: m& = (a& + b&) / 2: n% = INT(a% / 10)
    IF a% / 7 > 3 THEN y = x ^ 2: d# = SQR(x ^ 2 + y ^ 2): n% = 2 ^ 8 - a% / 4`;
  assert.not.match(await buildSource(source, { emit: "ir" }), /\.f80|F80/);
  assert.match(await buildSource(source, { emit: "ir", disabledPasses: ["narrow-float80"] }), /powerF80/);
});

test.run();
