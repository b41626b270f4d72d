// Reads and changes the members of a light, a material or the like, which are numbers or short vectors.

import { requireEnum } from "../errors.ts";
import type { Vector } from "../matrices.ts";

type Member = number | Vector;

/** The values that a call gave, in the shape of the member that they replace. `glLightf` cannot set a colour. */
export function shapedLike<Shape extends Member>(member: Shape, values: number[]): Shape {
  requireEnum(values.length >= (typeof member === "number" ? 1 : member.length));
  return (typeof member === "number" ? values[0] : values) as Shape;
}

/** A copy of the list, in which one item has a new value for one member. */
export function withMember<Key extends string, Item extends Record<Key, Member>>(
  items: Item[],
  index: number,
  key: Key,
  values: number[],
): Item[] {
  return items.map((item, at) => (at === index ? { ...item, [key]: shapedLike(item[key], values) } : item));
}

export const valuesOf = (member: Member | boolean): Vector => (typeof member === "object" ? member : [Number(member)]);
