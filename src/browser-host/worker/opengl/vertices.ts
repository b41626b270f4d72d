// Transforms and lights each vertex, and adds it to the scene. Doing that here and not in a shader lets one draw call
// span any changes of matrix, light and material, which programs make every few vertices.

import { GL } from "../../../opengl/constants.ts";
import { BACK, FRONT, Lighting, makeUnit, packColor } from "./lighting.ts";
import { IDENTITY, type Matrix, normalMatrix, type Vector } from "./matrices.ts";
import { COLOR, EYE_DEPTH, type Scene, TEXTURE_COORDINATES, VERTEX_WORDS } from "./scene.ts";
import { type Generator, GENERATORS, type Settings } from "./settings.ts";
import type { Transforms } from "./transforms.ts";

/** Stores the product of a matrix and a vector at `at`. */
function transformInto(target: Float32Array | Float64Array, at: number, m: Float64Array, v: Float64Array): void {
  target[at] = m[0] * v[0] + m[4] * v[1] + m[8] * v[2] + m[12] * v[3];
  target[at + 1] = m[1] * v[0] + m[5] * v[1] + m[9] * v[2] + m[13] * v[3];
  target[at + 2] = m[2] * v[0] + m[6] * v[1] + m[10] * v[2] + m[14] * v[3];
  target[at + 3] = m[3] * v[0] + m[7] * v[1] + m[11] * v[2] + m[15] * v[3];
}

/** A matrix in the form that is quickest to read, and the one that it was copied from. */
class MatrixCopy {
  source = IDENTITY;
  readonly values = Float64Array.from(IDENTITY);

  /** Returns whether it has changed. */
  follow(matrix: Matrix): boolean {
    if (matrix === this.source) return false;
    this.source = matrix;
    for (let at = 0; at < 16; at++) this.values[at] = matrix[at];
    return true;
  }
}

export class VertexStage {
  // What the next vertex gets. These are changed in place.
  readonly place = new Float64Array(4);
  readonly color = [1, 1, 1, 1];
  readonly normal = [0, 0, 1];
  readonly textureCoordinates = [0, 0, 0, 1];
  /** Under two-sided lighting, the colour of the back of each vertex since `start`. It is empty otherwise. */
  readonly backColors: number[] = [];

  // What is worked out from the matrices.
  private readonly toEye = new MatrixCopy();
  private readonly projection = new MatrixCopy();
  private readonly textureMatrix = new MatrixCopy();
  private toEyeNormal?: Vector;

  // What is worked out from the settings.
  private settingsVersion = -1;
  private lighting?: Lighting;
  private isTwoSided = false;
  private isTextured = false;
  private normalizes = false;
  /** For each texture coordinate, how it is generated. Undefined if none is. */
  private generators?: (Generator | undefined)[];

  // Working values for one vertex.
  private readonly eyePlace = new Float64Array(4);
  private readonly eyeNormal = new Float64Array(3);
  private readonly coordinates = new Float64Array(4);
  private readonly movedCoordinates = new Float64Array(4);

  constructor(
    private readonly settings: Settings,
    private readonly transforms: Transforms,
  ) {}

  /** Gives a function that puts the colour, normal and texture coordinates back as they are now. */
  saveCurrent(): () => void {
    const current = [this.color, this.normal, this.textureCoordinates];
    const copies = current.map((each) => [...each]);
    return () => current.forEach((each, index) => Object.assign(each, copies[index]));
  }

  /** Called at `glBegin`. No matrix can change until `glEnd`. */
  start(): void {
    const { modelView, projection, texture } = this.transforms;
    this.backColors.length = 0;
    if (this.toEye.follow(modelView.top)) this.toEyeNormal = undefined;
    this.projection.follow(projection.top);
    this.textureMatrix.follow(texture.top);
  }

  private followSettings(): void {
    const { values, version } = this.settings;
    const generates = GENERATORS.some((name) => values[name]);
    this.settingsVersion = version;
    this.lighting = values.LIGHTING ? new Lighting(values, this.color) : undefined;
    this.isTwoSided = values.LIGHT_MODEL_TWO_SIDE !== 0;
    this.isTextured = values.TEXTURE_2D;
    this.normalizes = values.NORMALIZE || values.RESCALE_NORMAL;
    this.generators = generates
      ? GENERATORS.map((name, at) => (values[name] ? values.generators[at] : undefined))
      : undefined;
  }

  private turnNormal(): void {
    const { normal, eyeNormal } = this;
    const m = (this.toEyeNormal ??= normalMatrix(this.toEye.source));
    for (let row = 0; row < 3; row++)
      eyeNormal[row] = m[row] * normal[0] + m[row + 3] * normal[1] + m[row + 6] * normal[2];
    if (this.normalizes) makeUnit(eyeNormal);
  }

  /** Where the ray from the eye, reflected at the vertex, meets a picture of a mirrored ball. */
  private sphereMap(axis: number): number {
    const { eyePlace: place, eyeNormal: normal } = this;
    const length = Math.sqrt(place[0] ** 2 + place[1] ** 2 + place[2] ** 2) || 1;
    const twice = 2 * (normal[0] * place[0] + normal[1] * place[1] + normal[2] * place[2]);
    const reflected = (each: number): number => (place[each] - twice * normal[each]) / length;
    return reflected(axis) / (2 * Math.hypot(reflected(0), reflected(1), reflected(2) + 1)) + 0.5;
  }

  private generate(axis: number, generator: Generator): number {
    if (generator.TEXTURE_GEN_MODE === GL.SPHERE_MAP) return this.sphereMap(axis);
    const isOfObject = generator.TEXTURE_GEN_MODE === GL.OBJECT_LINEAR;
    const [plane, place] = isOfObject ? [generator.OBJECT_PLANE, this.place] : [generator.EYE_PLANE, this.eyePlace];
    return plane[0] * place[0] + plane[1] * place[1] + plane[2] * place[2] + plane[3] * place[3];
  }

  private storeTextureCoordinates(floats: Float32Array, at: number): void {
    const { coordinates, generators, textureMatrix } = this;
    for (let axis = 0; axis < 4; axis++) {
      const generator = generators?.[axis];
      coordinates[axis] = generator ? this.generate(axis, generator) : this.textureCoordinates[axis];
    }
    const moved = textureMatrix.source === IDENTITY ? coordinates : this.movedCoordinates;
    if (moved !== coordinates) transformInto(moved, 0, textureMatrix.values, coordinates);
    floats[at] = moved[0] / moved[3];
    floats[at + 1] = moved[1] / moved[3];
  }

  /** Adds a vertex at `place`. */
  add(scene: Scene): void {
    if (this.settingsVersion !== this.settings.version) this.followSettings();
    scene.reserve(1);
    const { floats, words } = scene;
    const { color, lighting, eyePlace, eyeNormal } = this;
    const at = scene.vertexCount++ * VERTEX_WORDS;
    transformInto(eyePlace, 0, this.toEye.values, this.place);
    transformInto(floats, at, this.projection.values, eyePlace);
    floats[at + EYE_DEPTH] = eyePlace[2];
    if (lighting || this.generators) this.turnNormal();
    words[at + COLOR] = lighting
      ? lighting.shade(FRONT, eyePlace, eyeNormal)
      : packColor(color[0], color[1], color[2], color[3]);
    if (lighting && this.isTwoSided) this.backColors.push(lighting.shade(BACK, eyePlace, eyeNormal));
    if (this.isTextured) this.storeTextureCoordinates(floats, at + TEXTURE_COORDINATES);
  }
}
