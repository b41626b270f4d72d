// Runs a BASIC program in this process with the page's OpenGL, which needs no GPU until a scene is painted.
import { OpenGlDevice } from "../../src/browser-host/worker/opengl/device.ts";
import { HeadlessWindow } from "../../src/host/headless.ts";
import { runModule } from "../screen/harness.ts";
import { buildSource } from "../support/programs.ts";

/** `scenes` has the steps of each frame, and `notes` is stderr without the note that there is no WebGL here. */
export async function runWithOpenGl(source, { optimize = false } = {}) {
  const scenes = [];
  const OPENGL = new OpenGlDevice({ show: ({ steps }) => scenes.push([...steps]), read() {} });
  const window = new HeadlessWindow({ script: [] });
  const module = await buildSource(source, { optimize, screen: true });
  const { status, stdout, stderr } = runModule(module, { window, clock: window, devices: { OPENGL } });
  return { status, stdout, notes: stderr.replace(/^This browser has no WebGL 2.*\n/, ""), scenes };
}

/** A program whose SUB _GL does this once. */
export const inOneFrame = (statements, start = "") =>
  `$CONSOLE\n_DEST _CONSOLE: DIM SHARED isDone: ${start}\nDO: _LIMIT 60: LOOP UNTIL isDone: SYSTEM\nSUB _GL\n${statements}\nisDone = 1\nEND SUB\n`;
