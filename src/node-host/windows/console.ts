// The Windows console, which unlike a Unix terminal does not carry plain bytes.

import type { WriteStream } from "node:tty";

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];

const streams = new Map<number, WriteStream>();

/**
 * A plain write would go through the console's code page. A tty stream writes Unicode and turns on escape codes. It
 * writes at once, so it also serves a thread that never returns to its event loop.
 */
export function writeToConsole(descriptor: number, utf8: Uint8Array): void {
  if (!streams.has(descriptor)) {
    const { WriteStream } = process.getBuiltinModule("node:tty");
    // The console may have been closed.
    streams.set(
      descriptor,
      new WriteStream(descriptor).on("error", () => {}),
    );
  }
  streams.get(descriptor)!.write(Buffer.from(utf8));
}

/** The console ends a line with CR LF, and the two may come in different reads. The returned filter drops each such LF. */
export function oneByteForEnter(): (bytes: Uint8Array) => Uint8Array {
  let previous = 0;
  return (bytes) =>
    bytes.filter((byte) => {
      const endsPair = byte === LINE_FEED && previous === CARRIAGE_RETURN;
      previous = byte;
      return !endsPair;
    });
}
