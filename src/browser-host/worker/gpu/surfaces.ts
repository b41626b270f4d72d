// The textures of one context, by the module's numbers for them, with what is needed to draw on them.

import { isLayerTexture } from "./protocol.ts";

export interface Surface {
  width: number;
  height: number;
  texture: WebGLTexture;
  /** These two are made when first needed, since most images are only ever read. */
  framebuffer?: WebGLFramebuffer;
  depths?: WebGLRenderbuffer;
}

export class Surfaces {
  private readonly all = new Map<number, Surface>();
  private screen = { width: 1, height: 1 };
  /** The layers that this frame has cleared. */
  private readonly freshLayers = new Set<number>();
  /** The two layers share it. */
  private screenDepths?: WebGLRenderbuffer;
  private screenDepthsAreFresh = false;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  get(id: number): Surface {
    const surface = this.all.get(id);
    if (!surface) throw new Error(`the program used texture ${id}, which it has not made`);
    return surface;
  }

  /** Binds a texture of this size. It is a new one if the size has changed. */
  bindSized(id: number, width: number, height: number): Surface {
    const { gl } = this;
    const old = this.all.get(id);
    if (old?.width === width && old.height === height) {
      gl.bindTexture(gl.TEXTURE_2D, old.texture);
      return old;
    }
    this.free(id);
    const surface = { width, height, texture: gl.createTexture() };
    gl.bindTexture(gl.TEXTURE_2D, surface.texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height);
    this.all.set(id, surface);
    return surface;
  }

  free(id: number): void {
    const surface = this.all.get(id);
    if (!surface) return;
    this.all.delete(id);
    this.gl.deleteFramebuffer(surface.framebuffer ?? null);
    this.gl.deleteTexture(surface.texture);
    if (!isLayerTexture(id)) this.gl.deleteRenderbuffer(surface.depths ?? null);
  }

  startFrame(width: number, height: number): void {
    if (width !== this.screen.width || height !== this.screen.height) {
      this.screen = { width, height };
      for (let id = 1; isLayerTexture(id); id++) this.free(id);
      this.gl.deleteRenderbuffer(this.screenDepths ?? null);
      this.screenDepths = undefined;
    }
    this.freshLayers.clear();
    this.screenDepthsAreFresh = false;
  }

  /** Whether this frame has drawn on the layer. */
  hasLayer(id: number): boolean {
    return this.freshLayers.has(id);
  }

  /** Makes it what is drawn on and read from. A layer is cleared at its first use in a frame. */
  bindTarget(id: number): Surface {
    const { gl, screen } = this;
    const isStale = isLayerTexture(id) && !this.freshLayers.has(id);
    const surface = isStale ? this.bindSized(id, screen.width, screen.height) : this.get(id);
    const isNew = !surface.framebuffer;
    gl.bindFramebuffer(gl.FRAMEBUFFER, (surface.framebuffer ??= gl.createFramebuffer()));
    if (isNew) gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, surface.texture, 0);
    gl.viewport(0, 0, surface.width, surface.height);
    if (isStale) {
      gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
      this.freshLayers.add(id);
    }
    return surface;
  }

  private newDepths({ width, height }: Surface): WebGLRenderbuffer {
    const { gl } = this;
    const depths = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, depths);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT24, width, height);
    return depths;
  }

  /** Gives the bound target its depth buffer, which is cleared if it is new, is left from another frame, or `clears`. */
  prepareDepths(id: number, clears: boolean): void {
    const { gl } = this;
    const surface = this.get(id);
    const isLayer = isLayerTexture(id);
    const isStale = isLayer ? !this.screenDepthsAreFresh : !surface.depths;
    if (!surface.depths) {
      surface.depths = isLayer ? (this.screenDepths ??= this.newDepths(surface)) : this.newDepths(surface);
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, surface.depths);
    }
    this.screenDepthsAreFresh ||= isLayer;
    if (!isStale && !clears) return;
    gl.depthMask(true);
    gl.clearBufferfv(gl.DEPTH, 0, [1]);
  }
}
