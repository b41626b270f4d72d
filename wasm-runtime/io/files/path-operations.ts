// WASI's calls on paths, each made through the granted folder that holds the path.
import { EMPTY, lengthOf, startOf, Str, view } from "../../base/view";
import { ENOENT, ENOTCAPABLE, ENOTEMPTY, EPERM, FOLDER, REGULAR_FILE, wasiResult } from "../../base/wasi";
import { fd_close, fd_readdir, path_create_directory, path_filestat_get } from "../../base/wasi_snapshot_preview1";
import { path_open, path_remove_directory, path_rename, path_unlink_file } from "../../base/wasi_snapshot_preview1";
import { PERMISSION_DENIED } from "../../errors/codes";
import { raise, raiseWithDetail } from "../../errors/trapping";
import { addItemToDraft, addToDraft, finishDraft, startDraft } from "../../strings/draft";
import { join, startsWith } from "../../strings/pieces";
import { noteMissingFile } from "../notices";
import { assetDescriptor, copyAssetToDisk, createAssetFolders, goesWithCopy, hasAssets, holdsAssets } from "./assets";
import { listAssets, removeAsset, typeOfAsset } from "./assets";
import { enterGrant, FOLLOW_LINKS, grant, inner } from "./preopens";
import { shownPath } from "./windows-names";

export { startFolder } from "./preopens";

export const CREATE = 1;
export const TRUNCATE = 8;
export const READ_RIGHTS: u64 = 0x200026;
export const WRITE_RIGHTS: u64 = 0x200064;
const LIST_RIGHTS: u64 = 0x4000;
const ONLY_FOLDER = 2;
const STATUS_TYPE_OFFSET = 16;
const ENTRY_HEADER = 24;
const LISTING_SIZE = 16384;

const listing = memory.data(LISTING_SIZE, 8);

/** WASI's error number, if the host failed part of the way through the last `listFolder`. */
export let listingError = 0;

export function isRefusal(errno: i32): bool {
  return errno == ENOTCAPABLE || errno == EPERM;
}

/** Raises `code`, or "Permission denied" with advice if the path is outside the granted folders. */
export function raisePathError(errno: i32, code: i32, path: Str): void {
  if (!isRefusal(errno)) return raise(code);
  const advice = ascii(" is outside the folders that this program may use; grant its folder with --dir");
  raiseWithDetail(PERMISSION_DENIED, join(lengthOf(path) ? shownPath(path) : ascii("/"), advice));
}

export function typeOnDisk(path: Str): i32 {
  if (!enterGrant(path)) return -ENOTCAPABLE;
  const errno = path_filestat_get(grant, FOLLOW_LINKS, startOf(inner), lengthOf(inner), wasiResult);
  return errno ? -errno : <i32>load<u8>(wasiResult, STATUS_TYPE_OFFSET);
}

/** WASI's file type, or its error number negated. */
export function typeOfPath(path: Str): i32 {
  const type = typeOnDisk(path);
  return hasAssets && type < 0 ? typeOfAsset(path, type) : type;
}

/** A descriptor, or WASI's error number negated. */
export function openPath(path: Str, openFlags: i32, rights: u64, append: bool): i32 {
  if (hasAssets && typeOnDisk(path) < 0) {
    const asset = openFlags & TRUNCATE ? 0 : assetDescriptor(path);
    if (asset) return append ? copyAssetToDisk(asset, true) : asset;
    if (openFlags & CREATE) createAssetFolders(path);
  }
  if (!enterGrant(path)) return -ENOTCAPABLE;
  const errno = path_open(
    grant,
    FOLLOW_LINKS,
    startOf(inner),
    lengthOf(inner),
    openFlags,
    rights,
    0,
    append,
    wasiResult,
  );
  if (errno == ENOENT && openFlags != ONLY_FOLDER) noteMissingFile(path);
  return errno ? -errno : load<i32>(wasiResult);
}

// The next five return WASI's error number.

export function createFolderOnDisk(path: Str): i32 {
  return enterGrant(path) ? path_create_directory(grant, startOf(inner), lengthOf(inner)) : ENOTCAPABLE;
}

export function createFolderAt(path: Str): i32 {
  if (hasAssets) createAssetFolders(path);
  return createFolderOnDisk(path);
}

export function removeFolderAt(path: Str): i32 {
  if (hasAssets && holdsAssets(path)) return ENOTEMPTY;
  const errno = enterGrant(path) ? path_remove_directory(grant, startOf(inner), lengthOf(inner)) : ENOTCAPABLE;
  return hasAssets && typeOnDisk(path) < 0 && removeAsset(path, FOLDER) ? 0 : errno;
}

export function removeFileAt(path: Str): i32 {
  const errno = enterGrant(path) ? path_unlink_file(grant, startOf(inner), lengthOf(inner)) : ENOTCAPABLE;
  return hasAssets && (errno || goesWithCopy) && typeOnDisk(path) < 0 && removeAsset(path, REGULAR_FILE) ? 0 : errno;
}

export function renamePath(from: Str, to: Str): i32 {
  if (hasAssets) {
    if (typeOnDisk(from) < 0 && assetDescriptor(from)) {
      const copy = copyAssetToDisk(assetDescriptor(from), false);
      if (copy < 0) return -copy;
      fd_close(copy);
    }
    createAssetFolders(to);
  }
  if (!enterGrant(from)) return ENOTCAPABLE;
  const fromGrant = grant;
  const fromInner = inner;
  if (!enterGrant(to)) return ENOTCAPABLE;
  const errno = path_rename(fromGrant, startOf(fromInner), lengthOf(fromInner), grant, startOf(inner), lengthOf(inner));
  if (hasAssets && !errno) removeAsset(from, REGULAR_FILE);
  return errno;
}

/** A list of the names in a folder, starting with `.` and `..`. Empty when it cannot be read. */
export function listFolder(path: Str): Str {
  listingError = 0;
  const fd = openPath(path, ONLY_FOLDER, LIST_RIGHTS, false);
  if (fd < 0 && !(hasAssets && typeOfAsset(path, 0) == FOLDER)) return EMPTY;
  startDraft();
  addToDraft(ascii(".\u0000..\u0000"));
  let cookie: u64 = 0;
  let used = LISTING_SIZE;
  while (fd >= 0 && used == LISTING_SIZE) {
    listingError = fd_readdir(fd, listing, LISTING_SIZE, cookie, wasiResult);
    if (listingError) break;
    used = load<i32>(wasiResult);
    // An entry that is cut off comes again, whole, in the next batch.
    for (let entry = listing; entry + ENTRY_HEADER <= listing + used;) {
      const name = view(entry + ENTRY_HEADER, load<i32>(entry, 16));
      if (startOf(name) + lengthOf(name) > listing + used) break;
      cookie = load<u64>(entry);
      entry = startOf(name) + lengthOf(name);
      if (startsWith(ascii(".."), name)) continue;
      addItemToDraft(name);
    }
  }
  if (fd >= 0) fd_close(fd);
  if (listingError) return EMPTY;
  if (hasAssets) listAssets(path);
  return finishDraft();
}
