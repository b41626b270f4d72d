// Lights, materials and fog.

import { GL } from "../../../../opengl/constants.ts";
import type { Context } from "../context.ts";
import { oneOf, requireEnum, requireValue } from "../errors.ts";
import { materialsWith, sidesOf } from "../lighting.ts";
import { transform } from "../matrices.ts";
import { keyFor, LIGHTS, settingFor } from "../settings.ts";
import { shapedLike, valuesOf, withMember } from "./members.ts";
import type { Operations } from "./operation.ts";

export const FACES = [GL.FRONT, GL.BACK, GL.FRONT_AND_BACK];
const FOLLOWED = [GL.AMBIENT, GL.DIFFUSE, GL.AMBIENT_AND_DIFFUSE, GL.SPECULAR, GL.EMISSION];
const LIGHT_MODEL = [GL.LIGHT_MODEL_AMBIENT, GL.LIGHT_MODEL_LOCAL_VIEWER, GL.LIGHT_MODEL_TWO_SIDE];
const FOG = [GL.FOG_MODE, GL.FOG_DENSITY, GL.FOG_START, GL.FOG_END, GL.FOG_COLOR];
const LARGEST_EXPONENT = 128;

function lightNumber(light: number): number {
  requireEnum(LIGHTS[light - GL.LIGHT0]);
  return light - GL.LIGHT0;
}

function isInRange(setting: number, value: number): boolean {
  if (setting === GL.SPOT_EXPONENT || setting === GL.SHININESS) return value >= 0 && value <= LARGEST_EXPONENT;
  if (setting === GL.SPOT_CUTOFF) return (value >= 0 && value <= 90) || value === 180;
  const isAttenuation = setting >= GL.CONSTANT_ATTENUATION && setting <= GL.QUADRATIC_ATTENUATION;
  return value >= 0 || !(isAttenuation || setting === GL.FOG_DENSITY);
}

export function lightingOperations(context: Context): Operations {
  const { settings, transforms, vertices } = context;
  const { values: current } = settings;

  /** A light stays where the matrix put it when it was placed. */
  function inEyeCoordinates(setting: number, values: number[]): number[] {
    const isVector = values.length > 1 && (setting === GL.POSITION || setting === GL.SPOT_DIRECTION);
    return isVector ? transform(transforms.modelView.top, [...values, 0]).slice(0, values.length) : values;
  }

  function glMaterial(face: number, setting: number, ...values: number[]): void {
    requireValue(isInRange(setting, values[0]));
    let { materials } = current;
    for (const side of sidesOf(oneOf(face, FACES)))
      for (const each of setting === GL.AMBIENT_AND_DIFFUSE ? [GL.AMBIENT, GL.DIFFUSE] : [setting])
        materials = withMember(materials, side, keyFor(materials[side], each), values);
    settings.set("materials", materials);
  }

  function setNamed(choices: number[], setting: number, values: number[]): void {
    const name = settingFor(oneOf(setting, choices)) as "FOG_COLOR" | "FOG_MODE";
    requireValue(isInRange(setting, values[0]));
    if (setting === GL.FOG_MODE) oneOf(values[0], [GL.LINEAR, GL.EXP, GL.EXP2]);
    settings.set(name, shapedLike(current[name], values));
  }

  return {
    recorded: {
      glLight(light, setting, ...values) {
        const [index, key] = [lightNumber(light), keyFor(current.lights[0], setting)];
        requireValue(isInRange(setting, values[0]));
        settings.set("lights", withMember(current.lights, index, key, inEyeCoordinates(setting, values)));
      },
      glMaterial,
      glColorMaterial(face, property) {
        context.settleMaterials();
        settings.setAll({
          COLOR_MATERIAL_FACE: oneOf(face, FACES),
          COLOR_MATERIAL_PARAMETER: oneOf(property, FOLLOWED),
        });
      },
      glLightModel: (setting, ...values) => setNamed(LIGHT_MODEL, setting, values),
      glFog: (setting, ...values) => setNamed(FOG, setting, values),
      glShadeModel: (model) => settings.set("SHADE_MODEL", oneOf(model, [GL.FLAT, GL.SMOOTH])),
    },
    immediate: {
      glGetLight: (light, setting) => valuesOf(current.lights[lightNumber(light)][keyFor(current.lights[0], setting)]),
      glGetMaterial(face, setting) {
        const [side] = sidesOf(oneOf(face, [GL.FRONT, GL.BACK]));
        const material = materialsWith(vertices.color, current)[side];
        return valuesOf(material[keyFor(material, setting)]);
      },
    },
  };
}
