// The on-screen pad of a touch screen. src/embed/keys/pad.ts has chosen its keys.

import type { Direction, PadKey, PadLayout } from "../../page/pad-layout.ts";
import { element } from "../page/dom.ts";
import { icon } from "../page/icons.ts";
import { HeldKeys, type SendKey } from "../page/pad/held-keys.ts";
import { PAD_STYLES } from "../page/pad/styles.ts";

const ARROW = "M5 15l7-7 7 7";
const LABELS: Record<string, string> = {
  ...{ Left: "\u2190", Up: "\u2191", Right: "\u2192", Down: "\u2193", Backspace: "\u232b" },
  ...{ "Page Up": "PgUp", "Page Down": "PgDn", Insert: "Ins", Delete: "Del" },
};
/** A thumb nearer than this to the middle of the cross presses nothing. It is a fraction of the cross's width. */
const DEAD_ZONE = 0.12;

export class Pad {
  readonly element = element("div", { className: "pad", role: "group", ariaLabel: "Keys" });
  private readonly cross = element("div", { className: "cross" });
  private readonly buttons = new Map<Element, PadKey>();
  private readonly held: HeldKeys;
  /** For each finger that is down, whether it came down on the cross. */
  private readonly fingers = new Map<number, boolean>();

  constructor(
    private readonly root: HTMLElement,
    private readonly layout: PadLayout,
    send: SendKey,
    signal: AbortSignal,
  ) {
    this.held = new HeldKeys((key, down) => (this.showPressed(key, down), send(key, down)));
    const { directions, actions } = layout;
    this.cross.append(...Object.entries(directions).map(([way, key]) => this.buttonFor(key, way)));
    this.cross.hidden = this.cross.childElementCount === 0;
    if (!directions.up && !directions.down) this.cross.classList.add("level");
    const large = element("div", { className: "actions" }, ...actions.map((key) => this.buttonFor(key)));
    large.dataset.count = String(actions.length);
    this.element.append(element("style", {}, PAD_STYLES), this.smallKeys(), this.cross, large);
    this.listen(signal);

    const observer = new ResizeObserver(() => this.place());
    for (const each of [root, this.element]) observer.observe(each);
    root.append(this.element);
    signal.addEventListener("abort", () => (observer.disconnect(), (this.isShown = false)));
  }

  set isShown(isShown: boolean) {
    this.element.hidden = !isShown;
    this.releaseAll();
    this.place();
  }

  private buttonFor(key: PadKey, direction = ""): HTMLButtonElement {
    const label = direction && key.name.length > 1 ? icon(ARROW) : (LABELS[key.name] ?? key.name);
    const button = element("button", { className: direction, ariaLabel: key.name, tabIndex: -1 }, label);
    if (typeof label === "string" && label.length > 2) button.classList.add("word");
    this.buttons.set(button, key);
    return button;
  }

  private smallKeys(): HTMLElement {
    const { others, more } = this.layout;
    const keys = element("div", { className: "small" }, ...others.map((key) => this.buttonFor(key)));
    if (more.length === 0) return keys;
    const rest = more.map((key) => Object.assign(this.buttonFor(key), { hidden: true }));
    const toggle = element("button", { ariaLabel: "More keys", ariaExpanded: "false" }, "\u2026");
    toggle.onclick = () => {
      const isOpen = keys.classList.toggle("open");
      toggle.ariaExpanded = String(isOpen);
      for (const button of rest) button.hidden = !isOpen;
    };
    keys.append(toggle, ...rest);
    return keys;
  }

  /** The pad lies over the picture, which makes room for it where it can. */
  private place(): void {
    const { root, element: pad } = this;
    const isUpright = root.clientHeight > root.clientWidth;
    pad.classList.toggle("sideways", !isUpright);
    if (pad.querySelector(".open") && isUpright && !pad.hidden) return;
    root.style.setProperty("--pad-height", `${isUpright ? pad.offsetHeight : 0}px`);
  }

  private listen(signal: AbortSignal): void {
    const pad = this.element;
    pad.onpointerdown = (event) => {
      const target = event.target as Element;
      const key = this.buttons.get(target);
      if (!key && target !== this.cross) return;
      this.fingers.set(event.pointerId, this.cross.contains(target));
      this.held.set(event.pointerId, key ? [key.code] : this.keysAt(event));
    };
    const follow = (event: PointerEvent): void => {
      if (this.fingers.has(event.pointerId)) this.held.set(event.pointerId, this.keysAt(event));
    };
    const lift = ({ pointerId }: PointerEvent): void => (this.fingers.delete(pointerId), this.held.set(pointerId, []));
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", lift, { signal });
    addEventListener("pointercancel", lift, { signal });
    addEventListener("blur", () => this.releaseAll(), { signal });
    // A screen reader presses a button with no pointer.
    pad.onclick = ({ target, detail }) => {
      const key = this.buttons.get(target as Element);
      if (key && detail === 0) for (const codes of [[key.code], []]) this.held.set(NaN, codes);
    };
    // These would take the focus from the program, select text or open a menu.
    pad.onmousedown = pad.oncontextmenu = (event: Event) => event.preventDefault();
  }

  /** A thumb may slide from button to button. On the cross it presses by its direction, so corners give diagonals. */
  private keysAt({ pointerId, clientX, clientY }: PointerEvent): number[] {
    if (!this.fingers.get(pointerId)) {
      const under = document.elementFromPoint(clientX, clientY);
      const key = under && this.buttons.get(under);
      return key ? [key.code] : this.held.keysOf(pointerId);
    }
    const { directions } = this.layout;
    const box = this.cross.getBoundingClientRect();
    const x = directions.left || directions.right ? (clientX - box.left) / box.width - 0.5 : 0;
    const y = directions.up || directions.down ? (clientY - box.top) / box.height - 0.5 : 0;
    const reach: Record<Direction, number> = { up: -y, left: -x, down: y, right: x };
    const least = Math.max(y === 0 ? 0 : DEAD_ZONE, Math.max(Math.abs(x), Math.abs(y)) / 2);
    return Object.entries(directions).flatMap(([way, { code }]) => (reach[way as Direction] > least ? code : []));
  }

  private showPressed(code: number, down: boolean): void {
    for (const [button, key] of this.buttons) if (key.code === code) button.classList.toggle("pressed", down);
  }

  private releaseAll(): void {
    for (const finger of this.fingers.keys()) this.held.set(finger, []);
    this.fingers.clear();
  }
}
