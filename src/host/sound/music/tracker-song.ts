// Plays MOD, S3M, XM and IT through libopenmpt.

import type { Libopenmpt } from "chiptune3/libopenmpt.worklet.js";
import { RATE } from "../commands.ts";
import type { Song } from "./song.ts";

/** The most frames that libopenmpt renders at once. */
const BLOCK = 4096;
/** The library seeks to the start of a row, so it is sent this many frames early and plays up to the exact place. */
const RUN_UP = 2 * RATE;
const FOREVER = -1;
const MASTER_GAIN = 1;
/** Makes a module about as loud as it is in QB64-PE. */
const GAIN_IN_MILLIBELS = 200;

export class TrackerSong implements Song {
  private readonly module: number;
  /** The address in libopenmpt's memory of a block of the left channel, followed by one of the right. */
  private readonly buffer: number;

  constructor(
    file: Uint8Array,
    private readonly library: Libopenmpt,
  ) {
    const copy = library._malloc(file.length);
    if (!copy) throw new Error("it is too large");
    library.HEAPU8.set(file, copy);
    this.module = library._openmpt_module_create_from_memory(copy, file.length, 0, 0, 0);
    library._free(copy);
    if (!this.module) throw new Error("it is damaged");
    // The program's own count of the length decides where the song ends.
    library._openmpt_module_set_repeat_count(this.module, FOREVER);
    library._openmpt_module_set_render_param(this.module, MASTER_GAIN, GAIN_IN_MILLIBELS);
    this.buffer = library._malloc(2 * BLOCK * Float32Array.BYTES_PER_ELEMENT);
  }

  seek(position: number): void {
    const wanted = Math.max(0, position - RUN_UP);
    const reached = Math.round(this.library._openmpt_module_set_position_seconds(this.module, wanted / RATE) * RATE);
    const discarded = new Float32Array(Math.max(0, Math.min(position - reached, RUN_UP)));
    this.render(discarded, discarded);
  }

  render(left: Float32Array, right: Float32Array): void {
    const { library, module, buffer } = this;
    const first = buffer / Float32Array.BYTES_PER_ELEMENT;
    const rightBuffer = buffer + BLOCK * Float32Array.BYTES_PER_ELEMENT;
    for (let start = 0; start < left.length; start += BLOCK) {
      const wanted = Math.min(BLOCK, left.length - start);
      const count = library._openmpt_module_read_float_stereo(module, RATE, wanted, buffer, rightBuffer);
      left.set(library.HEAPF32.subarray(first, first + count), start);
      right.set(library.HEAPF32.subarray(first + BLOCK, first + BLOCK + count), start);
    }
  }

  close(): void {
    this.library._openmpt_module_destroy(this.module);
    this.library._free(this.buffer);
  }
}
