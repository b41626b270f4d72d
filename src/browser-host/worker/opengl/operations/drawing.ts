// Vertices given one by one, GLUT's shapes, and clearing.

import { GL } from "../../../../opengl/constants.ts";
import type { Context } from "../context.ts";
import { requireValue } from "../errors.ts";
import { arc, type Band, drawBand, drawPolyhedron, POLYHEDRA, slope } from "../shapes.ts";
import type { Operation, Operations } from "./operation.ts";

const BUFFERS = GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT;

function setFour(target: number[], first: number, second: number, third: number, fourth: number): void {
  target[0] = first;
  target[1] = second;
  target[2] = third;
  target[3] = fourth;
}

function shapeOperations(context: Context, style: "Solid" | "Wire"): Record<string, Operation> {
  const isSolid = style === "Solid";
  const draw = (slices: number, side: Band, ...caps: Band[]): void =>
    [side, ...(isSolid ? caps : [])].forEach((band) => drawBand(context, band, slices, isSolid));
  const shapes: Record<string, Operation> = {
    Sphere: (radius, slices, stacks) => draw(slices, arc(0, radius, Math.PI, stacks)),
    Torus: (tubeRadius, ringRadius, sides, rings) => draw(rings, arc(ringRadius, tubeRadius, 2 * Math.PI, sides)),
    Cone: (radius, height, slices, stacks) =>
      draw(slices, slope([0, height], [radius, 0], stacks), slope([radius, 0], [0, 0])),
    Cylinder(radius, height, slices, stacks) {
      const [top, bottom] = [height, 0].map((z) => [radius, z]);
      draw(slices, slope(top, bottom, stacks), slope([0, height], top), slope(bottom, [0, 0]));
    },
  };
  for (const [name, corners] of Object.entries(POLYHEDRA))
    shapes[name] = (size = 1) => drawPolyhedron(context, corners, size, isSolid);
  const { normal } = context.vertices;
  const keepingNormal =
    (shape: Operation): Operation =>
    (...args) => {
      const [x, y, z] = normal;
      shape(...args);
      [normal[0], normal[1], normal[2]] = [x, y, z];
    };
  return Object.fromEntries(
    Object.entries(shapes).map(([name, shape]) => [`glut${style}${name}`, keepingNormal(shape)]),
  );
}

export function drawingOperations(context: Context): Operations {
  const { color, normal, textureCoordinates } = context.vertices;
  return {
    recorded: {
      glBegin: (primitive) => context.begin(primitive),
      glEnd: () => context.end(),
      glVertex: (x, y, z = 0, w = 1) => context.vertex(x, y, z, w),
      glColor: (red, green, blue, alpha = 1) => setFour(color, red, green, blue, alpha),
      glTexCoord: (s, t = 0, r = 0, q = 1) => setFour(textureCoordinates, s, t, r, q),
      glNormal(x, y, z) {
        normal[0] = x;
        normal[1] = y;
        normal[2] = z;
      },
      glRect: (x1, y1, x2, y2) =>
        context.draw(GL.POLYGON, () => {
          context.vertex(x1, y1, 0, 1);
          context.vertex(x2, y1, 0, 1);
          context.vertex(x2, y2, 0, 1);
          context.vertex(x1, y2, 0, 1);
        }),
      glClear(buffers) {
        requireValue((buffers & ~(BUFFERS | GL.ACCUM_BUFFER_BIT)) === 0);
        context.scene.clear(buffers & BUFFERS, context.settings.snapshot);
      },
      ...shapeOperations(context, "Solid"),
      ...shapeOperations(context, "Wire"),
    },
    // A frame is shown when SUB _GL returns, and reading pixels draws all that came before. So these have no work to do.
    immediate: { glFlush() {}, glFinish() {} },
  };
}
