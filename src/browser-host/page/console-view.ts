// Shows a Terminal as text that can be selected and scrolled. While the console is out of sight it still holds what
// the screen's text pages were last given, for screen readers.

import { element } from "./dom.ts";
import { type Line, Terminal } from "./terminal.ts";

const LINES_KEPT = { shown: 3000, hidden: 50 };
const MILLISECONDS_BETWEEN_PAINTS = { shown: 20, hidden: 200 };
/** At most this many characters wait to be shown. Of a flood of output, only the end could be seen anyway. */
const MOST_UNREAD = 200_000;

export class ConsoleView {
  readonly element = element("pre", { className: "console unseen" });
  private readonly terminal = new Terminal();
  private readonly cursor = element("span", { className: "cursor" });
  private rows = new Map<Line, HTMLElement>();
  private state: "shown" | "hidden" = "hidden";
  private unread = "";
  private timer?: number;
  private paintingTime = 0;

  constructor(private readonly setTitle: (title: string) => void) {
    // A phone that turns, or brings up its keyboard, must not lose sight of the prompt.
    const box = this.element;
    new ResizeObserver(() => (box.scrollTop = box.scrollHeight)).observe(box);
  }

  show(on: boolean): void {
    this.state = on ? "shown" : "hidden";
    this.element.classList.toggle("unseen", !on);
  }

  write(text: string): void {
    this.unread += text;
    if (this.unread.length > 2 * MOST_UNREAD) this.unread = this.unread.slice(-MOST_UNREAD);
    // Painting takes at most a quarter of the time, so that a slow machine still responds to input.
    const delay = Math.max(MILLISECONDS_BETWEEN_PAINTS[this.state], 3 * this.paintingTime);
    this.timer ??= window.setTimeout(() => this.paint(), delay);
  }

  private contentsOf({ text, styles }: Line, cursorAt: number): Node[] {
    text = text.padEnd(cursorAt);
    const nodes: Node[] = cursorAt === 0 ? [this.cursor] : [];
    for (let start = 0, end = 1; start < text.length; end++) {
      if (end < text.length && end !== cursorAt && styles[end] === styles[start]) continue;
      const span = element("span", {}, text.slice(start, end));
      if (styles[start]) span.style.cssText = styles[start];
      nodes.push(span, ...(end === cursorAt ? [this.cursor] : []));
      start = end;
    }
    return nodes;
  }

  private updateRows(): void {
    const { lines, changed, row, column } = this.terminal;
    const old = this.rows;
    this.rows = new Map(lines.map((line) => [line, old.get(line) ?? this.element.appendChild(element("span"))]));
    for (const [line, span] of old) if (!this.rows.has(line)) span.remove();
    for (const [line, span] of this.rows) {
      const cursorAt = line === lines[row] ? column : -1;
      const isStale = cursorAt >= 0 || changed.has(line) || !old.has(line);
      if (isStale) span.replaceChildren(...this.contentsOf(line, cursorAt), "\n");
    }
    changed.clear();
  }

  paint(): void {
    const start = performance.now();
    const { element: box, terminal } = this;
    const wasAtEnd = box.scrollHeight - box.scrollTop < box.clientHeight + 40;
    clearTimeout(this.timer);
    this.timer = undefined;
    terminal.write(this.unread);
    this.unread = "";
    terminal.keepLast(LINES_KEPT[this.state]);
    this.updateRows();
    if (terminal.title !== undefined) this.setTitle(terminal.title);
    if (wasAtEnd) box.scrollTop = box.scrollHeight;
    this.paintingTime = performance.now() - start;
  }
}
