// The table of a program's symbols and their uses. The checker fills it only when a tool asks for one.

import type { Variable } from "../ir/tree/nodes.ts";
import type { Member, RecordType, Type } from "../ir/types.ts";
import type { Location, SourceLine } from "../source/line.ts";
import type { Name } from "../syntax/tree.ts";
import type { Constant } from "./constants/values.ts";
import type { Signature } from "./context.ts";
import { MEM } from "./declarations/mem-type.ts";
import type { LabelEntry, Scope } from "./names/scope.ts";

/** What a name stands for. `entity` is the checker's own record of it. */
export type Meaning =
  | { kind: "variable" | "parameter"; entity: Variable; scope: Scope }
  | { kind: "constant"; entity: Constant; scope: Scope }
  | { kind: "label"; entity: LabelEntry; scope: Scope }
  | { kind: "type"; entity: RecordType }
  | { kind: "member"; entity: Member; record: RecordType }
  | { kind: "sub" | "function"; entity: Signature };

export type Entity = Meaning["entity"];

export type ProgramSymbol = Meaning & {
  /** The name as its definition spells it, without a suffix. */
  name: string;
  suffix: string;
  /** Its declaration, or else its first use. What QB64 itself defines has none. */
  definition?: Use;
};

/** One place where a symbol is named. It spans the name without its suffix. */
export interface Use extends Required<Location> {
  entity: Entity;
  isDeclaration: boolean;
}

/** What decides the meaning of a name at some point of the program. */
export interface Surroundings {
  scope: Scope;
  defaultTypes: Map<string, Type>;
  /** The TYPE whose members are being listed. */
  record?: RecordType | "unknown";
}

export class SymbolTable {
  private readonly byEntity = new Map<Entity, ProgramSymbol>();
  /** Every use, in the order of checking. A name may be looked up more than once, and then its last use counts. */
  readonly uses: Use[] = [];
  /** Valid statements, or parts of them, whose names the checker had no need to look up. */
  readonly unread: Location[] = [];
  /** The lines at which the surroundings change, and the lines after which they do. */
  readonly changesAt = new Map<SourceLine, Surroundings>();
  readonly changesAfter = new Map<SourceLine, Surroundings>();

  constructor() {
    this.predefine({ kind: "type", entity: MEM }, MEM.name);
    for (const entity of MEM.members.values()) this.predefine({ kind: "member", entity, record: MEM }, entity.name);
  }

  get all(): ProgramSymbol[] {
    return [...new Set(this.byEntity.values())];
  }

  symbolOf(entity: Entity): ProgramSymbol | undefined {
    return this.byEntity.get(entity);
  }

  /** Enters a symbol that no line of the program defines, such as a colour of $COLOR. */
  predefine(meaning: Meaning, name: string): void {
    this.byEntity.set(meaning.entity, { ...meaning, name, suffix: "" });
  }

  /** `isDeclaration` is false for a variable that its first use makes. */
  define(meaning: Meaning, line: SourceLine, name: Name, isDeclaration = true): void {
    const definition = this.use(meaning.entity, line, name, isDeclaration);
    this.byEntity.set(meaning.entity, Object.assign(meaning, { name: name.spelling, suffix: name.suffix, definition }));
  }

  /** Makes a new entity the same symbol as an earlier one. */
  merge(entity: Entity, earlier: Entity): void {
    const symbol = this.byEntity.get(earlier);
    if (symbol) this.byEntity.set(entity, symbol);
  }

  /** Notes a use. Its entity may be defined later, as a label often is, or never. */
  use(entity: Entity, line: SourceLine, { at, spelling }: Name, isDeclaration = false): Use {
    const use = { entity, line, at, end: at + spelling.length, isDeclaration };
    this.uses.push(use);
    return use;
  }
}
