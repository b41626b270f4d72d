// Hints a TrueType font that has no programs, as many recent ones have not. The level edges of the outline are paired
// into stems, and those are fitted as a CFF font's are, to zones that the pack has measured from a few letters.
import { chooseStems, declareEdge, declareStem, fitHeight, startStems } from "../cff/stems";
import { field, setField } from "../fields";
import { ONE, scaleBy } from "../fixed";
import { endOfContour, outlineAdvance, POINT_SIZE, pointAt, pointCount, setOutlineAdvance } from "../outline";
import { setPosition, X, Y } from "../outline";
import { dictionaryOf, UNITS_PER_EM } from "../pack";
import { readTrueTypeGlyph } from "./glyphs";

// An edge. Ink lies to the right of a contour's path, so an edge that runs rightward is the top of something.
const FROM = 0;
const TO = 4;
const HEIGHT = 8;
const IS_PAIRED = 12;
const EDGE_SIZE = 16;

const MOST_EDGES = 128;
/** Two edges that are further apart than the em divided by this do not make a stem. */
const STROKES_PER_EM = 5;

const edges = memory.data(MOST_EDGES * EDGE_SIZE, 4);
let edgesEnd: usize = 0;

function noteEdge(from: usize, to: usize): void {
  const isLevel = field(from, Y) == field(to, Y) && field(from, X) != field(to, X);
  if (!isLevel || edgesEnd == edges + MOST_EDGES * EDGE_SIZE) return;
  setField(edgesEnd, FROM, field(from, X));
  setField(edgesEnd, TO, field(to, X));
  setField(edgesEnd, HEIGHT, field(from, Y));
  setField(edgesEnd, IS_PAIRED, 0);
  edgesEnd += EDGE_SIZE;
}

function findEdges(): void {
  edgesEnd = edges;
  for (let first = pointAt(0); first < pointAt(pointCount);) {
    const last = endOfContour(first);
    for (let point = first; point <= last; point += POINT_SIZE)
      noteEdge(point, point < last ? point + POINT_SIZE : first);
    first = last + POINT_SIZE;
  }
}

function isTop(edge: usize): bool {
  return field(edge, FROM) < field(edge, TO);
}

function pairWithEdgeBelow(top: usize, thickest: i32): void {
  let nearest: usize = 0;
  for (let edge = edges; edge < edgesEnd; edge += EDGE_SIZE) {
    const thickness = field(top, HEIGHT) - field(edge, HEIGHT);
    const faces = !isTop(edge) && field(edge, TO) < field(top, TO) && field(edge, FROM) > field(top, FROM);
    if (!faces || thickness <= 0 || thickness > thickest) continue;
    thickest = thickness;
    nearest = edge;
  }
  if (!nearest) return;
  declareStem(field(nearest, HEIGHT) * ONE, thickest * ONE);
  setField(top, IS_PAIRED, 1);
  setField(nearest, IS_PAIRED, 1);
}

export function readUnprogrammedGlyph(pack: usize, glyph: i32, scale: i32): void {
  readTrueTypeGlyph(pack, glyph, ONE, 0);
  startStems(dictionaryOf(pack, glyph), (scale + 32) >> 6);
  findEdges();
  for (let edge = edges; edge < edgesEnd; edge += EDGE_SIZE) {
    if (isTop(edge)) pairWithEdgeBelow(edge, field(pack, UNITS_PER_EM) / STROKES_PER_EM);
  }
  for (let edge = edges; edge < edgesEnd; edge += EDGE_SIZE) {
    if (!field(edge, IS_PAIRED)) declareEdge(field(edge, HEIGHT) * ONE, isTop(edge));
  }
  chooseStems(0);
  for (let point = pointAt(0); point < pointAt(pointCount); point += POINT_SIZE) {
    setPosition(point, scaleBy(field(point, X), scale), fitHeight(field(point, Y) * ONE) >> 10);
  }
  setOutlineAdvance(scaleBy(outlineAdvance, scale));
}
