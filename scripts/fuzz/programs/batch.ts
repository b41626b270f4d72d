// Random programs, several to a source file, because building costs far more than running.
//
// The programs of a batch share no variable. Each starts by printing `#` and its place in the batch. The module takes
// the place to start from as its argument, so that a run which an error has ended can be taken up again.

import { Dice } from "../dice.ts";
import { number } from "./expressions.ts";
import { sharePointer } from "./memory.ts";
import { type ArrayOf, isString, RECORD, type Routine, type Scope, type Slot, type Style } from "./scope.ts";
import { block, boundsFor } from "./statements.ts";

interface BatchOptions {
  seed: number;
  size: number;
  isPortable: boolean;
}

const COMMON_TYPES = ["!", "!", "!", "&", "&", "%", "#"];
const RARE_TYPES = ["%%", "~%%", "~%", "~&", "&&", "~&&", "##"];
const MEMBERS = { ".small": "%", ".whole": "&", ".real": "!", ".wide": "#", ".text": "$" };

const HEADER = `$CONSOLE:ONLY
TYPE Item
  small AS INTEGER
  whole AS LONG
  real AS SINGLE
  wide AS DOUBLE
  text AS STRING
END TYPE`;

/** The SUB that prints a number with all its bits, except that every NaN prints alike. */
const SHOW = `SUB Show (value AS DOUBLE)
  IF value <> value THEN PRINT "nan "; ELSE PRINT HEX$(CVL(RIGHT$(MKD$(value), 4))); "."; HEX$(CVL(MKD$(value))); " ";
END SUB`;

const newRoutine = (name: string, type = ""): Routine => ({ name, type, parameters: [], cost: 1, resizes: false });
const anyType = (style: Style): string => style.dice.pick(style.has("strings") ? [...style.types, "$"] : style.types);

const membersOf = (record: string): Slot[] =>
  Object.entries(MEMBERS).map(([member, type]) => ({ name: record + member, type }));

/** Adds variables to the scope, and returns the lines that declare them. */
function declare(scope: Scope, word: string): string[] {
  const { dice, has, newName } = scope;
  const lines: string[] = [];
  const types = [scope.types[0], ...dice.several(1, 3, () => anyType(scope))];
  const variables = types.map((type) => ({ name: newName("v") + type, type }));
  lines.push(`${word} ${variables.map(({ name }) => name).join(", ")}`);
  scope.variables = [...scope.variables, ...variables];
  if (has("records") && dice.chance(0.5)) {
    const record = newName("r");
    lines.push(`${word} ${record}${RECORD}`);
    scope.records = [...scope.records, record];
    scope.variables.push(...membersOf(record));
  }
  if (word === "STATIC" || !has("arrays")) return lines;
  const arrays = dice.several(1, 2, (): ArrayOf[] => {
    const shape = { rank: dice.pick([1, 1, 2]), isDynamic: has("REDIM") && dice.chance(0.6) };
    const type = has("records") && dice.chance(0.3) ? "" : anyType(scope);
    const name = newName("a") + type;
    const bounds = boundsFor({ ...scope, risk: 0 }, shape.rank);
    lines.push(`${shape.isDynamic ? "RE" : ""}${word} ${name}(${bounds})${type ? "" : RECORD}`);
    if (type) return [{ ...shape, name, type }];
    return Object.entries(MEMBERS).map(([member, own]) => ({ ...shape, name, member, type: own }));
  });
  scope.arrays = [...scope.arrays, ...arrays.flat()];
  return lines;
}

function display({ name, type }: Slot): string {
  return /[!#]/.test(type) ? `Show (${name})` : `PRINT ${name}; "|";`;
}

function forEachElement(scope: Scope, array: ArrayOf, action: (element: Slot, counter: string) => string): string {
  const { name, type, rank, member = "" } = array;
  const counters = Array.from({ length: rank }, () => `${scope.newName("i")}&`);
  const loops = counters.map((i, axis) => `FOR ${i} = LBOUND(${name}, ${axis + 1}) TO UBOUND(${name}, ${axis + 1}): `);
  const element = { name: `${name}(${counters.join(", ")})${member}`, type };
  return loops.join("") + action(element, counters[0]) + ": NEXT".repeat(rank);
}

/** Gives variables different starting values, so that reading the wrong variable or element shows. */
function startingValues(scope: Scope): string[] {
  const { dice, variables, arrays } = scope;
  const start = (slot: Slot, counter = "1"): string => {
    const value = `${counter} * ${dice.between(1, 7)} + ${dice.between(-5, 15)}`;
    return `${slot.name} = ${isString(slot) ? `STR$(${value})` : value}`;
  };
  return [
    ...variables.filter(() => dice.chance(0.7)).map((slot) => start(slot)),
    ...arrays.filter(() => dice.chance(0.7)).map((array) => forEachElement(scope, array, start)),
  ];
}

/** Adds GOSUB routines to the scope, and returns their lines. */
function subroutines(scope: Scope): string[] {
  const written = scope.dice.several(0, scope.has("GOSUB") ? 2 : 0, () => {
    const routine = newRoutine(scope.newName("routine"));
    const body = block({ ...scope, routine, depth: 1, exits: ["RETURN"] });
    scope.subroutines = [...scope.subroutines, routine];
    return [`${routine.name}:`, ...body, "RETURN"];
  });
  return written.flat();
}

/** Writes a recursive call, two levels deep at most, that passes on the caller's arguments. */
function callOfItself({ routine, newName }: Scope, word: string, args: string): string[] {
  const depth = `${newName("depth")}&`;
  const call = word === "SUB" ? `${routine.name} ${args}` : display({ ...routine, name: `${routine.name}(${args})` });
  routine.cost *= 3;
  return [`STATIC ${depth}`, `IF ${depth} < 2 THEN ${depth} = ${depth} + 1: ${call}: ${depth} = ${depth} - 1`];
}

/** Adds a SUB or a FUNCTION to the scope, and returns its lines. It sees what the scope has so far. */
function procedure(outer: Scope): string[] {
  const { dice, newName } = outer;
  const [word, type] = dice.chance(0.5) ? ["SUB", ""] : ["FUNCTION", anyType(outer)];
  const routine = newRoutine(newName("P") + type, type);
  const parameters = dice.several(1, 3, () => anyType(outer)).map((own) => ({ name: newName("p") + own, type: own }));
  const passed = outer.arrays.filter(({ rank, member }) => rank === 1 && !member && dice.chance(0.4));
  const arrays = passed.map((array) => ({
    ...array,
    name: newName("q") + array.type,
    isDynamic: false,
    isParameter: true,
  }));
  const records = dice.several(0, outer.records.length > 0 ? 2 : 0, () => newName("s"));
  routine.parameters = [
    ...parameters.map((each) => each.type),
    ...arrays.map((each) => `${each.type}()`),
    ...records.map(() => RECORD),
  ];
  const names = [...parameters.map(({ name }) => name), ...arrays.map(({ name }) => `${name}()`)];
  const spelt = [...names, ...records.map((name) => name + RECORD)].join(", ");
  const scope: Scope = {
    ...outer,
    routine,
    variables: [...outer.variables, ...parameters, ...records.flatMap(membersOf)],
    records: [...outer.records, ...records],
    arrays: [...outer.arrays, ...arrays],
    mayResize: word === "SUB",
  };
  const declarations = declare(scope, dice.chance(0.2) ? "STATIC" : "DIM");
  const routines = subroutines(scope);
  const body = block({ ...scope, exits: [`EXIT ${word}`] }, 2, 4);
  const recursion =
    scope.has("recursion") && dice.chance(0.4) ? callOfItself(scope, word, [...names, ...records].join(", ")) : [];
  const value = isString(routine) ? dice.pick(scope.variables.filter(isString))?.name : number(scope, 1);
  if (word === "SUB") outer.subs = [...outer.subs, routine];
  else outer.functions = [...outer.functions, routine];
  return [
    `${word} ${routine.name} (${spelt})`,
    ...[...declarations, ...body, ...recursion, type && value ? `${routine.name} = ${value}` : ""],
    ...[display(dice.pick(scope.variables)), `EXIT ${word}`, ...routines, `END ${word}`],
  ];
}

function newScope(dice: Dice, risk: number, isPortable: boolean, newName: Style["newName"]): Scope {
  const features = new Map<string, boolean>();
  const has = (feature: string): boolean => {
    if (!features.has(feature)) features.set(feature, dice.chance(feature === "arrays" ? 0.85 : 0.55));
    return features.get(feature)!;
  };
  const types = dice.several(1, 4, () => dice.pick(has("rare types") && dice.chance(0.5) ? RARE_TYPES : COMMON_TYPES));
  const names = { variables: [], arrays: [], records: [], subs: [], functions: [], subroutines: [] };
  const position = { routine: newRoutine("main"), mayResize: true, counters: [], exits: [], repeats: 1, depth: 0 };
  return { dice, types, risk, isPortable, hasFractions: has("fractions"), has, newName, ...names, ...position };
}

/** Writes an ON ERROR handler that changes a variable, and may retry the statement a limited number of times. */
function handling(scope: Scope, ending: string): string[] {
  const { dice } = scope;
  const victim = dice.pick(scope.variables.filter((slot) => !isString(slot))).name;
  const tries = `${scope.newName("tries")}&`;
  const retries = dice.chance(0.3);
  return [
    `PRINT "error"; ERR; ${dice.chance(0.3) ? "_ERRORLINE;" : ""}: ${victim} = ${victim} + 1`,
    retries ? `${tries} = ${tries} + 1: IF ${tries} AND 1 THEN RESUME` : "",
    `RESUME ${dice.chance(0.15) ? ending : "NEXT"}`,
  ];
}

function program(scope: Scope, place: number, traps: boolean): { main: string[]; procedures: string[] } {
  const { dice } = scope;
  const pointer = sharePointer(scope);
  const shared = [...declare(scope, "DIM SHARED"), ...pointer.lines];
  const procedures = dice.several(0, 3, () => procedure(scope)).flat();
  const own = declare(scope, "DIM");
  const aiming = pointer.aim();
  const routines = subroutines(scope);
  const [handler, ending] = ["handler", "ending"].map(scope.newName);
  const main = [
    ...[`program${place}:`, `PRINT: PRINT "#${place}"`, traps ? `ON ERROR GOTO ${handler}` : ""],
    ...[...shared, ...own, ...aiming.main, ...startingValues(scope), ...block(scope, 3, 7), `${ending}:`],
    ...[...scope.variables.map(display), ...scope.arrays.map((array) => forEachElement(scope, array, display))],
    ...[`GOTO program${place + 1}`, ...routines],
    ...(traps ? [`${handler}:`, ...handling(scope, ending)] : []),
  ];
  return { main, procedures: [...procedures, ...aiming.procedures] };
}

/** One batch in three has ON ERROR, which changes the code of the whole module. */
export function randomBatch({ seed, size, isPortable }: BatchOptions): string {
  const dice = new Dice(seed);
  const traps = seed % 3 === 0;
  let names = 0;
  const newName = (stem: string): string => `${stem}${++names}`;
  const programs = Array.from({ length: size }, (_, place) => {
    // QB64-PE meets an untrapped error with a question.
    const risk = dice.pick(traps ? [0, 0.03, 0.15] : isPortable ? [0] : [0, 0, 0.02]);
    return program(newScope(dice, risk, isPortable, newName), place, traps);
  });
  return [
    HEADER,
    ...programs.map((_, place) => `IF COMMAND$ = "${place}" THEN GOTO program${place}`),
    ...programs.flatMap(({ main }) => main),
    `program${size}:`,
    "SYSTEM",
    ...programs.flatMap(({ procedures }) => procedures),
    SHOW,
  ]
    .filter((line) => line !== "")
    .join("\n");
}
