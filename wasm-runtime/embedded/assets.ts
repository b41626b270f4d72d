// The files of --asset. They lie beneath the real ones: a path means an asset only where the disk has nothing.
// An open asset has a made-up descriptor, and is copied to the disk when the program first writes to it.
import { FOLDER, REGULAR_FILE, writeAll } from "../host/wasi";
import { CREATE, createFolderAt, openPath, READ_RIGHTS, startFolder, TRUNCATE, WRITE_RIGHTS } from "../io/files/grants";
import { absolutePath } from "../io/files/path-text";
import { allocateZeros } from "../memory/heap";
import { SLASH, toCapital } from "../strings/characters";
import { addItemToDraft, currentDraft } from "../strings/draft";
import { firstItem, laterItems } from "../strings/lists";
import { after, before, indexOfByte, startsWith } from "../strings/pieces";
import { assignString } from "../strings/variables";
import { byteAt, EMPTY, lengthOf, Str } from "../strings/view";
import { entryAt, entryCount, keyOf, lastingBytes } from "./blobs";

const FIRST_DESCRIPTOR = 1 << 30;

/** For each entry of the blob table, a string variable with its absolute path; empty if it is no asset. */
let paths: usize = 0;

/** Only `registerAssets` sets this, so that other programs link none of this file. */
export let hasAssets: bool = false;

export function registerAssets(): void {
  const prefix = ascii("asset:");
  paths = allocateZeros(8 * entryCount);
  for (let index: u32 = 0; index < entryCount; index++) {
    const key = keyOf(entryAt(index));
    if (!startsWith(key, prefix)) continue;
    assignString(paths + 8 * index, absolutePath(startFolder(), after(key, lengthOf(prefix))));
  }
  hasAssets = true;
}

function pathAt(index: u32): Str {
  return load<Str>(paths + 8 * index);
}

function isSameName(a: Str, b: Str): bool {
  if (lengthOf(a) != lengthOf(b)) return false;
  for (let i = lengthOf(a) - 1; i >= 0; i--) if (toCapital(byteAt(a, i)) != toCapital(byteAt(b, i))) return false;
  return true;
}

/** What follows the folder in the path; empty if the path is not inside it. */
function within(folder: Str, path: Str): Str {
  const length = lengthOf(folder);
  const isInside = length < lengthOf(path) && byteAt(path, length) == SLASH && isSameName(folder, before(path, length));
  return isInside ? after(path, length + 1) : EMPTY;
}

/** Returns 0 when no asset has the path. */
export function assetDescriptor(path: Str): i32 {
  for (let index: u32 = 0; index < entryCount && lengthOf(path); index++) {
    if (isSameName(path, pathAt(index))) return FIRST_DESCRIPTOR + index;
  }
  return 0;
}

export function isAsset(descriptor: i32): bool {
  return hasAssets && descriptor >= FIRST_DESCRIPTOR;
}

export function assetBytes(descriptor: i32): Str {
  return lastingBytes(entryAt(descriptor - FIRST_DESCRIPTOR));
}

/** WASI's file type, or `otherwise` when the path is no asset and holds none. */
export function typeOfAsset(path: Str, otherwise: i32): i32 {
  if (assetDescriptor(path)) return REGULAR_FILE;
  for (let index: u32 = 0; index < entryCount; index++) if (lengthOf(within(path, pathAt(index)))) return FOLDER;
  return otherwise;
}

/** Adds the folder's assets to the list of names in the draft. */
export function listAssets(folder: Str): void {
  for (let index: u32 = 0; index < entryCount; index++) {
    const rest = within(folder, pathAt(index));
    if (!lengthOf(rest)) continue;
    const name = before(rest, indexOfByte(rest, SLASH));
    let listed = currentDraft();
    while (lengthOf(listed) && !isSameName(firstItem(listed), name)) listed = laterItems(listed);
    if (lengthOf(listed)) continue;
    addItemToDraft(name);
  }
}

/** Makes real the folders on the way to a new file that so far only assets are in. */
export function createAssetFolders(path: Str): void {
  for (let i = 1; i < lengthOf(path); i++) {
    if (byteAt(path, i) == SLASH && typeOfAsset(before(path, i), 0) == FOLDER) createFolderAt(before(path, i));
  }
}

/** Returns a descriptor of the copy, or WASI's error number negated. */
export function copyAssetToDisk(asset: i32, append: bool): i32 {
  const copy = openPath(pathAt(asset - FIRST_DESCRIPTOR), CREATE | TRUNCATE, READ_RIGHTS | WRITE_RIGHTS, append);
  const errno = copy < 0 ? 0 : writeAll(copy, assetBytes(asset));
  return errno ? -errno : copy;
}
