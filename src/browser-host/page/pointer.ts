// The mouse, and the first finger or a pen as its left button. It also locks the pointer for a game that steers by it.

import type { InputEvent } from "../../host/window.ts";
import type { Display } from "./display.ts";
import { element } from "./dom.ts";

/** A trackpad scrolls by pixels. A notch of a wheel is at least this many. */
const PIXELS_PER_TURN = 50;
/** The bits of the left, right, middle, back and forward buttons. */
const ALL_BUTTONS = 31;

export class Pointer {
  readonly hint = element("div", { className: "hint", hidden: true }, "Click to use the mouse. Esc lets it go.");
  private wantsLock = false;
  /** Whether the user's last act was a click on the picture. */
  private hasClicked = false;
  private last?: { x: number; y: number };
  /** The finger that is the mouse. It need not be the first on the screen, which may be on the pad. */
  private finger?: number;
  /**
   * Fractions of a pixel that a locked mouse has moved, which some browsers report, kept until they make a whole one.
   */
  private readonly unsent = { x: 0, y: 0 };
  private readonly scrolled = { deltaX: 0, deltaY: 0 };

  constructor(
    private readonly display: Display,
    private readonly send: (event: InputEvent) => void,
    signal: AbortSignal,
  ) {
    const { stage } = display;
    const listen = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => stage.addEventListener(type, listener, { signal, passive: false });
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const)
      listen(type, (event) => this.follows(event) && this.sendState(event));
    listen("pointerleave", ({ pointerId }) => (this.finger ?? pointerId) === pointerId && (this.last = undefined));
    listen("wheel", (event) => this.scroll(event));
    listen("contextmenu", (event) => event.preventDefault());
    // The side buttons would take the browser back a page.
    listen("mouseup", (event) => event.button > 2 && event.preventDefault());
    addEventListener("keydown", () => (this.hasClicked = false), { signal, capture: true });
    document.addEventListener("pointerlockchange", () => this.lockChanged(), { signal });
    signal.addEventListener("abort", () => (this.setLock(false), this.setCursor("")));
  }

  private get isLocked(): boolean {
    return document.pointerLockElement === this.display.stage;
  }

  setCursor(cursor: string): void {
    this.display.stage.style.cursor = cursor;
  }

  setLock(wanted: boolean): void {
    this.wantsLock = wanted;
    this.hint.hidden = !wanted || this.isLocked;
    // The click that started the game also serves to lock the pointer.
    if (wanted && this.hasClicked && navigator.userActivation?.isActive) this.lock();
    if (!wanted) this.unlock();
  }

  private unlock(): void {
    if (this.isLocked) document.exitPointerLock();
  }

  /** A frame may be denied the lock. The game then turns only as far as the pointer can go. */
  private lock(): void {
    this.hint.hidden = true;
    if (!this.isLocked) Promise.resolve(this.display.stage.requestPointerLock?.()).catch(() => {});
  }

  private lockChanged(): void {
    this.last = undefined;
    this.hint.hidden = !this.wantsLock || this.isLocked;
    if (!this.wantsLock) this.unlock();
  }

  private follows({ type, pointerType, pointerId }: PointerEvent): boolean {
    if (pointerType !== "touch") return true;
    if (type === "pointerdown") this.finger ??= pointerId;
    if (pointerId !== this.finger) return false;
    if (type === "pointerup" || type === "pointercancel") this.finger = undefined;
    return true;
  }

  private wholePixels(axis: "x" | "y", movement: number): number {
    const whole = Math.round((this.unsent[axis] += movement));
    this.unsent[axis] -= whole;
    return whole;
  }

  /**
   * How far the mouse moved, in the page's pixels whatever the picture's scale, so that a game turns as far as in a
   * native window.
   */
  private motionOf(event: PointerEvent): { x: number; y: number } {
    if (this.isLocked) return { x: this.wholePixels("x", event.movementX), y: this.wholePixels("y", event.movementY) };
    const here = { x: Math.round(event.clientX), y: Math.round(event.clientY) };
    const before = this.last ?? here;
    this.last = here;
    return { x: here.x - before.x, y: here.y - before.y };
  }

  private sendState(event: PointerEvent): void {
    const { stage, canvas } = this.display;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const x = Math.floor(((event.clientX - left) * canvas.width) / width);
    const y = Math.floor(((event.clientY - top) * canvas.height) / height);
    const sendButtons = (buttons: number): void => {
      this.send({ kind: "motion", ...this.motionOf(event), locked: this.isLocked });
      this.send({ kind: "mouse", x, y, buttons });
    };
    const isPress = event.type === "pointerdown";
    // A finger arrives from nowhere, while programs expect the mouse to move before it clicks.
    if (isPress && event.pointerType !== "mouse") sendButtons(0);
    sendButtons(event.buttons & ALL_BUTTONS);
    if (!isPress || this.isLocked) return;
    this.hasClicked = event.pointerType === "mouse";
    if (this.wantsLock && this.hasClicked) this.lock();
    else stage.setPointerCapture(event.pointerId);
  }

  private turnsOf(event: WheelEvent, axis: "deltaX" | "deltaY"): number {
    const { scrolled } = this;
    scrolled[axis] += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event[axis] : event[axis] * PIXELS_PER_TURN;
    const turns = Math.abs(scrolled[axis]) < PIXELS_PER_TURN ? 0 : Math.sign(scrolled[axis]);
    if (turns) scrolled[axis] = 0;
    return turns;
  }

  private scroll(event: WheelEvent): void {
    if (event.ctrlKey) return;
    event.preventDefault();
    const [turns, sideways] = [this.turnsOf(event, "deltaY"), this.turnsOf(event, "deltaX")];
    if (turns || sideways) this.send({ kind: "wheel", turns, sideways });
  }
}
