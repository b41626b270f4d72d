// The three matrix stacks.

import { GL } from "../../../opengl/constants.ts";
import { GlError } from "./errors.ts";
import { IDENTITY, type Matrix, multiply } from "./matrices.ts";
import type { Settings } from "./settings.ts";

export const STACK_DEPTH = 32;

export class MatrixStack {
  top = IDENTITY;
  private readonly saved: Matrix[] = [];

  get depth(): number {
    return this.saved.length + 1;
  }

  push(): void {
    if (this.depth === STACK_DEPTH) throw new GlError(GL.STACK_OVERFLOW);
    this.saved.push(this.top);
  }

  pop(): void {
    if (this.depth === 1) throw new GlError(GL.STACK_UNDERFLOW);
    this.top = this.saved.pop()!;
  }
}

export class Transforms {
  readonly modelView = new MatrixStack();
  readonly projection = new MatrixStack();
  readonly texture = new MatrixStack();

  constructor(private readonly settings: Settings) {}

  /** The stack that `glMatrixMode` has chosen. */
  get current(): MatrixStack {
    const mode = this.settings.values.MATRIX_MODE;
    return mode === GL.MODELVIEW ? this.modelView : mode === GL.PROJECTION ? this.projection : this.texture;
  }

  apply(matrix: Matrix): void {
    const { current } = this;
    current.top = multiply(current.top, matrix);
  }
}
