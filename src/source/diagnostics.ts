// Errors and warnings: how the phases raise them, and how they are gathered.

import type { Code } from "./codes.ts";
import { textToUnicode } from "./encoding.ts";
import { LIMITS } from "./limits.ts";
import { endOf, type Location, physicalPosition, type SourceLine, startOfFile, wholeLine } from "./line.ts";

export interface Remark {
  message: string;
  file: string;
  line: number;
  column: number;
  /** Just past the last character that it is about. */
  endLine: number;
  endColumn: number;
  sourceText: string;
}

export interface Diagnostic extends Remark {
  severity: "error" | "warning";
  code: Code;
  /** Other places that bear on it, such as the other end of a block. */
  notes: Remark[];
  hint?: string;
  /** What the hint would put in place of the text that the diagnostic spans. */
  replacement?: string;
}

export type Advice = Pick<Diagnostic, "hint" | "replacement">;

export interface Details extends Advice {
  notes?: { location: Location; message: string }[];
  /** Part of the program is missing, so the errors of the rest would mostly follow from this one. */
  leavesGap?: boolean;
}

/** A diagnostic as it was raised, with its places still in logical lines. */
export interface Finding extends Details, Pick<Diagnostic, "severity" | "code" | "message"> {
  location: Location;
}

/** Abandons the statement being checked. With no message, its cause has already been reported. */
export class CompileError extends Error {
  constructor(
    readonly location: Location,
    readonly code: Code,
    message: string,
    readonly details: Details = {},
  ) {
    super(message);
  }
}

/** Abandons the whole program. */
class GivingUp extends Error {}

function remarkAt(location: Location, message: string): Remark {
  const [start, end] = [location.at, endOf(location)].map((at) => {
    const { number, text, index } = physicalPosition({ line: location.line, at });
    return { number, text, column: textToUnicode(text.slice(0, index)).length + 1 };
  });
  return {
    message,
    file: location.line.file.name,
    line: start.number,
    column: start.column,
    endLine: end.number,
    endColumn: end.column,
    sourceText: textToUnicode(start.text),
  };
}

function toDiagnostic({ severity, code, location, message, notes = [], hint, replacement }: Finding): Diagnostic {
  const remarks = notes.map((note) => remarkAt(note.location, note.message));
  for (let { file } = location.line; file.includedFrom; file = file.includedFrom.file)
    remarks.push(remarkAt(wholeLine(file.includedFrom), `${file.isAppended ? "appended" : "included"} from here`));
  return { severity, code, ...remarkAt(location, message), notes: remarks, hint, replacement };
}

/** The line numbers that lead from the main file to a location, which sort in program order. */
function route({ line, at }: Location): number[] {
  const from = line.file.includedFrom;
  return [...(from ? route({ line: from, at: 0 }) : []), line.number, at];
}

function compareRoutes(a: number[], b: number[]): number {
  const index = a.findIndex((step, position) => step !== b[position]);
  return index < 0 ? a.length - b.length : a[index] - (b[index] ?? -1);
}

export class Diagnostics {
  private readonly found = new Map<string, { finding: Finding; route: number[] }>();
  private readonly described = new Map<Finding, Diagnostic>();
  private errorCount = 0;
  hasErrors = false;
  hasGap = false;
  /** The lines on which a statement has failed, also where that was passed over in silence. */
  readonly faultyLines: Set<SourceLine> = new Set();

  error(location: Location, code: Code, message: string, details: Details = {}): void {
    this.hasErrors = true;
    this.hasGap ||= details.leavesGap ?? false;
    this.faultyLines.add(location.line);
    if (++this.errorCount > LIMITS.errors)
      this.giveUp(location, `The program has more errors than the limit, ${LIMITS.errors}. The rest are not shown.`);
    this.add({ ...details, severity: "error", code, location, message });
  }

  /** For a limit past which going on would cost much and tell nothing. `untilGivingUp` must be running. */
  giveUp(location: Location, message: string): never {
    this.hasErrors = true;
    this.add({ severity: "error", code: "limit", location, message });
    throw new GivingUp();
  }

  untilGivingUp<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof GivingUp) return undefined;
      throw error;
    }
  }

  warn(location: Location, code: Code, message: string, details: Details = {}): void {
    this.add({ ...details, severity: "warning", code, location, message });
  }

  /** Runs one piece of checking, and records the error that stops it. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      return void this.record(error);
    }
  }

  /** Throws again what is not a CompileError. */
  record(error: unknown): void {
    if (!(error instanceof CompileError)) throw error;
    if (error.message) this.error(error.location, error.code, error.message, error.details);
    else this.faultyLines.add(error.location.line);
  }

  /** In the order of the source. */
  findings(): Finding[] {
    return [...this.found.values()].sort((a, b) => compareRoutes(a.route, b.route)).map(({ finding }) => finding);
  }

  /** A finding gives the same object at each call, so a caller can tell the new diagnostics from earlier ones. */
  inSourceOrder(): Diagnostic[] {
    return this.findings().map((finding) => {
      if (!this.described.has(finding)) this.described.set(finding, toDiagnostic(finding));
      return this.described.get(finding)!;
    });
  }

  private add(finding: Finding): void {
    const steps = route(finding.location);
    this.found.set(`${steps.join()} ${finding.message}`, { finding, route: steps });
  }
}

/** Each limit on nesting fits the stack alone, but several at once may not. Any other error is thrown again. */
export function reportStackOverflow(entry: string, error: unknown, diagnostics: Diagnostics): void {
  if (!(error instanceof Error && /Maximum call stack|too much recursion/.test(error.message))) throw error;
  const message = "Blocks and brackets together nest deeper in this program than the limit of the compiler's stack.";
  const hint = "Move the innermost blocks to a SUB, or work out the deepest expression in several statements.";
  diagnostics.error(startOfFile({ name: entry, index: 0 }), "limit", message, { hint });
}

export function explainStackOverflow(entry: string, error: unknown): Diagnostic[] {
  const diagnostics = new Diagnostics();
  reportStackOverflow(entry, error, diagnostics);
  return diagnostics.inSourceOrder();
}
