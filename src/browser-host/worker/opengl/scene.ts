// What one call of SUB _GL drew, as vertices in clip coordinates and a list of steps. It holds no WebGL objects, so it
// can be painted again over new lower layers, dropped unpainted when frames come too fast, or moved to a new context.

import { BasicError } from "./errors.ts";
import type { Vector } from "./matrices.ts";
import type { Values } from "./settings.ts";
import type { Texture } from "./textures.ts";

// A vertex is eight words: x, y, z and w, then these. The colour is four bytes, and the rest are floats.
export const VERTEX_WORDS = 8;
export const COLOR = 4;
export const TEXTURE_COORDINATES = 5;
export const EYE_DEPTH = 7;

/** They take 512 MB. */
const MOST_VERTICES = 2 ** 24;

/** Wide lines are triangles too, but `glPolygonOffset` does not move them. */
export type Shape = "points" | "lines" | "wideLines" | "triangles";

export interface Style {
  values: Values;
  texture?: Texture;
  /** Four numbers for each plane that is enabled, in clip coordinates. */
  clipPlanes?: Vector;
}

export interface Drawing extends Style {
  shape: Shape;
  firstIndex: number;
  count: number;
}

export interface Clearing {
  values: Values;
  buffers: number;
}

export class Scene {
  /** The colour that lies under all the layers. */
  background: Vector = [0, 0, 0];
  readonly steps: (Drawing | Clearing)[] = [];
  floats = new Float32Array(1024 * VERTEX_WORDS);
  /** The same memory as `floats`. */
  words = new Uint32Array(this.floats.buffer);
  vertexCount = 0;
  indices = new Uint32Array(1024);
  indexCount = 0;
  private last?: Drawing;

  restart(background: Vector): void {
    this.background = background;
    this.steps.length = this.vertexCount = this.indexCount = 0;
    this.last = undefined;
  }

  /** Whether neither scene draws anything, and both have one background. */
  isAsBlankAs(other: Scene): boolean {
    const hasSameBackground = [0, 1, 2].every((channel) => this.background[channel] === other.background[channel]);
    return this.steps.length + other.steps.length === 0 && hasSameBackground;
  }

  /** Makes room for this many more vertices. It may replace `floats` and `words`. */
  reserve(count: number): void {
    const needed = this.vertexCount + count;
    if (needed * VERTEX_WORDS <= this.words.length) return;
    if (needed > MOST_VERTICES) throw new BasicError("outOfMemory", `SUB _GL drew over ${MOST_VERTICES} vertices`);
    const words = new Uint32Array(Math.min(2 * needed, MOST_VERTICES) * VERTEX_WORDS);
    words.set(this.words);
    [this.words, this.floats] = [words, new Float32Array(words.buffer)];
  }

  colorOf(vertex: number): number {
    return this.words[vertex * VERTEX_WORDS + COLOR];
  }

  /** Returns the number of the copy. */
  copyVertex(vertex: number, color: number): number {
    this.reserve(1);
    const { words } = this;
    const to = this.vertexCount * VERTEX_WORDS;
    for (let word = 0; word < VERTEX_WORDS; word++) words[to + word] = words[vertex * VERTEX_WORDS + word];
    words[to + COLOR] = color;
    return this.vertexCount++;
  }

  /** Says what the next indices draw. They join the last step if that draws in the same way. */
  draw(shape: Shape, { values, texture, clipPlanes }: Style): void {
    const { last } = this;
    if (last?.shape === shape && last.values === values && last.texture === texture && last.clipPlanes === clipPlanes)
      return;
    this.steps.push((this.last = { shape, values, texture, clipPlanes, firstIndex: this.indexCount, count: 0 }));
  }

  addIndex(vertex: number): void {
    if (this.indexCount === this.indices.length) {
      const indices = new Uint32Array(2 * this.indexCount);
      indices.set(this.indices);
      this.indices = indices;
    }
    this.indices[this.indexCount++] = vertex;
    this.last!.count++;
  }

  clear(buffers: number, values: Values): void {
    this.steps.push({ buffers, values });
    this.last = undefined;
  }
}
