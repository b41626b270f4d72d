// The settings that an editor may give as it starts the server.

import { DEFAULT_STYLE, KEYWORD_CASES, type Style } from "../../src/format/style.ts";

const WIDEST_INDENT = 64;

function isValid(name: string, value: unknown): boolean {
  if (name === "keywords") return KEYWORD_CASES.some((each) => each === value);
  if (name === "indentSize") return Number.isInteger(value) && Number(value) >= 0 && Number(value) <= WIDEST_INDENT;
  return Object.hasOwn(DEFAULT_STYLE, name) && typeof value === "boolean";
}

/** A setting that makes no sense is left at its default, with a warning. */
export function readStyle(settings: unknown, warn: (message: string) => void): Partial<Style> {
  const entries = Object.entries(settings ?? {});
  for (const [name, value] of entries)
    if (!isValid(name, value)) warn(`The setting format.${name} cannot be ${JSON.stringify(value)}, so it is ignored.`);
  return Object.fromEntries(entries.filter(([name, value]) => isValid(name, value)));
}
