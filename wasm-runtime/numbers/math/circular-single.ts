// SIN, COS and TAN of a SINGLE, which demos call for every pixel. They work to 38 bits, from a table that fits the L1
// cache. SIN and COS reduce an angle with the same code, so an engine does that once for both.
import { ROUNDER } from "../rounding";
import { cosF64, MODERATE, PI_FIRST, PI_REST, sinF64, tanF64 } from "./circular";

const STEPS = 1024;
const HALF = STEPS / 2;
const QUARTER = STEPS / 4;

/** The sines of a turn and a half, so that a step's cosine and its negated sine follow it at fixed distances. */
const table = memory.data((STEPS + HALF) * 8, 16);
/** The table serves the angles below this. It is 0 until the table is filled, so one test covers both. */
let limit: f32 = 0;

// @noinline
function fillTable(): void {
  // The zeros are negative, since adding -0 keeps the sign of SIN(-0).
  for (let step = 0; step < STEPS + HALF; step += HALF) store<f64>(table + (step << 3), -0.0);
  const stepSine = sinF64(Math.PI / HALF);
  const stepCosine = cosF64(Math.PI / HALF);
  // Rotating one step at a time loses some 8 of 53 bits, but is far quicker than the series that ./circular.ts uses.
  for (let step = 1, sine = stepSine, cosine = stepCosine; step <= QUARTER; step++) {
    for (let turn = 0; turn < STEPS + HALF; turn += HALF) {
      const value = turn == HALF ? -sine : sine;
      store<f64>(table + ((turn + step) << 3), value);
      store<f64>(table + ((turn + HALF - step) << 3), value);
    }
    const next = sine * stepCosine + cosine * stepSine;
    cosine = cosine * stepCosine - sine * stepSine;
    sine = next;
  }
  limit = <f32>MODERATE;
}

/** The sine of the angle plus that many quarter turns. */
function tabledSine(angle: f64, quarters: i32): f64 {
  const rounded = angle * (HALF / Math.PI) + ROUNDER;
  const count = rounded - ROUNDER;
  const entry = ((<i32>reinterpret<i64>(rounded)) & (STEPS - 1)) << 3;
  const rest = angle - count * (PI_FIRST / HALF) - count * (PI_REST / HALF);
  const square = rest * rest;
  const sine = load<f64>(table + entry + quarters * QUARTER * 8);
  const cosine = load<f64>(table + entry + (quarters + 1) * QUARTER * 8);
  return sine * (1 - square * 0.5) + cosine * (rest * (1 - square * (1.0 / 6)));
}

/** Fills the table if need be, and says whether it serves the angle. */
function prepareFor(angle: f32): bool {
  if (limit == 0) fillTable();
  return abs(angle) < limit;
}

// @noinline
function unusualSine(angle: f32, quarters: i32): f64 {
  return prepareFor(angle) ? tabledSine(angle, quarters) : quarters ? cosF64(angle) : sinF64(angle);
}

export function sinF32(angle: f32): f32 {
  return <f32>(abs(angle) < limit ? inline.always(tabledSine(angle, 0)) : unusualSine(angle, 0));
}

export function cosF32(angle: f32): f32 {
  return <f32>(abs(angle) < limit ? inline.always(tabledSine(angle, 1)) : unusualSine(angle, 1));
}

export function tanF32(angle: f32): f32 {
  return <f32>(prepareFor(angle) ? tabledSine(angle, 0) / tabledSine(angle, 1) : tanF64(angle));
}
