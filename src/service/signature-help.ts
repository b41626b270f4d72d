// The call that the cursor is in, and which of its arguments.

import { KEYWORD_HELP, type KeywordForm, type KeywordHelp } from "../builtins/help/index.ts";
import type { Signature as Procedure } from "../check/context.ts";
import { type Token, tokenize } from "../syntax/tokens.ts";
import type { Cursor } from "./cursor.ts";
import { commentOf, headerOf, helpFor } from "./descriptions.ts";
import { NameReader } from "./name-reader.ts";
import { statementsOf } from "./statement-tokens.ts";
import type { Signature, SignatureHelp } from "./types.ts";

/** An open bracket, or the statement itself. */
interface List {
  /** The index of the token before it. */
  callee: number;
  commas: number;
}

/** The statement's own list, and then each bracket that is still open. */
function openLists(tokens: Token[]): List[] {
  const lists: List[] = [{ callee: 0, commas: 0 }];
  for (const [index, { key }] of tokens.entries()) {
    if (key === "(") lists.push({ callee: index - 1, commas: 0 });
    else if (key === ")" && lists.length > 1) lists.pop();
    else if (key === ",") lists.at(-1)!.commas++;
  }
  return lists;
}

function formsOf(help: KeywordHelp | undefined, isWanted: (form: KeywordForm) => boolean): Signature[] {
  const forms = help?.forms.filter((form) => form.parameters.length > 0 && isWanted(form)) ?? [];
  return forms.map(({ syntax, parameters }) => ({ label: syntax, parameters, documentation: help!.summary }));
}

/** The keywords that open a block or declare take no list of arguments, and a box over each of their lines would be in the way. */
const TAKES_NO_LIST = new Set(
  "IF ELSEIF SELECT CASE FOR NEXT DO LOOP WHILE EXIT END DIM REDIM CONST STATIC SHARED COMMON TYPE LET CALL DATA".split(
    " ",
  ),
);
const STARTS_HEADER = new Set(["SUB", "FUNCTION", "DECLARE"]);

function signaturesOf(
  { analysis }: Cursor,
  reader: NameReader,
  tokens: Token[],
  list: List,
  isStatement: boolean,
): Signature[] {
  const token = tokens[list.callee];
  if (token?.kind !== "word") return [];
  const followsCall = tokens[list.callee - 1]?.key === "CALL";
  const entity = reader.names.find(({ name }) => name.at === token.at)?.entity;
  const symbol = entity && analysis.symbols.symbolOf(entity);
  if (symbol?.kind === (isStatement || followsCall ? "sub" : "function"))
    return [{ ...headerOf(symbol.entity as Procedure), documentation: commentOf(analysis, symbol) }];
  // A variable may have a statement's name, as `color` does.
  if (symbol && !isStatement) return [];
  const help = helpFor(analysis, token.key);
  const hasBrackets = ({ syntax }: KeywordForm): boolean => syntax[help!.spelling.length] === "(";
  if (!isStatement)
    return formsOf(help, (form) =>
      list.callee === 0 ? !form.result && hasBrackets(form) : followsCall !== Boolean(form.result),
    );
  if (TAKES_NO_LIST.has(token.key) || tokens[1]?.key === "=") return [];
  const phrase = KEYWORD_HELP.get(`${token.key} ${tokens[1]?.key}`);
  return formsOf(phrase ?? help, (form) => !form.result && (phrase !== undefined || !hasBrackets(form)));
}

/** `text` is the logical line up to the cursor. */
export function signatureHelpAt(text: string, findCursor: () => Cursor): SignatureHelp | undefined {
  const tokens = statementsOf(text).at(-1)!;
  if (tokens.length === 0 || STARTS_HEADER.has(tokens[0].key) || tokens[0].end === text.length) return undefined;
  if ([...tokenize(text)].at(-1)!.kind === "comment") return undefined;
  const cursor = findCursor();
  const reader = new NameReader(cursor.analysis.context, cursor.surroundings).read(tokens);
  const lists = openLists(tokens);
  for (const list of lists.toReversed()) {
    const signatures = signaturesOf(cursor, reader, tokens, list, list === lists[0]);
    if (signatures.length === 0) continue;
    const fitting = signatures.findIndex(({ parameters }) => parameters.length > list.commas);
    return { signatures, activeSignature: Math.max(0, fitting), activeParameter: list.commas };
  }
  return undefined;
}
