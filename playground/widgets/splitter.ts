// The line between two panes, which the pointer or the arrow keys move. It sets the variable --split of its parent, to
// the percentage that the first pane takes, and the style sheet does the rest.

import { prefer, preferences } from "../preferences.ts";

const KEY_STEPS: Record<string, number> = { ArrowLeft: -2, ArrowUp: -2, ArrowRight: 2, ArrowDown: 2 };

export function mountSplitter(splitter: HTMLElement, { least, usual, most }: Record<string, number>): void {
  const parent = splitter.parentElement!;
  /** On a narrow screen the panes are stacked, with the first at the bottom. */
  const isStacked = (): boolean => splitter.offsetWidth > splitter.offsetHeight;
  let size = usual;

  function resize(wanted: number): void {
    size = Math.min(most, Math.max(least, wanted));
    parent.style.setProperty("--split", `${size}%`);
    splitter.ariaValueNow = String(Math.round(size));
  }
  const remember = (): void => prefer({ paneSizes: { ...preferences().paneSizes, [splitter.id]: size } });

  Object.assign(splitter, { role: "separator", tabIndex: 0, ariaValueMin: least, ariaValueMax: most });
  resize(preferences().paneSizes?.[splitter.id] ?? usual);
  new ResizeObserver(() => (splitter.ariaOrientation = isStacked() ? "horizontal" : "vertical")).observe(splitter);
  splitter.onpointerdown = (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  };
  splitter.onpointermove = ({ pointerId, clientX, clientY }) => {
    if (!splitter.hasPointerCapture(pointerId)) return;
    const { left, bottom, width, height } = parent.getBoundingClientRect();
    resize(100 * (isStacked() ? (bottom - clientY) / height : (clientX - left) / width));
  };
  splitter.onpointerup = remember;
  splitter.ondblclick = () => (resize(usual), remember());
  splitter.onkeydown = (event) => {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    resize(size + (isStacked() ? -step : step));
    remember();
  };
}
