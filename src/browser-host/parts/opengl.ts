// Carries out what SUB _GL draws, in the worker. The `gpu` part lays the result among the other layers.

import type { GpuDevice } from "../worker/gpu/device.ts";
import type { OpenGlLayer } from "../worker/gpu/renderer.ts";
import { OpenGlDevice } from "../worker/opengl/device.ts";
import { Painter } from "../worker/opengl/painter.ts";
import type { Scene } from "../worker/opengl/scene.ts";

export function openGlDevice(gpu: GpuDevice): OpenGlDevice {
  let painter: Painter | undefined;
  const layerOf = (scene: Scene): OpenGlLayer => ({
    background: scene.background,
    paint(gl) {
      // A context that was lost has been replaced by a new one.
      if (painter?.gl !== gl) painter = new Painter(gl);
      painter.paint(scene);
    },
  });
  return new OpenGlDevice({
    show: (scene) => gpu.showOpenGl(layerOf(scene)),
    read: (scene, x, y, picture) => gpu.readOpenGl(layerOf(scene), { x, y, ...picture }),
  });
}
