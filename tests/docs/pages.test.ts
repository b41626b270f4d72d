import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { KEYWORD_REFERENCE, keywordReference } from "../../scripts/keyword-reference.ts";
import { BEHAVIOUR_OF_FUNCTIONS } from "../../scripts/keywords-without-effect.ts";
import { readRuntimeSources } from "../../scripts/row-functions.ts";
import { BUILTINS } from "../../src/builtins/index.ts";

const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));

test("the keyword reference is what `npm run docs` writes", async () => {
  assert.fixture(readFileSync(KEYWORD_REFERENCE, "utf8"), await keywordReference());
});

test("a keyword whose function is empty, or returns a constant, is in the table of keywords without effect", () => {
  const trivial = /^export function (\w+)\([^)]*\): \w+ \{\s*(?:return (?:-?\d+|EMPTY);\s*)?\}/gm;
  const names = [...readRuntimeSources().values()].flatMap((text) =>
    [...text.matchAll(trivial)].map(([, name]) => name),
  );
  const ofKeywords = names.filter((name) => BUILTINS.some(({ runtime }) => runtime === name));
  const listed = BEHAVIOUR_OF_FUNCTIONS.flatMap(([functions]) => functions);
  assert.ok(ofKeywords.length > 0);
  assert.equal(
    ofKeywords.filter((name) => !listed.includes(name)),
    [],
  );
});

test("the README lists every page", () => {
  const readme = readFileSync("README.md", "utf8");
  assert.equal(
    pages.filter((page) => !readme.includes(`(docs/${page})`)),
    [],
  );
});

test("links between the pages lead to files", () => {
  for (const path of ["README.md", ...pages.map((page) => join("docs", page))])
    for (const [, target] of readFileSync(path, "utf8").matchAll(/\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)/g))
      assert.ok(existsSync(join(dirname(path), target)), `${path} links to ${target}`);
});

test.run();
