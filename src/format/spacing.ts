// Joins the tokens of a line with QB64-PE's spacing, and writes out what it spells in full.

import { operatorNamed } from "../syntax/expression-actions.ts";
import { BINARY_OPERATORS, isSign } from "../syntax/tokens.ts";
import type { Part } from "./parts.ts";
import type { Call, Roles } from "./roles.ts";
import { inKeywordCase, type Style } from "./style.ts";

/** A quoted item may hold commas. Spaces round an item are no part of it. */
const DATA_ITEM = /(^|,)[ \t]*((?:"[^"]*"?)?[^,]*)/g;

function withoutTrailingSpace(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end);
}

export const isUnclosed = (string: string): boolean => string.lastIndexOf('"') === 0;

function tidyData(items: string): string {
  return items.replace(DATA_ITEM, (_, comma: string, item: string) =>
    isUnclosed(item) ? `${comma}${item}"` : comma + withoutTrailingSpace(item),
  );
}

/** The state of a pass along one line, from which the gap before each token follows. */
class Spacer {
  private previous?: Part;
  private depth = 0;
  /** The previous token holds on to the next, as a minus sign does to its operand. */
  private holdsNext = false;
  private text = "";

  constructor(
    private readonly roles: Roles,
    private readonly style: Style,
  ) {}

  join(parts: Part[]): string {
    for (const [index, part] of parts.entries()) this.add(part, parts[index + 1]);
    return this.text;
  }

  private add(part: Part, next?: Part): void {
    const { key } = part;
    const text = this.spell(part, next);
    if (this.lacksSemicolon(part)) this.text += "; ";
    else if (text && this.hasSpaceBefore(part, next)) this.text += " ";
    this.text += text;
    this.holdsNext = this.holds(part, next);
    this.depth += key === "(" ? 1 : key === ")" ? -1 : 0;
    this.previous = part;
  }

  private endsOperand(part?: Part): boolean {
    if (!part) return false;
    return part.kind === "word" ? this.roles.operands.has(part.at) : part.kind !== "symbol" || part.key === ")";
  }

  /** The text of a part, with any word or bracket that QB64-PE adds to it. */
  private spell(part: Part, next?: Part): string {
    const { kind, key, text, piece, at } = part;
    if (kind === "data") return tidyData(text);
    if (kind === "comment") return withoutTrailingSpace(text);
    if (kind === "number") return text.replace(/^0+(?=\d+$)/, "");
    if (key === "ENDIF" && piece?.kind === "close") return inKeywordCase("End If", this.style);
    if (this.roles.bareArrays.has(at)) return `${text}()`;
    // QB64-PE leaves a space after the type of a _DEFINE.
    const endsDefine = piece?.kind === "defaultType" && piece.type.at > piece.at && (!next || next.at >= piece.end);
    if (endsDefine && at < piece.end) return `${text} `;
    if (kind !== "symbol" || !/^[<=>]/.test(key)) return text;
    const lacksIs = piece?.kind === "case" && ["CASE", ","].includes(this.previous!.key);
    return (lacksIs ? `${inKeywordCase("Is", this.style)} ` : "") + operatorNamed(key);
  }

  /** In PRINT, a string in quotes needs no semicolon between itself and the item beside it. */
  private lacksSemicolon({ kind, key, piece, at }: Part): boolean {
    const { previous } = this;
    if (piece?.kind !== "print" || at >= piece.end || previous?.piece !== piece || this.depth > 0) return false;
    if (!this.endsOperand(previous) || previous.end === piece.file?.end) return false;
    if (kind === "string") return true;
    const startsItem = kind === "symbol" ? key === "(" || key === "-" : !BINARY_OPERATORS.has(key);
    return previous.kind === "string" && startsItem;
  }

  private joinsPoints(part: Part, next?: Part): boolean {
    return part.key === "-" && this.roles.points.has(next?.at ?? -1);
  }

  private holds(part: Part, next?: Part): boolean {
    const { key, piece, at } = part;
    if (key === "(" || key === "." || this.joinsPoints(part, next)) return true;
    // QB64-PE writes `CLOSE #1`, but `INPUT$(1, # 1)`.
    if (key === "#") return this.depth === 0;
    if (key === "STEP") return this.roles.points.has(at);
    if (!isSign(part)) return false;
    // The dash of `DEFINT A-Z` holds both letters, and a sign holds what follows it.
    return piece?.kind === "defaultType" || this.lacksSemicolon(part) || !this.endsOperand(this.previous);
  }

  private hasSpaceBefore(part: Part, next?: Part): boolean {
    const { previous, roles } = this;
    const { kind, key, piece, at } = part;
    if (!previous || this.holdsNext || kind === "member" || [")", ":", "."].includes(key)) return false;
    if (key === "," || key === ";") return this.hasSpaceBeforeSeparator(part, previous);
    if (this.joinsPoints(part, next)) return previous.key !== ")";
    if (key === "-") return piece?.kind !== "defaultType";
    if (kind === "word" && piece?.kind === "call" && at < piece.end) return !this.touchesBracket(part, piece);
    if (key !== "(") return true;
    if (roles.points.has(at)) return !["SCREEN", "TO", "_SEAMLESS"].includes(previous.key);
    return !(previous.kind === "member" || (previous.kind === "word" && roles.operands.has(previous.at)));
  }

  /** A comma or semicolon stands clear where an argument is left out, and after a keyword that is an argument. */
  private hasSpaceBeforeSeparator({ piece }: Part, previous: Part): boolean {
    if (previous.key === "," || previous.key === ";") return piece?.kind !== "on";
    if (previous.kind !== "word") return previous.key === "?";
    const endsCallee = piece?.kind === "call" && previous.end === piece.name.end;
    const isKeyword = previous.at === piece?.at || (piece?.kind === "input" && previous.key === "INPUT");
    const isOption = this.roles.options.has(previous.at) && !["_NONE", "_CLIP"].includes(previous.key);
    return endsCallee || isOption || (isKeyword && piece?.kind !== "members");
  }

  /** QB64-PE writes `Strig (0)On`, and `(x, y)To` in _MAPTRIANGLE. */
  private touchesBracket({ key, at }: Part, { name, args }: Call): boolean {
    const previous = this.previous!;
    if (name.key === "STRIG") return previous.key === ")" && this.roles.options.has(at);
    return key === "TO" && args.some(({ kind, end }) => kind === "points" && end === previous.end);
  }
}

export const joinWithSpacing = (parts: Part[], roles: Roles, style: Style): string =>
  new Spacer(roles, style).join(parts);
