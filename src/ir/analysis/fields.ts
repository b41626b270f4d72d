// Finds the slots that need no memory: those whose address is used only to load and store separate fields.

import { type Block, forEachUse } from "../graph/blocks.ts";
import type { Builder } from "../graph/builder.ts";
import type { Access, MachineType, Slot, Value, ValueOf } from "../graph/values.ts";

export interface Field {
  slot: Slot;
  offset: number;
  size: number;
  type: MachineType;
  signed: boolean;
  /** It is both signed and unsigned, as an INTEGER is that is passed to a SUB as an _UNSIGNED INTEGER. */
  mixesSigns: boolean;
}

export type MemoryAccess = ValueOf<"load" | "store">;
export const isAccess = (value: Value): value is MemoryAccess => value.op === "load" || value.op === "store";
export const typeHeld = (access: MemoryAccess): MachineType =>
  access.op === "load" ? access.type : access.args[1].type;

/** A slot with more is a table, and is better left in memory. */
const MOST_FIELDS = 24;

/** Returns false if the access overlaps a field without being that field. */
function addField(fields: Field[], slot: Slot, access: MemoryAccess): boolean {
  const { offset, size, signed } = access.detail;
  const type = typeHeld(access);
  const known = fields.find((field) => field.offset < offset + size && offset < field.offset + field.size);
  if (!known)
    return (
      offset + size <= slot.size && fields.push({ slot, offset, size, type, signed, mixesSigns: false }) <= MOST_FIELDS
    );
  known.mixesSigns ||= size < 4 && known.signed !== signed;
  return known.offset === offset && known.size === size && known.type === type;
}

export class Fields {
  readonly bySlot = new Map<Slot, Field[]>();

  constructor(blocks: Block[]) {
    const inMemory = new Set<Slot>();
    forEachUse(blocks, (used, _, user) => {
      if (used.op !== "slot" || used.detail.storage === "static" || used.detail.isPinned) return;
      const slot = used.detail;
      if (!this.bySlot.has(slot)) this.bySlot.set(slot, []);
      if (user?.op === "clear" || inMemory.has(slot)) return;
      if (!user || !isAccess(user) || user.args[1] === used || !addField(this.bySlot.get(slot)!, slot, user))
        inMemory.add(slot);
    });
    for (const slot of inMemory) this.bySlot.delete(slot);
  }

  /** The fields of the slot that a load, store or clear works on. */
  ofSlot({ args: [address] }: Value): Field[] | undefined {
    return address.op === "slot" ? this.bySlot.get(address.detail) : undefined;
  }

  of(access: MemoryAccess): Field | undefined {
    return this.ofSlot(access)?.find(({ offset }) => offset === access.detail.offset);
  }
}

/** What a load of one or two bytes gives, from a value that was stored there with the other signedness. */
export function asLoaded(builder: Builder, stored: Value, { size, signed }: Access): Value {
  if (!signed) return builder.binary("and", stored, 2 ** (8 * size) - 1);
  return builder.pure(size === 1 ? "extend8_s" : "extend16_s", "i32", stored);
}
