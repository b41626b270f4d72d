// _DIR$: where the system keeps each kind of file. Using such a folder takes a grant like any other.
import { byteAt, lengthOf, SPACE, Str } from "../../base/view";
import { ENOENT } from "../../base/wasi";
import { hostSetting } from "../../host/settings";
import { upperCase } from "../../strings/building";
import { compareIgnoringCase } from "../../strings/compare";
import { addByteToDraft, currentDraft, startDraft } from "../../strings/draft";
import { firstItem, laterItems } from "../../strings/lists";
import { join, startsWith } from "../../strings/pieces";
import { find } from "../../strings/search";
import { typeOfPath } from "../files/path-operations";
import { absolutePath } from "../files/path-text";
import { workingFolder } from "../files/resolve-names";
import { shownFolder } from "../files/windows-names";
import { environmentValue } from "./environment";

/**
 * A list of two: the name under which a host on Windows gives the folder, and its path on Linux from the home folder.
 * `key` is the kind between bars, in capitals and without spaces.
 */
function folderOfKind(key: Str): Str {
  if (find(ascii("|TEXT|DOCUMENT|DOCUMENTS|MYDOCUMENTS|"), key)) return ascii("DOCUMENTS\u0000Documents");
  if (find(ascii("|MUSIC|AUDIO|SOUND|SOUNDS|MYMUSIC|"), key)) return ascii("MUSIC\u0000Music");
  if (find(ascii("|PICTURE|PICTURES|IMAGE|IMAGES|MYPICTURES|DCIM|CAMERA|CAMERAROLL|PHOTO|PHOTOS|"), key)) {
    return ascii("PICTURES\u0000Pictures");
  }
  if (find(ascii("|MOVIE|MOVIES|VIDEO|VIDEOS|MYVIDEOS|"), key)) return ascii("VIDEOS\u0000Videos");
  if (find(ascii("|DOWNLOAD|DOWNLOADS|"), key)) return ascii("DOWNLOADS\u0000Downloads");
  if (find(ascii("|APPDATA|APPLICATIONDATA|DATA|"), key)) return ascii("APP_DATA\u0000.config");
  if (find(ascii("|PROGRAMDATA|COMMONPROGRAMDATA|"), key)) return ascii("COMMON_DATA\u0000.local/share");
  if (find(key, ascii("DATA|"))) return ascii("LOCAL_DATA\u0000.local/share");
  if (find(ascii("|PROGRAMFILES|"), key)) return ascii("PROGRAMS\u0000/opt");
  if (find(key, ascii("|PROGRAMFILES"))) return ascii("PROGRAMS_X86\u0000/opt");
  if (find(ascii("|TMP|TEMP|TEMPFILES|"), key)) return ascii("TEMP\u0000/var/tmp");
  if (find(ascii("|HOME|USER|PROFILE|USERPROFILE|"), key)) return ascii("HOME");
  if (find(key, ascii("|FONT"))) return ascii("FONTS\u0000/usr/share/fonts");
  if (find(key, ascii("|USERFONT"))) return ascii("USER_FONTS\u0000.local/share/fonts");
  return ascii("DESKTOP\u0000Desktop");
}

function keyOf(kind: Str): Str {
  const capitals = upperCase(kind);
  startDraft();
  for (let i = 0; i < lengthOf(capitals); i++) if (byteAt(capitals, i) != SPACE) addByteToDraft(byteAt(capitals, i));
  return join(join(ascii("|"), currentDraft()), ascii("|"));
}

/** `kind` is a list from `folderOfKind`. */
function pathOfKind(kind: Str): Str {
  const given = hostSetting(join(ascii("FOLDER_"), firstItem(kind)));
  if (lengthOf(given)) return given;
  return absolutePath(absolutePath(workingFolder(), environmentValue(ascii("HOME"))), laterItems(kind));
}

export function knownFolder(name: Str): Str {
  // In QB64-PE, "PROGRAM DATA" is the user's folder and "PROGRAMDATA" is the shared one.
  const isOwnData = !compareIgnoringCase(name, ascii("PROGRAM DATA"));
  const kind = folderOfKind(isOwnData ? ascii("|APPDATA|") : keyOf(name));
  const folder = pathOfKind(kind);
  // A missing folder gives way to the home folder, but not that for fonts: _LOADFONT finds fonts there in any case.
  const isMissing = typeOfPath(folder) == -ENOENT && !startsWith(kind, ascii("FONTS"));
  return shownFolder(isMissing ? pathOfKind(ascii("HOME")) : folder);
}
