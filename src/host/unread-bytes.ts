// Bytes that wait for a program, which may take them over several reads.

export class Unread {
  constructor(public bytes: Uint8Array = new Uint8Array()) {}

  get isEmpty(): boolean {
    return this.bytes.length === 0;
  }

  /** Moves as many bytes as fit into `target`, and returns how many that was. */
  moveInto(target: Uint8Array): number {
    const part = this.bytes.subarray(0, target.length);
    target.set(part);
    this.bytes = this.bytes.subarray(part.length);
    return part.length;
  }
}

/** Puts the length of the bytes before them, as an i32. */
export function withLength(bytes: ArrayLike<number>): Uint8Array {
  const message = new Uint8Array(4 + bytes.length);
  new DataView(message.buffer).setInt32(0, bytes.length, true);
  message.set(bytes, 4);
  return message;
}
