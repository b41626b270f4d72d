// Transforms and lights each vertex, and adds it to the scene. Doing that here and not in a shader lets one draw call
// span any changes of matrix, light and material, which programs make every few vertices.

import { GL } from "../../../opengl/constants.ts";
import { BACK, FRONT, Lighting, packColor } from "./lighting.ts";
import { IDENTITY, type Matrix, multiply, normalMatrix, type Vector } from "./matrices.ts";
import { COLOR, EYE_DEPTH, type Scene, TEXTURE_COORDINATES, VERTEX_WORDS } from "./scene.ts";
import { type Generator, GENERATORS, type Settings } from "./settings.ts";
import type { Transforms } from "./transforms.ts";

function transformInto(target: Float64Array, m: Matrix, x: number, y: number, z: number, w: number): void {
  for (let row = 0; row < 4; row++) target[row] = m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w;
}

export class VertexStage {
  // What the next vertex gets. These are changed in place.
  readonly color = [1, 1, 1, 1];
  readonly normal = [0, 0, 1];
  readonly textureCoordinates = [0, 0, 0, 1];
  /** Under two-sided lighting, the colour of the back of each vertex since `start`. It is empty otherwise. */
  readonly backColors: number[] = [];

  // What is worked out from the matrices and settings, and which of them it was worked out from.
  private modelView = IDENTITY;
  private projection = IDENTITY;
  private settingsVersion = -1;
  private readonly toClip = Float64Array.from(IDENTITY);
  private toEyeNormal?: Vector;
  private lighting?: Lighting;
  /** For each texture coordinate, how it is generated. Undefined if none is. */
  private generators?: (Generator | undefined)[];

  // Working values for one vertex.
  private readonly eyePlace = new Float64Array(4);
  private readonly eyeNormal = new Float64Array(3);
  private readonly coordinates = new Float64Array(4);

  constructor(
    private readonly settings: Settings,
    private readonly transforms: Transforms,
  ) {}

  /** Called at `glBegin`. No matrix can change until `glEnd`. */
  start(): void {
    const [modelView, projection] = [this.transforms.modelView.top, this.transforms.projection.top];
    this.backColors.length = 0;
    if (modelView === this.modelView && projection === this.projection) return;
    [this.modelView, this.projection, this.toEyeNormal] = [modelView, projection, undefined];
    this.toClip.set(multiply(projection, modelView));
  }

  private followSettings(): void {
    const { values, version } = this.settings;
    this.settingsVersion = version;
    this.lighting = values.LIGHTING ? new Lighting(values, this.color) : undefined;
    const generators = values.generators.map((each, index) => (values[GENERATORS[index]] ? each : undefined));
    this.generators = generators.some(Boolean) ? generators : undefined;
  }

  private moveToEye(x: number, y: number, z: number, w: number): void {
    const { normal, eyeNormal } = this;
    const { values } = this.settings;
    transformInto(this.eyePlace, this.modelView, x, y, z, w);
    const m = (this.toEyeNormal ??= normalMatrix(this.modelView));
    for (let row = 0; row < 3; row++)
      eyeNormal[row] = m[row] * normal[0] + m[row + 3] * normal[1] + m[row + 6] * normal[2];
    if (!values.NORMALIZE && !values.RESCALE_NORMAL) return;
    const length = Math.sqrt(eyeNormal[0] ** 2 + eyeNormal[1] ** 2 + eyeNormal[2] ** 2) || 1;
    for (let row = 0; row < 3; row++) eyeNormal[row] /= length;
  }

  /** Where the ray from the eye, reflected at the vertex, meets a picture of a mirrored ball. */
  private sphereMap(axis: number): number {
    const { eyePlace: place, eyeNormal: normal } = this;
    const length = Math.sqrt(place[0] ** 2 + place[1] ** 2 + place[2] ** 2) || 1;
    const twice = 2 * (normal[0] * place[0] + normal[1] * place[1] + normal[2] * place[2]);
    const reflected = (each: number): number => (place[each] - twice * normal[each]) / length;
    return reflected(axis) / (2 * Math.hypot(reflected(0), reflected(1), reflected(2) + 1)) + 0.5;
  }

  private generate(axis: number, generator: Generator, objectPlace: Vector): number {
    if (generator.TEXTURE_GEN_MODE === GL.SPHERE_MAP) return this.sphereMap(axis);
    const isOfObject = generator.TEXTURE_GEN_MODE === GL.OBJECT_LINEAR;
    const [plane, place] = isOfObject ? [generator.OBJECT_PLANE, objectPlace] : [generator.EYE_PLANE, this.eyePlace];
    return plane[0] * place[0] + plane[1] * place[1] + plane[2] * place[2] + plane[3] * place[3];
  }

  private generatedCoordinates(generators: (Generator | undefined)[], objectPlace: Vector): Vector {
    return generators.map((each, axis) =>
      each ? this.generate(axis, each, objectPlace) : this.textureCoordinates[axis],
    );
  }

  private storeTextureCoordinates(floats: Float32Array, at: number, given: Vector): void {
    const matrix = this.transforms.texture.top;
    if (matrix !== IDENTITY) transformInto(this.coordinates, matrix, given[0], given[1], given[2], given[3]);
    const moved = matrix === IDENTITY ? given : this.coordinates;
    floats[at] = moved[0] / moved[3];
    floats[at + 1] = moved[1] / moved[3];
  }

  add(scene: Scene, x: number, y: number, z: number, w: number): void {
    if (this.settingsVersion !== this.settings.version) this.followSettings();
    scene.reserve(1);
    const { floats, words } = scene;
    const { toClip: m, modelView, color, lighting, generators } = this;
    const { values } = this.settings;
    const at = scene.vertexCount++ * VERTEX_WORDS;
    for (let row = 0; row < 4; row++) floats[at + row] = m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w;
    if (values.FOG)
      floats[at + EYE_DEPTH] = modelView[2] * x + modelView[6] * y + modelView[10] * z + modelView[14] * w;
    if (lighting || generators) this.moveToEye(x, y, z, w);
    words[at + COLOR] = lighting
      ? lighting.shade(FRONT, this.eyePlace, this.eyeNormal)
      : packColor(color[0], color[1], color[2], color[3]);
    if (lighting && values.LIGHT_MODEL_TWO_SIDE)
      this.backColors.push(lighting.shade(BACK, this.eyePlace, this.eyeNormal));
    if (!values.TEXTURE_2D) return;
    const coordinates = generators ? this.generatedCoordinates(generators, [x, y, z, w]) : this.textureCoordinates;
    this.storeTextureCoordinates(floats, at + TEXTURE_COORDINATES, coordinates);
  }
}
