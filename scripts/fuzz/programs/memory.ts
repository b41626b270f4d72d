// Random statements that reach variables through _MEM and _OFFSET, behind the back of the code that names them.

import { number, place } from "./expressions.ts";
import { isString, SAFE_SUBSCRIPTS, type Scope, type Slot } from "./scope.ts";

const TYPE_NAMES: Record<string, string> = {
  "%%": "_BYTE",
  "~%%": "_UNSIGNED _BYTE",
  "%": "INTEGER",
  "~%": "_UNSIGNED INTEGER",
  "&": "LONG",
  "~&": "_UNSIGNED LONG",
  "&&": "_INTEGER64",
  "~&&": "_UNSIGNED _INTEGER64",
  "!": "SINGLE",
  "#": "DOUBLE",
};

/** Most of a _FLOAT's bytes are padding, which QB64-PE leaves undefined. */
const hasPlainBytes = (slot: Slot): boolean => !isString(slot) && slot.type in TYPE_NAMES;

/** A scope in which nothing fails, since a failed subscript would leave a _MEM block that points anywhere. */
const safely = (scope: Scope): Scope => ({ ...scope, risk: 0, counters: [], functions: [] });

function readOrWrite(scope: Scope, block: string, offset: string, type: string): string {
  const { dice } = scope;
  const name = TYPE_NAMES[type];
  const isWhole = !/[!#]/.test(type);
  return dice.choose(
    [4, () => `_MEMPUT ${block}, ${offset}, ${number(safely(scope), 1)} AS ${name}`],
    [isWhole && 2, () => `_MEMPUT ${block}, ${offset}, ${dice.below(100)} AS _BYTE`],
    [isWhole && 1, () => `_MEMFILL ${block}, ${offset}, 1, ${dice.below(100)} AS _BYTE`],
    [3, () => `Show (_MEMGET(${block}, ${offset}, ${name}))`],
    [2, () => `_MEMGET ${block}, ${offset}, ${place(safely(scope), type) ?? scope.newName("v") + type}`],
  );
}

/**
 * Gives the program an address that any of its code may use. Returns the lines that declare it, and a function that
 * writes the lines which set it, once the main module's variables are known.
 */
export function sharePointer(scope: Scope): { lines: string[]; aim(): { main: string[]; procedures: string[] } } {
  const type = scope.types[0];
  if (!scope.has("pointers") || !(type in TYPE_NAMES)) return { lines: [], aim: () => ({ main: [], procedures: [] }) };
  const [offset, block, keep, pass] = ["offset", "block", "Keep", "Pass"].map(scope.newName);
  scope.pointer = { offset, block, type };
  function aim(): { main: string[]; procedures: string[] } {
    const arrays = scope.arrays.filter(({ isDynamic }) => !isDynamic);
    const target = place({ ...safely(scope), arrays }, type, 0)!;
    const setting = scope.dice.pick([`${offset} = _OFFSET(${target})`, `${keep} ${target}`, `${pass} ${target}`]);
    return {
      main: [setting, `${block} = _MEM(${offset}, LEN(${target}))`],
      procedures: [
        ...[`SUB ${keep} (kept${type})`, `${offset} = _OFFSET(kept${type})`, "END SUB"],
        ...[`SUB ${pass} (passed${type})`, `${keep} passed${type}`, "END SUB"],
      ],
    };
  }
  return { lines: [`DIM SHARED ${offset} AS _OFFSET, ${block} AS _MEM`], aim };
}

export function usePointer(scope: Scope): string {
  const { block, offset, type } = scope.pointer!;
  return readOrWrite(scope, block, offset, type);
}

/** Opens a block on a variable or a fixed array, and uses it before and after the statements of `between`. */
export function withBlock(scope: Scope, between: () => string[]): string[] {
  const { dice } = scope;
  const rows = scope.arrays.filter(
    (array) => hasPlainBytes(array) && !array.isDynamic && !array.isParameter && !array.member,
  );
  const variables = scope.variables.filter((slot) => hasPlainBytes(slot) && !slot.name.includes("("));
  const row = dice.chance(0.4) ? dice.pick(rows) : undefined;
  const target = row ?? dice.pick(variables);
  if (!target) return between();
  const block = scope.newName("m");
  const step = (): string => (row ? ` + ${dice.below(SAFE_SUBSCRIPTS.most)} * ${block}.ELEMENTSIZE` : "");
  const use = (): string => readOrWrite(scope, block, `${block}.OFFSET${step()}`, target.type);
  const opening = [`DIM ${block} AS _MEM`, `${block} = _MEM(${target.name}${row ? "()" : ""})`];
  return [...opening, use(), ...between(), use(), `_MEMFREE ${block}`];
}
