// What each of the shell's commands is given, and what it gives back.

import { type Entry, expand, type Work } from "./files.ts";

/** A command, or a form of one, that only another program could carry out. */
export class Unsupported extends Error {}

export class Call {
  output = "";
  hasFailed = false;

  constructor(
    readonly name: string,
    /** The words after the command's name. */
    public args: string[],
    readonly input: string,
  ) {}

  /** Takes options such as `-la` out of the arguments, and returns their letters. */
  takeOptions(known: string): string {
    const isOption = (word: string): boolean => /^-./.test(word);
    const letters = this.args.filter(isOption).flatMap((word) => [...word.slice(1)]);
    if (letters.some((letter) => !known.includes(letter))) throw new Unsupported();
    this.args = this.args.filter((word) => !isOption(word));
    return letters.join("");
  }

  /** Takes switches such as `/b/o:n` out of the arguments, and returns them as `b` and `on`. Others may be paths. */
  takeSwitches(known: RegExp): string[] {
    const ending = new RegExp(`(?:/(?:${known.source}))+$`, "i");
    const switches: string[] = [];
    this.args = this.args.filter((word) => {
      if (ending.exec(word)?.index !== 0) return true;
      switches.push(...word.toLowerCase().replaceAll(":", "").split("/").slice(1));
      return false;
    });
    return switches;
  }

  /** The command fails if `succeeded` is ever false, but it goes on with its other files. */
  expect(succeeded: unknown): void {
    if (!succeeded) this.hasFailed = true;
  }

  /** The files and folders that the names match. The command fails if a name matches nothing. */
  *entries(names: string[]): Work<Entry[]> {
    const found: Entry[][] = [];
    for (const name of names) found.push(yield* expand(name));
    this.expect(found.every((entries) => entries.length > 0));
    return found.flat();
  }

  printLines(lines: string[], ending = "\n"): void {
    this.output += lines.map((line) => line + ending).join("");
  }
}

export type Commands = Record<string, (call: Call) => Work<void> | void>;
