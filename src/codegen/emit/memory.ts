// The code for loads, stores, and the addresses of slots.

import binaryen from "binaryen";
import type { Slot, Value, ValueOf } from "../../ir/graph/values.ts";
import type { Code } from "../link/linker.ts";
import type { Emitter } from "./emitter.ts";

const LARGEST_UNROLLED_CLEAR = 256;

/** An address as a base and a constant offset, which a Wasm load or store adds at no cost. */
interface Address {
  base?: Code;
  offset: number;
}

function addressOfSlot({ module, frame, state }: Emitter, slot: Slot): Address {
  if (slot.storage !== "frame") return { offset: state.addressOf(slot) };
  return { base: module.local.get(frame.base, binaryen.i32), offset: frame.offsets.get(slot)! };
}

export function emitSlot(emitter: Emitter, slot: Slot): Code {
  const { base, offset } = addressOfSlot(emitter, slot);
  if (base === undefined) return emitter.linker.int(offset);
  return offset === 0 ? base : emitter.module.i32.add(base, emitter.linker.int(offset));
}

function addressOf(emitter: Emitter, value: Value): Address {
  if (value.op === "slot") return addressOfSlot(emitter, value.detail);
  const [array, distance] = value.args;
  if (value.op !== "add" || array.op !== "slot" || !emitter.isNested(value))
    return { base: emitter.operand(value), offset: 0 };
  const { base, offset } = addressOfSlot(emitter, array.detail);
  const element = emitter.operand(distance);
  return { base: base === undefined ? element : emitter.module.i32.add(base, element), offset };
}

export function emitLoad(
  emitter: Emitter,
  { type, args, detail: { size, signed, offset: own } }: ValueOf<"load">,
): Code {
  const { base = emitter.linker.int(0), offset } = addressOf(emitter, args[0]);
  if (size < 4) return emitter.module.i32[`load${size === 1 ? 8 : 16}_${signed ? "s" : "u"}`](offset + own, 0, base);
  const load = emitter.module[type as "i32"].load(offset + own, 0, base);
  // Binaryen marks a full-width load as signed, and then folds an unsigned widening into it as a signed one.
  if (type === "i32")
    (binaryen as unknown as { Load: { setSigned(load: Code, signed: boolean): void } }).Load.setSigned(load, false);
  return load;
}

export function emitStore(
  emitter: Emitter,
  { args: [address, stored], detail: { size, offset: own } }: ValueOf<"store">,
): Code {
  const { base = emitter.linker.int(0), offset } = addressOf(emitter, address);
  const name = size === 1 ? "store8" : size === 2 ? "store16" : "store";
  return emitter.module[stored.type as "i32"][name](offset + own, 0, base, emitter.operand(stored));
}

/** Emits code that zeroes `size` bytes. `start` gives the code of their address. */
export function emitClear({ module, linker }: Emitter, start: () => Code, size: number): Code {
  if (size > LARGEST_UNROLLED_CLEAR) return module.memory.fill(start(), linker.int(0), linker.int(size));
  const stores: Code[] = [];
  for (let offset = 0; offset < size;) {
    const width = Math.min(16, 2 ** Math.floor(Math.log2(size - offset)));
    if (width === 16) stores.push(module.v128.store(offset, 0, start(), module.i32x4.splat(linker.int(0))));
    else
      stores.push(
        module.i64[width === 8 ? "store" : (`store${width * 8}` as "store8")](offset, 0, start(), linker.long(0n)),
      );
    offset += width;
  }
  return module.block(null, stores);
}
