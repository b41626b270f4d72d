// Random programs must print the same with and without optimization, and jump as a simple interpreter does.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { randomBatch } from "../../scripts/fuzz/programs/batch.ts";
import { buildSource, runInProcess } from "../support/programs.ts";
import { checkProperty } from "../support/property.ts";

const outputOf = async (source, optimize, tuning?) =>
  runInProcess(await buildSource(source, { optimize, tuning: { short: Infinity, ...tuning } })).stdout;

/** So that small programs are split, and their loops interrupted, everywhere. */
const tinyTuning = fc.record({
  part: fc.constantFrom(10, 60, 300, 8000),
  whole: fc.constantFrom(40, 250, 8000),
  first: fc.integer({ min: 1, max: 400 }),
  brief: fc.constantFrom(0, 700),
  room: fc.constantFrom(0, 1500),
});

const randomProgram = fc.noShrink(fc.nat()).map((seed) => randomBatch({ seed, size: 1, isPortable: false }));

test("optimizing, splitting and interrupting a program do not change what it prints", () =>
  checkProperty(
    fc.asyncProperty(randomProgram, fc.option(tinyTuning, { freq: 3, nil: undefined }), async (source, tuning) => {
      assert.fixture(await outputOf(source, true, tuning), await outputOf(source, false));
    }),
    12,
  ));

const place = fc.constantFrom("p", "q", "own", "g", "h", "cells(1)", "cells(g AND 1)", "pair.first");
const argument = fc.oneof(
  place,
  place.map((name) => `(${name})`),
  place.map((name) => `${name} + 1`),
);
const callFrom = (level) =>
  fc.tuple(fc.integer({ min: level + 1, max: 3 }), argument, argument).map(([callee, a, b]) => `S${callee} ${a}, ${b}`);
const statementAt = (level) =>
  fc.oneof(
    place.map((name) => `PRINT ${name};`),
    fc.tuple(place, place).map(([target, source]) => `${target} = ${source} * 3 + 1`),
    fc.tuple(place, place).map((both) => `SWAP ${both.join(", ")}`),
    ...(level < 3 ? [{ weight: 3, arbitrary: callFrom(level) }] : []),
  );
const bodies = fc.tuple(...[0, 1, 2, 3].map((level) => fc.array(statementAt(level), { minLength: 1, maxLength: 3 })));

test("passing by value cannot be told from passing by reference", () =>
  checkProperty(
    fc.asyncProperty(bodies, async ([main, ...subs]) => {
      const show = "PRINT p; q; own; g; h; cells(0); cells(1); pair.first";
      const source = [
        "DEFLNG A-Z\nTYPE Both: first AS LONG: END TYPE\nDIM SHARED g, h, cells(1), pair AS Both\np = 1: q = 2: g = 3",
        ...main,
        `${show}: SYSTEM`,
        ...subs.map((body, index) => `SUB S${index + 1} (p, q)\n${body.join("\n")}\n${show}\nEND SUB`),
      ].join("\n");
      assert.fixture(await outputOf(source, true), await outputOf(source, false));
    }),
    40,
  ));

const LINES = 12;
const FUEL = 60;
const target = fc.nat(LINES - 1);
const jump = fc.record({
  word: fc.constantFrom("GOTO", "GOSUB", "GOSUB", "RETURN", "RETURN", "ON"),
  every: fc.integer({ min: 1, max: 3 }),
  to: fc.tuple(target, target),
});

function spell({ word, every, to }, line) {
  const action =
    word === "ON" ? `ON n MOD 3 GOTO ${to[0] + 1}, ${to[1] + 1}` : word === "RETURN" ? word : `${word} ${to[0] + 1}`;
  return `${line + 1} PRINT "${line} ";: n = n + 1: IF n = ${FUEL} THEN SYSTEM\nIF n MOD ${every} = 0 THEN ${action}`;
}

function interpret(jumps) {
  const stack = [];
  let output = "";
  for (let line = 0, n = 1; line < LINES; n++) {
    output += `${line} `;
    const { word, every, to } = jumps[line++];
    if (n === FUEL) break;
    if (n % every !== 0) continue;
    if (word === "RETURN" && stack.length === 0)
      return `${output}test.bas:${2 * line}: error 3: RETURN without GOSUB\n`;
    if (word === "GOSUB") stack.push(line);
    line = word === "RETURN" ? stack.pop() : word === "ON" ? (to[(n % 3) - 1] ?? line) : to[0];
  }
  return output;
}

test("any tangle of GOTO, GOSUB and RETURN runs as written", () =>
  checkProperty(
    fc.asyncProperty(fc.array(jump, { minLength: LINES, maxLength: LINES }), tinyTuning, async (jumps, tuning) => {
      assert.is(await outputOf(`${jumps.map(spell).join("\n")}\nSYSTEM`, true, tuning), interpret(jumps));
    }),
    40,
  ));

test.run();
