// Finds the pack for a font. The runtime cannot make one: the build ships those that it can foresee, as blobs whose
// keys src/embed/fonts.ts chooses, and a JavaScript host makes others on request (src/host/fonts/service.ts).
//
// A pack from the host is kept, so that other sizes of its face share it:  | key: string | next | pack |
import { COLON, SLASH } from "../base/characters";
import { byteAt, lengthOf, startOf, Str, view } from "../base/view";
import { REGULAR_FILE, vectorOf, wasiResult, writeAll } from "../base/wasi";
import { fd_read } from "../base/wasi_snapshot_preview1";
import { findBlob, findEntry } from "../embedded/blobs";
import { findDevice } from "../host/settings";
import { fileExists } from "../io/files/folders";
import { typeOfPath } from "../io/files/path-operations";
import { leafOf, withSlashes } from "../io/files/path-text";
import { locate } from "../io/files/resolve-names";
import { readWholeFile } from "../io/files/whole-files";
import { noteMissingFile, sayOnce } from "../io/notices";
import { allocate, free } from "../memory/heap";
import { lowerCase } from "../strings/building";
import { stringsEqual } from "../strings/compare";
import { addByteToDraft, addIntegerToDraft, addToDraft, finishDraft, startDraft } from "../strings/draft";
import { join, startsWith } from "../strings/pieces";
import { find } from "../strings/search";
import { isPackInUse } from "./font";

const NEXT = 8;
const KEPT_PACK = 12;
const KEPT_SIZE = 16;

/**
 * The header of a request to the host: whether a name or a file follows, and the face. The reply is a size, then that
 * many bytes.
 */
const request = memory.data(8, 4);
const firstKept = memory.data(4, 4);

/** Tells one font file from another by its content. src/embed/fonts.ts has the same function. */
function fingerprintOf(file: Str): Str {
  let hash: u32 = 0;
  for (let i = 0; i + 4 <= lengthOf(file); i += 4) hash = rotl(hash ^ load<u32>(startOf(file) + i), 13) * 0x9e3779b1;
  startDraft();
  addIntegerToDraft(lengthOf(file));
  addByteToDraft(COLON);
  addIntegerToDraft(hash);
  return finishDraft();
}

function keyOf(kind: Str, subject: Str, face: i32): Str {
  startDraft();
  addToDraft(kind);
  addToDraft(subject);
  addByteToDraft(COLON);
  addIntegerToDraft(face);
  return finishDraft();
}

/** The descriptor of the host's font service, or 0 if it has none. */
function hostDescriptor(): i32 {
  return findDevice(ascii("FONTS"));
}

function receive(target: usize, size: i32): bool {
  return !fd_read(hostDescriptor(), vectorOf(view(target, size)), 1, wasiResult) && load<i32>(wasiResult) == size;
}

function dropUnusedPacks(): void {
  for (let link = firstKept; load<usize>(link);) {
    const kept = load<usize>(link);
    if (isPackInUse(load<usize>(kept, KEPT_PACK))) {
      link = kept + NEXT;
    } else {
      store<usize>(link, load<usize>(kept, NEXT));
      free(load<usize>(kept, KEPT_PACK));
      free(kept);
    }
  }
}

function keep(key: Str, pack: usize): void {
  const kept = allocate(KEPT_SIZE + lengthOf(key));
  memory.copy(kept + KEPT_SIZE, startOf(key), lengthOf(key));
  store<Str>(kept, view(kept + KEPT_SIZE, lengthOf(key)));
  store<usize>(kept, load<usize>(firstKept), NEXT);
  store<usize>(kept, pack, KEPT_PACK);
  store<usize>(firstKept, kept);
}

function packFromHost(key: Str, subject: Str, isName: bool, face: i32): usize {
  for (let kept = load<usize>(firstKept); kept; kept = load<usize>(kept, NEXT)) {
    if (stringsEqual(load<Str>(kept), key)) return load<usize>(kept, KEPT_PACK);
  }
  store<i32>(request, <i32>isName);
  store<i32>(request, face, 4);
  if (!hostDescriptor() || writeAll(hostDescriptor(), view(request, 8)) || writeAll(hostDescriptor(), subject))
    return 0;
  const size = receive(request, 4) ? load<i32>(request) : 0;
  if (!size) return 0;
  dropUnusedPacks();
  const pack = allocate(size);
  receive(pack, size);
  keep(key, pack);
  return pack;
}

function looksLikeFont(file: Str): bool {
  if (startsWith(file, ascii("\u0000\u0001\u0000\u0000")) || startsWith(file, ascii("OTTO"))) return true;
  return startsWith(file, ascii("ttcf")) || startsWith(file, ascii("wOFF")) || startsWith(file, ascii("true"));
}

/** The pack for the contents of a font file, or 0 on failure. */
export function packOfContents(file: Str, face: i32, label: Str): usize {
  if (!looksLikeFont(file)) return 0;
  const fingerprint = fingerprintOf(file);
  const key = keyOf(ascii("font:"), fingerprint, face);
  if (findBlob(key)) return startOf(findBlob(key));
  if (!hostDescriptor() && !findBlob(keyOf(ascii("font:"), fingerprint, 0))) {
    sayOnce(join(label, ascii(" was not prepared when this program was built; name its file with --asset\n")));
  }
  return packFromHost(key, file, false, face);
}

function shippedPack(name: Str, face: i32): usize {
  sayOnce(findBlob(join(ascii("font notice:"), name)));
  return startOf(findBlob(keyOf(ascii("font named:"), name, face)));
}

/** Looks among the fonts that the build found, and then asks the host. */
function packOfName(name: Str, face: i32): usize {
  const spelling = lowerCase(withSlashes(name));
  let pack = shippedPack(spelling, face);
  if (!pack) pack = packFromHost(keyOf(ascii("font named:"), name, face), name, true, face);
  return pack ? pack : shippedPack(leafOf(spelling), face);
}

/** The pack for a font's file name, or 0 on failure. The program's own files come before the system's fonts. */
export function packOfFile(name: Str, face: i32): usize {
  if (typeOfPath(locate(name)) == REGULAR_FILE) return packOfContents(readWholeFile(name), face, name);
  const pack = packOfName(name, face);
  if (!pack) noteMissingFile(locate(name));
  return pack;
}

/** Whether the name has no folder, or is a whole path that goes through a folder called "fonts". */
function mayBeSystemFont(spelling: Str): bool {
  if (lengthOf(leafOf(spelling)) == lengthOf(spelling)) return true;
  return (byteAt(spelling, 0) == SLASH || byteAt(spelling, 1) == COLON) && find(spelling, ascii("/fonts/")) != 0;
}

/** _FILEEXISTS, in a program that names fonts. Many check for a system's font before they load it. */
export function fileOrFontExists(name: Str): i32 {
  const spelling = lowerCase(withSlashes(name));
  const leaf = leafOf(spelling);
  const isFont = find(leaf, ascii(".tt")) || find(leaf, ascii(".ot"));
  // A program tries several places for a font, so that it is not in one of them is not worth a note.
  if (!isFont || typeOfPath(locate(name)) >= 0) return fileExists(name);
  if (!mayBeSystemFont(spelling)) return 0;
  return findEntry(keyOf(ascii("font named:"), leaf, 0)) || packOfName(name, 0) ? -1 : 0;
}
