// Opens one face of a font file with fontkit, and describes the tables that its own typings leave out.

import type { create, Font } from "fontkit";

/** The caller loads the library, as late as it can and in the way that its host allows. */
export interface Fontkit {
  create: typeof create;
}

export interface Extent {
  offset: number;
  length: number;
}

export interface PrivateDictionary {
  Subrs?: Extent[] | null;
  BlueValues?: number[] | null;
  OtherBlues?: number[] | null;
  BlueScale: number;
  BlueShift: number;
  BlueFuzz: number;
}

export interface CompactFont {
  stream: { buffer: Uint8Array };
  globalSubrIndex?: Extent[];
  topDict: { CharStrings: Extent[] };
  privateDictForGlyph(glyph: number): PrivateDictionary | null | undefined;
}

interface KerningTable {
  format: number;
  coverage: { horizontal?: boolean; minimum?: boolean; override?: boolean };
  subtable: { pairs: { left: number; right: number; value: number }[] };
}

type List<Item> = { toArray(): Item[] };

/** Only the common formats list their ranges. */
interface CharacterMap {
  startCode?: List<number>;
  endCode?: List<number>;
  groups?: List<{ startCharCode: number; endCharCode: number }>;
}

/** A table that is missing or damaged is undefined. */
export interface Face extends Font {
  directory: { tables: Record<string, Extent | undefined> };
  maxp: { maxTwilightPoints: number; maxStorage: number; maxStackElements: number; maxSizeOfInstructions: number };
  loca?: { offsets: number[] };
  kern?: { version: number; tables: KerningTable[] };
  "CFF "?: CompactFont;
  _cmapProcessor: { cmap: CharacterMap; lookup(codePoint: number): number };
  _getTableStream(tag: string): { buffer: Uint8Array; pos: number } | null;
}

interface Collection {
  type: "TTC" | "DFont";
  header: { numFonts: number };
  fonts: Face[];
}

/** A compressed table may claim any size. */
const LARGEST_TABLE = 1 << 27;
const MOST_FACES = 64;
const SPARE_READS = 1_000_000;

/** Tables point into one another, so a small hostile font could have fontkit read the same bytes for ever. */
function limitReads(face: Face, allowance: number): void {
  const open = face._getTableStream.bind(face);
  const limited = new WeakSet<object>();
  face._getTableStream = (tag) => {
    const stream = open(tag);
    if (!stream || limited.has(stream)) return stream;
    limited.add(stream);
    let position = stream.pos;
    return Object.defineProperty(stream, "pos", {
      get: () => position,
      set(next: number) {
        if (--allowance < 0) throw new Error("the font's tables do not end");
        position = next;
      },
    });
  };
}

/** Throws if the bytes are not a font that can be packed. */
export function facesOf(fontkit: Fontkit, file: Uint8Array): Face[] {
  const opened = fontkit.create(file) as Face | Collection;
  if (opened.type === "WOFF2" || opened.type === "DFont") throw new Error("QB64-PE does not load this format");
  if (opened.type === "TTC" && opened.header.numFonts > MOST_FACES) throw new Error("there are too many faces");
  const faces = opened.type === "TTC" ? opened.fonts : [opened as Face];
  for (const face of faces) {
    const tables = Object.values(face.directory.tables);
    if (tables.some((table) => table!.length > LARGEST_TABLE)) throw new Error("a table is too large");
    limitReads(face, SPARE_READS + 2 * file.length);
  }
  return faces;
}

/** Empty if the face has no such table. */
export function tableBytes(face: Face, tag: string): Uint8Array {
  const stream = face._getTableStream(tag);
  return stream?.buffer.subarray(stream.pos, stream.pos + face.directory.tables[tag]!.length) ?? new Uint8Array();
}
