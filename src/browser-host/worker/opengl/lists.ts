// Display lists.

import { requireState } from "./errors.ts";

export type Command = () => void;

export const LIST_NESTING = 64;
const MOST_LISTS = 2 ** 22;

export class DisplayLists {
  /** The list between `glNewList` and `glEndList`. */
  recording?: { number: number; alsoRuns: boolean; commands: Command[] };
  private readonly all = new Map<number, Command[]>();
  private highest = 0;
  private depth = 0;

  /** `attempt` runs a command, and notes any error that it makes. */
  constructor(private readonly attempt: (command: Command) => void) {}

  /** Runs the command now, or records it, or both. */
  submit(command: Command): void {
    this.recording?.commands.push(command);
    if (this.recording?.alsoRuns ?? true) command();
  }

  has(number: number): boolean {
    return this.all.has(number);
  }

  /** Makes empty lists with numbers in a row, and returns the first. It returns 0 if it cannot. */
  generate(count: number): number {
    if (count === 0 || this.all.size + count > MOST_LISTS || this.highest + count >= 2 ** 32) return 0;
    const first = this.highest + 1;
    while (this.highest < first + count - 1) this.all.set(++this.highest, []);
    return first;
  }

  delete(first: number, count: number): void {
    const numbers =
      count < this.all.size ? Array.from({ length: count }, (_, index) => first + index) : this.all.keys();
    for (const number of numbers) if (number >= first && number < first + count) this.all.delete(number);
  }

  start(number: number, alsoRuns: boolean): void {
    requireState(!this.recording);
    this.recording = { number, alsoRuns, commands: [] };
    this.highest = Math.max(this.highest, number);
  }

  finish(): void {
    requireState(this.recording);
    this.all.set(this.recording.number, this.recording.commands);
    this.recording = undefined;
  }

  call(number: number): void {
    if (this.depth === LIST_NESTING) return;
    this.depth++;
    try {
      for (const command of this.all.get(number) ?? []) this.attempt(command);
    } finally {
      this.depth--;
    }
  }
}
