// From Ohm's matches to the syntax tree: names, types, expressions and arguments.

import type { ActionDict, Node } from "ohm-js";
import { at, each, maybe, nameOf, present, span, tree, unquote, written } from "./ohm-nodes.ts";
import { foldOperators, type Operand } from "./precedence.ts";
import type {
  Argument,
  BinaryOperator,
  Comparison,
  Expression,
  Name,
  Reference,
  ReferencePart,
  TypeName,
  UnaryOperator,
} from "./tree.ts";

type ArgumentTail = { to?: Expression; type?: TypeName };

const OTHER_SPELLINGS: Record<string, Comparison> = { "><": "<>", "=<": "<=", "=>": ">=" };

export function operatorNamed(spelling: string): BinaryOperator {
  const text = spelling.replace(/\s/g, "");
  return OTHER_SPELLINGS[text] ?? text;
}

export const operatorOf = (node: Node): BinaryOperator => operatorNamed(node.sourceString);

/** An argument that is left out just before the node. */
export const omittedAt = (node: Node): Argument => ({ kind: "omitted", at: at(node), end: at(node) });

function suffixed(this: Node, _word: Node, suffix: Node): Name {
  return nameOf(this, this, suffix.children[0]?.sourceString);
}

export const expressionActions: ActionDict<unknown> = {
  name: suffixed,
  member: suffixed,
  word(_first, _rest): Name {
    return nameOf(this, this);
  },
  lineNumber(_whole, _point, _fraction, suffix): Name {
    return { ...nameOf(this, this, suffix.children[0]?.sourceString), key: String(parseFloat(this.sourceString)) };
  },
  number(digits, suffix): Expression {
    return { kind: "number", text: digits.sourceString, suffix: suffix.children[0]?.sourceString ?? "", ...span(this) };
  },
  string(_open, _text, _close): Expression {
    return { kind: "string", value: unquote(written(this, this)), ...span(this) };
  },

  Type_record(word): TypeName {
    return { ...nameOf(this, word), unsigned: false };
  },
  BuiltinType(unsigned, word, _times, size): TypeName {
    return { ...nameOf(this, word), unsigned: present(unsigned), size: maybe(this, size) };
  },
  AsType(_as, type): TypeName {
    return tree(this, type);
  },

  Expression(first, operators, others): Expression {
    return foldOperators(
      [tree(this, first), ...each<Operand>(this, others)],
      operators.children.map((node) => ({ operator: operatorOf(node), at: at(node) })),
    );
  },
  Operand(prefixes, primary): Operand {
    return {
      prefixes: prefixes.children.map((node) => ({ operator: node.sourceString as UnaryOperator, at: at(node) })),
      value: tree(this, primary),
    };
  },
  Group(_open, inner, _close): Expression {
    return { kind: "group", inner: tree(this, inner), ...span(this) };
  },
  Reference(first, _dots, members): Reference {
    const parts = [tree<ReferencePart>(this, first), ...each<ReferencePart>(this, members)];
    return { kind: "reference", parts, ...span(this) };
  },
  Part(name, subscripts): ReferencePart {
    return { ...tree<Name>(this, name), args: maybe(this, subscripts) };
  },

  Subscripts(_open, args, _close): Argument[] {
    return tree(this, args);
  },
  Arguments(first, _commas, others): Argument[] {
    const args = [tree<Argument>(this, first), ...each<Argument>(this, others)];
    return args.length === 1 && args[0].kind === "omitted" ? [] : args;
  },
  Slot(argument): Argument {
    return maybe(this, argument) ?? omittedAt(this);
  },
  Argument_type(_letter, type, _next): Argument {
    return { kind: "type", type: tree(this, type), ...span(type) };
  },
  Argument_value(expression, tail): Argument {
    const value = tree<Expression>(this, expression);
    const { to, type } = maybe<ArgumentTail>(this, tail) ?? {};
    if (to) return { kind: "range", from: value, to, ...span(this) };
    return type ? { kind: "typed", value, type, ...span(this) } : value;
  },
  ArgumentTail_range(_to, to): ArgumentTail {
    return { to: tree(this, to) };
  },
  ArgumentTail_typed(_as, type): ArgumentTail {
    return { type: tree(this, type) };
  },
  Argument_file(_hash, value): Argument {
    return { kind: "file", value: tree(this, value), ...span(this) };
  },
  Argument_upTo(_word, to): Argument {
    return { kind: "range", to: tree(this, to), ...span(this) };
  },
};
