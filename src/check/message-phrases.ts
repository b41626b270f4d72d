// Phrases that messages share: a count with its noun, and the kind of a type in plain words.

import { isArray, isNumber, isText, type Type, typeName } from "../ir/types.ts";

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function describe(type: Type): string {
  if (isNumber(type)) return "a number";
  if (isText(type)) return "a string";
  return isArray(type) ? "a whole array" : `a record of TYPE ${typeName(type)}`;
}
