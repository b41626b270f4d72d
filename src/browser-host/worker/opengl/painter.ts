// Paints scenes with one WebGL 2 context. WebGL's constants have OpenGL's values, so most settings pass straight on.

import { GL } from "../../../opengl/constants.ts";
import { link } from "../gpu/shaders.ts";
import { type Clearing, COLOR, type Drawing, type Scene, TEXTURE_COORDINATES, VERTEX_WORDS } from "./scene.ts";
import type { Values } from "./settings.ts";
import { fragmentShader, fragmentSteps, UNIFORMS, VERTEX_SHADER } from "./shaders.ts";
import type { Texture, TextureImage } from "./textures.ts";

interface Program {
  program: WebGLProgram;
  /** Null for one that this program does not use. */
  uniforms: Record<(typeof UNIFORMS)[number], WebGLUniformLocation | null>;
}

interface Uploaded {
  handle: WebGLTexture;
  parameters?: Texture["parameters"];
  /** The last painting that drew with it. */
  usedIn: number;
}

/** Each row is some settings, and the calls that pass them on. A row runs only when one of its settings has changed. */
const STATE: [(keyof Values)[], (gl: WebGL2RenderingContext, values: Values) => void][] = [
  ...(["BLEND", "DEPTH_TEST", "STENCIL_TEST", "SCISSOR_TEST"] as const).map((name): (typeof STATE)[number] => [
    [name],
    (gl, values) => setFeature(gl, gl[name], values[name]),
  ]),
  [["BLEND_SRC", "BLEND_DST"], (gl, values) => gl.blendFunc(values.BLEND_SRC, values.BLEND_DST)],
  [["DEPTH_FUNC"], (gl, values) => gl.depthFunc(values.DEPTH_FUNC)],
  [["DEPTH_WRITEMASK"], (gl, values) => gl.depthMask(values.DEPTH_WRITEMASK !== 0)],
  [["DEPTH_RANGE"], (gl, { DEPTH_RANGE: [near, far] }) => gl.depthRange(Math.min(near, far), Math.max(near, far))],
  [["VIEWPORT"], (gl, { VIEWPORT: [x, y, width, height] }) => gl.viewport(x, y, width, height)],
  [["SCISSOR_BOX"], (gl, { SCISSOR_BOX: [x, y, width, height] }) => gl.scissor(x, y, width, height)],
  [
    ["COLOR_WRITEMASK", "DRAW_BUFFER"],
    (gl, values) => {
      const [red, green, blue] = values.COLOR_WRITEMASK.map((each) => each !== 0 && values.DRAW_BUFFER !== GL.NONE);
      // QB64-PE's window has no alpha, and the canvas must stay opaque.
      gl.colorMask(red, green, blue, false);
    },
  ],
  [
    ["POLYGON_OFFSET_FACTOR", "POLYGON_OFFSET_UNITS"],
    (gl, values) => gl.polygonOffset(values.POLYGON_OFFSET_FACTOR, values.POLYGON_OFFSET_UNITS),
  ],
  [
    ["STENCIL_FUNC", "STENCIL_REF", "STENCIL_VALUE_MASK"],
    (gl, values) => gl.stencilFunc(values.STENCIL_FUNC, values.STENCIL_REF, values.STENCIL_VALUE_MASK),
  ],
  [["STENCIL_WRITEMASK"], (gl, values) => gl.stencilMask(values.STENCIL_WRITEMASK)],
  [
    ["STENCIL_FAIL", "STENCIL_PASS_DEPTH_FAIL", "STENCIL_PASS_DEPTH_PASS"],
    (gl, values) => gl.stencilOp(values.STENCIL_FAIL, values.STENCIL_PASS_DEPTH_FAIL, values.STENCIL_PASS_DEPTH_PASS),
  ],
];

function setFeature(gl: WebGL2RenderingContext, feature: number, isEnabled: boolean): void {
  if (isEnabled) gl.enable(feature);
  else gl.disable(feature);
}

export class Painter {
  private readonly vertexArray: WebGLVertexArrayObject;
  private readonly vertexBuffer: WebGLBuffer;
  /** By the steps of their fragment shaders. */
  private readonly programs = new Map<string, Program>();
  private readonly textures = new Map<TextureImage, Uploaded>();
  private paintings = 0;
  /** The settings that WebGL has now, as far as this painting knows. */
  private applied?: Values;

  constructor(readonly gl: WebGL2RenderingContext) {
    const stride = 4 * VERTEX_WORDS;
    gl.bindVertexArray((this.vertexArray = gl.createVertexArray()));
    gl.bindBuffer(gl.ARRAY_BUFFER, (this.vertexBuffer = gl.createBuffer()));
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    for (const attribute of [0, 1, 2]) gl.enableVertexAttribArray(attribute);
    gl.vertexAttribPointer(0, 4, gl.FLOAT, false, stride, 0);
    gl.vertexAttribPointer(1, 4, gl.UNSIGNED_BYTE, true, stride, 4 * COLOR);
    gl.vertexAttribPointer(2, 3, gl.FLOAT, false, stride, 4 * TEXTURE_COORDINATES);
  }

  private apply(values: Values): void {
    const { applied } = this;
    if (values === applied) return;
    for (const [names, pass] of STATE)
      if (names.some((name) => values[name] !== applied?.[name])) pass(this.gl, values);
    this.applied = values;
  }

  private programFor(drawing: Drawing): Program {
    const { gl, programs } = this;
    const steps = fragmentSteps(drawing);
    if (!programs.has(steps)) {
      const program = link(gl, VERTEX_SHADER, fragmentShader(steps));
      const uniforms = Object.fromEntries(UNIFORMS.map((name) => [name, gl.getUniformLocation(program, name)]));
      programs.set(steps, { program, uniforms: uniforms as Program["uniforms"] });
    }
    return programs.get(steps)!;
  }

  private useProgram(drawing: Drawing): void {
    const { gl } = this;
    const { shape, values, clipPlanes } = drawing;
    const { program, uniforms } = this.programFor(drawing);
    const { POINT_SIZE: size, FOG_START: start, FOG_END: end } = values;
    gl.useProgram(program);
    if (shape === "points") gl.uniform1f(uniforms.pointSize, values.POINT_SMOOTH ? size + 1 : Math.round(size) || 1);
    if (clipPlanes) gl.uniform4fv(uniforms.clipPlanes, [...clipPlanes]);
    if (uniforms.environmentColor) gl.uniform3fv(uniforms.environmentColor, values.TEXTURE_ENV_COLOR.slice(0, 3));
    if (values.ALPHA_TEST) gl.uniform1f(uniforms.alphaReference, Math.round(255 * values.ALPHA_TEST_REF));
    if (!values.FOG) return;
    gl.uniform3f(uniforms.fog, values.FOG_DENSITY, end, 1 / (end - start || 1));
    gl.uniform3fv(uniforms.fogColor, values.FOG_COLOR.slice(0, 3));
  }

  private upload(image: TextureImage): Uploaded {
    const { gl } = this;
    const uploaded = { handle: gl.createTexture(), usedIn: 0 };
    gl.bindTexture(gl.TEXTURE_2D, uploaded.handle);
    for (const [level, picture] of image.levels.entries()) {
      if (!picture) continue;
      const { width, height, bytes } = picture;
      gl.texImage2D(gl.TEXTURE_2D, level, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    }
    if (image.makesMipmaps) gl.generateMipmap(gl.TEXTURE_2D);
    this.textures.set(image, uploaded);
    return uploaded;
  }

  private bind({ image, parameters }: Texture): void {
    const { gl } = this;
    const uploaded = this.textures.get(image) ?? this.upload(image);
    uploaded.usedIn = this.paintings;
    gl.bindTexture(gl.TEXTURE_2D, uploaded.handle);
    if (uploaded.parameters === parameters) return;
    uploaded.parameters = parameters;
    for (const name of ["TEXTURE_MIN_FILTER", "TEXTURE_MAG_FILTER", "TEXTURE_WRAP_S", "TEXTURE_WRAP_T"] as const)
      gl.texParameteri(gl.TEXTURE_2D, gl[name], parameters[name] === GL.CLAMP ? gl.CLAMP_TO_EDGE : parameters[name]);
  }

  private draw(drawing: Drawing): void {
    const { gl } = this;
    const { shape, values, texture, firstIndex, count } = drawing;
    this.useProgram(drawing);
    if (texture) this.bind(texture);
    setFeature(gl, gl.POLYGON_OFFSET_FILL, shape === "triangles" && values.POLYGON_OFFSET_FILL);
    const primitive = shape === "points" ? gl.POINTS : shape === "lines" ? gl.LINES : gl.TRIANGLES;
    gl.drawElements(primitive, count, gl.UNSIGNED_INT, 4 * firstIndex);
  }

  private clear({ buffers, values }: Clearing): void {
    const { gl } = this;
    const [red, green, blue] = values.COLOR_CLEAR_VALUE;
    gl.clearColor(red, green, blue, 1);
    gl.clearDepth(values.DEPTH_CLEAR_VALUE);
    gl.clearStencil(values.STENCIL_CLEAR_VALUE);
    gl.clear(buffers);
  }

  /** Puts back WebGL's defaults for what the drawing of the other layers does not set for itself. */
  private restoreDefaults(): void {
    const { gl } = this;
    for (const feature of [gl.STENCIL_TEST, gl.SCISSOR_TEST, gl.POLYGON_OFFSET_FILL]) gl.disable(feature);
    gl.colorMask(true, true, true, true);
    gl.depthMask(true);
    gl.stencilMask(0xff);
    gl.depthFunc(gl.LESS);
    gl.depthRange(0, 1);
    this.applied = undefined;
  }

  private freeReplacedTextures(): void {
    for (const [image, { handle, usedIn }] of this.textures) {
      if (!image.isReplaced || usedIn === this.paintings) continue;
      this.gl.deleteTexture(handle);
      this.textures.delete(image);
    }
  }

  /** Paints over what the canvas holds. */
  paint(scene: Scene): void {
    const { gl } = this;
    this.paintings++;
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.vertexBuffer);
    gl.bufferData(gl.ARRAY_BUFFER, scene.floats.subarray(0, scene.vertexCount * VERTEX_WORDS), gl.STREAM_DRAW);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, scene.indices.subarray(0, scene.indexCount), gl.STREAM_DRAW);
    gl.bindSampler(0, null);
    gl.depthMask(true);
    gl.clearBufferfi(gl.DEPTH_STENCIL, 0, 1, 0);
    for (const step of scene.steps) {
      this.apply(step.values);
      if ("buffers" in step) this.clear(step);
      else this.draw(step);
    }
    this.restoreDefaults();
    this.freeReplacedTextures();
  }
}
