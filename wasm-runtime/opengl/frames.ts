// What happens round each call of SUB _GL, which runs as the handler of a timer (events/timers.ts).
import { MONOTONIC_TIME, nanosecondsOn } from "../base/wasi";
import { restAfterFrame, trapFrames } from "../events/timers";
import { usesGpu } from "../host/gpu";
import { followGpu } from "../images/hardware-layer";
import { screenHeightInPixels, screenWidthInPixels } from "../images/size";
import { sayOnce } from "../io/notices";
import { writeToStderr } from "../output/exit";
import { addGlLayer, showsOnlyGlLayer } from "../screen/display-order";
import { drawFrame } from "../screen/frame";
import { isGpuLayoutCurrent } from "../screen/gpu-frame";
import { findOpenGl, queueGlCall, sendGlCalls } from "./calls";

/** After each call of SUB _GL, the rest of the program runs for at least the call's time divided by this. */
const REST_SHARE = 4;

let frameStartedAt: i64 = 0;

export function startOpenGl(handler: i32): void {
  if (!findOpenGl()) return sayOnce(ascii("note: SUB _GL is not called, since OpenGL needs a browser\n"));
  addGlLayer();
  followGpu();
  if (!usesGpu()) writeToStderr(ascii("This browser has no WebGL 2, so it cannot show what SUB _GL draws.\n"));
  trapFrames(handler);
}

/** Redraws the other layers if they no longer suit the screen, since the host shows each OpenGL frame among them. */
function refreshLayers(): void {
  followGpu();
  if (usesGpu() && !isGpuLayoutCurrent()) drawFrame();
}

export function startGlFrame(): void {
  frameStartedAt = nanosecondsOn(MONOTONIC_TIME);
  refreshLayers();
  const isOnlyLayer = <f64>(<i32>showsOnlyGlLayer());
  queueGlCall(ascii("startFrame"), 3, screenWidthInPixels(), screenHeightInPixels(), isOnlyLayer, 0, 0, 0, 0, 0, 0);
}

export function endGlFrame(): void {
  refreshLayers();
  queueGlCall(ascii("endFrame"), 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  sendGlCalls();
  restAfterFrame((nanosecondsOn(MONOTONIC_TIME) - frameStartedAt) / REST_SHARE);
}
