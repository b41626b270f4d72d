// The text of --keys: characters to type, with `{Left}`, `{Space 500}`, `{Ctrl+c}`, `{wait 500}`, `{click 10 20}` and
// the like among them.

import { NAMED_KEYS } from "./keys.ts";
import type { InputEvent } from "./window.ts";

/** An event, or milliseconds to let pass. */
export type ScriptStep = InputEvent | number;

export class KeyScriptError extends Error {}

const ESCAPES: Record<string, number> = { n: 13, r: 13, t: 9, b: 8, e: 27 };
const BUTTONS = new Map(Object.entries({ move: 0, click: 1, rightclick: 2 }));

function keyOf(name: string): number | undefined {
  if ([...name].length !== 1) return NAMED_KEYS.get(name.toLowerCase());
  if (name > "\x7f") throw new KeyScriptError(`${name} is not on the keyboard, which has only ASCII`);
  return name === "\n" ? 13 : name.charCodeAt(0);
}

function press(keys: number[], milliseconds = 0): ScriptStep[] {
  const events = (down: boolean): InputEvent[] => keys.map((key) => ({ kind: "key", key, down }));
  return [...events(true), milliseconds, ...events(false).reverse()];
}

/** Parses what stands between a pair of braces. */
function parseCommand(command: string): ScriptStep[] {
  const [word, ...rest] = command.trim().split(/\s+/);
  const [name, numbers] = [word.toLowerCase(), rest.map(Number)];
  const [x, y] = numbers;
  const keys = word.split(/\+(?=.)/).map(keyOf);
  const buttons = BUTTONS.get(name);
  if (numbers.every(Number.isInteger)) {
    if (name === "wait" && numbers.length === 1 && x >= 0) return [x];
    if (name === "wheel" && [1, 2].includes(numbers.length)) return [{ kind: "wheel", turns: x, sideways: y }];
    if (buttons !== undefined && numbers.length === 2)
      return (buttons ? [0, buttons, 0] : [0]).map((held) => ({ kind: "mouse", x, y, buttons: held }));
    if (numbers.length <= 1 && !(x < 0) && keys.every((key) => key !== undefined)) return press(keys, x);
  }
  throw new KeyScriptError(
    `{${command}} is not a key, nor one of wait, move, click, rightclick and wheel with its numbers`,
  );
}

export function parseKeyScript(script: string): ScriptStep[] {
  return [...script.matchAll(/\{([^{}]+)\}|\\(.)|\r\n|./gsu)].flatMap(([all, command, escaped]) => {
    if (command) return parseCommand(command);
    if (all === "{") throw new KeyScriptError("a { is not closed; write \\{ to type one");
    return press([escaped ? (ESCAPES[escaped] ?? keyOf(escaped)!) : keyOf([...all][0])!]);
  });
}
