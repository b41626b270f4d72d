// The whole state of OpenGL for one program. It draws into a Scene, and needs no GPU.

import { GL } from "../../../opengl/constants.ts";
import { type ClientArrays, INITIAL_ARRAYS } from "./arrays.ts";
import { ClientMemory } from "./client-memory.ts";
import { GlError, requireEnum, requireState } from "./errors.ts";
import { materialsWith } from "./lighting.ts";
import { type Command, DisplayLists } from "./lists.ts";
import { IDENTITY, transformPlane, type Vector } from "./matrices.ts";
import { INITIAL_STORAGE, type Picture, type Storage } from "./pixels.ts";
import { Assembler } from "./primitives.ts";
import { Scene } from "./scene.ts";
import { CLIP_PLANES, Settings, type Values } from "./settings.ts";
import { Textures } from "./textures.ts";
import { Transforms } from "./transforms.ts";
import { VertexStage } from "./vertices.ts";

/** Where scenes go. */
export interface Screen {
  /** The scene stays as it is until the next one has been shown. */
  show(scene: Scene): void;
  /** Fills the picture from what the scene has drawn so far, over the layers below it. Rows count from the bottom. */
  read(scene: Scene, x: number, y: number, picture: Picture): void;
}

/** QB64-PE sets these before each call of SUB _GL. Any other setting lasts from one call to the next. */
const FRAME_SETTINGS: Partial<Values> = {
  TEXTURE_2D: false,
  TEXTURE_BINDING_2D: 0,
  ALPHA_TEST: false,
  ALPHA_TEST_FUNC: GL.ALWAYS,
  ALPHA_TEST_REF: 0,
  BLEND: false,
  COLOR_MATERIAL: false,
  LIGHTING: false,
  DEPTH_TEST: false,
  DEPTH_WRITEMASK: 1,
  CULL_FACE: false,
  CULL_FACE_MODE: GL.BACK,
  FRONT_FACE: GL.CCW,
  MATRIX_MODE: GL.MODELVIEW,
};

export class Context {
  readonly memory = new ClientMemory();
  readonly settings = new Settings();
  readonly transforms = new Transforms(this.settings);
  readonly textures = new Textures(this.settings);
  readonly vertices = new VertexStage(this.settings, this.transforms);
  readonly lists = new DisplayLists((command) => this.attempt(command));
  arrays: ClientArrays = INITIAL_ARRAYS;
  storage: Storage = INITIAL_STORAGE;
  /** The first error since `glGetError` was last called. */
  error = GL.NO_ERROR;
  scene = new Scene();
  private shownScene = new Scene();
  /** The primitive between `glBegin` and `glEnd`. */
  private open?: { primitive: number; firstVertex: number };
  private size?: { width: number; height: number };

  constructor(readonly screen: Screen) {}

  note(error: unknown): void {
    if (!(error instanceof GlError)) throw error;
    this.error ||= error.code;
  }

  private attempt(command: Command): void {
    try {
      command();
    } catch (error) {
      this.note(error);
    }
  }

  /** A material that follows the colour keeps the last one when it stops following, so call this first. */
  settleMaterials(): void {
    this.settings.set("materials", materialsWith([...this.vertices.color], this.settings.values));
  }

  enableArray(name: keyof ClientArrays, isEnabled: boolean): void {
    this.arrays = { ...this.arrays, [name]: { ...this.arrays[name], isEnabled } };
  }

  /** `isOnlyLayer` says that the window shows nothing but OpenGL. */
  startFrame(width: number, height: number, isOnlyLayer: boolean): void {
    const { settings, transforms, size } = this;
    const window = [0, 0, width, height];
    if (!size) settings.set("SCISSOR_BOX", window);
    // QB64-PE leaves these set whenever it draws another layer, and programs rely on both.
    if (!isOnlyLayer || size?.width !== width || size.height !== height)
      settings.setAll({ VIEWPORT: window, BLEND_SRC: GL.SRC_ALPHA, BLEND_DST: GL.ONE_MINUS_SRC_ALPHA });
    this.size = { width, height };
    this.settleMaterials();
    settings.setAll(FRAME_SETTINGS);
    this.enableArray("VERTEX_ARRAY", false);
    this.enableArray("TEXTURE_COORD_ARRAY", false);
    this.vertices.color.fill(1);
    transforms.modelView.top = transforms.projection.top = IDENTITY;
    this.open = undefined;
    this.scene.restart(settings.values.COLOR_CLEAR_VALUE);
  }

  endFrame(): void {
    if (this.open) this.end();
    // A program that is still loading often returns from SUB _GL at once, and should not pay for showing that.
    if (this.scene.isAsBlankAs(this.shownScene)) return;
    [this.shownScene, this.scene] = [this.scene, this.shownScene];
    this.screen.show(this.shownScene);
  }

  get isInPrimitive(): boolean {
    return this.open !== undefined;
  }

  begin(primitive: number): void {
    requireState(!this.open);
    requireEnum(primitive <= GL.POLYGON);
    this.vertices.start();
    this.open = { primitive, firstVertex: this.scene.vertexCount };
  }

  vertex(x: number, y: number, z: number, w: number): void {
    const { place } = this.vertices;
    place[0] = x;
    place[1] = y;
    place[2] = z;
    place[3] = w;
    if (this.open) this.vertices.add(this.scene);
  }

  private clipPlanes(): Vector | undefined {
    const { values } = this.settings;
    if (!CLIP_PLANES.some((name) => values[name])) return undefined;
    const enabled = values.clipPlanes.filter((_, index) => values[CLIP_PLANES[index]]);
    return enabled.flatMap((plane) => transformPlane(this.transforms.projection.top, plane));
  }

  end(): void {
    const { open, settings } = this;
    requireState(open);
    this.open = undefined;
    const style = { values: settings.snapshot, texture: this.textures.forDrawing(), clipPlanes: this.clipPlanes() };
    new Assembler(this.scene, style, settings.values, open.firstVertex, this.vertices.backColors).assemble(
      open.primitive,
    );
  }

  /** Draws one primitive, whose vertices `addVertices` gives. */
  draw(primitive: number, addVertices: () => void): void {
    this.begin(primitive);
    addVertices();
    this.end();
  }
}
