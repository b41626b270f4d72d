// Nests a program's statements into blocks, pairing each opening statement with the one that closes it.

import type { Diagnostics } from "../source/diagnostics.ts";
import { LIMITS } from "../source/limits.ts";
import type { SourceFile, SourceLine } from "../source/line.ts";
import { nearestName } from "../source/spelling.ts";
import { CLOSERS, describeWrongEnd } from "./habits.ts";
import type { BlockName, Delimiter, Location, Piece, Reference, Statement, StatementOf } from "./tree.ts";

/**
 * "qb64": a line that ends in THEN leaves all its IFs open, and an END IF in a single-line IF closes one more block.
 * "byLine": a single-line IF always ends with its line.
 * "mistaken": as "qb64", for a program whose blocks do not pair up, where `END DO` and its like are taken for closers.
 */
export type Reading = "qb64" | "byLine" | "mistaken";

/** What people write after END, beside the block's own name. */
const OTHER_ENDINGS: Partial<Record<BlockName, string[]>> = {
  FOR: ["LOOP", "NEXT"],
  DO: ["LOOP"],
  WHILE: ["LOOP", "WEND"],
  SELECT: ["CASE", "SWITCH"],
  FUNCTION: ["FUNC"],
};

const ELSE_IF = {
  message: "ELSE IF starts a second IF, which needs an END IF of its own.",
  hint: "To add a branch to the first IF, write ELSEIF as one word.",
};

interface OpenBlock {
  name: BlockName;
  statement: Statement;
  /** The list that the block's next statement goes into. */
  body: Statement[];
  /** A single-line IF, which the end of its line closes. */
  inline?: boolean;
  /** Where `ELSE IF` has opened a block in this IF's own branch, and where it has done so in any block inside it. */
  elseIf?: Location;
  innerElseIf?: Location;
}

type Closer = Delimiter & Location & { kind: "close" };

const isProcedure = (name: BlockName): boolean => name === "SUB" || name === "FUNCTION";

const locationOf = ({ line, at, end }: Location): Location => ({ line, at, end });

function endOfLine(line: SourceLine): Location {
  const end = line.text.trimEnd().length;
  return { line, at: end, end };
}

/** A TYPE with no END TYPE has taken in the statements after it, which start at the first that could not be a member. */
function releaseStatements(members: Statement[], outer: Statement[]): void {
  const first = members.findIndex(({ kind }) => !["members", "invalid", "lineNumber", "metacommand"].includes(kind));
  if (first >= 0) for (const statement of members.splice(first)) outer.push(statement);
}

function isInside({ includedFrom, isAppended }: SourceFile, outer: SourceFile): boolean {
  return !!includedFrom && !isAppended && (includedFrom.file === outer || isInside(includedFrom.file, outer));
}

export class BlockBuilder {
  private readonly program: Statement[] = [];
  private readonly open: OpenBlock[] = [];
  /** Blocks already reported as unclosed, whose closing statement may still turn up out of order. */
  private abandoned: BlockName[] = [];
  /** Blocks that an $INCLUDE stands in, set aside while a procedure of the included file is read. */
  private readonly suspended: OpenBlock[][] = [];
  private lastLine?: SourceLine;
  /** Each END IF of this line that has closed a single-line IF. */
  private earlyEndIfs: Closer[] = [];

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly reading: Reading,
  ) {}

  addLine(line: SourceLine, pieces: Piece[]): void {
    if (line.text.trim()) this.lastLine = line;
    this.earlyEndIfs = [];
    pieces.forEach((piece, index) => this.add(Object.assign({ line }, piece), index < pieces.length - 1));
    const [last, previous, outer] = [pieces.at(-1), pieces.at(-2), this.open.at(-2)];
    if (last?.kind === "if" && previous?.kind === "else" && outer)
      outer.elseIf = { line, at: previous.at, end: previous.end };
    const firstInline = this.open.findIndex((block) => block.inline);
    const endsInThen = firstInline >= 0 && last?.kind === "if";
    if (endsInThen && this.reading !== "byLine") {
      for (const block of this.open) block.inline = false;
      return;
    }
    const message = "it is inside a single-line IF, which ends here";
    if (firstInline >= 0) this.abandonFrom(firstInline, endOfLine(line), message);
    if (this.reading !== "byLine") for (const endIf of this.earlyEndIfs.splice(0)) this.close(endIf);
  }

  finish(): Statement[] {
    const line = this.lastLine;
    if (line) this.abandonFrom(0, endOfLine(line), "the program ends here");
    return this.program;
  }

  private add(piece: Piece & Location, moreOnLine: boolean): void {
    const location = locationOf(piece);
    const body: Statement[] = [];
    switch (piece.kind) {
      case "if": {
        const inline = moreOnLine || this.open.some((block) => block.inline);
        const branches = [{ ...location, condition: piece.condition, body }];
        return this.begin({ name: "IF", statement: { kind: "if", ...location, branches }, body, inline });
      }
      case "elseIf":
      case "else":
        return this.addBranch(piece);
      case "for":
        return this.begin({ name: "FOR", statement: Object.assign(piece, { body }), body });
      case "do":
        return this.begin({ name: piece.word, statement: Object.assign(piece, { body }), body });
      case "select":
        return this.begin({ name: "SELECT", statement: { ...piece, before: body, cases: [] }, body });
      case "case":
        return this.addCase(piece);
      case "type":
        return this.begin({ name: "TYPE", statement: Object.assign(piece, { body }), body });
      case "library":
        return this.begin({ name: "DECLARE", statement: { ...piece, headers: [] }, body: this.body });
      case "procedure": {
        if (piece.word === "DEF") return this.begin({ name: "DEF", statement: Object.assign(piece, { body }), body });
        const outer = this.open.at(-1)?.statement;
        if (outer?.kind === "library")
          return void (piece.header && outer.headers.push({ ...piece.header, ...location }));
        if (this.open.every(({ statement }) => isInside(piece.line.file, statement.line.file)))
          this.suspended.push(this.open.splice(0));
        this.abandonFrom(0, location, `it should be closed before this ${piece.word} begins`);
        this.abandoned = [];
        return this.begin({ name: piece.word, statement: Object.assign(piece, { body }), body });
      }
      case "close":
        return this.close(piece);
      default:
        if (this.reading !== "mistaken" || !this.closeByMistake(piece)) this.body.push(piece as Statement);
    }
  }

  /** `END LOOP` and `ENDWHILE` are valid, as an exit code and as a call, but were surely meant to close the block. */
  private closeByMistake(piece: Piece & Location): boolean {
    const block = this.open.at(-1)?.name;
    const isCall = piece.kind === "call" && piece.args.length === 0 && !piece.mayBeLabel;
    const isEnd = piece.kind === "stop" && piece.word === "END" && piece.code?.kind === "reference";
    const written = isCall ? piece.name.key : isEnd ? `END ${(piece.code as Reference).parts[0].key}` : "";
    const word = /^END ?(.+)/.exec(written)?.[1];
    if (!block || !word) return false;
    if (word !== block && !OTHER_ENDINGS[block]?.includes(word) && !nearestName(word, [block])) return false;
    const { message, ...advice } = describeWrongEnd(written, block);
    this.diagnostics.error(piece, "foreign-syntax", message, advice);
    this.close({ kind: "close", block, ...locationOf(piece) });
    return true;
  }

  private get body(): Statement[] {
    return this.open.at(-1)?.body ?? this.program;
  }

  private begin(block: OpenBlock): void {
    if (this.open.length === LIMITS.blocks)
      this.diagnostics.giveUp(block.statement, `Blocks nest deeper here than the limit, ${LIMITS.blocks}.`);
    this.body.push(block.statement);
    this.open.push(block);
  }

  private abandonFrom(depth: number, location: Location, message: string): void {
    for (const { name, statement, inline, elseIf, innerElseIf } of this.open.splice(depth)) {
      if (inline) continue;
      this.abandoned.push(name);
      if (statement.kind === "type") releaseStatements(statement.body, this.body);
      if (elseIf) {
        this.diagnostics.error(elseIf, "unclosed-block", ELSE_IF.message, { hint: ELSE_IF.hint });
        continue;
      }
      const notes = [{ location, message }];
      const suspect = name === "IF" && innerElseIf;
      if (suspect) notes.push({ location: suspect, message: "this ELSE IF takes an END IF of its own" });
      const hint = name === "IF" ? "An IF with nothing after THEN on its line starts a block." : undefined;
      this.diagnostics.error(statement, "unclosed-block", `This ${name} has no ${CLOSERS[name]}.`, {
        notes,
        hint: suspect ? ELSE_IF.hint : hint,
      });
    }
  }

  /** The innermost open block of a kind, after giving up on those still open inside it. */
  private reach(name: BlockName, word: string, location: Location): OpenBlock | undefined {
    const depth = this.open.findLastIndex(
      (block) => block.name === name || (isProcedure(name) && isProcedure(block.name)),
    );
    if (depth < 0) {
      const known = this.abandoned.lastIndexOf(name);
      if (known < 0)
        this.diagnostics.error(
          location,
          "mismatched-block",
          `This ${word} has no ${name} before it.`,
          this.strayHint(name),
        );
      else if (word === CLOSERS[name]) this.abandoned.splice(known, 1);
      return undefined;
    }
    const inlineIf = this.open.slice(depth + 1).find((block) => block.inline);
    if (inlineIf) {
      const hint = `Everything after THEN on a line belongs to the IF. Put ${word} on a line of its own.`;
      this.diagnostics.error(
        location,
        "mismatched-block",
        `This ${word} is inside a single-line IF, but its ${name} is not.`,
        { hint },
      );
    }
    this.abandonFrom(depth + 1, location, `it should be closed before this ${word}`);
    return this.open[depth];
  }

  private strayHint(name: BlockName): { hint?: string } {
    return name === "IF" ? { hint: "An IF with a statement after THEN ends with its line." } : {};
  }

  private addBranch(piece: Delimiter & Location & { kind: "if" | "elseIf" | "else" }): void {
    // In `IF a THEN IF b THEN x ELSE y ELSE z`, the second ELSE ends the inner IF.
    const isComplete = (block?: OpenBlock): unknown =>
      block?.inline && (block.statement as StatementOf<"if">).otherwise;
    while (isComplete(this.open.at(-1))) this.open.pop();
    const word = piece.kind === "else" ? "ELSE" : "ELSEIF";
    const block = this.reach("IF", word, piece);
    if (block?.statement.kind !== "if") return;
    if (block.elseIf) {
      // The END IF of this block has gone to its ELSE IF, so this branch is the outer IF's.
      this.abandonFrom(this.open.length - 1, piece, "");
      return this.addBranch(piece);
    }
    if (block.statement.otherwise)
      return this.diagnostics.error(piece, "mismatched-block", `This ${word} comes after the ELSE of its IF.`);
    block.body = [];
    if (piece.kind === "else") [block.statement.otherwise, block.statement.elseLine] = [block.body, piece.line];
    else block.statement.branches.push({ ...locationOf(piece), condition: piece.condition, body: block.body });
  }

  private addCase(piece: Delimiter & Location & { kind: "case" }): void {
    const block = this.reach("SELECT", "CASE", piece);
    if (block?.statement.kind !== "select") return;
    const { cases } = block.statement;
    if (cases.length > 0 && !cases.at(-1)!.tests)
      this.diagnostics.error(piece, "mismatched-block", "This CASE comes after CASE ELSE, which must be last.");
    block.body = [];
    cases.push({ ...locationOf(piece), tests: piece.tests, body: block.body });
  }

  private close(piece: Closer): void {
    const statement = this.reach(piece.block, CLOSERS[piece.block], piece)?.statement;
    if (!statement) return;
    const { inline, elseIf, innerElseIf } = this.open.pop()!;
    if (inline) this.earlyEndIfs.push(piece);
    if (this.open.length > 0) this.open.at(-1)!.innerElseIf ??= elseIf ?? innerElseIf;
    if (isProcedure(piece.block)) this.open.push(...(this.suspended.pop() ?? []));
    statement.closer = piece;
    if (statement.kind === "for") statement.next = piece;
    if (statement.kind === "do") statement.last = piece;
  }
}
