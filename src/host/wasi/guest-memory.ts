// The module's memory, as WASI calls read and write it. Views are made anew after the memory has grown.

import { SystemError } from "./errno.ts";

export function bytesToText(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function textToBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export class GuestMemory {
  private memory?: WebAssembly.Memory;
  private whole = new Uint8Array(0);
  private wholeView = new DataView(this.whole.buffer);

  attach(memory: WebAssembly.Memory): void {
    this.memory = memory;
  }

  get view(): DataView {
    // Growing detaches the old buffer, which empties its views.
    if (this.whole.length === 0 && this.memory) {
      this.whole = new Uint8Array(this.memory.buffer);
      this.wholeView = new DataView(this.memory.buffer);
    }
    return this.wholeView;
  }

  bytes(start: number, length: number): Uint8Array {
    if (start + length > this.view.byteLength) throw new SystemError("EFAULT");
    return this.whole.subarray(start, start + length);
  }

  /** Reads a string, with one character for each byte. */
  text(start: number, length: number): string {
    return bytesToText(this.bytes(start, length));
  }

  setSize(address: number, value: number): void {
    this.view.setUint32(address, value, true);
  }

  private bufferAt(vector: number): Uint8Array {
    return this.bytes(this.view.getUint32(vector, true), this.view.getUint32(vector + 4, true));
  }

  /** Joins the buffers of a WASI iovec list into one. */
  gather(vectors: number, count: number): Uint8Array {
    if (count === 1) return this.bufferAt(vectors);
    const whole = new Uint8Array(this.transfer(vectors, count, (buffer) => buffer.length));
    this.transfer(vectors, count, (buffer, done) => (whole.set(buffer, done), buffer.length));
    return whole;
  }

  /** Calls `move` on each buffer of an iovec list, until one is not moved whole. Returns the count of bytes. */
  transfer(vectors: number, count: number, move: (buffer: Uint8Array, done: number) => number): number {
    let done = 0;
    for (let vector = vectors; vector < vectors + 8 * count; vector += 8) {
      const buffer = this.bufferAt(vector);
      const moved = move(buffer, done);
      done += moved;
      if (moved < buffer.length) break;
    }
    return done;
  }
}
