// What is worked out, and what is tested, on the way into the quick copy of a loop; see ./counted-loops.ts.

import { assign, binary, compare, constant, constantValue, convert, hiddenVariable, load } from "../build.ts";
import type { Action, Expression, Place, Range, Variable } from "../nodes.ts";
import { isWithin, rangeOf } from "../ranges.ts";
import { isFloatValue, LONG, STORAGE_FOR } from "../types.ts";
import { contains, rootOf } from "../walk.ts";
import { type BasicBlock, newBlock } from "./blocks.ts";

const ARITHMETIC = new Set<Expression["kind"]>(["integer", "float", "unary", "binary", "convert"]);

export class Preamble {
  private readonly actions: Action[] = [];
  private readonly hoisted = new Map<string, Place>();
  private readonly tests = new Map<string, Expression>();
  private readonly numbers = new Map<Variable, number>();

  /** A LONG for the loop to change. */
  readonly count = hiddenVariable("count", LONG);

  constructor(private readonly staysSame: (variable: Variable) => boolean) {}

  /** Whether it is arithmetic that cannot fail, and has the same value in every round. */
  isFixed(node: Expression): boolean {
    return !contains(node, (part) => {
      if (part.type === "f80" || part.type === "str") return true;
      if (part.kind !== "load") return !ARITHMETIC.has(part.kind);
      return (
        part.place.kind !== "variable" ||
        part.place.variable === rootOf(this.count) ||
        !this.staysSame(part.place.variable)
      );
    });
  }

  /** Equal for equal arithmetic. */
  private keyOf(node: Expression): string {
    return JSON.stringify(node, (key, value) => {
      if (key === "variable") return this.numbers.get(value) ?? this.numbers.set(value, this.numbers.size).get(value);
      return typeof value === "bigint" || (key === "value" && typeof value === "number")
        ? `${value} ${Object.is(value, -0)}`
        : value;
    });
  }

  /** Works out a value before the loop. */
  hoist(value: Expression): Expression {
    const key = this.keyOf(value);
    if (!this.hoisted.has(key)) {
      const place = hiddenVariable("fixed", STORAGE_FOR[value.type]);
      this.hoisted.set(key, place);
      this.actions.push(assign(place, value));
    }
    return load(this.hoisted.get(key)!);
  }

  countFrom(first: Expression): void {
    this.actions.push(assign(this.count, first));
  }

  require(test: Expression): void {
    this.tests.set(this.keyOf(test), test);
  }

  requires(test: Expression): boolean {
    return this.tests.has(this.keyOf(test));
  }

  /** For an integer. */
  requireWithin(value: Expression, range: Range): void {
    if (isWithin(rangeOf(value), range)) return;
    const distance = binary("subtract", convert(value, "i64"), constant(range.least, "i64"));
    if (value.type === "u64") this.require(compare("<=", value, constant(range.most, "u64")));
    this.require(compare("<=", convert(distance, "u64"), constant(range.most - range.least, "u64")));
  }

  /** Requires a whole number in the range, and returns it as a LONG. Undefined for a constant that is not one. */
  whole(value: Expression, range: Range): Expression | undefined {
    if (constantValue(value)) return isWithin(rangeOf(value), range) ? convert(value, "i32") : undefined;
    const long = this.hoist(convert(value, "i32"));
    if (isFloatValue(value.type)) this.require(compare("=", convert(long, value.type), value));
    this.requireWithin(isFloatValue(value.type) ? long : value, range);
    return { ...(long as Expression & { kind: "load" }), range };
  }

  choose(then: BasicBlock, otherwise: BasicBlock): BasicBlock {
    const condition = [...this.tests.values()].reduce((all, test) => binary("and", all, test));
    return newBlock({ kind: "branch", condition, then, otherwise }, this.actions);
  }
}
