// What may be typed at the cursor.

import { PREDEFINED_CONSTANTS } from "../builtins/constants.ts";
import { KEYWORD_HELP, type KeywordHelp } from "../builtins/help/index.ts";
import { MEM } from "../check/declarations/mem-type.ts";
import type { Binding } from "../check/names/scope.ts";
import type { Entity } from "../check/symbols.ts";
import { type Token, tokenize } from "../syntax/tokens.ts";
import type { Cursor } from "./cursor.ts";
import { commentOf, declarationOf } from "./descriptions.ts";
import { type Document, rangeOnRow } from "./document.ts";
import { NameReader } from "./name-reader.ts";
import { expectsLabel, statementsOf, textBefore } from "./statement-tokens.ts";
import type { Completion, Completions, Position } from "./types.ts";

const TYPE_WORDS = "_BIT _BYTE INTEGER LONG _INTEGER64 _OFFSET SINGLE DOUBLE _FLOAT STRING _UNSIGNED".split(" ");
/** A new name follows these, for which nothing can be offered. */
const NAMING_WORDS = ["SUB", "FUNCTION", "TYPE", "CONST"];

/** Keywords are offered in capitals, unless the file starts its statements as QB64-PE's IDE spells them. */
const usesMixedCase = ({ text }: Document): boolean =>
  /[a-z]/.test(/^[ \t]*(?:DIM|PRINT|IF|FOR|END|SUB|CONST|SCREEN|DO)\b/im.exec(text)?.[0] ?? "");

function keywords(document: Document, isWanted: (name: string) => boolean): Completion[] {
  const isMixed = usesMixedCase(document);
  const itemOf = ([name, { spelling, summary, forms }]: [string, KeywordHelp]): Completion => ({
    label: isMixed ? spelling : name,
    kind: "keyword",
    detail: forms[0]?.syntax,
    documentation: summary,
  });
  return [...KEYWORD_HELP].filter(([name]) => isWanted(name)).map(itemOf);
}

function names({ analysis }: Cursor, entities: Iterable<Entity>): Completion[] {
  return [...new Set(entities)].flatMap((entity) => {
    const symbol = analysis.symbols.symbolOf(entity);
    if (!symbol) return [];
    const label = "procedure" in entity ? entity.procedure.name : "lifetime" in entity ? entity.name : symbol.name;
    return { label, kind: symbol.kind, detail: declarationOf(symbol), documentation: commentOf(analysis, symbol) };
  });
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

/** `statement` is its tokens before the word that is being typed. */
function itemsAfter(cursor: Cursor, document: Document, statement: Token[], at: number): Completion[] {
  const { context } = cursor.analysis;
  const [first, previous] = [statement[0]?.key, statement.at(-1)?.key];
  if (previous === "_UNSIGNED") return keywords(document, (name) => TYPE_WORDS.includes(name));
  if (previous === "AS" && first !== "OPEN" && first !== "NAME" && first !== "FIELD")
    return [
      ...names(cursor, [...context.records.values(), MEM]),
      ...keywords(document, (name) => TYPE_WORDS.includes(name)),
    ];
  if (expectsLabel(statement, statement.length))
    return [
      ...names(cursor, labelsInReach(cursor, statement)),
      ...keywords(document, (name) => previous === "RESUME" && name === "NEXT"),
    ];
  if (previous === "CALL") return names(cursor, context.subs.values());
  if (statement.length === 1 && NAMING_WORDS.includes(first)) return [];
  if (cursor.surroundings.record && statement.length < 2)
    return keywords(document, (name) => ["AS", "END", "TYPE"].includes(name));
  const subs = statement.length === 0 || first === "ON" ? context.subs.values() : [];
  return [
    ...names(cursor, [...valuesInSight(cursor, at), ...subs]),
    ...keywords(document, (name) => name[0] !== "$"),
    ...Array.from(PREDEFINED_CONSTANTS.keys(), (label): Completion => ({ label, kind: "constant" })),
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
  const metacommand = /^\s*(?:(?:'|REM)\s*)?(\$\w*)$/i.exec(text)?.[1];
  if (metacommand)
    return replacing(
      metacommand,
      keywords(document, (name) => name[0] === "$"),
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
    if (record || word[0] === ".") return replacing(member, names(cursor, record?.members.values() ?? []));
  }
  const items = itemsAfter(cursor, document, statementBefore(word), character - word.length);
  // A name may hold dots. After one, only such names are worth showing.
  const stem = word.slice(0, word.lastIndexOf(".") + 1).toUpperCase();
  return replacing(word, stem ? items.filter(({ label }) => label.toUpperCase().startsWith(stem)) : items);
}
