// BASIC's colours, from the compiler's own tokenizer. styles/editor.css gives each class its colour.

import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { tagHighlighter, tags } from "@lezer/highlight";
import { type Token, tokenize, type TokenKind } from "../../src/syntax/tokens.ts";

/** In capitals. scripts/bundle-playground.ts puts them in. */
declare const KEYWORDS: string[];

const keywords = new Set(KEYWORDS);
const TAGS: Partial<Record<TokenKind, string>> = {
  number: "number",
  string: "string",
  data: "string",
  metacommand: "meta",
  comment: "comment",
};

/** The tokens of the line that is being coloured. */
type State = { tokens?: Iterator<Token, void> };

function nextTag(stream: StringStream, state: State): string | null {
  if (stream.sol()) state.tokens = tokenize(stream.string);
  const { kind, key, end } = state.tokens!.next().value!;
  stream.pos = end;
  if (kind === "word") return keywords.has(key) ? "keyword" : null;
  return TAGS[kind] ?? null;
}

export const colours = [
  StreamLanguage.define<State>({
    startState: () => ({}),
    token: nextTag,
    languageData: { commentTokens: { line: "'" }, closeBrackets: { brackets: ["(", '"'] }, wordChars: "$" },
  }),
  syntaxHighlighting(
    tagHighlighter(
      (["keyword", "number", "string", "meta", "comment"] as const).map((name) => ({
        tag: tags[name],
        class: `token-${name}`,
      })),
    ),
  ),
];
