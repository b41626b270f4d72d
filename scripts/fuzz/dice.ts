// Seeded random choices. A case is made from its seed alone, so its number is enough to make it again.

import { createHash } from "node:crypto";

/** A weight, and what to do. An entry that does not apply has no weight. */
type Choice<Result> = [weight: number | false, make: () => Result];

export class Dice {
  private pool = Buffer.alloc(0);
  private refills = 0;

  constructor(private readonly seed: number) {}

  /** A whole number from 0 to `count - 1`. */
  below(count: number): number {
    if (this.pool.length === 0)
      this.pool = createHash("shake128", { outputLength: 1024 }).update(`${this.seed} ${this.refills++}`).digest();
    const word = this.pool.readUInt32LE();
    this.pool = this.pool.subarray(4);
    return Math.floor((word / 2 ** 32) * count);
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  chance(probability: number): boolean {
    return this.below(10_000) < probability * 10_000;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  choose<Result>(...choices: Choice<Result>[]): Result {
    let roll = this.below(choices.reduce((sum, [weight]) => sum + (weight || 0), 0));
    return choices.find(([weight]) => (roll -= weight || 0) < 0)![1]();
  }

  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
}
