// The dialogs that ask for text, a file, a folder or a colour. A host may show them. With no window they ask on stderr
// and read a line of stdin, as QB64-PE does with no desktop. In a window that nobody sees they are cancelled.
import { digitValue, HASH } from "../base/characters";
import { byteAt, EMPTY, lengthOf, Str } from "../base/view";
import { askDevice, replyBytes } from "../host/requests";
import { findDevice } from "../host/settings";
import { hasWindow } from "../host/window";
import { OPAQUE } from "../images/default-palettes";
import { consoleLineInput } from "../io/console/input";
import { END_OF_INPUT, peekStdin } from "../io/console/stdin";
import { flushOutput, writeToStderr } from "../output/exit";
import { addByteToDraft, addHexToDraft, finishDraft, startDraft } from "../strings/draft";
import { asItem } from "../strings/lists";
import { join } from "../strings/pieces";

enum Dialog {
  Text,
  Password,
  OpenFile,
  SaveFile,
  Folder,
  Color,
}

const COLOR_DIGITS = 6;

function askOnStreams(title: Str, question: Str, usual: Str): Str {
  flushOutput();
  if (lengthOf(title)) writeToStderr(join(title, ascii("\n")));
  writeToStderr(lengthOf(usual) ? join(join(question, ascii(" [")), join(usual, ascii("]"))) : question);
  writeToStderr(ascii(" "));
  if (peekStdin() == END_OF_INPUT) {
    writeToStderr(ascii("\n"));
    return EMPTY;
  }
  const answer = consoleLineInput();
  return lengthOf(answer) ? answer : usual;
}

/** Shows a dialog and returns the answer, which is empty if it was cancelled. `usual` is the default answer. */
function show(dialog: Dialog, title: Str, question: Str, usual: Str): Str {
  const device = findDevice(ascii("DIALOGS"));
  if (!device) return hasWindow() ? EMPTY : askOnStreams(title, question, usual);
  askDevice(device, dialog, 0, 0, join(join(asItem(title), asItem(question)), usual));
  return replyBytes;
}

/** A default that is given, but empty, asks for a password. */
export function inputBox(title: Str, message: Str, usual: Str, given: i32): Str {
  return show(given && !lengthOf(usual) ? Dialog.Password : Dialog.Text, title, message, usual);
}

export function openFileDialog(title: Str, usual: Str, _patterns: Str, _description: Str, _several: i32): Str {
  return show(Dialog.OpenFile, title, ascii("File to open:"), usual);
}

export function saveFileDialog(title: Str, usual: Str, _patterns: Str, _description: Str): Str {
  return show(Dialog.SaveFile, title, ascii("Save as:"), usual);
}

export function folderDialog(title: Str, usual: Str): Str {
  return show(Dialog.Folder, title, ascii("Folder:"), usual);
}

/** 0 if it was cancelled, or if the answer is not #RRGGBB. */
export function colorDialog(title: Str, usual: u32): u32 {
  startDraft();
  addByteToDraft(HASH);
  addHexToDraft(usual, COLOR_DIGITS);
  const answer = show(Dialog.Color, title, ascii("Colour:"), finishDraft());
  if (lengthOf(answer) != 1 + COLOR_DIGITS || byteAt(answer, 0) != HASH) return 0;
  let color: u32 = 0;
  for (let i = 1; i <= COLOR_DIGITS; i++) {
    if (digitValue(byteAt(answer, i)) > 15) return 0;
    color = (color << 4) | digitValue(byteAt(answer, i));
  }
  return OPAQUE | color;
}
