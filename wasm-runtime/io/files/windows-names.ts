// Converts between Windows names and the runtime's paths, which have one root: C:\games is /C:/games, and
// \\server\share\games is /UNC/server/share/games. src/node-host/windows/paths.ts does the same for the host.
import { BACKSLASH, COLON, isLetter, SLASH } from "../../base/characters";
import { byteAt, lengthOf, startOf, Str } from "../../base/view";
import { isOnWindows } from "../../host/operating-system";
import { character, upperCase } from "../../strings/building";
import { compareIgnoringCase } from "../../strings/compare";
import { after, before, join, pin, startsWith } from "../../strings/pieces";
import { lengthOfRoot, withFinalSlash } from "./path-text";

const SHARES_LENGTH = 4;

function startsWithDrive(name: Str): bool {
  return lengthOf(name) >= 2 && isLetter(byteAt(name, 0)) && byteAt(name, 1) == COLON;
}

function isShare(path: Str): bool {
  return startsWith(path, ascii("/UNC/"));
}

/** Whether the name already starts as the runtime's paths do, with `/C:` or `/UNC/`. */
function hasRoot(name: Str): bool {
  return isShare(name) || (startsWith(name, ascii("/")) && startsWithDrive(after(name, 1)));
}

function isOnDrive(path: Str, drive: Str): bool {
  return !compareIgnoringCase(before(path, lengthOfRoot(path)), drive);
}

/** Respells a Windows name whose backslashes are already slashes. A name relative to the working folder stays so. */
export function fromWindowsName(name: Str, workingFolder: Str, startFolder: Str): Str {
  // The prefix \\?\ lifts Windows's limit on length, and changes nothing else.
  if (startsWith(name, ascii("//?/")) && hasRoot(after(name, 3))) name = after(name, 3);
  if (hasRoot(name)) return name;
  if (startsWith(name, ascii("//"))) return join(ascii("/UNC"), after(name, 1));
  if (startsWith(name, ascii("/"))) return join(before(workingFolder, lengthOfRoot(workingFolder)), name);
  if (!startsWithDrive(name)) return name;
  const drive = join(character(SLASH), upperCase(before(name, 2)));
  const rest = after(name, 2);
  if (startsWith(rest, ascii("/"))) return join(drive, rest);
  // `C:name` starts from the folder that the program is in on that drive, or was in at first.
  if (isOnDrive(workingFolder, drive)) return join(ascii("./"), rest);
  return join(withFinalSlash(isOnDrive(startFolder, drive) ? startFolder : drive), rest);
}

/** A path as the program and its user are shown it. */
export function shownPath(path: Str): Str {
  if (!isOnWindows() || !hasRoot(path)) return path;
  const shown = isShare(path) ? join(ascii("/"), after(path, SHARES_LENGTH)) : pin(after(path, 1));
  for (let i = 0; i < lengthOf(shown); i++) if (byteAt(shown, i) == SLASH) store<u8>(startOf(shown) + i, BACKSLASH);
  return shown;
}

export function shownFolder(path: Str): Str {
  return shownPath(withFinalSlash(path));
}
