// The signature of each OpenGL function. The compiler checks calls against these, and the page decodes calls by them.

/** The letters that end OpenGL's names: byte, short, int, their unsigned forms, float and double. */
export type NumberType = "b" | "ub" | "s" | "us" | "i" | "ui" | "f" | "d";

export interface GlParameter {
  name: string;
  /** For a pointer, the type of what it points to. */
  type: NumberType;
  /**
   * - A number: it points to that many values, which the operation gets in its place.
   * - `values`: the same, but the argument before it names a setting, and that decides how many there are.
   * - `results`: the values that the operation returns are stored there.
   * - `data`: the operation gets the address itself.
   */
  pointer?: number | "values" | "results" | "data";
}

export interface GlFunction {
  name: string;
  /** The name without its count and type. `glVertex2i` and `glVertex3fv` are both `glVertex`. */
  operation: string;
  parameters: GlParameter[];
  result?: NumberType | "string";
}

const POINTER_MARKS: Record<string, GlParameter["pointer"]> = { "[]": "values", "&": "results", "*": "data" };

/** Reads a list such as `ui light, f[] values`. The marks for pointers are `[4]`, `[]`, `&` and `*`. */
function parametersOf(list: string): GlParameter[] {
  return [...list.matchAll(/([a-z]+)(\S*) (\w+)/g)].map(([, type, mark, name]) => ({
    name,
    type: type as NumberType,
    pointer: mark ? (POINTER_MARKS[mark] ?? Number(mark.slice(1, -1))) : undefined,
  }));
}

function plain(name: string, list = "", result?: GlFunction["result"], operation = name): GlFunction {
  return { name, operation, parameters: parametersOf(list), result };
}

/** One function for each type. `T` in the list stands for the type, and `ending` follows its letters in the name. */
function typed(operation: string, types: string, list: string, ending = "", count: number | "" = ""): GlFunction[] {
  const form = (type: string): GlFunction =>
    plain(`${operation}${count}${type}${ending}`, list.replace(/\bT\b/g, type), undefined, operation);
  return types.split(" ").map(form);
}

/** The forms such as `glVertex3f` and `glVertex3fv`, for each count of coordinates. */
function coordinates(operation: string, types: string, names: string, counts: (number | "")[]): GlFunction[] {
  return counts.flatMap((count) => {
    const taken = names.split(" ").slice(0, count || undefined);
    return [
      ...typed(operation, types, taken.map((name) => `T ${name}`).join(", "), "", count),
      ...typed(operation, types, `T[${taken.length}] values`, "v", count),
    ];
  });
}

/** The forms such as `glLightf` and `glLightiv`, which change the setting that an argument names. */
function setter(operation: string, before: string, types = "f i"): GlFunction[] {
  return [
    ...typed(operation, types, `${before}, ui setting, T value`),
    ...typed(operation, types, `${before}, ui setting, T[] values`, "v"),
  ];
}

const getter = (operation: string, before: string, types = "f i"): GlFunction[] =>
  typed(operation, types, `${before}, ui setting, T& values`, "v");

const BOX = "i x, i y, i width, i height";
const COLOR = "f red, f green, f blue, f alpha";
const VOLUME = "d left, d right, d bottom, d top, d near, d far";
const PIXELS = "ui format, ui type, ub* pixels";
const ARRAY = "ui type, i stride, ub* data";
const TEXTURE = "ui target, i level";

/** The keywords that are built. BASIC spells each with an underscore in front. */
export const BUILT_FUNCTIONS: GlFunction[] = [
  plain("glBegin", "ui primitive"),
  plain("glEnd"),
  coordinates("glVertex", "d f i s", "x y z w", [2, 3, 4]),
  coordinates("glColor", "b d f i s ub ui us", "red green blue alpha", [3, 4]),
  coordinates("glNormal", "b d f i s", "x y z", [3]),
  coordinates("glTexCoord", "d f i s", "s t r q", [1, 2, 3, 4]),
  typed("glRect", "d f i s", "T x1, T y1, T x2, T y2"),
  typed("glRect", "d f i s", "T[2] corner1, T[2] corner2", "v"),
  plain("glClear", "ui buffers"),
  plain("glFlush"),
  plain("glFinish"),

  plain("glEnableClientState", "ui array"),
  plain("glDisableClientState", "ui array"),
  plain("glVertexPointer", `i size, ${ARRAY}`),
  plain("glColorPointer", `i size, ${ARRAY}`),
  plain("glTexCoordPointer", `i size, ${ARRAY}`),
  plain("glNormalPointer", ARRAY),
  plain("glInterleavedArrays", "ui format, i stride, ub* data"),
  plain("glArrayElement", "i index"),
  plain("glDrawArrays", "ui primitive, i first, i count"),
  plain("glDrawElements", "ui primitive, i count, ui type, ub* indices"),

  plain("glMatrixMode", "ui mode"),
  plain("glLoadIdentity"),
  plain("glPushMatrix"),
  plain("glPopMatrix"),
  typed("glLoadMatrix", "d f", "T[16] matrix"),
  typed("glMultMatrix", "d f", "T[16] matrix"),
  typed("glTranslate", "d f", "T x, T y, T z"),
  typed("glScale", "d f", "T x, T y, T z"),
  typed("glRotate", "d f", "T degrees, T x, T y, T z"),
  plain("glOrtho", VOLUME),
  plain("glFrustum", VOLUME),
  plain("gluPerspective", "d degrees, d aspect, d near, d far"),
  plain("glViewport", BOX),
  plain("glDepthRange", "d near, d far"),
  plain("glClipPlane", "ui plane, d[4] equation"),

  setter("glLight", "ui light"),
  setter("glLightModel", ""),
  setter("glMaterial", "ui face"),
  plain("glColorMaterial", "ui face, ui property"),
  plain("glShadeModel", "ui model"),
  setter("glFog", ""),

  plain("glGenTextures", "i count, ui& textures"),
  plain("glDeleteTextures", "i count, ui* textures"),
  plain("glIsTexture", "ui texture", "ub"),
  plain("glBindTexture", "ui target, ui texture"),
  plain("glTexImage2D", `${TEXTURE}, i internalFormat, i width, i height, i border, ${PIXELS}`),
  plain("glTexSubImage2D", `${TEXTURE}, ${BOX}, ${PIXELS}`),
  plain("glCopyTexImage2D", `${TEXTURE}, ui internalFormat, ${BOX}, i border`),
  plain("glCopyTexSubImage2D", `${TEXTURE}, i toX, i toY, ${BOX}`),
  setter("glTexParameter", "ui target"),
  setter("glTexEnv", "ui target"),
  setter("glTexGen", "ui coordinate", "d f i"),
  typed("glPixelStore", "f i", "ui setting, T value"),
  plain("glReadPixels", `${BOX}, ${PIXELS}`),

  plain("glEnable", "ui feature"),
  plain("glDisable", "ui feature"),
  plain("glAlphaFunc", "ui comparison, f reference"),
  plain("glBlendFunc", "ui source, ui destination"),
  plain("glClearColor", COLOR),
  plain("glClearDepth", "d depth"),
  plain("glClearStencil", "i value"),
  plain("glColorMask", "ub red, ub green, ub blue, ub alpha"),
  plain("glCullFace", "ui face"),
  plain("glFrontFace", "ui direction"),
  plain("glDepthFunc", "ui comparison"),
  plain("glDepthMask", "ub writes"),
  plain("glDrawBuffer", "ui buffer"),
  plain("glReadBuffer", "ui buffer"),
  plain("glHint", "ui subject, ui preference"),
  plain("glLineWidth", "f width"),
  plain("glPointSize", "f size"),
  plain("glPolygonMode", "ui face, ui mode"),
  plain("glPolygonOffset", "f factor, f units"),
  plain("glScissor", BOX),
  plain("glStencilFunc", "ui comparison, i reference, ui mask"),
  plain("glStencilMask", "ui mask"),
  plain("glStencilOp", "ui stencilFails, ui depthFails, ui bothPass"),
  plain("glPushAttrib", "ui groups"),
  plain("glPopAttrib"),
  plain("glPushClientAttrib", "ui groups"),
  plain("glPopClientAttrib"),

  plain("glGenLists", "i count", "ui"),
  plain("glDeleteLists", "ui first, i count"),
  plain("glIsList", "ui list", "ub"),
  plain("glNewList", "ui list, ui mode"),
  plain("glEndList"),
  plain("glCallList", "ui list"),
  plain("glCallLists", "i count, ui type, ub* lists"),
  plain("glListBase", "ui base"),

  plain("glGetError", "", "ui"),
  plain("glGetString", "ui name", "string"),
  plain("glIsEnabled", "ui feature", "ub"),
  plain("glGetBooleanv", "ui setting, ub& values"),
  plain("glGetDoublev", "ui setting, d& values", undefined, "glGet"),
  plain("glGetFloatv", "ui setting, f& values", undefined, "glGet"),
  plain("glGetIntegerv", "ui setting, i& values", undefined, "glGet"),
  plain("glGetClipPlane", "ui plane, d& equation"),
  plain("glGetTexImage", `${TEXTURE}, ${PIXELS}`),
  getter("glGetLight", "ui light"),
  getter("glGetMaterial", "ui face"),
  getter("glGetTexEnv", "ui target"),
  getter("glGetTexGen", "ui coordinate", "d f i"),
  getter("glGetTexParameter", "ui target"),
  getter("glGetTexLevelParameter", TEXTURE),
].flat();

/** The keywords that compile, but are error 73 when called. */
export const UNBUILT_FUNCTIONS: GlFunction[] = [
  plain("glAccum", "ui operation, f value"),
  plain("glClearAccum", COLOR),

  coordinates("glIndex", "d f i s ub", "index", [""]),
  plain("glClearIndex", "f index"),
  plain("glIndexMask", "ui mask"),
  plain("glIndexPointer", ARRAY),
  plain("glLogicOp", "ui operation"),

  plain("glEdgeFlag", "ub flag"),
  plain("glEdgeFlagv", "ub[1] flag", undefined, "glEdgeFlag"),
  plain("glEdgeFlagPointer", "i stride, ub* data"),
  plain("glLineStipple", "i factor, us pattern"),
  plain("glPolygonStipple", "ub* mask"),
  plain("glGetPolygonStipple", "ub* mask"),

  typed("glMap1", "d f", "ui target, T u1, T u2, i stride, i order, T* points"),
  typed("glMap2", "d f", "ui target, T u1, T u2, i uStride, i uOrder, T v1, T v2, i vStride, i vOrder, T* points"),
  typed("glMapGrid1", "d f", "i uCount, T u1, T u2"),
  typed("glMapGrid2", "d f", "i uCount, T u1, T u2, i vCount, T v1, T v2"),
  coordinates("glEvalCoord", "d f", "u v", [1, 2]),
  plain("glEvalMesh1", "ui mode, i i1, i i2"),
  plain("glEvalMesh2", "ui mode, i i1, i i2, i j1, i j2"),
  plain("glEvalPoint1", "i i"),
  plain("glEvalPoint2", "i i, i j"),
  getter("glGetMap", "ui target", "d f i"),

  plain("glRenderMode", "ui mode", "i"),
  plain("glSelectBuffer", "i size, ui* buffer"),
  plain("glFeedbackBuffer", "i size, ui type, f* buffer"),
  plain("glPassThrough", "f token"),
  plain("glInitNames"),
  plain("glLoadName", "ui name"),
  plain("glPushName", "ui name"),
  plain("glPopName"),

  coordinates("glRasterPos", "d f i s", "x y z w", [2, 3, 4]),
  plain("glBitmap", "i width, i height, f originX, f originY, f moveX, f moveY, ub* bits"),
  plain("glDrawPixels", `i width, i height, ${PIXELS}`),
  plain("glCopyPixels", `${BOX}, ui buffer`),
  plain("glPixelZoom", "f x, f y"),
  typed("glPixelTransfer", "f i", "ui setting, T value"),
  typed("glPixelMap", "f ui us", "ui map, i size, T* values", "v"),
  getter("glGetPixelMap", "", "f ui us"),

  plain("glTexImage1D", `${TEXTURE}, i internalFormat, i width, i border, ${PIXELS}`),
  plain("glTexSubImage1D", `${TEXTURE}, i x, i width, ${PIXELS}`),
  plain("glCopyTexImage1D", `${TEXTURE}, ui internalFormat, i x, i y, i width, i border`),
  plain("glCopyTexSubImage1D", `${TEXTURE}, i toX, i x, i y, i width`),
  plain("glAreTexturesResident", "i count, ui* textures, ub& results", "ub"),
  plain("glPrioritizeTextures", "i count, ui* textures, f* priorities"),
  plain("glGetPointerv", "ui array, ub* pointer"),
].flat();

const solidAndWire = (shape: string, list = ""): GlFunction[] =>
  ["Solid", "Wire"].map((style) => plain(`glut${style}${shape}`, list));

/** What a program reaches only through DECLARE LIBRARY. */
const UTILITY_FUNCTIONS: GlFunction[] = [
  plain("gluLookAt", "d eyeX, d eyeY, d eyeZ, d centerX, d centerY, d centerZ, d upX, d upY, d upZ"),
  plain("gluOrtho2D", "d left, d right, d bottom, d top"),
  plain("gluBuild2DMipmaps", `ui target, i internalFormat, i width, i height, ${PIXELS}`, "i"),
  plain("glGenerateMipmap", "ui target"),
  solidAndWire("Sphere", "d radius, i slices, i stacks"),
  solidAndWire("Cone", "d radius, d height, i slices, i stacks"),
  solidAndWire("Cylinder", "d radius, d height, i slices, i stacks"),
  solidAndWire("Torus", "d tubeRadius, d ringRadius, i sides, i rings"),
  solidAndWire("Cube", "d side"),
  ...["Tetrahedron", "Octahedron", "Dodecahedron", "Icosahedron"].map((shape) => solidAndWire(shape)),
].flat();

/** All that a page can carry out, by their names in C. */
export const CALLABLE_FUNCTIONS = new Map([...BUILT_FUNCTIONS, ...UTILITY_FUNCTIONS].map((each) => [each.name, each]));

/** Whether the module must wait for the page to carry out the call, since that gives a result or uses its memory. */
export function isSynchronous({ operation, parameters, result }: GlFunction): boolean {
  const readsArrays = operation === "glDrawArrays" || operation === "glArrayElement";
  return readsArrays || result !== undefined || parameters.some(({ pointer }) => pointer);
}
