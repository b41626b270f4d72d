// The debugger's lists of values. An array or a record opens to show what it holds, and any other value can be changed.

import type { Debugger } from "../../src/debug/debugger.ts";
import type { Shown } from "../../src/debug/protocol.ts";
import { element } from "../../src/browser-host/page/dom.ts";
import { askForText } from "../widgets/dialog.ts";
import { button, iconButton } from "../widgets/dom.ts";
import { messageOf, reporting } from "../widgets/toast.ts";

/** Expressions that the user wants to see at each stop. They outlast a run. */
export const watches = new Set<string>();
/** The arrays and records that are open, by their expressions, so that a step does not close them. */
const opened = new Set<string>();

export class VariableList {
  /** By expression. A value that differs from the one at the last stop stands out. */
  readonly values = new Map<string, string>();

  constructor(
    private readonly session: Debugger,
    private readonly frame: number,
    private readonly redraw: () => unknown,
    private readonly earlier?: Map<string, string>,
  ) {}

  async rows(): Promise<Node[]> {
    const rows: Node[] = await Promise.all([...watches].map((text) => this.watchRow(text)));
    for (const { name, list } of await this.session.scopes(this.frame))
      rows.push(element("h4", {}, name), ...(await this.rowsOf(await list())));
    return rows;
  }

  private rowsOf(values: Shown[]): Promise<HTMLElement[]> {
    return Promise.all(values.map((shown) => (shown.reference ? this.groupOf(shown) : this.settableRow(shown))));
  }

  private cellsOf({ name, value, type, expression }: Shown): HTMLElement[] {
    const hasChanged = (this.earlier?.get(expression) ?? value) !== value;
    this.values.set(expression, value);
    return [
      element("span", { className: "name" }, name),
      element("span", { className: hasChanged ? "value changed" : "value" }, value),
      element("span", { className: "badge" }, type),
    ];
  }

  private settableRow(shown: Shown): HTMLElement {
    const row = button("", () => this.change(shown), "variable");
    row.append(...this.cellsOf(shown));
    return Object.assign(row, { title: "Change this value" });
  }

  private async groupOf(shown: Shown): Promise<HTMLElement> {
    const key = `${shown.expression} ${shown.name}`;
    const summary = element("summary", { className: "variable" }, ...this.cellsOf(shown));
    const group = element("details", { open: opened.has(key) }, summary);
    const fill = async (): Promise<void> =>
      group.replaceChildren(summary, ...(await this.rowsOf(await this.session.children(shown.reference))));
    if (group.open) await fill();
    group.ontoggle = reporting(() => {
      if (!group.open) return opened.delete(key);
      if (opened.has(key)) return;
      opened.add(key);
      return fill();
    });
    return group;
  }

  private async watchRow(text: string): Promise<HTMLElement> {
    const failed = (error: unknown): Shown => ({
      name: text,
      value: messageOf(error),
      type: "",
      expression: text,
      reference: 0,
    });
    const shown = { ...(await this.session.evaluate(text, this.frame).catch(failed)), name: text };
    const row = shown.reference
      ? await this.groupOf(shown)
      : element("div", { className: "variable" }, ...this.cellsOf(shown));
    const remover = iconButton("close", `Stop watching ${text}`, () => (watches.delete(text), this.redraw()));
    return element("div", { className: "watch" }, row, remover);
  }

  private async change({ expression, value }: Shown): Promise<void> {
    const accept = (text: string): Promise<Shown> => this.session.assign(expression, text, this.frame);
    const title = `Change ${expression}`;
    if (await askForText({ title, label: "Its new value, in BASIC", value, verb: "Change", accept }))
      await this.redraw();
  }
}
