// Modal dialogs. The browser keeps the focus inside one, closes it on Esc, and then gives the focus back.

import { element } from "../../src/browser-host/page/dom.ts";
import { button, iconButton } from "./dom.ts";
import { messageOf } from "./toast.ts";

export function openDialog(title: string, content: Node[], className = ""): HTMLDialogElement {
  const heading = element("h2", {}, title);
  const closer = iconButton("close", "Close", () => dialog.close());
  const body = element("div", { className: "sheet-body" }, heading, ...content, closer);
  const dialog: HTMLDialogElement = element("dialog", { className: `sheet ${className}`, ariaLabel: title }, body);
  // The body fills the dialog, so only a press on the backdrop has the dialog as its target.
  dialog.addEventListener("pointerdown", ({ target }) => target === dialog && dialog.close());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Wraps the action of a dialog's button, so that the dialog closes before it. */
export const closingFirst =
  (action: () => unknown) =>
  ({ currentTarget }: Event): unknown => {
    (currentTarget as Element).closest("dialog")!.close();
    return action();
  };

export const buttonRow = (...buttons: Node[]): HTMLElement => element("div", { className: "button-row" }, ...buttons);

export function labelled(label: string, control: HTMLElement): HTMLElement {
  return element("label", { className: "field" }, label, control);
}

/** Resolves to whether the form was accepted. If `accept` throws, its message is shown and the form stays open. */
export function askWith(title: string, content: Node[], verb: string, accept?: () => unknown): Promise<boolean> {
  const complaint = element("p", { className: "complaint", role: "alert" });
  const cancel = button("Cancel", () => dialog.close(), "outlined");
  const submit = element("button", { className: "button filled" }, verb);
  const form = element("form", {}, ...content, complaint, buttonRow(cancel, submit));
  const dialog = openDialog(title, [form]);
  form.onsubmit = async (event) => {
    event.preventDefault();
    try {
      await accept?.();
      dialog.close("accepted");
    } catch (error) {
      complaint.textContent = messageOf(error);
    }
  };
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue === "accepted")));
}

export function confirmThat(title: string, message: string, verb: string): Promise<boolean> {
  return askWith(title, [element("p", {}, message)], verb);
}

interface TextQuestion {
  title: string;
  label: string;
  value: string;
  verb: string;
  accept(text: string): unknown;
}

export function askForText({ title, label, value, verb, accept }: TextQuestion): Promise<boolean> {
  const input = element("input", { value, spellcheck: false, autocapitalize: "off" });
  const answer = askWith(title, [labelled(label, input)], verb, () => {
    if (!input.value.trim()) throw new Error("This cannot be empty.");
    return accept(input.value.trim());
  });
  // Of a path, typing replaces the name, and leaves the folder and the extension.
  input.setSelectionRange(value.lastIndexOf("/") + 1, value.replace(/\.[a-z]\w*$/i, "").length);
  return answer;
}
