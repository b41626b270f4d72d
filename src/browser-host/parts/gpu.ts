// Draws hardware images with WebGL 2, in the worker, and lays the window's layers together.

import { GpuDevice } from "../worker/gpu/device.ts";
import type { WaitingClock } from "../worker/gpu/pacing.ts";
import type { Post } from "../messages.ts";

export const gpuDevice = (post: Post, clock: WaitingClock, forOpenGl: boolean): GpuDevice =>
  new GpuDevice(post, clock, forOpenGl);
