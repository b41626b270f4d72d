// GLUT's ready-made shapes. Each round one has the z axis through its middle.

import { GL } from "../../../opengl/constants.ts";
import type { Context } from "./context.ts";
import { cross, dot, normalize, subtract, type Vector } from "./matrices.ts";

/** A circle round the z axis, with the outward and upward parts of the surface's normal there. */
type Ring = [radius: number, z: number, outward: number, upward: number];

/** A strip of a round shape: `ringAt` gives its rings from 0 to 1, going down the outside. */
export interface Band {
  stacks: number;
  ringAt(fraction: number): Ring;
}

/** It changes the current normal, so the operations that draw shapes put that back. */
function addVertex(context: Context, place: Vector, normal: Vector): void {
  for (let axis = 0; axis < 3; axis++) context.vertices.normal[axis] = normal[axis];
  context.vertex(place[0], place[1], place[2], 1);
}

export function drawBand(context: Context, { stacks, ringAt }: Band, slices: number, isSolid: boolean): void {
  if (slices < 1 || stacks < 1) return;
  context.scene.reserve(2 * (slices + 1) * (stacks + 1));
  const rings = Array.from({ length: stacks + 1 }, (_, stack) => ringAt(stack / stacks));
  const angles = Array.from({ length: slices + 1 }, (_, slice) => (2 * Math.PI * (slice % slices)) / slices);
  const directions = angles.map((angle) => [Math.cos(angle), Math.sin(angle)]);
  const add = ([radius, z, outward, upward]: Ring, [x, y]: Vector): void =>
    addVertex(context, [radius * x, radius * y, z], [outward * x, outward * y, upward]);
  if (isSolid) {
    for (let stack = 0; stack < stacks; stack++)
      context.draw(GL.TRIANGLE_STRIP, () => {
        for (const direction of directions) {
          add(rings[stack], direction);
          add(rings[stack + 1], direction);
        }
      });
    return;
  }
  for (const ring of rings) context.draw(GL.LINE_STRIP, () => directions.forEach((direction) => add(ring, direction)));
  for (const direction of directions.slice(1))
    context.draw(GL.LINE_STRIP, () => rings.forEach((ring) => add(ring, direction)));
}

/** A circle of this radius, whose middle is `distance` from the axis, turned from its top through `angle`. */
export const arc = (distance: number, radius: number, angle: number, stacks: number): Band => ({
  stacks,
  ringAt(fraction) {
    const [outward, upward] = [Math.sin(fraction * angle), Math.cos(fraction * angle)];
    return [distance + radius * outward, radius * upward, outward, upward];
  },
});

/** The straight band from one circle to another, each given as its radius and z. */
export function slope([fromRadius, fromZ]: Vector, [toRadius, toZ]: Vector, stacks = 1): Band {
  const [outward, upward] = normalize([fromZ - toZ, toRadius - fromRadius, 0]);
  const ringAt = (part: number): Ring => [
    fromRadius + part * (toRadius - fromRadius),
    fromZ + part * (toZ - fromZ),
    outward,
    upward,
  ];
  return { stacks, ringAt };
}

export interface Face {
  normal: Vector;
  /** Anticlockwise from outside. */
  corners: Vector[];
}

/** The faces of the convex solid that has these corners: each plane through three of them with none outside it. */
function facesOf(points: Vector[]): Face[] {
  const NEAR = 1e-6;
  const faces: Face[] = [];
  for (const a of points)
    for (const b of points)
      for (const c of points) {
        const normal = normalize(cross(subtract(b, a), subtract(c, a)));
        const height = (point: Vector): number => dot(normal, point) - dot(normal, a);
        const isKnown = faces.some((face) => dot(face.normal, normal) > 1 - NEAR);
        if (dot(normal, a) < NEAR || isKnown || points.some((point) => height(point) > NEAR)) continue;
        const corners = points.filter((point) => point !== a && height(point) > -NEAR);
        corners.sort((one, other) => dot(normal, cross(subtract(other, a), subtract(one, a))));
        faces.push({ normal, corners: [a, ...corners] });
      }
  return faces;
}

/** The point with each choice of signs for its coordinates. */
const mirrored = (...point: number[]): Vector[] =>
  point.reduce<Vector[]>(
    (starts, value) => starts.flatMap((start) => (value ? [value, -value] : [0]).map((each) => [...start, each])),
    [[]],
  );

/** Points spaced evenly round the x axis, on the unit sphere. */
const circle = (x: number, count: number): Vector[] =>
  Array.from({ length: count }, (_, index) => {
    const [radius, angle] = [Math.sqrt(1 - x * x), (2 * Math.PI * index) / count];
    return [x, radius * Math.cos(angle), radius * Math.sin(angle)];
  });

const GOLDEN = (1 + Math.sqrt(5)) / 2;

/** The corners of each solid, at GLUT's sizes. */
export const POLYHEDRA = {
  Cube: mirrored(0.5, 0.5, 0.5),
  Tetrahedron: [[1, 0, 0], ...circle(-1 / 3, 3)],
  Octahedron: [...mirrored(1, 0, 0), ...circle(0, 4)],
  Dodecahedron: [
    ...mirrored(1, 1, 1),
    ...mirrored(0, GOLDEN, 1 / GOLDEN),
    ...mirrored(1 / GOLDEN, 0, GOLDEN),
    ...mirrored(GOLDEN, 1 / GOLDEN, 0),
  ],
  Icosahedron: [[1, 0, 0], ...circle(1 / Math.sqrt(5), 5)].flatMap((point) => [point, point.map((value) => -value)]),
};

const knownFaces = new Map<Vector[], Face[]>();

export function drawPolyhedron(context: Context, points: Vector[], scale: number, isSolid: boolean): void {
  if (!knownFaces.has(points)) knownFaces.set(points, facesOf(points));
  const faces = knownFaces.get(points)!;
  function addFace({ normal, corners }: Face): void {
    for (const corner of corners) addVertex(context, [scale * corner[0], scale * corner[1], scale * corner[2]], normal);
  }
  // Programs draw cubes by the thousand, and one primitive for all six faces is much quicker.
  if (isSolid && points === POLYHEDRA.Cube) context.draw(GL.QUADS, () => faces.forEach(addFace));
  else for (const face of faces) context.draw(isSolid ? GL.POLYGON : GL.LINE_LOOP, () => addFace(face));
}
