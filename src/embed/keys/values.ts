// What an expression may come to: which constants, and which readings of the keyboard.
//
// A reading is a table of values, one for each key, so an operation on it is simply applied to every entry.
// UCASE$(INKEY$), ASC(k$, 2) and INP(96) AND 127 therefore need no rules of their own.

import type { Expression } from "../../ir/tree/nodes.ts";
import { visitExpression } from "../../ir/tree/walk.ts";
import type { Cell, Flow, Flows } from "./flows.ts";
import { type Constant, HIT, keyNamed, type Reading, SCANNED, TYPED } from "./keyboard.ts";
import { literalOf, type Operation, operationOf } from "./operations.ts";

// These bound the work for each expression, so that the whole is linear in the program.
const MOST_READINGS = 8;
const MOST_CONSTANTS = 64;
const LONGEST_CHAIN = 12;
const LONGEST_TEXT = 100;

const KEYBOARD_PORT = 0x60;
const ARROW_CODES = ["Up", "Left", "Down", "Right"].map((name) => keyNamed(name).code);
const FEW_ITEMS = 6;

/** The expressions that a node merely passes on. */
function alternativesOf(node: Expression): Expression[] | undefined {
  if (node.kind === "convert") return [node.operand];
  if (node.kind === "sequence") return [node.value];
  if (node.kind === "conditional") return [node.then, node.otherwise];
  const address = node.kind === "load" && node.place.kind === "pointer" ? node.place.address : undefined;
  return address?.kind === "call" && address.name === "unpackAddress" ? [address] : undefined;
}

const isShort = (value: Constant | undefined): value is Constant =>
  value !== undefined && String(value).length <= LONGEST_TEXT;

const fewConstants = (values: (Constant | undefined)[]): Constant[] =>
  [...new Set(values)].filter(isShort).slice(0, MOST_CONSTANTS);

/** Guesses which DATA items are keys: those near an arrow's code, or all of them if there are few. */
function keysInData(items: string[]): Constant[] {
  const isArrow = (item: string): boolean => ARROW_CODES.includes(Number(item));
  const isNearArrow = (index: number): boolean =>
    items.slice(Math.max(index - FEW_ITEMS, 0), index + FEW_ITEMS).some(isArrow);
  return fewConstants(items.filter((_, index) => items.length <= 2 * FEW_ITEMS || isNearArrow(index)));
}

/** Adds readings to a list, and returns whether any was new. */
export function addReadings(list: Reading[], readings: Reading[]): boolean {
  const before = list.length;
  for (const reading of readings) {
    const isSame = (other: Reading): boolean => other.every((value, index) => value === reading[index]);
    if (list.length < MOST_READINGS && !list.some(isSame)) list.push(reading);
  }
  return list.length > before;
}

export class Values {
  /** Whether some variable holds a key, which the program may then use in ways that are not seen here. */
  storesKeys = false;
  private data?: Constant[];

  constructor(private readonly flows: Flows) {
    this.spreadReadings();
  }

  /** The constants that an expression may equal. `depth` is how many more variables to look through. */
  constantsOf(node: Expression, depth = LONGEST_CHAIN): Constant[] {
    const literal = literalOf(node);
    if (literal !== undefined) return fewConstants([literal]);
    const alternatives = alternativesOf(node);
    if (alternatives) return fewConstants(alternatives.flatMap((each) => this.constantsOf(each, depth)));
    if (node.kind === "call" && ["dataNumber", "dataText"].includes(node.name))
      return (this.data ??= keysInData(this.flows.data));
    const cell = this.flows.cellRead(node);
    if (cell) return depth > 0 ? this.constantsIn(cell, depth - 1) : [];
    const operation = operationOf(node);
    if (!operation) return [];
    const choices = this.choicesOf(operation.operands.map((operand) => this.constantsOf(operand, depth)));
    return fewConstants(choices.map((values) => operation.apply(...values)));
  }

  private constantsIn(cell: Cell, depth: number): Constant[] {
    if (cell.constants) return cell.constants;
    // This ends the recursion for a variable whose value depends on itself.
    cell.constants = [];
    return (cell.constants = fewConstants(cell.sources.flatMap((source) => this.constantsOf(source, depth))));
  }

  /** The ways of taking one value from each list. */
  private choicesOf<Value>(lists: Value[][]): Value[][] {
    let choices: Value[][] = [[]];
    for (const list of lists)
      choices = choices.flatMap((chosen) => list.map((value) => [...chosen, value])).slice(0, MOST_CONSTANTS);
    return choices;
  }

  private readingOfCall(node: Expression): Reading | undefined {
    if (node.kind !== "call") return undefined;
    if (node.name === "keyText" || node.name === "readKeys") return TYPED;
    if (node.name === "keyHit") return HIT;
    return node.name === "readPort" && this.constantsOf(node.args[0]).includes(KEYBOARD_PORT) ? SCANNED : undefined;
  }

  readingsOf(node: Expression): Reading[] {
    const direct = this.readingOfCall(node);
    if (direct) return [direct];
    const alternatives = alternativesOf(node);
    if (alternatives) return alternatives.flatMap((each) => this.readingsOf(each)).slice(0, MOST_READINGS);
    const operation = operationOf(node);
    if (!operation) return this.flows.cellRead(node)?.readings ?? [];
    // The keys that INSTR allows are often in a variable. Elsewhere a variable means a score or a name, not a key.
    return this.readingsAfter(operation, node.kind === "call" && node.name.startsWith("find") ? LONGEST_CHAIN : 0);
  }

  private readingsAfter({ operands, apply }: Operation, depth: number): Reading[] {
    const readings = operands.map((operand) => this.readingsOf(operand));
    const keyed = readings.findIndex((list) => list.length > 0);
    if (keyed < 0) return [];
    const lists = operands.map((operand, i) => (i === keyed ? readings[i] : this.constantsOf(operand, depth)));
    const choices = this.choicesOf<Constant | Reading>(lists).slice(0, MOST_READINGS);
    return choices.map((values) =>
      (values[keyed] as Reading).map((value) =>
        isShort(value) ? apply(...values.map((other, i) => (i === keyed ? value : (other as Constant)))) : undefined,
      ),
    );
  }

  /** Follows the readings from the keyboard through every flow that they reach. */
  private spreadReadings(): void {
    const readers = new Map<Cell, Flow[]>();
    const pending = new Set<Flow>();
    for (const flow of this.flows.all) {
      const expression = (node: Expression): void => {
        if (this.readingOfCall(node)) pending.add(flow);
        const cell = this.flows.cellRead(node);
        if (cell) (readers.get(cell) ?? readers.set(cell, []).get(cell)!).push(flow);
      };
      visitExpression(flow.value, { expression });
    }
    for (const flow of pending) {
      pending.delete(flow);
      const readings = this.readingsOf(flow.value);
      // An assignment to a parameter also reaches the variables that were passed.
      const targets = new Set([flow.target]);
      for (const cell of targets) {
        if (flow.place) for (const passed of cell.arguments) targets.add(passed);
        if (!addReadings(cell.readings, readings)) continue;
        this.storesKeys = true;
        for (const reader of readers.get(cell) ?? []) pending.add(reader);
      }
    }
  }
}
