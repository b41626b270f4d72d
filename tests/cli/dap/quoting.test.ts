// A string is shown as BASIC, which must make the same bytes when the user sets a variable to it.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { quote } from "../../../src/debug/agent/quoting.ts";
import { unicodeToText } from "../../../src/source/encoding.ts";
import { checkProperty } from "../../support/property.ts";

function unquote(basic) {
  const pieces = [
    ...unicodeToText(basic).matchAll(/(?:"([^"]*)"|CHR\$\((\d+)\)|STRING\$\((\d+), (\d+)\))(?: \+ |$)/gy),
  ];
  const bytesOf = ([, literal, code, count, repeated]) =>
    literal ?? String.fromCharCode(code ?? repeated).repeat(count ?? 1);
  return pieces.map(bytesOf).join("");
}

test("any bytes come back from the way that they are shown", () => {
  const byte = fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code));
  const character = fc.string({ unit: "binary", maxLength: 2 }).map(unicodeToText);
  const text = fc
    .array(fc.oneof(byte, character, fc.constantFrom('""', "\0\0\0", "\xef\xbb\xbf")))
    .map((parts) => parts.join(""));
  checkProperty(fc.property(text, (bytes) => assert.is(unquote(quote(bytes)), bytes)));
});

test("UTF-8 is shown as text, and other bytes by number", () => {
  assert.is(quote(`${unicodeToText("né")}\xdb\xdb"`), '"né" + STRING$(2, 219) + CHR$(34)');
});

test.run();
