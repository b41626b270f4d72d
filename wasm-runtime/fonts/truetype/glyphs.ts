// Reads a glyph of the `glyf` table into the outline, scaled and hinted. A glyph is simple, with points of its own,
// or a composite of other glyphs.
import { EMPTY, lengthOf, startOf, Str, view } from "../../base/view";
import { field, setField } from "../fields";
import { ONE, roundToPixel, scaleBy } from "../fixed";
import { ENDS_CONTOUR, FLAGS, MOST_POINTS, ON_CURVE, pointAt, pointCount, setOutlineAdvance } from "../outline";
import { setPointCount, setPosition, translateOutline, UNSCALED, X, Y } from "../outline";
import { advanceOf, ASCENT, DESCENT, GLYPH_COUNT, leftBearingOf, outlineBytes } from "../pack";
import { hintPoints, movesHorizontally, startHinting } from "./hinter";
import { PHANTOM_COUNT } from "./state";

// The flags of a point. Those for y are the next bit up.
const IS_SHORT = 2;
const REPEATS = 8;
const IS_SAME_OR_POSITIVE = 16;
/** Where a point keeps its flags from the file while it is being read. */
const FILE_FLAGS = FLAGS + 4;

// The flags of a component.
const HAS_WORD_ARGUMENTS = 1;
const HAS_OFFSET = 2;
const ROUNDS_OFFSET = 4;
const HAS_SCALE = 8;
const HAS_MORE = 0x20;
const HAS_TWO_SCALES = 0x40;
const HAS_MATRIX = 0x80;
const HAS_PROGRAM = 0x100;
const GIVES_METRICS = 0x200;
const SCALES_OFFSET = 0x800;

const MOST_NESTING = 8;
const MOST_COMPONENTS = 256;

let pack: usize = 0;
let hinter: usize = 0;
let scale = 0;
let componentsLeft = 0;
let isDamaged = false;
/** Where the pen stands before and after the glyph that was read last. */
let penBefore = 0;
let penAfter = 0;
/** What is left of the glyph that is being read. */
let unread: Str = 0;

function take(size: i32): Str {
  if (size > lengthOf(unread)) isDamaged = true;
  if (isDamaged) return EMPTY;
  const bytes = view(startOf(unread), size);
  unread = view(startOf(unread) + size, lengthOf(unread) - size);
  return bytes;
}

function readByte(): i32 {
  const bytes = take(1);
  return bytes ? load<u8>(startOf(bytes)) : 0;
}

function readUnsigned(): i32 {
  return (readByte() << 8) | readByte();
}

function readSigned(): i32 {
  return <i16>readUnsigned();
}

function placeScaled(point: usize, x: i32, y: i32): void {
  setPosition(point + UNSCALED, x, y);
  setPosition(point, scaleBy(x, scale), scaleBy(y, scale));
}

/** Phantom points follow the real ones, so that a program can adjust the glyph's metrics. */
function hint(first: i32, code: Str, origin: i32, advance: i32, isComposite: bool): void {
  if (!hinter || isDamaged) return;
  const before = pointAt(pointCount);
  const after = pointAt(pointCount + 1);
  placeScaled(before, origin, 0);
  placeScaled(after, origin + advance, 0);
  placeScaled(pointAt(pointCount + 2), 0, field(pack, ASCENT));
  placeScaled(pointAt(pointCount + 3), 0, field(pack, DESCENT));
  setField(before, X, penBefore);
  setField(after, X, penAfter);
  if (!hintPoints(hinter, first, code, isComposite)) return;
  penBefore = field(before, X);
  penAfter = field(after, X);
}

/** Adds the points of each contour, as yet with no positions. */
function readContours(count: i32): void {
  const first = pointCount;
  for (; count > 0 && !isDamaged; count--) {
    const end = first + readUnsigned() + 1;
    if (end <= pointCount || end + PHANTOM_COUNT > MOST_POINTS) isDamaged = true;
    if (isDamaged) return;
    for (let i = pointCount; i < end; i++) setField(pointAt(i), FLAGS, i == end - 1 ? ENDS_CONTOUR : 0);
    setPointCount(end);
  }
}

function readPointFlags(first: i32): void {
  for (let i = first, flags = 0, repeats = 0; i < pointCount; i++, repeats--) {
    if (!repeats) {
      flags = readByte();
      repeats = flags & REPEATS ? 1 + readByte() : 1;
    }
    setField(pointAt(i), FILE_FLAGS, flags);
    setField(pointAt(i), FLAGS, field(pointAt(i), FLAGS) | (flags & ON_CURVE));
  }
}

function readCoordinates(first: i32, axis: i32): void {
  for (let i = first, position = 0; i < pointCount; i++) {
    const flags = field(pointAt(i), FILE_FLAGS) >> (axis == X ? 0 : 1);
    if (flags & IS_SHORT) position += flags & IS_SAME_OR_POSITIVE ? readByte() : -readByte();
    else if (!(flags & IS_SAME_OR_POSITIVE)) position += readSigned();
    setField(pointAt(i), UNSCALED + axis, position);
    setField(pointAt(i), axis, scaleBy(position, scale));
  }
}

/** Reads a simple glyph's points, and returns its program. */
function readSimple(contourCount: i32): Str {
  const first = pointCount;
  readContours(contourCount);
  const code = take(readUnsigned());
  readPointFlags(first);
  readCoordinates(first, X);
  readCoordinates(first, Y);
  return code;
}

function readArgument(flags: i32): i32 {
  if (flags & HAS_WORD_ARGUMENTS) return flags & HAS_OFFSET ? readSigned() : readUnsigned();
  return flags & HAS_OFFSET ? <i32>(<i8>readByte()) : readByte();
}

/** Reads another glyph, and then goes on with this one. */
function includeGlyph(glyph: i32, givesMetrics: bool, nesting: i32): void {
  const rest = unread;
  const before = penBefore;
  const after = penAfter;
  readGlyph(glyph, nesting + 1);
  unread = rest;
  if (givesMetrics) return;
  penBefore = before;
  penAfter = after;
}

/** Moves the component that starts at `first` so that one of its points lies on an earlier one. */
function attach(first: i32, anchor: i32, own: i32): void {
  if (anchor >= first || own >= pointCount) isDamaged = true;
  if (isDamaged) return;
  const dx = field(pointAt(anchor), X) - field(pointAt(own), X);
  translateOutline(first, dx, field(pointAt(anchor), Y) - field(pointAt(own), Y));
}

function offsetComponent(first: i32, flags: i32, x: i32, y: i32): void {
  const rounds = hinter != 0 && (flags & ROUNDS_OFFSET) != 0;
  const dx = scaleBy(x, scale);
  const dy = scaleBy(y, scale);
  translateOutline(first, rounds && movesHorizontally(hinter) ? roundToPixel(dx) : dx, rounds ? roundToPixel(dy) : dy);
}

function stretched(offset: i32, a: i32, b: i32): i32 {
  return scaleBy(offset, <i32>nearest(sqrt(<f64>a * a + <f64>b * b)));
}

/** Reads one component of a composite glyph, and returns its flags. */
function readComponent(compositeStart: i32, nesting: i32): i32 {
  const flags = readUnsigned();
  const glyph = readUnsigned();
  const x = readArgument(flags);
  const y = readArgument(flags);
  const xx = flags & (HAS_SCALE | HAS_TWO_SCALES | HAS_MATRIX) ? 4 * readSigned() : ONE;
  const yx = flags & HAS_MATRIX ? 4 * readSigned() : 0;
  const xy = flags & HAS_MATRIX ? 4 * readSigned() : 0;
  const yy = flags & (HAS_TWO_SCALES | HAS_MATRIX) ? 4 * readSigned() : xx;
  const first = pointCount;
  includeGlyph(glyph, (flags & GIVES_METRICS) != 0, nesting);
  for (let i = first; i < pointCount; i++) {
    const oldX = field(pointAt(i), X);
    const oldY = field(pointAt(i), Y);
    setPosition(pointAt(i), scaleBy(oldX, xx) + scaleBy(oldY, xy), scaleBy(oldX, yx) + scaleBy(oldY, yy));
  }
  if (!(flags & HAS_OFFSET)) attach(first, compositeStart + x, first + y);
  else if (flags & SCALES_OFFSET) offsetComponent(first, flags, stretched(x, xx, xy), stretched(y, yy, yx));
  else offsetComponent(first, flags, x, y);
  return flags;
}

/** Reads a composite glyph's components, and returns its program. */
function readComposite(nesting: i32): Str {
  const first = pointCount;
  let flags = HAS_MORE;
  while (flags & HAS_MORE && !isDamaged) flags = readComponent(first, nesting);
  return flags & HAS_PROGRAM ? take(readUnsigned()) : EMPTY;
}

function readGlyph(glyph: i32, nesting: i32): void {
  if (glyph >= field(pack, GLYPH_COUNT) || nesting > MOST_NESTING || --componentsLeft < 0) isDamaged = true;
  if (isDamaged) return;
  unread = outlineBytes(pack, glyph);
  const contourCount = lengthOf(unread) ? readSigned() : 0;
  const origin = (contourCount ? readSigned() : 0) - leftBearingOf(pack, glyph);
  const advance = advanceOf(pack, glyph);
  penBefore = scaleBy(origin, scale);
  penAfter = scaleBy(origin + advance, scale);
  if (!contourCount) return;
  take(6); // the rest of the bounding box
  const first = pointCount;
  const code = contourCount > 0 ? readSimple(contourCount) : readComposite(nesting);
  if (contourCount > 0 || lengthOf(code)) hint(first, code, origin, advance, contourCount < 0);
}

/** Reads a glyph into the outline, hinted unless the hinter is 0. A damaged glyph comes out blank. */
export function readTrueTypeGlyph(fontPack: usize, glyph: i32, fontScale: i32, fontHinter: usize): void {
  pack = fontPack;
  scale = fontScale;
  hinter = fontHinter;
  isDamaged = false;
  componentsLeft = MOST_COMPONENTS;
  if (hinter) startHinting(hinter);
  readGlyph(glyph, 0);
  if (isDamaged) setPointCount(0);
  translateOutline(0, -penBefore, 0);
  setOutlineAdvance(isDamaged ? scaleBy(advanceOf(pack, glyph), scale) : penAfter - penBefore);
}
