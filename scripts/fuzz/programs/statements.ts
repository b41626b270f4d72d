// Random statements. Every loop and every backward jump has a bound, so a program always ends.

import { argumentsFor, callOf, condition, literal, number, place, RELATIONS, shortText, text } from "./expressions.ts";
import { withoutBadSubscripts } from "./expressions.ts";
import { usePointer, withBlock } from "./memory.ts";
import {
  affordable,
  type ArrayOf,
  isString,
  noteCall,
  RECORD,
  SAFE_SUBSCRIPTS,
  type Scope,
  takesRisk,
} from "./scope.ts";

const { least, most } = SAFE_SUBSCRIPTS;
const DEEPEST = 3;
const ROUNDS = 4;
const LONGEST_TEXT = 60;

/** After an error in a loop's header, RESUME NEXT would enter the loop with nothing set up. */
const infallible = (scope: Scope): Scope => ({ ...scope, risk: 0, arrays: [], functions: [] });

/** QB64-PE refuses a second `=` in a FOR. */
const loopBound = (scope: Scope): string => number(infallible(scope), 1).replaceAll(" = ", " <> ");

export function block(scope: Scope, fewest = 1, mostStatements = 3): string[] {
  return scope.dice.several(fewest, mostStatements, () => statement(scope)).flat();
}

function nested(scope: Scope, changes: Partial<Scope> = {}): string[] {
  return block({ ...scope, depth: scope.depth + 1, ...changes }).map((line) => `  ${line}`);
}

function loopBody(scope: Scope, exit: string, rounds: number, counter?: string): string[] {
  const exits = [...scope.exits.filter((each) => each !== "_CONTINUE"), exit, "_CONTINUE"];
  const counters = counter ? [...scope.counters, counter] : scope.counters;
  return nested(scope, { exits, counters, repeats: scope.repeats * rounds });
}

function countedLoop(scope: Scope): string[] {
  const { dice } = scope;
  const type = dice.pick(["!", ...scope.types]);
  const counter = scope.newName("i") + type;
  const varying = (): string => `(${loopBound(scope)} AND 3)`;
  const outer = dice.pick(scope.counters);
  const low = dice.choose([5, () => String(dice.between(least, 3))], [1, () => `${least} + ${varying()}`]);
  const high = dice.choose(
    [5, () => String(dice.between(2, takesRisk(scope) ? most + 6 : most))],
    [2, () => `${most} - ${varying()}`],
    [outer !== undefined && 2, () => `(${outer} AND 7)`],
  );
  const step = dice.pick(scope.hasFractions && /[!#]/.test(type) ? ["1", "2", ".5", "1.25", ".7"] : ["1", "1", "2"]);
  const range = dice.choose(
    [5, () => `${low} TO ${high}`],
    [2, () => `${low} TO ${high} STEP ${step}`],
    [!type.startsWith("~") && 2, () => `${high} TO ${low} STEP -${step}`],
  );
  const after = dice.chance(0.3) ? [`Show (${counter})`] : [];
  return [`FOR ${counter} = ${range}`, ...loopBody(scope, "EXIT FOR", most, counter), "NEXT", ...after];
}

function loopOverArray(scope: Scope, { name, type, member = "" }: ArrayOf): string[] {
  const counter = scope.newName("i") + scope.dice.pick(["!", "&", "%"]);
  const element = `${name}(${counter})${member}`;
  const body = loopBody({ ...scope, variables: [...scope.variables, { name: element, type }] }, "EXIT FOR", 2 * most);
  return [`FOR ${counter} = LBOUND(${name}) TO UBOUND(${name})`, ...body, "NEXT"];
}

/** Writes a loop whose counter is an ordinary variable, which the body and its callees are free to change. */
function looseLoop(scope: Scope, counter: string): string[] {
  const { dice } = scope;
  const rounds = scope.newName("n") + "&";
  const isSubscript = dice.chance(Math.min(0.7, scope.risk * 20));
  const range = isSubscript
    ? `${least} TO ${most}`
    : `${loopBound(scope)} TO ${loopBound(scope)} STEP ${literal(scope)}`;
  const guard = `  ${rounds} = ${rounds} + 1: IF ${rounds} > ${most} THEN EXIT FOR`;
  const body = loopBody(scope, "EXIT FOR", most, isSubscript ? counter : undefined);
  return [`${rounds} = 0`, `FOR ${counter} = ${range}`, guard, ...body, "NEXT"];
}

function conditionalLoop(scope: Scope): string[] {
  const counter = scope.newName("n") + scope.dice.pick(["!", "&", "%"]);
  const [opening, closing, exit] = scope.dice.pick([
    [`WHILE ${counter} < ${ROUNDS}`, "WEND", "EXIT WHILE"],
    [`DO UNTIL ${counter} = ${ROUNDS}`, "LOOP", "EXIT DO"],
    ["DO", `LOOP WHILE ${counter} < ${ROUNDS} AND (${condition(infallible(scope), 1)}) <> 0`, "EXIT DO"],
  ]);
  return [
    `${counter} = 0`,
    opening,
    `  ${counter} = ${counter} + 1`,
    ...loopBody(scope, exit, ROUNDS, counter),
    closing,
  ];
}

/** A loop made of GOTO, which may have a second way in. */
function tangle(scope: Scope): string[] {
  const [top, middle, end, rounds] = ["top", "middle", "after", "n"].map(scope.newName);
  const inside = { exits: [...scope.exits, `GOTO ${end}`], repeats: scope.repeats * ROUNDS };
  const entry = scope.dice.pick([
    `IF ${condition(scope)} THEN GOTO ${middle}`,
    `ON ${number(infallible(scope), 1)} AND 3 GOTO ${middle}, ${end}`,
    "",
  ]);
  return [
    ...[`${rounds} = 0`, entry, `${top}:`, ...nested(scope, inside), `${middle}:`, ...nested(scope, inside)],
    ...[`${rounds} = ${rounds} + 1: IF ${rounds} < ${ROUNDS} THEN GOTO ${top}`, `${end}:`],
  ];
}

function branches(scope: Scope): string[] {
  const { dice } = scope;
  const others = dice.several(0, 1, () => [`ELSEIF ${condition(infallible(scope))} THEN`, ...nested(scope)]).flat();
  const otherwise = dice.chance(0.5) ? ["ELSE", ...nested(scope)] : [];
  return [`IF ${condition(scope)} THEN`, ...nested(scope), ...others, ...otherwise, "END IF"];
}

function selection(scope: Scope): string[] {
  const { dice } = scope;
  const isText = scope.has("strings") && dice.chance(0.2);
  const value = (): string => (isText ? shortText(scope, 0) : literal(scope));
  const test = (): string =>
    dice.choose([6, value], [1, () => `${value()} TO ${value()}`], [1, () => `IS ${dice.pick(RELATIONS)} ${value()}`]);
  const cases = dice.several(1, 5, () => [`CASE ${dice.several(1, 3, test).join(", ")}`, ...nested(scope)]).flat();
  const subject = isText ? text(infallible(scope), 1) : number(infallible(scope), 1);
  const otherwise = dice.chance(0.5) ? ["CASE ELSE", ...nested(scope)] : [];
  return [`SELECT ${dice.chance(0.1) ? "EVERYCASE" : "CASE"} ${subject}`, ...cases, ...otherwise, "END SELECT"];
}

function numberAssignment(scope: Scope): string {
  const target = place(scope)!;
  return scope.dice.choose(
    [4, () => `${target} = ${number(scope)}`],
    [3, () => `${target} = ${target} ${scope.dice.pick(["+", "-"])} ${number(scope, 1)}`],
    [1, () => `${target} = ${literal(scope)}`],
  );
}

/** Writes an assignment to a string, which grows by a few bytes at most. */
function textAssignment(scope: Scope, target: string): string {
  const { dice } = scope;
  const variable = dice.pick(scope.variables.filter((slot) => isString(slot) && !slot.name.includes("(")))?.name;
  const shorten = `IF LEN(${variable}) > ${LONGEST_TEXT} THEN ${variable} = MID$(${variable}, 9, 20)`;
  return dice.choose(
    [3, () => `${target} = ${dice.pick(["LEFT$", "RIGHT$"])}(${text(scope)}, ${LONGEST_TEXT})`],
    [3, () => `${target} = ${target} + ${shortText(scope)}`],
    [variable !== undefined && 3, () => `${variable} = ${text(scope)}: ${shorten}`],
    [1, () => `MID$(${target}, ${dice.between(least, most)}) = ${shortText(scope)}`],
  );
}

export function boundsFor(scope: Scope, rank: number, varies = false): string {
  const { dice } = scope;
  const upper = (): string => {
    const base = takesRisk(scope) ? dice.between(2, most) : dice.between(most, most + 3);
    return varies && dice.chance(0.5) ? `${base} + (${number(infallible(scope), 1)} AND 3)` : String(base);
  };
  return dice.several(rank, rank, () => dice.pick(["", "", "1 TO ", "-2 TO "]) + upper()).join(", ");
}

function resize(scope: Scope, { name, rank, member }: ArrayOf): string {
  scope.routine.resizes = true;
  const keeps = scope.dice.pick(["", "_PRESERVE "]);
  return `REDIM ${keeps}${name}(${boundsFor(scope, rank, true)})${member ? RECORD : ""}`;
}

function transfer(scope: Scope): string | undefined {
  const { dice } = scope;
  const callee = dice.pick(affordable(scope, [...scope.subs, ...scope.functions, ...scope.subroutines]));
  if (!callee) return undefined;
  if (scope.subs.includes(callee)) return `${callee.name} ${argumentsFor(scope, callee, 2)}`;
  if (scope.functions.includes(callee)) {
    const call = callOf(scope, callee, 2);
    return isString(callee) ? `PRINT ${call}` : `${place({ ...scope, variables: plain(scope), arrays: [] })} = ${call}`;
  }
  noteCall(scope, callee);
  return dice.chance(0.8) ? `GOSUB ${callee.name}` : `ON ${number(infallible(scope), 1)} AND 1 GOSUB ${callee.name}`;
}

const plain = (scope: Scope): Scope["variables"] => scope.variables.filter(({ name }) => !name.includes("("));

function simpleStatement(scope: Scope): string {
  const { dice, has, records } = scope;
  const type = dice.pick(scope.variables).type;
  const dynamic = scope.mayResize ? scope.arrays.filter(({ isDynamic }) => isDynamic) : [];
  const textPlace = has("strings") && place(scope, "$");
  const line = dice.choose<string | undefined>(
    [12, () => numberAssignment(scope)],
    [textPlace ? 5 : 0, () => textAssignment(scope, textPlace as string)],
    [2, () => `Show (${number(scope)})`],
    [has("strings") && 1, () => `PRINT ${text(scope)}`],
    [
      has("swap") && 1,
      () => `SWAP ${place(withoutBadSubscripts(scope), type)}, ${place(withoutBadSubscripts(scope), type)}`,
    ],
    [records.length > 0 && 1, () => `${dice.pick(records)} = ${dice.pick(records)}`],
    [dynamic.length > 0 && 1, () => resize(scope, dice.pick(dynamic))],
    [takesRisk(scope) && 2, () => `ERROR ${dice.between(3, 6)}`],
    [scope.pointer !== undefined && 4, () => usePointer(scope)],
    [7, () => transfer(scope)],
  );
  return line ?? numberAssignment(scope);
}

function statement(scope: Scope): string[] {
  const { dice, has, exits } = scope;
  scope.routine.cost += scope.repeats;
  if (scope.depth >= DEEPEST || dice.chance(0.45 + 0.15 * scope.depth)) return [simpleStatement(scope)];
  const counters = scope.variables.filter((slot) => !isString(slot) && !/[.(]/.test(slot.name));
  const rows = scope.arrays.filter(({ rank }) => rank === 1);
  return dice.choose(
    [6, () => countedLoop(scope)],
    [rows.length > 0 && 2, () => loopOverArray(scope, dice.pick(rows))],
    [has("loose loops") && 3, () => looseLoop(scope, dice.pick(counters).name)],
    [has("conditional loops") && 2, () => conditionalLoop(scope)],
    [has("GOTO") && 2, () => tangle(scope)],
    [has("_MEM") && 3, () => withBlock(scope, () => nested(scope))],
    [3, () => branches(scope)],
    [2, () => [`IF ${condition(scope)} THEN ${simpleStatement(scope)}`]],
    [has("SELECT") && 2, () => selection(scope)],
    [exits.length > 0 && 3, () => [`IF ${condition(scope)} THEN ${dice.pick(exits)}`]],
  );
}
