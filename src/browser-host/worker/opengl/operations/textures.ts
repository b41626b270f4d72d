// Textures, and the pixels that pass between the program and OpenGL.

import { GL, LATER_GL } from "../../../../opengl/constants.ts";
import { DATA_TYPES } from "../client-memory.ts";
import type { Context } from "../context.ts";
import { oneOf, requireEnum, requireValue } from "../errors.ts";
import { transformPlane } from "../matrices.ts";
import { blankPicture, LARGEST_SIDE, type Picture, PixelRows } from "../pixels.ts";
import { GENERATORS, keyFor } from "../settings.ts";
import { baseFormatOf, type TextureParameters } from "../textures.ts";
import { shapedLike, valuesOf, withMember } from "./members.ts";
import type { Operations } from "./operation.ts";

const FILTERS = [GL.NEAREST, GL.LINEAR];
const MIPMAP_FILTERS = [
  GL.NEAREST_MIPMAP_NEAREST,
  GL.LINEAR_MIPMAP_NEAREST,
  GL.NEAREST_MIPMAP_LINEAR,
  GL.LINEAR_MIPMAP_LINEAR,
];
const WRAPS = [GL.REPEAT, GL.CLAMP, LATER_GL.CLAMP_TO_EDGE, LATER_GL.MIRRORED_REPEAT];
const CHOICES: Record<keyof TextureParameters, number[]> = {
  TEXTURE_MIN_FILTER: [...FILTERS, ...MIPMAP_FILTERS],
  TEXTURE_MAG_FILTER: FILTERS,
  TEXTURE_WRAP_S: WRAPS,
  TEXTURE_WRAP_T: WRAPS,
  GENERATE_MIPMAP: [GL.FALSE, GL.TRUE],
};
const ENVIRONMENT = {
  TEXTURE_ENV_MODE: [GL.MODULATE, GL.REPLACE, GL.DECAL, GL.BLEND, GL.ADD],
  TEXTURE_ENV_COLOR: undefined,
};

function checkTarget(target: number, level = 0): void {
  requireEnum(target === GL.TEXTURE_2D);
  requireValue(level >= 0 && 2 ** level <= LARGEST_SIDE);
}

function generatorNumber(coordinate: number): number {
  requireEnum(GENERATORS[coordinate - GL.S]);
  return coordinate - GL.S;
}

/** A border is for filtering at the edges, which WebGL does without, so only what lies inside it is kept. */
function withoutBorder(picture: Picture, border: number): Picture {
  requireValue(border === 0 || border === 1);
  if (border === 0) return picture;
  const inside = blankPicture(picture.width - 2, picture.height - 2);
  for (let y = 0; y < inside.height; y++) {
    const start = 4 * ((y + 1) * picture.width + 1);
    inside.bytes.set(picture.bytes.subarray(start, start + 4 * inside.width), 4 * y * inside.width);
  }
  return inside;
}

function imageOperations(context: Context): Operations {
  const { textures, lists, memory } = context;

  function fromMemory(width: number, height: number, format: number, type: number, address: number): Picture {
    const picture = blankPicture(width, height);
    // With no address, a program asks only for room.
    if (address) new PixelRows(memory, context.storage, "UNPACK", picture, format, type, address).read();
    return picture;
  }

  function fromScreen(x: number, y: number, width: number, height: number): Picture {
    const picture = blankPicture(width, height);
    context.screen.read(context.scene, x, y, picture);
    return picture;
  }

  /** Textures keep and change the picture that they are given, so each call of a display list needs a copy. */
  function submit(picture: Picture, store: (picture: Picture) => void): void {
    const isRecorded = lists.recording !== undefined;
    lists.submit(() => store(isRecorded ? { ...picture, bytes: picture.bytes.slice() } : picture));
  }

  return {
    recorded: {
      glCopyTexImage2D(target, level, internalFormat, x, y, width, height, border) {
        checkTarget(target, level);
        textures.setLevel(level, baseFormatOf(internalFormat), withoutBorder(fromScreen(x, y, width, height), border));
      },
      glCopyTexSubImage2D(target, level, toX, toY, x, y, width, height) {
        checkTarget(target, level);
        textures.setPart(level, toX, toY, fromScreen(x, y, width, height));
      },
    },
    immediate: {
      glTexImage2D(target, level, internalFormat, width, height, border, format, type, address) {
        checkTarget(target, level);
        const picture = withoutBorder(fromMemory(width, height, format, type, address), border);
        submit(picture, (each) => textures.setLevel(level, baseFormatOf(internalFormat), each));
      },
      glTexSubImage2D(target, level, x, y, width, height, format, type, address) {
        checkTarget(target, level);
        submit(fromMemory(width, height, format, type, address), (each) => textures.setPart(level, x, y, each));
      },
      gluBuild2DMipmaps(target, internalFormat, width, height, format, type, address) {
        checkTarget(target);
        submit(fromMemory(width, height, format, type, address), (each) => {
          textures.setLevel(0, baseFormatOf(internalFormat), each);
          textures.makeMipmaps();
        });
      },
      glGenerateMipmap(target) {
        checkTarget(target);
        textures.makeMipmaps();
      },
      glReadPixels: (x, y, width, height, format, type, address) =>
        new PixelRows(memory, context.storage, "PACK", fromScreen(x, y, width, height), format, type, address).write(),
      glGetTexImage(target, level, format, type, address) {
        checkTarget(target, level);
        const picture = textures.bound.image.levels[level];
        if (picture) new PixelRows(memory, context.storage, "PACK", picture, format, type, address).write();
      },
      glGetTexLevelParameter(target, level, setting) {
        checkTarget(target, level);
        const { levels, format } = textures.bound.image;
        const { width = 0, height = 0 } = levels[level] ?? {};
        const facts = {
          TEXTURE_WIDTH: width,
          TEXTURE_HEIGHT: height,
          TEXTURE_INTERNAL_FORMAT: format,
          TEXTURE_BORDER: 0,
        };
        return [facts[keyFor(facts, setting)]];
      },
      glPixelStore(setting, value) {
        const name = keyFor(context.storage, setting);
        requireValue(name.endsWith("ALIGNMENT") ? [1, 2, 4, 8].includes(value) : value >= 0);
        context.storage = { ...context.storage, [name]: Math.round(value) };
      },
    },
  };
}

export function textureOperations(context: Context): Operations {
  const { textures, settings, transforms, memory } = context;
  const { values: current } = settings;
  const images = imageOperations(context);

  function environmentSetting(target: number, setting: number): keyof typeof ENVIRONMENT {
    requireEnum(target === GL.TEXTURE_ENV);
    return keyFor(ENVIRONMENT, setting);
  }

  return {
    recorded: {
      ...images.recorded,
      glBindTexture(target, texture) {
        checkTarget(target);
        textures.bind(texture);
      },
      glTexParameter(target, setting, value) {
        checkTarget(target);
        const name = keyFor(CHOICES, setting);
        textures.setParameter(name, oneOf(value, CHOICES[name]));
      },
      glTexEnv(target, setting, ...values) {
        const name = environmentSetting(target, setting);
        if (name === "TEXTURE_ENV_MODE") oneOf(values[0], ENVIRONMENT[name]);
        settings.set(name, shapedLike(current[name], values));
      },
      glTexGen(coordinate, setting, ...values) {
        const [index, key] = [generatorNumber(coordinate), keyFor(current.generators[0], setting)];
        const modes = [GL.EYE_LINEAR, GL.OBJECT_LINEAR, ...(coordinate <= GL.T ? [GL.SPHERE_MAP] : [])];
        if (key === "TEXTURE_GEN_MODE") oneOf(values[0], modes);
        const isEyePlane = key === "EYE_PLANE" && values.length === 4;
        const stored = isEyePlane ? [...transformPlane(transforms.modelView.top, values)] : values;
        settings.set("generators", withMember(current.generators, index, key, stored));
      },
    },
    immediate: {
      ...images.immediate,
      glGenTextures(count, address) {
        requireValue(count >= 0);
        // The address is checked first, so that a wild count makes no vast list.
        memory.view(address, count * DATA_TYPES.ui.size);
        return Array.from({ length: count }, () => textures.generate());
      },
      glDeleteTextures(count, address) {
        requireValue(count >= 0);
        for (const texture of memory.read(address, DATA_TYPES.ui, count)) textures.delete(texture);
      },
      glIsTexture: (texture) => Number(textures.has(texture)),
      glGetTexParameter(target, setting) {
        checkTarget(target);
        return [textures.bound.parameters[keyFor(CHOICES, setting)]];
      },
      glGetTexEnv: (target, setting) => valuesOf(current[environmentSetting(target, setting)]),
      glGetTexGen: (coordinate, setting) =>
        valuesOf(current.generators[generatorNumber(coordinate)][keyFor(current.generators[0], setting)]),
    },
  };
}
