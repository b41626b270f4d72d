// Renames a symbol. The result is checked again, and refused unless every name of the program means what it meant.

import { KEYWORD_HELP } from "../builtins/help/index.ts";
import { elementOf } from "../check/expressions/storage.ts";
import type { ProgramSymbol } from "../check/symbols.ts";
import { type Type, typeName } from "../ir/types.ts";
import { codeTokens } from "../syntax/tokens.ts";
import type { Analysis, Target } from "./analysis.ts";
import { Document } from "./document.ts";
import type { DocumentReader, Documents } from "./documents.ts";
import { type Occurrence, rangeOfOccurrence, suffixOf } from "./occurrences.ts";
import type { Programs } from "./programs.ts";
import { findMentions, type Mention } from "./references.ts";
import type { Refusal, TextEdit } from "./types.ts";

export const NO_NAME: Refusal = { refusal: "Only a name that the program declares or uses can be renamed." };

/** Why the symbol can have no other name, if that is so. */
export function whyFixed({ kind, name, entity, definition }: ProgramSymbol): Refusal | undefined {
  if (!definition || /^_[^_]/.test(name)) return { refusal: `${name} is QB64's own name.` };
  if (kind === "label" && /^\d/.test(name)) return { refusal: "A line number cannot be renamed." };
  const isBoundByName =
    "procedure" in entity &&
    entity.callLibrary &&
    ![...codeTokens(definition.line.text)].some(({ key }) => key === "ALIAS");
  if (!isBoundByName) return undefined;
  return { refusal: `The library knows it as ${name}. To rename it, first write ALIAS "${name}" after its name.` };
}

/** The new name without its suffix, which stays wherever the program has it. */
function stemOf(newName: string, suffix: string): string | Refusal {
  const [token, extra] = codeTokens(newName);
  const stem = token?.text.slice(0, token.text.length - token.suffix.length) ?? "";
  if (token?.kind !== "word" || extra || token.text !== newName.trim() || /^_[^_]|_$|\.$/.test(stem))
    return {
      refusal: `"${newName}" is not a name. A name is a letter, and then letters, digits, dots or underscores.`,
    };
  if (token.suffix && token.suffix !== suffix)
    return { refusal: `Renaming cannot change a type, so leave out the ${token.suffix}.` };
  return stem;
}

const isProcedure = ({ kind }: ProgramSymbol): boolean => kind === "sub" || kind === "function";
const isValue = ({ kind }: ProgramSymbol): boolean =>
  kind === "variable" || kind === "parameter" || kind === "constant";

/** qbwasm accepts some of these names, but QB64-PE does not, and the program should go on working there. */
function whyTaken({ symbols }: Analysis, symbol: ProgramSymbol, name: string, suffix: string): Refusal | undefined {
  const keyword = name.toUpperCase() + (suffix === "$" ? suffix : "");
  if (symbol.kind !== "member" && KEYWORD_HELP.has(keyword)) return { refusal: `${keyword} is a keyword.` };
  const clashes = isProcedure(symbol) ? isValue : isValue(symbol) ? isProcedure : () => false;
  const other = symbols.all.find((each) => clashes(each) && each.name.toUpperCase() === name.toUpperCase());
  return (
    other && {
      refusal: `${other.name} is already the name of a ${isValue(other) ? other.kind : other.kind.toUpperCase()}.`,
    }
  );
}

function typeOf(symbol: ProgramSymbol): Type | undefined {
  if (symbol.kind === "function") return symbol.entity.procedure.result?.type;
  return symbol.kind === "variable" || symbol.kind === "parameter" ? symbol.entity.type : undefined;
}

/** What a program's names mean, in a form that renaming leaves as it is. */
interface Meanings {
  errors: string[];
  /** For each name, its place, a number for its symbol, and a type that its first letter may have decided. */
  names: { path: string; line: number; symbol: number; type: string }[];
}

function meaningsOf({ findings, occurrences }: Analysis): Meanings {
  const numbers = new Map<ProgramSymbol, number>();
  const names = occurrences.all.map(({ symbol, document, line }) => {
    if (!numbers.has(symbol)) numbers.set(symbol, numbers.size);
    const type = typeOf(symbol);
    const element = type && elementOf(type);
    return {
      path: document.path,
      line,
      symbol: numbers.get(symbol)!,
      type: element && element.kind !== "record" ? typeName(element) : "",
    };
  });
  return { errors: findings.filter(({ severity }) => severity === "error").map(({ message }) => message), names };
}

function whyDifferent(before: Meanings, after: Meanings, name: string): Refusal | undefined {
  if (after.errors.length > before.errors.length) {
    const error = after.errors.find((message) => !before.errors.includes(message)) ?? after.errors[0];
    return { refusal: `The name ${name} would cause an error: ${error}` };
  }
  for (let index = 0; index < Math.max(before.names.length, after.names.length); index++) {
    const [old, now] = [before.names.at(index), after.names.at(index)];
    if (!old || !now || old.symbol !== now.symbol) {
      const { path, line } = (old ?? now)!;
      const place = `line ${line + 1} of ${path.replace(/.*\//, "")}`;
      return { refusal: `${name} would be taken for something else that has that name, near ${place}.` };
    }
    if (old.type !== now.type)
      return {
        refusal: `Its first letter gives it its type, so as ${name} it would be ${now.type} and not ${old.type}.`,
      };
  }
  return undefined;
}

/** The files as they would be. `mentions` are in the order of their files. */
function withRenamed(documents: Documents, mentions: Mention[], name: string): DocumentReader {
  const rowsOf = new Map<Document, string[]>();
  for (const { document, line, character, length } of mentions.toReversed()) {
    const rows = rowsOf.get(document) ?? [...document.rows];
    rows[line] = rows[line].slice(0, character) + name + rows[line].slice(character + length);
    rowsOf.set(document, rows);
  }
  const renamed = new Map(
    Array.from(rowsOf, ([{ path, key }, rows]) => [key, Document.fromText(path, key, rows.join("\n"))]),
  );
  return {
    get: (path) => renamed.get(documents.keyOf(path)) ?? documents.get(path),
    list: (folder) => documents.list(folder),
  };
}

export function rename(
  documents: Documents,
  programs: Programs,
  home: Analysis,
  start: Occurrence,
  newName: string,
): TextEdit[] | Refusal {
  const name = whyFixed(start.symbol) ?? stemOf(newName, suffixOf(start));
  if (typeof name !== "string") return name;
  const taken = whyTaken(home, start.symbol, name, suffixOf(start));
  if (taken) return taken;
  if (!home.isWhole)
    return { refusal: "Part of the program could not be read, so not every use is known. Mend that first." };

  const before: { target: Target; meanings: Meanings }[] = [];
  function visit(analysis: Analysis): void {
    before.push({ target: analysis.target, meanings: meaningsOf(analysis) });
  }
  const mentions = findMentions(documents, programs, home, start, { alsoNamed: name, visit });
  const reader = withRenamed(documents, mentions, name);
  for (const { target, meanings } of before) {
    const refusal = whyDifferent(meanings, meaningsOf(programs.analyze(target, reader).finish()), name);
    if (refusal) return refusal;
  }
  return mentions.map((mention) => ({ ...rangeOfOccurrence(mention), newText: name }));
}
