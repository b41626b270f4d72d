// What wasm-runtime/output/speaker.ts writes to the device SOUND. docs/sound.md describes each command.

/** Frames in a second. Every time and length is in frames. */
export const RATE = 48000;

const HEADER_SIZE = 48;

const KINDS = [
  "queueTones",
  "setWave",
  "queueSamples",
  "loadFile",
  "loadSamples",
  "loadCopy",
  "start",
  "stop",
  "setMix",
  "close",
  "setBank",
] as const;

export interface Command {
  kind: (typeof KINDS)[number];
  /** The voice or the handle that the command is for. */
  target: number;
  /** When the command was sent, by the program's clock. */
  time: number;
  values: [number, number, number];
  data: ArrayBuffer;
}

export function readCommand(bytes: Uint8Array): Command {
  const copy = (start: number, end?: number): ArrayBuffer => new Uint8Array(bytes.subarray(start, end)).buffer;
  const [code, target, time, a, b, c] = new Float64Array(copy(0, HEADER_SIZE));
  return { kind: KINDS[code - 1], target, time, values: [a, b, c], data: copy(HEADER_SIZE) };
}

/** Splits a command's data into records that are all f64. */
export function recordsOf(data: ArrayBuffer, fields: number): Float64Array[] {
  const size = fields * Float64Array.BYTES_PER_ELEMENT;
  return Array.from({ length: data.byteLength / size }, (_, index) => new Float64Array(data, index * size, fields));
}
