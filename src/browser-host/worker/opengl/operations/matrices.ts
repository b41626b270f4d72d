// The matrices, and the viewport and clip planes that follow them.

import { GL } from "../../../../opengl/constants.ts";
import type { Context } from "../context.ts";
import { oneOf, requireEnum, requireValue } from "../errors.ts";
import { frustum, IDENTITY, lookAt, ortho, perspective, rotation, scaling } from "../matrices.ts";
import { transformPlane, translation } from "../matrices.ts";
import { CLIP_PLANES } from "../settings.ts";
import type { Operations } from "./operation.ts";

function planeNumber(plane: number): number {
  requireEnum(CLIP_PLANES[plane - GL.CLIP_PLANE0]);
  return plane - GL.CLIP_PLANE0;
}

export function matrixOperations({ transforms, settings }: Context): Operations {
  function glOrtho(left: number, right: number, bottom: number, top: number, near: number, far: number): void {
    requireValue(left !== right && bottom !== top && near !== far);
    transforms.apply(ortho(left, right, bottom, top, near, far));
  }

  return {
    recorded: {
      glMatrixMode: (mode) => settings.set("MATRIX_MODE", oneOf(mode, [GL.MODELVIEW, GL.PROJECTION, GL.TEXTURE])),
      glPushMatrix: () => transforms.current.push(),
      glPopMatrix: () => transforms.current.pop(),
      glLoadIdentity: () => void (transforms.current.top = IDENTITY),
      glLoadMatrix: (...matrix) => void (transforms.current.top = matrix),
      glMultMatrix: (...matrix) => transforms.apply(matrix),
      glTranslate: (x, y, z) => transforms.apply(translation(x, y, z)),
      glScale: (x, y, z) => transforms.apply(scaling(x, y, z)),
      glRotate: (degrees, ...axis) => transforms.apply(rotation(degrees, axis)),
      glOrtho,
      gluOrtho2D: (left, right, bottom, top) => glOrtho(left, right, bottom, top, -1, 1),
      glFrustum(left, right, bottom, top, near, far) {
        requireValue(left !== right && bottom !== top && near !== far && near > 0 && far > 0);
        transforms.apply(frustum(left, right, bottom, top, near, far));
      },
      gluPerspective(degrees, aspect, near, far) {
        // GLU passes over a view that has no size, with no error.
        if (degrees !== 0 && aspect !== 0 && near !== far) transforms.apply(perspective(degrees, aspect, near, far));
      },
      gluLookAt: (...points) => transforms.apply(lookAt(points.slice(0, 3), points.slice(3, 6), points.slice(6))),
      glViewport(x, y, width, height) {
        requireValue(width >= 0 && height >= 0);
        settings.set("VIEWPORT", [x, y, width, height]);
      },
      glClipPlane(plane, ...equation) {
        const planes = [...settings.values.clipPlanes];
        planes[planeNumber(plane)] = transformPlane(transforms.modelView.top, equation);
        settings.set("clipPlanes", planes);
      },
    },
    immediate: { glGetClipPlane: (plane) => settings.values.clipPlanes[planeNumber(plane)] },
  };
}
