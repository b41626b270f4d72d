// What a line's tree says about its tokens, where their text does not tell how to space or spell them.

import { STATEMENT_ROWS } from "../builtins/index.ts";
import { type Argument, isBareName, keywordOf, type Piece } from "../syntax/tree.ts";
import { nodesOf } from "./nodes.ts";

/** Each set holds the indexes at which tokens start. */
export interface Roles {
  /** Names that are values, or that a bracket follows with no space: variables, functions, and the SUB after CALL. */
  operands: Set<number>;
  /** The STEP or the bracket that starts a point. */
  points: Set<number>;
  /** Keywords that stand for an argument, as the BF of LINE does. */
  options: Set<number>;
  /** Whole arrays that are given with no brackets, as to PUT. */
  bareArrays: Set<number>;
}

export type Call = Piece & { kind: "call" };

function noteArguments({ name, args }: Call, { options, bareArrays }: Roles): void {
  const rows = STATEMENT_ROWS.get(keywordOf(name)) ?? [];
  for (const [index, argument] of args.entries()) {
    if (argument.kind === "words") options.add(argument.at);
    if (argument.kind !== "reference" || !isBareName(argument)) continue;
    const word = keywordOf(argument.parts[0]);
    for (const parameter of rows.map(({ parameters }) => parameters[index])) {
      if (typeof parameter === "object" && "words" in parameter && parameter.words.includes(word))
        options.add(argument.at);
      // GET and PUT of a file take a variable there.
      if (parameter === "array" && (!["GET", "PUT"].includes(name.key) || args[0].kind === "points"))
        bareArrays.add(argument.at);
    }
  }
}

function noteNode(node: Argument, { operands, points }: Roles): void {
  if (node.kind === "reference") for (const { at } of node.parts) operands.add(at);
  if (node.kind === "points") for (const point of node.points) if (point) points.add(point.at);
}

export function rolesIn(pieces: Piece[]): Roles {
  const roles: Roles = { operands: new Set(), points: new Set(), options: new Set(), bareArrays: new Set() };
  for (const node of nodesOf(pieces)) noteNode(node, roles);
  for (const piece of pieces) {
    if (piece.kind === "members") for (const { name } of piece.members) roles.operands.add(name.at);
    if (piece.kind === "onEvent") roles.operands.add(piece.source.at);
    if (piece.kind !== "call") continue;
    noteArguments(piece, roles);
    const switchesEvent = ["TIMER", "KEY"].includes(piece.name.key) && piece.args[0]?.kind === "words";
    if (switchesEvent || piece.name.at > piece.at) roles.operands.add(piece.name.at);
  }
  return roles;
}
