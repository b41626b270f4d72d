// Decides how blobs are stored: equal content once, deflated or as it is.

import type { Storage } from "../source/embeds.ts";
import type { ShippedBlob } from "./blob.ts";

export interface PackedBlob {
  keys: string[];
  /** Deflated if, and only if, its length differs from `size`. */
  stored: Uint8Array;
  size: number;
}

/** `auto` deflates what shrinks to this share of its size. */
const WORTH_DEFLATING = 0.8;
/** A large file is judged by samples first, and left alone if they shrink to no less than `hopeless`. */
const SAMPLING = { from: 16 << 20, count: 64, size: 64 << 10, hopeless: 0.92 };
/** Where handles of equal content disagree, the first of these wins. */
const PRECEDENCE: Storage[] = ["stored", "deflate", "auto"];

export async function deflate(parts: Uint8Array[]): Promise<Uint8Array> {
  const stream = new Blob(parts as Uint8Array<ArrayBuffer>[]).stream().pipeThrough(new CompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function looksHopeless(bytes: Uint8Array): Promise<boolean> {
  const { from, count, size, hopeless } = SAMPLING;
  if (bytes.length < from) return false;
  const step = Math.floor(bytes.length / count);
  const samples = Array.from({ length: count }, (_, index) => bytes.subarray(index * step, index * step + size));
  return (await deflate(samples)).length > hopeless * count * size;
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

function groupByContent(blobs: ShippedBlob[]): ShippedBlob[][] {
  const groups: ShippedBlob[][] = [];
  for (const blob of blobs) {
    const group = groups.find(([first]) => haveEqualBytes(first.bytes, blob.bytes));
    if (group) group.push(blob);
    else groups.push([blob]);
  }
  return groups;
}

export interface SizeReport {
  label: string;
  size: number;
  /** What it adds to the module. */
  storedSize: number;
  outcome: "stored" | "deflated" | "shared" | "dropped";
}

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
    const [first, ...others] = new Set(group.map(({ label }) => label));
    sizes.push({ label: first, size, storedSize: stored.length, outcome: stored === bytes ? "stored" : "deflated" });
    for (const label of others) sizes.push({ label, size, storedSize: 0, outcome: "shared" });
  }
  return { packed, sizes };
}
