// Adds instructions to a block.

import { runtimeManifest } from "../../generated/runtime.ts";
import type { Site } from "../tree/nodes.ts";
import type { Block } from "./blocks.ts";
import {
  type Access,
  type Cell,
  type Comparison,
  constant,
  type DetailOf,
  type MachineType,
  newValue,
  numberOf,
} from "./values.ts";
import type { Operation, PureOperation, Region, Value, ValueOf } from "./values.ts";

export class Builder {
  site: Site = 0;

  /** Instructions go at the end of the block, unless a list is given which the caller will put into it. */
  constructor(
    public block: Block,
    private readonly list?: Value[],
  ) {}

  add<Op extends Operation>(op: Op, type: MachineType, args: Value[], detail: DetailOf<Op>): ValueOf<Op> {
    const value = newValue(op, type, args, detail);
    (value as Value).site = this.site;
    this.place(value);
    return value;
  }

  place(value: Value): void {
    value.block = this.block;
    (this.list ?? this.block.body).push(value);
  }

  pure(op: PureOperation, type: MachineType, ...args: Value[]): Value {
    return this.add(op, type, args, undefined);
  }

  /** The result has the type of the first operand. A number stands for a constant of that type. */
  binary(op: PureOperation, left: Value, right: Value | number): Value {
    return this.pure(op, left.type, left, typeof right === "number" ? constant(left.type, right) : right);
  }

  compare(op: Comparison, left: Value, right: Value | number): Value {
    return this.pure(op, "i32", left, typeof right === "number" ? constant(left.type, right) : right);
  }

  offset(base: Value, offset: number): Value {
    if (offset === 0) return base;
    return numberOf(base) === undefined ? this.binary("add", base, offset) : constant("i32", numberOf(base)! + offset);
  }

  load(type: MachineType, base: Value, access: Access): Value {
    return this.add("load", type, [base], access);
  }

  store(base: Value, value: Value, access: Access): void {
    this.add("store", "none", [base, value], access);
  }

  loadCell({ slot, access, type }: Cell): Value {
    return this.load(type, slot.address, access);
  }

  storeCell({ slot, access }: Cell, value: Value): void {
    this.store(slot.address, value, access);
  }

  /** Calls a function of the runtime. */
  call(name: string, args: Value[], writes: Region[] = []): ValueOf<"call"> {
    const traits = runtimeManifest.functions[name];
    if (!traits) throw new Error(`the runtime has no function ${name}`);
    return this.add("call", traits.result, args, { name, traits, writes });
  }
}
