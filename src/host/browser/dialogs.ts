// _MESSAGEBOX.

import { element } from "./dom.ts";

/** Each button has the number that the function returns for it. */
const BUTTONS: Record<string, Record<string, number>> = {
  ok: { OK: 1 },
  okcancel: { OK: 1, Cancel: 0 },
  yesno: { Yes: 1, No: 0 },
  yesnocancel: { Yes: 1, No: 2, Cancel: 0 },
};

export interface Question {
  title: string;
  message: string;
  buttons: string;
  defaultAnswer: number;
}

export function showMessageBox(
  root: HTMLElement,
  { title, message, buttons, defaultAnswer }: Question,
): Promise<string> {
  const choices = Object.entries(BUTTONS[buttons.toLowerCase()] ?? BUTTONS.ok).map(([label, answer]) =>
    element("button", { value: String(answer), autofocus: answer === defaultAnswer }, label),
  );
  const form = element("form", { method: "dialog" }, ...choices);
  const dialog = element("dialog", {}, element("h2", {}, title), element("p", {}, message), form);
  root.append(dialog);
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      // Esc chooses the last button.
      resolve(dialog.returnValue || choices.at(-1)!.value);
    }),
  );
}
