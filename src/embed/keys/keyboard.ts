// The keys of an American keyboard, and what each of BASIC's ways of reading it gives for them.

export interface Key {
  /** The label of the key's button. Both cases of a letter share one, as do a left and a right modifier. */
  name: string;
  /** The key's number for _KEYHIT and _KEYDOWN. */
  code: number;
  /** Absent for a character that is typed with Shift. */
  scanCode?: number;
}

export type Constant = number | string;

/** An expression's value after each key event of EVENTS. An entry is undefined if the value is unknown or absent. */
export type Reading = (Constant | undefined)[];

/** The character of each scan code, from 0. A null character marks a key that types nothing. */
const UNSHIFTED = "\0\x1b1234567890-=\b\tqwertyuiop[]\r\0asdfghjkl;'`\0\\zxcvbnm,./\0\0\0 ";
const SHIFTED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%^&*()_+{}:"~|<>?';
const CONTROLS: Record<string, string> = { "\x1b": "Esc", "\b": "Backspace", "\t": "Tab", "\r": "Enter", " ": "Space" };
const CURSOR_KEYS = { Home: 71, Up: 72, "Page Up": 73, Left: 75, Right: 77, End: 79, Down: 80, "Page Down": 81 };
const EDITING_KEYS = { ...CURSOR_KEYS, Insert: 82, Delete: 83 };
const FIRST_MODIFIER = 100303;
const RELEASED = 128;

function characterKey(character: string, scanCode?: number): Key {
  return { name: CONTROLS[character] ?? character.toUpperCase(), code: character.charCodeAt(0), scanCode };
}

/** Of two keys with one name, the first is the one to prefer. */
export const KEYS: Key[] = [
  ...[...UNSHIFTED].flatMap((character, scanCode) => (character === "\0" ? [] : characterKey(character, scanCode))),
  ...[...SHIFTED].map((character) => characterKey(character)),
  ...Object.entries(EDITING_KEYS).map(([name, scanCode]) => ({ name, code: scanCode << 8, scanCode })),
  ...Array.from({ length: 10 }, (_, i) => ({ name: `F${i + 1}`, code: (59 + i) << 8, scanCode: 59 + i })),
  { name: "F11", code: 133 << 8, scanCode: 87 },
  { name: "F12", code: 134 << 8, scanCode: 88 },
  { name: "Shift", code: 100304, scanCode: 42 },
  { name: "Shift", code: 100303, scanCode: 54 },
  { name: "Ctrl", code: 100306, scanCode: 29 },
  { name: "Ctrl", code: 100305 },
  { name: "Alt", code: 100308, scanCode: 56 },
  { name: "Alt", code: 100307 },
];

export const keyNamed = (name: string): Key => KEYS.find((key) => key.name === name)!;
export const isModifier = ({ code }: Key): boolean => code >= FIRST_MODIFIER;
export const isCharacter = ({ code }: Key): boolean => code < 256;

export const EVENTS = [true, false].flatMap((down) => KEYS.map((key) => ({ key, down })));

/** What INKEY$ gives after each event. */
export const TYPED: Reading = EVENTS.map(({ key, down }) => {
  if (!down || isModifier(key)) return undefined;
  return isCharacter(key) ? String.fromCharCode(key.code) : String.fromCharCode(0, key.code >> 8);
});

/** What _KEYHIT gives after each event. */
export const HIT: Reading = EVENTS.map(({ key, down }) => (down ? key.code : -key.code));

/** What INP(&H60) gives after each event. */
export const SCANNED: Reading = EVENTS.map(({ key, down }) => key.scanCode && key.scanCode + (down ? 0 : RELEASED));

/** The argument that asks _BUTTON about the key. An arrow has two, so its release stands for the higher one. */
export const BUTTON: Reading = EVENTS.map(({ key: { name, scanCode }, down }) => {
  if (!scanCode) return undefined;
  return scanCode + (!down && name in EDITING_KEYS ? 257 : 1);
});

const TRAPPED_NAMES = [...Array.from({ length: 10 }, (_, i) => `F${i + 1}`), "Up", "Left", "Right", "Down"];
const TRAP_NUMBERS = new Map([...TRAPPED_NAMES.map((name, i) => [name, i + 1] as const), ["F11", 30], ["F12", 31]]);

/** The number that ON KEY knows the key by. */
export const TRAPPED: Reading = EVENTS.map(({ key }) => TRAP_NUMBERS.get(key.name));
