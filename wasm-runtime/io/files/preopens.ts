// The folders that the host grants. WASI has no root and no working folder, only descriptors of named folders.
import { SLASH } from "../../base/characters";
import { byteAt, EMPTY, lengthOf, startOf, Str, view } from "../../base/view";
import { wasiResult } from "../../base/wasi";
import { fd_filestat_get, fd_prestat_dir_name, fd_prestat_get } from "../../base/wasi_snapshot_preview1";
import { path_filestat_get } from "../../base/wasi_snapshot_preview1";
import { isOnWindows } from "../../host/operating-system";
import { hostSetting } from "../../host/settings";
import { allocateScratch } from "../../memory/scratch";
import { compareIgnoringCase } from "../../strings/compare";
import { appendItem, firstItem, laterItems } from "../../strings/lists";
import { after, before, startsWith } from "../../strings/pieces";
import { absolutePath, withSlashes } from "./path-text";

export const FOLLOW_LINKS = 1;
const FIRST_GRANT = 3;
const INODE_OFFSET = 8;

/** Two lists of the granted paths, in the order of their descriptors. In the second, each that `isNeedless` is "-". */
const allGrants = memory.data(8, 8);
const neededGrants = memory.data(8, 8);
let grantsKnown = false;

/** What `enterGrant` found: a descriptor, and the path from its folder. */
export let grant = 0;
export let inner: Str = 0;

function nameOfGrant(fd: i32): Str {
  if (fd_prestat_get(fd, wasiResult)) return EMPTY;
  const name = view(allocateScratch(load<i32>(wasiResult, 4)), load<i32>(wasiResult, 4));
  fd_prestat_dir_name(fd, startOf(name), lengthOf(name));
  return name;
}

/**
 * The folder in which the program was started. Only qbwasm's hosts say. If another host grants a folder by a relative
 * name, such as `.`, a made-up path is used. If it grants only absolute ones the root is, as for a program in C.
 */
export function startFolder(): Str {
  const folder = hostSetting(ascii("WORKING_FOLDER"));
  if (lengthOf(folder)) return absolutePath(EMPTY, folder);
  let fd = FIRST_GRANT;
  while (startsWith(nameOfGrant(fd), ascii("/"))) fd++;
  return fd > FIRST_GRANT && fd_prestat_get(fd, wasiResult) ? EMPTY : ascii("/working-folder");
}

function holds(folder: Str, path: Str): bool {
  const length = lengthOf(folder);
  if (length > lengthOf(path) || (length < lengthOf(path) && byteAt(path, length) != SLASH)) return false;
  return isOnWindows() ? !compareIgnoringCase(before(path, length), folder) : startsWith(path, folder);
}

/** Sets `grant` and `inner` from the innermost listed grant that holds the path and is no longer than `longest`. */
function findGrant(list: Str, path: Str, longest: i32): bool {
  let found = -1;
  for (let fd = FIRST_GRANT; lengthOf(list); list = laterItems(list), fd++) {
    const length = lengthOf(firstItem(list));
    if (length <= found || length > longest || !holds(firstItem(list), path)) continue;
    found = length;
    grant = fd;
    inner = length < lengthOf(path) ? after(path, length + 1) : ascii(".");
  }
  return found >= 0;
}

/**
 * Whether a wider grant leads to the same folder. That one is then used, since links may lead anywhere within it.
 * A host may also put an unrelated folder at a name inside another grant.
 */
function isNeedless(fd: i32, path: Str): bool {
  if (!findGrant(load<Str>(allGrants), path, lengthOf(path) - 1) || fd_filestat_get(fd, wasiResult)) return false;
  const device = load<u64>(wasiResult);
  const inode = load<u64>(wasiResult, INODE_OFFSET);
  if (path_filestat_get(grant, FOLLOW_LINKS, startOf(inner), lengthOf(inner), wasiResult)) return false;
  return device == load<u64>(wasiResult) && inode == load<u64>(wasiResult, INODE_OFFSET);
}

function listGrants(): void {
  grantsKnown = true;
  // wasmtime on Windows names a folder as it was typed, with backslashes.
  const isOwnHost = lengthOf(hostSetting(ascii("WORKING_FOLDER"))) != 0;
  for (let fd = FIRST_GRANT; !fd_prestat_get(fd, wasiResult); fd++) {
    const name = nameOfGrant(fd);
    appendItem(allGrants, absolutePath(startFolder(), isOwnHost ? name : withSlashes(name)));
  }
  for (let list = load<Str>(allGrants), fd = FIRST_GRANT; lengthOf(list); list = laterItems(list), fd++) {
    // No absolute path starts with a dash.
    appendItem(neededGrants, isNeedless(fd, firstItem(list)) ? ascii("-") : firstItem(list));
  }
}

/** Sets `grant` and `inner`. False if no granted folder holds the path. */
export function enterGrant(path: Str): bool {
  if (!grantsKnown) listGrants();
  return findGrant(load<Str>(neededGrants), path, lengthOf(path));
}
