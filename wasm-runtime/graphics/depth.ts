// _DEPTHBUFFER. A buffer has an f32 for each pixel: one over the distance of the nearest thing drawn there.
// The screen has one, and the hardware images share another, which starts afresh for each new target.
import { reserve } from "../memory/heap";
import { HAS_DEPTHS, hasFlag, heightOf, IS_HARDWARE, setFlag, widthOf } from "../screen/image";

// The modes, by the position of their word, less one.
export const DEPTH_ON = 0;
export const DEPTH_OFF = 1;
const DEPTH_CLEAR = 3;

// The state of each buffer.
const BUFFER: usize = 0;
/** The image whose depths it holds, or 0 if it is to be cleared. */
const OWNER: usize = 4;
const MODE: usize = 8;

const screenState = memory.data(12);
const imageState = memory.data(12);

function stateOf(target: usize): usize {
  return hasFlag(target, IS_HARDWARE) ? imageState : screenState;
}

export function clearScreenDepths(): void {
  store<usize>(screenState, 0, OWNER);
}

export function depthModeOf(target: usize): i32 {
  return load<i32>(stateOf(target), MODE);
}

export function changeDepthMode(target: usize, mode: i32): void {
  if (mode == DEPTH_CLEAR) store<usize>(stateOf(target), 0, OWNER);
  else store<i32>(stateOf(target), mode, MODE);
}

export function depthsOf(target: usize): usize {
  const state = stateOf(target);
  if (load<usize>(state, OWNER) != target || !hasFlag(target, HAS_DEPTHS)) {
    const size = (<usize>(widthOf(target) * heightOf(target))) << 2;
    store<usize>(state, reserve(load<usize>(state, BUFFER), 0, size), BUFFER);
    store<usize>(state, target, OWNER);
    setFlag(target, HAS_DEPTHS, true);
    memory.fill(load<usize>(state, BUFFER), 0, size);
  }
  return load<usize>(state, BUFFER);
}
