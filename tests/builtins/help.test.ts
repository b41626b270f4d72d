import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { HELP_BY_TOPIC, KEYWORD_HELP } from "../../src/builtins/help/index.ts";
import { BUILTINS } from "../../src/builtins/index.ts";
import { STATEMENT_KEYWORDS } from "../../src/builtins/keywords.ts";
import { whyUnavailable } from "../../src/builtins/unavailable.ts";
import { builtinFunctionNames, builtinStatementNames } from "../../src/check/keywords.ts";
import { grammarWords } from "../../src/generated/grammar.ts";

const entries = [...HELP_BY_TOPIC.values()].flat();
const formsOf = (name, isFunction) => KEYWORD_HELP.get(name).forms.filter(({ result }) => !!result === isFunction);
const namesIn = ({ syntax, parameters }) => parameters.map((span) => syntax.slice(...span));

test("every keyword has help", () => {
  const sources = ["grammar/qb64.ohm", "src/check/declarations/options.ts"].map((path) => readFileSync(path, "utf8"));
  const metacommands = sources.join().match(/(?<=")\$[A-Z]+/g);
  const all = [...builtinFunctionNames(), ...builtinStatementNames(), ...STATEMENT_KEYWORDS, ...grammarWords];
  // DOS and WIN choose a folder for Append, and are otherwise ordinary names. $MIDISOUNDFONT is refused.
  const exempt = ["DOS", "WIN", "$MIDISOUNDFONT"];
  const needed = [...all, ...metacommands].filter((name) => !whyUnavailable(name) && !exempt.includes(name));
  assert.equal(
    needed.filter((name) => !KEYWORD_HELP.has(name)),
    [],
  );
});

test("each has one entry, of one sentence", () => {
  assert.is(KEYWORD_HELP.size, entries.length);
  for (const { summary } of entries) assert.match(summary, /^[A-Z](?!.*\. [A-Z]).*\.$/);
});

test("every function has a form with a result", () => {
  assert.equal(
    builtinFunctionNames().filter((name) => formsOf(name, true).length === 0),
    [],
  );
});

/** The grammar makes arguments of words that these are written with no commas between. */
const OWN_SYNTAX = ["KEY", "NAME", "SHELL", "STRIG", "TIMER", "_MAPTRIANGLE"];

test("every row has a form with its result, and a name for each parameter", () => {
  const isDescribed = ({ name, parameters, result, shownAs }) =>
    formsOf(name, !!result).some(
      (form) =>
        form.result === (shownAs ?? result) &&
        (form.parameters.length >= parameters.length || (!result && OWN_SYNTAX.includes(name))),
    );
  assert.equal(
    BUILTINS.filter((row) => !isDescribed(row)).map(({ name }) => name),
    [],
  );
});

test("a form's parameters are its arguments between commas", () => {
  assert.equal(KEYWORD_HELP.get("MID$").forms.map(namesIn), [
    ["text$", "start", "count"],
    ["variable$", "start", "count"],
  ]);
  assert.equal(namesIn(KEYWORD_HELP.get("_PRINTSTRING").forms[0]), ["[Step](x, y)", "text$", "image"]);
  assert.equal(namesIn(KEYWORD_HELP.get("RND").forms[0]), ["mode"]);
  assert.equal(namesIn(KEYWORD_HELP.get("INKEY$").forms[0]), []);
});

test.run();
