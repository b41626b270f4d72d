// TYPE ... END TYPE.

import { type RecordType, sizeOf, type Type } from "../../ir/types.ts";
import { LIMITS } from "../../source/limits.ts";
import type { MemberDeclarator, Name, Statement, StatementOf } from "../../syntax/tree.ts";
import { refuseSyntax } from "../mistakes/invalid-statements.ts";
import { knownBounds } from "./bounds.ts";
import type { Context } from "../context.ts";
import { elementOf } from "../expressions/storage.ts";
import { resolveType } from "../names/type-names.ts";

const LARGEST_RECORD = 2 ** 30;

/** For each record, how many TYPEs lie one inside another, and how many members they have in all. */
const nestings = new WeakMap<Type, { depth: number; members: number }>();
const nestingOf = (type: Type): { depth: number; members: number } =>
  nestings.get(elementOf(type)) ?? { depth: 0, members: 0 };

function noteNesting(context: Context, record: RecordType, type: Type, name: Name): void {
  const [own, inner] = [nestingOf(record), nestingOf(type)];
  const [depth, members] = [Math.max(own.depth, inner.depth + 1), own.members + inner.members + 1];
  const refuse = (message: string): never => context.diagnostics.giveUp(context.locate(name), message);
  if (depth > LIMITS.nestedTypes) refuse(`TYPEs nest deeper here than the limit, ${LIMITS.nestedTypes}.`);
  if (members > LIMITS.members)
    refuse(`This TYPE and those in it have more members than the limit, ${LIMITS.members}.`);
  nestings.set(record, { depth, members });
}

function memberType(context: Context, { name, type, dynamic }: MemberDeclarator): Type {
  const element = resolveType(context, type);
  if (element.kind === "integer" && element.family === "bit")
    context.fail(type, "bad-declaration", "A member of a TYPE cannot be a _BIT.");
  if (!name.args) return element;
  const bounds = name.args.length > 0 && knownBounds(context, name.args);
  if (!bounds) context.fail(name, "not-constant", "The bounds of an array in a TYPE must be constants.");
  return dynamic
    ? { kind: "dynamicArray", element, rank: bounds.length, initialBounds: bounds }
    : { kind: "fixedArray", element, bounds };
}

function addMember(context: Context, record: RecordType, member: MemberDeclarator): void {
  const { name } = member;
  if (name.key.includes(".")) context.fail(name, "bad-declaration", "The name of a member cannot hold a dot.");
  if (record.members.has(name.key))
    context.fail(name, "duplicate-name", `TYPE ${record.name} already has a member named ${name.spelling}.`);
  const type = memberType(context, member);
  if (record.size + sizeOf(type) > LARGEST_RECORD)
    context.fail(name, "limit", "This makes the TYPE larger than the limit, 1 GB.");
  noteNesting(context, record, type, name);
  const entity = { name: name.spelling, offset: record.size, type };
  record.members.set(name.key, entity);
  context.noteDefinition({ kind: "member", entity, record }, name);
  record.size += sizeOf(type);
}

const isLabel = (statement: Statement): boolean =>
  statement.kind === "lineNumber" || (statement.kind === "call" && statement.mayBeLabel === true);

export function defineRecord(context: Context, { name, body, closer }: StatementOf<"type">): void {
  if (!name) return;
  const location = context.locate(name);
  if (context.records.has(name.key))
    context.fail(name, "duplicate-name", `There is already a TYPE named ${name.spelling}.`);
  const record: RecordType = { kind: "record", name: name.spelling, members: new Map(), size: 0 };
  context.noteDefinition({ kind: "type", entity: record }, name);
  context.noteSurroundings("changesAt", context.line, record);
  context.noteSurroundings("changesAfter", (closer ?? body.at(-1) ?? location).line);
  const lines = body.filter((each) => !isLabel(each) && each.kind !== "metacommand");
  for (const statement of lines) {
    context.line = statement.line;
    if (statement.kind === "members") {
      for (const member of statement.members) context.declaring(member.name, () => addMember(context, record, member));
    } else if (statement.kind === "invalid" && statement.hint) {
      context.diagnostics.attempt(() => refuseSyntax(context, statement));
    } else {
      context.diagnostics.error(
        statement,
        "syntax",
        "Inside a TYPE, each line names a member and its type, as in `age AS INTEGER`.",
      );
    }
  }
  if (lines.length === 0) context.diagnostics.error(location, "bad-declaration", "A TYPE needs at least one member.");
  context.records.set(name.key, record);
}
