// The canvas, its size on the page, and full screen.

import { element, isTouchScreen } from "./dom.ts";
import type { Facts } from "../messages.ts";

/** The numbers of _FULLSCREEN. */
const WINDOWED = 0;
const STRETCHED = 1;
const SQUARE_PIXELS = 2;

/** With `none` the program fits itself to the page, by _RESIZE. */
export type Scaling = "whole" | "none" | "fit" | "smooth";

export interface FullScreen {
  method: number;
  smooth: boolean;
}

/** A window whose shorter side has fewer pixels than this is treated as a phone's. */
const SMALL_WINDOW = 500;
/**
 * The most that a picture's shape may be stretched. Authors are used to 4:3 on 16:9, a third, but much more spoils it.
 */
const MOST_DISTORTION = 1.5;

const isPhone = (): boolean => isTouchScreen() || Math.min(innerWidth, innerHeight) < SMALL_WINDOW;

export class Display {
  readonly canvas = element("canvas", { width: 640, height: 400 });
  readonly stage = element("div", { className: "stage", hidden: true }, this.canvas);
  /** What Alt+Enter switches to. */
  userFullScreen: FullScreen = { method: SQUARE_PIXELS, smooth: false };
  private readonly context = this.canvas.getContext("2d", { alpha: false })!;
  private fullScreen: FullScreen = { method: WINDOWED, smooth: false };
  private scaling: Scaling = "whole";
  private pixelHeight = 1;
  private resizes = 0;
  private waitingPicture?: ImageData | ImageBitmap;

  constructor(
    private readonly root: HTMLElement,
    private readonly report: (facts: Partial<Facts>) => void,
    signal: AbortSignal,
  ) {
    const observer = new ResizeObserver(() => this.roomChanged());
    observer.observe(this.stage);
    signal.addEventListener("abort", () => observer.disconnect());
    root.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.setFullScreen({ method: WINDOWED, smooth: false });
    });
  }

  /** Only the newest picture is drawn, however fast they come. */
  show(picture: ImageData | ImageBitmap): void {
    if (!this.waitingPicture) requestAnimationFrame(() => this.draw());
    if (this.waitingPicture instanceof ImageBitmap) this.waitingPicture.close();
    this.waitingPicture = picture;
  }

  draw(): void {
    const { canvas, waitingPicture: picture } = this;
    if (!picture) return;
    this.waitingPicture = undefined;
    if (canvas.width !== picture.width || canvas.height !== picture.height) {
      Object.assign(canvas, { width: picture.width, height: picture.height });
      this.layOut();
    }
    if (picture instanceof ImageData) return this.context.putImageData(picture, 0, 0);
    this.context.drawImage(picture, 0, 0);
    picture.close();
  }

  private roomChanged(): void {
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (width === 0 || height === 0) return;
    if (this.scaling === "none") this.resizes++;
    this.report({ width, height, resizes: this.resizes });
    this.layOut();
  }

  private scaleFor(fitting: number): number {
    if (this.fullScreen.method !== WINDOWED || this.scaling === "fit" || this.scaling === "smooth") return fitting;
    if (isPhone()) return fitting;
    if (this.scaling === "none") return Math.min(fitting, 1);
    // A whole number of the monitor's own pixels keeps every edge sharp.
    return Math.floor(fitting * devicePixelRatio) / devicePixelRatio || fitting;
  }

  private layOut(): void {
    const { canvas, stage, fullScreen } = this;
    const naturalHeight = canvas.height * this.pixelHeight;
    const scale = this.scaleFor(Math.min(stage.clientWidth / canvas.width, stage.clientHeight / naturalHeight));
    const widening = stage.clientWidth / stage.clientHeight / (canvas.width / naturalHeight);
    const stretches =
      fullScreen.method === STRETCHED && !isPhone() && Math.max(widening, 1 / widening) <= MOST_DISTORTION;
    const [width, height] = stretches
      ? [stage.clientWidth, stage.clientHeight]
      : [canvas.width * scale, naturalHeight * scale];
    const isSmooth = fullScreen.method === WINDOWED ? this.scaling === "smooth" : fullScreen.smooth;
    // On a phone, sharp pixels at a small uneven scale would make text hard to read.
    const deviceScale = scale * devicePixelRatio;
    const isUneven = deviceScale < (isPhone() && !Number.isInteger(deviceScale) ? 2 : 1);
    const imageRendering = isSmooth || isUneven ? "auto" : "pixelated";
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px`, imageRendering });
    this.report({ scaledWidth: Math.round(width), scaledHeight: Math.round(height) });
  }

  setScaling(scaling: Scaling): void {
    if (scaling === this.scaling) return;
    this.scaling = scaling;
    this.roomChanged();
  }

  setTallPixels(on: boolean): void {
    this.pixelHeight = on ? 2 : 1;
    this.layOut();
  }

  /** The picture fills the page at once. The browser may keep its own frame until the user next acts. */
  setFullScreen(wanted: FullScreen): void {
    this.fullScreen = wanted;
    this.report({ fullScreenMethod: wanted.method });
    this.layOut();
    if (wanted.method === WINDOWED && document.fullscreenElement) void document.exitFullscreen();
    this.claimMonitor();
  }

  /**
   * Asks for true full screen, which browsers allow only just after a key or a click. If refused, the picture fills the
   * page.
   */
  claimMonitor(): void {
    if (this.fullScreen.method === WINDOWED || document.fullscreenElement) return;
    if (navigator.userActivation?.isActive ?? true) this.root.requestFullscreen?.().catch(() => {});
  }

  get hasMonitor(): boolean {
    return document.fullscreenElement === this.root;
  }

  /** Toggles full screen for the page's own button, which works even if the program has taken over Alt+Enter. */
  toggleMonitor(): void {
    const allowed = [this.fullScreen, this.userFullScreen].find(({ method }) => method !== WINDOWED);
    if (this.hasMonitor) this.setFullScreen({ method: WINDOWED, smooth: false });
    else this.setFullScreen(allowed ?? { method: SQUARE_PIXELS, smooth: false });
  }

  /** Handles Alt+Enter. Returns false if the program has taken that key for itself. */
  toggleFullScreen(): boolean {
    if (this.userFullScreen.method === WINDOWED) return false;
    this.setFullScreen(this.fullScreen.method === WINDOWED ? this.userFullScreen : { method: WINDOWED, smooth: false });
    return true;
  }
}
