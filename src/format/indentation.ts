// Follows the blocks that are open from line to line, for the depth at which each line stands.

import { LIMITS } from "../source/limits.ts";
import type { BlockName, Piece } from "../syntax/tree.ts";

type Block = BlockName | "CASE";

const isProcedure = (block: Block): boolean => block === "SUB" || block === "FUNCTION";

/** A line stands at the lesser of the depths before and after it. An ELSE or a later CASE stands one further out. */
export class Indentation {
  private readonly open: Block[] = [];
  /** The open $IFs, which need not nest with the other blocks. */
  private conditions = 0;

  constructor(private readonly indentsSubs: boolean) {}

  private get depth(): number {
    return this.conditions + this.open.length - Number(!this.indentsSubs && isProcedure(this.open[0]));
  }

  ofMetacommand(text: string): number {
    if (/^\$IF\b/i.test(text)) return (this.conditions++, this.depth - 1);
    if (this.conditions === 0) return this.depth;
    if (/^\$END\s*IF\b/i.test(text)) this.conditions--;
    return this.depth - Number(/^\$ELSE/i.test(text));
  }

  ofStatements(pieces: Piece[]): number {
    let before = this.depth;
    // A line that ends in THEN leaves all its IFs open. Any other IF ends with its line.
    const opensIfs = pieces.at(-1)?.kind === "if";
    let isAfterIf = false;
    for (const piece of pieces) {
      isAfterIf ||= piece.kind === "if";
      const isBranch = piece.kind === "else" || piece.kind === "elseIf";
      if (isBranch ? isAfterIf : piece.kind === "if" && !opensIfs) continue;
      if (isBranch ? this.open.at(-1) === "IF" : piece.kind === "case" && this.open.at(-1) === "CASE") before--;
      else this.follow(piece);
    }
    // Without this, a file of blocks that are never closed would grow with the square of its length.
    this.open.length = Math.min(this.open.length, LIMITS.blocks);
    // QB64-PE puts a line that has members at their depth, even if it also opens their TYPE.
    if (pieces.at(-1)?.kind === "members") return this.depth;
    return Math.max(0, Math.min(before, this.depth));
  }

  private follow(piece: Piece): void {
    switch (piece.kind) {
      case "if":
      case "for":
      case "select":
      case "case":
      case "type":
        return void this.open.push(piece.kind.toUpperCase() as Block);
      case "do":
        return void this.open.push(piece.word);
      case "library":
        return void this.open.push("DECLARE");
      case "procedure":
        if (this.open.at(-1) === "DECLARE") return;
        // Procedures do not nest, so a block that was never closed spoils no more than its own.
        if (piece.word !== "DEF") this.open.length = 0;
        return void this.open.push(piece.word);
      case "close": {
        const closes = (block: Block): boolean => block === piece.block || [block, piece.block].every(isProcedure);
        const depth = this.open.findLastIndex(closes);
        if (depth >= 0) this.open.length = depth;
      }
    }
  }
}
