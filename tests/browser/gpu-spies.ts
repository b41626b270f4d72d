// Watches how a page draws its pictures, and can take its WebGL away.
import * as assert from "uvu/assert";
import { pixelAt } from "./chromium.ts";

/** Runs first in the worker. It keeps the context, counts what is drawn, and may take WebGL away. */
function spyInWorker({ hasWebGl = true, largestSide }) {
  const { getContext } = OffscreenCanvas.prototype;
  const spy = (self.spy = { draws: 0, textures: 0, widthsRead: new Set() });
  OffscreenCanvas.prototype.getContext = function (...args) {
    const gl = (spy.gl = hasWebGl ? getContext.apply(this, args) : null);
    const wrap = (name, change) => {
      const call = gl[name].bind(gl);
      gl[name] = (...args) => change(call(...args), ...args);
    };
    if (!gl) return gl;
    wrap("drawArrays", () => spy.draws++);
    wrap("createTexture", (texture) => (spy.textures++, texture));
    wrap("deleteTexture", () => spy.textures--);
    wrap("readPixels", (_, x, y, width) => spy.widthsRead.add(width));
    wrap("getParameter", (value, name) => (name === gl.MAX_TEXTURE_SIZE ? (largestSide ?? value) : value));
    return gl;
  };
}

/** Runs first in the page. `shown` counts the pictures that came from the GPU and from software. */
function spyInPage(workerPrefix) {
  self.shown = { gpu: 0, software: 0 };
  self.received = 0;
  for (const [kind, name] of Object.entries({ gpu: "drawImage", software: "putImageData" })) {
    const draw = CanvasRenderingContext2D.prototype[name];
    CanvasRenderingContext2D.prototype[name] = function (...args) {
      self.shown[kind]++;
      draw.apply(this, args);
    };
  }
  self.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === "text/javascript" ? [`if (!self.document) ${workerPrefix};`, ...parts] : parts, options);
    }
  };
  self.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener("message", ({ data }) => (self.received += Number(data.kind === "picture")));
    }
  };
}

/** Call it while the tab is blank. */
export const spyOnGpu = (page, options = {}) =>
  page.addInitScript(spyInPage, `(${spyInWorker})(${JSON.stringify(options)})`);

/** Waits for more pictures of one kind than can have been on their way. */
export async function morePictures(page, kind) {
  const before = await page.evaluate((kind) => self.shown[kind], kind);
  await page.waitForFunction(([kind, before]) => self.shown[kind] > before + 3, [kind, before]);
}

export const RED_HARDWARE_SCREEN = `SCREEN _NEWIMAGE(40, 40, 32): CLS , _RGB32(255, 0, 0): red& = _COPYIMAGE(0, 33): CLS , 0
DO: _PUTIMAGE , red&: _DISPLAY: _DELAY .02: LOOP`;

export async function assertRedFromGpu(page) {
  await morePictures(page, "gpu");
  assert.is(await pixelAt(page, 5, 5), "#ff0000");
}

export const pixelBecomes = (page, x, y, color) =>
  page.waitForFunction(
    ([x, y, color]) =>
      document.querySelector("canvas")?.getContext("2d").getImageData(x, y, 1, 1).data.join() === color,
    [x, y, [...color, 255].join()],
  );
