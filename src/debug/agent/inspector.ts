// Shows values, and lists the members of records and the elements of arrays.

import {
  type ArrayType,
  isArray,
  isText,
  type Member,
  type NumberType,
  type Type,
  typeName,
  valueTypeOf,
} from "../../ir/types.ts";
import type { Page, Shown } from "../protocol.ts";
import { written } from "../table.ts";
import { type Elements, elementsOf } from "./arrays.ts";
import { type Debuggee, lengthOf } from "./debuggee.ts";
import { quote } from "./quoting.ts";

/** In bytes. */
export const LONGEST_STRING = { inSummary: 20, inList: 1000, alone: 100_000 };
const PARTS_IN_SUMMARY = 6;
/** A longer run of elements is listed as ranges, unless a page of it is asked for. */
const MOST_ELEMENTS = 1000;

export interface Located {
  name: string;
  expression: string;
  type: Type;
  address: number;
}

/** A run along the first dimension that `subscripts` leaves open. `address` and `dimensions` are of what is left. */
interface Slice extends Elements {
  array: string;
  element: Type;
  subscripts: number[];
}

const withoutBrackets = (expression: string): string => expression.replace(/\(\s*\)\s*$/, "");
const describeBounds = ({ dimensions }: Elements): string =>
  dimensions.map(({ lower, count }) => `${lower} TO ${lower + count - 1}`).join(", ");

export class Inspector {
  /** By reference, from 1. */
  private readonly containers: ((page: Page) => Shown[])[] = [];

  constructor(private readonly debuggee: Debuggee) {}

  show({ name, expression, type, address }: Located, longestString = LONGEST_STRING.inList): Shown {
    const shown = { name, expression, type: typeName(type), reference: 0 };
    if (isArray(type)) return { ...shown, ...this.showArray(withoutBrackets(expression), type, address) };
    if (type.kind !== "record") return { ...shown, value: this.scalarText(type, address, longestString) };
    const members = [...type.members.values()];
    const located = (member: Member): Located => {
      const name = written(member);
      return { name, expression: `${expression}.${name}`, type: member.type, address: address + member.offset };
    };
    return {
      ...shown,
      value: this.summary(members.length, (index) => `${members[index].name}: ${this.brief(located(members[index]))}`),
      reference: this.containers.push(() => members.map((member) => this.show(located(member)))),
    };
  }

  children(reference: number, page: Page): Shown[] {
    const list = this.containers[reference - 1];
    if (!list) throw new Error("The program has gone on since this was shown.");
    return list(page);
  }

  /** As PRINT shows it, without the spaces. */
  private numberText(type: NumberType, address: number): string {
    const { debuggee } = this;
    let [kind, value] = [valueTypeOf(type), debuggee.load(type, address)];
    if (type.kind === "integer") return String(value);
    if (kind === "f80") [kind, value] = ["f64", debuggee.call("call", "f80ToF64", "f64", [kind, value])];
    return debuggee.textOf(debuggee.call("call", `str${kind.toUpperCase()}`, "str", [kind, value]) as bigint).trim();
  }

  private scalarText(type: Type, address: number, longestString: number): string {
    if (!isText(type) && type.kind !== "view") return this.numberText(type as NumberType, address);
    const view = this.debuggee.load(type, address) as bigint;
    const quoted = quote(this.debuggee.textOf(view, longestString));
    return lengthOf(view) > longestString ? `${quoted}… (${lengthOf(view)} bytes)` : quoted;
  }

  private brief({ type, address }: Pick<Located, "type" | "address">): string {
    return type.kind === "record" || isArray(type) ? "{…}" : this.scalarText(type, address, LONGEST_STRING.inSummary);
  }

  private summary(count: number, describe: (index: number) => string): string {
    const parts = Array.from({ length: Math.min(count, PARTS_IN_SUMMARY) }, (_, index) => describe(index));
    return `{${[...parts, ...(count > parts.length ? ["…"] : [])].join(", ")}}`;
  }

  private showArray(array: string, type: ArrayType, address: number): Pick<Shown, "value"> & Partial<Shown> {
    const elements = elementsOf(this.debuggee, type, address);
    if (elements.dimensions.length === 0) return { value: "(not dimensioned)" };
    return this.showSlice({ ...elements, array, element: type.element, subscripts: [] });
  }

  private showSlice(slice: Slice): Pick<Shown, "value" | "reference" | "elementCount"> {
    const { element, address, dimensions } = slice;
    const [{ count, stride }, inner] = dimensions;
    const first = (index: number): string => this.brief({ type: element, address: address + index * stride });
    const summary = inner || element.kind === "record" ? "" : ` ${this.summary(count, first)}`;
    const reference = this.containers.push((page) => this.listSlice(slice, page));
    return { value: `(${describeBounds(slice)})${summary}`, reference, elementCount: count };
  }

  private listSlice(slice: Slice, { start = 0, count: wanted }: Page): Shown[] {
    const left = Math.max(0, slice.dimensions[0].count - start);
    const count = wanted ? Math.min(wanted, left) : left;
    if (wanted || count <= MOST_ELEMENTS)
      return Array.from({ length: count }, (_, index) => this.showElement(slice, start + index));
    let size = MOST_ELEMENTS;
    while (count / size > MOST_ELEMENTS) size *= MOST_ELEMENTS;
    return Array.from({ length: Math.ceil(count / size) }, (_, index) =>
      this.showRange(slice, start + index * size, Math.min(size, count - index * size)),
    );
  }

  private showRange(slice: Slice, start: number, count: number): Shown {
    const [{ lower, stride }, ...inner] = slice.dimensions;
    const dimensions = [{ lower: lower + start, count, stride }, ...inner];
    const name = `(${[...slice.subscripts, `${lower + start} TO ${lower + start + count - 1}`].join(", ")})`;
    return this.showPart(name, { ...slice, address: slice.address + start * stride, dimensions });
  }

  /** One element, or with further dimensions, a row. */
  private showElement(slice: Slice, position: number): Shown {
    const [{ lower, stride }, ...dimensions] = slice.dimensions;
    const subscripts = [...slice.subscripts, lower + position];
    const address = slice.address + position * stride;
    if (dimensions.length > 0)
      return this.showPart(`(${subscripts.join(", ")}, …)`, { ...slice, subscripts, address, dimensions });
    const name = `(${subscripts.join(", ")})`;
    return this.show({ name, expression: slice.array + name, type: slice.element, address });
  }

  private showPart(name: string, part: Slice): Shown {
    return { name, expression: `${part.array}()`, type: `array of ${typeName(part.element)}`, ...this.showSlice(part) };
  }
}
