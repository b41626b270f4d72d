// OpenGL's settings, under the names of the constants that `glGet` takes. A boolean is a feature for `glEnable`.
// A value is replaced and never changed in place, so a shallow copy of the settings keeps them as they were.

import { GL, LATER_GL } from "../../../opengl/constants.ts";
import { requireEnum } from "./errors.ts";
import type { Vector } from "./matrices.ts";

const vector = (...values: number[]): Vector => values;
const [BLACK, WHITE, NOTHING] = [vector(0, 0, 0, 1), vector(1, 1, 1, 1), vector(0, 0, 0, 0)];

/** Its position and direction are in eye coordinates. */
const DARK_LIGHT = {
  AMBIENT: BLACK,
  DIFFUSE: BLACK,
  SPECULAR: BLACK,
  POSITION: vector(0, 0, 1, 0),
  SPOT_DIRECTION: vector(0, 0, -1),
  SPOT_EXPONENT: 0,
  SPOT_CUTOFF: 180,
  CONSTANT_ATTENUATION: 1,
  LINEAR_ATTENUATION: 0,
  QUADRATIC_ATTENUATION: 0,
};
export type Light = typeof DARK_LIGHT;

const MATERIAL = {
  AMBIENT: vector(0.2, 0.2, 0.2, 1),
  DIFFUSE: vector(0.8, 0.8, 0.8, 1),
  SPECULAR: BLACK,
  EMISSION: BLACK,
  SHININESS: 0,
};
export type Material = typeof MATERIAL;

/** How `glTexGen` works out one texture coordinate. */
export interface Generator {
  TEXTURE_GEN_MODE: number;
  OBJECT_PLANE: Vector;
  EYE_PLANE: Vector;
}

const generator = (plane: Vector): Generator => ({
  TEXTURE_GEN_MODE: GL.EYE_LINEAR,
  OBJECT_PLANE: plane,
  EYE_PLANE: plane,
});

export const LIGHTS = ["LIGHT0", "LIGHT1", "LIGHT2", "LIGHT3", "LIGHT4", "LIGHT5", "LIGHT6", "LIGHT7"] as const;
// prettier-ignore
export const CLIP_PLANES = ["CLIP_PLANE0", "CLIP_PLANE1", "CLIP_PLANE2", "CLIP_PLANE3", "CLIP_PLANE4", "CLIP_PLANE5"] as const;
export const GENERATORS = ["TEXTURE_GEN_S", "TEXTURE_GEN_T", "TEXTURE_GEN_R", "TEXTURE_GEN_Q"] as const;

const allOff = <Key extends string>(names: readonly Key[]): Record<Key, boolean> =>
  Object.fromEntries(names.map((name) => [name, false])) as Record<Key, boolean>;

/** The initial values, by the bit with which `glPushAttrib` saves them. */
const GROUPS = {
  COLOR_BUFFER_BIT: {
    ...allOff(["ALPHA_TEST", "BLEND", "DITHER"]),
    ALPHA_TEST_FUNC: GL.ALWAYS,
    ALPHA_TEST_REF: 0,
    BLEND_SRC: GL.ONE,
    BLEND_DST: GL.ZERO,
    COLOR_CLEAR_VALUE: NOTHING,
    COLOR_WRITEMASK: WHITE,
    DRAW_BUFFER: GL.BACK,
  },
  DEPTH_BUFFER_BIT: { DEPTH_TEST: false, DEPTH_FUNC: GL.LESS, DEPTH_WRITEMASK: 1, DEPTH_CLEAR_VALUE: 1 },
  STENCIL_BUFFER_BIT: {
    STENCIL_TEST: false,
    STENCIL_FUNC: GL.ALWAYS,
    STENCIL_REF: 0,
    STENCIL_VALUE_MASK: 0xff,
    STENCIL_WRITEMASK: 0xff,
    STENCIL_FAIL: GL.KEEP,
    STENCIL_PASS_DEPTH_FAIL: GL.KEEP,
    STENCIL_PASS_DEPTH_PASS: GL.KEEP,
    STENCIL_CLEAR_VALUE: 0,
  },
  SCISSOR_BIT: { SCISSOR_TEST: false, SCISSOR_BOX: NOTHING },
  VIEWPORT_BIT: { VIEWPORT: NOTHING, DEPTH_RANGE: vector(0, 1) },
  FOG_BIT: { FOG: false, FOG_MODE: GL.EXP, FOG_DENSITY: 1, FOG_START: 0, FOG_END: 1, FOG_COLOR: NOTHING },
  POINT_BIT: { POINT_SMOOTH: false, POINT_SIZE: 1 },
  LINE_BIT: { LINE_SMOOTH: false, LINE_WIDTH: 1 },
  POLYGON_BIT: {
    ...allOff(["CULL_FACE", "POLYGON_SMOOTH", "POLYGON_OFFSET_FILL", "POLYGON_OFFSET_LINE", "POLYGON_OFFSET_POINT"]),
    CULL_FACE_MODE: GL.BACK,
    FRONT_FACE: GL.CCW,
    POLYGON_MODE: vector(GL.FILL, GL.FILL),
    POLYGON_OFFSET_FACTOR: 0,
    POLYGON_OFFSET_UNITS: 0,
  },
  LIGHTING_BIT: {
    ...allOff(["LIGHTING", "COLOR_MATERIAL", ...LIGHTS]),
    LIGHT_MODEL_AMBIENT: MATERIAL.AMBIENT,
    LIGHT_MODEL_LOCAL_VIEWER: 0,
    LIGHT_MODEL_TWO_SIDE: 0,
    COLOR_MATERIAL_FACE: GL.FRONT_AND_BACK,
    COLOR_MATERIAL_PARAMETER: GL.AMBIENT_AND_DIFFUSE,
    SHADE_MODEL: GL.SMOOTH,
    lights: LIGHTS.map((_, index) => (index === 0 ? { ...DARK_LIGHT, DIFFUSE: WHITE, SPECULAR: WHITE } : DARK_LIGHT)),
    /** The front's, then the back's. */
    materials: [MATERIAL, MATERIAL],
  },
  TEXTURE_BIT: {
    ...allOff(["TEXTURE_2D", ...GENERATORS]),
    TEXTURE_BINDING_2D: 0,
    TEXTURE_ENV_MODE: GL.MODULATE,
    TEXTURE_ENV_COLOR: NOTHING,
    generators: [vector(1, 0, 0, 0), vector(0, 1, 0, 0), NOTHING, NOTHING].map(generator),
  },
  TRANSFORM_BIT: {
    ...allOff(["NORMALIZE", "RESCALE_NORMAL", ...CLIP_PLANES]),
    MATRIX_MODE: GL.MODELVIEW,
    /** In eye coordinates. */
    clipPlanes: CLIP_PLANES.map(() => NOTHING),
  },
  HINT_BIT: {
    PERSPECTIVE_CORRECTION_HINT: GL.DONT_CARE,
    POINT_SMOOTH_HINT: GL.DONT_CARE,
    LINE_SMOOTH_HINT: GL.DONT_CARE,
    POLYGON_SMOOTH_HINT: GL.DONT_CARE,
    FOG_HINT: GL.DONT_CARE,
  },
  PIXEL_MODE_BIT: { READ_BUFFER: GL.BACK },
  LIST_BIT: { LIST_BASE: 0 },
  ENABLE_BIT: { MULTISAMPLE: false },
};

type Groups = typeof GROUPS;
/** The members of all the groups, as one type. */
export type Values = { [Bit in keyof Groups]: (group: Groups[Bit]) => void }[keyof Groups] extends (
  all: infer All,
) => void
  ? Readonly<All>
  : never;

const INITIAL = Object.values(GROUPS).reduce((all, group) => ({ ...all, ...group }), {}) as Values;
const NAMES = Object.keys(INITIAL) as (keyof Values)[];
const CONSTANTS: Record<string, number | undefined> = { ...GL, ...LATER_GL };

/** The key of `record` that is the name of this constant. */
export function keyFor<Key extends string>(record: Record<Key, unknown>, constant: number): Key {
  const key = Object.keys(record).find((name) => CONSTANTS[name] === constant);
  requireEnum(key);
  return key as Key;
}

const NAMES_BY_CONSTANT = new Map(NAMES.map((name) => [CONSTANTS[name], name]));

export function settingFor(constant: number): keyof Values {
  const name = NAMES_BY_CONSTANT.get(constant);
  requireEnum(name);
  return name;
}

export function featureFor(constant: number): keyof Values {
  const name = settingFor(constant);
  requireEnum(typeof INITIAL[name] === "boolean");
  return name;
}

/** These are spent on the vertices before the GPU sees them, so changing one does not start a new draw call. */
const VERTEX_SETTINGS = new Set(Object.keys({ ...GROUPS.LIGHTING_BIT, ...GROUPS.LINE_BIT, ...GROUPS.TRANSFORM_BIT }));

export class Settings {
  readonly values: Values = { ...INITIAL };
  /** Counts the changes, so that what is worked out from the settings can be kept until the next. */
  version = 0;
  private copy?: Values;

  set<Name extends keyof Values>(name: Name, value: Values[Name]): void {
    if (this.values[name] === value) return;
    (this.values as Record<Name, Values[Name]>)[name] = value;
    this.version++;
    if (!VERTEX_SETTINGS.has(name)) this.copy = undefined;
  }

  setAll(changes: Partial<Values>): void {
    for (const name of Object.keys(changes) as (keyof Values)[]) this.set(name, changes[name]!);
  }

  /** A copy for the GPU to draw with later. It is the same object until a setting that the GPU uses changes. */
  get snapshot(): Values {
    return (this.copy ??= { ...this.values });
  }

  /** The settings that `glPushAttrib` saves for these bits. */
  select(bits: number): Partial<Values> {
    const groups = Object.entries(GROUPS).filter(([bit]) => bits & CONSTANTS[bit]!);
    const isSaved = (name: keyof Values): boolean =>
      groups.some(([, group]) => name in group) || (typeof INITIAL[name] === "boolean" && (bits & GL.ENABLE_BIT) !== 0);
    return Object.fromEntries(NAMES.filter(isSaved).map((name) => [name, this.values[name]]));
  }
}
