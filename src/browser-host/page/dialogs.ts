// _MESSAGEBOX, and the dialogs that ask for text, a colour or a file.

import { element } from "./dom.ts";

/** Each button has the number that _MESSAGEBOX returns for it. */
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
  defaultAnswer?: number;
  field?: HTMLInputElement;
}

/** Shows a modal dialog, and resolves to the number of the button that was chosen. */
export function showDialog(root: HTMLElement, question: Question): Promise<string> {
  const { title, message, buttons, defaultAnswer, field } = question;
  // The buttons are not in a form, since a sandboxed frame may forbid submitting one.
  const choices = Object.entries(BUTTONS[buttons.toLowerCase()] ?? BUTTONS.ok).map(([label, answer]) => {
    const value = String(answer);
    return element("button", { value, autofocus: answer === defaultAnswer, onclick: () => dialog.close(value) }, label);
  });
  field?.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !["text", "password"].includes(field.type)) return;
    event.preventDefault();
    choices[0].click();
  });
  const answers = element("div", {}, ...(field ? [field] : []), ...choices);
  const dialog: HTMLDialogElement = element("dialog", {}, element("h2", {}, title), element("p", {}, message), answers);
  root.append(dialog);
  // A locked pointer could not reach the buttons.
  document.exitPointerLock?.();
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      // Esc chooses the last button.
      resolve(dialog.returnValue || choices.at(-1)!.value);
    }),
  );
}

/** Resolves to the filled-in field, or to nothing if the user cancels. */
export async function askFor(
  root: HTMLElement,
  [type, title, message, value]: string[],
): Promise<HTMLInputElement | undefined> {
  const field = element("input", { type, ariaLabel: message || title, ...(type !== "file" && { value }) });
  return (await showDialog(root, { title, message, buttons: "okcancel", field })) === "1" ? field : undefined;
}

export function downloadLink(name: string, bytes: Uint8Array): HTMLAnchorElement {
  const href = URL.createObjectURL(new Blob([bytes as BufferSource]));
  return element("a", { href, download: name }, `Download ${name}`);
}
