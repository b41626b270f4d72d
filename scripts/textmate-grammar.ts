// The TextMate grammar that colours QB64 in VS Code, with the keywords that have help. The server then colours names.

import { HELP_BY_TOPIC, KEYWORD_HELP } from "../src/builtins/help/index.ts";
import { BINARY_OPERATORS } from "../src/syntax/tokens.ts";

const TYPES = "_BIT _BYTE INTEGER LONG _INTEGER64 _OFFSET _UNSIGNED SINGLE DOUBLE _FLOAT STRING _MEM".split(" ");
const OPERATORS = [...BINARY_OPERATORS, "NOT", "_NEGATE"].filter((word) => /^\w/.test(word) && word !== "ROOT");

const START = String.raw`(?i)(?<![\w.])`;
/** A word ends where no name could go on, and `PRINT#1` has a file's number where `width#` has a suffix. */
const END = String.raw`(?![\w$%!~]|\.(?!\d)|#(?![\w(])|&(?![HOB]))`;
const PATH = { name: "string.quoted.single.qb64", match: "'[^']*'" };

function words(scope: string, keywords: string[]): object {
  const choices = keywords.map((keyword) => keyword.replace("$", "\\$"));
  return { name: `${scope}.qb64`, match: `${START}(?:${choices.join("|")})${END}` };
}

function keywordPatterns(): object[] {
  const all = [...KEYWORD_HELP.keys()].filter((name) => /^\w+\$?$/.test(name) && name !== "ROOT");
  const functions = all.filter((name) => KEYWORD_HELP.get(name)!.forms.some(({ result }) => result));
  const control = HELP_BY_TOPIC.get("Control flow, errors and events")!.map(({ spelling }) => spelling.toUpperCase());
  return [
    words("keyword.operator.word", OPERATORS),
    words("support.type", TYPES),
    words("support.function", functions),
    words("keyword.control", control),
    words("keyword.other", all),
  ];
}

export function textMateGrammar(): object {
  const comment = String.raw`(?:'|(?<![\w.])REM(?![\w.]|\$(?!DYNAMIC|STATIC|INCLUDE)))`;
  const string = { name: "string.quoted.double.qb64", match: '"[^"\\r\\n]*"?' };
  const metacommand = { name: "keyword.control.directive.qb64" };
  const patterns = [
    string,
    {
      match: String.raw`(?i)(${comment}\s*)(\$(?:INCLUDE|DYNAMIC|STATIC|FORMAT:\w+))(\s*:\s*'[^']*')?(.*)`,
      captures: {
        1: { name: "comment.line.qb64" },
        2: metacommand,
        3: { patterns: [PATH] },
        4: { name: "comment.line.qb64" },
      },
    },
    { name: "comment.line.qb64", match: `(?i)${comment}.*` },
    {
      match: String.raw`^\s*(\$\w+)(\s*:.*)?`,
      captures: { 1: metacommand, 2: { patterns: [PATH, { name: "comment.line.qb64", match: "'.*" }] } },
    },
    {
      begin: String.raw`${START}DATA(?![\w$.]|\s*(?:\(|AS\b))`,
      beginCaptures: { 0: { name: "keyword.other.qb64" } },
      end: "(?=:)|$",
      patterns: [string, { name: "string.unquoted.qb64", match: String.raw`[^,:"\s][^,:\r\n]*` }],
    },
    ...keywordPatterns(),
    // Any other word is passed over whole, so that its digits are not taken for a number.
    { match: String.raw`[A-Za-z_][\w.]*` },
    {
      name: "constant.numeric.qb64",
      match: String.raw`(?i)(?:&H[\dA-F]+|&O[0-7]+|&B[01]+|(?:\d+\.?\d*|\.\d+)(?:[DEF][-+]?\d+)?)[~%&!#]*`,
    },
    { name: "keyword.operator.qb64", match: String.raw`[-+*/\\^<=>]` },
  ];
  return { name: "QB64", scopeName: "source.qb64", patterns };
}
