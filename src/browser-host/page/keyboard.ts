// Turns the browser's keys into BASIC's. A hidden text field has the focus, so that dead keys, input methods,
// on-screen keyboards and pasting all work.

import { NAMED_KEYS } from "../../host/keys.ts";
import { type InputEvent, UNICODE_KEY } from "../../host/window.ts";
import { element } from "./dom.ts";
import type { Facts } from "../messages.ts";

export interface KeyboardListener {
  send(event: InputEvent): void;
  report(facts: Partial<Facts>): void;
  /** Called on a paste. Returns true if the text is kept for _CLIPBOARD$, and otherwise it is typed. */
  pasted(text: string): boolean;
  /** Called on Alt+Enter. Returns true if it was handled, and otherwise the program gets the key. */
  altEnter(): boolean;
}

const OTHER_NAMES: Record<string, string> = { escape: "esc", control: "ctrl" };
const LOCKS = ["CapsLock", "NumLock", "ScrollLock"] as const;
/** The Ctrl shortcuts that the browser still acts on: copy, paste, reload, zoom and the address bar. */
const SHARED_SHORTCUTS = /^[cvrl0=+-]$/i;

function keyOfCharacter(character: string): number {
  const point = character === "\n" ? 13 : character.codePointAt(0)!;
  return point < 128 ? point : UNICODE_KEY + point;
}

function keyOf({ key, location }: KeyboardEvent): number | undefined {
  if ([...key].length === 1) return keyOfCharacter(key);
  const name = key.toLowerCase().replace(/^arrow/, "");
  const known = NAMED_KEYS.get(OTHER_NAMES[name] ?? name);
  // Each modifier on the right is numbered just below its twin.
  return known && location === KeyboardEvent.DOM_KEY_LOCATION_RIGHT ? known - 1 : known;
}

const isShared = (event: KeyboardEvent): boolean =>
  (event.ctrlKey && !event.altKey && SHARED_SHORTCUTS.test(event.key)) || (event.shiftKey && event.key === "Insert");

export class Keyboard {
  readonly field = element("textarea", { className: "keys", ariaLabel: "Keyboard", autocapitalize: "off" });
  /** The keys that are down, by physical key, since Shift may change what a key means while it is held. */
  private readonly held = new Map<string, number>();

  constructor(
    root: HTMLElement,
    private readonly listener: KeyboardListener,
    signal: AbortSignal,
  ) {
    const isOurs = ({ target }: Event): boolean => target === this.field || target === root;
    root.addEventListener("keydown", (event) => isOurs(event) && this.press(event), { signal });
    root.addEventListener("keyup", (event) => this.lift(event), { signal });
    root.addEventListener("paste", (event) => isOurs(event) && this.paste(event), { signal });
    root.addEventListener("focusin", () => listener.report({ focus: -1 }), { signal });
    root.addEventListener("focusout", () => this.loseFocus(), { signal });
    this.field.addEventListener("input", (event) => (event as globalThis.InputEvent).isComposing || this.takeField());
    this.field.addEventListener("compositionend", () => this.takeField());
  }

  private press(event: KeyboardEvent): void {
    this.listener.report(Object.fromEntries(LOCKS.map((lock) => [lock, event.getModifierState(lock) ? -1 : 0])));
    if (event.key === "Meta") this.releaseAllButModifiers();
    const key = keyOf(event);
    if (key === undefined || event.metaKey || event.isComposing) return;
    if (!isShared(event)) event.preventDefault();
    if (event.altKey && event.key === "Enter" && this.listener.altEnter()) return;
    // Windows reports AltGr as Ctrl too, which would turn the character into a control code.
    if (event.getModifierState("AltGraph")) this.release("ControlLeft");
    if (this.held.get(event.code) !== key) this.release(event.code);
    this.held.set(event.code, key);
    this.listener.send({ kind: "key", key, down: true });
  }

  private lift({ key, code }: KeyboardEvent): void {
    if (key === "Meta") this.releaseAllButModifiers();
    this.release(code);
  }

  /** A Mac reports no release of an ordinary key while Command is down, so without this it would stay held. */
  private releaseAllButModifiers(): void {
    for (const place of this.held.keys()) if (!/^(Shift|Control|Alt)/.test(place)) this.release(place);
  }

  private release(place: string): void {
    const key = this.held.get(place);
    this.held.delete(place);
    if (key !== undefined) this.listener.send({ kind: "key", key, down: false });
  }

  private loseFocus(): void {
    for (const place of this.held.keys()) this.release(place);
    this.listener.report({ focus: 0 });
  }

  private type(text: string): void {
    for (const key of [...text.replace(/\r\n?/g, "\n")].map(keyOfCharacter))
      for (const down of [true, false]) this.listener.send({ kind: "key", key, down });
  }

  private takeField(): void {
    this.type(this.field.value);
    this.field.value = "";
  }

  private paste(event: ClipboardEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!this.listener.pasted(text)) this.type(text);
  }
}
