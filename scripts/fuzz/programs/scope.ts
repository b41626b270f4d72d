// What the generator of random programs knows at one point of a program.

import type { Dice } from "../dice.ts";

/** Something that holds a number or a string. Its type is a suffix. */
export interface Slot {
  name: string;
  type: string;
}

export interface ArrayOf extends Slot {
  rank: number;
  isDynamic: boolean;
  isParameter?: boolean;
  /** For an array of records: what follows the subscripts. */
  member?: string;
}

/** A SUB, a FUNCTION or a GOSUB's label. */
export interface Routine extends Slot {
  /** An array's type ends in `()`, and a record's is RECORD. */
  parameters: string[];
  /** About how many statements one call runs. */
  cost: number;
  /** Whether the routine may REDIM, which would leave an element that was passed to it dangling. */
  resizes: boolean;
}

/** Each program uses only some types and features, so that those meet each other often. */
export interface Style {
  dice: Dice;
  types: string[];
  /** The chance that an operation which can fail is written without a guard. */
  risk: number;
  hasFractions: boolean;
  /** Whether the program keeps to what QB64-PE defines, so that both compute the same bits. */
  isPortable: boolean;
  /** Whether this program has the feature. The answer never changes. */
  has(feature: string): boolean;
  /** Makes a name that is unique in the batch. */
  newName(stem: string): string;
}

export interface Scope extends Style {
  variables: Slot[];
  arrays: ArrayOf[];
  records: string[];
  subs: Routine[];
  functions: Routine[];
  subroutines: Routine[];
  /** A shared _OFFSET of a variable of that type, and a _MEM block over it. */
  pointer?: { offset: string; block: string; type: string };
  /** The routine being written. */
  routine: Routine;
  mayResize: boolean;
  /** The counters of the enclosing loops. Each is meant to stay within SAFE_SUBSCRIPTS. */
  counters: string[];
  /** Statements that jump forwards from here. */
  exits: string[];
  /** How often this point can run in one call of the routine. */
  repeats: number;
  depth: number;
}

/** The subscripts that are valid in every array, unless `risk` made it otherwise. */
export const SAFE_SUBSCRIPTS = { least: 1, most: 8 };
export const RECORD = " AS Item";
const MOST_COST = 3000;

export const isString = ({ type }: Slot): boolean => type === "$";
export const takesRisk = (scope: Scope): boolean => scope.dice.chance(scope.risk);

/** The routines that can be called from here without making the program slow. */
export function affordable(scope: Scope, routines: Routine[]): Routine[] {
  return routines.filter(({ cost, resizes }) => cost * scope.repeats < MOST_COST && (scope.mayResize || !resizes));
}

export function noteCall(scope: Scope, callee: Routine): void {
  scope.routine.cost += callee.cost * scope.repeats;
  scope.routine.resizes ||= callee.resizes;
}
