// _DISPLAYORDER: which layers the window shows, and which lies over which.
import { ILLEGAL_FUNCTION_CALL } from "../errors/codes";
import { raise } from "../errors/trapping";
import { usesGpu } from "../host/gpu";
import { drawnHardwareLayer } from "../images/hardware-layer";

// The layers, by the position of their word.
export const SOFTWARE = 1;
export const HARDWARE = 2;
const HARDWARE1 = 3;
const GLRENDER = 4;
/** Marks the software layer when it is first in the order. Its alpha is then ignored. */
export const OPAQUE_SOFTWARE = 5;

/** A byte for each layer, the lowest first. It starts as _SOFTWARE, _HARDWARE, _GLRENDER, _HARDWARE1. */
export let layerOrder: u32 = 0x03040201;
/** Whether the program has a SUB _GL that is being called. */
let hasGlLayer = false;

// The words of _GLRENDER, by position. The last is _ONLY.
const BEHIND = 1;
const ON_TOP = 2;

function repeats(layer: i32, second: i32, third: i32, fourth: i32): bool {
  return layer != 0 && (layer == second || layer == third || layer == fourth);
}

export function setDisplayOrder(first: i32, second: i32, third: i32, fourth: i32): void {
  if (repeats(first, second, third, fourth) || repeats(second, third, fourth, 0) || repeats(third, fourth, 0, 0))
    return raise(ILLEGAL_FUNCTION_CALL);
  layerOrder = first | (second << 8) | (third << 16) | (fourth << 24);
}

export function placeGlLayer(word: i32): void {
  if (word == BEHIND) setDisplayOrder(GLRENDER, SOFTWARE, HARDWARE, HARDWARE1);
  else if (word == ON_TOP) setDisplayOrder(SOFTWARE, HARDWARE, GLRENDER, HARDWARE1);
  else setDisplayOrder(GLRENDER, 0, 0, 0);
}

export function addGlLayer(): void {
  hasGlLayer = true;
}

/** A byte for each layer that has something to show in this frame, the lowest first. */
export function layersToShow(): u32 {
  let shown: u32 = 0;
  for (let shift = 24; shift >= 0; shift -= 8) {
    const layer = (<i32>(layerOrder >> shift)) & 255;
    if (layer == SOFTWARE) shown = (shown << 8) | (shift ? SOFTWARE : OPAQUE_SOFTWARE);
    else if ((layer == HARDWARE || layer == HARDWARE1) && drawnHardwareLayer(layer - HARDWARE))
      shown = (shown << 8) | layer;
    else if (layer == GLRENDER && hasGlLayer && usesGpu()) shown = (shown << 8) | layer;
  }
  return shown;
}

export function showsGlLayer(): bool {
  let rest = layerOrder;
  while (rest && (rest & 255) != GLRENDER) rest >>= 8;
  return rest != 0;
}

export function showsOnlyGlLayer(): bool {
  return layerOrder == GLRENDER;
}

export function isSoftwareLayer(layer: u32): bool {
  return layer == SOFTWARE || layer == OPAQUE_SOFTWARE;
}
