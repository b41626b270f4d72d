import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { commentStart } from "../../src/source/line.ts";
import { tokenize } from "../../src/syntax/tokens.ts";
import { checkProperty } from "../support/property.ts";

const show = (line) =>
  [...tokenize(line)]
    .filter(({ kind }) => kind !== "space")
    .map(({ kind, text }) => `${kind}[${text}]`)
    .join(" ");

const EXAMPLES = {
  "ship.x~%%=ships(1).rem$": "word[ship.x~%%] symbol[=] word[ships] symbol[(] number[1] symbol[)] member[.rem$]",
  "1.5e+3# .5 &hFF& 1else": "number[1.5e+3#] number[.5] number[&hFF&] number[1] word[else]",
  "print#f,a#": "word[print] symbol[#] word[f] symbol[,] word[a#]",
  "poke&h417,a&or b": "word[poke] number[&h417] symbol[,] word[a&] word[or] word[b]",
  "step.5 a.5": "word[step] number[.5] word[a.5]",
  "a< >b": "word[a] symbol[< >] word[b]",
  [`? "it's": rem "no`]: `symbol[?] string["it's"] symbol[:] comment[rem "no]`,
  'remark = rem$ + "open': 'word[remark] symbol[=] word[rem$] symbol[+] string["open]',
  [`data it's, "a:b": x`]: `word[data] data[ it's, "a:b"] symbol[:] word[x]`,
  "data AS LONG": "word[data] word[AS] word[LONG]",
  " $embed:'a','b' 'c'": "metacommand[$embed] symbol[:] string['a'] symbol[,] string['b'] comment['c']",
  "'$include:'a'": "comment['$include:'a']",
};

for (const [line, tokens] of Object.entries(EXAMPLES))
  test(`the tokens of ${line}`, () => assert.is(show(line), tokens));

test("a token's key is in capitals, and its suffix is named", () => {
  const [name, , operator] = tokenize("Left$ = >");
  assert.equal([name.key, name.suffix, operator.key], ["LEFT$", "$", "=>"]);
});

test("tokens cover any line, in order and with none empty", () => {
  const piece = fc.oneof(fc.constantFrom(..."data rem $if &h 1e . ' \" : é".split(" ")), fc.string({ maxLength: 2 }));
  checkProperty(
    fc.property(fc.array(piece), (pieces) => {
      const line = pieces.join("");
      let reached = 0;
      for (const { text, at, end } of tokenize(line)) {
        assert.ok(at === reached && end > at && text === line.slice(at, end), line);
        reached = end;
      }
      assert.is(reached, line.length);
    }),
    1000,
  );
});

test("a comment starts where the reader of lines takes it to", () => {
  const piece = fc.constantFrom(...`data rem rem$ a.rem a(1).data x 1 , ( AS ' " :`.split(" "));
  checkProperty(
    fc.property(fc.array(piece), (pieces) => {
      const line = pieces.join(" ");
      assert.is(
        [...tokenize(line)].find(({ kind }) => kind === "comment")?.at ?? line.length,
        commentStart(line),
        line,
      );
    }),
    1000,
  );
});

test.run();
