// The standard streams, as a terminal has them: output goes to the page, and keys come from it. A line can be edited
// until Enter, and is echoed.

import { Unread } from "../../host/unread-bytes.ts";
import { SystemError } from "../../host/wasi/errno.ts";
import type { Streams } from "../../host/wasi/platform.ts";
import { UNICODE_KEY } from "../../host/window.ts";
import type { Post } from "../messages.ts";
import type { WorkerClock } from "./waiting.ts";

/** Each message spends this many milliseconds from an allowance that time refills, so a flood is sent in batches. */
const COST_OF_A_MESSAGE = 20;
const FULL_ALLOWANCE = 200 * COST_OF_A_MESSAGE;
/** The escape sequence that a terminal sends for each special key, by scan code. */
const SEQUENCES: Record<number, string> = {
  ...{ 59: "OP", 60: "OQ", 61: "OR", 62: "OS", 63: "[15~", 64: "[17~", 65: "[18~", 66: "[19~", 67: "[20~" },
  ...{ 68: "[21~", 71: "[H", 72: "[A", 73: "[5~", 75: "[D", 77: "[C", 79: "[F", 80: "[B", 81: "[6~" },
  ...{ 82: "[2~", 83: "[3~", 133: "[23~", 134: "[24~" },
};

function textOfKey(key: number): string | undefined {
  if (key < 256 || key >= UNICODE_KEY) return String.fromCodePoint(key % UNICODE_KEY);
  return SEQUENCES[key / 256] && `\x1b${SEQUENCES[key / 256]}`;
}

export class WorkerConsole implements Streams {
  /** Whether keys are now meant for the console, in a program that also has a screen. */
  wantsLine = false;
  private readonly keys: string[] = [];
  private line: string[] = [];
  private readonly unread = new Unread();
  private unsent = "";
  private spentUntil = -Infinity;
  private readonly decoder = new TextDecoder();

  constructor(
    private readonly post: Post,
    private readonly clock: WorkerClock,
  ) {}

  isTerminal(): boolean {
    return true;
  }

  flush(): void {
    if (this.unsent) this.post({ kind: "stdout", text: this.unsent });
    this.unsent = "";
  }

  flushIfAllowed(): void {
    const now = performance.now();
    if (!this.unsent || now < this.spentUntil) return;
    this.spentUntil = Math.max(this.spentUntil, now - FULL_ALLOWANCE) + COST_OF_A_MESSAGE;
    this.flush();
  }

  write(descriptor: number, bytes: Uint8Array): void {
    const text = this.decoder.decode(bytes, { stream: true });
    if (descriptor === 2) return this.post({ kind: "stderr", text });
    this.unsent += text;
    this.flushIfAllowed();
  }

  press(key: number): void {
    const text = textOfKey(key);
    if (text === undefined) return;
    this.keys.push(text);
    this.clock.inputArrived();
  }

  private editLine(): void {
    for (let key = this.keys.shift(); key !== undefined; key = this.keys.shift()) {
      if (key === "\r") {
        this.unread.bytes = new TextEncoder().encode(`${this.line.splice(0).join("")}\n`);
        this.unsent += "\n";
        return;
      }
      if (key === "\b" && this.line.pop()) this.unsent += "\b \b";
      if (key < " ") continue;
      this.line.push(key);
      this.unsent += key;
    }
  }

  read(target: Uint8Array): number {
    if (this.unread.isEmpty) this.editLine();
    // The runtime then waits in `waitForInput`, where it can be suspended, and reads again.
    this.wantsLine = this.unread.isEmpty;
    if (this.wantsLine) throw new SystemError("EAGAIN");
    return this.unread.moveInto(target);
  }

  waitForInput(milliseconds: number): boolean {
    if (!this.wantsLine && this.unread.isEmpty) this.unread.bytes = new TextEncoder().encode(this.keys.shift());
    if (!this.unread.isEmpty || this.keys.length > 0) return true;
    if (milliseconds > 0 || this.clock.isOverdue) this.clock.sleepUntilInput(milliseconds);
    return false;
  }
}
