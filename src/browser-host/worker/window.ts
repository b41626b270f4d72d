// The program's window, in the worker: it decides when to send the page a picture, and hands the program its input.

import type { Frame, InputEvent, ProgramWindow } from "../../host/window.ts";
import type { Post } from "../messages.ts";
import type { WorkerClock } from "./waiting.ts";

// The least milliseconds between pictures. One that is caught in the middle of the work may be half drawn.
const AFTER_DISPLAY = 7;
const AT_A_WAIT = 14;
const WHILE_WORKING = 50;
const MOST_QUEUED_EVENTS = 4096;
/** Input that lay unread for this many milliseconds came during a cutscene or the like, and its taps are not held. */
const STALE_AFTER = 1000;
/** In milliseconds: how long a tap lasts in a program that does not wait. */
const SHORTEST_TAP = 50;

export class WorkerWindow implements ProgramWindow {
  private capture?: () => Frame;
  private sentAt = -Infinity;
  private sent = { width: 0, pixels: new Uint32Array() };
  private readonly events: { event: InputEvent; receivedAt: number }[] = [];
  private lastReadAt = 0;
  private lastGivenAt = 0;
  private staleBefore = -Infinity;
  /** The keys and buttons that have gone down since the program last waited, and when that was. */
  private fresh = { since: 0, keys: new Set<number>(), buttons: 0 };
  private buttons = 0;

  constructor(
    private readonly post: Post,
    private readonly clock: WorkerClock,
    private readonly whileWorking: () => void,
  ) {}

  open(capture: () => Frame): void {
    this.capture = capture;
  }

  /** Sends the picture if it has changed, unless the last one was taken within `gap`. */
  send(gap: number): void {
    if (!this.capture || performance.now() - this.sentAt < gap) return;
    const { width, height, pixels: bytes } = this.capture();
    const source = new Uint32Array(bytes.buffer, bytes.byteOffset, width * height);
    if (width !== this.sent.width || source.length !== this.sent.pixels.length)
      this.sent = { width, pixels: new Uint32Array(source.length) };
    const { pixels } = this.sent;
    let differences = 0;
    for (let i = 0; i < source.length; i++) {
      const pixel = (source[i] & 0xff00ff00) | ((source[i] >>> 16) & 255) | ((source[i] & 255) << 16);
      differences |= pixel ^ pixels[i];
      pixels[i] = pixel;
    }
    this.sentAt = performance.now();
    if (!differences) return;
    const { buffer } = pixels.slice();
    this.post({ kind: "frame", width, height, pixels: buffer }, [buffer]);
  }

  beforeWaiting(milliseconds: number): void {
    this.send(AT_A_WAIT - milliseconds);
  }

  frameDisplayed(): void {
    this.send(AFTER_DISPLAY);
    this.whileWorking();
  }

  stillWorking(): void {
    this.send(WHILE_WORKING);
    this.whileWorking();
  }

  /** There is nothing to do here, since the user will press a key. */
  awaitingKey(): void {}

  receive(event: InputEvent): void {
    if (this.events.push({ event, receivedAt: this.clock.elapsed() }) > MOST_QUEUED_EVENTS) this.events.shift();
  }

  /** Whether to hold back a release. Otherwise a tap could be over before a program that polls once a frame saw it. */
  private isTooSoon(event: InputEvent, isStale: boolean): boolean {
    const { lastWait } = this.clock;
    if (isStale || this.fresh.since !== lastWait) this.fresh = { since: lastWait, keys: new Set(), buttons: 0 };
    if (event.kind === "key" && event.down) this.fresh.keys.add(event.key);
    if (event.kind === "key") return !event.down && this.fresh.keys.has(event.key);
    if (event.kind !== "mouse") return false;
    if (this.fresh.buttons & ~event.buttons) return true;
    this.fresh.buttons |= event.buttons & ~this.buttons;
    this.buttons = event.buttons;
    return false;
  }

  nextEvent(): InputEvent | undefined {
    const now = this.clock.elapsed();
    if (now - this.lastReadAt > STALE_AFTER) this.staleBefore = now - STALE_AFTER;
    this.lastReadAt = now;
    const next = this.events.at(0);
    if (next && !this.isTooSoon(next.event, next.receivedAt < this.staleBefore)) {
      this.lastGivenAt = now;
      return this.events.shift()?.event;
    }
    // A pause counts as a wait, so one now would end the tap before the program has seen it.
    if (next && now - this.lastGivenAt < SHORTEST_TAP) return undefined;
    return this.clock.isOverdue ? { kind: "pause" } : undefined;
  }
}
