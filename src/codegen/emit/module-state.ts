// What all the functions of a module share while they are emitted.

import type { Slot } from "../../ir/graph/values.ts";
import { HANDLE_ERROR, type Procedure, type Program } from "../../ir/tree/nodes.ts";
import type { Inliner } from "../link/inlining.ts";
import type { Linker } from "../link/linker.ts";
import type { Placement } from "../layout/placement.ts";
import type { SourceLocations } from "../binary/source-map.ts";
import { StaticData } from "../layout/static-data.ts";

export const HANDLE_ERROR_NAME = "handleError";
export const STACK_OVERFLOW = "reportStackOverflow";

export class ModuleState {
  readonly data: StaticData;
  /** Absent at -O0. */
  inliner?: Inliner;
  /** Present with -g. */
  locations?: SourceLocations;
  private readonly names = new Map<Procedure, string>();
  private readonly reserved = new Map<Slot, number>();

  constructor(
    readonly program: Program,
    readonly linker: Linker,
    readonly placement: Placement,
  ) {
    this.data = new StaticData(placement.end);
    for (const each of program.procedures) this.names.set(each, `${each.result ? "FUNCTION" : "SUB"}.${each.name}`);
    this.names.set(program.main, "main").set(HANDLE_ERROR, HANDLE_ERROR_NAME);
  }

  nameOf = (procedure: Procedure): string => {
    const { partOf } = procedure;
    return partOf ? this.nameOf(partOf.whole) + `#${partOf.name}` : this.names.get(procedure)!;
  };

  /** The fixed address of a slot that is not in a frame. */
  addressOf(slot: Slot): number {
    const placed = this.placement.addresses.get(slot.variable);
    if (placed === undefined && !this.reserved.has(slot)) this.reserved.set(slot, this.data.reserve(slot.size));
    return placed ?? this.reserved.get(slot)!;
  }
}
