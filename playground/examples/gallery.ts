// The dialog that offers the examples.

import { element } from "../../src/browser-host/page/dom.ts";
import { goTo } from "../address.ts";
import { closingFirst, openDialog } from "../widgets/dialog.ts";
import { button } from "../widgets/dom.ts";
import { workspace } from "../workspace.ts";
import { CHAPTERS, type Example, EXAMPLES } from "./catalogue.ts";

export function chooseExample(): void {
  function cardOf(example: Example): HTMLElement {
    const { id, title, about } = example;
    const card = button(
      "",
      closingFirst(() => goTo("example", id)),
      "card",
    );
    const number = element("i", { ariaHidden: "true" }, String(EXAMPLES.indexOf(example) + 1));
    card.append(
      element("img", { src: `${id}.webp`, alt: "" }),
      number,
      element("strong", {}, title),
      element("span", {}, about),
    );
    const isOpen = workspace.origin === "example" && workspace.project.example === id;
    return Object.assign(card, { ariaCurrent: String(isOpen), autofocus: isOpen });
  }
  const chapters = Object.entries(CHAPTERS).flatMap(([heading, examples]) => [
    element("h3", {}, heading),
    element("div", { className: "cards" }, ...examples.map(cardOf)),
  ]);
  openDialog("Examples", chapters, "wide");
}
