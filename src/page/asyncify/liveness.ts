// Finds the locals whose values must outlast a suspension. Most of a large function's locals are temporaries that do
// not, and saving those too would cost the engine time for each of them at each call.

/** A basic block. */
export interface Block {
  predecessors: Block[];
  /** Whether the block starts just after a call that may suspend. */
  followsCall?: boolean;
  /** The last local for which a search has come this way, or must stop here. */
  visitedFor?: number;
}

export class Liveness {
  /** For each local, the blocks that write it, and those that read it without having written it. */
  private readonly writers: Block[][] = [];
  private readonly readers: Block[][] = [];

  noteWrite(local: number, block: Block): void {
    (this.writers[local] ??= []).push(block);
  }

  /** The accesses of a block must be noted in order. */
  noteRead(local: number, block: Block): void {
    if (this.writers[local]?.at(-1) !== block) (this.readers[local] ??= []).push(block);
  }

  /** Walks back from each read until it meets a write, so the time is that of the local's live range. Ask only once. */
  isLiveAcrossCall(local: number): boolean {
    for (const block of this.writers[local] ?? []) block.visitedFor = local;
    const waiting = this.readers[local] ?? [];
    for (let block; (block = waiting.pop());) {
      if (block.followsCall) return true;
      for (const before of block.predecessors) {
        if (before.visitedFor !== local) waiting.push(before);
        before.visitedFor = local;
      }
    }
    return false;
  }
}
