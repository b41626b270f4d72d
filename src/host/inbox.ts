// What has arrived on a connection. It is kept until the program GETs it.

import type { Reply } from "./requests.ts";

/** Once this many bytes are unread, the sender has to wait. */
const MOST_UNREAD = 64 << 20;

export class Inbox {
  size = 0;
  isOpen = true;
  /** Whether the last GET asked for more than had arrived. Undefined after a GET that takes whatever is there. */
  fellShort?: boolean;
  /** The program has read since the other end closed. */
  sawEnd = false;
  private readonly chunks: Uint8Array[] = [];

  /** `resume` is called at each GET, so that a sender that had to wait can go on. */
  constructor(private readonly resume: () => void) {}

  /** Adds a chunk that has arrived, and returns whether there is room for more. */
  add(chunk: Uint8Array): boolean {
    this.chunks.push(chunk);
    return (this.size += chunk.length) <= MOST_UNREAD;
  }

  /** Takes exactly `count` bytes, or none if fewer have arrived. A negative count takes everything. */
  take(count: number): Reply {
    this.resume();
    this.sawEnd = !this.isOpen;
    this.fellShort = count < 0 ? undefined : count > this.size;
    if (this.fellShort) return {};
    const bytes = new Uint8Array(count < 0 ? this.size : count);
    let used = 0;
    for (let filled = 0; filled < bytes.length;) {
      const piece = this.chunks[used].subarray(0, bytes.length - filled);
      bytes.set(piece, filled);
      filled += piece.length;
      this.chunks[used] = this.chunks[used].subarray(piece.length);
      if (this.chunks[used].length === 0) used++;
    }
    this.chunks.splice(0, used);
    this.size -= bytes.length;
    return { value: 1, bytes };
  }
}
