// `glGet` and the other questions about OpenGL as a whole.

import { GL } from "../../../../opengl/constants.ts";
import type { Context } from "../context.ts";
import { LIST_NESTING } from "../lists.ts";
import type { Vector } from "../matrices.ts";
import { LARGEST_SIDE } from "../pixels.ts";
import { CLIP_PLANES, featureFor, keyFor, LIGHTS, settingFor } from "../settings.ts";
import { STACK_DEPTH } from "../transforms.ts";
import { ATTRIBUTE_DEPTH } from "./attributes.ts";
import { valuesOf } from "./members.ts";
import type { Operations } from "./operation.ts";

const STRINGS = { VENDOR: "qbwasm", RENDERER: "WebGL 2", VERSION: "1.1", EXTENSIONS: "GL_EXT_bgra" };

const LIMITS = {
  MAX_LIGHTS: LIGHTS.length,
  MAX_CLIP_PLANES: CLIP_PLANES.length,
  MAX_TEXTURE_SIZE: LARGEST_SIDE,
  MAX_VIEWPORT_DIMS: [LARGEST_SIDE, LARGEST_SIDE],
  MAX_LIST_NESTING: LIST_NESTING,
  MAX_MODELVIEW_STACK_DEPTH: STACK_DEPTH,
  MAX_PROJECTION_STACK_DEPTH: STACK_DEPTH,
  MAX_TEXTURE_STACK_DEPTH: STACK_DEPTH,
  MAX_ATTRIB_STACK_DEPTH: ATTRIBUTE_DEPTH,
  MAX_CLIENT_ATTRIB_STACK_DEPTH: ATTRIBUTE_DEPTH,
  RED_BITS: 8,
  GREEN_BITS: 8,
  BLUE_BITS: 8,
  ALPHA_BITS: 0,
  DEPTH_BITS: 24,
  STENCIL_BITS: 8,
  RGBA_MODE: 1,
  DOUBLEBUFFER: 1,
  RENDER_MODE: GL.RENDER,
};

/** The state that is not among the settings, by the names of its constants. */
function otherState({ transforms, vertices, lists, arrays, storage }: Context): Record<string, number | Vector> {
  const { modelView, projection, texture } = transforms;
  const { recording } = lists;
  const arrayState = Object.entries(arrays).flatMap(([name, { isEnabled, size, type, stride }]) => [
    [name, Number(isEnabled)],
    [`${name}_SIZE`, size],
    [`${name}_TYPE`, type],
    [`${name}_STRIDE`, stride],
  ]);
  return {
    ...LIMITS,
    ...storage,
    ...Object.fromEntries(arrayState),
    MODELVIEW_MATRIX: modelView.top,
    PROJECTION_MATRIX: projection.top,
    TEXTURE_MATRIX: texture.top,
    MODELVIEW_STACK_DEPTH: modelView.depth,
    PROJECTION_STACK_DEPTH: projection.depth,
    TEXTURE_STACK_DEPTH: texture.depth,
    CURRENT_COLOR: vertices.color,
    CURRENT_NORMAL: vertices.normal,
    CURRENT_TEXTURE_COORDS: vertices.textureCoordinates,
    LIST_INDEX: recording?.number ?? 0,
    LIST_MODE: !recording ? 0 : recording.alsoRuns ? GL.COMPILE_AND_EXECUTE : GL.COMPILE,
  };
}

export function queryOperations(context: Context): Operations {
  const { values } = context.settings;

  function glGet(constant: number): Vector {
    const other = Object.entries(otherState(context)).find(([name]) => GL[name as keyof typeof GL] === constant);
    return valuesOf(other ? other[1] : (values[settingFor(constant)] as number | Vector));
  }

  return {
    immediate: {
      glGet,
      glGetBooleanv: (constant) => glGet(constant).map((value) => Number(value !== 0)),
      glIsEnabled(feature) {
        const isArray = feature >= GL.VERTEX_ARRAY && feature <= GL.TEXTURE_COORD_ARRAY;
        return isArray ? glGet(feature)[0] : Number(values[featureFor(feature)]);
      },
      glGetString: (name) => STRINGS[keyFor(STRINGS, name)],
      glGetError() {
        const { error } = context;
        context.error = GL.NO_ERROR;
        return error;
      },
    },
  };
}
