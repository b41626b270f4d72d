// Turns one face of a font file into a pack: the flat form that the runtime reads with no parser of its own.
// wasm-runtime/fonts/pack.ts draws the layout.

import { type Face, facesOf, type Fontkit, tableBytes } from "./face.ts";
import { compactOutlines, trueTypeOutlines } from "./outlines.ts";

const LAST_CODE_POINT = 0x10ffff;
const BYTES_COPIED_PER_STEP = 8;

/**
 * The ranges of code points to look up. The first page is always among them, since symbol fonts and the oldest maps
 * answer for code points that they do not list.
 */
function listedRanges({ _cmapProcessor: { cmap } }: Face): number[][] {
  const ends = cmap.endCode?.toArray() ?? [];
  const listed =
    cmap.groups?.toArray().map((group) => [group.startCharCode, group.endCharCode]) ??
    cmap.startCode?.toArray().map((start, i) => [start, ends[i]]);
  return [[0, listed ? 0xff : 0xffff], ...(listed ?? [])].sort(([a], [b]) => a - b);
}

/** Runs of code points whose glyphs are numbered one after another: first, last, the first one's glyph. */
function characterRuns(face: Face): Uint32Array {
  const runs: number[] = [];
  let point = 0;
  let previous = { point: 0, glyph: -1 };
  // No code point is asked for twice, however the ranges overlap.
  for (const [first, last] of listedRanges(face)) {
    for (point = Math.max(point, first); point <= Math.min(last, LAST_CODE_POINT); point++) {
      face.spend(1);
      const glyph = face._cmapProcessor.lookup(point);
      if (!glyph || glyph >= face.numGlyphs) continue;
      if (point === previous.point + 1 && glyph === previous.glyph + 1) runs[runs.length - 2] = point;
      else runs.push(point, point, glyph);
      previous = { point, glyph };
    }
  }
  return Uint32Array.from(runs);
}

/** An advance and a left bearing for each glyph. The last advance in the font serves all later glyphs. */
function horizontalMetrics(face: Face): Uint16Array {
  const table = tableBytes(face, "hmtx");
  const word = (index: number): number => (table[2 * index] << 8) | table[2 * index + 1];
  const paired = face.hhea.numberOfMetrics;
  const metrics = new Uint16Array(2 * face.numGlyphs);
  for (let glyph = 0; glyph < face.numGlyphs; glyph++) {
    metrics[2 * glyph] = word(2 * Math.min(glyph, paired - 1));
    metrics[2 * glyph + 1] = word(glyph < paired ? 2 * glyph + 1 : paired + glyph);
  }
  return metrics;
}

/**
 * The kerning pairs, from the `kern` table alone as in QB64-PE. Each is both glyphs in one number, then the distance.
 */
function kerningPairs({ kern }: Face): Int32Array {
  const distances = new Map<number, number>();
  for (const { format, coverage, subtable } of kern?.version === 0 ? kern.tables : []) {
    if (format !== 0 || !coverage.horizontal || coverage.minimum) continue;
    for (const { left, right, value } of subtable.pairs) {
      const pair = left * 65536 + right;
      distances.set(pair, value + (coverage.override ? 0 : (distances.get(pair) ?? 0)));
    }
  }
  return Int32Array.from([...distances].sort(([a], [b]) => a - b).flat());
}

function verticalMetrics({ hhea, "OS/2": os2 }: Face): number[] {
  const horizontal = [hhea.ascent, hhea.descent, hhea.lineGap];
  const typographic = [os2?.typoAscender ?? 0, os2?.typoDescender ?? 0, os2?.typoLineGap ?? 0];
  const windows = [os2?.winAscent ?? 0, -(os2?.winDescent ?? 0), 0];
  const choices = os2?.fsSelection.useTypoMetrics ? [typographic] : [horizontal, typographic, windows];
  const [ascent, descent, gap] = choices.find(([above, below]) => above || below) ?? horizontal;
  return [ascent, descent, ascent - descent + gap];
}

/** Reads the `post` table's flag directly, since fontkit would first decode the name of every glyph. */
function isFixedPitch(face: Face): boolean {
  return tableBytes(face, "post").subarray(12, 16).some(Boolean);
}

function assemble(fields: number[], sections: ArrayBufferView[]): Uint8Array {
  const header = [...fields];
  let size = 4 * (fields.length + 2 * sections.length);
  const starts = sections.map(({ byteLength }) => {
    const start = size;
    header.push(start, byteLength);
    size += (byteLength + 3) & ~3;
    return start;
  });
  const pack = new Uint8Array(size);
  new Int32Array(pack.buffer).set(header);
  sections.forEach((part, i) => pack.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), starts[i]));
  return pack;
}

function packFace(face: Face): Uint8Array {
  const compact = face["CFF "];
  const outlines = compact ? compactOutlines(face, compact) : trueTypeOutlines(face);
  const { unitsPerEm, numGlyphs, maxp } = face;
  if (!unitsPerEm || !numGlyphs || !outlines.data.length) throw new Error("the font has no outlines");
  // The faces of a collection may all share one large table, which each pack then copies.
  face.spend(numGlyphs + outlines.data.length / BYTES_COPIED_PER_STEP);
  const fields = [
    Number(!!compact),
    unitsPerEm,
    ...verticalMetrics(face),
    Number(isFixedPitch(face)),
    numGlyphs,
    ...(compact ? [0, 0, 0] : [maxp.maxTwilightPoints, maxp.maxStorage, maxp.maxStackElements]),
    outlines.globalSubroutineCount,
  ];
  return assemble(fields, [
    characterRuns(face),
    horizontalMetrics(face),
    kerningPairs(face),
    outlines.extents,
    outlines.data,
    ...["cvt ", "fpgm", "prep"].map((tag) => tableBytes(face, tag)),
    outlines.dictionaryOfGlyph,
    outlines.dictionaries,
  ]);
}

/** fontkit reports a damaged font by throwing, from wherever it happens to be. */
function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Undefined if the file is not a font, is damaged, or has no such face. */
export function makePack(fontkit: Fontkit, file: Uint8Array, faceIndex: number): Uint8Array | undefined {
  return unlessDamaged(() => packFace(facesOf(fontkit, file)[faceIndex]));
}

/** Makes a pack for each face of the file. A damaged face gives undefined. */
export function makePacks(fontkit: Fontkit, file: Uint8Array): (Uint8Array | undefined)[] {
  return (unlessDamaged(() => facesOf(fontkit, file)) ?? []).map((face) => unlessDamaged(() => packFace(face)));
}
