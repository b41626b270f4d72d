// Opens one face of a font file with fontkit, and describes the tables that its own typings leave out. Two of
// those members are private to fontkit, so package.json pins its exact version, and the package holds that one.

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

/** A font's `cmap` subtable. Only the common formats list their ranges of code points. */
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
  /** Added by `facesOf`. Counts steps of work, and throws once the file has cost more than its size can explain. */
  spend(steps: number): void;
  _getTableStream(tag: string): { buffer: Uint8Array; pos: number } | null;
}

interface Collection {
  type: "TTC";
  header: { numFonts: number };
  fonts: Face[];
}

/** A font with a larger table is refused, since a compressed table may claim any size. */
const LARGEST_TABLE = 1 << 27;
const MOST_FACES = 64;
const SPARE_STEPS = 500_000;
const STEPS_PER_BYTE = 4;
/** The first four bytes of each font format that QB64-PE loads. */
const SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "ttcf", "wOFF"];

/** Tables point into one another, so a small hostile font could have fontkit read the same bytes for ever. */
function limitReads(face: Face): void {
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
        face.spend(1);
        position = next;
      },
    });
  };
}

/** Throws if the bytes are not a font that can be packed. */
export function facesOf(fontkit: Fontkit, file: Uint8Array): Face[] {
  // fontkit tries any other file as a Macintosh resource, and can take minutes to refuse it.
  if (!SIGNATURES.includes(String.fromCharCode(...file.subarray(0, 4)))) throw new Error("this is not a font");
  const opened = fontkit.create(file) as Face | Collection;
  if (opened.type === "TTC" && opened.header.numFonts > MOST_FACES) throw new Error("there are too many faces");
  const faces = opened.type === "TTC" ? opened.fonts : [opened as Face];
  let allowance = SPARE_STEPS + STEPS_PER_BYTE * file.length;
  function spend(steps: number): void {
    if ((allowance -= steps) < 0) throw new Error("the font's tables do not end");
  }
  for (const face of faces) {
    const tables = Object.values(face.directory.tables);
    if (tables.some((table) => table!.length > LARGEST_TABLE)) throw new Error("a table is too large");
    limitReads(Object.assign(face, { spend }));
  }
  return faces;
}

/** The bytes of one of the face's tables. Empty if it has no such table. */
export function tableBytes(face: Face, tag: string): Uint8Array {
  const stream = face._getTableStream(tag);
  return stream?.buffer.subarray(stream.pos, stream.pos + face.directory.tables[tag]!.length) ?? new Uint8Array();
}
