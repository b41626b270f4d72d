// The files and folders that the module carries. The disk overlays them: a path means an asset only where the disk has
// nothing. An open asset has a made-up descriptor, and is copied to the disk when the program first writes to it.
//
// They form a tree. A node is found by its parent and its name, in any letter case, through a hash table:
//
//   0              8                            12       16            20             24               28
//   | path: string | blob entry; 0 for a folder | parent | first child | next sibling | next in bucket | flags |
import { SLASH, toCapital } from "../../base/characters";
import { byteAt, lengthOf, Str } from "../../base/view";
import { FOLDER, REGULAR_FILE, writeAll } from "../../base/wasi";
import { entryCount, findBlob, findEntry, lastingBytes } from "../../embedded/blobs";
import { allocateZeros } from "../../memory/heap";
import { addItemToDraft, currentDraft } from "../../strings/draft";
import { firstItem, laterItems } from "../../strings/lists";
import { after, before, indexOfByte, join } from "../../strings/pieces";
import { assignString } from "../../strings/variables";
import { CREATE, createFolderOnDisk, openPath, READ_RIGHTS, startFolder, TRUNCATE } from "./path-operations";
import { WRITE_RIGHTS } from "./path-operations";
import { absolutePath, leafOf } from "./path-text";
import { inRuntimeSpelling } from "./resolve-names";

type Node = usize;

const ENTRY = 8;
const PARENT = 12;
const FIRST_CHILD = 16;
const NEXT_SIBLING = 20;
const NEXT_IN_BUCKET = 24;
const IS_REMOVED = 28;
const IS_LISTED = 29;
const NODE_SIZE = 32;
/** A descriptor is this plus its node's address, divided by the address's alignment. */
const FIRST_DESCRIPTOR = 1 << 30;
const ALIGNMENT = 8;

const root: Node = memory.data(NODE_SIZE, ALIGNMENT);
/** The hash table of nodes. It has as many buckets as the blob table has entries. */
let buckets: usize = 0;

/** Only `registerAssets` sets this, so that other programs link none of this file. */
export let hasAssets: bool = false;

/**
 * Whether KILL of an asset's copy on disk removes the asset too. It does in a page; elsewhere the asset shows again.
 */
export let goesWithCopy: bool = false;

function bucketOf(parent: Node, name: Str): usize {
  let hash = <u32>parent;
  for (let i = 0; i < lengthOf(name); i++) hash = (hash ^ toCapital(byteAt(name, i))) * 0x01000193;
  return buckets + 4 * ((hash ^ (hash >> 16)) & (entryCount - 1));
}

function nameOf(node: Node): Str {
  return leafOf(load<Str>(node));
}

function isSameName(a: Str, b: Str): bool {
  if (lengthOf(a) != lengthOf(b)) return false;
  for (let i = lengthOf(a) - 1; i >= 0; i--) if (toCapital(byteAt(a, i)) != toCapital(byteAt(b, i))) return false;
  return true;
}

function childOf(parent: Node, name: Str): Node {
  let node = load<Node>(bucketOf(parent, name));
  while (node && (load<Node>(node, PARENT) != parent || !isSameName(nameOf(node), name)))
    node = load<Node>(node, NEXT_IN_BUCKET);
  return node;
}

function addChild(parent: Node, path: Str): Node {
  const node = allocateZeros(NODE_SIZE);
  const bucket = bucketOf(parent, leafOf(path));
  assignString(node, path);
  store<Node>(node, parent, PARENT);
  store<Node>(node, load<Node>(parent, FIRST_CHILD), NEXT_SIBLING);
  store<Node>(parent, node, FIRST_CHILD);
  store<Node>(node, load<Node>(bucket), NEXT_IN_BUCKET);
  store<Node>(bucket, node);
  return node;
}

/** The node for a path, or 0. With `adds`, missing nodes are created. */
function nodeAt(path: Str, adds: bool = false): Node {
  let node = root;
  for (let end = 0; node && end < lengthOf(path);) {
    const rest = after(path, end + 1);
    const name = before(rest, indexOfByte(rest, SLASH));
    end += 1 + lengthOf(name);
    const child = childOf(node, name);
    node = child || !adds ? child : addChild(node, before(path, end));
  }
  return node && !load<bool>(node, IS_REMOVED) ? node : 0;
}

/** Builds the tree. src/embed/assets.ts lists the names in reverse, so that a folder's listing comes out in order. */
export function registerAssets(forPage: bool): void {
  goesWithCopy = forPage;
  buckets = allocateZeros(4 * entryCount);
  for (let names = findBlob(ascii("assets")); lengthOf(names); names = laterItems(names)) {
    const name = firstItem(names);
    const node = nodeAt(absolutePath(startFolder(), inRuntimeSpelling(name)), true);
    store<usize>(node, findEntry(join(ascii("asset:"), name)), ENTRY);
  }
  hasAssets = true;
}

/** Returns 0 when no file among the assets has the path. */
export function assetDescriptor(path: Str): i32 {
  const node = nodeAt(path);
  return node && load<usize>(node, ENTRY) ? FIRST_DESCRIPTOR + <i32>(node / ALIGNMENT) : 0;
}

function nodeOf(descriptor: i32): Node {
  return <usize>(descriptor - FIRST_DESCRIPTOR) * ALIGNMENT;
}

export function isAsset(descriptor: i32): bool {
  return hasAssets && descriptor >= FIRST_DESCRIPTOR;
}

export function assetBytes(descriptor: i32): Str {
  return lastingBytes(load<usize>(nodeOf(descriptor), ENTRY));
}

/** WASI's file type, or `otherwise` when the path is no asset and holds none. */
export function typeOfAsset(path: Str, otherwise: i32): i32 {
  const node = nodeAt(path);
  return !node ? otherwise : load<usize>(node, ENTRY) ? REGULAR_FILE : FOLDER;
}

/** Adds the folder's assets to the list of names in the draft, but for those that it already has. */
export function listAssets(path: Str): void {
  const folder = nodeAt(path);
  if (!folder) return;
  for (let listed = currentDraft(); lengthOf(listed); listed = laterItems(listed)) {
    const node = childOf(folder, firstItem(listed));
    if (node) store<bool>(node, true, IS_LISTED);
  }
  for (let node = load<Node>(folder, FIRST_CHILD); node; node = load<Node>(node, NEXT_SIBLING)) {
    if (!load<bool>(node, IS_LISTED) && !load<bool>(node, IS_REMOVED)) addItemToDraft(nameOf(node));
    store<bool>(node, false, IS_LISTED);
  }
}

/** Whether the path is a folder that has assets in it. */
export function holdsAssets(path: Str): bool {
  const folder = nodeAt(path);
  let node = folder ? load<Node>(folder, FIRST_CHILD) : 0;
  while (node && load<bool>(node, IS_REMOVED)) node = load<Node>(node, NEXT_SIBLING);
  return node != 0;
}

/** Hides an asset of that type for the rest of the run. Returns whether there was one. */
export function removeAsset(path: Str, type: i32): bool {
  if (typeOfAsset(path, 0) != type) return false;
  store<bool>(nodeAt(path), true, IS_REMOVED);
  return true;
}

/** Creates on the disk each folder above `path` that so far exists only among the assets. */
export function createAssetFolders(path: Str): void {
  for (let i = 1; i < lengthOf(path); i++) {
    if (byteAt(path, i) == SLASH && typeOfAsset(before(path, i), 0) == FOLDER) createFolderOnDisk(before(path, i));
  }
}

/** Returns a descriptor of the copy, or WASI's error number negated. */
export function copyAssetToDisk(asset: i32, append: bool): i32 {
  const copy = openPath(load<Str>(nodeOf(asset)), CREATE | TRUNCATE, READ_RIGHTS | WRITE_RIGHTS, append);
  const errno = copy < 0 ? 0 : writeAll(copy, assetBytes(asset));
  return errno ? -errno : copy;
}
