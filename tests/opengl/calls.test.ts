// The `_GL` keywords, from the compiler to the scenes that they make. tests/browser/opengl.test.ts checks the pixels.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { OPENGL_ROWS } from "../../src/builtins/opengl.ts";
import { diagnose } from "../../src/compile.ts";
import { Context } from "../../src/browser-host/worker/opengl/context.ts";
import { operationsOn } from "../../src/browser-host/worker/opengl/operations/index.ts";
import { GL } from "../../src/opengl/constants.ts";
import { CALLABLE_FUNCTIONS, UNBUILT_FUNCTIONS } from "../../src/opengl/functions.ts";
import { partsFor } from "../../src/page/parts.ts";
import { buildSource, memoryFiles } from "../support/programs.ts";
import { inOneFrame, runWithOpenGl } from "./harness.ts";

const messagesFor = (source) =>
  diagnose("test.bas", { files: memoryFiles({ "test.bas": source }) }).map(({ message }) => message);

test("every keyword and constant compiles, and each keyword that is not built is a warning that names it", () => {
  const calls = OPENGL_ROWS.map(({ name, parameters, result }) => {
    const args = parameters.map(() => "0").join(", ");
    return result ? `PRINT ${name}${args && `(${args})`}` : `${name} ${args}`;
  });
  const constants = Object.keys(GL).map((name) => `PRINT _GL_${name}`);
  // OpenGL 1.1 has 336 functions, and QB64-PE adds _gluPerspective.
  assert.is(new Set(calls).size, 337);
  const warned = messagesFor(inOneFrame([...calls, ...constants].join("\n"))).map((message) => message.split(" ")[0]);
  assert.equal(
    warned,
    UNBUILT_FUNCTIONS.map(({ name }) => `_${name}`),
  );
});

test("the page has an operation for each function that is built, and no others", () => {
  const { recorded, immediate } = operationsOn(new Context());
  const needed = new Set([...CALLABLE_FUNCTIONS.values()].map(({ operation }) => operation));
  assert.equal([...Object.keys(recorded), ...Object.keys(immediate)].sort(), [...needed].sort());
});

for (const optimize of [false, true])
  test(`state and errors are as in QB64-PE, at ${optimize ? "-O2" : "-O0"}`, async () => {
    const { stdout, notes } = await runWithOpenGl(readFileSync("tests/opengl/state.bas", "latin1"), { optimize });
    assert.is(notes, "");
    assert.fixture(stdout, readFileSync("tests/opengl/state.out", "latin1"));
  });

const FAILURES = [
  ["_glAccum 0, 1", "error 73: Feature unavailable: _glAccum is not built"],
  [
    "_glReadPixels 0, 0, 1, 1, _GL_DEPTH_COMPONENT, _GL_FLOAT, _OFFSET(x)",
    "error 73: Feature unavailable: OpenGL's pixels",
  ],
  ["_glLoadMatrixf 0", "error 300: Memory region out of range: OpenGL was given an address outside"],
  ["_glGenTextures 2000000000, _OFFSET(x)", "error 300"],
  ["_glEnableClientState _GL_VERTEX_ARRAY: _glDrawArrays _GL_POINTS, 5, 1", "error 300"],
];

for (const [statement, message] of FAILURES)
  test(`${statement} stops the program, and names its line`, async () => {
    const { status, notes } = await runWithOpenGl(inOneFrame(statement));
    assert.is(status, 1);
    assert.match(notes, `test.bas:5: ${message}`);
  });

test("outside SUB _GL a call is error 270, unless QB64-PE lets it pass", async () => {
  const { notes } = await runWithOpenGl(inOneFrame("", "_glLoadIdentity: _gluPerspective 1, 1, 1, 2\n_glClear 0"));
  assert.is(notes, "test.bas:3: error 270: _GL command called outside of SUB _GL's scope\n");
});

test("a declaration must fit the function of GLU that it names", () => {
  assert.equal(messagesFor("DECLARE LIBRARY\nSUB gluLookAt (BYVAL x#)\nEND DECLARE"), [
    "C's gluLookAt takes 9 arguments, but is declared with 1.",
  ]);
});

test("changes of matrix, colour and material share a draw call, across many fillings of the queue", async () => {
  const { scenes } = await runWithOpenGl(
    inOneFrame(`_glEnable _GL_LIGHTING
FOR i = 1 TO 5000: _glRotatef i, 0, 0, 1: _glMaterialf _GL_FRONT, _GL_SHININESS, i MOD 9: _glRectf 0, 0, 1, 1: NEXT
_glEnable _GL_BLEND: _glRectf 0, 0, 1, 1`),
  );
  assert.equal(
    scenes[0].map(({ count }) => count),
    [30000, 6],
  );
});

test("a result is right even when its call is the one that fills the queue", async () => {
  const loop = "FOR i = 8180 TO 8200: FOR j = 1 TO i: _glFlush: NEXT: sum = sum + _glIsEnabled(_GL_FOG): NEXT";
  const { stdout } = await runWithOpenGl(inOneFrame(`_glEnable _GL_FOG\n${loop}\nPRINT sum`));
  assert.is(stdout, " 21 \n");
});

test("_glPopAttrib restores the current colour, and a list that calls itself ends", async () => {
  const { stdout } = await runWithOpenGl(
    inOneFrame(`DIM v(15)
_glColor3f .5, 0, 0: _glPushAttrib _GL_CURRENT_BIT: _glColor3f 1, 1, 1: _glPopAttrib
_glGetFloatv _GL_CURRENT_COLOR, _OFFSET(v()): PRINT v(0); v(1)
_glNewList 1, _GL_COMPILE: _glTranslatef 1, 0, 0: _glCallList 1: _glEndList: _glCallList 1
_glGetFloatv _GL_MODELVIEW_MATRIX, _OFFSET(v()): PRINT v(12)`),
  );
  assert.is(stdout, " .5  0 \n 64 \n");
});

test("drawing from arrays, or one of GLUT's shapes, leaves the current colour and normal as they were", async () => {
  const declaration = "\nDECLARE LIBRARY\nSUB glutSolidCube (BYVAL side#)\nEND DECLARE";
  const statements = `DIM v(15): _glColor3f .5, 1, 1: _glNormal3f 2, 0, 0
_glInterleavedArrays _GL_C4F_N3F_V3F, 0, _OFFSET(v()): _glDrawArrays _GL_POINTS, 0, 1: glutSolidCube 1
_glGetFloatv _GL_CURRENT_COLOR, _OFFSET(v()): _glGetFloatv _GL_CURRENT_NORMAL, _OFFSET(v(1)): PRINT v(0); v(1)`;
  assert.is((await runWithOpenGl(inOneFrame(statements, declaration))).stdout, " .5  2 \n");
});

test("under $NOPREFIX its words need no underscore", async () => {
  const source = inOneFrame("glEnable GL_FOG: PRINT glIsEnabled(GL_FOG)", "GLRENDER BEHIND").replace("_GL", "GL");
  assert.is((await runWithOpenGl(`$NOPREFIX\n${source}`)).stdout, " 1 \n");
});

test("only a program with SUB _GL has the page's OpenGL", async () => {
  const partsOf = async (source) => Object.keys(await partsFor(await buildSource(source, { optimize: false })));
  assert.equal(await partsOf(inOneFrame("")), ["gpu", "opengl"]);
  assert.equal(await partsOf("SCREEN 13: _GLRENDER _BEHIND: PRINT _GL_QUADS"), []);
});

test.run();
