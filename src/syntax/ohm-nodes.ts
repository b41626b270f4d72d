// Helpers for reading Ohm's nodes. The `tree` operation takes the line as written, since the match is in capitals.

import type { Node } from "ohm-js";
import type { Span } from "../source/line.ts";
import type { Name } from "./tree.ts";

export const at = (node: Node): number => node.source.startIdx;

/** Ohm counts the spaces before a rule that matched nothing, and a span must not. */
export function end(node: Node): number {
  const { sourceString: text, startIdx, endIdx } = node.source as Node["source"] & { sourceString: string };
  if (text[endIdx - 1] > " " || node.isTerminal() || (!node.isIteration() && node.isLexical())) return endIdx;
  // What a lookahead saw is a child too, though it lies beyond the node.
  const parts = node.children.filter((child) => at(child) < endIdx && child.sourceString.trim() !== "");
  return parts.reduce((furthest, child) => Math.max(furthest, end(child)), startIdx);
}

export const span = (node: Node): Span => ({ at: at(node), end: end(node) });
export const present = (node: Node): boolean => node.numChildren > 0;

/** A node as the user wrote it. `context` is the node whose action is running. */
export const written = (context: Node, node: Node): string =>
  context.args.text.slice(node.source.startIdx, node.source.endIdx);

export const tree = <Value>(context: Node, node: Node): Value => node.tree(context.args.text);

/** For `x*`, `x+` and `x?`. */
export const each = <Value>(context: Node, node: Node): Value[] => node.children.map((child) => tree(context, child));
export const maybe = <Value>(context: Node, node: Node): Value | undefined => each<Value>(context, node)[0];

/** For ListOf and NonemptyListOf. */
export const list = <Value>(context: Node, node: Node): Value[] => each(context, node.asIteration());

export function nameOf(context: Node, node: Node, suffix = ""): Name {
  const length = node.sourceString.length - suffix.length;
  const spelling = written(context, node).slice(0, length);
  return { key: node.sourceString.slice(0, length), spelling, suffix, ...span(node) };
}

/** A name that may be several words, such as VIEW PRINT. */
export function phraseOf(context: Node, node: Node): Name {
  const name = nameOf(context, node);
  return { ...name, key: name.key.replace(/\s+/g, " ") };
}

export function unquote(text: string): string {
  return text.slice(1, text.length > 1 && text.endsWith('"') ? -1 : undefined);
}
