// From suffixes and AS clauses to types.

import {
  DOUBLE,
  FLOAT,
  integer,
  INTEGER,
  INTEGER64,
  LONG,
  type Member,
  type NumberType,
  OFFSET,
  type RecordType,
  SINGLE,
  STRING,
  type Type,
  UOFFSET,
} from "../ir/types.ts";
import { suggestName } from "../source/spelling.ts";
import type { Name, TypeName } from "../syntax/tree.ts";
import { evaluateWhole } from "./constant-expressions.ts";
import type { Context } from "./context.ts";
import { typeOfSuffix } from "./literals.ts";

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

const memMember = (name: string, offset: number, type: Type): [string, Member] => [name, { name, offset, type }];

/** wasm-runtime/language/mem-blocks.ts draws it. */
export const MEM: RecordType = {
  kind: "record",
  name: "_MEM",
  size: 56,
  members: new Map([
    memMember("OFFSET", 0, UOFFSET),
    memMember("SIZE", 8, OFFSET),
    memMember("TYPE", 32, OFFSET),
    memMember("ELEMENTSIZE", 40, OFFSET),
    memMember("IMAGE", 48, LONG),
    memMember("SOUND", 52, LONG),
  ]),
};

const LONGEST_FIXED_STRING = 2 ** 30;

export function defaultType(context: Context, name: Name): Type {
  return context.options.defaultTypes.get(name.key[0]) ?? SINGLE;
}

export function setDefaultType(context: Context, type: TypeName, ranges: [string, string][]): void {
  const resolved = resolveType(context, type);
  if (resolved.kind === "record") context.fail(type, "A TYPE cannot be the default type of a letter.");
  for (const letter of "ABCDEFGHIJKLMNOPQRSTUVWXYZ_") {
    if (ranges.some(([first, last]) => first <= letter && letter <= last))
      context.options.defaultTypes.set(letter, resolved);
  }
}

function sizeWithin(context: Context, name: TypeName, largest: number): number {
  const size = evaluateWhole(context, name.size!);
  if (size < 1 || size > largest) context.fail(name.size!, `The size of a ${name.key} must be from 1 to ${largest}.`);
  return size;
}

export function resolveType(context: Context, name: TypeName): Type {
  const number = NUMBER_TYPES[name.key];
  if (name.unsigned && number?.kind !== "integer")
    context.fail(name, `${name.key} cannot be _UNSIGNED; only integer types can.`);
  if (name.key === "STRING") {
    return name.size ? { kind: "fixedString", length: sizeWithin(context, name, LONGEST_FIXED_STRING) } : STRING;
  }
  if (name.key === "_BIT" && name.size) return integer(sizeWithin(context, name, 64), !name.unsigned, "bit");
  if (name.size) context.fail(name.size, `${name.key} has one size. Only STRING and _BIT take a * and a size.`);
  if (number) return number.kind === "integer" ? { ...number, signed: !name.unsigned } : number;

  const record = name.key === "_MEM" ? MEM : context.records.get(name.key);
  if (record) return record;
  context.skipIfSpoilt(name);
  const known = [
    ...Object.keys(NUMBER_TYPES),
    "STRING",
    "_MEM",
    ...[...context.records.values()].map((type) => type.name),
  ];
  context.fail(name, `There is no type named ${name.spelling}.`, { hint: suggestName(name.key, known) });
}

/** The type that a declaration gives a name: by AS, by its suffix, or by its first letter. */
export function declaredType(context: Context, name: Name, type?: TypeName): Type {
  if (!type) return name.suffix ? typeOfSuffix(context, name) : defaultType(context, name);
  if (name.suffix) {
    context.fail(name, `${name.spelling}${name.suffix} has both a type suffix and AS.`, {
      hint: "Use one or the other.",
    });
  }
  return resolveType(context, type);
}
