// From Ohm's matches to the syntax tree: declarations.

import type { ActionDict, Node } from "ohm-js";
import { list, maybe, nameOf, present, tree, unquote, written } from "./ohm-nodes.ts";
import type {
  Declarator,
  Delimiter,
  Expression,
  Header,
  MemberDeclarator,
  Name,
  Reference,
  Simple,
  StorageWord,
  TypeName,
} from "./tree.ts";

const DEFAULT_TYPES: Record<string, string> = {
  DEFINT: "INTEGER",
  DEFLNG: "LONG",
  DEFSNG: "SINGLE",
  DEFDBL: "DOUBLE",
  DEFSTR: "STRING",
};

type UntypedMember = Omit<MemberDeclarator, "type">;

const saysDynamic = (storage: Node): boolean => storage.children[0]?.sourceString === "_DYNAMIC";

export const declarationActions: ActionDict<unknown> = {
  Declaration_variables(word, options, variables): Simple {
    return {
      kind: "variables",
      word: word.sourceString as StorageWord,
      options: options.children.map((option) => option.sourceString),
      declarators: tree(this, variables),
    };
  },
  Variables_typeFirst(_as, type, targets): Declarator[] {
    return list<Reference>(this, targets).map((target) => ({ target, type: tree(this, type) }));
  },
  Variables_typeLast(variables): Declarator[] {
    return list(this, variables);
  },
  Variable(target, type): Declarator {
    return { target: tree(this, target), type: maybe(this, type) };
  },

  Declaration_const(_const, constants): Simple {
    return { kind: "const", constants: list(this, constants) };
  },
  Constant(name, _is, value) {
    return { name: tree(this, name), value: tree(this, value) };
  },

  Header(word, name, alias, parameters, type, isStatic): Delimiter {
    const isFunction = word.sourceString === "FUNCTION";
    const header: Header = {
      isFunction,
      name: tree(this, name),
      alias: maybe(this, alias),
      parameters: maybe(this, parameters) ?? [],
      type: maybe(this, type),
      isStatic: present(isStatic),
    };
    return { kind: "procedure", word: isFunction ? "FUNCTION" : "SUB", header };
  },
  Declaration_defFn(_def, word, parameters, _is, value): (Simple | Delimiter)[] {
    const name = tree<Name>(this, word);
    const header: Header = { isFunction: true, name, parameters: maybe(this, parameters) ?? [], isStatic: false };
    const start: Delimiter = { kind: "procedure", word: "DEF", header: { ...header, isDef: true } };
    const result = maybe<Expression>(this, value);
    if (!result) return [start];
    const target: Reference = { kind: "reference", parts: [name], at: name.at, end: name.end };
    return [start, { kind: "assign", target, value: result }, { kind: "close", block: "DEF" }];
  },
  Alias(_alias, name): string {
    return written(this, name).replaceAll('"', "");
  },
  Parameters(_open, parameters, _close): Header["parameters"] {
    return list(this, parameters);
  },
  Parameter(byValue, target, type): Header["parameters"][number] {
    return { byValue: present(byValue), target: tree(this, target), type: maybe(this, type) };
  },
  Declaration_library(_declare, _kind, _library, names): Delimiter {
    return { kind: "library", names: names.asIteration().children.map((name) => unquote(written(this, name))) };
  },
  // Procedures are found by their definitions, as in QB64-PE.
  Declaration_forward: (_declare, _word, _rest): Simple => ({ kind: "nothing" }),

  Declaration_type(_type, name): Delimiter {
    return { kind: "type", name: tree(this, name) };
  },
  Member_typeFirst(_as, type, names, _boundary): Simple {
    const members = list<UntypedMember>(this, names).map((member) => ({ ...member, type: tree<TypeName>(this, type) }));
    return { kind: "members", members };
  },
  Member_typeLast(name, _as, type, storage): Simple {
    const member = tree<UntypedMember>(this, name);
    const dynamic = member.dynamic || saysDynamic(storage);
    return { kind: "members", members: [{ ...member, type: tree(this, type), dynamic }] };
  },
  MemberName(before, word, subscripts, after): UntypedMember {
    const dynamic = saysDynamic(before) || saysDynamic(after);
    return { name: { ...nameOf(this, word), args: maybe(this, subscripts) }, dynamic };
  },

  Declaration_defType(word, letters): Simple {
    const type = { ...nameOf(this, word), key: DEFAULT_TYPES[word.sourceString], unsigned: false };
    return { kind: "defaultType", type, ranges: tree(this, letters) };
  },
  Declaration_define(_define, letters, _as, type): Simple {
    return { kind: "defaultType", type: tree(this, type), ranges: tree(this, letters) };
  },
  Letters(ranges): [string, string][] {
    return list(this, ranges);
  },
  LetterRange: (first, _dash, last) => [first, last.children[0] ?? first].map((word) => word.sourceString[0]).sort(),
  Declaration_base: (_option, _base, digit): Simple => ({ kind: "optionBase", base: Number(digit.sourceString) }),
  Declaration_explicit: (_option, word): Simple => ({
    kind: "optionExplicit",
    arraysOnly: word.sourceString === "_EXPLICITARRAY",
  }),
};
