// The numbers that _KEYHIT gives to keys that have names. A modifier is the one on the left.

const SCAN_CODES = { home: 71, up: 72, pageup: 73, left: 75, right: 77, end: 79, down: 80, pagedown: 81 };
const MORE_SCAN_CODES = { insert: 82, delete: 83, f11: 133, f12: 134 };

export const NAMED_KEYS = new Map<string, number>([
  ...Object.entries({ enter: 13, esc: 27, tab: 9, backspace: 8, space: 32, shift: 100304, ctrl: 100306, alt: 100308 }),
  ...Object.entries({ ...SCAN_CODES, ...MORE_SCAN_CODES }).map(([name, code]): [string, number] => [name, code << 8]),
  ...Array.from({ length: 10 }, (_, index): [string, number] => [`f${index + 1}`, (59 + index) << 8]),
]);
