// The syntax tree. Each node has its span in the logical line. Only statements name their line, so that the
// parse of a line can be shared by every line with the same text.

import type { Code } from "../source/codes.ts";
import type { Advice } from "../source/diagnostics.ts";
import type { SourceLine, Span } from "../source/line.ts";

/** Its span takes in its suffix, but not the subscripts or the size after it. */
export interface Name extends Span {
  /** In capitals, without its suffix. It may hold dots. */
  key: string;
  /** As the user wrote it, without its suffix. */
  spelling: string;
  suffix: string;
}

/** A name with its suffix, in capitals, which is what a keyword is looked up by. */
export const keywordOf = ({ key, suffix }: Name): string => key + suffix;
/** A name with its suffix, as the user wrote it. */
export const asWritten = ({ spelling, suffix }: Name): string => spelling + suffix;

export interface ReferencePart extends Name {
  args?: Argument[];
}

/** A variable, element, member, constant or function call: only the checker can tell which. */
export interface Reference extends Span {
  kind: "reference";
  parts: ReferencePart[];
}

/** Whether a reference has neither subscripts nor members. */
export const isBareName = ({ parts }: Reference): boolean => parts.length === 1 && !parts[0].args;

export type Comparison = "=" | "<>" | "<" | "<=" | ">" | ">=";
type Logical = "AND" | "OR" | "XOR" | "EQV" | "IMP";
export type BinaryOperator =
  "+" | "-" | "*" | "/" | "\\" | "^" | "ROOT" | "MOD" | "_ANDALSO" | "_ORELSE" | Logical | Comparison;
export type UnaryOperator = "-" | "+" | "NOT" | "_NEGATE";

export type Expression =
  | Reference
  | (Span & { kind: "number"; text: string; suffix: string })
  | (Span & { kind: "string"; value: string })
  | (Span & { kind: "group"; inner: Expression })
  | (Span & { kind: "unary"; operator: UnaryOperator; operand: Expression })
  | (Span & { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression; operatorAt: number });

export interface TypeName extends Name {
  unsigned: boolean;
  size?: Expression;
}

export interface Point extends Span {
  step: boolean;
  /** The x and y, and the depth if there is one. */
  coordinates: Expression[];
}

export type Argument =
  | Expression
  /** Points joined by `-`. `LINE -(x, y)` has no first one. */
  | (Span & { kind: "points"; points: (Point | undefined)[] })
  /** Keywords that cannot pass for a name, as in `_CLIP XOR`. */
  | (Span & { kind: "words"; text: string })
  | (Span & { kind: "omitted" })
  | (Span & { kind: "file"; value: Expression })
  | (Span & { kind: "type"; type: TypeName })
  | (Span & { kind: "typed"; value: Expression; type: TypeName })
  | (Span & { kind: "range"; from?: Expression; to: Expression });

export interface Declarator {
  target: Reference;
  type?: TypeName;
}

export interface MemberDeclarator {
  name: ReferencePart;
  type: TypeName;
  dynamic: boolean;
}

export interface Header {
  isFunction: boolean;
  name: Name;
  alias?: string;
  parameters: (Declarator & { byValue: boolean })[];
  type?: TypeName;
  isStatic: boolean;
  /** DEF FN: it takes copies of its arguments, and its other variables are those of the main module. */
  isDef?: boolean;
}

export type PrintItem = { kind: ";" | "," } | { kind: "using" | "value"; value: Expression };
export type CaseTest =
  { operator: Comparison; value: Expression } | { operator: "TO"; from: Expression; to: Expression };
export type LoopTest = { until: boolean; condition: Expression };
export type StorageWord = "DIM" | "REDIM" | "STATIC" | "SHARED" | "COMMON";
export type ExitTarget = "FOR" | "DO" | "WHILE" | "SELECT" | "CASE" | "SUB" | "FUNCTION" | "DEF";

/** Why the grammar refused a statement, and the part of it that is to blame. */
export interface SyntaxFault extends Advice {
  code: Code;
  message: string;
  errorAt: number;
  errorEnd?: number;
}

export type Simple =
  | { kind: "assign"; target: Reference; value: Expression }
  /** A bare name before a colon at the start of a line is a label, unless a SUB has that name. */
  | { kind: "call"; name: Name; args: Argument[]; mayBeLabel?: boolean }
  | { kind: "lineNumber"; label: Name }
  | { kind: "goto" | "gosub"; label: Name }
  | { kind: "return"; label?: Name }
  | { kind: "resume"; label?: Name }
  | { kind: "restore"; label?: Name }
  | { kind: "resumeNext" }
  | { kind: "continue" }
  | { kind: "nothing" }
  | { kind: "onError"; label: Name; push: boolean }
  | { kind: "on"; selector: Expression; gosub: boolean; labels: (Name | undefined)[] }
  /** The target is a label or a SUB. */
  | { kind: "onEvent"; source: Name; args: Argument[]; gosub: boolean; target: Name; argument?: Expression }
  | { kind: "exit"; target: ExitTarget }
  | { kind: "stop"; word: string; code?: Expression }
  | { kind: "print"; file?: Expression; toPrinter?: boolean; items: PrintItem[] }
  | { kind: "write"; file?: Expression; values: Expression[]; endsInComma: boolean }
  | {
      kind: "input";
      wholeLine: boolean;
      file?: Expression;
      prompt?: string;
      asks: boolean;
      stays?: boolean;
      targets: Reference[];
    }
  | { kind: "read"; targets: Reference[] }
  | { kind: "data"; items: { text: string; quoted: boolean }[] }
  | {
      kind: "open";
      path: Expression;
      mode?: string;
      access?: string;
      lock?: string;
      file: Expression;
      length?: Expression;
    }
  | { kind: "field"; file: Expression; fields: { width: Expression; target: Reference }[] }
  | { kind: "align"; right: boolean; target: Reference; value: Expression }
  | { kind: "variables"; word: StorageWord; options: string[]; declarators: Declarator[] }
  | { kind: "const"; constants: { name: Name; value: Expression }[] }
  | { kind: "defaultType"; type: TypeName; ranges: [string, string][] }
  | { kind: "optionBase"; base: number }
  | { kind: "optionExplicit"; arraysOnly: boolean }
  | { kind: "members"; members: MemberDeclarator[] }
  | { kind: "metacommand"; name: string; argument: string }
  | (SyntaxFault & {
      kind: "invalid";
      words: string[];
      /** A keyword that would make the statement valid in place of its first word. */
      meant?: string;
    });

export type BlockName = "IF" | "SELECT" | "SUB" | "FUNCTION" | "DEF" | "TYPE" | "DECLARE" | "FOR" | "DO" | "WHILE";
export type ForRange = { counter: Reference; from: Expression; to: Expression; step?: Expression };

/** A statement that opens, divides or closes a block. Parts are missing where it had a syntax error. */
export type Delimiter =
  | { kind: "if" | "elseIf"; condition?: Expression }
  | { kind: "else" }
  | { kind: "for"; range?: ForRange }
  | { kind: "do"; word: "DO" | "WHILE"; test?: LoopTest }
  | { kind: "select"; every: boolean; value?: Expression }
  | { kind: "case"; tests?: CaseTest[] }
  | { kind: "procedure"; word: "SUB" | "FUNCTION" | "DEF"; header?: Header }
  | { kind: "type"; name?: Name }
  | { kind: "library"; names: string[] }
  | { kind: "close"; block: BlockName; counter?: Reference; test?: LoopTest };

export type Piece = (Simple | Delimiter) & Span;

export type Location = Span & { line: SourceLine };

type Branch = Location & { condition?: Expression; body: Statement[] };
/** CASE ELSE has no tests. */
export type Case = Location & { tests?: CaseTest[]; body: Statement[] };

export type Block =
  | { kind: "if"; branches: Branch[]; otherwise?: Statement[]; elseLine?: SourceLine }
  | { kind: "for"; range?: ForRange; body: Statement[]; next?: Location & { counter?: Reference } }
  | { kind: "do"; word: "DO" | "WHILE"; test?: LoopTest; body: Statement[]; last?: Location & { test?: LoopTest } }
  | { kind: "select"; every: boolean; value?: Expression; before: Statement[]; cases: Case[] }
  | { kind: "procedure"; header?: Header; body: Statement[] }
  | { kind: "type"; name?: Name; body: Statement[] }
  | { kind: "library"; names: string[]; headers: (Location & Header)[] };

/** A block spans its opening statement, and `closer` is the one that ends it, if there is one. */
export type Statement = (Simple | Block) & Location & { closer?: Location };
export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

/** The statement lists directly inside a statement, in source order. */
export function bodiesOf(statement: Statement): Statement[][] {
  if (statement.kind === "if") return [...statement.branches.map(({ body }) => body), statement.otherwise ?? []];
  if (statement.kind === "select") return [statement.before, ...statement.cases.map(({ body }) => body)];
  return "body" in statement ? [statement.body] : [];
}
