// Gathers changes to the software layer, so that only frames that are shown pay for an upload.

import { SOFTWARE_TEXTURE } from "./protocol.ts";
import type { Renderer } from "./renderer.ts";

export class SoftwareLayer {
  private pixels = new Uint8Array();
  private width = 0;
  private height = 0;
  /** The rows that the GPU lacks. `end` is past the last. */
  private changed?: { top: number; end: number };

  /** The module sends every row when the size changes. */
  setRows(width: number, height: number, top: number, rows: Uint8Array): void {
    if (width !== this.width || height !== this.height)
      Object.assign(this, { width, height, pixels: new Uint8Array(4 * width * height), changed: undefined });
    this.pixels.set(rows, 4 * width * top);
    const end = top + rows.length / (4 * width);
    this.changed = { top: Math.min(top, this.changed?.top ?? top), end: Math.max(end, this.changed?.end ?? end) };
  }

  uploadTo(renderer: Renderer): void {
    if (!this.changed) return;
    const { width, height } = this;
    const { top, end } = this.changed;
    renderer.upload(SOFTWARE_TEXTURE, width, height, top, this.pixels.subarray(4 * width * top, 4 * width * end));
    this.changed = undefined;
  }
}
