// Which panes are in sight, their sizes, and light or dark.

import { isTouchScreen } from "../../src/browser-host/page/dom.ts";
import { prefer, preferences } from "../preferences.ts";
import { byId } from "../widgets/dom.ts";
import { mountSplitter } from "../widgets/splitter.ts";

/** Below this width the files cover the code while they are shown. styles/layout.css has the same figure. */
const narrowWindow = matchMedia("(max-width: 1000px)");
const page = document.documentElement;

const commandButton = (name: string): HTMLElement => document.querySelector(`[data-command="${name}"]`)!;

/** Whether the output has the whole page only for as long as a game runs. */
let isPlayingForPad = false;

/** Whether the output has the whole page. */
export const isPlaying = (): boolean => page.classList.contains("playing");

export function setPlaying(on: boolean): void {
  isPlayingForPad = false;
  page.classList.toggle("playing", on);
  commandButton("togglePlaying").ariaPressed = String(on);
}

/** A game's on-screen keys would cover most of a phone's output pane, so it has the whole page while it runs. */
export function makeRoomForPad(isNeeded: boolean): void {
  if (isNeeded && !isPlaying() && isTouchScreen() && narrowWindow.matches) {
    setPlaying(true);
    isPlayingForPad = true;
  } else if (!isNeeded && isPlayingForPad) {
    setPlaying(false);
  }
}

export const areFilesShown = (): boolean => !page.classList.contains("without-files");

export function showFiles(on: boolean): void {
  page.classList.toggle("without-files", !on);
  commandButton("toggleFiles").ariaExpanded = String(on);
}

/** Takes away whatever hides the editor. */
export function uncoverCode(): void {
  setPlaying(false);
  if (narrowWindow.matches) showFiles(false);
}

export const isDark = (): boolean =>
  (page.dataset.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light")) === "dark";

export function toggleTheme(): void {
  const theme = isDark() ? "light" : "dark";
  page.dataset.theme = theme;
  prefer({ theme });
}

export function mountLayout(): void {
  const { theme } = preferences();
  if (theme) page.dataset.theme = theme;
  mountSplitter(byId("sidebar-splitter"), { least: 8, usual: 13, most: 40 });
  mountSplitter(byId("output-splitter"), { least: 15, usual: 48, most: 85 });
  narrowWindow.onchange = () => showFiles(!narrowWindow.matches);
  showFiles(!narrowWindow.matches);
  byId("panes").addEventListener("pointerdown", ({ target }) => {
    if (narrowWindow.matches && !commandButton("toggleFiles").contains(target as Node)) showFiles(false);
  });
}
