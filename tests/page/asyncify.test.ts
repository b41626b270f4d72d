// The rewrite that suspends a module without JSPI. tests/browser/suspending.test.ts runs it in a browser.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { randomBatch } from "../../scripts/fuzz/programs/batch.ts";
import { encodeNumber, joinBytes, writeSections } from "../../src/codegen/binary/sections.ts";
import { suspenderFor } from "../../src/browser-host/worker/suspending.ts";
import { asyncify } from "../../src/page/asyncify/index.ts";
import { END, F32, F64, I32, I64, SHAPES, UNREACHABLE, V128, VOID } from "../../src/page/asyncify/instructions.ts";
import { buildSource } from "../support/programs.ts";

/** Runs a program that only prints. If it has been rewritten, it is suspended at every wait. */
async function run(binary, isRewritten) {
  const exit = new Error("exit");
  const result = { stdout: "", waits: 0 };
  const module = new WebAssembly.Module(binary);
  const suspender = isRewritten && suspenderFor(module);
  const memory = () => Buffer.from(exports.memory.buffer);
  let seconds = 0n;
  const wasi = {
    proc_exit() {
      throw exit;
    },
    fd_write(_fd, vector, _count, written) {
      const [start, length] = [memory().readUInt32LE(vector), memory().readUInt32LE(vector + 4)];
      result.stdout += memory().toString("latin1", start, start + length);
      memory().writeUInt32LE(length, written);
      return 0;
    },
    clock_time_get: (_clock, _precision, time) => (memory().writeBigUInt64LE(seconds * 1_000_000_000n, time), 0),
    poll_oneoff: () => (seconds++, result.waits++, 0),
  };
  const { poll_oneoff: wait } = wasi;
  if (suspender) wasi.poll_oneoff = suspender.adapt(async () => wait());
  const imports = new Proxy(wasi, { get: (given, name) => given[name] ?? (() => 58) });
  const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: imports });
  try {
    await (suspender ? suspender.start(exports) : exports._start());
  } catch (error) {
    if (error !== exit) throw error;
  }
  return result;
}

/** Makes the program wait before each line that prints, and at the start of each procedure. */
const withWaits = (source) =>
  source
    .replace(/^(\s*)(PRINT\b)/gim, "$1_DELAY .001: $2")
    .replace(/^((?:SUB|FUNCTION) [^:'\n]*)$/gim, "$1\n_DELAY .001");

async function assertSameWhenSuspended(source, optimize) {
  const module = await buildSource(withWaits(source), { optimize });
  const expected = await run(module, false);
  assert.ok(expected.waits > 5 && expected.stdout.length > 50, expected.stdout);
  assert.equal(await run(asyncify(module), true), expected);
}

for (const name of ["line-numbers-and-jumps", "errors-inside-procedures", "loop-forms", "scope-and-recursion"]) {
  test(`${name} prints the same when it is suspended at each line`, () =>
    assertSameWhenSuspended(readFileSync(`tests/programs/language/${name}.bas`, "latin1"), true));
}

test("a stackless copy can be suspended, deep in recursion", () =>
  assertSameWhenSuspended(
    `PRINT Sum&(30000)
    FUNCTION Sum& (n&)
      IF n& MOD 2000 = 0 THEN PRINT n&: _DELAY .001
      IF n& THEN Sum& = Sum&(n& - 1) + n&
    END FUNCTION`,
    true,
  ));

test("random programs print the same when they are suspended", async () => {
  for (let round = 0; round < 2 * Number(process.env.PROPERTY_SCALE ?? 1); round++) {
    const seed = Number(process.env.PROPERTY_SEED ?? 65) + round;
    await assertSameWhenSuspended(randomBatch({ seed, size: 4, isPortable: true }), round % 2 === 0);
  }
});

test("operands of every type outlast a wait in the middle of an expression", () =>
  assertSameWhenSuspended(
    `FOR i% = 1 TO 6
PRINT i% * 3 + Slow%(i%); i% * 5000000000&& - Slow%(i%); i% / 8! + Slow%(2); i% / 3# + Slow%(3) * (i% + Slow%(4))
PRINT i% / 7## + Slow%(i%); _IIF(Slow%(i%) AND 2, i% + Slow%(1), i% - Slow%(2)); STR$(i%) + STR$(Slow%(i%))
NEXT
FUNCTION Slow% (n%)
Slow% = 2 * n%
END FUNCTION`,
    true,
  ));

test("the rewrite adds a bounded amount for each wait, however deep the nesting and however many the temporaries", async () => {
  const growth = async (count) => {
    const cases = Array.from({ length: count }, (_, n) => `CASE ${n}: _DELAY a## * ${n} + b## / (a## + ${n})\n`);
    const source = `INPUT n%, a##, b##\nSELECT CASE n%\n${cases.join("")}END SELECT`;
    const module = await buildSource(source, { optimize: false });
    return asyncify(module).length - module.length;
  };
  const added = (await growth(200)) - (await growth(100));
  assert.ok(added < 100 * 100, `${added} bytes for 100 more waits`);
});

test("the table of instructions agrees with the engine on what each one pops and pushes", () => {
  const types = [I32, I64, F32, F64, V128];
  const combinations = (count) =>
    count === 0 ? [[]] : combinations(count - 1).flatMap((rest) => types.map((type) => [type, ...rest]));
  function isValid(instruction, parameters, results) {
    const body = joinBytes([[0], parameters.flatMap((_, index) => [0x20, index]), instruction, [END]]);
    const type = [1, 0x60, parameters.length, ...parameters, results.length, ...results];
    const sections = { 1: [type], 3: [[1, 0]], 5: [[1, 0, 1]], 10: [[1, body.length], body] };
    return WebAssembly.validate(
      writeSections(Object.entries(sections).map(([id, body]) => ({ id: Number(id), body }))),
    );
  }
  let checked = 0;
  SHAPES.forEach((shape, opcode) => {
    // The instructions below 0x28 take their types from their immediates.
    if (!shape || opcode < 0x28 || (opcode >= 0xd0 && opcode <= 0xd2)) return;
    const code = opcode < 0x100 ? [opcode] : [0xfb + (opcode >> 8), ...encodeNumber(opcode & 0xff)];
    const instruction = [...code, ...Array(shape.numbers + shape.bytes).fill(0)];
    // A number that is not assigned, or an instruction that needs a table or a segment.
    if (!isValid([UNREACHABLE, ...instruction, UNREACHABLE], [], [])) return;
    const results = shape.pushes === VOID ? [] : [shape.pushes];
    assert.ok(
      combinations(shape.pops).some((parameters) => isValid(instruction, parameters, results)),
      opcode.toString(16),
    );
    checked++;
  });
  assert.ok(checked > 400, `${checked} instructions`);
});

test.run();
