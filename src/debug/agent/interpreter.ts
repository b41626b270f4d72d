// Works out a watch, which is tree IR, against the program's memory. Keywords and FUNCTIONs run in the module itself.

import { encodeFloat80 } from "../../ir/float80.ts";
import type { Action, Expression, Place, Variable } from "../../ir/tree/nodes.ts";
import { type ArrayType, sizeOf } from "../../ir/types.ts";
import type { Watch } from "../protocol.ts";
import type { DebugVariable } from "../table.ts";
import { Arithmetic } from "./arithmetic.ts";
import { elementsOf } from "./arrays.ts";
import { type Argument, type Debuggee, type Scalar, viewOf } from "./debuggee.ts";

const OUT_OF_RANGE = "Subscript out of range";

/** Use it inside `withoutTrace`, since its temporaries are in the program's scratch area. */
export class Interpreter {
  private readonly temporaries = new Map<Variable, number>();
  private readonly arithmetic: Arithmetic;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly frame: number,
  ) {
    this.arithmetic = new Arithmetic(debuggee);
  }

  /** Returns the address of its value. */
  run({ actions, place }: Watch): number {
    this.perform(actions);
    return this.addressOf(place);
  }

  private perform(actions: Action[]): void {
    for (const action of actions) {
      const value = this.valueOf(action.value);
      if (action.kind === "assign") this.assign(action.target, value);
    }
  }

  private assign(target: Place, value: Scalar): void {
    const { debuggee } = this;
    const { type } = target;
    const address = this.addressOf(target);
    if (type.kind === "string") debuggee.call("call", "assignString", "i32", ["u32", BigInt(address)], ["str", value]);
    else if (type.kind === "fixedString")
      debuggee.call("call", "alignLeft", "i32", ["str", viewOf(address, type.length)], ["str", value]);
    else debuggee.store(type, address, value);
  }

  private addressOfVariable(variable: Variable): number {
    const { debuggee, temporaries } = this;
    if ("slot" in variable) return debuggee.addressOf(variable as DebugVariable, this.frame);
    if (!temporaries.has(variable)) temporaries.set(variable, debuggee.allocate(sizeOf(variable.type)));
    return temporaries.get(variable)!;
  }

  /** Subscripts are checked even under $CHECKING:OFF. */
  private addressOfElement({ array, subscripts }: Place & { kind: "element" }): number {
    const indexes = subscripts.map((subscript) => Number(this.valueOf(subscript)));
    const { address, dimensions } = elementsOf(this.debuggee, array.type as ArrayType, this.addressOf(array));
    if (dimensions.length !== indexes.length) throw new Error(OUT_OF_RANGE);
    return dimensions.reduce((sum, { lower, count, stride }, dimension) => {
      const position = indexes[dimension] - lower;
      if (position < 0 || position >= count) throw new Error(OUT_OF_RANGE);
      return sum + position * stride;
    }, address);
  }

  private addressOf(place: Place): number {
    switch (place.kind) {
      case "variable":
        return this.addressOfVariable(place.variable);
      case "member":
        return this.addressOf(place.record) + place.offset;
      case "element":
        return this.addressOfElement(place);
      case "pointer":
        return Number(this.valueOf(place.address)) >>> 0;
    }
  }

  private readonly argument = (node: Expression): Argument => [node.type, this.valueOf(node)];

  private valueOf(node: Expression): Scalar {
    const { debuggee, arithmetic, argument } = this;
    switch (node.kind) {
      case "integer":
      case "float":
        return node.value;
      case "float80":
        return encodeFloat80(node.value);
      case "text":
        return debuggee.temporaryText(node.value);
      case "load":
        return debuggee.load(node.place.type, this.addressOf(node.place));
      case "address":
        return BigInt(this.addressOf(node.place));
      case "unary":
        return arithmetic.unary(node.operation, argument(node.operand));
      case "binary":
        return arithmetic.binary(node.operation, argument(node.left), argument(node.right));
      case "compare":
        return BigInt(arithmetic.compare(node.relation, argument(node.left), argument(node.right)));
      case "convert":
        return arithmetic.convert(argument(node.operand), node.type);
      case "conditional":
        return this.valueOf(this.valueOf(node.test) ? node.then : node.otherwise);
      case "join":
        return debuggee.temporaryText(node.parts.map((part) => debuggee.textOf(this.valueOf(part) as bigint)).join(""));
      case "call":
        return debuggee.call("call", node.name, node.type, ...node.args.map(argument));
      case "invoke":
        return debuggee.call("invoke", node.procedure.name, node.type, ...node.args.map(argument));
      case "sequence": {
        this.perform(node.before);
        const value = this.valueOf(node.value);
        this.perform(node.after);
        return value;
      }
      case "layout":
        // The tables that describe types to the runtime are made only by a build.
        throw new Error("A watch cannot copy a whole array, or a record that holds strings.");
    }
  }
}
