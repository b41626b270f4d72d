// Lines. WebGL draws them only one pixel wide and with hard edges, so any other line becomes triangles.

import { type Scene, type Style, VERTEX_WORDS } from "./scene.ts";
import type { Values } from "./settings.ts";

/** Lines that run along a wide one, each as its distance from the middle in pixels, and its opacity. */
type CrossSection = [offset: number, opacity: number][];

/** Undefined for a line that WebGL can draw. */
function crossSection(width: number, isSmooth: boolean): CrossSection | undefined {
  const half = (isSmooth ? width : Math.round(width)) / 2;
  if (!isSmooth) return half > 0.5 ? [-half, half].map((offset) => [offset, 1]) : undefined;
  // The edges fade out over one pixel.
  const [inner, outer, opacity] = [Math.max(half - 0.5, 0), Math.max(half + 0.5, 1), Math.min(width, 1)];
  return [-outer, -inner, inner, outer].map((offset) => [offset, Math.abs(offset) === outer ? 0 : opacity]);
}

/** A copy of the vertex, moved by (x, y) in normalized device coordinates. */
function movedCopy(scene: Scene, vertex: number, x: number, y: number, opacity: number): number {
  const color = scene.colorOf(vertex);
  const copy = scene.copyVertex(vertex, (color & 0xffffff) | (((color >>> 24) * opacity) << 24));
  const at = copy * VERTEX_WORDS;
  scene.floats[at] += x * scene.floats[at + 3];
  scene.floats[at + 1] += y * scene.floats[at + 3];
  return copy;
}

/** `values` are the current settings. The style's copy of them does not follow the width of lines. */
export function addLine(scene: Scene, style: Style, values: Values, from: number, to: number): void {
  const isSmooth = values.LINE_SMOOTH && values.BLEND;
  const section = crossSection(values.LINE_WIDTH, isSmooth);
  scene.draw(section ? "wideLines" : "lines", style);
  if (!section) {
    scene.addIndex(from);
    scene.addIndex(to);
    return;
  }
  const [, , width, height] = values.VIEWPORT;
  const { floats } = scene;
  const [a, b] = [from * VERTEX_WORDS, to * VERTEX_WORDS];
  // The direction on the screen. Multiplying by w where one would divide keeps it right for an end behind the eye.
  const dx = (floats[b] * floats[a + 3] - floats[a] * floats[b + 3]) * width;
  const dy = (floats[b + 1] * floats[a + 3] - floats[a + 1] * floats[b + 3]) * height;
  const length = Math.sqrt(dx * dx + dy * dy);
  if (!(length > 0)) return;
  // OpenGL widens a hard line along the nearer axis, and a smooth one at right angles.
  const [acrossX, acrossY] = isSmooth ? [-dy / length, dx / length] : Math.abs(dx) >= Math.abs(dy) ? [0, 1] : [1, 0];
  for (const [index, [offset, opacity]] of section.entries()) {
    const [x, y] = [(2 * offset * acrossX) / width, (2 * offset * acrossY) / height];
    const start = movedCopy(scene, from, x, y, opacity);
    const end = movedCopy(scene, to, x, y, opacity);
    if (index > 0) for (const corner of [start - 2, end - 2, start, start, end - 2, end]) scene.addIndex(corner);
  }
}
