// From suffixes and AS clauses to types.

import {
  DOUBLE,
  FLOAT,
  integer,
  INTEGER,
  INTEGER64,
  isNumber,
  LONG,
  type NumberType,
  OFFSET,
  SINGLE,
  STRING,
  type Type,
} from "../../ir/types.ts";
import { suggestName } from "../../source/spelling.ts";
import { type Argument, asWritten, type Name, type TypeName } from "../../syntax/tree.ts";
import { evaluateWhole } from "../constants/evaluate.ts";
import type { Context } from "../context.ts";
import { typeOfSuffix } from "../expressions/literals.ts";
import { MEM } from "../declarations/mem-type.ts";

const NUMBER_TYPES: Record<string, NumberType> = {
  _BIT: integer(1, true, "bit"),
  _BYTE: integer(8, true),
  INTEGER,
  LONG,
  _INTEGER64: INTEGER64,
  _OFFSET: OFFSET,
  SINGLE,
  DOUBLE,
  _FLOAT: FLOAT,
};

/** What other languages call the types. */
const OTHER_NAMES = new Map([
  ["INT", "INTEGER or LONG"],
  ["SHORT", "INTEGER"],
  ["REAL", "SINGLE or DOUBLE"],
  ["CHAR", "STRING * 1"],
  ["BOOL", "INTEGER, and use _TRUE and _FALSE"],
  ["BOOLEAN", "INTEGER, and use _TRUE and _FALSE"],
]);

const LONGEST_FIXED_STRING = 2 ** 30;

export function defaultType(context: Context, name: Name): Type {
  return context.options.defaultTypes.get(name.key[0]) ?? SINGLE;
}

export function setDefaultType(context: Context, type: TypeName, ranges: [string, string][]): void {
  const resolved = resolveType(context, type);
  if (resolved.kind === "record")
    context.fail(type, "bad-declaration", "A TYPE cannot be the default type of a letter.");
  for (const letter of "ABCDEFGHIJKLMNOPQRSTUVWXYZ_") {
    if (ranges.some(([first, last]) => first <= letter && letter <= last))
      context.options.defaultTypes.set(letter, resolved);
  }
  context.noteSurroundings("changesAt", context.line);
}

function sizeWithin(context: Context, name: TypeName, largest: number): number {
  const size = evaluateWhole(context, name.size!);
  if (size < 1 || size > largest)
    context.fail(name.size!, "bad-declaration", `The size of a ${name.key} must be from 1 to ${largest}.`);
  return size;
}

export function resolveType(context: Context, name: TypeName): Type {
  const number = NUMBER_TYPES[name.key];
  if (name.unsigned && number?.kind !== "integer")
    context.fail(name, "bad-declaration", `${name.key} cannot be _UNSIGNED; only integer types can.`);
  if (name.key === "STRING") {
    return name.size ? { kind: "fixedString", length: sizeWithin(context, name, LONGEST_FIXED_STRING) } : STRING;
  }
  if (name.key === "_BIT" && name.size) return integer(sizeWithin(context, name, 64), !name.unsigned, "bit");
  if (name.size)
    context.fail(name.size, "bad-declaration", `${name.key} has one size. Only STRING and _BIT take a * and a size.`);
  if (number) return number.kind === "integer" ? { ...number, signed: !name.unsigned } : number;

  const record = name.key === "_MEM" ? MEM : context.records.get(name.key);
  if (record) {
    context.noteUse(record, name);
    return record;
  }
  context.skipIfRefused(name);
  const known = [
    ...Object.keys(NUMBER_TYPES),
    "STRING",
    "_MEM",
    ...[...context.records.values()].map((type) => type.name),
  ];
  const meant = OTHER_NAMES.get(name.key);
  const advice = meant
    ? { hint: `Write ${meant}.`, replacement: /^\w+(?: \* 1)?/.exec(meant)![0] }
    : suggestName(name.key, known);
  context.fail(name, "unknown-type", `There is no type named ${name.spelling}.`, advice);
}

/** The type that a declaration gives a name: by AS, by its suffix, or by its first letter. */
export function declaredType(context: Context, name: Name, type?: TypeName): Type {
  if (!type) return name.suffix ? typeOfSuffix(context, name) : defaultType(context, name);
  if (name.suffix) {
    context.fail(name, "bad-declaration", `${asWritten(name)} has both a type suffix and AS.`, {
      hint: "Use one or the other.",
    });
  }
  return resolveType(context, type);
}

/** An argument that is the name of a type. */
export function checkTypeArgument(context: Context, node: Argument): Type {
  if (node.kind === "type") return resolveType(context, node.type);
  if (node.kind !== "reference" || node.parts[0].args)
    context.fail(node, "bad-argument", "The name of a type is needed here, such as LONG.");
  return resolveType(context, { ...node.parts[0], unsigned: false });
}

export function checkNumberType(context: Context, node: Argument): NumberType {
  const type = checkTypeArgument(context, node);
  return isNumber(type) ? type : context.fail(node, "type-mismatch", "A numeric type is needed here.");
}
