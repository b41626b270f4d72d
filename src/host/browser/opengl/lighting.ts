// OpenGL's equation for the colour of a lit vertex.

import { GL } from "../../../opengl/constants.ts";
import { normalize, type Vector } from "./matrices.ts";
import { type Light, LIGHTS, type Material, type Values } from "./settings.ts";

export type Side = 0 | 1;
export const [FRONT, BACK] = [0, 1] as const;

const toByte = (channel: number): number => (channel > 0 ? (channel < 1 ? channel * 255 + 0.5 : 255) : 0);

/** Four bytes, with red the lowest. */
export const packColor = (red: number, green: number, blue: number, alpha: number): number =>
  toByte(red) | (toByte(green) << 8) | (toByte(blue) << 16) | (toByte(alpha) << 24);

/** The sides that a constant such as `_GL_FRONT_AND_BACK` names. It names none if it is not a face. */
export const sidesOf = (face: number): Side[] =>
  face === GL.FRONT_AND_BACK ? [FRONT, BACK] : face === GL.FRONT ? [FRONT] : face === GL.BACK ? [BACK] : [];

/** The materials, with `color` in place of what `glColorMaterial` has chosen if that is enabled. */
export function materialsWith(color: Vector, values: Values): Material[] {
  if (!values.COLOR_MATERIAL) return values.materials;
  const property = values.COLOR_MATERIAL_PARAMETER;
  const isBoth = property === GL.AMBIENT_AND_DIFFUSE;
  const follow = (material: Material): Material => ({
    AMBIENT: isBoth || property === GL.AMBIENT ? color : material.AMBIENT,
    DIFFUSE: isBoth || property === GL.DIFFUSE ? color : material.DIFFUSE,
    SPECULAR: property === GL.SPECULAR ? color : material.SPECULAR,
    EMISSION: property === GL.EMISSION ? color : material.EMISSION,
    SHININESS: material.SHININESS,
  });
  const sides = sidesOf(values.COLOR_MATERIAL_FACE);
  return values.materials.map((material, side) => (sides.includes(side as Side) ? follow(material) : material));
}

interface Lamp {
  light: Light;
  isDirectional: boolean;
  /** Where it is, or for a directional light the unit vector towards it. */
  place: Vector;
  spot?: { direction: Vector; leastCosine: number };
}

function lampOf(light: Light): Lamp {
  const { POSITION: position, SPOT_CUTOFF: cutoff } = light;
  const isDirectional = position[3] === 0;
  const place = isDirectional ? normalize(position) : position.map((value) => value / position[3]);
  const spot =
    cutoff === 180
      ? undefined
      : { direction: normalize(light.SPOT_DIRECTION), leastCosine: Math.cos((cutoff * Math.PI) / 180) };
  return { light, isDirectional, place, spot };
}

/** The lights and materials as they stand. It is made anew when a setting changes. */
export class Lighting {
  private readonly lamps: Lamp[];
  private readonly materials: Material[];
  private readonly ambient: Vector;
  private readonly hasLocalViewer: boolean;

  /** `color` is the current colour itself, so that a material which follows it sees each change. */
  constructor(values: Values, color: Vector) {
    this.lamps = values.lights.filter((_, index) => values[LIGHTS[index]]).map(lampOf);
    this.materials = materialsWith(color, values);
    this.ambient = values.LIGHT_MODEL_AMBIENT;
    this.hasLocalViewer = values.LIGHT_MODEL_LOCAL_VIEWER !== 0;
  }

  /** Both vectors are in eye coordinates. This runs for each vertex, so it makes no arrays. */
  shade(side: Side, place: Float64Array, normal: Float64Array): number {
    const { AMBIENT: ambient, DIFFUSE: diffuse, SPECULAR: specular, EMISSION, SHININESS } = this.materials[side];
    const sign = side === FRONT ? 1 : -1;
    const [nx, ny, nz] = [sign * normal[0], sign * normal[1], sign * normal[2]];
    // The unit vector towards the viewer.
    let [vx, vy, vz] = [0, 0, 1];
    if (this.hasLocalViewer) {
      const scale = -1 / Math.sqrt(place[0] ** 2 + place[1] ** 2 + place[2] ** 2);
      [vx, vy, vz] = [place[0] * scale, place[1] * scale, place[2] * scale];
    }
    let red = EMISSION[0] + ambient[0] * this.ambient[0];
    let green = EMISSION[1] + ambient[1] * this.ambient[1];
    let blue = EMISSION[2] + ambient[2] * this.ambient[2];
    for (const { light, isDirectional, place: lamp, spot } of this.lamps) {
      // The unit vector towards the light.
      let [x, y, z] = [lamp[0], lamp[1], lamp[2]];
      let strength = 1;
      if (!isDirectional) {
        [x, y, z] = [x - place[0], y - place[1], z - place[2]];
        const distance = Math.sqrt(x * x + y * y + z * z) || 1;
        [x, y, z] = [x / distance, y / distance, z / distance];
        strength /=
          light.CONSTANT_ATTENUATION + distance * (light.LINEAR_ATTENUATION + distance * light.QUADRATIC_ATTENUATION);
      }
      if (spot) {
        const cosine = -(x * spot.direction[0] + y * spot.direction[1] + z * spot.direction[2]);
        strength *= cosine < spot.leastCosine ? 0 : cosine ** light.SPOT_EXPONENT;
      }
      const facing = Math.max(nx * x + ny * y + nz * z, 0);
      let shine = 0;
      if (facing > 0) {
        const [hx, hy, hz] = [x + vx, y + vy, z + vz];
        const cosine = (nx * hx + ny * hy + nz * hz) / Math.sqrt(hx * hx + hy * hy + hz * hz);
        shine = cosine > 0 ? cosine ** SHININESS : 0;
      }
      const { AMBIENT: a, DIFFUSE: d, SPECULAR: s } = light;
      red += strength * (ambient[0] * a[0] + facing * diffuse[0] * d[0] + shine * specular[0] * s[0]);
      green += strength * (ambient[1] * a[1] + facing * diffuse[1] * d[1] + shine * specular[1] * s[1]);
      blue += strength * (ambient[2] * a[2] + facing * diffuse[2] * d[2] + shine * specular[2] * s[2]);
    }
    return packColor(red, green, blue, diffuse[3]);
  }
}
