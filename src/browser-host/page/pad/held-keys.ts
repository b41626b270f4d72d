// Turns what each finger is pressing into the presses, repeats and releases that a keyboard would send.

export type SendKey = (code: number, down: boolean) => void;

// The timing of key repeats, in milliseconds. A game that reads INKEY$ moves only as long as the key repeats.
const BEFORE_REPEATS = 350;
const BETWEEN_REPEATS = 33;

export class HeldKeys {
  private readonly byFinger = new Map<number, number[]>();
  private repeating?: { code: number; timer: number };

  constructor(private readonly send: SendKey) {}

  keysOf(finger: number): number[] {
    return this.byFinger.get(finger) ?? [];
  }

  /** A key stays down for as long as any finger is on it. */
  set(finger: number, codes: number[]): void {
    const before = this.all();
    if (codes.length > 0) this.byFinger.set(finger, codes);
    else this.byFinger.delete(finger);
    const after = this.all();
    for (const code of before) if (!after.has(code)) this.release(code);
    for (const code of after) if (!before.has(code)) this.press(code, BEFORE_REPEATS);
  }

  private all(): Set<number> {
    return new Set([...this.byFinger.values()].flat());
  }

  /** As on a keyboard, only the key that was pressed last repeats. */
  private press(code: number, delay: number): void {
    clearTimeout(this.repeating?.timer);
    this.repeating = { code, timer: window.setTimeout(() => this.press(code, BETWEEN_REPEATS), delay) };
    this.send(code, true);
  }

  private release(code: number): void {
    if (this.repeating?.code === code) clearTimeout(this.repeating.timer);
    this.send(code, false);
  }
}
