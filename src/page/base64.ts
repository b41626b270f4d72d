// Base 64, in a way that works on every host and for hundreds of megabytes.

/** A multiple of three, so that only the last piece is padded. */
const PIECE_SIZE = 3 << 12;

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE_SIZE)
    pieces.push(btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + PIECE_SIZE))));
  return pieces.join("");
}
