// Gives each of a program's own names one spelling, chosen as QB64-PE chooses it.

import { PREDEFINED_CONSTANTS } from "../builtins/constants.ts";
import type { ProgramSymbol, SymbolTable, Use } from "../check/symbols.ts";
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

/** For each use, where the outermost expression round it ends. `uses` are in the order of the line. */
function endsOfExpressions(pieces: Piece[], uses: Use[]): number[] {
  const outermost = [...nodesOf(pieces, (node) => !isExpression(node))].filter(isExpression);
  outermost.sort((a, b) => a.at - b.at);
  let index = -1;
  return uses.map(({ at }) => {
    while (outermost[index + 1]?.at <= at) index++;
    return outermost[index]?.end ?? 0;
  });
}

/** A label or a variable is spelt as where it first appears, and anything else as in its definition. */
function followsFirstUse({ kind, definition }: ProgramSymbol): boolean {
  return kind === "label" || (kind === "variable" && !definition?.isDeclaration);
}

export function spellNames(symbols: SymbolTable, lines: ParsedLine[]): Map<SourceLine, NameSpelling[]> {
  const usesByLine = new Map(lines.map(({ line }): [SourceLine, Use[]] => [line, []]));
  for (const use of symbols.uses) usesByLine.get(use.line)?.push(use);
  const firstUses = new Map<ProgramSymbol, { use: Use; endOfExpression: number }>();

  function spell(use: Use, endOfExpression: number): string {
    const symbol = symbols.symbolOf(use.entity);
    const capitals = capitalize(textOf(use));
    if (!symbol) return PREDEFINED_CONSTANTS.has(capitals) ? capitals : textOf(use);
    if (!followsFirstUse(symbol)) return symbol.name;
    const first = firstUses.get(symbol) ?? { use, endOfExpression };
    firstUses.set(symbol, first);
    // QB64-PE lays out a whole expression before it makes the variables that are new in it.
    return textOf(first.use.line === use.line && use.at < first.endOfExpression ? use : first.use);
  }

  const spellings = new Map<SourceLine, NameSpelling[]>();
  for (const { line, pieces } of lines) {
    if (spellings.has(line)) continue;
    const uses = usesByLine.get(line)!.sort((a, b) => a.at - b.at);
    const ends = endsOfExpressions(pieces, uses);
    spellings.set(
      line,
      uses.map((use, index) => ({ at: use.at, spelling: spell(use, ends[index]) })),
    );
  }
  return spellings;
}
