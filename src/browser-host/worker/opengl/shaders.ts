// The shaders that do OpenGL's work on each pixel: texturing, fog, the alpha test and clip planes. A fragment shader is
// written for each combination that a program uses, so that plain drawing pays for none of them.

import { GL } from "../../../opengl/constants.ts";
import type { Drawing } from "./scene.ts";
import { hasAlpha, hasColor } from "./textures.ts";

export const VERTEX_SHADER = `
layout(location = 0) in vec4 givenPlace;
layout(location = 1) in vec4 givenColor;
layout(location = 2) in vec3 givenRest;
uniform float pointSize;
out vec4 place, tint;
out vec2 uv;
out float eyeDepth;
void main() {
  gl_Position = place = givenPlace;
  gl_PointSize = pointSize;
  tint = givenColor;
  uv = givenRest.xy;
  eyeDepth = givenRest.z;
}`;

export const UNIFORMS = ["pointSize", "clipPlanes", "environmentColor", "fog", "fogColor", "alphaReference"] as const;

/** How each texture environment makes the colour, and then the alpha. */
const ENVIRONMENTS = {
  [GL.MODULATE]: ["color.rgb * texel.rgb", "color.a * texel.a"],
  [GL.REPLACE]: ["texel.rgb", "texel.a"],
  [GL.DECAL]: ["mix(color.rgb, texel.rgb, texel.a)", "color.a"],
  [GL.BLEND]: ["mix(color.rgb, environmentColor, texel.rgb)", "color.a * texel.a"],
  [GL.ADD]: ["min(color.rgb + texel.rgb, 1.0)", "color.a * texel.a"],
};

/** How much of its own colour a pixel keeps. `fog` holds the density, the end, and 1 / (end - start). */
const FOG_FACTORS = {
  [GL.LINEAR]: "(fog.y - abs(eyeDepth)) * fog.z",
  [GL.EXP]: "exp(-fog.x * abs(eyeDepth))",
  [GL.EXP2]: "exp(-fog.x * fog.x * eyeDepth * eyeDepth)",
};

/** In the order of their constants, from NEVER to ALWAYS. */
const ALPHA_TESTS = [
  "false",
  ...["<", "==", "<=", ">", "!=", ">="].map((relation) => `alpha ${relation} alphaReference`),
  "true",
];

/** A smooth point is drawn one pixel larger than its size, and its edge fades over that pixel. */
const ROUND_POINT = `
  float coverage = pointSize * (0.5 - distance(gl_PointCoord, vec2(0.5)));
  if (coverage <= 0.0) discard;
  color.a *= min(coverage, 1.0);`;

/** The statements of the fragment shader for this drawing. They also serve as its key in a cache. */
export function fragmentSteps({ shape, values, texture, clipPlanes }: Drawing): string {
  let steps = "";
  if (clipPlanes)
    steps += `for (int i = 0; i < ${clipPlanes.length / 4}; i++) if (dot(clipPlanes[i], place) < 0.0) discard;`;
  if (texture) {
    const { format } = texture.image;
    const [color, alpha] = ENVIRONMENTS[values.TEXTURE_ENV_MODE];
    steps += "vec4 texel = texture(image, uv);";
    steps += `color = vec4(${hasColor(format) ? color : "color.rgb"}, ${hasAlpha(format) ? alpha : "color.a"});`;
  }
  if (values.FOG) steps += `color.rgb = mix(fogColor, color.rgb, clamp(${FOG_FACTORS[values.FOG_MODE]}, 0.0, 1.0));`;
  if (shape === "points" && values.POINT_SMOOTH) steps += ROUND_POINT;
  // Both sides of the test are whole numbers of 255ths, so that an equal alpha is found to be equal.
  if (values.ALPHA_TEST)
    steps += `float alpha = round(color.a * 255.0); if (!(${ALPHA_TESTS[values.ALPHA_TEST_FUNC - GL.NEVER]})) discard;`;
  return steps;
}

export const fragmentShader = (steps: string): string => `
uniform sampler2D image;
uniform vec4 clipPlanes[6];
uniform vec3 environmentColor, fog, fogColor;
uniform float pointSize, alphaReference;
in vec4 place, tint;
in vec2 uv;
in float eyeDepth;
out vec4 color;
void main() {
  color = tint;
  ${steps}
}`;
