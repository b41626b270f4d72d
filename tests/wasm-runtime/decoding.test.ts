import fc from "fast-check";
import { test } from "uvu";
import { checkProperty } from "../support/property.ts";
import { loadRuntime } from "../support/runtime.ts";

const runtime = loadRuntime();
const BUILT_IN_FONT = 16;

function countCharacters(bytes, encoding) {
  runtime.release();
  return runtime.exports.characterPositions(runtime.put(bytes.toString("latin1")), 0n, encoding, BUILT_IN_FONT, 1);
}

const character = fc.oneof(
  ...["binary", "binary-ascii"].map((unit) => fc.string({ unit, minLength: 1, maxLength: 1 })),
);
const characters = fc.array(character, { maxLength: 80, size: "max" });

test("sound text has as many characters in UTF-8 as in UTF-16 of either order", () => {
  checkProperty(
    fc.property(characters, (list) => {
      const marked = () => Buffer.from(`\ufeff${list.join("")}`, "utf16le");
      const counts = [
        countCharacters(Buffer.from(list.join("")), 8),
        countCharacters(marked(), 16),
        countCharacters(marked().swap16(), 16),
      ];
      return counts.every((count) => count === list.length);
    }),
  );
});

test("UTF-8 loses a last character that is cut off, and all of them to a stray byte", () => {
  checkProperty(
    fc.property(characters, (list) => {
      const text = Buffer.from(list.join(""));
      const cutOff = countCharacters(Buffer.concat([text, Buffer.from("€").subarray(0, 2)]), 8);
      return cutOff === list.length && countCharacters(Buffer.concat([text, Buffer.of(0x80), text]), 8) === 0;
    }),
  );
});

test.run();
