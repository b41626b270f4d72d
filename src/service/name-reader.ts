// Works out what the names of a statement stand for from its tokens. The checker does that exactly, and this stands in
// for it where it has not looked: in a statement with an error, a branch that $IF leaves out, or a line being typed.

import type { Context } from "../check/context.ts";
import { MEM } from "../check/declarations/mem-type.ts";
import { elementOf } from "../check/expressions/storage.ts";
import { constantNamed, findRecord, functionNamed, splitAtDots } from "../check/names/references.ts";
import { findVariable } from "../check/names/variables.ts";
import type { Entity, Surroundings } from "../check/symbols.ts";
import type { RecordType, Type } from "../ir/types.ts";
import { Diagnostics } from "../source/diagnostics.ts";
import type { Token } from "../syntax/tokens.ts";
import type { Name } from "../syntax/tree.ts";
import { expectsLabel } from "./statement-tokens.ts";

export interface ReadName {
  entity: Entity;
  name: Name;
}

/** Their letters are no names. */
const TAKES_LETTERS = /^(?:DEF(?:INT|LNG|SNG|DBL|STR)|_DEFINE)$/;

function nameOf({ text, suffix, at, end, kind }: Token): Name {
  const dot = Number(kind === "member");
  const spelling = text.slice(dot, text.length - suffix.length);
  return { key: spelling.toUpperCase(), spelling, suffix, at: at + dot, end };
}

/** A word that looks like a name and is an option of its statement, as B is in `LINE (0, 0)-(9, 9), 1, B`. */
function isOption(tokens: Token[], index: number): boolean {
  const [first, previous, { key }] = [tokens[0].key, tokens[index - 1]?.key, tokens[index]];
  if (first === "OPEN") return previous === "FOR";
  return first === "LINE" && (key === "B" || key === "BF") && previous === "," && index === tokens.length - 1;
}

export class NameReader {
  readonly names: ReadName[] = [];
  /** The type of the variable, element or member that the last token has completed, if it has. */
  private held?: Type;
  private readonly context: Context;

  constructor(
    checked: Context,
    private readonly surroundings: Surroundings,
  ) {
    this.context = checked.at(surroundings);
  }

  /** The TYPE of what the tokens read so far end in. */
  get record(): RecordType | undefined {
    return this.held?.kind === "record" ? this.held : undefined;
  }

  read(tokens: Token[]): this {
    if (TAKES_LETTERS.test(tokens[0]?.key)) return this;
    const subscripted: (Type | undefined)[] = [];
    for (const [index, token] of tokens.entries()) {
      const before = this.held;
      this.held = undefined;
      if (token.key === "(") subscripted.push(before && elementOf(before));
      else if (token.key === ")") this.held = subscripted.pop();
      else if (token.kind === "member") this.readMembers(before, splitAtDots(nameOf(token)));
      // A suffix that is out of range is an error.
      else if (token.kind === "word") new Diagnostics().attempt(() => this.readWord(tokens, index));
    }
    return this;
  }

  private note(entity: Entity | undefined, name: Name): void {
    if (entity) this.names.push({ entity, name });
  }

  private readWord(tokens: Token[], index: number): void {
    const { context } = this;
    const { scope, record } = this.surroundings;
    const name = nameOf(tokens[index]);
    const [previous, next] = [tokens[index - 1]?.key, tokens[index + 1]?.key];
    if (previous === "AS" || (previous === "TYPE" && index === 1))
      return this.note(name.key === MEM.name ? MEM : context.records.get(name.key), name);
    if (record) {
      const member = record === "unknown" ? undefined : record.members.get(name.key);
      return this.note(member ?? context.findConstant(name.key), name);
    }
    if (previous === "SUB" || previous === "CALL") return this.note(context.subs.get(name.key), name);
    if (previous === "FUNCTION") return this.note(context.functions.get(name.key), name);
    if (["DECLARE", "SUB", "FUNCTION"].includes(tokens[0].key)) {
      const variable = findVariable(context, name, next === "(")?.variable;
      return this.note(variable && scope.procedure.parameters.includes(variable) ? variable : undefined, name);
    }
    const label = scope.labels.get(name.key) ?? context.main.labels.get(name.key);
    if (expectsLabel(tokens, index) || (tokens.length === 1 && scope.labels.has(name.key)))
      return this.note(label, name);
    const sub = context.subs.get(name.key);
    const isHandler = tokens[0].key === "ON" && previous === ")";
    if (sub && (isHandler || (index === 0 && next !== "=" && !name.suffix))) return this.note(sub, name);
    if (!isOption(tokens, index)) this.readValue(name, next === "(");
  }

  /** In the checker's order: a constant, a record with members, a variable, a FUNCTION. */
  private readValue(name: Name, hasSubscripts: boolean): void {
    const { context } = this;
    const constant = !hasSubscripts && constantNamed(context, name);
    if (constant) return this.note(constant, name);
    const found = findRecord(context, name);
    if (found) {
      this.note(found.variable, found.name);
      return this.readMembers(found.variable.type, found.members);
    }
    // UBOUND and ERASE name an array without its brackets.
    const signature = functionNamed(context, name);
    const binding =
      findVariable(context, name, hasSubscripts) ?? (signature ? undefined : findVariable(context, name, true));
    this.held = binding?.variable.type;
    this.note(binding?.variable ?? signature, name);
  }

  private readMembers(type: Type | undefined, names: Name[]): void {
    for (const name of names) {
      const member = type?.kind === "record" ? type.members.get(name.key) : undefined;
      this.note(member, name);
      type = member?.type;
    }
    this.held = type;
  }
}
