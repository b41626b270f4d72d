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

/** `**` is several times slower, and rounding to a byte hides the difference. */
const power = (base: number, exponent: number): number => (exponent === 0 ? 1 : Math.exp(exponent * Math.log(base)));

const dotOf = (a: Float64Array, b: Float64Array): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Scales the vector to a length of 1 in place, and returns the length that it had. */
export function makeUnit(vector: Float64Array): number {
  const length = Math.sqrt(dotOf(vector, vector));
  for (let axis = 0; axis < 3 && length > 0; axis++) vector[axis] /= length;
  return length;
}

/** A light, with what can be worked out before the vertex is known. */
class Lamp {
  readonly isDirectional: boolean;
  /** Where it is, or for a directional light the unit vector towards it. */
  readonly place: Float64Array;
  readonly spotDirection: Float64Array;
  /** The cosine of the widest angle that a spotlight reaches. Undefined for a light that shines all round. */
  readonly leastCosine?: number;

  constructor(readonly light: Light) {
    const { POSITION: position, SPOT_CUTOFF: cutoff } = light;
    this.isDirectional = position[3] === 0;
    this.place = Float64Array.from(
      this.isDirectional ? normalize(position) : position.map((each) => each / position[3]),
    );
    this.spotDirection = Float64Array.from(normalize(light.SPOT_DIRECTION));
    this.leastCosine = cutoff === 180 ? undefined : Math.cos((cutoff * Math.PI) / 180);
  }

  /** Sets `towards` to the unit vector from the vertex to the light, and returns how much of the light arrives. */
  reach(vertex: Float64Array, towards: Float64Array): number {
    const { light, place, spotDirection, leastCosine } = this;
    let strength = 1;
    for (let axis = 0; axis < 3; axis++) towards[axis] = this.isDirectional ? place[axis] : place[axis] - vertex[axis];
    if (!this.isDirectional) {
      const distance = makeUnit(towards);
      strength /=
        light.CONSTANT_ATTENUATION + distance * (light.LINEAR_ATTENUATION + distance * light.QUADRATIC_ATTENUATION);
    }
    if (leastCosine === undefined) return strength;
    const cosine = -dotOf(towards, spotDirection);
    return cosine < leastCosine ? 0 : strength * power(cosine, light.SPOT_EXPONENT);
  }
}

/** Programs change materials far more often than lights, so a light's Lamp is kept. */
const lamps = new WeakMap<Light, Lamp>();

function lampOf(light: Light): Lamp {
  if (!lamps.has(light)) lamps.set(light, new Lamp(light));
  return lamps.get(light)!;
}

// Working vectors, so that lighting a vertex allocates nothing.
const [toLight, toViewer, halfway, sum] = [0, 1, 2, 3].map(() => new Float64Array(3));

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

  /** The cosine of the angle between the normal and the line halfway from the light to the viewer. */
  private mirroring(place: Float64Array, normal: Float64Array): number {
    for (let axis = 0; axis < 3; axis++) toViewer[axis] = this.hasLocalViewer ? -place[axis] : axis === 2 ? 1 : 0;
    if (this.hasLocalViewer) makeUnit(toViewer);
    for (let axis = 0; axis < 3; axis++) halfway[axis] = toLight[axis] + toViewer[axis];
    return dotOf(normal, halfway) / Math.sqrt(dotOf(halfway, halfway));
  }

  /** Gives a packed colour. Both vectors are in eye coordinates. */
  shade(side: Side, place: Float64Array, normal: Float64Array): number {
    const { AMBIENT: ambient, DIFFUSE: diffuse, SPECULAR: specular, EMISSION, SHININESS } = this.materials[side];
    const sign = side === FRONT ? 1 : -1;
    const isShiny = specular[0] !== 0 || specular[1] !== 0 || specular[2] !== 0;
    for (let channel = 0; channel < 3; channel++)
      sum[channel] = EMISSION[channel] + ambient[channel] * this.ambient[channel];
    for (const lamp of this.lamps) {
      const { AMBIENT, DIFFUSE, SPECULAR } = lamp.light;
      const strength = lamp.reach(place, toLight);
      const facing = Math.max(sign * dotOf(normal, toLight), 0);
      const mirroring = isShiny && facing > 0 ? sign * this.mirroring(place, normal) : 0;
      const shine = mirroring > 0 ? power(mirroring, SHININESS) : 0;
      for (let channel = 0; channel < 3; channel++) {
        const direct = facing * diffuse[channel] * DIFFUSE[channel] + shine * specular[channel] * SPECULAR[channel];
        sum[channel] += strength * (ambient[channel] * AMBIENT[channel] + direct);
      }
    }
    return packColor(sum[0], sum[1], sum[2], diffuse[3]);
  }
}
