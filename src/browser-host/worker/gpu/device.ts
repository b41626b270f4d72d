// The GPU device: it reads the module's messages, and opens a new context some time after one is lost.

import type { Device } from "../../../host/devices.ts";
import type { Post } from "../../messages.ts";
import { Pacer, type WaitingClock } from "./pacing.ts";
import { Message } from "./protocol.ts";
import { type OpenGlLayer, type PixelBox, Renderer } from "./renderer.ts";

/** In milliseconds, for which the module draws in software after a loss. It doubles with each one. */
const FIRST_RETRY_DELAY = 1000;

export class GpuDevice implements Device {
  private pacer?: Pacer;
  private contextsOpened = 0;
  private retryAt = 0;
  /** The header of a message whose data is the next write. */
  private header?: Int32Array;
  /** The texture whose pixels are the next read. */
  private textureToRead?: number;

  constructor(
    private readonly post: Post,
    private readonly clock: WaitingClock,
    private readonly forOpenGl: boolean,
  ) {}

  /** The module learns of a loss at its next look at the status. Until then its messages are dropped. */
  private get live(): Pacer | undefined {
    return this.pacer?.renderer.isLost ? undefined : this.pacer;
  }

  private reopenIfDue(): void {
    if (this.pacer && !this.live) {
      this.pacer = undefined;
      this.retryAt = performance.now() + FIRST_RETRY_DELAY * 2 ** (this.contextsOpened - 1);
    }
    if (this.pacer || performance.now() < this.retryAt) return;
    const renderer = Renderer.open(this.forOpenGl);
    this.pacer = renderer && new Pacer(renderer, this.post, this.clock);
    this.retryAt = this.contextsOpened ? performance.now() + FIRST_RETRY_DELAY * 2 ** this.contextsOpened : Infinity;
    this.contextsOpened++;
  }

  read(target: Uint8Array): number {
    if (this.textureToRead === undefined) {
      this.reopenIfDue();
      const status = this.pacer ? [this.contextsOpened, this.pacer.renderer.largestSide] : [0, 0];
      target.set(new Uint8Array(Int32Array.from(status).buffer));
    } else {
      this.live?.release();
      this.live?.renderer.readBack(this.textureToRead, target);
      this.textureToRead = undefined;
    }
    return target.length;
  }

  write(source: Uint8Array): void {
    const isHeader = !this.header;
    const header = this.header ?? new Int32Array(source.slice().buffer);
    const [kind, dataSize] = header;
    this.header = isHeader && dataSize > 0 ? header : undefined;
    if (!this.header) this.obey(kind, header.subarray(2), isHeader ? new Uint8Array() : source);
  }

  private obey(kind: number, fields: Int32Array, data: Uint8Array): void {
    const { live } = this;
    switch (kind) {
      case Message.upload:
        return live?.upload(fields[0], fields[1], fields[2], fields[3], data);
      case Message.batch:
        return live?.take({ commands: fields, vertices: data });
      case Message.readBack:
        return void (this.textureToRead = fields[0]);
      case Message.idle:
        return live?.showHeld();
      case Message.close:
        return live?.renderer.close();
    }
  }

  showOpenGl(layer: OpenGlLayer): void {
    this.live?.showOpenGl(layer);
  }

  /** With no context, the box is left as it is. */
  readOpenGl(layer: OpenGlLayer, box: PixelBox): void {
    this.live?.readOpenGl(layer, box);
  }

  pictureShown(): void {
    this.live?.pictureShown();
  }

  /** Called once the program has ended. */
  finish(): void {
    this.live?.finish();
  }
}
