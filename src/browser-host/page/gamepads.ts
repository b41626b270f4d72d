// Polls the gamepads, and lays them out as wasm-runtime/screen/input/gamepads.ts reads them.

const PAD_SIZE = 64;
const MOST_BUTTONS = 32;
const MOST_AXES = 6;
const BUTTON_COUNT = 56;
const AXIS_COUNT = 60;

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return []; // a frame, or a page served without TLS, may be denied them
  }
}

export function padName(index: number): string {
  return connectedPads()[index]?.id ?? "";
}

function encode(pads: Gamepad[], before: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(pads.length * PAD_SIZE);
  for (const [index, pad] of pads.entries()) {
    const start = index * PAD_SIZE;
    const [buttons, axes] = [pad.buttons.slice(0, MOST_BUTTONS), pad.axes.slice(0, MOST_AXES)];
    for (const [button, { pressed }] of buttons.entries()) {
      const changes = before[start + button] ?? 0;
      bytes[start + button] = changes + Number(pressed !== (changes % 2 === 1));
    }
    new Float32Array(bytes.buffer, start + MOST_BUTTONS).set(axes);
    bytes[start + BUTTON_COUNT] = buttons.length;
    bytes[start + AXIS_COUNT] = axes.length;
  }
  return bytes;
}

export function watchGamepads(report: (pads: Uint8Array) => void, signal: AbortSignal): void {
  let known: Uint8Array = new Uint8Array();
  let nextPoll = 0;
  function poll(): void {
    cancelAnimationFrame(nextPoll);
    const pads = encode(connectedPads(), known);
    if (pads.join() !== known.join()) report((known = pads));
    if (pads.length > 0 && !signal.aborted) nextPoll = requestAnimationFrame(poll);
  }
  addEventListener("gamepadconnected", poll, { signal });
  poll();
}
