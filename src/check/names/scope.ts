// The names of the main module or of one procedure.

import type { Label, Procedure, Variable } from "../../ir/tree/nodes.ts";
import { isArray, STRING, type Type, typeName } from "../../ir/types.ts";
import type { Location } from "../../source/line.ts";
import type { ExitTarget, Name } from "../../syntax/tree.ts";
import type { Constant } from "../constants/values.ts";
import { elementOf } from "../expressions/storage.ts";

export interface Binding {
  variable: Variable;
  /** Where the variable was declared, or else first used. */
  location: Location;
  declared: boolean;
  /** SHARED or COMMON made the variable, and a DIM may still follow. */
  awaitsDim?: boolean;
  /** A main-module variable that every later procedure sees. */
  sharedWithAll?: boolean;
}

export interface LabelEntry {
  label: Label;
  firstUse?: Location;
  /** The label is first used after RETURN, where it may have been meant as a value. */
  followsReturn?: boolean;
  definition?: Location;
  /** How much DATA comes before the label, which is where RESTORE goes. */
  dataOffset?: number;
}

/** A loop or SELECT that is being checked. */
export interface Enclosing {
  word: ExitTarget;
  exit: Label;
  next?: Label;
}

/** `a%`, `a$` and `a%()` are three variables. One declared with AS also answers to its bare name, with no type. */
interface Slot {
  array: boolean;
  type?: Type;
  binding: Binding;
}

const isSameType = (a?: Type, b?: Type): boolean =>
  a === b || (!!a && !!b && a.kind === b.kind && typeName(a) === typeName(b));

export class Scope {
  /** The variables that each name can mean, by the name in capitals. */
  private readonly slots = new Map<string, Slot[]>();
  private readonly bindings = new Set<Binding>();
  readonly constants = new Map<string, Constant>();
  readonly labels = new Map<string, LabelEntry>();
  /** The labels that the scope's statements jump to. The first pass finds them, before any is checked. */
  readonly jumpTargets = new Set<string>();
  /** The names of the arrays that the scope's REDIMs resize. */
  readonly resizedNames = new Set<string>();
  readonly enclosing: Enclosing[] = [];
  /** True for a DEF FN, whose body sees all the variables of the main module. */
  seesMain = false;

  constructor(
    readonly procedure: Procedure,
    readonly kind: "main" | "SUB" | "FUNCTION",
    /** The procedure's header ends in STATIC, so its variables keep their values between calls. */
    readonly isStatic = false,
  ) {}

  /** With no type, finds only a variable that was declared with AS. */
  find(name: string, array: boolean, type?: Type): Binding | undefined {
    return this.slots.get(name)?.find((slot) => slot.array === array && isSameType(slot.type, type))?.binding;
  }

  add(name: string, binding: Binding, withAs: boolean): void {
    const { type } = binding.variable;
    const element = elementOf(type);
    this.bindings.add(binding);
    this.fillSlot(name, { array: isArray(type), type: element, binding });
    if (!withAs) return;
    this.fillSlot(name, { array: isArray(type), type: undefined, binding });
    if (element.kind === "fixedString") this.fillSlot(name, { array: isArray(type), type: STRING, binding });
  }

  private fillSlot(name: string, slot: Slot): void {
    const others = this.slots
      .get(name)
      ?.filter(({ array, type }) => array !== slot.array || !isSameType(type, slot.type));
    this.slots.set(name, others ? [...others, slot] : [slot]);
  }

  get all(): Binding[] {
    return [...this.bindings];
  }

  labelEntry({ key, spelling }: Name): LabelEntry {
    const entry = this.labels.get(key) ?? { label: { name: spelling } };
    this.labels.set(key, entry);
    return entry;
  }
}
