import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkProperty } from "../support/property.ts";
import { loadRuntime } from "../support/runtime.ts";

const { exports: runtime, put, get, release, bytes } = loadRuntime();
const textOf = (alphabet, maxLength) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength, size: "max" });
const text = textOf("ab", 70);
const needle = textOf("ab", 6).filter((value) => value !== "");

test.after.each(release);

test("INSTR finds what indexOf finds", () => {
  checkProperty(
    fc.property(text, needle, fc.integer({ min: 1, max: 80 }), (haystack, sought, from) => {
      assert.is(runtime.findFrom(from, put(haystack), put(sought)), haystack.indexOf(sought, from - 1) + 1);
    }),
  );
});

test("INSTR finds a needle far into a long list, whose separators match its ends everywhere", () => {
  const item = fc.nat(300).map((number) => `|${number}|`);
  const sought = fc.oneof(item, fc.constantFrom("x", "|x", "9"));
  checkProperty(
    fc.property(fc.array(item, { maxLength: 200, size: "max" }), sought, fc.nat(200), (items, needle, gap) => {
      const list = items.join("") + " ".repeat(gap) + "|x";
      assert.is(runtime.find(put(list), put(needle)), list.indexOf(needle) + 1);
    }),
  );
});

test("RTRIM$ drops padding of any length, and no other spaces", () => {
  checkProperty(
    fc.property(textOf("a ", 40), fc.nat(70), (start, padding) => {
      assert.is(get(runtime.trimRight(put(start + " ".repeat(padding)))), start.trimEnd());
    }),
  );
});

test("a string that is cut down from its front is not moved at each step", () => {
  const [variable, length] = [8, 10_000];
  const valueOf = () => bytes().readBigUInt64LE(variable);
  const whole = "0123456789".repeat(length / 10);
  runtime.assignString(variable, put(whole));
  let moves = 0;
  for (let cut = 1; cut <= length - 300; cut++) {
    const rest = runtime.midToEnd(valueOf(), 2);
    runtime.assignString(variable, rest);
    if (valueOf() !== rest) moves++;
    assert.ok(get(valueOf()) === whole.slice(cut));
  }
  runtime.freeString(variable);
  assert.ok(moves < 40, `it was moved ${moves} times`);
});

test("_INSTRREV finds what lastIndexOf finds", () => {
  checkProperty(
    fc.property(text, needle, fc.integer({ min: 1, max: 80 }), (haystack, sought, from) => {
      assert.is(runtime.findLastFrom(from, put(haystack), put(sought)), haystack.lastIndexOf(sought, from - 1) + 1);
    }),
  );
});

test("strings are ordered by unsigned bytes", () => {
  const tail = textOf("\0a\xe9", 3);
  checkProperty(
    fc.property(text, tail, tail, (prefix, left, right) => {
      const [a, b] = [prefix + left, prefix + right];
      assert.is(runtime.compareStrings(put(a), put(b)), a < b ? -1 : a > b ? 1 : 0);
      assert.is(runtime.stringsEqual(put(a), put(b)), Number(a === b));
    }),
  );
});

test("the short cuts for one character agree with MID$ and with =", () => {
  const position = fc.oneof(fc.integer({ min: -2, max: 5 }), fc.integer());
  checkProperty(
    fc.property(textOf("ab\0", 3), position, textOf("ab\0", 2), (value, at, other) => {
      const character = runtime.midCharacter(put(value), at);
      assert.is(get(character), get(runtime.mid(put(value), at, 1)));
      assert.is(runtime.charactersEqual(put(other), character), Number(other === get(character)));
      assert.is(runtime.equalsByte(put(other), 0), Number(other === "\0"));
    }),
  );
});

test("case mapping changes ASCII letters alone", () => {
  checkProperty(
    fc.property(textOf("@AZ[`az{\xe1\xc1", 50), (value) => {
      assert.is(
        get(runtime.upperCase(put(value))),
        value.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
      );
      assert.is(
        get(runtime.lowerCase(put(value))),
        value.replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
      );
    }),
  );
});

test("variables keep their values through assignments and appends of every size, also from themselves", () => {
  const slot = fc.nat(3);
  const size = fc.oneof(fc.nat(40), fc.nat(3000), fc.nat(150_000));
  const step = fc.tuple(fc.constantFrom("assign", "append", "slice", "cut", "cut", "double", "free"), slot, slot, size);
  checkProperty(
    fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
      const expected = ["", "", "", ""];
      const addressOf = (index) => 8 + index * 8;
      const valueOf = (index) => bytes().readBigUInt64LE(addressOf(index));
      steps.forEach(([operation, target, source, length], number) => {
        const fresh = `${number},`.repeat(length).slice(0, length);
        const [run, value, result] = {
          assign: [runtime.assignString, () => put(fresh), fresh],
          append: [runtime.appendString, () => put(fresh), expected[target] + fresh],
          slice: [runtime.assignString, () => runtime.midToEnd(valueOf(source), 3), expected[source].slice(2)],
          cut: [
            runtime.assignString,
            () => runtime.midToEnd(valueOf(target), (length % 40) + 1),
            expected[target].slice(length % 40),
          ],
          double: [runtime.appendString, () => valueOf(source), expected[target] + expected[source]],
          free: [runtime.freeString, () => 0n, ""],
        }[operation];
        run(addressOf(target), value());
        expected[target] = result;
        release();
      });
      expected.forEach((value, index) => {
        assert.ok(get(valueOf(index)) === value);
        runtime.freeString(addressOf(index));
      });
    }),
    100,
  );
});

test("appending past the largest size is out of memory, even where the spare room would wrap around", () => {
  class Exit extends Error {}
  let said = "";
  const machine = loadRuntime({
    fd_write(_descriptor, vector, _count, writtenOut) {
      const text = machine.get(machine.bytes().readBigUInt64LE(vector));
      said += text;
      machine.bytes().writeUInt32LE(text.length, writtenOut);
      return 0;
    },
    proc_exit() {
      throw new Exit();
    },
  });
  // The bytes of this view are never reached, so they need not exist.
  const huge = (1_720_000_000n << 32n) | 1024n;
  const variable = machine.exports.allocateScratch(8);
  machine.bytes().writeBigUInt64LE(huge, variable);
  assert.throws(
    () => machine.exports.appendString(variable, huge),
    (error) => error instanceof Exit,
  );
  assert.match(said, "error 7: Out of memory");
});

test.run();
