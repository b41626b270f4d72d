// Finds the keys that a program tests for. It is a guess, which decides only what an on-screen pad offers.

import type { Expression, ExpressionOf, Program, Statement } from "../../ir/tree/nodes.ts";
import { visitBody, visitExpression } from "../../ir/tree/walk.ts";
import { type Cell, Flows } from "./flows.ts";
import { BUTTON, type Constant, EVENTS, HIT, isCharacter, type Key, type Reading, SCANNED } from "./keyboard.ts";
import { TRAPPED } from "./keyboard.ts";
import { RELATIONS } from "./operations.ts";
import { addReadings, Values } from "./values.ts";

export interface TestedKeys {
  /** For each key, the numbers of the tests that look for it. Tests are numbered in program order. */
  tests: Map<Key, number[]>;
  /** The keys whose state is asked for, so that holding them means something. */
  held: Set<Key>;
  /** Whether some key is tested by a number that is known only when the program runs. */
  hasUnknown: boolean;
  storesKeys: boolean;
}

/** A test that more keys than this pass is about typing or about any key, and is ignored. */
const MOST_KEYS_IN_A_TEST = 12;
/** A lower number in _BUTTON may mean a button of the mouse or of a gamepad, and is ignored. */
const FIRST_KEYBOARD_BUTTON = 17;

/** The functions that ask whether a key is down, with what their argument is. */
const STATE_CALLS: Record<string, Reading> = { keyIsDown: HIT, deviceButton: BUTTON, deviceButtonChange: BUTTON };

const isEquality = ({ relation }: ExpressionOf<"compare">): boolean => relation === "=" || relation === "<>";
const withoutConversion = (node: Expression): Expression =>
  node.kind === "convert" ? withoutConversion(node.operand) : node;

function keysWhere(reading: Reading, test: (value: Constant) => boolean): Key[] {
  const events = EVENTS.filter((_, index) => reading[index] !== undefined && test(reading[index]));
  return [...new Set(events.map(({ key }) => key))];
}

const areFew = (keys: Key[]): boolean => new Set(keys.map(({ name }) => name)).size <= MOST_KEYS_IN_A_TEST;
const ifFew = (keys: Key[]): Key[] => (areFew(keys) ? keys : []);

/** RIGHT$(k$, 1) = "H" holds for both Up and H. Programs mean an arrow first, then a letter or a digit. */
function likeliest(keys: Key[]): Key[] {
  if (keys.length > 3 || keys.every(isCharacter)) return keys;
  const kinds = [/^(Up|Down|Left|Right)$/, /^\w$/, /^../];
  return kinds.map((kind) => keys.filter(({ name }) => kind.test(name))).find(({ length }) => length > 0) ?? keys;
}

class Finder {
  readonly found: TestedKeys;
  private readonly values: Values;
  private testCount = 0;

  constructor(private readonly flows: Flows) {
    this.values = new Values(flows);
    this.found = { tests: new Map(), held: new Set(), hasUnknown: false, storesKeys: this.values.storesKeys };
    this.findStateArrays();
    const visitor = {
      expression: (node: Expression) => this.visitExpression(node),
      statement: (node: Statement) => this.visitStatement(node),
    };
    for (const { body } of flows.procedures) visitBody(body, visitor);
  }

  private note(keys: Key[], isHeld = false): void {
    const { tests, held } = this.found;
    if (keys.length > 0) this.testCount++;
    for (const key of keys) {
      if (!tests.has(key)) tests.set(key, []);
      tests.get(key)!.push(this.testCount);
      if (isHeld) held.add(key);
    }
  }

  /** Finds the arrays of key states, which are filled as `down(INP(96) AND 127) = ...` or `down(i) = _KEYDOWN(i)`. */
  private findStateArrays(): void {
    for (const { target, value, place } of this.flows.all) {
      if (place?.kind !== "element" || place.subscripts.length !== 1) continue;
      const [subscript] = place.subscripts;
      addReadings(target.subscriptReadings, this.values.readingsOf(subscript));
      const asked = withoutConversion(value);
      if (asked.kind !== "call" || !STATE_CALLS[asked.name]) continue;
      const counter = this.flows.cellRead(withoutConversion(asked.args[0]));
      if (counter && this.cellsIn(subscript).has(counter))
        addReadings(target.subscriptReadings, [STATE_CALLS[asked.name]]);
    }
  }

  private cellsIn(node: Expression): Set<Cell | undefined> {
    const cells = new Set<Cell | undefined>();
    visitExpression(node, { expression: (part) => cells.add(this.flows.cellRead(part)) });
    return cells;
  }

  /**
   * The constants that a key is compared with. If there are none, and it is no other key, the test is noted as unknown.
   */
  private wanted(node: Expression): Constant[] {
    const constants = this.values.constantsOf(node);
    if (constants.length === 0 && this.values.readingsOf(node).length === 0) this.found.hasUnknown = true;
    return constants;
  }

  private noteEqual(readings: Reading[], constants: Constant[], isHeld: boolean): void {
    function keysNamedBy(wanted: Constant, reading: Reading): Key[] {
      const equal = keysWhere(reading, (value) => value === wanted);
      // INSTR("YN", k$) = 0 names its keys by those that fail it.
      return areFew(equal) ? equal : ifFew(keysWhere(reading, (value) => value !== wanted));
    }
    const keys = constants.flatMap((wanted) =>
      likeliest([...new Set(readings.flatMap((reading) => keysNamedBy(wanted, reading)))]),
    );
    this.note([...new Set(keys)], isHeld);
  }

  private visitEquality({ left, right }: ExpressionOf<"compare">): void {
    for (const [one, other] of [
      [left, right],
      [right, left],
    ]) {
      const readings = this.values.readingsOf(one);
      if (readings.length > 0) this.noteEqual(readings, this.wanted(other), readings.includes(SCANNED));
    }
  }

  /** The readings in a test such as `k >= 49`, with only the values that pass it. */
  private passing(test: Expression): Reading[] {
    const node = withoutConversion(test);
    if (node.kind === "unary" && node.operation === "negate") return this.passing(node.operand);
    if (node.kind !== "compare" || isEquality(node)) return [];
    const readings = this.values.readingsOf(node.left);
    const limits = readings.length > 0 ? this.values.constantsOf(node.right) : [];
    const passes = (value: Constant): boolean => limits.some((limit) => RELATIONS[node.relation](value, limit));
    return readings.map((reading) =>
      reading.map((value) => (value !== undefined && passes(value) ? value : undefined)),
    );
  }

  /** Notes the keys in a range, which may be written `k >= 49 AND k <= 53` or CASE 49 TO 53. */
  private visitRange(first: Expression, second: Expression): void {
    const [lower, upper] = [this.passing(first), this.passing(second)];
    for (const [index, reading] of lower.entries())
      this.note(ifFew(keysWhere(reading, (value) => upper[index]?.includes(value))));
  }

  /** A single bound counts only where it leaves a few digits, as VAL(k$) > 0 does. */
  private visitBound(node: Expression): void {
    for (const keys of this.passing(node).map((reading) => keysWhere(reading, () => true)))
      if (keys.every(({ name }) => /^\d$/.test(name))) this.note(keys);
  }

  private visitCall({ name, args }: ExpressionOf<"call">): void {
    const asked = STATE_CALLS[name];
    // The key that is asked about was itself read from the keyboard, so the player configures it.
    if (asked && this.values.readingsOf(args[0]).length > 0) this.found.hasUnknown = true;
    if (asked === HIT) this.noteEqual([HIT], this.wanted(args[0]), true);
    if (asked === BUTTON) {
      const numbers = this.wanted(args[0]).filter((number) => Number(number) >= FIRST_KEYBOARD_BUTTON);
      this.noteEqual([BUTTON], numbers, true);
    }
    if (name === "trapKey") this.noteEqual([TRAPPED], this.wanted(args[0]), false);
    if (name !== "assignKey") return;
    // KEY 15, CHR$(flags) + CHR$(scan code) defines a key for ON KEY.
    const definitions = this.values.constantsOf(args[1]).map(String);
    const isDefinition = this.values.constantsOf(args[0]).some((number) => +number >= 15 && +number < 30);
    if (isDefinition)
      this.noteEqual(
        [SCANNED],
        definitions.map((text) => text.charCodeAt(text.length - 1)),
        false,
      );
  }

  private visitExpression(node: Expression): void {
    if (node.kind === "call") this.visitCall(node);
    else if (node.kind === "compare" && isEquality(node)) this.visitEquality(node);
    else if (node.kind === "compare") this.visitBound(node);
    else if (node.kind === "binary" && node.operation === "and") this.visitRange(node.left, node.right);
    else if (node.kind === "conditional") this.visitRange(node.test, node.then);
    else if (node.kind === "load" && node.place.kind === "element") {
      const readings = this.flows.cellOf(node.place)?.subscriptReadings ?? [];
      if (readings.length > 0) this.noteEqual(readings, this.values.constantsOf(node.place.subscripts[0]), true);
    }
  }

  /** Notes the keys that choose a label of ON ... GOTO. */
  private visitStatement(node: Statement): void {
    if (node.kind !== "switch") return;
    for (const reading of this.values.readingsOf(node.selector))
      this.note(ifFew(keysWhere(reading, (value) => +value >= 0 && +value < node.labels.length)));
  }
}

export const findTestedKeys = (program: Program): TestedKeys => new Finder(new Flows(program)).found;
