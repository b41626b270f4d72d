// Turns the vertices between `glBegin` and `glEnd` into points, lines and triangles, with culling, flat shading and
// `glPolygonMode`.

import { GL } from "../../../opengl/constants.ts";
import { BACK, FRONT, type Side } from "./lighting.ts";
import { addLine } from "./lines.ts";
import { type Scene, type Style, VERTEX_WORDS } from "./scene.ts";
import type { Values } from "./settings.ts";

const { FILL, LINE } = GL;

/** Assembles one primitive, whose vertices are the scene's last. */
export class Assembler {
  private readonly end: number;
  private readonly isFlat: boolean;
  private readonly isClockwise: boolean;
  private readonly isFilled: boolean;
  /** By side. */
  private readonly isCulled: boolean[];
  private readonly sidesDiffer: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly style: Style,
    private readonly values: Values,
    private readonly first: number,
    private readonly backColors: number[],
  ) {
    const { CULL_FACE: culls, CULL_FACE_MODE: face, POLYGON_MODE: modes } = values;
    this.end = scene.vertexCount;
    this.isFlat = values.SHADE_MODEL === GL.FLAT;
    this.isClockwise = values.FRONT_FACE === GL.CW;
    this.isFilled = modes[FRONT] === FILL && modes[BACK] === FILL;
    this.isCulled = [culls && face !== GL.BACK, culls && face !== GL.FRONT];
    this.sidesDiffer = culls || backColors.length > 0;
  }

  /** The vertex, or a copy of it if it needs another colour. Flat shading takes that from the provoking vertex. */
  private corner(vertex: number, provoking: number, side: Side): number {
    const { scene, backColors } = this;
    const source = this.isFlat ? provoking : vertex;
    if (side === BACK && backColors.length > 0) return scene.copyVertex(vertex, backColors[source - this.first]);
    return source === vertex ? vertex : scene.copyVertex(vertex, scene.colorOf(source));
  }

  /** Positive if the corners run anticlockwise on the screen. It holds even for one behind the eye. */
  private turn(first: number, second: number, third: number): number {
    const v = this.scene.floats;
    const [a, b, c] = [first * VERTEX_WORDS, second * VERTEX_WORDS, third * VERTEX_WORDS];
    return (
      v[a] * (v[b + 1] * v[c + 3] - v[b + 3] * v[c + 1]) -
      v[a + 1] * (v[b] * v[c + 3] - v[b + 3] * v[c]) +
      v[a + 3] * (v[b] * v[c + 1] - v[b + 1] * v[c])
    );
  }

  private sideShownBy(turn: number): Side {
    return turn > 0 !== this.isClockwise ? FRONT : BACK;
  }

  private point(vertex: number): void {
    this.scene.draw("points", this.style);
    this.scene.addIndex(vertex);
  }

  private line(from: number, to: number, provoking = to, side: Side = FRONT): void {
    addLine(this.scene, this.style, this.values, this.corner(from, provoking, side), this.corner(to, provoking, side));
  }

  private triangle(a: number, b: number, c: number, provoking: number): void {
    const { scene } = this;
    const side = this.sidesDiffer ? this.sideShownBy(this.turn(a, b, c)) : FRONT;
    if (this.isCulled[side]) return;
    scene.draw("triangles", this.style);
    scene.addIndex(this.corner(a, provoking, side));
    scene.addIndex(this.corner(b, provoking, side));
    scene.addIndex(this.corner(c, provoking, side));
  }

  /** Draws the polygon as lines or points if `glPolygonMode` says so. Returns false if it is to be filled. */
  private outline(corners: number[], provoking: number): boolean {
    const turn = corners.reduce((sum, each, index) => sum + this.turn(corners[0], corners.at(index - 1)!, each), 0);
    const side = this.sideShownBy(turn);
    const mode = this.values.POLYGON_MODE[side];
    if (mode === FILL) return false;
    if (this.isCulled[side]) return true;
    for (const [index, each] of corners.entries())
      if (mode === LINE) this.line(corners.at(index - 1)!, each, provoking, side);
      else this.point(this.corner(each, provoking, side));
    return true;
  }

  private polygon(corners: number[], provoking: number): void {
    if (!this.isFilled && this.outline(corners, provoking)) return;
    for (let index = 2; index < corners.length; index++)
      this.triangle(corners[0], corners[index - 1], corners[index], provoking);
  }

  /** Calls `draw` at every `step`th vertex from which `size` vertices remain. */
  private each(size: number, step: number, draw: (vertex: number) => void): void {
    for (let vertex = this.first; vertex + size <= this.end; vertex += step) draw(vertex);
  }

  assemble(primitive: number): void {
    const { first, end } = this;
    switch (primitive) {
      case GL.POINTS:
        return this.each(1, 1, (v) => this.point(v));
      case GL.LINES:
        return this.each(2, 2, (v) => this.line(v, v + 1));
      case GL.LINE_STRIP:
        return this.each(2, 1, (v) => this.line(v, v + 1));
      case GL.LINE_LOOP:
        return end - first < 2 ? undefined : this.each(1, 1, (v) => this.line(v, v + 1 < end ? v + 1 : first));
      case GL.TRIANGLES:
        return this.each(3, 3, (v) => this.polygon([v, v + 1, v + 2], v + 2));
      case GL.TRIANGLE_STRIP:
        return this.each(3, 1, (v) => this.polygon((v - first) & 1 ? [v + 1, v, v + 2] : [v, v + 1, v + 2], v + 2));
      case GL.TRIANGLE_FAN:
        return this.each(3, 1, (v) => this.polygon([first, v + 1, v + 2], v + 2));
      case GL.QUADS:
        return this.each(4, 4, (v) => this.polygon([v, v + 1, v + 2, v + 3], v + 3));
      case GL.QUAD_STRIP:
        return this.each(4, 2, (v) => this.polygon([v, v + 1, v + 3, v + 2], v + 3));
      case GL.POLYGON: {
        const corners = Array.from({ length: end - first }, (_, index) => first + index);
        if (corners.length > 2) this.polygon(corners, first);
      }
    }
  }
}
