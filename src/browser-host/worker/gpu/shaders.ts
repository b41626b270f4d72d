// The two programs that the GPU runs. Textures hold the module's own bytes: the top row first, and blue before red.

/** A vertex is at pixel (x / w, y / w). Its depth is that of QB64-PE's view, which reaches from 0.1 to 10000. */
const TRIANGLE_VERTEX = `
layout(location = 0) in vec3 place;
layout(location = 1) in vec2 sourcePixel;
uniform vec2 targetSize;
uniform vec2 sourceSize;
out vec2 uv;
const float NEAR = 0.1, FAR = 10000.0;
void main() {
  float w = place.z;
  gl_Position = vec4(2.0 * place.xy / targetSize - w, (w * (FAR + NEAR) - 2.0 * FAR * NEAR) / (FAR - NEAR), w);
  uv = sourcePixel / sourceSize;
}`;

const TRIANGLE_FRAGMENT = `
uniform sampler2D source;
uniform bool skipsClear;
uniform bool makesOpaque;
in vec2 uv;
out vec4 color;
void main() {
  color = texture(source, uv);
  if (skipsClear && color.a < 0.002) discard;
  if (makesOpaque) color.a = 1.0;
}`;

/** One triangle that covers the canvas, whose rows run upwards. */
const LAYER_VERTEX = `
out vec2 uv;
void main() {
  uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = vec4(2.0 * uv.x - 1.0, 1.0 - 2.0 * uv.y, 0.0, 1.0);
}`;

const LAYER_FRAGMENT = `
uniform sampler2D layer;
in vec2 uv;
out vec4 color;
void main() {
  color = texture(layer, uv).bgra;
}`;

export function link(gl: WebGL2RenderingContext, vertex: string, fragment: string): WebGLProgram {
  const program = gl.createProgram();
  for (const [type, text] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;${text}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`WebGL: ${gl.getProgramInfoLog(program)}`);
  return program;
}

export const triangleProgram = (gl: WebGL2RenderingContext): WebGLProgram =>
  link(gl, TRIANGLE_VERTEX, TRIANGLE_FRAGMENT);

export const layerProgram = (gl: WebGL2RenderingContext): WebGLProgram => link(gl, LAYER_VERTEX, LAYER_FRAGMENT);
