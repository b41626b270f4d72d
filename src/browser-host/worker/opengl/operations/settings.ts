// The operations that only check and store a setting.

import { GL } from "../../../../opengl/constants.ts";
import type { Context } from "../context.ts";
import { oneOf, requireValue } from "../errors.ts";
import { sidesOf } from "../lighting.ts";
import { featureFor, settingFor } from "../settings.ts";
import { FACES } from "./lighting.ts";
import type { Operations } from "./operation.ts";

const from = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

const COMPARISONS = from(GL.NEVER, GL.ALWAYS);
const DESTINATION_FACTORS = [GL.ZERO, GL.ONE, ...from(GL.SRC_COLOR, GL.ONE_MINUS_DST_COLOR)];
const SOURCE_FACTORS = [...DESTINATION_FACTORS, GL.SRC_ALPHA_SATURATE];
const STENCIL_CHANGES = [GL.ZERO, GL.INVERT, ...from(GL.KEEP, GL.DECR)];
const HINTS = from(GL.PERSPECTIVE_CORRECTION_HINT, GL.FOG_HINT);
/** There is one colour buffer, which goes by all these names. */
const BUFFERS = [GL.FRONT_LEFT, GL.BACK_LEFT, GL.LEFT, ...FACES];

const clamp = (value: number): number => Math.min(Math.max(value, 0), 1);

export function settingOperations(context: Context): Operations {
  const { settings } = context;

  function setFeature(feature: number, isEnabled: boolean): void {
    if (feature === GL.COLOR_MATERIAL) context.settleMaterials();
    settings.set(featureFor(feature), isEnabled);
  }

  function setSize(name: "LINE_WIDTH" | "POINT_SIZE", size: number): void {
    requireValue(size > 0);
    settings.set(name, size);
  }

  return {
    recorded: {
      glEnable: (feature) => setFeature(feature, true),
      glDisable: (feature) => setFeature(feature, false),
      glAlphaFunc: (comparison, reference) =>
        settings.setAll({ ALPHA_TEST_FUNC: oneOf(comparison, COMPARISONS), ALPHA_TEST_REF: clamp(reference) }),
      glBlendFunc: (source, destination) =>
        settings.setAll({
          BLEND_SRC: oneOf(source, SOURCE_FACTORS),
          BLEND_DST: oneOf(destination, DESTINATION_FACTORS),
        }),
      glClearColor: (...color) => settings.set("COLOR_CLEAR_VALUE", color.map(clamp)),
      glClearDepth: (depth) => settings.set("DEPTH_CLEAR_VALUE", clamp(depth)),
      glClearStencil: (value) => settings.set("STENCIL_CLEAR_VALUE", value),
      glColorMask: (...writes) => settings.set("COLOR_WRITEMASK", writes.map(Math.sign)),
      glCullFace: (face) => settings.set("CULL_FACE_MODE", oneOf(face, FACES)),
      glFrontFace: (direction) => settings.set("FRONT_FACE", oneOf(direction, [GL.CW, GL.CCW])),
      glDepthFunc: (comparison) => settings.set("DEPTH_FUNC", oneOf(comparison, COMPARISONS)),
      glDepthMask: (writes) => settings.set("DEPTH_WRITEMASK", Math.sign(writes)),
      glDepthRange: (...ends) => settings.set("DEPTH_RANGE", ends.map(clamp)),
      glDrawBuffer: (buffer) => settings.set("DRAW_BUFFER", oneOf(buffer, [GL.NONE, ...BUFFERS])),
      glReadBuffer: (buffer) => settings.set("READ_BUFFER", oneOf(buffer, BUFFERS)),
      glHint: (subject, preference) =>
        settings.set(settingFor(oneOf(subject, HINTS)), oneOf(preference, from(GL.DONT_CARE, GL.NICEST))),
      glLineWidth: (width) => setSize("LINE_WIDTH", width),
      glPointSize: (size) => setSize("POINT_SIZE", size),
      glPolygonMode(face, mode) {
        const modes = [...settings.values.POLYGON_MODE];
        for (const side of sidesOf(oneOf(face, FACES))) modes[side] = oneOf(mode, from(GL.POINT, GL.FILL));
        settings.set("POLYGON_MODE", modes);
      },
      glPolygonOffset: (factor, units) =>
        settings.setAll({ POLYGON_OFFSET_FACTOR: factor, POLYGON_OFFSET_UNITS: units }),
      glScissor(x, y, width, height) {
        requireValue(width >= 0 && height >= 0);
        settings.set("SCISSOR_BOX", [x, y, width, height]);
      },
      glStencilFunc: (comparison, reference, mask) =>
        settings.setAll({
          STENCIL_FUNC: oneOf(comparison, COMPARISONS),
          STENCIL_REF: reference,
          STENCIL_VALUE_MASK: mask,
        }),
      glStencilMask: (mask) => settings.set("STENCIL_WRITEMASK", mask),
      glStencilOp(...changes) {
        const [fail, depthFail, pass] = changes.map((change) => oneOf(change, STENCIL_CHANGES));
        settings.setAll({ STENCIL_FAIL: fail, STENCIL_PASS_DEPTH_FAIL: depthFail, STENCIL_PASS_DEPTH_PASS: pass });
      },
    },
  };
}
