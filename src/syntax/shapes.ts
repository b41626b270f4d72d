// Saves matching lines that differ only in their names and literals, which most lines of a program do.
//
// `total = total + 17` has the shape `N = N + 1`. The grammar matches each shape once, and a line's tree is a copy
// of its shape's with the words put back. If any masked word is not a node of that tree, the line is matched itself.

import { grammarWords } from "../generated/grammar.ts";
import { capitalize } from "../source/line.ts";
import { unquote } from "./nodes.ts";
import type { Piece } from "./tree.ts";

const KEYWORDS = new Set(grammarWords);
const TOKEN = /"[^"]*"?|'.*|&H\w+|[\w.]+|[ \t]+|[^]/g;

interface Shape {
  text: string;
  /** For each index of the shape, the index in the line. */
  offsets: number[];
  /** What stands in the line for each mask, by the mask's index. */
  masked: Map<number, string>;
}

function maskOf(token: string): string | undefined {
  if (token[0] === '"') return '""';
  // Only a number that could be a line number is masked as one.
  if (/^\d+(\.\d+)?$/.test(token)) return "1";
  if (/^\.\d+$/.test(token)) return ".1";
  if (/^&H[\dA-F]+$/.test(token)) return "&H1";
  if (/^\.[A-Z_]\w*$/.test(token)) return ".N";
  return /^[A-Z_](\w|\.(?!\d))*$/.test(token) && !KEYWORDS.has(token) ? "N" : undefined;
}

function shapeOf(line: string): Shape {
  const shape: Shape = { text: "", offsets: [], masked: new Map() };
  for (const { 0: token, index } of capitalize(line).matchAll(TOKEN)) {
    if (token[0] === "'") break;
    const mask = maskOf(token);
    const dot = Number(mask === ".N");
    if (mask) shape.masked.set(shape.text.length + dot, line.slice(index + dot, index + token.length));
    const text = mask ?? (/^[ \t]/.test(token) ? " ".slice(0, index) : token);
    for (let position = 0; position < text.length; position++) shape.offsets.push(index + position);
    shape.text += text;
  }
  shape.offsets.push(line.length);
  return shape;
}

type Fields = Record<string, unknown>;

/** The fields of a node that come from a word, if it is that kind of node. */
function fieldsFrom(node: Fields, word: string): Fields | undefined {
  if (node.kind === "string") return { value: unquote(word) };
  if (node.kind === "number") return node.text === maskOf(capitalize(word)) ? { text: capitalize(word) } : undefined;
  if (node.key === "N") return { key: capitalize(word), spelling: word };
  return node.key === "1" ? { key: String(Number(word)), spelling: word } : undefined;
}

/** A name that the grammar knows is not masked, but its letter case is the user's. */
function respell(node: Fields, line: string): Fields | undefined {
  const { at, spelling } = node as { at: number; spelling?: string };
  return spelling === undefined ? undefined : { spelling: line.slice(at, at + spelling.length) };
}

function instantiate(pieces: Piece[], { offsets, masked }: Shape, line: string): Piece[] | undefined {
  const restored = new Set<number>();
  function copy(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    const [original, node]: Fields[] = [value as Fields, {}];
    for (const key in original)
      node[key] = key === "at" || key === "operatorAt" ? offsets[original[key] as number] : copy(original[key]);
    const word = masked.get(original.at as number);
    const fields = word === undefined ? undefined : fieldsFrom(original, word);
    if (fields) restored.add(original.at as number);
    return Object.assign(node, fields ?? respell(node, line));
  }
  const result = copy(pieces) as Piece[];
  return restored.size === masked.size ? result : undefined;
}

/** Wraps a line parser with a cache of shapes, for one program. */
export function cachingShapes(parse: (line: string) => Piece[]): (line: string) => Piece[] {
  const shapes = new Map<string, Piece[]>();
  return (line) => {
    // The text of DATA is not made of tokens.
    if (/\bDATA\b/i.test(line)) return parse(line);
    const shape = shapeOf(line);
    const pieces = shapes.get(shape.text) ?? parse(shape.text);
    shapes.set(shape.text, pieces);
    return (pieces.every(({ kind }) => kind !== "invalid") && instantiate(pieces, shape, line)) || parse(line);
  };
}
