// Matches what has been typed against names, as editors do: its letters must come in order, in either case.

/** Lower is better: the name itself, its start, a part of it, or only its letters. Undefined if it does not match. */
export function rankOfMatch(name: string, typed: string): 0 | 1 | 2 | 3 | undefined {
  const [whole, part] = [name.toUpperCase(), typed.toUpperCase()];
  if (whole.includes(part)) return whole === part ? 0 : whole.startsWith(part) ? 1 : 2;
  let at = 0;
  for (const letter of part) if ((at = whole.indexOf(letter, at) + 1) === 0) return undefined;
  return 3;
}

export const matches = (name: string, typed: string): boolean => typed === "" || rankOfMatch(name, typed) !== undefined;
