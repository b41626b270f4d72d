// 4 by 4 matrices, in OpenGL's order: column after column. None is changed once it is made.

export type Matrix = readonly number[];
export type Vector = readonly number[];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const subtract = (a: Vector, b: Vector): Vector => a.map((value, axis) => value - b[axis]);
export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export function normalize(vector: Vector): Vector {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return [vector[0] / length, vector[1] / length, vector[2] / length];
}

export const scaling = (x: number, y: number, z: number): Matrix => [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
export const IDENTITY = scaling(1, 1, 1);
export const translation = (x: number, y: number, z: number): Matrix => IDENTITY.slice(0, 12).concat(x, y, z, 1);

export function multiply(a: Matrix, b: Matrix): Matrix {
  const product: number[] = [];
  for (let at = 0; at < 16; at += 4)
    for (let row = 0; row < 4; row++)
      product.push(a[row] * b[at] + a[row + 4] * b[at + 1] + a[row + 8] * b[at + 2] + a[row + 12] * b[at + 3]);
  return product;
}

export const transform = (m: Matrix, [x, y, z, w]: Vector): Vector =>
  [0, 1, 2, 3].map((row) => m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w);

/** The determinant of what is left without one row and one column, with its sign. */
function cofactor(m: Matrix, row: number, column: number): number {
  const others = (skipped: number): number[] => [0, 1, 2, 3].filter((index) => index !== skipped);
  const [a, b, c] = others(column).map((each) => others(row).map((index) => m[4 * each + index]));
  return (-1) ** (row + column) * dot(a, cross(b, c));
}

/** The equation of a plane after `m` has moved it, which is its product with the transpose of the inverse. */
export function transformPlane(m: Matrix, plane: Vector): Vector {
  const cofactors = m.map((_, at) => cofactor(m, at & 3, at >> 2));
  const determinant = m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2] + m[3] * cofactors[3];
  return transform(cofactors, plane).map((value) => value / (determinant || 1));
}

/** The three columns of the matrix that moves normals: the transpose of the inverse of the upper left part. */
export function normalMatrix(m: Matrix): Vector {
  const [a, b, c] = [m.slice(0, 3), m.slice(4, 7), m.slice(8, 11)];
  const first = cross(b, c);
  const determinant = dot(a, first) || 1;
  return first.concat(cross(c, a), cross(a, b)).map((value) => value / determinant);
}

export function rotation(degrees: number, axis: Vector): Matrix {
  if (dot(axis, axis) === 0) return IDENTITY;
  const [x, y, z] = normalize(axis);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const rest = 1 - cos;
  // prettier-ignore
  return [
    x * x * rest + cos,     y * x * rest + z * sin, z * x * rest - y * sin, 0,
    x * y * rest - z * sin, y * y * rest + cos,     z * y * rest + x * sin, 0,
    x * z * rest + y * sin, y * z * rest - x * sin, z * z * rest + cos,     0,
    0,                      0,                      0,                      1,
  ];
}

export function ortho(left: number, right: number, bottom: number, top: number, near: number, far: number): Matrix {
  return multiply(
    scaling(2 / (right - left), 2 / (top - bottom), -2 / (far - near)),
    translation(-(left + right) / 2, -(bottom + top) / 2, (near + far) / 2),
  );
}

export function frustum(left: number, right: number, bottom: number, top: number, near: number, far: number): Matrix {
  const [width, height, depth] = [right - left, top - bottom, far - near];
  // prettier-ignore
  return [
    2 * near / width,       0,                       0,                       0,
    0,                      2 * near / height,       0,                       0,
    (right + left) / width, (top + bottom) / height, -(far + near) / depth,   -1,
    0,                      0,                       -2 * far * near / depth, 0,
  ];
}

/** Unlike `frustum`, it allows a near plane at 0. */
export function perspective(degrees: number, aspect: number, near: number, far: number): Matrix {
  const zoom = 1 / Math.tan((degrees * Math.PI) / 360);
  const depth = far - near;
  return [zoom / aspect, 0, 0, 0, 0, zoom, 0, 0, 0, 0, -(far + near) / depth, -1, 0, 0, (-2 * far * near) / depth, 0];
}

export function lookAt(eye: Vector, center: Vector, up: Vector): Matrix {
  const forward = normalize(subtract(center, eye));
  const side = normalize(cross(forward, up));
  const above = cross(side, forward);
  const turn = [0, 1, 2].flatMap((axis) => [side[axis], above[axis], -forward[axis], 0]).concat(0, 0, 0, 1);
  return multiply(turn, translation(-eye[0], -eye[1], -eye[2]));
}
