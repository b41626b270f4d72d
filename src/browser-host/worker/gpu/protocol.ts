// What a module sends to the GPU device. docs/graphics.md describes it, and wasm-runtime/host/gpu.ts writes it.

export const Message = { upload: 1, batch: 2, readBack: 3, idle: 4, close: 5 } as const;
export const Command = { startFrame: 1, draw: 2, clearDepths: 3, freeTexture: 4, show: 5 } as const;
/** The layers of a `show` command. The software layer is opaque when _DISPLAYORDER puts it first. */
export const Layer = { software: 1, hardware: 2, hardware1: 3, openGl: 4, opaqueSoftware: 5 } as const;
export const DepthMode = { on: 0, off: 1, locked: 2 } as const;

export const COMMAND_WORDS = 5;
export const VERTEX_BYTES = 20;

/** Textures 1 and 2 are the hardware layers. Images have the numbers after this one. */
export const SOFTWARE_TEXTURE = 3;
export const isLayerTexture = (texture: number): boolean => texture < SOFTWARE_TEXTURE;

export interface Style {
  /** Bits 0 and 1 are 0, or the position of _SMOOTH, _SMOOTHSHRUNK or _SMOOTHSTRETCHED. With bit 2 the source repeats. */
  sampling: number;
  blends: boolean;
  depthMode: number;
}

export const decodeStyle = (bits: number): Style => ({
  sampling: bits & 7,
  blends: (bits & 8) !== 0,
  depthMode: bits >> 4,
});

export interface Batch {
  commands: Int32Array;
  vertices: Uint8Array;
}

/** Where the last command of this kind starts, or -1. */
export function lastIndexOf({ commands }: Batch, command: number): number {
  for (let at = commands.length - COMMAND_WORDS; at >= 0; at -= COMMAND_WORDS) if (commands[at] === command) return at;
  return -1;
}

export interface FrameLayout {
  /** A byte for each layer, the lowest first. */
  layers: number;
  width: number;
  height: number;
}

/** The layers up to that of SUB _GL, or all of them if it has none. */
export function layersUpToOpenGl(layers: number): number {
  for (let shift = 0; shift < 24; shift += 8)
    if (((layers >>> shift) & 255) === Layer.openGl) return layers & ((256 << shift) - 1);
  return layers;
}

/** A batch that draws nothing, and shows the layers as they stand. */
export const batchShowing = ({ layers, width, height }: FrameLayout): Batch => ({
  commands: Int32Array.of(Command.show, layers, width, height, 0),
  vertices: new Uint8Array(),
});

/** A batch that completes a frame ends with `show`. */
export function frameEndedBy({ commands }: Batch): FrameLayout | undefined {
  const [command, layers, width, height] = commands.subarray(-COMMAND_WORDS);
  return command === Command.show ? { layers, width, height } : undefined;
}
