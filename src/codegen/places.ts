// Addresses of places, and loads and stores through them.

import binaryen from "binaryen";
import { addressOf, binary, capture, constant, convert, double, pointer, shapeOf, shapeOfFixed } from "../ir/build.ts";
import type { Action, ArrayShape, Expression, Place } from "../ir/nodes.ts";
import { rangeOf } from "../ir/ranges.ts";
import { type ArrayType, sizeOf, type Type, type ValueType, valueTypeOf } from "../ir/types.ts";
import type { Emitter } from "./emitter.ts";
import { emitAction, emitExpression, makeView } from "./expressions.ts";
import { type Code, wasmNameOf, wasmTypeOf } from "./linker.ts";

type Element = Place & { kind: "element" };

/** A load or store adds the offset for free. */
export interface Address {
  base?: Code;
  offset: number;
}

export function toCode({ linker, module }: Emitter, { base, offset }: Address): Code {
  if (base === undefined) return linker.int(offset);
  return offset === 0 ? base : module.i32.add(base, linker.int(offset));
}

/** Adding this to a number below 2^51 rounds it, and leaves it in the sum's low bits. */
const ROUNDER = 2 ** 52 + 2 ** 51;
const ROUNDER_BITS = 0x4338n << 48n;

/** For a float subscript, an i64. Whatever the rounding makes of a float too large for it is out of range too. */
function widePosition(emitter: Emitter, subscript: Expression, lower: Expression): Code | undefined {
  if (subscript.kind !== "convert" || !["f32", "f64"].includes(subscript.operand.type)) return undefined;
  const { i64 } = emitter.module;
  const sum = binary("add", convert(subscript.operand, "f64"), double(ROUNDER));
  const origin = binary("add", convert(lower, "i64"), constant(ROUNDER_BITS, "i64"));
  return i64.sub(i64.reinterpret(emitExpression(emitter, sum)), emitExpression(emitter, origin));
}

/** The position along one dimension, from 0. When an error is trapped it is 0, as in QB64-PE. */
function checkedPosition(emitter: Emitter, subscript: Expression, lower: Expression, count: Expression): Code {
  const { module, linker } = emitter;
  const wide = emitter.isHot ? widePosition(emitter, subscript, lower) : undefined;
  const position = wide ?? emitExpression(emitter, binary("subtract", subscript, lower));
  const type = wide ? "i64" : "i32";
  const local = emitter.frame.borrowLocal(type);
  const limit = emitExpression(emitter, convert(count, type));
  const isOutside = module[type].ge_u(module.local.tee(local, position, binaryen[type]), limit);
  const held = wide ? module.i32.wrap(module.local.get(local, binaryen.i64)) : module.local.get(local, binaryen.i32);
  const refusal = linker.call("refuseSubscript", linker.int(emitter.site));
  emitter.needs.errorCheck = true;
  if (emitter.trapsErrors) return module.if(isOutside, refusal, held);
  return linker.block([module.if(isOutside, linker.block([module.drop(refusal), module.unreachable()])), held]);
}

/** The element's distance from the first, in bytes: p1 + count1 * (p2 + count2 * ...), times its size. */
function elementOffset(emitter: Emitter, place: Element, { lowers, counts }: Omit<ArrayShape, "data">): Code {
  const { i32 } = emitter.module;
  const countOf = (index: number): Code => emitExpression(emitter, counts[index]);
  const positions = place.subscripts.map((subscript, index) =>
    isChecked(place, index)
      ? checkedPosition(emitter, subscript, lowers[index], counts[index])
      : emitExpression(emitter, binary("subtract", subscript, lowers[index])),
  );
  const element = positions.reduceRight((inner, position, index) => i32.add(position, i32.mul(inner, countOf(index))));
  const size = sizeOf(place.type);
  return size === 1 ? element : i32.mul(element, emitter.linker.int(size));
}

function isChecked({ checked, proven, subscripts, array: { type } }: Element, index: number): boolean {
  if (proven?.[index]) return false;
  if (!checked || type.kind !== "fixedArray") return checked;
  const [{ lower, count }, { least, most }] = [type.bounds[index], rangeOf(subscripts[index])];
  return least < lower || most >= lower + count;
}

function elementAddress(emitter: Emitter, place: Element): Address {
  const { module, linker } = emitter;
  const type = place.array.type as ArrayType;
  if (type.kind === "fixedArray") {
    const array = emitAddress(emitter, place.array);
    const distance = elementOffset(emitter, place, shapeOfFixed(type));
    return { base: array.base === undefined ? distance : module.i32.add(array.base, distance), offset: array.offset };
  }
  const before: Action[] = [];
  const array =
    place.array.kind === "variable" ? place.array : pointer(capture(addressOf(place.array, "read"), before), type);
  const shape = place.shape ?? shapeOf(array, place.subscripts.length);
  const code = before.map((action) => emitAction(emitter, action));
  // The elements are found last, since a FUNCTION in a subscript may move them.
  const base = module.i32.add(elementOffset(emitter, place, shape), emitExpression(emitter, shape.data));
  return { base: linker.block([...code, base]), offset: 0 };
}

export function emitAddress(emitter: Emitter, place: Place): Address {
  const local = (index: number): Code => emitter.module.local.get(index, wasmTypeOf("u32"));
  switch (place.kind) {
    case "pointer":
      return { base: emitExpression(emitter, place.address), offset: 0 };
    case "element":
      return elementAddress(emitter, place);
    case "member": {
      const { base, offset } = emitAddress(emitter, place.record);
      return { base, offset: offset + place.offset };
    }
    case "variable": {
      const home = emitter.frame.homeOf(place.variable);
      if (home.kind === "static") return { offset: home.address };
      return home.kind === "frame"
        ? { base: local(home.base), offset: home.offset }
        : { base: local(home.index), offset: 0 };
    }
  }
}

/** The Wasm local that holds the place's value, if one does. */
export function localOf(emitter: Emitter, place: Place): number | undefined {
  const home = place.kind === "variable" ? emitter.frame.homeOf(place.variable) : undefined;
  return home?.kind === "local" ? home.index : undefined;
}

const isNarrow = (type: Type): boolean => type.kind === "integer" && sizeOf(type) < 4;

function loadWhole({ module }: Emitter, type: ValueType, offset: number, base: Code): Code {
  const load = module[wasmNameOf(type)].load(offset, 0, base);
  // Binaryen marks a full-width load as signed, and then folds an unsigned widening into it as a signed one.
  (binaryen as unknown as { Load: { setSigned(load: Code, signed: boolean): void } }).Load.setSigned(load, false);
  return load;
}

export function emitLoad(emitter: Emitter, place: Place): Code {
  const { module, linker } = emitter;
  const { type } = place;
  const local = localOf(emitter, place);
  if (local !== undefined) return module.local.get(local, wasmTypeOf(valueTypeOf(type)));
  const address = emitAddress(emitter, place);
  if (type.kind === "fixedString") return makeView(emitter, toCode(emitter, address), linker.int(type.length));
  const base = address.base ?? linker.int(0);
  if (type.kind !== "integer" || !isNarrow(type)) return loadWhole(emitter, valueTypeOf(type), address.offset, base);
  return module.i32[`load${sizeOf(type) === 1 ? 8 : 16}_${type.signed ? "s" : "u"}`](address.offset, 0, base);
}

export function emitStore(emitter: Emitter, type: Type, address: Address, value: Code): Code {
  const { module, linker } = emitter;
  if (type.kind === "string") return emitter.call("assignString", toCode(emitter, address), value);
  if (type.kind === "fixedString")
    return emitter.call("alignLeft", makeView(emitter, toCode(emitter, address), linker.int(type.length)), value);
  const base = address.base ?? linker.int(0);
  if (!isNarrow(type)) return module[wasmNameOf(valueTypeOf(type))].store(address.offset, 0, base, value);
  return module.i32[sizeOf(type) === 1 ? "store8" : "store16"](address.offset, 0, base, value);
}
