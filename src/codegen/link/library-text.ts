// Rewrites a .wasm library, in Binaryen's text form, so that it can live inside the program's module.
//
// Both were built to own the low addresses. So the program keeps its own data above a `window`, and each access
// that the library makes below the window is moved up to the library's `base`. Higher addresses stay as they are,
// which lets the library follow the program's pointers.

import { PAGE } from "../layout/static-data.ts";

export type Node = string | Node[];

export interface Region {
  window: number;
  base: number;
  initialPages: number;
}

export interface Relocated {
  fields: Node[];
  /** The `func` fields, by exported name. */
  exports: Map<string, Node[]>;
  /** Calls that must be made before any other. */
  initializers: Node[];
  /** The name of the function that turns one of the library's addresses into the module's. */
  locate: string;
}

const TOKEN = /;;.*|\(;[^]*?;\)|[()]|\$?"[^"\\]*(?:\\.[^"\\]*)*"|[^\s()]+/g;
const LEFT_OUT = ["import", "memory", "export", "start"];
const INITIALIZERS = ["_initialize", "__wasm_call_ctors"];

export function childrenNamed(node: Node[], word: string): Node[][] {
  return node.filter((child): child is Node[] => Array.isArray(child) && child[0] === word);
}

export const print = (node: Node): string => (Array.isArray(node) ? `(${node.map(print).join(" ")})` : node);

/** The fields of the module, with the prefix put before every name. */
export function parse(text: string, prefix: string): Node[][] {
  const open: Node[][] = [[]];
  for (const [token] of text.matchAll(TOKEN)) {
    if (/^\(?;/.test(token)) continue;
    const node = token === ")" ? open.pop()! : token.replace(/^\$"?/, `$&${prefix}`);
    if (token === "(") open.push([]);
    else open.at(-1)!.push(node);
  }
  return (open[0][0] as Node[]).filter((field) => Array.isArray(field));
}

/** How many of an instruction's first operands are addresses. */
function addressCount(instruction: string): number {
  return instruction === "memory.copy" ? 2 : Number(/\.(load|store)|^memory\.(fill|init)$/.test(instruction));
}

function redirect(node: Node, prefix: string): Node {
  if (!Array.isArray(node) || typeof node[0] !== "string") return node;
  const [instruction, ...parts] = node;
  let addresses = addressCount(instruction);
  const operands = parts.map((part) =>
    Array.isArray(part) && addresses-- > 0
      ? ["call", `$${prefix}:locate`, redirect(part, prefix)]
      : redirect(part, prefix),
  );
  if (instruction === "memory.size") return ["global.get", `$${prefix}:pages`];
  return instruction === "memory.grow" ? ["call", `$${prefix}:grow`, ...operands] : [instruction, ...operands];
}

function memoryFunctions(prefix: string, { window, base, initialPages }: Region): string {
  const pages = `$${prefix}:pages`;
  return `
    (global ${pages} (mut i32) (i32.const ${initialPages}))
    (func $${prefix}:locate (param i32) (result i32)
      (select (i32.add (local.get 0) (i32.const ${base})) (local.get 0) (i32.lt_u (local.get 0) (i32.const ${window}))))
    (func $${prefix}:grow (param i32) (result i32) (local i32)
      (local.set 1 (global.get ${pages}))
      (if (i32.gt_u (local.get 0) (i32.sub (i32.const ${window / PAGE}) (local.get 1))) (then (return (i32.const -1))))
      (global.set ${pages} (i32.add (local.get 1) (local.get 0)))
      (local.get 1))`;
}

export function relocate(text: string, prefix: string, region: Region): Relocated {
  const fields = parse(text, prefix);
  const tables = childrenNamed(fields, "table");
  function move(field: Node[]): Node {
    const [kind, name, offset, ...rest] = field;
    if (kind === "func") return redirect(field, prefix);
    if (offset?.[0] !== "i32.const") return field;
    if (kind === "data") return [kind, name, ["i32.const", String(Number(offset[1]) + region.base)], ...rest];
    // The text leaves out the name of an only table.
    return kind === "elem" ? [kind, name, ["table", tables[0][1]], offset, "func", ...rest] : field;
  }
  const functions = new Map(childrenNamed(fields, "func").map((field) => [field[1], field]));
  const exports = new Map<string, Node[]>();
  for (const [, name, [kind, target]] of childrenNamed(fields, "export"))
    if (kind === "func") exports.set((name as string).slice(1, -1), functions.get(target)!);
  const constructors = INITIALIZERS.flatMap((name) => (exports.has(name) ? [exports.get(name)!] : [])).slice(0, 1);
  const kept = fields.filter(([kind]) => !LEFT_OUT.includes(kind as string));
  return {
    fields: [...kept.map(move), memoryFunctions(prefix, region)],
    exports,
    initializers: [...childrenNamed(fields, "start"), ...constructors].map(([, name]) => ["call", name]),
    locate: `$${prefix}:locate`,
  };
}
