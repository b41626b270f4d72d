// Bytes that wait for a program, which may take them over several reads.

export class Unread {
  constructor(public bytes: Uint8Array = new Uint8Array()) {}

  get isEmpty(): boolean {
    return this.bytes.length === 0;
  }

  /** Returns how many bytes it moved. */
  moveInto(target: Uint8Array): number {
    const part = this.bytes.subarray(0, target.length);
    target.set(part);
    this.bytes = this.bytes.subarray(part.length);
    return part.length;
  }
}

/** | length: i32 | bytes | */
export function withLength(bytes: ArrayLike<number>): Uint8Array {
  const message = new Uint8Array(4 + bytes.length);
  new DataView(message.buffer).setInt32(0, bytes.length, true);
  message.set(bytes, 4);
  return message;
}
