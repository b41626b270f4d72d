// _MESSAGEBOX and _NOTIFYPOPUP. A page shows them, and any other host gets their text on stderr.
import { lengthOf, Str } from "../base/view";
import { addArgument, addNumberArgument, awaitReply, hasDesktop, sendRequest, startRequest } from "../host/desktop";
import { flushOutput, writeToStderr } from "../output/exit";
import { leadingInteger } from "../strings/pieces";

function writeMessage(title: Str, message: Str): void {
  flushOutput();
  writeToStderr(title);
  if (lengthOf(title) && lengthOf(message)) writeToStderr(ascii(": "));
  writeToStderr(message);
  writeToStderr(ascii("\n"));
}

export function notify(title: Str, message: Str, _icon: Str): void {
  if (!hasDesktop()) return writeMessage(title, message);
  startRequest(ascii("notify"));
  addArgument(title);
  addArgument(message);
  sendRequest();
}

export function showMessage(title: Str, message: Str, icon: Str): void {
  askMessage(title, message, ascii("ok"), icon, 1);
}

/** Where nobody can choose a button, the answer is the default one. */
export function askMessage(title: Str, message: Str, buttons: Str, _icon: Str, defaultButton: i32): i32 {
  if (!hasDesktop()) {
    writeMessage(title, message);
    return defaultButton;
  }
  startRequest(ascii("messageBox"));
  addArgument(title);
  addArgument(message);
  addArgument(buttons);
  addNumberArgument(defaultButton);
  return leadingInteger(awaitReply());
}
