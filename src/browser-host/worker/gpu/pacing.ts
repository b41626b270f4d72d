// Decides which of a program's frames are drawn. One that makes them faster than the page shows them keeps its speed,
// as it does in QB64-PE: the newest frame is held back, and of those before it only the drawing on images is done.

import type { Post } from "../../messages.ts";
import { type Batch, batchShowing, Command, frameEndedBy, type FrameLayout } from "./protocol.ts";
import { lastIndexOf, SOFTWARE_TEXTURE } from "./protocol.ts";
import type { OpenGlLayer, PixelBox, Renderer } from "./renderer.ts";
import { SoftwareLayer } from "./software-layer.ts";

/** Pictures that the page has been sent and has not yet shown. */
const MOST_PICTURES_IN_FLIGHT = 2;
/** Work that is no part of a picture is limited too. A batch counts as 1, and so do this many uploaded bytes. */
const MOST_UNCONFIRMED_WORK = 4;
const BYTES_AS_ONE_BATCH = 16 << 20;
// A program that never waits keeps the worker from hearing the page. These are in milliseconds.
const GAP_WHILE_DEAF = 20;
const LONGEST_SILENCE = 250;
/**
 * In milliseconds. Some browsers make the worker wait for the GPU when it takes a picture. After a frame that took longer
 * than this, the next is therefore taken only once it is ready.
 */
const QUICK_FRAME = 6;
/** In milliseconds. If SUB _GL has not ended a frame for this long, the other layers are shown without waiting for it. */
const OPENGL_PATIENCE = 50;

export interface WaitingClock {
  /** When the worker last took in messages. */
  readonly lastWait: number;
}

export class Pacer {
  private readonly softwareLayer = new SoftwareLayer();
  private held?: Batch;
  /** Set while the GPU draws a picture that has not been taken. */
  private isPictureReady?: () => boolean;
  private timer?: ReturnType<typeof setTimeout>;
  private isGpuQuick = true;
  private inFlight = 0;
  private unconfirmedWork = 0;
  /** When the GPU was last given a frame to show. */
  private startedAt = 0;
  /** Undefined once drawing has gone on to a later frame. */
  private lastFrame?: FrameLayout;
  /** The layout of the newest frame that the module has sent, whether or not it has been shown. */
  private newestLayout?: FrameLayout;
  private openGl = { endedAt: -Infinity, isShown: true };

  constructor(
    readonly renderer: Renderer,
    private readonly post: Post,
    private readonly clock: WaitingClock,
  ) {}

  private countWork(amount: number): void {
    this.unconfirmedWork += amount;
    if (this.unconfirmedWork <= MOST_UNCONFIRMED_WORK) return;
    this.renderer.catchUp();
    this.unconfirmedWork = 0;
  }

  upload(id: number, width: number, height: number, top: number, rows: Uint8Array): void {
    if (id === SOFTWARE_TEXTURE) return this.softwareLayer.setRows(width, height, top, rows);
    this.renderer.upload(id, width, height, top, rows);
    this.countWork(rows.length / BYTES_AS_ONE_BATCH);
  }

  private get isLongSilent(): boolean {
    return performance.now() - Math.max(this.clock.lastWait, this.startedAt) > LONGEST_SILENCE;
  }

  /** A program that makes two frames with no wait between them will probably go on so. */
  private get isDeaf(): boolean {
    const hasWaited = this.clock.lastWait > this.startedAt;
    return this.isLongSilent || (!hasWaited && performance.now() - this.startedAt > GAP_WHILE_DEAF);
  }

  /** While SUB _GL runs, changes to the other layers wait for its next frame, so that no scene is painted twice. */
  private get awaitsOpenGl(): boolean {
    return this.openGl.isShown && performance.now() - this.openGl.endedAt < OPENGL_PATIENCE;
  }

  /** Whether another frame may be started. A worker that is deaf waits for the GPU, since it cannot wait for the page. */
  private makeRoom(isDeaf: boolean): boolean {
    if (this.isPictureReady && (isDeaf || this.isPictureReady())) this.sendPicture();
    return !this.isPictureReady && (isDeaf || this.inFlight < MOST_PICTURES_IN_FLIGHT);
  }

  private run(batch: Batch, isSuperseded = false): boolean {
    this.lastFrame = isSuperseded ? undefined : frameEndedBy(batch);
    return this.renderer.run(batch, isSuperseded ? Infinity : lastIndexOf(batch, Command.startFrame));
  }

  private sendPicture(): void {
    this.isPictureReady = undefined;
    const picture = this.renderer.takePicture();
    this.isGpuQuick = performance.now() - this.startedAt < QUICK_FRAME;
    if (!picture) return;
    this.post({ kind: "picture", picture }, [picture]);
    this.inFlight++;
  }

  /** Waits for the GPU. */
  private sendPixels(frame: FrameLayout): void {
    const pixels = this.renderer.takePixels(frame);
    this.unconfirmedWork = 0;
    if (!this.renderer.isLost) this.post({ kind: "frame", width: frame.width, height: frame.height, pixels }, [pixels]);
  }

  private watchPicture(): void {
    clearTimeout(this.timer);
    if (this.isPictureReady) this.timer = setTimeout(() => (this.showHeld(false), this.watchPicture()), 1);
  }

  private show(batch: Batch): void {
    this.held = undefined;
    this.openGl.isShown = true;
    this.startedAt = performance.now();
    this.run(batch);
    this.softwareLayer.uploadTo(this.renderer);
    // Chromium frees a picture only when the worker takes in messages, so a deaf one sends plain pixels.
    if (this.inFlight >= MOST_PICTURES_IN_FLIGHT) return this.sendPixels(this.lastFrame!);
    this.renderer.compose(this.lastFrame!);
    if (this.isGpuQuick) return this.sendPicture();
    this.isPictureReady = this.renderer.fence();
    this.watchPicture();
  }

  /** Does the held frame's drawing, and does not show it. */
  release(isSuperseded = false): void {
    if (this.held && this.run(this.held, isSuperseded)) this.countWork(1);
    this.held = undefined;
  }

  /** The vertices may be the module's memory. */
  take(batch: Batch): void {
    this.release(lastIndexOf(batch, Command.startFrame) >= 0);
    const layout = frameEndedBy(batch);
    if (!layout) return this.countWork(Number(this.run(batch)));
    this.newestLayout = layout;
    if (this.makeRoom(this.isDeaf) && !this.awaitsOpenGl) this.show(batch);
    else this.held = { ...batch, vertices: batch.vertices.slice() };
  }

  showHeld(isDeaf = this.isLongSilent): void {
    const hasRoom = (this.held || this.isPictureReady) && this.makeRoom(isDeaf);
    if (hasRoom && this.held && !this.awaitsOpenGl) this.show(this.held);
  }

  /** Shows the newest frame again, with a new layer from SUB _GL. */
  showOpenGl(layer: OpenGlLayer): void {
    this.renderer.openGlLayer = layer;
    this.openGl = { endedAt: performance.now(), isShown: false };
    this.held ??= this.newestLayout && batchShowing(this.newestLayout);
    this.showHeld(this.isDeaf);
  }

  /** Waits for the GPU. */
  readOpenGl(layer: OpenGlLayer, box: PixelBox): void {
    if (!this.newestLayout) return;
    if (this.isPictureReady) this.sendPicture();
    this.release();
    this.softwareLayer.uploadTo(this.renderer);
    this.renderer.readOpenGl(this.newestLayout, layer, box);
  }

  pictureShown(): void {
    this.inFlight = Math.max(this.inFlight - 1, 0);
    this.unconfirmedWork = 0;
    this.showHeld(false);
  }

  /** Sends the last frame as plain pixels, since a picture on the GPU may not outlive the worker. */
  finish(): void {
    clearTimeout(this.timer);
    this.release();
    if (!this.lastFrame) return this.isPictureReady && this.sendPicture();
    this.isPictureReady = undefined;
    this.softwareLayer.uploadTo(this.renderer);
    this.sendPixels(this.lastFrame);
  }
}
