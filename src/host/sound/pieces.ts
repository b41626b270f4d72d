// A piece is a stretch of sound that is made only when it is nearly due, since one SOUND can last an hour.

export interface Piece {
  start: number;
  frames: number;
  /** Adds `count` frames, from its own frame `first` on, to the two channels at `at`. */
  mixInto(left: Float32Array, right: Float32Array, at: number, first: number, count: number): void;
}

export const endOf = (piece: Piece): number => piece.start + piece.frames;

/** Makes a piece of stereo samples, whose channels are interleaved. */
export function samplePiece(start: number, samples: Float32Array): Piece {
  return {
    start,
    frames: samples.length / 2,
    mixInto(left, right, at, first, count) {
      for (let i = 0; i < count; i++) {
        left[at + i] += samples[2 * (first + i)] || 0;
        right[at + i] += samples[2 * (first + i) + 1] || 0;
      }
    },
  };
}

/** Fills the channels with what the pieces make from frame `start` on. */
export function mixPieces(pieces: Piece[], start: number, left: Float32Array, right: Float32Array): void {
  for (const piece of pieces) {
    const from = Math.max(start, piece.start);
    const count = Math.min(start + left.length, endOf(piece)) - from;
    if (count > 0) piece.mixInto(left, right, from - start, from - piece.start, count);
  }
}
