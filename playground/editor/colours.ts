// BASIC's colours, from the compiler's own tokenizer. styles/editor.css gives each class its colour.

import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { tagHighlighter, tags } from "@lezer/highlight";
import { element } from "../../src/browser-host/page/dom.ts";
import { type Token, tokenize, type TokenKind } from "../../src/syntax/tokens.ts";

/** In capitals. Those that start with `_` are left out, since no name may. scripts/bundle-playground.ts puts them in. */
declare const KEYWORDS: string[];

const keywords = new Set(KEYWORDS);
const COMMENTED_METACOMMAND = /^('|REM)\s*\$(INCLUDE|DYNAMIC|STATIC|FORMAT)\b/i;
const TAGS: Partial<Record<TokenKind, string>> = {
  number: "number",
  string: "string",
  data: "string",
  metacommand: "meta",
  comment: "comment",
};

/** The tokens of the line that is being coloured. */
type State = { tokens?: Iterator<Token, void> };

function tagOf({ kind, key, text }: Token): string | undefined {
  if (kind === "word") return key.startsWith("_") || keywords.has(key) ? "keyword" : undefined;
  return kind === "comment" && COMMENTED_METACOMMAND.test(text) ? "meta" : TAGS[kind];
}

function nextTag(stream: StringStream, state: State): string | null {
  if (stream.sol()) state.tokens = tokenize(stream.string);
  const token = state.tokens!.next().value!;
  stream.pos = token.end;
  return tagOf(token) ?? null;
}

function colouredLine(line: string): HTMLElement {
  const spanOf = (token: Token): Node => element("span", { className: `token-${tagOf(token) ?? "plain"}` }, token.text);
  return element("code", {}, ...Array.from(tokenize(line), spanOf));
}

/** Lines of BASIC in their colours, and some words about them. */
export function helpBox(code = "", words = ""): HTMLElement {
  const lines = code ? code.split("\n").map(colouredLine) : [];
  return element("div", { className: "help-box" }, ...lines, ...(words ? [element("p", {}, words)] : []));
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
