// What may be typed at the cursor.

import { PREDEFINED_CONSTANTS } from "../builtins/constants.ts";
import { KEYWORD_HELP, type KeywordHelp } from "../builtins/help/index.ts";
import { MEM } from "../check/declarations/mem-type.ts";
import type { Binding } from "../check/names/scope.ts";
import type { Entity, ProgramSymbol } from "../check/symbols.ts";
import { type Token, tokenize } from "../syntax/tokens.ts";
import type { Cursor } from "./cursor.ts";
import { commentOf, declarationOf } from "./descriptions.ts";
import { type Document, rangeOnRow } from "./document.ts";
import { matches } from "./matching.ts";
import { NameReader } from "./name-reader.ts";
import { expectsLabel, statementsOf, textBefore } from "./statement-tokens.ts";
import type { Completion, Completions, Position } from "./types.ts";

const TYPE_WORDS = "_BIT _BYTE INTEGER LONG _INTEGER64 _OFFSET SINGLE DOUBLE _FLOAT STRING _UNSIGNED".split(" ");
const DECLARING_WORDS = ["DIM", "STATIC", "CONST", "TYPE", "SUB", "FUNCTION"];

/** The word that is being typed, and where. Only what matches it is described, since a program may have many names. */
interface Typing {
  document: Document;
  word: string;
  /** Where the word starts on its row. */
  at: number;
}

/** Keywords are offered in capitals, unless the file starts its statements as QB64-PE's IDE spells them. */
const usesMixedCase = ({ text }: Document): boolean =>
  /[a-z]/.test(/^[ \t]*(?:DIM|PRINT|IF|FOR|END|SUB|CONST|SCREEN|DO)\b/im.exec(text)?.[0] ?? "");

function keywords({ document, word }: Typing, isWanted: (name: string) => boolean): Completion[] {
  const isMixed = usesMixedCase(document);
  const itemOf = ([name, { spelling, summary, forms }]: [string, KeywordHelp]): Completion => ({
    label: isMixed ? spelling : name,
    kind: "keyword",
    detail: forms[0]?.syntax,
    documentation: summary,
  });
  return [...KEYWORD_HELP].filter(([name]) => isWanted(name) && matches(name, word)).map(itemOf);
}

/** One analysis serves many keystrokes, so each symbol is described once. */
const describedSymbols = new WeakMap<ProgramSymbol, Completion>();

function names({ analysis }: Cursor, word: string, entities: Iterable<Entity>): Completion[] {
  const items: Completion[] = [];
  for (const entity of new Set(entities)) {
    const symbol = analysis.symbols.symbolOf(entity);
    if (!symbol || !matches(symbol.name + symbol.suffix, word)) continue;
    const item = describedSymbols.get(symbol) ?? {
      label: symbol.name + symbol.suffix,
      kind: symbol.kind,
      detail: declarationOf(symbol),
      documentation: commentOf(analysis, symbol),
    };
    describedSymbols.set(symbol, item);
    items.push(item);
  }
  return items;
}

/** Variables, constants and FUNCTIONs. `at` is where the word that is being typed starts on its row. */
function valuesInSight(cursor: Cursor, at: number): Entity[] {
  const { analysis, surroundings, document, row } = cursor;
  const { scope } = surroundings;
  const { main, functions } = analysis.context;
  // The checker has made a variable of what had been typed of this very word.
  const isThisWord = ({ declared, location }: Binding): boolean => {
    if (declared || analysis.documentOf(location.line) !== document) return false;
    const { line, character } = document.positionOf(location);
    return line === row && character === at;
  };
  const own = scope.all;
  const hidden = new Set(own.map(({ variable }) => variable.name.toUpperCase()));
  const shared = main.all.filter(
    (each) => (each.sharedWithAll || scope.seesMain) && !hidden.has(each.variable.name.toUpperCase()),
  );
  const variables = [...own, ...shared].filter((each) => !isThisWord(each)).map(({ variable }) => variable);
  return [...variables, ...new Map([...main.constants, ...scope.constants]).values(), ...functions.values()];
}

function labelsInReach({ analysis: { context }, surroundings: { scope } }: Cursor, statement: Token[]): Entity[] {
  const [first, second] = statement.map(({ key }) => key);
  const isHandler = first === "ON" && ["ERROR", "TIMER", "KEY", "STRIG"].includes(second);
  const scopes =
    first === "RESTORE" ? [scope, context.main, ...context.scopes.values()] : [isHandler ? context.main : scope];
  return scopes.flatMap(({ labels }) => [...labels.values()]);
}

/** Whether what comes next is the new name of a declaration, for which no name of the program is any help. */
function expectsNewName(statement: Token[]): boolean {
  const keys = statement.map(({ key }) => key);
  if (!DECLARING_WORDS.includes(keys[0])) return false;
  if (keys[0] === "SUB" || keys[0] === "FUNCTION") return true;
  const depth = keys.reduce((sum, key) => sum + Number(key === "(") - Number(key === ")"), 0);
  return depth === 0 && [keys[0], "SHARED", ",", ...TYPE_WORDS].includes(keys.at(-1)!);
}

/** `statement` is its tokens before the word that is being typed. */
function itemsAfter(cursor: Cursor, typing: Typing, statement: Token[]): Completion[] {
  const { context } = cursor.analysis;
  const [first, previous] = [statement[0]?.key, statement.at(-1)?.key];
  const namesOf = (entities: Iterable<Entity>): Completion[] => names(cursor, typing.word, entities);
  const words = (...wanted: string[]): Completion[] => keywords(typing, (name) => wanted.includes(name));
  if (previous === "_UNSIGNED") return words(...TYPE_WORDS);
  if (previous === "AS" && first !== "OPEN" && first !== "NAME" && first !== "FIELD")
    return [...namesOf([...context.records.values(), MEM]), ...words(...TYPE_WORDS)];
  if (expectsLabel(statement, statement.length))
    return [...namesOf(labelsInReach(cursor, statement)), ...(previous === "RESUME" ? words("NEXT") : [])];
  if (previous === "CALL") return namesOf(context.subs.values());
  if (expectsNewName(statement)) return previous === "DIM" ? words("SHARED", "AS") : [];
  if (cursor.surroundings.record && statement.length < 2) return words("AS", "END", "TYPE");
  const subs = statement.length === 0 || first === "ON" ? context.subs.values() : [];
  const constants = [...PREDEFINED_CONSTANTS.keys()].filter((name) => matches(name, typing.word));
  return [
    ...namesOf([...valuesInSight(cursor, typing.at), ...subs]),
    ...keywords(typing, (name) => name[0] !== "$"),
    ...constants.map((label): Completion => ({ label, kind: "constant" })),
  ];
}

/** The word that the text ends in, with its dots and its suffix. */
function lastWord(text: string): string {
  let start = text.length;
  while (start > 0 && "$%&!#~".includes(text[start - 1])) start--;
  const stemEnd = start;
  while (start > 0 && /[\w.]/.test(text[start - 1])) start--;
  return start < stemEnd ? text.slice(start) : "";
}

/** `findCursor` may have to check the program, so it is called only where names can stand. */
export function completionsAt(document: Document, position: Position, findCursor: () => Cursor): Completions {
  const text = textBefore(document, position);
  const character = Math.min(position.character, document.rows[position.line]?.length ?? 0);
  const replacing = (typed: string, items: Completion[]): Completions => ({
    range: rangeOnRow(position.line, character - typed.length, character),
    items,
  });
  const typing = (word: string): Typing => ({ document, word, at: character - word.length });
  const metacommand = /^\s*(?:(?:'|REM)\s*)?(\$\w*)$/i.exec(text)?.[1];
  if (metacommand)
    return replacing(
      metacommand,
      keywords(typing(metacommand), (name) => name[0] === "$"),
    );
  const tokens = [...tokenize(text)];
  const isCode = !["comment", "data", "string", "number"].includes(tokens.at(-1)?.kind ?? "");
  if (!isCode || tokens.some(({ kind }) => kind === "metacommand")) return replacing("", []);

  const cursor = findCursor();
  const word = lastWord(text);
  const statementBefore = (typed: string): Token[] => statementsOf(text.slice(0, text.length - typed.length)).at(-1)!;
  if (word.includes(".")) {
    const member = word.slice(word.lastIndexOf(".") + 1);
    const { record } = new NameReader(cursor.analysis.context, cursor.surroundings).read(statementBefore(`.${member}`));
    if (record || word[0] === ".") return replacing(member, names(cursor, "", record?.members.values() ?? []));
  }
  return replacing(word, itemsAfter(cursor, typing(word), statementBefore(word)));
}
