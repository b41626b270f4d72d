// The sections of a pack that hold outlines. They stay in the font's own compact encoding, because hinting needs
// the programs that are mixed in with them, and so that a font of 60,000 glyphs loads as fast as a small one.

import { type CompactFont, type Extent, type Face, type PrivateDictionary, tableBytes } from "./face.ts";

export interface Outlines {
  /** A start and an end in `data` for each glyph, and then for each subroutine of a CFF font. */
  extents: Uint32Array;
  data: Uint8Array;
  globalSubroutineCount: number;
  /** For each glyph, its record in `dictionaries`. A font with TrueType programs has none. */
  dictionaryOfGlyph: Uint8Array;
  dictionaries: Int32Array;
}

const MOST_ZONES = 12;
const MOST_DICTIONARIES = 256;
const ONE = 65536;

/**
 * Gives each zone as its bottom, its top, and whether it holds the tops of letters. The font stores the edges as
 * deltas.
 */
function alignmentZones({ BlueValues, OtherBlues }: Partial<PrivateDictionary>): number[][] {
  function zones(differences: number[], holdsTops: (index: number) => boolean): number[][] {
    let height = 0;
    const edges = differences.map((step) => (height += step) * ONE);
    return Array.from({ length: edges.length >> 1 }, (_, i) => [edges[2 * i], edges[2 * i + 1], Number(holdsTops(i))]);
  }
  return [...zones(BlueValues ?? [], (index) => index > 0), ...zones(OtherBlues ?? [], () => false)]
    .filter(([bottom, top]) => bottom <= top)
    .slice(0, MOST_ZONES);
}

/** Encodes a CFF private dictionary, in the layout that wasm-runtime/fonts/pack.ts describes. */
function dictionaryRecord(dictionary: Partial<PrivateDictionary>, firstSubroutine: number): number[] {
  const { Subrs, BlueScale = 0, BlueShift = 0, BlueFuzz = 0 } = dictionary;
  const zones = alignmentZones(dictionary);
  const blues = [BlueScale, BlueShift, BlueFuzz].map((value) => Math.round(value * ONE));
  const padding = new Array<number>(3 * (MOST_ZONES - zones.length)).fill(0);
  return [firstSubroutine, Subrs?.length ?? 0, ...blues, zones.length, ...zones.flat(), ...padding];
}

/** Zones for a font that declares none, between the heights of flat letters and of round ones. */
function measuredDictionary(face: Face): Partial<PrivateDictionary> {
  const glyphs = tableBytes(face, "glyf");
  function height(letter: string, offsetInHeader: number): number {
    const glyph = face._cmapProcessor.lookup(letter.charCodeAt(0));
    const at = face.loca!.offsets[glyph] + offsetInHeader;
    return glyph ? ((glyphs[at] << 24) >> 16) | glyphs[at + 1] : 0;
  }
  const bottoms = (letters: string): number[] => [...letters].map((letter) => height(letter, 4)).sort((a, b) => a - b);
  const tops = (letters: string): number[] => [...letters].map((letter) => height(letter, 8)).sort((a, b) => a - b);
  const differences = (edges: number[]): number[] => edges.map((edge, i) => edge - (edges[i - 1] ?? 0));
  const unit = face.unitsPerEm / 1000;
  return {
    BlueValues: differences([...bottoms("xO"), ...tops("xo"), ...tops("HO"), ...tops("ll")]),
    OtherBlues: differences(bottoms("pp")),
    // The defaults of CFF, which are for 1,000 units to the em.
    BlueScale: 0.039625 / unit,
    BlueShift: 7 * unit,
    BlueFuzz: 4 * unit,
  };
}

export function trueTypeOutlines(face: Face): Outlines {
  const data = tableBytes(face, "glyf");
  const offsets = face.loca!.offsets;
  const extents = new Uint32Array(2 * face.numGlyphs);
  for (let i = 0; i < extents.length; i++) extents[i] = Math.min(offsets[(i + 1) >> 1] ?? 0, data.length);
  const hasPrograms = face.maxp.maxSizeOfInstructions > 0 || tableBytes(face, "fpgm").length > 0;
  const dictionaries = Int32Array.from(hasPrograms ? [] : dictionaryRecord(measuredDictionary(face), 0));
  const dictionaryOfGlyph = new Uint8Array(hasPrograms ? 0 : face.numGlyphs);
  return { extents, data, globalSubroutineCount: 0, dictionaryOfGlyph, dictionaries };
}

/**
 * Indexes the programs of a CFF font: the glyphs, the global subroutines, and then the subroutines of each private
 * dictionary. A program that lies outside the table gets an empty extent.
 */
export function compactOutlines(face: Face, font: CompactFont): Outlines {
  const data = tableBytes(face, "CFF ");
  const tableStart = data.byteOffset - font.stream.buffer.byteOffset;
  const glyphs = Array.from({ length: face.numGlyphs }, (_, glyph) => font.topDict.CharStrings[glyph]);
  const programs: (Extent | undefined)[] = [...glyphs, ...(font.globalSubrIndex ?? [])];
  const globalSubroutineCount = programs.length - glyphs.length;

  const numbers = new Map<PrivateDictionary | null | undefined, number>();
  const records: number[][] = [];
  const dictionaryOfGlyph = Uint8Array.from(glyphs, (_, glyph) => {
    const dictionary = font.privateDictForGlyph(glyph);
    if (!numbers.has(dictionary) && numbers.size < MOST_DICTIONARIES) {
      numbers.set(dictionary, records.length);
      records.push(dictionaryRecord(dictionary ?? {}, programs.length));
      for (const subroutine of dictionary?.Subrs ?? []) programs.push(subroutine);
    }
    return numbers.get(dictionary) ?? 0;
  });

  const extents = new Uint32Array(2 * programs.length);
  programs.forEach((program, i) => {
    const start = program ? program.offset - tableStart : -1;
    if (start >= 0 && start + program!.length <= data.length) extents.set([start, start + program!.length], 2 * i);
  });
  return { extents, data, globalSubroutineCount, dictionaryOfGlyph, dictionaries: Int32Array.from(records.flat()) };
}
