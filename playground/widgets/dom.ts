// Small helpers for building the page. Text always goes in as text, never as markup.

import { downloadLink } from "../../src/browser-host/page/dialogs.ts";
import { element } from "../../src/browser-host/page/dom.ts";
import { type IconName, iconNamed } from "./icons.ts";
import { reporting } from "./toast.ts";

export const byId = (id: string): HTMLElement => document.getElementById(id)!;

export function button(label: string, action: (event: MouseEvent) => unknown, className = ""): HTMLButtonElement {
  return element("button", { type: "button", className: `button ${className}`, onclick: reporting(action) }, label);
}

export function iconButton(name: IconName, label: string, action: (event: MouseEvent) => unknown): HTMLButtonElement {
  const made = button("", action, "icon-only");
  made.append(iconNamed(name));
  return Object.assign(made, { title: label, ariaLabel: label });
}

/** The one of `items` that an arrow key, Home or End leads to from the one that has the focus. */
export function itemFor(key: string, items: HTMLElement[], [back, forward]: string[]): HTMLElement | undefined {
  const now = items.indexOf(document.activeElement as HTMLElement);
  const index = { [back]: now - 1, [forward]: now + 1, Home: 0, End: -1 }[key];
  return index === undefined ? undefined : items.at(index % items.length);
}

/** In milliseconds. The browser needs the bytes until the download has begun. */
const TIME_TO_DOWNLOAD = 60_000;

export function download(name: string, bytes: Uint8Array): void {
  const link = downloadLink(name, bytes);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), TIME_TO_DOWNLOAD);
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} KB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** The first few names, and how many more there are. */
export function someOf(names: string[]): string {
  const shown = names.slice(0, 4);
  return shown.join(", ") + (names.length > shown.length ? ` and ${names.length - shown.length} more` : "");
}
