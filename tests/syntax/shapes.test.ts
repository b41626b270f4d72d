import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { matchLine, matchWhole, piecesOf } from "../../src/syntax/parse-line.ts";
import { createLineParser } from "../../src/syntax/shapes.ts";
import { checkProperty } from "../support/property.ts";

const parseCached = createLineParser();
const parseLine = (line) => piecesOf(matchLine(line));

/** Where an empty argument is said to be may differ by the spaces round it. Every other span must agree. */
const plain = (pieces) =>
  JSON.parse(
    JSON.stringify(pieces, (_key, value) =>
      value?.kind === "omitted" || value?.kind === "nothing" ? value.kind : value,
    ),
  );
const agree = (line) => assert.equal(plain(parseCached(line)), plain(parseLine(line)), line);

test("a line's shape gives the tree that the line itself gives", () => {
  const folder = "tests/programs/language";
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".bas"))) {
    readFileSync(join(folder, name), "latin1").split("\n").forEach(agree);
  }
});

test("also for tokens run together in any way", () => {
  const tokens =
    `PRINT IF then Else FOR To step rem data ElseIf Case Goto dim As long x y$ a.b e5 d H 1 20 .5 1. &H1F &b1 "s" "' % & # $ \` ( ) . , ; : = + - <`.split(
      " ",
    );
  const token = fc.tuple(fc.constantFrom(...tokens), fc.constantFrom("", " ", "  ")).map((parts) => parts.join(""));
  const start = fc.constantFrom("", "PRINT ", "x = ", "10 Show ", "IF x THEN ", "a: ", "DATA ");
  checkProperty(
    fc.property(start, fc.array(token, { maxLength: 5 }), (first, rest) => agree(first + rest.join(""))),
    1500,
  );
});

test("a statement that is matched in pieces gives the tree that it gives whole", () => {
  const operand = fc.constantFrom(
    ...`a|b$|1.5E+3|2D-1#|&HF|"+ '"|-c|NOT d|- -1|e(1, 2).f|g.h|(1 + 2)|i(j) .k|LEN("")|l~&&|.5`.split("|"),
  );
  const operator = fc.constantFrom(..."+|-| * |^|\\| AND | MOD |< >|=|>=| _ORELSE ".split("|"));
  const link = fc.tuple(operator, operand).map((parts) => parts.join(""));
  const frames = ["x = @", "IF @ THEN y = @", "PRINT 1; @, @", "Show -@", "LINE (@, 1)-(2, 3), @", "CASE @ TO 2"];
  const brackets = fc.constantFrom("(", "f(", "-(", "f(1, ");
  checkProperty(
    fc.property(
      fc.constantFrom(...frames),
      fc.array(link, { minLength: 30, maxLength: 45 }),
      fc.array(brackets, { maxLength: 20, size: "max" }),
      (frame, links, opening) => {
        const line = frame.replaceAll("@", () => `${opening.join("")}z${links.join("")}${")".repeat(opening.length)}`);
        assert.equal(plain(matchLine(line)), plain(matchWhole(line)), line);
      },
    ),
    40,
  );
});

test.run();
