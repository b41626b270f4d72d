// Saves matching statements that differ only in their names and literals, which most of a program's do.
//
// `total = total + 17` has the shape `N = N + 1`. The grammar matches each shape once, and a statement's tree is a
// copy of its shape's with the words put back. If a shape is not valid, or a masked word is not a node of its tree,
// the whole line is matched as it stands.

import { grammarWords } from "../generated/grammar.ts";
import { LIMITS } from "../source/limits.ts";
import { capitalize } from "../source/line.ts";
import { copyTree, type Fields } from "./copy-tree.ts";
import { readData } from "./data.ts";
import { unquote } from "./ohm-nodes.ts";
import { isInvalid, matchLine, type Part, piecesOf, SEPARATORS } from "./parse-line.ts";
import { type Token, tokenize } from "./tokens.ts";
import type { Piece } from "./tree.ts";

const KEYWORDS = new Set(grammarWords);
const LONG_LINE = 2000;

interface Shape {
  text: string;
  /** For each index of the shape, the index in the line. */
  offsets: number[];
  /** What stands in the line for each mask, at the mask's index. */
  masked: Map<number, string>;
}

/** `digits` has no suffix. Only a number that could be a line number is masked as one. */
function maskOfNumber(digits: string): string | undefined {
  if (/^\d+(\.\d+)?$/.test(digits)) return "1";
  if (/^\.\d+$/.test(digits)) return ".1";
  return /^&H[\dA-F]+$/.test(digits) ? "&H1" : undefined;
}

/** What stands in a shape for a token without its suffix. */
function maskOf({ kind, key, suffix }: Token): string | undefined {
  if (kind === "string") return '""';
  const stem = suffix ? key.slice(0, -suffix.length) : key;
  if (kind === "number") return maskOfNumber(stem);
  if (kind === "member") return stem.includes(".", 1) ? undefined : ".N";
  return kind === "word" && !KEYWORDS.has(stem) && !/\.\d/.test(stem) ? "N" : undefined;
}

/** Whether a token starts a new shape. A number after THEN or ELSE does not, since alone it would be a line number. */
function startsStatement({ kind, key }: Token, previous: string): boolean {
  if (key === ":" || key === "ELSEIF") return true;
  if (key === "ELSE") return previous !== "CASE";
  return (previous === ":" || previous === "THEN" || previous === "ELSE") && kind !== "number";
}

function extend(shape: Shape, text: string, at: number): void {
  for (let position = 0; position < text.length; position++) shape.offsets.push(at + position);
  shape.text += text;
}

function addToken(shape: Shape, token: Token): void {
  const { text, key, suffix, at, end } = token;
  const mask = maskOf(token);
  if (!mask) return extend(shape, key, at);
  const dot = Number(token.kind === "member");
  shape.masked.set(shape.text.length + dot, text.slice(dot, text.length - suffix.length));
  extend(shape, mask, at);
  extend(shape, suffix, end - suffix.length);
}

function shapesOf(line: string): Shape[] {
  const shapes: Shape[] = [];
  let shape: Shape | undefined;
  let [previous, end] = ["", 0];
  for (const token of tokenize(line)) {
    const { kind, text, at } = token;
    if (kind === "space" || (text[0] === "'" && kind !== "data")) continue;
    if (kind === "data") {
      // The keyword is the mask of the whole statement.
      shape!.masked.set(shape!.text.length - "DATA".length, `DATA${text}`);
      end = token.end;
      continue;
    }
    const followsLineNumber = shapes.length === 1 && shape?.text === "1" && kind === "word";
    if (!shape || kind === "comment" || followsLineNumber || startsStatement(token, previous)) {
      shape?.offsets.push(end);
      shapes.push((shape = { text: "", offsets: [], masked: new Map() }));
    } else if (at > end) extend(shape, " ", end);
    if (kind === "comment") extend(shape, "REM", at);
    else addToken(shape, token);
    [previous, end] = [token.key, token.end];
  }
  shape?.offsets.push(end);
  return shapes;
}

/** The fields of a node that come from a word, if it is that kind of node. */
function fieldsFrom(node: Fields, word: string): Fields | undefined {
  if (node.kind === "data") return { ...readData(word) };
  if (node.kind === "string") return { value: unquote(word) };
  if (node.kind === "number")
    return node.text === maskOfNumber(capitalize(word)) ? { text: capitalize(word) } : undefined;
  if (node.key === "N") return { key: capitalize(word), spelling: word };
  return node.key === "1" ? { key: String(Number(word)), spelling: word } : undefined;
}

/** Gives a keyword that is used as a name the user's own letter case, since a shape holds it in capitals. */
function respell(node: Fields, line: string): Fields | undefined {
  const { at, spelling } = node as { at: number; spelling?: string };
  return spelling === undefined ? undefined : { spelling: line.slice(at, at + spelling.length) };
}

function instantiate(parts: Part[], { offsets, masked }: Shape, line: string): Part[] | undefined {
  const restored = new Set<number>();
  function restore(node: Fields, original: Fields): void {
    const word = masked.get(original.at as number);
    const fields = word === undefined ? undefined : fieldsFrom(original, word);
    if (fields) restored.add(original.at as number);
    Object.assign(node, fields ?? respell(node, line));
  }
  const result = copyTree(parts, (index) => offsets[index], restore);
  return restored.size === masked.size ? result : undefined;
}

/** For a line too long to match as it stands: matches just this statement, or failing that gives its shape's errors. */
function matchAlone(pattern: Part[], { offsets }: Shape, line: string): Part[] {
  const [start, end] = [offsets[0], offsets.at(-1)!];
  if (end - start > LIMITS.statementLength && pattern.some(isInvalid))
    return copyTree(pattern.filter(isInvalid), (index) => offsets[index] ?? end);
  return copyTree(matchLine(line.slice(start, end)), (index) => start + index);
}

export type LineParser = (line: string) => Piece[];

/** A line parser with a cache. Equal lines share one tree. Past `capacity` lines, those unused for longest are forgotten. */
export function createLineParser(capacity = Infinity): LineParser {
  const matched = new Map(Object.entries(SEPARATORS).map(([text, part]): [string, Part[]] => [text, [part]]));
  let [recent, older] = [new Map<string, Piece[]>(), new Map<string, Piece[]>()];

  function partsOf(line: string): Part[] {
    const parts: Part[] = [];
    for (const shape of shapesOf(line)) {
      const pattern = matched.get(shape.text) ?? matchLine(shape.text);
      matched.set(shape.text, pattern);
      const hasStrayData = shape.text.includes("DATA") && shape.text !== "DATA";
      const copy = !hasStrayData && !pattern.some(isInvalid) && instantiate(pattern, shape, line);
      if (!copy && line.length <= LONG_LINE) return matchLine(line);
      for (const part of copy || matchAlone(pattern, shape, line)) parts.push(part);
    }
    return parts;
  }

  return (line) => {
    const known = recent.get(line);
    if (known) return known;
    // V8 keeps a line as a view of its whole file, so a cache that outlives the file needs a copy. Joining makes one.
    const own = capacity === Infinity ? line : ` ${line}`.slice(1);
    const pieces = older.get(own) ?? piecesOf(partsOf(own));
    if (recent.size >= capacity) [recent, older] = [new Map(), recent];
    recent.set(own, pieces);
    return pieces;
  };
}
