// Where one procedure's variables live: in Wasm locals, at fixed addresses, or in its frame on the stack.
//
//   frame: | the procedure's variables, zeroed on entry | temporaries, reused by each statement |

import type binaryen from "binaryen";
import { FRAME } from "../ir/flow/split.ts";
import type { Procedure, Variable } from "../ir/nodes.ts";
import { sizeOf, type ValueType, valueTypeOf } from "../ir/types.ts";
import { wasmTypeOf } from "./linker.ts";
import type { Placement } from "./placement.ts";
import { alignmentOf, alignUp } from "./static-data.ts";

export type Home =
  | { kind: "local"; index: number }
  /** The local holds its address. */
  | { kind: "reference"; index: number }
  | { kind: "static"; address: number }
  /** The local holds the address of the frame. */
  | { kind: "frame"; base: number; offset: number };

export const parameterType = (parameter: Variable): ValueType =>
  parameter.byReference ? "u32" : valueTypeOf(parameter.type);

export class Frame {
  /** The Wasm locals after the parameters. */
  readonly locals: binaryen.Type[] = [];
  /** The procedure's variables that are in the frame. */
  readonly stored: Variable[] = [];
  readonly variablesSize: number;
  readonly base: number;
  size = 0;

  private readonly homes = new Map<Variable, Home>();
  private readonly spareLocals = new Map<binaryen.Type, number[]>();
  private borrowedLocals: [binaryen.Type, number][] = [];
  private temporaries: Variable[] = [];
  private top = 0;

  constructor(
    private readonly procedure: Procedure,
    variables: Set<Variable>,
    private readonly placement: Placement,
    /** For a part of a procedure, the frame of the whole. The part's first parameter is its address. */
    outer?: Frame,
  ) {
    this.base = this.addLocal("u32");
    procedure.parameters.forEach((parameter, index) => {
      if (parameter.byReference) this.homes.set(parameter, { kind: "reference", index });
      else if (!placement.needsMemory(parameter)) this.homes.set(parameter, { kind: "local", index });
    });
    for (const variable of variables) {
      const home = variable.lifetime === "call" ? outer?.homes.get(variable) : undefined;
      if (home?.kind === "frame") this.homes.set(variable, { ...home, base: 0 });
    }
    for (const variable of procedure.result ? [...variables, procedure.result] : variables) {
      if (variable.lifetime === "statement" || this.homes.has(variable)) continue;
      const home = this.newHome(variable, () => this.addLocal(valueTypeOf(variable.type)));
      if (home.kind === "frame") this.stored.push(variable);
    }
    this.variablesSize = this.top = alignUp(this.top, 16);
  }

  addLocal(type: ValueType): number {
    return this.procedure.parameters.length + this.locals.push(wasmTypeOf(type)) - 1;
  }

  /** A local for use until the next statement starts. */
  borrowLocal(type: ValueType): number {
    const index = this.spareLocals.get(wasmTypeOf(type))?.pop() ?? this.addLocal(type);
    this.borrowedLocals.push([wasmTypeOf(type), index]);
    return index;
  }

  startStatement(): void {
    for (const [type, index] of this.borrowedLocals) {
      if (!this.spareLocals.has(type)) this.spareLocals.set(type, []);
      this.spareLocals.get(type)!.push(index);
    }
    for (const temporary of this.temporaries) this.homes.delete(temporary);
    this.borrowedLocals = [];
    this.temporaries = [];
    this.top = this.variablesSize;
  }

  homeOf(variable: Variable): Home {
    if (variable === FRAME) return { kind: "frame", base: this.base, offset: 0 };
    const known = this.homes.get(variable);
    if (known) return known;
    this.temporaries.push(variable);
    return this.newHome(variable, () => this.borrowLocal(valueTypeOf(variable.type)));
  }

  private newHome(variable: Variable, newLocal: () => number): Home {
    const address = this.placement.addresses.get(variable);
    let home: Home;
    if (address !== undefined) {
      home = { kind: "static", address };
    } else if (this.placement.needsMemory(variable)) {
      home = { kind: "frame", base: this.base, offset: alignUp(this.top, alignmentOf(variable.type)) };
      this.top = home.offset + sizeOf(variable.type);
      this.size = Math.max(this.size, alignUp(this.top, 16));
    } else {
      home = { kind: "local", index: newLocal() };
    }
    this.homes.set(variable, home);
    return home;
  }
}
