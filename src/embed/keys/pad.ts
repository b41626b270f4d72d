// Chooses the keys of a program's on-screen pad, and where each goes. src/browser-host/parts/pad.ts draws it.

import type { Program } from "../../ir/tree/nodes.ts";
import { isModifier, type Key, keyNamed, KEYS } from "./keyboard.ts";
import { findTestedKeys, type TestedKeys } from "./tested-keys.ts";

export type PadKey = Pick<Key, "name" | "code">;
export type Direction = "up" | "left" | "down" | "right";

export interface PadLayout {
  /** The keys of the direction cross, for the left thumb. */
  directions: Partial<Record<Direction, PadKey>>;
  /** Large buttons for the right thumb, the most used first. */
  actions: PadKey[];
  /** Small buttons, and those that appear only when the player asks for more. */
  others: PadKey[];
  more: PadKey[];
}

const READS_KEYS = ["keyText", "readKeys", "keyHit", "keyIsDown", "trapKey"];
const MAY_READ_KEYS = ["readPort", "deviceButton", "deviceButtonChange", "sleep"];

const DIRECTIONS: Direction[] = ["up", "left", "down", "right"];
const ARROWS = ["Up", "Left", "Down", "Right"];
const WASD = [..."WASD"];
/** Keys that steer a program which tests no arrows. */
const OTHER_STEERING = [WASD, [..."IJKL"], [..."8426"]];
const DEFAULT_KEYS = [...ARROWS, "Space", "Enter", "Esc"];
/** Games most often fire and jump with these. */
const USUAL_ACTIONS = ["Space", "Ctrl", "Shift", "Z", "X", "Alt"];
/** These answer menus, so they come first among the small keys. */
const USUAL_OTHERS = ["Esc", "Enter", "Space", ...ARROWS, "Y", "N"];
/** Of the keys that a program tests with _KEYDOWN, these may get a large button. */
const HELD_ACTION = /^([A-Z]|Ctrl|Shift|Alt|Tab|Up|Down)$/;
/** Yes, no, pause, quit and help, which a thumb should not hit by mistake. */
const MENU_LETTERS = [..."YNPQH"];
const MOST_ACTIONS = 4;
const SMALL_KEYS = 12;
/** A key that is tested within this many tests of a steering key is taken to be part of the play. */
const NEAR = 6;

interface Candidate extends PadKey {
  tests: number[];
  isHeld: boolean;
}

type Candidates = Map<string, Candidate>;

/** Makes one candidate for each key name. A letter is sent in the case that the program tests more often. */
function candidatesOf({ tests: allTests, held }: TestedKeys): Candidates {
  const candidates: Candidates = new Map();
  for (const key of KEYS) {
    const [{ name, code }, tests] = [key, allTests.get(key) ?? []];
    if (tests.length > (candidates.get(name)?.tests.length ?? 0))
      candidates.set(name, { name, code, tests, isHeld: held.has(key) });
  }
  return candidates;
}

function isTestedNear(key: Candidate | undefined, tests: Set<number>, distance: number): boolean {
  const offsets = Array.from({ length: 2 * distance + 1 }, (_, index) => index - distance);
  return key?.tests.some((test) => offsets.some((offset) => tests.has(test + offset))) ?? false;
}

/** The names of the keys that go up, left, down and right. */
function steeringAmong(candidates: Candidates, usesMouse: boolean): string[] {
  const has = (name: string): boolean => candidates.has(name);
  const isHeld = (name: string): boolean => candidates.get(name)?.isHeld ?? false;
  // One hand on the mouse leaves the other on W, A, S and D, unless the arrows do the same as they do.
  const isAlias = isTestedNear(candidates.get("A"), new Set(candidates.get("Left")?.tests), 2);
  if (usesMouse && WASD.every(isHeld) && !isAlias) return WASD;
  if (ARROWS.filter(has).length > 2 || (has("Left") && has("Right"))) return ARROWS;
  function steers([up, left, down, right]: string[]): boolean {
    const isRowOfDigits = up === "8" && ["1", "3", "5"].every(has);
    const hasPair = (isHeld(left) && isHeld(right)) || (isHeld(up) && isHeld(down));
    return !isRowOfDigits && (hasPair || [up, left, down, right].every(has));
  }
  return OTHER_STEERING.find(steers) ?? ARROWS;
}

/** Orders keys by each score in turn, the highest first. */
function ranked(keys: Iterable<Candidate>, scoresOf: (key: Candidate) => (number | boolean)[]): Candidate[] {
  const scored = [...keys].map((key) => ({ key, scores: scoresOf(key).map(Number) }));
  scored.sort((a, b) => b.scores.map((score, index) => score - a.scores[index]).find(Boolean) ?? 0);
  return scored.map(({ key }) => key);
}

const placeAmong = (names: string[], { name }: Candidate): number => [...names].reverse().indexOf(name);

function arrange(candidates: Candidates, steeringNames: string[]): PadLayout {
  const take = ({ name, code }: PadKey): PadKey => (candidates.delete(name), { name, code });
  const steering = steeringNames.map((name) => candidates.get(name));
  const directions = Object.fromEntries(steering.flatMap((key, i) => (key ? [[DIRECTIONS[i], take(key)]] : [])));
  const steeringTests = new Set(steering.flatMap((key) => key?.tests ?? []));
  const isNear = (key: Candidate): boolean => isTestedNear(key, steeringTests, NEAR);
  // A second set of steering keys mostly repeats the first, or is another player's.
  const spares = [ARROWS, WASD].filter((names) => [1, 3].every((side) => candidates.has(names[side]))).flat();

  function mayAct(key: Candidate): boolean {
    if (key.name === "Space" || spares.includes(key.name)) return key.name === "Space";
    if (MENU_LETTERS.includes(key.name)) return key.isHeld && isTestedNear(key, steeringTests, 2);
    return key.isHeld ? HELD_ACTION.test(key.name) : /^[A-Z]$/.test(key.name) && isNear(key);
  }
  const actions = ranked(candidates.values(), (key) => [placeAmong(USUAL_ACTIONS, key), key.isHeld, isNear(key)])
    .filter(mayAct)
    .slice(0, MOST_ACTIONS)
    .map(take);
  if (actions.length < 2 && candidates.has("Enter")) actions.push(take(candidates.get("Enter")!));

  const others = ranked(candidates.values(), (key) => [
    placeAmong(USUAL_OTHERS, key),
    !spares.includes(key.name),
    /\w/.test(key.name),
    key.isHeld || isNear(key),
    key.tests.length,
  ]);
  // Once it is settled which keys are in sight, they are easier to find in order.
  const inOrder = (keys: Candidate[]): Candidate[] =>
    ranked(keys, (key) => [placeAmong(USUAL_OTHERS, key), -key.name.length, -key.name.charCodeAt(0), -key.code]);
  const inSight = others.length > SMALL_KEYS ? SMALL_KEYS - 1 : SMALL_KEYS;
  const [first, rest] = [others.slice(0, inSight), others.slice(inSight)].map((keys) => inOrder(keys).map(take));
  return { directions, actions, others: first, more: rest };
}

/**
 * Lays out the pad, or gives undefined if the program reads no single keys. `calls` are the runtime functions that it
 * reaches.
 */
export function padFor(program: Program, calls: Set<string>): PadLayout | undefined {
  const readsKeys = READS_KEYS.some((name) => calls.has(name));
  if (!readsKeys && !MAY_READ_KEYS.some((name) => calls.has(name))) return undefined;
  const tested = findTestedKeys(program);
  const candidates = candidatesOf(tested);
  function add(name: string): void {
    if (!candidates.has(name)) candidates.set(name, { ...keyNamed(name), tests: [], isHeld: false });
  }
  const steering = steeringAmong(candidates, calls.has("mouseInput"));
  const steers = steering.some((name) => candidates.has(name));
  if ((tested.hasUnknown && !steers) || (tested.storesKeys && candidates.size === 0)) DEFAULT_KEYS.forEach(add);
  // The pad needs a key for "Press any key", besides the one that quits.
  const waits = ["keyText", "readKeys", "keyHit", "sleep"].some((name) => calls.has(name));
  const answers = [...candidates.values()].some((key) => key.name !== "Esc" && !isModifier(key));
  // A pad with nothing for the right thumb looks broken.
  const onlySteers = steers && [...candidates.keys()].every((name) => steering.includes(name));
  if ((waits && !answers) || onlySteers) add("Space");
  return candidates.size > 0 ? arrange(candidates, steering) : undefined;
}
