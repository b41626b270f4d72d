// What the checker knows as it goes through a program: the declarations so far, and the options in force.

import type { ForeignFunction } from "../ir/foreign.ts";
import {
  type Action,
  type Expression,
  type Label,
  type Place,
  type Procedure,
  type Site,
  siteAt,
  type Statement,
  type Variable,
} from "../ir/tree/nodes.ts";
import type { ArrayType, Bound, RecordType, Type } from "../ir/types.ts";
import type { Code } from "../source/codes.ts";
import { type Advice, CompileError, type Details, type Diagnostics } from "../source/diagnostics.ts";
import { lastNumberOf, type Location, type SourceLine } from "../source/line.ts";
import type { LoadedSource } from "../source/load.ts";
import type { Argument, Name, StatementOf } from "../syntax/tree.ts";
import type { Constant } from "./constants/values.ts";
import { Events } from "../attach/event-dispatch.ts";
import type { HeaderBlock } from "./libraries/headers/binding.ts";
import { Scope } from "./names/scope.ts";
import type { Entity, Meaning, Surroundings, SymbolTable } from "./symbols.ts";
import type { DebugNotes } from "./stop-points.ts";

/** Anything that has a place in the current line. */
export type Node = Omit<Location, "line">;

/**
 * A checked expression. `type` is what QB64-PE says it is, which decides how it prints and converts, while
 * `expression.type` is what it is computed in. They differ: `s! * .1` is a SINGLE, computed as a DOUBLE.
 */
export interface Value {
  type: Type;
  expression: Expression;
  /** Present if the value is a variable, element or member, which can be assigned to or passed by reference. */
  place?: Place;
  at: number;
  end?: number;
}

export interface Signature {
  procedure: Procedure;
  scope: Scope;
  location: Location;
  /** Makes the code of a call, if the procedure is from DECLARE LIBRARY and so has no body. */
  callLibrary?(args: Argument[]): Expression;
}

export interface Options {
  defaultTypes: Map<string, Type>;
  base: number;
  explicit: boolean;
  explicitArrays: boolean;
  checking: boolean;
  dynamicArrays: boolean;
  asserts: boolean;
}

export function initialOptions(): Options {
  const off = { explicit: false, explicitArrays: false, dynamicArrays: false, asserts: false };
  return { defaultTypes: new Map(), base: 0, checking: true, ...off };
}

export class Context {
  options = initialOptions();
  readonly main = new Scope({ name: "main module", parameters: [], body: [] }, "main");
  scope = this.main;
  /** The line of the statement being checked. */
  line!: SourceLine;
  /** How many operators stand over the part of an expression that is being checked. */
  operatorDepth = 0;
  /** A name in the statement that is nearly a function's, and so the likeliest cause of any error in it. */
  suspect?: Advice & { name: Name; message: string };
  /**
   * The names that look like a function's, and that the program has assigned to. They are variables, and no longer
   * suspect.
   */
  readonly lookalikesSet = new Set<string>();

  readonly records = new Map<string, RecordType>();
  readonly subs = new Map<string, Signature>();
  readonly functions = new Map<string, Signature>();
  /** The scope of each procedure whose header was accepted. */
  readonly scopes = new Map<StatementOf<"procedure">, Scope>();
  /** The scope to use if a procedure's header is refused. Only tools ask for these. */
  readonly headerlessScopes = new Map<StatementOf<"procedure">, Scope>();
  /** Names whose declarations had errors. Their uses are not reported, so that one mistake gives one error. */
  readonly refusedNames = new Set<string>();
  /** STATIC variables of every procedure. */
  readonly statics: Variable[] = [];
  readonly arrayArguments: { argument: ArrayType; parameter: ArrayType; location: Location }[] = [];
  /** Arrays that were first named as a whole, with no DIM. */
  readonly implicitArrays = new Map<Variable, { scope: Scope; bound: Bound }>();
  /** Parameters declared as fixed-length strings, which are held as ordinary ones. */
  readonly fixedParameters = new Map<Variable, { length: number; isPointedAt: boolean }>();
  readonly foreign = new Map<string, ForeignFunction>();
  readonly headerBlocks: HeaderBlock[] = [];
  /** The label at the start of the main module, to which RUN jumps. */
  readonly start: Label = { name: "start" };
  readonly entries: Label[] = [];
  readonly trapping = { handlers: false, retries: false, unwinds: false };
  readonly events = new Events();
  /** The size of all the variables so far, without the elements of dynamic arrays. */
  variableBytes = 0;
  /** The DATA items so far, in the runtime's format. */
  data = "";
  /** Keywords that change the code for other statements, when the program uses them anywhere. */
  readonly uses = new Set<"ERL" | "FIELD" | "READ" | "KEY ON" | "TRON" | "events" | "REDIM of a parameter">();
  /** The keywords that have been used as functions so far. */
  readonly calledKeywords = new Set<string>();
  /** Work that needs the whole program to have been read. */
  readonly deferred: (() => void)[] = [];
  readonly startedAt = new Date();
  /** Present in a debug build. */
  debugNotes?: DebugNotes;

  constructor(
    readonly source: LoadedSource,
    public diagnostics: Diagnostics,
    readonly symbols?: SymbolTable,
  ) {}

  get site(): Site {
    return siteAt(this.line.file.index, lastNumberOf(this.line));
  }

  /** Makes this the line that errors and run-time sites refer to. */
  moveTo(line: SourceLine): void {
    [this.line, this.suspect] = [line, undefined];
  }

  locate({ at, end }: Node): Location {
    return { line: this.line, at, end };
  }

  /** Abandons the statement with an error. If a name in it looks like a misspelt function, that is reported instead. */
  fail(node: Node, code: Code, message: string, details?: Details): never {
    const { suspect } = this;
    if (suspect && message)
      throw new CompileError(this.locate(suspect.name), "lookalike", suspect.message, {
        hint: suspect.hint,
        replacement: suspect.replacement,
      });
    throw new CompileError(this.locate(node), code, message, details);
  }

  /** Abandons the statement in silence if the name's trouble has been reported already. */
  skipIfRefused(name: Name): void {
    if (this.refusedNames.has(name.key.split(".")[0]) || this.refusedNames.has(name.key))
      this.fail(name, "undeclared-name", "");
  }

  /** Checks a declaration, and remembers the name if that fails. */
  declaring(name: Name, work: () => void): void {
    const succeeded = this.diagnostics.attempt(() => {
      work();
      return true;
    });
    if (!succeeded) this.refusedNames.add(name.key);
  }

  /**
   * Enters a new symbol in the table of symbols. Like the other `note` methods, it does nothing if there is no table.
   */
  noteDefinition(meaning: Meaning, name: Name, isDeclaration = true): void {
    this.symbols?.define(meaning, this.line, name, isDeclaration);
  }

  noteUse(entity: Entity, name: Name, isDeclaration = false): void {
    this.symbols?.use(entity, this.line, name, isDeclaration);
  }

  noteUnread(nodes: Node[] = []): void {
    if (this.symbols) for (const node of nodes) this.symbols.unread.push(this.locate(node));
  }

  /** Notes the present scope and default types as holding from this line on, or from the line after it. */
  noteSurroundings(when: "changesAt" | "changesAfter", line: SourceLine, record?: RecordType): void {
    this.symbols?.[when].set(line, { scope: this.scope, defaultTypes: new Map(this.options.defaultTypes), record });
  }

  /** A view of the checked program from one of its lines, in which names can be looked up and nothing is noted. */
  at({ scope, defaultTypes }: Surroundings): Context {
    return Object.assign(Object.create(this), {
      scope,
      options: { ...this.options, defaultTypes },
      symbols: undefined,
    });
  }

  step(...actions: Action[]): Statement[] {
    return [{ kind: "step", site: this.site, actions }];
  }

  when(condition: Expression, then: Statement[]): Statement & { kind: "if" } {
    return { kind: "if", site: this.site, condition, then, otherwise: [] };
  }

  findConstant(key: string): Constant | undefined {
    return this.scope.constants.get(key) ?? this.main.constants.get(key);
  }
}
