// A song is music that is stored as notes. It is rendered a little at a time, since a minute of samples takes 23 MB.

/** Positions are in frames. */
export interface Song {
  seek(position: number): void;
  /** Fills the channels, which hold zeros, with the next frames. */
  render(left: Float32Array, right: Float32Array): void;
  close(): void;
}

/** Plays a song from a position, and from its start again whenever it reaches `length`. */
export class SongLoop {
  constructor(
    readonly song: Song,
    private readonly length: number,
    private position: number,
  ) {
    song.seek(position);
  }

  /** Renders the next frames, and returns the left channel and the right. */
  next(frames: number): Float32Array<ArrayBuffer>[] {
    const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
    for (let start = 0; start < frames;) {
      if (this.position >= this.length) this.song.seek((this.position = 0));
      const end = Math.min(frames, start + this.length - this.position);
      this.song.render(left.subarray(start, end), right.subarray(start, end));
      this.position += end - start;
      start = end;
    }
    return [left, right];
  }
}
