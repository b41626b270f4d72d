// Parses a statement that is too long or too deep for the grammar, whose memory grows with its text and whose stack
// grows with its brackets.
//
// The middle of each long chain of operators, and the inside of each deep bracket, is cut out and leaves a `1` behind.
// What is left is matched, then each operand of the cut pieces, and their trees are put in place of the `1`s.

import { copyTree, type Fields } from "./copy-tree.ts";
import { operatorNamed } from "./expression-actions.ts";
import { refusal } from "./line-limits.ts";
import { type Chain, foldOperators, unfold } from "./precedence.ts";
import { BINARY_OPERATORS, codeTokens, isNegation, isSign } from "./tokens.ts";
import type { Argument, Expression, Piece } from "./tree.ts";

const LONG_CHAIN = 32;
const DEEP_BRACKET = 16;
/** A statement shorter than this can hold neither a long chain nor a deep bracket. */
const SHORTEST_LARGE = 2 * Math.min(LONG_CHAIN, DEEP_BRACKET);

type Span = { start: number; end: number };
/** A cut with no operands is the inside of a bracket. Each operand but the first has an operator before it. */
type Cut = Span & { operands?: Link[] };
type Link = Span & { operator?: Chain["operators"][number] };

/** The words that may stand beside an expression, and are no part of it. */
const ENDS_CHAIN = new Set(
  "THEN ELSE ELSEIF TO STEP AS IF CASE IS WHILE UNTIL PRINT USING WRITE GOTO GOSUB".split(" "),
);

/** The chain that is being read at one depth of brackets. */
interface Level {
  start: number;
  links: Link[];
  /** The operator or prefix that awaits its operand. */
  next?: Partial<Link>;
}

/** The stretches to cut out of a statement, in order, and none inside another. */
function findCuts(text: string): Cut[] {
  const cuts: Cut[] = [];
  const levels: Level[] = [{ start: 0, links: [] }];
  function endChain(level: Level): void {
    // The chain's first and last items stay, since they may be no operands: the target of an assignment, say.
    const operands = level.links.slice(2, -1);
    if (operands.length >= LONG_CHAIN) cuts.push({ start: operands[0].start, end: operands.at(-1)!.end, operands });
    [level.links, level.next] = [[], undefined];
  }
  for (const token of codeTokens(text)) {
    const { kind, key, at, end } = token;
    const level = levels.at(-1)!;
    const last = level.next ? undefined : level.links.at(-1);
    const isOperator = BINARY_OPERATORS.has(key);
    if (isOperator && last) level.next = { operator: { operator: operatorNamed(key), at } };
    else if (isNegation(token) || isSign(token)) {
      if (last) endChain(level);
      level.next = { start: at, ...level.next };
    } else if (key === "(" || (kind !== "symbol" && !isOperator && !ENDS_CHAIN.has(key))) {
      // Subscripts and members belong to the operand before them.
      if (last && (key === "(" || kind === "member")) last.end = end;
      else {
        if (last) endChain(level);
        level.links.push({ start: at, ...level.next, end });
        level.next = undefined;
      }
      if (key === "(") levels.push({ start: end, links: [] });
    } else {
      endChain(level);
      if (key !== ")" || levels.length === 1) continue;
      if (levels.length === DEEP_BRACKET + 1) cuts.push({ start: level.start, end: at });
      levels.pop();
      levels.at(-1)!.links.at(-1)!.end = end;
    }
  }
  levels.forEach(endChain);
  let reached = 0;
  const isOutermost = ({ start, end }: Cut): boolean => start >= reached && (reached = end) > 0;
  return cuts.sort((a, b) => a.start - b.start).filter(isOutermost);
}

/** Thrown when a cut piece has a syntax error, which then becomes the whole statement's. */
class Refused extends Error {
  constructor(readonly pieces: Piece[]) {
    super();
  }
}

type Matcher = (text: string) => { kind: string }[];
/** What each `1` stands for, by its place in the line. */
type Fillings = Map<number, Chain | Argument[]>;

function onlyValue([value, extra]: Argument[], at: number): Expression {
  if (!extra && value && /^(reference|number|string|group|unary|binary)$/.test(value.kind)) return value as Expression;
  throw new Refused(refusal("One value is needed here.", at, "syntax"));
}

function matchCuts(text: string, cuts: Cut[], match: Matcher): Fillings {
  const matched = new Map<string, { kind: string }[]>();
  /** Matches a piece as the list in the brackets of `N=N(…)`. */
  function argumentsIn({ start, end }: Span): Argument[] {
    const lead = "N=N(";
    const statement = `${lead}${text.slice(start, end)})`;
    if (!matched.has(statement)) matched.set(statement, matchLarge(statement, match));
    const pieces = copyTree(matched.get(statement) as Piece[], (at) => start + Math.max(0, at - lead.length));
    const [first] = pieces;
    if (first.kind === "assign" && first.value.kind === "reference") return first.value.parts[0].args!;
    throw new Refused(pieces.filter(({ kind }) => kind === "invalid"));
  }
  const chainOf = (links: Link[]): Chain => ({
    operands: links.map((link) => unfold(onlyValue(argumentsIn(link), link.start)).operands[0]),
    operators: links.slice(1).map(({ operator }) => operator!),
  });
  return new Map(cuts.map((cut) => [cut.start, cut.operands ? chainOf(cut.operands) : argumentsIn(cut)]));
}

function fillingOf(node: unknown, fillings: Fillings): Chain | Argument[] | undefined {
  const { kind, at } = (node ?? {}) as Fields;
  return kind === "number" ? fillings.get(at as number) : undefined;
}

function refold(expression: Expression, fillings: Fillings): Expression {
  const { operands, operators } = unfold(expression);
  const chains = operands.map(
    ({ prefixes, value }) =>
      (fillingOf(value, fillings) as Chain) ?? {
        operands: [{ prefixes, value: fill(value, fillings) }],
        operators: [],
      },
  );
  return foldOperators(
    chains.flatMap((chain) => chain.operands),
    chains.flatMap((chain, index) => chain.operators.concat(operators[index] ?? [])),
  );
}

/** Puts the cut pieces back into a tree, which is shallow without them. */
function fill<Tree>(tree: Tree, fillings: Fillings): Tree {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return (fillingOf(tree[0], fillings) ?? tree.map((item) => fill(item, fillings))) as Tree;
  const { kind, at } = tree as Fields;
  if (kind === "binary" || kind === "unary") return refold(tree as unknown as Expression, fillings) as Tree;
  const inBrackets = fillingOf(tree, fillings) as Argument[] | undefined;
  if (inBrackets) return onlyValue(inBrackets, at as number) as Tree;
  return Object.fromEntries(Object.entries(tree).map(([key, field]) => [key, fill(field, fillings)])) as Tree;
}

/** Gives what `match` would give for the whole text, but hands it only small pieces. */
export function matchLarge<Part extends { kind: string }>(
  text: string,
  match: (text: string) => Part[],
): (Part | Piece)[] {
  const cuts = text.length < SHORTEST_LARGE ? [] : findCuts(text);
  if (cuts.length === 0) return match(text);
  let [rest, done] = ["", 0];
  const offsets: number[] = [];
  function keep(end: number): void {
    rest += text.slice(done, end);
    for (let index = done; index < end; index++) offsets.push(index);
  }
  for (const { start, end } of cuts) {
    keep(start);
    rest += " 1 ";
    offsets.push(start, start, end);
    done = end;
  }
  keep(text.length);
  const parts = copyTree(match(rest), (index) => offsets[index] ?? text.length);
  try {
    return fill(parts, matchCuts(text, cuts, match));
  } catch (error) {
    if (error instanceof Refused) return error.pieces;
    throw error;
  }
}
