// The tree form of the IR. Every name is resolved and every conversion is explicit. Control flow is structured, with
// labels for the rest. It is lowered once, to the graph form.

import type { Fraction } from "../float80.ts";
import type { ForeignFunction } from "../foreign.ts";
import { LONG, type Type, type ValueType } from "../types.ts";

export interface Variable {
  name: string;
  type: Type;
  /** It lasts for one BASIC statement, for one run of its procedure, or for the whole program. */
  lifetime: "statement" | "call" | "program";
  /** A parameter that holds the address of the caller's variable. */
  byReference?: boolean;
  /** A temporary that only names a value: it is assigned before each use, and its address is never taken. */
  isCaptured?: boolean;
  /** A dynamic array whose elements are in the frame, in a variable that is `storageOf` it. */
  isInFrame?: boolean;
  storageOf?: Variable;
}

export type Place = { type: Type } & (
  | { kind: "variable"; variable: Variable }
  | { kind: "member"; record: Place; name: string; offset: number }
  | { kind: "element"; array: Place; subscripts: Expression[]; checked: boolean }
  | { kind: "pointer"; address: Expression }
);

/** What an array's descriptor holds. */
export interface ArrayShape {
  data: Expression;
  lowers: Expression[];
  counts: Expression[];
}

/**
 * What is done through an address: the place is read or written during the statement, passed to a procedure,
 * or exposed to whatever the program does later.
 */
export type Access = "read" | "write" | "argument" | "exposed";

export type UnaryOperation = "negate" | "abs" | "floor" | "ceil" | "truncate" | "length" | "start";
export type BinaryOperation =
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "remainder"
  | "and"
  | "or"
  | "xor"
  | "shiftLeft"
  | "shiftRight"
  /** A string from an address and a length. */
  | "view";
export type Relation = "=" | "<>" | "<" | "<=" | ">" | ">=";

/** Of whole numbers, with both ends included. */
export interface Range {
  least: number;
  most: number;
}

export type Expression = { type: ValueType } & (
  | { kind: "integer"; value: bigint }
  | { kind: "float"; value: number }
  | { kind: "float80"; value: Fraction }
  | { kind: "text"; value: string }
  | { kind: "load"; place: Place }
  | { kind: "address"; place: Place; access: Access }
  /** The address of the table that tells the runtime what a type owns. */
  | { kind: "layout"; of: Type }
  | { kind: "unary"; operation: UnaryOperation; operand: Expression }
  | { kind: "binary"; operation: BinaryOperation; left: Expression; right: Expression }
  /** 1 or 0. */
  | { kind: "compare"; relation: Relation; left: Expression; right: Expression }
  /** Integers wrap. A float becomes the nearest integer: wrapping as an i64, and -2^31 if it does not fit an i32. */
  | { kind: "convert"; operand: Expression }
  /** `isLikely` says that `otherwise` is rarely taken. */
  | { kind: "conditional"; test: Expression; then: Expression; otherwise: Expression; isLikely?: boolean }
  | { kind: "join"; parts: Expression[] }
  /** A function of the runtime. One that returns nothing has type i32 and may only be evaluated. */
  | { kind: "call"; name: string; args: Expression[] }
  /** A SUB or FUNCTION. An argument is an `address` of access "argument", or else a value. */
  | { kind: "invoke"; procedure: Procedure; args: Expression[] }
  | { kind: "sequence"; before: Action[]; value: Expression; after: Action[] }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };

export type Action = { kind: "assign"; target: Place; value: Expression } | { kind: "evaluate"; value: Expression };

export interface Label {
  name: string;
  /** On the header of a FOR loop: the most iterations that its bounds allow, and whether those are constants. */
  trips?: { tripLimit: number; isTripCountKnown: boolean };
}

/** A file's index and a line in it, packed as the runtime reports them. */
export type Site = number;
const SITE_LINE_BITS = 20;
export const siteAt = (file: number, line: number): Site => file * 2 ** SITE_LINE_BITS + line;
export const fileOfSite = (site: Site): number => site >>> SITE_LINE_BITS;
export const lineOfSite = (site: Site): number => site % 2 ** SITE_LINE_BITS;

/** One BASIC statement: what RESUME repeats. After a trapped error its remaining actions are skipped. */
export interface Step {
  kind: "step";
  site: Site;
  actions: Action[];
}

export interface ForLoop {
  kind: "for";
  site: Site;
  counter: Place;
  /** All three have the next wider type than the counter, so that the test cannot wrap. */
  from: Expression;
  to: Expression;
  step: Expression;
  body: Statement[];
}

export type Statement =
  | Step
  | ForLoop
  /** After a trapped error in the condition, RESUME NEXT goes to `then`. */
  | { kind: "if"; site: Site; condition: Expression; then: Statement[]; otherwise: Statement[] }
  | { kind: "label" | "goto"; label: Label }
  | { kind: "gosub"; site: Site; label: Label }
  | { kind: "return"; site: Site; label?: Label }
  /** Goes to the label at that position, from 0, or carries on if there is none. The selector cannot fail. */
  | { kind: "switch"; selector: Expression; labels: Label[] }
  | { kind: "leave" };

export interface Procedure {
  name: string;
  parameters: Variable[];
  result?: Variable;
  body: Statement[];
  /** Its calls stand in loops but are mostly passed over, so it is not worth inlining. */
  isSeldomRun?: boolean;
  /** Set if a pass made it for another procedure, as when that was too large for one function. */
  partOf?: { whole: Procedure; name: string };
}

/** Stands for the function that runs the armed error handler, and returns what its RESUME asked for. */
export const HANDLE_ERROR: Procedure = {
  name: "(error)",
  parameters: [],
  result: { name: "resume", type: LONG, lifetime: "call" },
  body: [],
  isSeldomRun: true,
};

/** What the main module returns when it has run as an error handler. */
export const RESUME_NEXT = 0;
export const RESUME_RETRY = 1;

export interface Program {
  /** Its one parameter is the entry to start at. */
  main: Procedure;
  procedures: Procedure[];
  /** Labels at which the main module can be entered: error handlers, and targets of RESUME. Entry 0 is its start. */
  entries: Label[];
  /** Which of ON ERROR, RESUME and RESUME label occur. A program pays only for those. */
  trapping: { handlers: boolean; retries: boolean; unwinds: boolean };
  files: string[];
  /** By the name that calls give. */
  foreign: Map<string, ForeignFunction>;
  /** Functions of the runtime that a host may call. */
  exports?: string[];
  /** Set if it shows graphics, which a terminal cannot. */
  graphics?: "alone" | "with a console";
}
