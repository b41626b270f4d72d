// Random well-typed expressions.

import {
  affordable,
  type ArrayOf,
  isString,
  noteCall,
  RECORD,
  type Routine,
  SAFE_SUBSCRIPTS,
  type Scope,
  takesRisk,
} from "./scope.ts";

const { least, most } = SAFE_SUBSCRIPTS;
const EDGES = ["127", "255", "256", "32767", "-32768", "65535", "16777215", "16777217", "2147483647", "4294967296"];
const FRACTIONS = [".5", "-.5", "1.5", "2.5", ".25", ".1", ".1#", "3.75", "1E+10", "1D-5"];
const TEXTS = ["", "a", "Bc", " pad ", "12", "abcabc", "The quick brown fox jumps over it"];
export const RELATIONS = ["=", "<>", "<", "<=", ">", ">="];

export function literal({ dice, hasFractions, has }: Scope): string {
  return dice.choose(
    [12, () => String(dice.between(-2, 9))],
    [2, () => String(dice.between(-300, 300))],
    [has("edges") && 2, () => dice.pick(EDGES)],
    [hasFractions && 3, () => dice.pick(FRACTIONS)],
  );
}

function subscript(scope: Scope, depth: number): string {
  const { dice, counters } = scope;
  const counter = dice.pick(counters);
  if (takesRisk(scope))
    return counter && dice.chance(0.7) ? `${counter} + ${dice.between(-3, 5)}` : number(scope, depth - 1);
  return dice.choose(
    [counters.length > 0 && 8, () => counter],
    [counters.length > 0 && 2, () => `${least + most} - ${counter}`],
    [counters.length > 0 && 1, () => `(${counter} + ${dice.pick(counters)}) ${dice.pick(["/", "\\"])} 2`],
    [2, () => String(dice.between(least, most))],
    [depth > 0 && 2, () => `(${number(scope, depth - 1)} AND ${most - least}) + ${least}`],
  );
}

/**
 * A scope with only valid subscripts, for a member and for SWAP, where QB64-PE would go on to change another element.
 */
export const withoutBadSubscripts = (scope: Scope): Scope =>
  scope.isPortable && scope.risk > 0 ? { ...scope, risk: 0, counters: [] } : scope;

function element(scope: Scope, { name, rank, member = "" }: ArrayOf, depth: number): string {
  if (member) scope = withoutBadSubscripts(scope);
  return `${name}(${scope.dice.several(rank, rank, () => subscript(scope, depth)).join(", ")})${member}`;
}

/** A variable or an element of this type, or of any numeric one. Undefined if there is none. */
export function place(scope: Scope, type?: string, depth = 1): string | undefined {
  const fits = (slot: { name: string; type: string }): boolean => (type ? slot.type === type : !isString(slot));
  const [variables, arrays] = [scope.variables.filter(fits), scope.arrays.filter(fits)];
  if (arrays.length > 0 && scope.dice.chance(scope.counters.length > 0 ? 0.5 : 0.2))
    return element(scope, scope.dice.pick(arrays), depth);
  return scope.dice.pick(variables)?.name;
}

export function argumentsFor(scope: Scope, callee: Routine, depth: number): string {
  noteCall(scope, callee);
  const { dice } = scope;
  // C++ works out the arguments from right to left, so each may call one FUNCTION even in a portable program.
  const sideCalls = affordable(scope, scope.functions).filter((each) => !isString(each) && !each.resizes);
  const hasSideEffects =
    scope.has("side effects") && scope.risk === 0 && depth > 0 && sideCalls.length > 0 && dice.chance(0.6);
  const sideCall = (): string => callOf(scope, dice.pick(sideCalls), 0);
  const arrays = scope.arrays.filter(({ isDynamic }) => !(isDynamic && callee.resizes));
  // QB64-PE reads a subscript before an earlier argument's FUNCTION runs, so there a subscript is a constant or a call.
  const isFixed = hasSideEffects && scope.isPortable;
  const stable = { ...scope, arrays, counters: isFixed ? [] : scope.counters };
  const reference = (type: string): string | undefined => {
    const row = dice.pick(arrays.filter((array) => array.type === type && array.rank === 1));
    if (!hasSideEffects || !row || dice.chance(0.5)) return place(stable, type, isFixed ? 0 : depth);
    return `${row.name}((${sideCall()} AND ${most - least}) + ${least})${row.member ?? ""}`;
  };
  const argument = (type: string): string => {
    if (type === RECORD) {
      const table = dice.pick(arrays.filter(({ member }) => member));
      return table && dice.chance(0.4) ? element(stable, table, 0).replace(/\.\w+$/, "") : dice.pick(scope.records);
    }
    if (type.endsWith("()")) {
      const arrays = scope.arrays.filter((array) => `${array.type}()` === type && array.rank === 1 && !array.member);
      return `${scope.dice.pick(arrays).name}()`;
    }
    if (hasSideEffects && type !== "$" && dice.chance(0.35)) return sideCall();
    const byReference = dice.chance(0.6) && reference(type);
    // QB64-PE passes `"" + a$` as `a$` itself, so the prefix is not empty.
    return byReference || (type === "$" ? `"+" + ${text(scope, depth - 1)}` : `0 + ${number(scope, depth - 1)}`);
  };
  return callee.parameters.map(argument).join(", ");
}

export function callOf(scope: Scope, callee: Routine, depth: number): string {
  return `${callee.name}(${argumentsFor(scope, callee, depth)})`;
}

/** C++ leaves the order of operands open, so a portable program calls a FUNCTION only as a whole value. */
function callable(scope: Scope, wantsString: boolean): Routine[] {
  return scope.isPortable ? [] : affordable(scope, scope.functions).filter((each) => isString(each) === wantsString);
}

function divisor(scope: Scope, depth: number): string {
  if (!scope.isPortable && takesRisk(scope)) return number(scope, depth);
  return scope.dice.choose(
    [3, () => scope.dice.pick(["2", "3", "4", "7", "10", "256", "-2", "-5"])],
    [1, () => `((${number(scope, depth)} AND 15) + 1)`],
  );
}

export function condition(scope: Scope, depth = 2): string {
  const { dice } = scope;
  const joiner = (): string => dice.pick(["AND", "OR", "_ANDALSO", "_ORELSE"]);
  return dice.choose(
    [6, () => `${number(scope, depth - 1)} ${dice.pick(RELATIONS)} ${number(scope, depth - 1)}`],
    [scope.has("strings") && 2, () => `${text(scope, depth - 1)} ${dice.pick(RELATIONS)} ${text(scope, depth - 1)}`],
    [2, () => `${number(scope, depth - 1)} AND 1`],
    [depth > 0 && 2, () => `(${condition(scope, depth - 1)}) ${joiner()} (${condition(scope, depth - 1)})`],
  );
}

function numberFromText(scope: Scope, depth: number): string {
  const inner = (): string => text(scope, depth);
  return scope.dice.choose(
    [3, () => `LEN(${inner()})`],
    [2, () => `ASC(${inner()}${takesRisk(scope) ? "" : ' + "?"'})`],
    [2, () => `ASC(${inner()}${takesRisk(scope) ? "" : ' + "12345678"'}, ${subscript(scope, depth)})`],
    [2, () => `INSTR(${inner()}, ${inner()})`],
    [1, () => `VAL(LEFT$(${inner()}, 2))`],
  );
}

/** Writes a numeric expression, which needs no brackets round it. */
export function number(scope: Scope, depth = 3): string {
  const { dice, has, counters, arrays } = scope;
  if (depth <= 0 || dice.chance(0.25)) {
    return dice.choose(
      [3, () => literal(scope).replace(/^-.*/, "($&)")],
      [6, () => place(scope, undefined, depth)!],
      [counters.length > 0 && 3, () => dice.pick(counters)],
    );
  }
  const inner = (): string => number(scope, depth - 1);
  const functions = callable(scope, false);
  return dice.choose(
    [10, () => `(${inner()} ${dice.pick(["+", "+", "-", "*"])} ${inner()})`],
    [1, () => `(-${inner()})`],
    [scope.hasFractions && 3, () => `(${inner()} / ${divisor(scope, depth - 1)})`],
    [has("division") && 3, () => `(${inner()} ${dice.pick(["\\", "MOD"])} ${divisor(scope, depth - 1)})`],
    [has("division") && 1, () => `INT(${inner()} / ${divisor(scope, depth - 1)})`],
    [has("bits") && 3, () => `(${inner()} ${dice.pick(["AND", "AND", "OR", "XOR", "EQV", "IMP"])} ${inner()})`],
    [has("bits") && 1, () => `(NOT ${inner()})`],
    [has("bits") && 1, () => `${dice.pick(["_SHL", "_SHR"])}(${inner()} AND 255, ${dice.below(9)})`],
    [has("maths") && 3, () => `${dice.pick(["ABS", "SGN", "INT", "FIX", "CDBL"])}(${inner()})`],
    [has("maths") && 1, () => `(${inner()} ^ ${dice.pick([2, 2, 3])})`],
    [has("maths") && 1, () => `${dice.pick(["_MIN", "_MAX"])}(${inner()}, ${inner()})`],
    [has("maths") && !scope.isPortable && 1, () => `${dice.pick(["SQR", "SIN", "ATN"])}(ABS(${inner()}))`],
    [takesRisk(scope) && 3, () => `${dice.pick(["CINT", "CLNG"])}(${inner()})`],
    [1, () => `(${condition(scope, depth - 1)})`],
    [arrays.length > 0 && 1, () => `${dice.pick(["LBOUND", "UBOUND"])}(${dice.pick(arrays).name})`],
    [has("strings") && 2, () => numberFromText(scope, depth - 1)],
    [functions.length > 0 && 2, () => callOf(scope, dice.pick(functions), depth)],
  );
}

export function shortText(scope: Scope, depth = 1): string {
  const { dice } = scope;
  return dice.choose(
    [3, () => `"${dice.pick(TEXTS)}"`],
    [depth > 0 && 2, () => `CHR$(65 + (${number(scope, depth - 1)} AND 31))`],
    [depth > 0 && 1, () => `STR$(${number(scope, depth - 1)} AND 1023)`],
    [depth > 0 && 1, () => `STRING$(${subscript(scope, 0)} AND 15, "*")`],
    [depth > 0 && 3, () => `MID$(${text(scope, depth - 1)}, ${subscript(scope, depth - 1)}, ${dice.below(4)})`],
  );
}

export function text(scope: Scope, depth = 2): string {
  const { dice } = scope;
  if (depth <= 0 || dice.chance(0.3)) return (dice.chance(0.7) && place(scope, "$", depth)) || shortText(scope, 0);
  const inner = (): string => text(scope, depth - 1);
  const functions = callable(scope, true);
  return dice.choose(
    [4, () => `${inner()} + ${inner()}`],
    [3, () => shortText(scope, depth)],
    [3, () => `${dice.pick(["LEFT$", "RIGHT$", "MID$"])}(${inner()}, ${subscript(scope, depth - 1)})`],
    [2, () => `${dice.pick(["UCASE$", "LCASE$", "LTRIM$", "RTRIM$", "_TRIM$"])}(${inner()})`],
    [functions.length > 0 && 2, () => callOf(scope, dice.pick(functions), depth)],
  );
}
