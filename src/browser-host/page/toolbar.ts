// The buttons in a run's corner. They fade while the mouse rests, so that they do not spoil the picture.

import { element } from "./dom.ts";
import { icon } from "./icons.ts";

const SPEAKER = "M4 9v6h4l5 4V5L8 9z";
const DRAWINGS = {
  Keyboard: ["M3 6h18v12H3zM7 10h0m3.3 0h0m3.4 0h0M17 10h0M8 14h8"],
  "On-screen keys": ["M9 4h6v5h5v6h-5v5H9v-5H4V9h5z"],
  Mute: [`${SPEAKER}M16 9.5a3.5 3.5 0 010 5M18.5 6.5a7.5 7.5 0 010 11`, `${SPEAKER}M17 9.5l5 5m0-5l-5 5`],
  "Full screen": ["M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5", "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5"],
};
/** The buttons fade after the mouse has rested for this many milliseconds. */
const TIME_IN_SIGHT = 2500;

type Tool = keyof typeof DRAWINGS;

export class Toolbar {
  readonly element = element("div", { className: "corner" });
  private readonly buttons = new Map<Tool, HTMLButtonElement>();
  private timer?: number;

  constructor(root: HTMLElement, signal: AbortSignal) {
    // The keyboard stays with the program.
    this.element.onmousedown = (event) => event.preventDefault();
    root.addEventListener("pointermove", () => document.pointerLockElement || this.wake(), { signal });
    this.wake();
  }

  private wake(): void {
    this.element.classList.remove("resting");
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.element.classList.add("resting"), TIME_IN_SIGHT);
  }

  /** Adds a button. With `isForTouch`, it is shown only on a touch screen. */
  add(tool: Tool, onclick: () => void, isForTouch = false): void {
    const className = isForTouch ? "tool touch" : "tool";
    const button = element("button", { className, title: tool, ariaLabel: tool, onclick }, icon(DRAWINGS[tool][0]));
    this.buttons.set(tool, button);
    this.element.prepend(button);
  }

  /** Adds a button that shows whether it is on, and toggles at each press. */
  addSwitch(tool: Tool, isOn: boolean, change: (isOn: boolean) => void, isForTouch = false): void {
    this.add(tool, () => (change((isOn = !isOn)), this.show(tool, isOn)), isForTouch);
    this.show(tool, isOn);
  }

  show(tool: Tool, isOn: boolean): void {
    const button = this.buttons.get(tool);
    button?.setAttribute("aria-pressed", String(isOn));
    button?.replaceChildren(icon(DRAWINGS[tool].at(isOn ? -1 : 0)!));
  }
}
