// Short messages at the foot of the page.

import { element } from "../../src/browser-host/page/dom.ts";

/** In milliseconds. */
const TIME_IN_SIGHT = { news: 5000, failure: 12_000 };

export function toast(message: string, kind: keyof typeof TIME_IN_SIGHT = "news"): void {
  const box: HTMLElement = element("p", { className: `toast ${kind}`, onclick: () => box.remove() }, message);
  document.getElementById("toasts")!.replaceChildren(box);
  setTimeout(() => box.remove(), TIME_IN_SIGHT[kind]);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const complain = (error: unknown): void => toast(messageOf(error), "failure");

/** Wraps what the user can set off, so that no failure goes unseen. */
export function reporting<Args extends unknown[]>(action: (...args: Args) => unknown): (...args: Args) => void {
  return (...args) => void (async () => action(...args))().catch(complain);
}
