// What to add to an estimate to make it right to more than 64 bits. A DOUBLE needs that, since the estimate's own
// roundings are as large as the DOUBLE's last bit.

import { binary, call, double, unary } from "../../tree/build.ts";
import { calculate, fromNumber, toNumber } from "../../float80.ts";
import type { Expression } from "../../tree/nodes.ts";
import type { Estimate } from "./estimate.ts";
import { operandsOf, type Term, type TermOf } from "./terms.ts";

const NOTHING = double(0);

const plus = (a: Expression, b: Expression): Expression =>
  a === NOTHING ? b : b === NOTHING ? a : binary("add", a, b);
const times = (small: Expression, factor: Expression): Expression =>
  small === NOTHING ? small : binary("multiply", small, factor);
const negated = (small: Expression): Expression => (small === NOTHING ? small : unary("negate", small));

/** The runtime has a `...Correction` for each. It takes each argument and its correction, and then the estimate. */
const CORRECTED_FUNCTIONS = new Set(["exp", "power", "sin", "cos"]);

/** There is no correction for the other functions, or for the magnitude of an inexact term. */
export function isCorrectable(term: Term): boolean {
  if (term.roundings === 0) return true;
  if (term.kind === "function" && !CORRECTED_FUNCTIONS.has(term.name)) return false;
  if (term.kind === "sign" && term.operation === "abs") return false;
  return operandsOf(term).every(isCorrectable);
}

/** What this step lost, and what it made of its operands' corrections. */
function correctStep(estimate: Estimate, term: TermOf<"arithmetic">): Expression {
  const { operation, left, right } = term;
  const [value, a, b] = [term, left, right].map((each) => estimate.value(each));
  const first = correctionOf(estimate, left);
  if (left === right) return plus(call("productError", "f64", a, a, value), times(first, plus(a, a)));
  const second = correctionOf(estimate, right);
  if (operation === "add") return plus(call("sumError", "f64", a, b, value), plus(first, second));
  if (operation === "subtract")
    return plus(call("sumError", "f64", a, unary("negate", b), value), plus(first, negated(second)));
  if (operation === "multiply")
    return plus(call("productError", "f64", a, b, value), plus(times(first, b), times(second, a)));
  const remainder = call("quotientRemainder", "f64", a, b, value);
  return binary("divide", plus(remainder, plus(first, negated(times(second, value)))), b);
}

/** The term must be correctable. */
export function correctionOf(estimate: Estimate, term: Term): Expression {
  if (term.roundings === 0) return NOTHING;
  if (term.kind === "sign") return negated(correctionOf(estimate, term.of));
  if (term.kind === "constant")
    return double(toNumber(calculate("subtract", term.value, fromNumber(toNumber(term.value)))));
  if (term.kind !== "function") return correctStep(estimate, term as TermOf<"arithmetic">);
  const args = term.args.flatMap((arg) => [estimate.value(arg), correctionOf(estimate, arg)]);
  return call(`${term.name}Correction`, "f64", ...args, estimate.value(term));
}
