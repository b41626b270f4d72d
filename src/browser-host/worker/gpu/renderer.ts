// Carries out a module's commands in one WebGL 2 context, on a canvas of the worker's own.

import { type Batch, Command, COMMAND_WORDS, decodeStyle, DepthMode, type FrameLayout } from "./protocol.ts";
import { isLayerTexture, Layer, layersUpToOpenGl, SOFTWARE_TEXTURE, VERTEX_BYTES } from "./protocol.ts";
import { layerProgram, triangleProgram } from "./shaders.ts";
import { type Surface, Surfaces } from "./surfaces.ts";

/** Holds a copy of an image while it is drawn on itself. The module's numbers stay below this. */
const SCRATCH_TEXTURE = 2 ** 31;

const UNIFORMS = ["targetSize", "sourceSize", "skipsClear", "makesOpaque"] as const;

/** What SUB _GL drew. It has no texture: it is painted straight over the layers below it, so that it can blend with them. */
export interface OpenGlLayer {
  /** The red, green and blue that lie under all the layers. */
  background: readonly number[];
  paint(gl: WebGL2RenderingContext): void;
}

/** A part of the canvas, counted from its bottom left corner, and room for its RGBA bytes. */
export interface PixelBox {
  x: number;
  y: number;
  width: number;
  height: number;
  bytes: Uint8Array;
}

function createSampler(gl: WebGL2RenderingContext, sampling: number): WebGLSampler {
  const sampler = gl.createSampler();
  const smoothing = sampling & 3;
  gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, smoothing === 1 || smoothing === 2 ? gl.LINEAR : gl.NEAREST);
  gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, smoothing === 1 || smoothing === 3 ? gl.LINEAR : gl.NEAREST);
  for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T])
    gl.samplerParameteri(sampler, axis, sampling & 4 ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  return sampler;
}

export class Renderer {
  /** The longest side that a texture or the screen may have. */
  readonly largestSide: number;
  openGlLayer?: OpenGlLayer;
  private readonly surfaces: Surfaces;
  private readonly triangles: WebGLProgram;
  private readonly layers: WebGLProgram;
  private readonly uniforms: Record<string, WebGLUniformLocation | null>;
  private readonly samplers: WebGLSampler[];
  private readonly vertexArray: WebGLVertexArrayObject;
  private readonly vertexBuffer: WebGLBuffer;
  private sync: WebGLSync | null = null;
  /** What the last `draw` command set up, so that a run of sprites changes only the source. */
  private current?: { target: number; style: number };

  /** Undefined if the browser gives a worker no WebGL 2. Only OpenGL draws on the canvas itself with depths. */
  static open(forOpenGl: boolean): Renderer | undefined {
    try {
      const canvas = new OffscreenCanvas(1, 1);
      const gl = canvas.getContext("webgl2", { antialias: false, depth: forOpenGl, stencil: forOpenGl });
      return gl ? new Renderer(canvas, gl) : undefined;
    } catch {
      return undefined;
    }
  }

  private constructor(
    private readonly canvas: OffscreenCanvas,
    private readonly gl: WebGL2RenderingContext,
  ) {
    const limits = [gl.MAX_TEXTURE_SIZE, gl.MAX_RENDERBUFFER_SIZE].map((name): number => gl.getParameter(name));
    this.largestSide = Math.min(...limits);
    this.surfaces = new Surfaces(gl);
    this.triangles = triangleProgram(gl);
    this.layers = layerProgram(gl);
    this.uniforms = Object.fromEntries(UNIFORMS.map((name) => [name, gl.getUniformLocation(this.triangles, name)]));
    this.samplers = Array.from({ length: 8 }, (_, sampling) => createSampler(gl, sampling));
    gl.disable(gl.DITHER);
    gl.bindVertexArray((this.vertexArray = gl.createVertexArray()));
    gl.bindBuffer(gl.ARRAY_BUFFER, (this.vertexBuffer = gl.createBuffer()));
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, VERTEX_BYTES, 0);
    gl.enableVertexAttribArray(1);
    gl.vertexAttribPointer(1, 2, gl.FLOAT, false, VERTEX_BYTES, 12);
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  close(): void {
    this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }

  upload(id: number, width: number, height: number, top: number, rows: Uint8Array): void {
    const { gl } = this;
    this.surfaces.bindSized(id, width, height);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, top, width, rows.length / (4 * width), gl.RGBA, gl.UNSIGNED_BYTE, rows);
  }

  readBack(id: number, pixels: Uint8Array): void {
    const { width, height } = this.surfaces.bindTarget(id);
    this.gl.readPixels(0, 0, width, height, this.gl.RGBA, this.gl.UNSIGNED_BYTE, pixels);
  }

  /** Returns when the GPU has done all that it was given. WebGL's own `finish` need not wait, but reading must. */
  catchUp(): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }

  private setStyle(target: number, bits: number): void {
    const { gl, uniforms } = this;
    const { sampling, blends, depthMode } = decodeStyle(bits);
    const { width, height } = this.surfaces.bindTarget(target);
    const isLayer = isLayerTexture(target);
    gl.uniform2f(uniforms.targetSize, width, height);
    gl.uniform1i(uniforms.skipsClear, Number(depthMode === DepthMode.on));
    gl.uniform1i(uniforms.makesOpaque, Number(isLayer && !blends));
    gl.bindSampler(0, this.samplers[sampling]);
    if (blends) gl.enable(gl.BLEND);
    else gl.disable(gl.BLEND);
    // A layer's alpha is how much it covers. On an image the alphas add up, as they do in QB64-PE.
    gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, isLayer ? gl.ONE_MINUS_SRC_ALPHA : gl.ONE);
    if (depthMode === DepthMode.off) return gl.disable(gl.DEPTH_TEST);
    this.surfaces.prepareDepths(target, false);
    gl.enable(gl.DEPTH_TEST);
    gl.depthMask(depthMode === DepthMode.on);
  }

  /** WebGL refuses to read the texture that it is drawing on. */
  private copyOfTarget({ width, height }: Surface): Surface {
    const copy = this.surfaces.bindSized(SCRATCH_TEXTURE, width, height);
    this.gl.copyTexSubImage2D(this.gl.TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
    return copy;
  }

  private draw(target: number, source: number, style: number, firstVertex: number, count: number): void {
    const { gl } = this;
    if (this.current?.target !== target || this.current.style !== style) {
      this.setStyle(target, style);
      this.current = { target, style };
    }
    const surface = this.surfaces.get(source);
    const { texture, width, height } = source === target ? this.copyOfTarget(surface) : surface;
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.uniform2f(this.uniforms.sourceSize, width, height);
    gl.drawArrays(gl.TRIANGLES, firstVertex, count);
  }

  /** What comes before the word `layersFrom` is drawn only on images. Returns whether anything was drawn. */
  run({ commands, vertices }: Batch, layersFrom: number): boolean {
    const { gl, surfaces } = this;
    let hasDrawn = false;
    this.current = undefined;
    for (let at = 0, firstVertex = 0; at < commands.length; at += COMMAND_WORDS) {
      const [command, first] = [commands[at], commands[at + 1]];
      const isWanted = at >= layersFrom || !isLayerTexture(first);
      if (command !== Command.draw) this.current = undefined;
      if (command === Command.startFrame) surfaces.startFrame(first, commands[at + 2]);
      else if (command === Command.freeTexture) surfaces.free(first);
      else if (command === Command.clearDepths && isWanted) {
        surfaces.bindTarget(first);
        surfaces.prepareDepths(first, true);
      } else if (command === Command.draw) {
        if (isWanted && !hasDrawn) {
          gl.useProgram(this.triangles);
          gl.bindVertexArray(this.vertexArray);
          gl.bindBuffer(gl.ARRAY_BUFFER, this.vertexBuffer);
          gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STREAM_DRAW);
          hasDrawn = true;
        }
        if (isWanted) this.draw(first, commands[at + 2], commands[at + 3], firstVertex, commands[at + 4]);
        firstVertex += commands[at + 4];
      }
    }
    return hasDrawn;
  }

  private layOnCanvas(layer: number): void {
    const { gl, canvas, surfaces } = this;
    const isHardware = layer === Layer.hardware || layer === Layer.hardware1;
    const id = isHardware ? layer - Layer.hardware + 1 : SOFTWARE_TEXTURE;
    if (isHardware && !surfaces.hasLayer(id)) return;
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.useProgram(this.layers);
    gl.bindVertexArray(null);
    gl.bindSampler(0, this.samplers[0]);
    gl.disable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    // A hardware layer started transparent, so its colours have already been multiplied by their alpha.
    const own = layer === Layer.software ? gl.SRC_ALPHA : gl.ONE;
    gl.blendFuncSeparate(own, layer === Layer.opaqueSoftware ? gl.ZERO : gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE);
    gl.bindTexture(gl.TEXTURE_2D, surfaces.get(id).texture);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  /** Lays the layers on the canvas, whose alpha stays 1. */
  compose({ layers, width, height }: FrameLayout, openGlLayer = this.openGlLayer): void {
    const { gl, canvas } = this;
    const [red, green, blue] = openGlLayer?.background ?? [0, 0, 0];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.clearBufferfv(gl.COLOR, 0, [red, green, blue, 1]);
    for (let rest = layers; rest; rest >>>= 8)
      if ((rest & 255) === Layer.openGl) openGlLayer?.paint(gl);
      else this.layOnCanvas(rest & 255);
  }

  /** Reads what an unfinished OpenGL layer has drawn over those below it. It spoils what `compose` made. */
  readOpenGl(frame: FrameLayout, layer: OpenGlLayer, { x, y, width, height, bytes }: PixelBox): void {
    this.compose({ ...frame, layers: layersUpToOpenGl(frame.layers) }, layer);
    this.gl.readPixels(x, y, width, height, this.gl.RGBA, this.gl.UNSIGNED_BYTE, bytes);
  }

  /** Gives a test for whether the GPU has done all that it has been given so far. Its answer changes only between tasks. */
  fence(): () => boolean {
    const { gl } = this;
    gl.deleteSync(this.sync);
    const sync = (this.sync = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0));
    gl.flush();
    return () => !sync || gl.getSyncParameter(sync, gl.SYNC_STATUS) !== gl.UNSIGNALED;
  }

  /** What `compose` made. Undefined if the context is lost. */
  takePicture(): ImageBitmap | undefined {
    try {
      const picture = this.canvas.transferToImageBitmap();
      if (!this.isLost) return picture;
      picture.close();
    } catch {
      // Some browsers throw when the context is lost, and others give a blank picture.
    }
    return undefined;
  }

  /** Red, green, blue and alpha, from the top row down. */
  takePixels(frame: FrameLayout): ArrayBuffer {
    const { gl } = this;
    const { width, height } = frame;
    const rowSize = 4 * width;
    const [upwards, downwards] = [new Uint8Array(rowSize * height), new Uint8Array(rowSize * height)];
    this.compose(frame);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, upwards);
    for (let y = 0; y < height; y++)
      downwards.set(upwards.subarray(y * rowSize, (y + 1) * rowSize), (height - 1 - y) * rowSize);
    return downwards.buffer;
  }
}
