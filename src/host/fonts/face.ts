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
  maxp: { maxTwilightPoints: number; maxStorage: number; maxStackElements: number };
  post?: { isFixedPitch: number };
  loca?: { offsets: number[] };
  kern?: { version: number; tables: KerningTable[] };
  "CFF "?: CompactFont;
  _cmapProcessor: { cmap: CharacterMap; lookup(codePoint: number): number };
  _getTableStream(tag: string): { buffer: Uint8Array; pos: number } | null;
}

/** A compressed table may claim any size. */
const LARGEST_TABLE = 1 << 27;

/** Throws if the bytes are not a font. */
export function facesOf(fontkit: Fontkit, file: Uint8Array): Face[] {
  const opened = fontkit.create(file);
  const faces = ("fonts" in opened ? opened.fonts : [opened]) as Face[];
  const isSound = (face: Face): boolean =>
    face.type !== "WOFF2" && Object.values(face.directory.tables).every((table) => table!.length <= LARGEST_TABLE);
  if (!faces.every(isSound)) throw new Error("the font is of a kind or size that cannot be packed");
  return faces;
}

/** Empty if the face has no such table. */
export function tableBytes(face: Face, tag: string): Uint8Array {
  const stream = face._getTableStream(tag);
  return stream?.buffer.subarray(stream.pos, stream.pos + face.directory.tables[tag]!.length) ?? new Uint8Array();
}
