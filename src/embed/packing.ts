// Decides how blobs are stored: equal content once, deflated or as it is.

import type { Storage } from "../source/embeds.ts";
import type { ShippedBlob } from "./blob.ts";

export interface PackedBlob {
  keys: string[];
  /** The bytes as the module holds them. They are deflated if, and only if, their length differs from `size`. */
  stored: Uint8Array;
  size: number;
}

/** `auto` deflates what shrinks to this share of its size. */
const WORTH_DEFLATING = 0.8;
/** A large file is judged by samples first, and left alone if they shrink to no less than `hopeless`. */
const SAMPLING = { from: 16 << 20, count: 64, size: 64 << 10, hopeless: 0.92 };
/** If blobs of equal content ask for different storage, the one that is earliest here wins. */
const PRECEDENCE: Storage[] = ["stored", "deflate", "auto"];

export async function deflate(parts: Uint8Array[]): Promise<Uint8Array> {
  const stream = new Blob(parts as Uint8Array<ArrayBuffer>[]).stream().pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** The share of their size to which evenly spaced samples of the bytes deflate. */
export async function sampledRatio(bytes: Uint8Array, count: number, size: number): Promise<number> {
  const step = Math.floor(bytes.length / count);
  const samples = Array.from({ length: count }, (_, index) => bytes.subarray(index * step, index * step + size));
  return (await deflate(samples)).length / (count * size);
}

async function looksHopeless(bytes: Uint8Array): Promise<boolean> {
  const { from, count, size, hopeless } = SAMPLING;
  return bytes.length >= from && (await sampledRatio(bytes, count, size)) > hopeless;
}

async function store(bytes: Uint8Array, storage: Storage): Promise<Uint8Array> {
  if (storage === "stored" || (storage === "auto" && (await looksHopeless(bytes)))) return bytes;
  const deflated = await deflate([bytes]);
  const isWanted = storage === "deflate" || deflated.length <= WORTH_DEFLATING * bytes.length;
  return isWanted && deflated.length !== bytes.length ? deflated : bytes;
}

function haveEqualBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b || a.length !== b.length) return a === b;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Tells files apart by their content. wasm-runtime/fonts/finding.ts has the same function. */
export function fingerprintOf(file: Uint8Array): string {
  const words = new DataView(file.buffer, file.byteOffset, file.length);
  let hash = 0;
  for (let at = 0; at + 4 <= file.length; at += 4) {
    const mixed = hash ^ words.getInt32(at, true);
    hash = Math.imul((mixed << 13) | (mixed >>> 19), 0x9e3779b1);
  }
  return `${file.length}:${hash >>> 0}`;
}

function groupByContent(blobs: ShippedBlob[]): ShippedBlob[][] {
  const groups: ShippedBlob[][] = [];
  const similar = new Map<string, ShippedBlob[][]>();
  for (const blob of blobs) {
    const key = `${fingerprintOf(blob.bytes)}:${blob.bytes.subarray(-3)}`;
    const rivals = similar.get(key) ?? [];
    const group = rivals.find(([first]) => haveEqualBytes(first.bytes, blob.bytes));
    if (group) {
      group.push(blob);
    } else {
      groups.push([blob]);
      similar.set(key, [...rivals, groups.at(-1)!]);
    }
  }
  return groups;
}

export interface SizeReport {
  label: string;
  size: number;
  /** How many bytes the file adds to the module. */
  storedSize: number;
  outcome: "stored" | "deflated" | "shared" | "dropped";
}

/** Stores each distinct content once, under all of its keys, and reports what each labelled blob adds to the module. */
export async function pack(blobs: ShippedBlob[]): Promise<{ packed: PackedBlob[]; sizes: SizeReport[] }> {
  const byKey = new Map<string, ShippedBlob>();
  for (const blob of blobs) if (!byKey.has(blob.key)) byKey.set(blob.key, blob);
  const packed: PackedBlob[] = [];
  const sizes: SizeReport[] = [];
  for (const group of groupByContent([...byKey.values()])) {
    const [{ bytes }] = group;
    const stored = await store(
      bytes,
      PRECEDENCE.find((wanted) => group.some(({ storage }) => storage === wanted))!,
    );
    const size = bytes.length;
    packed.push({ keys: group.map(({ key }) => key), stored, size });
    const [first, ...others] = new Set(group.flatMap(({ label }) => label ?? []));
    if (first === undefined) continue;
    sizes.push({ label: first, size, storedSize: stored.length, outcome: stored === bytes ? "stored" : "deflated" });
    for (const label of others) sizes.push({ label, size, storedSize: 0, outcome: "shared" });
  }
  return { packed, sizes };
}
