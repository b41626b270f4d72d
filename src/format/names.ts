// Gives each of a program's own names one spelling, chosen as QB64-PE chooses it.

import { PREDEFINED_CONSTANTS } from "../builtins/constants.ts";
import { MEM } from "../check/declarations/mem-type.ts";
import type { Entity, ProgramSymbol, SymbolTable, Use } from "../check/symbols.ts";
import { capitalize, type SourceLine } from "../source/line.ts";
import type { ParsedLine } from "../syntax/parse.ts";
import type { Argument, Piece } from "../syntax/tree.ts";
import { nodesOf } from "./nodes.ts";

/** Without its suffix. In `ship.x`, the variable and the member each have one. */
export interface NameSpelling {
  at: number;
  spelling: string;
}

const textOf = ({ line, at, end }: Use): string => line.text.slice(at, end);
const isExpression = ({ kind }: Argument): boolean => ["reference", "group", "unary", "binary"].includes(kind);

const MEM_AND_MEMBERS = new Set<Entity>([MEM, ...MEM.members.values()]);
const isPredefined = (use: Use): boolean =>
  MEM_AND_MEMBERS.has(use.entity) || PREDEFINED_CONSTANTS.has(capitalize(textOf(use)));

/** Where the outermost expression round an index ends. */
function endOfExpression(pieces: Piece[], at: number): number {
  for (const node of nodesOf(pieces, (outer) => !isExpression(outer)))
    if (isExpression(node) && node.at <= at && at < node.end) return node.end;
  return at;
}

/** A label or a variable is spelt as where it first appears, and anything else as in its definition. */
function followsFirstUse({ kind, definition }: ProgramSymbol): boolean {
  return kind === "label" || (kind === "variable" && !definition?.isDeclaration);
}

export function spellNames(symbols: SymbolTable, lines: ParsedLine[]): Map<SourceLine, NameSpelling[]> {
  const usesByLine = new Map(lines.map(({ line }): [SourceLine, Use[]] => [line, []]));
  for (const use of symbols.uses) usesByLine.get(use.line)?.push(use);
  const firstUses = new Map<ProgramSymbol, Use>();

  function spell(use: Use, pieces: Piece[]): string {
    const symbol = symbols.symbolOf(use.entity);
    if (!symbol) return isPredefined(use) ? capitalize(textOf(use)) : textOf(use);
    if (!followsFirstUse(symbol)) return symbol.name;
    const first = firstUses.get(symbol) ?? use;
    firstUses.set(symbol, first);
    if (textOf(first) === textOf(use)) return textOf(use);
    // QB64-PE lays out a whole expression before it makes the variables that are new in it.
    return textOf(first.line === use.line && use.at < endOfExpression(pieces, first.at) ? use : first);
  }

  const spellings = new Map<SourceLine, NameSpelling[]>();
  for (const { line, pieces } of lines) {
    if (spellings.has(line)) continue;
    const uses = usesByLine.get(line)!.sort((a, b) => a.at - b.at);
    spellings.set(
      line,
      uses.map((use) => ({ at: use.at, spelling: spell(use, pieces) })),
    );
  }
  return spellings;
}
