// SHELL, and RUN of another program. The host runs the command (src/node-host/shell.ts, or in a
// page src/host/shell/).
import { lengthOf, Str } from "../base/view";
import { isOnWindows } from "../host/operating-system";
import { askDevice } from "../host/requests";
import { findDevice } from "../host/settings";
import { dropAllBuffers } from "../io/files/buffer";
import { withFinalSlash, withSlashes } from "../io/files/path-text";
import { forgetListings, workingFolder } from "../io/files/resolve-names";
import { notesDevice, sayOnce } from "../io/notices";
import { visibleVariables } from "../io/system/environment";
import { flushOutput } from "../output/exit";
import { asItem } from "../strings/lists";
import { join } from "../strings/pieces";
import { runFileCommand } from "./shell-in-page";

const WAIT = 1;
const DO_NOT_WAIT = 2;
/** The exit code that a shell gives for a command that it cannot find. */
const NOT_FOUND = 127;

function runCommand(how: i32, command: Str): i64 {
  if (!lengthOf(command)) return 0;
  const device = findDevice(ascii("SHELL"));
  const fileCommands = findDevice(ascii("FILE_COMMANDS"));
  if (!device && !fileCommands) {
    if (notesDevice()) sayOnce(ascii("note: SHELL ran nothing, since a page cannot start other programs\n"));
    else sayOnce(ascii("note: SHELL ran nothing: it needs `qbwasm run --allow-shell`\n"));
    return NOT_FOUND;
  }
  // The command may read or change any file.
  flushOutput();
  dropAllBuffers();
  forgetListings();
  if (!device) return runFileCommand(fileCommands, command);
  const request = join(asItem(command), asItem(withFinalSlash(workingFolder())));
  return askDevice(device, how, 0, 0, join(request, visibleVariables()));
}

export function shellStatus(command: Str): i64 {
  return runCommand(WAIT, command);
}

export function shell(command: Str): void {
  runCommand(WAIT, command);
}

/** The option is _HIDE, which changes nothing on Linux, or _DONTWAIT. */
export function shellWith(option: i32, command: Str): void {
  runCommand(option == 1 ? WAIT : DO_NOT_WAIT, command);
}

export function runOtherProgram(name: Str): void {
  shell(isOnWindows() ? name : withSlashes(name));
}
